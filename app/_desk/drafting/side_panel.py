"""What the side of a draft's page says: its results, the findings that need attention, and what is missing."""

from collections.abc import Iterator
from typing import NamedTuple

from ....engine._model import Finding, Review, quantity_text, sentence
from ..questions import ReviewerQuestion, questions_in
from .addresses import title_of
from .form import FormPart, all_parts
from .judging import JudgedDraft

_MOST_LINKS = 6
_SIGNS = {"<=": "at most", ">=": "at least", "<": "under", ">": "over"}


class FieldLink(NamedTuple):
    address: str
    title: str
    origin: str = ""


class ResultLine(NamedTuple):
    label: str
    figure: str
    provisional: bool
    is_intermediate: bool
    reported: str
    agreement: str  # The audit's status.
    limits: list[str]


class ListedFinding(NamedTuple):
    finding: Finding
    record: str  # The linked record that has it, if one does.
    links: list[FieldLink]
    question: ReviewerQuestion | None

    @property
    def counts(self) -> bool:
        """Whether it stands against the verdict, or voids a row."""
        finding = self.finding
        return finding.deciding or (finding.outcome == "violated" and finding.kind == "validity")


class MissingFields(NamedTuple):
    section: FormPart
    links: list[FieldLink]


def result_lines(review: Review) -> list[ResultLine]:
    """An intermediate result is listed only if the tester reports it."""
    audited = {each.result: each for each in review.audit or ()}
    lines = []
    for key, result in (review.provisional_results | review.results).items():
        compared = audited.get(key)
        if result.intermediate and not compared:
            continue
        figure = f"{result.rounded} {result.display_unit.shown}".strip()
        line = ResultLine(
            label=sentence(result.label),
            figure=f"at most {figure}" if result.at_most else figure,
            provisional=key not in review.results,
            is_intermediate=result.intermediate,
            reported=compared.reported if compared else "",
            agreement=compared.status if compared else "",
            limits=_limits_on(key, review),
        )
        lines.append(line)
    return lines


def _limits_on(result: str, review: Review) -> list[str]:
    limits = [each.limit for each in review.findings if each.limit and each.limit.result == result]
    return [
        f"{_SIGNS.get(each.sign, each.sign)} {quantity_text(each.unit.to_base(each.limit), each.unit)}"
        for each in limits
    ]


def link_to(judged: JudgedDraft, address: str) -> FieldLink:
    origin = judged.draft.origins.get(address)
    return FieldLink(address, title_of(judged.draft, judged.pack.fields, address), str(origin or ""))


def addresses_of(judged: JudgedDraft, finding: Finding) -> list[str]:
    paths = [*(each.path for each in finding.sources), *finding.missing] or [finding.subject or "", *finding.rows]
    return list(dict.fromkeys(filter(None, (_address_of(judged, path) for path in paths))))


def _address_of(judged: JudgedDraft, path: str) -> str:
    """A path into a linked record leads to the link."""
    while path and path not in judged.addresses:
        path = path.rpartition(".")[0]
    return judged.addresses.get(path, "")


def listed_findings(judged: JudgedDraft, review: Review) -> list[ListedFinding]:
    """Those that stand against the verdict come first. A linked record gives only what can be decided in it."""
    questions = questions_in(review)
    question_on = {id(each.finding): each for each in questions}
    found = []
    for finding in review.findings:
        if _needs_attention(judged, finding):
            links = [link_to(judged, each) for each in addresses_of(judged, finding)[:_MOST_LINKS]]
            found.append(ListedFinding(finding, record="", links=links, question=question_on.get(id(finding))))
    found += [
        ListedFinding(each.finding, record=each.record, links=[], question=each) for each in questions if each.linked
    ]
    return sorted(found, key=lambda each: (not each.counts, each.finding.follows, each.finding.outcome != "violated"))


def _needs_attention(judged: JudgedDraft, finding: Finding) -> bool:
    """What is missing is listed by field instead, unless the form has no field for it."""
    if finding.decision or finding.outcome in ("violated", "review", "waived"):
        return True
    is_missing = finding.outcome == "missing" and finding.deciding
    return is_missing and not any(need.path in judged.addresses for need in finding.needs)


def field_marks(judged: JudgedDraft, sections: list[FormPart], listed: list[ListedFinding]) -> dict[str, str]:
    """How to mark the fields that stand against the verdict, and those that a blank row will be asked for."""
    blank_rows = [part for part in all_parts(sections) if part.kind == "row" and not part.filled]
    marks = {part.address: "expected" for part in all_parts(blank_rows) if part.wanted}
    for each in reversed(listed):  # So that the first finding on a field marks it.
        finding = each.finding
        if each.counts and not (each.record or finding.follows or finding.outcome == "missing"):
            marks |= dict.fromkeys(addresses_of(judged, finding), "bad" if finding.outcome == "violated" else "open")
    return marks


def missing_fields(judged: JudgedDraft, sections: list[FormPart]) -> list[MissingFields]:
    """By section, in the form's order. A field that waits on an unanswered choice is not yet asked for."""
    findings = judged.review.findings if judged.review else ()
    paths = {need.path for each in findings if each.deciding for need in each.needs}
    needed = {judged.addresses[path] for path in paths if path in judged.addresses} - set(judged.problems)
    found = []
    for section in sections:
        if links := [link_to(judged, each) for each in _shown_addresses(judged, section) if each in needed]:
            found.append(MissingFields(section, links))
    return found


def _shown_addresses(judged: JudgedDraft, part: FormPart) -> Iterator[str]:
    """Of the part and all that is not folded within it. A grid gives every cell, row by row."""
    if part.folded:
        return
    yield part.address
    if part.kind == "grid":
        for id in judged.draft.rows.get(part.address, ()):
            yield from (column.address.replace("*", id) for column in part.parts)
    else:
        for inner in part.parts:
            yield from _shown_addresses(judged, inner)
