"""The memo's checklist: one line for each rule, and a column for each run."""

from collections import Counter
from collections.abc import Iterator
from math import ceil
from typing import NamedTuple

from ...engine._model import Finding, Review, RowName, counted, listing, sentence
from .._blocks import PaperBlock, PaperCell, PaperTable, Paragraph, Tone, row
from .._wording import with_section_sign
from .._wording.verdict import is_valid_test

_MOST_COLUMNS = 9
_MOST_SECTIONS = 40
_LONGEST_NAME = 24
_LONGEST_CITATION = 40
# Widths, where the page is 10 wide.
_PAGE = 10
_CLAUSE = 0.75
_MARK = 0.33
_ALL_RUNS = 5.6


class _MarkLook(NamedTuple):
    sign: str
    meaning: str
    tone: Tone


_MARKS = {  # The worst first.
    "violated": _MarkLook("✗", "not met", "bad"),
    "missing": _MarkLook("?", "missing from the record", "open"),
    "review": _MarkLook("△", "for the reviewer to decide", "open"),
    "provisional": _MarkLook("P", "not met on provisional figures", "open"),
    "waived": _MarkLook("W", "waived or overruled", "open"),
    "advice": _MarkLook("A", "advice that was not followed or not shown", "quiet"),
    "note": _MarkLook("N", "a note, which needs no action", "quiet"),
    "withheld": _MarkLook("○", "not judged, for want of an accepted result", "quiet"),
    "attested": _MarkLook("✓*", "met, on the tester's word", "good"),
    "met": _MarkLook("✓", "met", "good"),
    "not_applicable": _MarkLook("–", "does not apply", "quiet"),
}
_rank = list(_MARKS).index


class _RuleMarks:
    """The worst mark that one rule has in each row. The row is None for the test as a whole."""

    def __init__(self, first: Finding) -> None:
        self.first = first
        self.marks: dict[RowName | None, str] = {}

    def add(self, in_row: RowName | None, mark: str) -> None:
        self.marks[in_row] = min(self.marks.get(in_row, mark), mark, key=_rank)

    @property
    def worst(self) -> str:
        return min(self.marks.values(), key=_rank)

    @property
    def is_cross_check(self) -> bool:
        return self.first.origin == "cross_check"

    @property
    def list_label(self) -> str | None:
        """Of the list that all its rows belong to, if there is one."""
        labels = {each.list_label if each else None for each in self.marks}
        return labels.pop() if len(labels) == 1 else None

    @property
    def clause(self) -> str:
        if self.first.origin != "procedure":
            return "ours" if self.is_cross_check else "agency"
        return self.first.sections[0] if self.first.sections else ""

    @property
    def text(self) -> str:
        """What the rule asks for. A rule from another text than the procedure names that text."""
        text, citation = self.first.condition or self.first.title, self.first.citation
        if citation and not self.clause and len(citation) <= _LONGEST_CITATION:
            return f"{text} ({citation})"
        return text


def checklist(review: Review) -> list[PaperBlock]:
    rows = review.rows()
    shown, not_applicable, clean_cross_checks = [], [], []
    for rule in _rules(review, rows):
        if rule.worst == "not_applicable":
            not_applicable.append(rule)
        elif rule.is_cross_check and rule.worst in ("met", "attested"):
            clean_cross_checks.append(rule)
        else:
            shown.append(rule)
    tables = list(_tables(shown, list(rows.values())))
    notes = _only_counted(review, not_applicable, clean_cross_checks=len(clean_cross_checks))
    return [*_key(tables), *tables, *(Paragraph(each, "note") for each in notes)]


def _rules(review: Review, rows: dict[str, RowName]) -> list[_RuleMarks]:
    rules: dict[str, _RuleMarks] = {}
    for finding in review.findings:
        if finding.rule not in rules:
            rules[finding.rule] = _RuleMarks(finding)
        for path in finding.rows or (finding.subject or "",):
            rules[finding.rule].add(_outermost_row(path, rows), _mark_of(finding, review))
    return list(rules.values())


def _outermost_row(path: str, rows: dict[str, RowName]) -> RowName | None:
    """That of `runs[a]` for `runs[a].readings[3]`. A row's name may itself hold a bracket."""
    beginnings = (path[:end] for end, character in enumerate(path, 1) if character == "]")
    return next((rows[each] for each in beginnings if each in rows), None)


