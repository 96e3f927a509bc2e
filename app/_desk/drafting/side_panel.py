"""What the side of a draft's page says: its results, the findings that need attention, and what is missing."""

from typing import NamedTuple

from ....engine._model import Finding, Review, quantity_text, sentence
from ..questions import Question, questions_in
from .addresses import title_of
from .form import FormPart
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
    is_working: bool
    reported: str
    agreement: str  # The audit's status.
    limits: list[str]


class Concern(NamedTuple):
    finding: Finding
    record: str  # The linked record that has it, if one does.
    links: list[FieldLink]
    question: Question | None

    @property
    def counts(self) -> bool:
        return _counts(self.finding)


class MissingFields(NamedTuple):
    section: FormPart
    links: list[FieldLink]


def result_lines(review: Review) -> list[ResultLine]:
    audited = {each.result: each for each in review.audit or ()}
    lines = []
    for key, result in (review.provisional_results | review.results).items():
        compared = audited.get(key)
        if compared or not result.intermediate:
            limits = [each.limit for each in review.findings if each.limit and each.limit.result == key]
            line = ResultLine(
                label=sentence(result.label),
                figure=f"{'at most ' if result.at_most else ''}{result.rounded} {result.display_unit.shown}".strip(),
                provisional=key not in review.results,
                is_working=result.intermediate,
                reported=compared.reported if compared else "",
                agreement=compared.status if compared else "",
                limits=[
                    f"{_SIGNS.get(each.sign, each.sign)} {quantity_text(each.unit.to_base(each.limit), each.unit)}"
                    for each in limits
                ],
            )
            lines.append(line)
    return lines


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


def _counts(finding: Finding) -> bool:
    """Whether it stands against the verdict, or voids a row."""
    return finding.deciding or (finding.outcome == "violated" and finding.kind == "validity")


def concerns(judged: JudgedDraft, review: Review) -> list[Concern]:
    """Those that stand against the verdict come first. A linked record gives only what can be decided in it."""
    asked = questions_in(review)
    own = {id(each.finding): each for each in asked}
    found = [
        Concern(each, "", [link_to(judged, at) for at in addresses_of(judged, each)[:_MOST_LINKS]], own.get(id(each)))
        for each in review.findings
        if each.outcome in ("violated", "review", "waived")
        or each.decision
        or (each.outcome == "missing" and each.deciding and not any(n.path in judged.addresses for n in each.needs))
    ]
    found += [Concern(each.finding, each.record, [], each) for each in asked if each.linked]
    return sorted(
        found, key=lambda each: (not _counts(each.finding), each.finding.follows, each.finding.outcome != "violated")
    )


def tones(judged: JudgedDraft, sections: list[FormPart], found: list[Concern]) -> dict[str, str]:
    """How to mark the fields that stand against the verdict, and those that a blank row will be asked for."""
    parts = (part for section in sections for part in section.walk())
    blank_rows = [part for part in parts if part.kind == "row" and not part.filled]
    marks = {part.address: "expected" for row in blank_rows for part in row.walk() if part.wanted}
    for finding, record, *_ in reversed(found):
        if _counts(finding) and not (record or finding.follows or finding.outcome == "missing"):
            marks |= dict.fromkeys(addresses_of(judged, finding), "bad" if finding.outcome == "violated" else "open")
    return marks


def needed_addresses(judged: JudgedDraft) -> set[str]:
    findings = judged.review.findings if judged.review else ()
    paths = {need.path for each in findings if each.deciding for need in each.needs}
    return {judged.addresses[path] for path in paths if path in judged.addresses} - set(judged.problems)


def wanting(judged: JudgedDraft, sections: list[FormPart]) -> list[MissingFields]:
    """By section, in the form's order. A field that waits on an unanswered choice is not yet asked for."""
    needed, found = needed_addresses(judged), []
    for section in sections:
        addresses = [] if section.folded else _in_order(section, needed, judged)
        if addresses:
            found.append(MissingFields(section, [link_to(judged, each) for each in addresses]))
    return found


def _in_order(part: FormPart, needed: set[str], judged: JudgedDraft) -> list[str]:
    found = [part.address] if part.address in needed else []
    if part.kind == "grid":
        cells = (each.address.replace("*", id) for id in judged.draft.rows.get(part.address, ()) for each in part.parts)
        return found + [each for each in cells if each in needed]
    return found + [at for inner in part.parts if not inner.folded for at in _in_order(inner, needed, judged)]
