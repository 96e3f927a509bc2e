"""The entries that a memo and a letter list: findings, open items, missing facts, deviations and comments."""

from collections.abc import Iterable, Sequence

from ..engine._model import Finding, Place, Review, sentence
from ._blocks import ListEntry
from ._open_items import Action, OpenItem, ids_of_findings, missing_facts
from ._wording import with_full_stop
from ._wording.findings import advisories, need_text, owners_text, places_text
from ._wording.verdict import headnotes

_MOST_POINTS = 8
_MOST_CONSEQUENCES = 5
_MOST_SECTIONS = 3  # In the citation of a missing fact.


def text_entries(texts: Iterable[str]) -> list[ListEntry]:
    return [ListEntry(text=each) for each in texts]


def finding_entries(findings: Iterable[Finding]) -> list[ListEntry]:
    """One for each rule, with no request."""
    by_rule: dict[str, list[Finding]] = {}
    for each in findings:
        by_rule.setdefault(each.rule, []).append(each)
    return [_entry(each) for each in by_rule.values()]


def _entry(findings: Sequence[Finding]) -> ListEntry:
    title = " ".join(dict.fromkeys(with_full_stop(each.title) for each in findings))
    distinct = list({(each.rationale, each.effect): each for each in findings}.values())
    points = [_point(each) for each in distinct[:_MOST_POINTS]]
    if left_out := len(distinct) - len(points):
        points.append(f"And {left_out:,} more.")
    return ListEntry(title, points=points) if len(points) > 1 else ListEntry(title, text=points[0])


def _point(finding: Finding) -> str:
    """The reason and its effect. An effect on every result is left out, since the verdict says that."""
    sentences = [finding.rationale]
    if finding.stops in ("row", "results"):
        sentences.append(f"This {finding.effect[0].lower()}{finding.effect[1:]}")
    if elsewhere := [each.place for each in finding.sources if _is_outside_the_record(each.place)]:
        sentences.append(f"See {places_text(elsewhere)}.")
    return " ".join(sentences)


def _is_outside_the_record(place: Place) -> bool:
    """On a page of the tester's report, or in an earlier entry."""
    return bool(place.page) or place.file.endswith(" of the ledger")


def _in_linked_record(record: str, review: Review) -> str:
    return "" if record == review.id else f"In '{record}': "


def item_entries(review: Review, items: Iterable[OpenItem], action: Action) -> list[ListEntry]:
    listed = []
    for item in (each for each in items if each.action == action):
        entry = _entry(item.findings)
        entry.title = _in_linked_record(item.record, review) + entry.title
        if item.consequences:
            entry.points = [*entry.points, f"As a result: {_titles(item.consequences)}"]
        entry.request = item.remedy
        listed.append(entry)
    return listed


def _titles(findings: list[Finding]) -> str:
    cited = (f"{each.title} ({each.citation})" if each.citation else each.title for each in findings)
    titles = [with_full_stop(each) for each in dict.fromkeys(cited)]
    if len(titles) > _MOST_CONSEQUENCES:
        shown = titles[: _MOST_CONSEQUENCES - 1]
        titles = [*shown, f"And {len(titles) - len(shown):,} more."]
    return " ".join(titles)


def unread_entries(review: Review, *, request: str = "") -> list[ListEntry]:
    """A `request` takes the place of each column's cure, which is meant for whoever keeps the record."""
    listed = []
    for member in review.family():
        for column in member.unread:
            title = _in_linked_record(member.id, review) + column.text
            values = len(column.explains)
            text = f"Without it, {values:,} values are missing." if values > 1 else ""
            listed.append(ListEntry(title, text, request=request or column.cure))
    return listed


def missing_entries(review: Review) -> list[ListEntry]:
    listed = []
    for member in review.family():
        for owners, needs in missing_facts(member).items():
            owner = sentence(owners_text(owners) or f"the {member.about.called} as a whole")
            points = [need_text(need) + _citation(member, findings) for need, findings in needs.items()]
            listed.append(ListEntry(f"{_in_linked_record(member.id, review)}{owner}:", points=points))
    return listed


def _citation(review: Review, findings: list[Finding]) -> str:
    """The first section of each finding, or its source if it has no sections."""
    sections = tuple(dict.fromkeys(each.sections[0] for each in findings if each.sections))
    sources = dict.fromkeys(each.citation for each in findings if not each.sections)
    cited = "; ".join(filter(None, (review.about.cite(sections[:_MOST_SECTIONS]), *sources)))
    return f" ({cited})" if cited else ""


def overruling_entries(review: Review) -> list[ListEntry]:
    return text_entries(headnotes(review, "overruling"))


def deviation_entries(review: Review, items: Iterable[OpenItem]) -> list[ListEntry]:
    """What an approval waived, what a reviewer accepted, and void rows that the test can do without."""
    listed = ids_of_findings(items)

    def is_deviation(finding: Finding) -> bool:
        approved = finding.outcome == "waived" and finding.decision is None
        accepted = finding.outcome == "met" and finding.decision is not None
        return approved or accepted or (finding.stops == "row" and id(finding) not in listed)

    return finding_entries(filter(is_deviation, review.findings))


def linked_entries(review: Review, items: Iterable[OpenItem]) -> list[ListEntry]:
    """What comes up from linked records, unless an item already says it."""
    said = {each.rationale for item in items if item.record != review.id for each in item.findings}
    return text_entries(text for text in headnotes(review, "linked") if not any(each in text for each in said))


def note_entries(review: Review) -> list[ListEntry]:
    """Notes, advisories, and approvals or decisions that met no finding."""
    notes = [each for each in review.doubts if each.is_note]
    findings = [*notes, *advisories(review, "violated", "review")]
    return finding_entries(findings) + text_entries(headnotes(review, "unused"))


def comment_entries(review: Review) -> list[ListEntry]:
    listed = []
    for comment in review.comments:
        first, *others = [line for line in comment.text.splitlines() if line.strip()] or [""]
        author = ", ".join(filter(None, (comment.author, comment.date)))
        listed.append(ListEntry(f"{author}:" if author else "", text=first, points=others))
    return listed