def _mark_of(finding: Finding, review: Review) -> str:
    outcome = finding.outcome
    if finding.is_note:
        return "note"
    if finding.kind == "advisory" and outcome in ("violated", "missing", "review"):
        return "note" if outcome == "review" else "advice"
    if finding.kind == "standard" and outcome == "met" and not is_valid_test(review):
        return "withheld"
    if finding.provisional and outcome != "not_applicable":
        return "provisional" if outcome == "violated" else "withheld"
    return "attested" if outcome == "met" and finding.attested else outcome


def _tables(rules: list[_RuleMarks], rows: list[RowName]) -> Iterator[PaperTable]:
    """One for each list that is short enough for a column to each row. All other rules come first, in one table."""
    sizes = Counter(each.list_label for each in rows)
    general = []
    by_list: dict[str, list[_RuleMarks]] = {}
    for rule in rules:
        label = rule.list_label
        if label and 1 < sizes[label] <= _MOST_COLUMNS:
            by_list.setdefault(label, []).append(rule)
        else:
            general.append(rule)
    if general:
        yield _in_two_halves(general)
    for label, of_the_list in by_list.items():
        yield _with_columns(of_the_list, [each for each in rows if each.list_label == label])


def _cell(mark: str) -> PaperCell:
    return PaperCell(title=_MARKS[mark].sign, tone=_MARKS[mark].tone)


def _in_two_halves(rules: list[_RuleMarks]) -> PaperTable:
    lines = [[_cell(each.worst), PaperCell(each.text + _how_many_rows(each)), PaperCell(each.clause)] for each in rules]
    height = ceil(len(lines) / 2)
    if len(lines) % 2:  # The right half is a line short.
        lines.append([PaperCell(), PaperCell(), PaperCell()])
    rows = [row(*left, *right) for left, right in zip(lines[:height], lines[height:], strict=True)]
    widths = [_MARK, _PAGE / 2 - _MARK - _CLAUSE, _CLAUSE]
    return PaperTable(["", "Condition", "Clause"] * 2, widths * 2, rows, style="checklist")


def _how_many_rows(rule: _RuleMarks) -> str:
    """Says how many of a rule's rows have its worst mark."""
    total = len(rule.marks)
    if total == 1:
        return ""
    worst = list(rule.marks.values()).count(rule.worst)
    return f" (all {total:,})" if worst == total else f" ({worst:,} of {total:,})"


def _with_columns(rules: list[_RuleMarks], columns: list[RowName]) -> PaperTable:
    names = [each.name if len(each.name) <= _LONGEST_NAME else f"{each.name[:_LONGEST_NAME]}…" for each in columns]
    width_of_a_name = 0.115 * max(map(len, names)) + 0.15
    width = min(max(width_of_a_name, 0.6), 1.7, _ALL_RUNS / len(columns))
    rows = [
        row(rule.text, rule.clause, *(_cell(rule.marks.get(each, "not_applicable")) for each in columns))
        for rule in rules
    ]
    widths = [_PAGE - _CLAUSE - width * len(columns), _CLAUSE, *[width] * len(columns)]
    return PaperTable([sentence(columns[0].list_label), "Clause", *names], widths, rows, style="checklist")


def _key(tables: list[PaperTable]) -> list[Paragraph]:
    rows = (each for table in tables for each in table.rows)
    used = {cell.title for each in rows for cell in each.cells}
    looks = (each for each in reversed(_MARKS.values()) if each.sign in used)
    key = "; ".join(f"{each.sign}\u00a0=\u00a0{each.meaning}" for each in looks)
    return [Paragraph(f"Key: {key}.", "lead")] if key else []


def _only_counted(review: Review, not_applicable: list[_RuleMarks], *, clean_cross_checks: int) -> Iterator[str]:
    conditions = [each.first for each in not_applicable if not each.is_cross_check]
    skipped_cross_checks = len(not_applicable) - len(conditions)
    if clean_cross_checks or skipped_cross_checks:
        skipped = f"; {skipped_cross_checks:,} more did not apply or lacked the data" if skipped_cross_checks else ""
        yield f"Of our own cross-checks, {clean_cross_checks:,} found nothing{skipped}."
    if conditions:
        sections = list(dict.fromkeys(with_section_sign(each.sections[0]) for each in conditions if each.sections))
        where = f", under {listing(sections, most=_MOST_SECTIONS)}" if sections else ""
        subject = counted(len(conditions), "condition does", "conditions do")
        yield f"{subject} not apply to this {review.about.called}{where}."
