"""One line for each condition, and a column for each run."""

from collections import Counter
from collections.abc import Iterator
from math import ceil
from typing import NamedTuple

from ...engine._model import Finding, Review, Row, counted, listing, sentence
from .._blocks import Block, Cell, Table, Text, Tone, row
from .._headlines import stands

_MOST_COLUMNS = 9
_LONGEST_NAME = 24
_LONGEST_CITATION = 40


class OutcomeMark(NamedTuple):
    sign: str
    meaning: str
    tone: Tone


_MARKS = {  # The worst first.
    "violated": OutcomeMark("✗", "not met", "bad"),
    "missing": OutcomeMark("?", "missing from the record", "open"),
    "review": OutcomeMark("△", "for the reviewer to decide", "open"),
    "provisional": OutcomeMark("P", "not met on provisional figures", "open"),
    "waived": OutcomeMark("W", "waived or overruled", "open"),
    "advice": OutcomeMark("A", "advice that was not followed or not shown", "quiet"),
    "note": OutcomeMark("N", "a note, which needs no action", "quiet"),
    "withheld": OutcomeMark("○", "not judged, for want of an accepted result", "quiet"),
    "attested": OutcomeMark("✓*", "met, on the tester's word", "good"),
    "met": OutcomeMark("✓", "met", "good"),
    "not_applicable": OutcomeMark("–", "does not apply", "quiet"),
}
_RANKS = {name: rank for rank, name in enumerate(_MARKS)}


class _Condition:
    """The worst state of one rule in each row. The row is None for the test as a whole."""

    def __init__(self, first: Finding) -> None:
        self.first = first
        self.states: dict[Row | None, str] = {}

    def add(self, place: Row | None, state: str) -> None:
        self.states[place] = min(self.states.get(place, state), state, key=_RANKS.__getitem__)

    @property
    def worst(self) -> str:
        return min(self.states.values(), key=_RANKS.__getitem__)

    @property
    def list_label(self) -> str | None:
        """Of the one list whose rows it concerns."""
        labels = {place and place.list_label for place in self.states}
        return labels.pop() if len(labels) == 1 else None

    @property
    def clause(self) -> str:
        if self.first.origin != "procedure":
            return {"cross_check": "ours", "agency": "agency"}[self.first.origin]
        return self.first.sections[0] if self.first.sections else ""

    @property
    def text(self) -> str:
        """With its source, if that is another text than the procedure."""
        first = self.first
        cited = not self.clause and 0 < len(first.citation) <= _LONGEST_CITATION
        return (first.condition or first.title) + (f" ({first.citation})" if cited else "")


def checklist(review: Review) -> list[Block]:
    rows = review.rows()
    conditions = _conditions(review, rows)
    idle = [each for each in conditions if each.worst == "not_applicable"]
    silent = [each for each in conditions if each.first.origin == "cross_check" and each.worst in ("met", "attested")]
    by_list: dict[str | None, list[_Condition]] = {None: []}
    sizes = Counter(each.list_label for each in rows.values())
    for each in (each for each in conditions if each not in idle and each not in silent):
        label = each.list_label
        by_list.setdefault(label if label and 1 < sizes[label] <= _MOST_COLUMNS else None, []).append(each)
    tables = [
        _by_row(found, [each for each in rows.values() if each.list_label == label]) if label else _folded(found)
        for label, found in by_list.items()
        if found
    ]
    signs = {cell.title for table in tables for line in table.rows for cell in line.cells}
    key = "; ".join(f"{each.sign}\u00a0{each.meaning}" for each in reversed(_MARKS.values()) if each.sign in signs)
    lead = [Text(f"Key: {key}.", "lead")] if key else []
    return [*lead, *tables, *(Text(each, "note") for each in _left_out(review, idle, silent))]


def _state(finding: Finding, counts: bool) -> str:
    outcome = finding.outcome
    if finding.is_note:
        return "note"
    if finding.kind == "advisory" and outcome in ("violated", "missing", "review"):
        return "note" if outcome == "review" else "advice"
    if finding.kind == "standard" and outcome == "met" and not counts:
        return "withheld"
    if finding.provisional and outcome != "not_applicable":
        return "provisional" if outcome == "violated" else "withheld"
    return "attested" if outcome == "met" and finding.attested else outcome


def _conditions(review: Review, rows: dict[str, Row]) -> list[_Condition]:
    found: dict[str, _Condition] = {}
    counts = stands(review)
    for finding in review.findings:
        condition = found.get(finding.rule) or found.setdefault(finding.rule, _Condition(finding))
        for path in finding.rows or (finding.subject or "",):
            outer = (path[: at + 1] for at, mark in enumerate(path) if mark == "]")
            condition.add(next((rows[each] for each in outer if each in rows), None), _state(finding, counts))
    return list(found.values())


def _mark(state: str) -> Cell:
    return Cell(title=_MARKS[state].sign, tone=_MARKS[state].tone)


def _folded(conditions: list[_Condition]) -> Table:
    """In two columns. A condition of many rows has its worst mark, and says how many have it."""
    lines = []
    for each in conditions:
        alike, total = sum(state == each.worst for state in each.states.values()), len(each.states)
        count = "" if total == 1 else f" (all {total:,})" if alike == total else f" ({alike:,} of {total:,})"
        lines.append([_mark(each.worst), Cell(each.text + count), Cell(each.clause)])
    height = ceil(len(lines) / 2)
    if len(lines) % 2:  # The right half is a line short.
        lines.append([Cell(), Cell(), Cell()])
    rows = [row(*lines[index], *lines[height + index]) for index in range(height)]
    return Table(["", "Condition", "Clause"] * 2, [0.33, 3.92, 0.75] * 2, rows, "checklist")


def _by_row(conditions: list[_Condition], columns: list[Row]) -> Table:
    names = [each.name if len(each.name) <= _LONGEST_NAME else f"{each.name[:_LONGEST_NAME]}…" for each in columns]
    width = min(max(0.6, 0.115 * max(map(len, names)) + 0.15), 1.7, 5.6 / len(columns))
    rows = [
        row(each.text, each.clause, *(_mark(each.states.get(place, "not_applicable")) for place in columns))
        for each in conditions
    ]
    widths = [9.25 - width * len(columns), 0.75, *[width] * len(columns)]
    return Table([sentence(columns[0].list_label), "Clause", *names], widths, rows, "checklist")


def _left_out(review: Review, idle: list[_Condition], silent: list[_Condition]) -> Iterator[str]:
    unmade = sum(each.first.origin == "cross_check" for each in idle)
    if silent or unmade:
        more = f"; {unmade:,} more did not apply or lacked the data" if unmade else ""
        yield f"Of our own cross-checks, {len(silent):,} found nothing{more}."
    if others := [each for each in idle if each.first.origin != "cross_check"]:
        cited = dict.fromkeys(each.first.sections[0] for each in others if each.first.sections)
        sections = [each if " " in each else f"§{each}" for each in cited]
        where = f", under {listing(sections, most=40)}" if sections else ""
        subject = counted(len(others), "condition does", "conditions do")
        yield f"{subject} not apply to this {review.about.called}{where}."
