"""The entries and tables that the memo and the letter share."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Literal

from ..engine._model import Agency, Finding, Place, Review, sentence
from ._blocks import Cell, ListEntry, Paper, Section, Table, row
from ._headlines import headnotes
from ._outstanding import OpenItem, lacks
from ._phrases import closed, owners_text, places_of, request, words
from ._provenance import program

_MOST_POINTS = 8
_LONGEST_ID = 60  # In a page's footer.


def paper(
    kind: Literal["memo", "letter"],
    agency: Agency | None,
    *,
    subject: str,
    sections: Sequence[Section],
    placeholders: dict[str, str],
) -> Paper:
    return Paper(
        kind=kind,
        title="Review memo" if kind == "memo" else "Letter to the tester",
        subject=subject,
        sections=sections,
        footer=f"Prepared with {program()}." if kind == "memo" else "",
        agency=agency.name if agency else "",
        address=agency.address if agency else (),
        template=agency.templates.get(kind) if agency else None,
        placeholders=placeholders,
    )


def paper_on(review: Review, kind: Literal["memo", "letter"], sections: Sequence[Section]) -> Paper:
    name = review.id if len(review.id) <= _LONGEST_ID else f"{review.id[:_LONGEST_ID]}…"
    placeholders = placeholders_of(
        dict(review.particulars),
        record=review.id,
        procedure=review.about.short,
        verdict=words(review.verdict),
        entry=str(review.entry or ""),
    )
    subject = f"{name}, {review.about.short}"
    return paper(kind, review.agency, subject=subject, sections=sections, placeholders=placeholders)


def placeholders_of(particulars: dict[str, str], **others: str) -> dict[str, str]:
    named = {"facility": "Facility", "tester": "Tester", "test_date": "Test date"}
    return others | {name: particulars.get(label, "") for name, label in named.items()}


def name_of(review: Review) -> str:
    return f"{review.about.called} '{review.id}' ({review.about.short})"


def signers(review: Review | None, *usual: str) -> Sequence[str]:
    return (review and review.agency and review.agency.signers) or usual


def facts_table(facts: Iterable[tuple[str, str | Cell]]) -> Table:
    rows = [row(*each) for each in facts]
    share = min(0.05 + 0.0115 * max(len(each.cells[0].text) for each in rows), 0.35)
    return Table([], [share, 1 - share], rows, "facts", [0])


def _abridged(points: Sequence[str], most: int) -> list[str]:
    return list(points) if len(points) <= most + 1 else [*points[:most], f"And {len(points) - most:,} more."]


def _in(record: str, review: Review) -> str:
    return "" if record == review.id else f"In '{record}': "


def _reason_and_effect(finding: Finding) -> str:
    """With its effect, unless that is to withhold everything, which the verdict says."""
    sentences, effect = [finding.rationale], finding.effect
    if effect.startswith(("Voids ", "Withholds the ")):
        sentences.append(f"This {effect[0].lower()}{effect[1:]}")
    if elsewhere := tuple(each for each in finding.sources if _is_outside_the_record(each.place)):
        sentences.append(f"See {places_of(finding._replace(sources=elsewhere))}.")
    return " ".join(sentences)


def _is_outside_the_record(place: Place) -> bool:
    """On a page of the tester's report, or in an earlier entry."""
    return bool(place.page) or place.file.endswith(" of the ledger")


def finding_entry(findings: Sequence[Finding], opening: str = "") -> ListEntry:
    """Findings that belong together, with no request."""
    title = opening + " ".join(dict.fromkeys(closed(each.title) for each in findings))
    distinct = list({(each.rationale, each.effect): each for each in findings}.values())
    points = [_reason_and_effect(each) for each in distinct[:_MOST_POINTS]]
    if rest := len(distinct) - len(points):
        points.append(f"And {rest:,} more.")
    return ListEntry(title, points=points) if len(points) > 1 else ListEntry(title, points[0])


def finding_entries(findings: Iterable[Finding]) -> list[ListEntry]:
    """One for each rule."""
    by_rule: dict[str, list[Finding]] = {}
    for each in findings:
        by_rule.setdefault(each.rule, []).append(each)
    return [finding_entry(each) for each in by_rule.values()]


def item_entries(found: Iterable[OpenItem], review: Review, action: str) -> Iterator[ListEntry]:
    for item in (each for each in found if each.action == action):
        entry = finding_entry(item.findings, _in(item.record, review))
        following = (each.title + (f" ({each.citation})" if each.citation else "") for each in item.consequences)
        if consequences := _abridged([closed(each) for each in dict.fromkeys(following)], 4):
            entry.points = [*entry.points, f"As a result: {' '.join(consequences)}"]
        entry.request = item.remedy
        yield entry


def unread_entries(review: Review, asking: str = "") -> Iterator[ListEntry]:
    """`asking` takes the place of the cure, which is for whoever keeps the record."""
    for member in review.family():
        for each in member.unread:
            lacking = f"Without it, {len(each.explains):,} values are missing." if len(each.explains) > 1 else ""
            yield ListEntry(_in(member.id, review) + each.text, lacking, request=asking or each.cure)


def lack_entries(review: Review) -> Iterator[ListEntry]:
    for member in review.family():
        for owners, needs in lacks(member):
            title = _in(member.id, review) + sentence(owners_text(owners) or f"the {member.about.called} as a whole")
            yield ListEntry(
                f"{title}:", points=[request(need) + _cited(member, asking) for need, asking in needs.items()]
            )


def _cited(review: Review, findings: list[Finding]) -> str:
    """By the first section of each finding, or else by its own source."""
    sections = tuple(dict.fromkeys(each.sections[0] for each in findings if each.sections))
    others = dict.fromkeys(each.citation for each in findings if not each.sections)
    cited = "; ".join(filter(None, (review.about.cite(sections[:3]), *others)))
    return f" ({cited})" if cited else ""


def deviations(review: Review, found: Iterable[OpenItem]) -> list[ListEntry]:
    """What was waived, what a reviewer accepted, and rows that are void but not wanted. Overrulings stand apart."""
    listed = {id(each) for item in found for each in item.findings + item.consequences}
    return finding_entries(
        each
        for each in review.findings
        if (each.outcome == "waived" and not each.decision)
        or (each.outcome == "met" and each.decision)
        or (each.effect.startswith("Voids ") and id(each) not in listed)
    )


def linked_entries(review: Review, found: Iterable[OpenItem]) -> list[ListEntry]:
    """What comes up from linked records, unless an item tells it."""
    rationales = {each.rationale for item in found if item.record != review.id for each in item.findings}
    return [
        ListEntry(text=text) for text in headnotes(review, "linked") if not any(each in text for each in rationales)
    ]
