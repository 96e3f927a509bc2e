"""A review as a workbook: its findings, and its calculation as formulas that an auditor can check."""

from collections.abc import Iterator
from datetime import datetime
from decimal import localcontext
from functools import partial
from io import BytesIO

from xlsxwriter import Workbook

from ..engine._model import EXACT, AuditedFigure, Finding, Review, in_order, sentence
from ._figure_rows import figure_rows
from ._provenance import hashes, program
from ._wording import PROVISIONAL_WARNING, as_words, provisional_mark
from ._wording.figures import differences
from ._wording.findings import basis_of, places_of, reason_with_effect, remedy_due
from ._wording.verdict import edition_used, policy_changes, summary
from ._workbook.calculation import AGREES, DIFFERS, CalculationSheets
from ._workbook.sheet import Formula, SheetWriter, Styles

_NO_DATE = datetime(1980, 1, 1)  # A workbook must say when it was made, and the same review must give the same bytes.
_FIGURES = {"Quantity": 60, "Tester reported": 20, "This review": 30, "Limit": 26, "Outcome": 22, "Audit": 60}
_FINDINGS = {
    "Outcome": 14,
    "Kind": 13,
    "Basis": 11,
    "Deciding": 11,
    "Condition": 44,
    "Reason": 80,
    "Clause": 24,
    "Source": 30,
    "Remedy": 40,
    "Rule": 24,
    "Subject": 24,
}
_HOW_TO_CHECK = (
    "Each live value is a formula that leads back to the sheet Readings. Change a reading, and the check beside all "
    f"that rests on it turns to {DIFFERS}. The verdict, the findings, and the choice of rows and of equations are "
    "not recalculated. A long log enters as its table of ranges. Excel recalculates on opening; in LibreOffice, "
    "press Ctrl+Shift+F9."
)


def as_workbook(review: Review) -> bytes:
    file = BytesIO()
    results = (*review.results.values(), *review.provisional_results.values())
    is_long = any(step.like_rows for step in in_order(each.derivation() for each in results))
    storage = "constant_memory" if is_long else "in_memory"  # The first writes each row to a temporary file at once.
    with Workbook(file, {storage: True, "nan_inf_to_errors": True}) as book, localcontext(EXACT):
        book.set_properties({"created": _NO_DATE})
        new_sheet = partial(SheetWriter, book, Styles(book))
        summary_sheet = new_sheet("Summary", {"Item": 26, "Review": 110})
        for label, text in _summary_rows(review):
            summary_sheet.add(label, text)
        _add_figures(new_sheet("Figures", _FIGURES), review)
        _add_findings(new_sheet("Findings", _FINDINGS), review)
        if results:
            _add_calculation(CalculationSheets(new_sheet), review, summary_sheet)
        files = new_sheet("Files", {"File": 60, "SHA-256": 72})
        for name, sha256 in hashes(review):
            files.add(name, sha256)
    return file.getvalue()


def _summary_rows(review: Review) -> Iterator[tuple[str, str]]:
    about = review.about
    yield "Verdict", as_words(review.verdict)
    yield "Reason", summary(review)
    yield "Record", review.id
    # A row headed "Procedure" would make this workbook pass for a record.
    yield from ((label, text) for label, text in review.particulars if label.casefold() != "procedure")
    own = "" if about.built_in else " (rules supplied with --rules)"
    yield "Judged against", f"{about.short}, {about.title}{own}"
    yield "Edition used", edition_used(review)
    yield "Standing of that text", about.status
    yield from (("Agency's policy", each) for each in policy_changes(review))
    yield from (("Notice", each) for each in review.notices)
    if review.provisional_results:
        yield "Notice", PROVISIONAL_WARNING
    yield from (("Column not read", f"{each.text} {each.cure}") for each in review.unread)
    yield from (("Differs from ours", each) for each in differences(review))
    if review.withheld:
        yield "Withheld", sentence(", ".join(each.label for each in review.withheld))
    *linked, _ = review.family()
    for other in linked:
        yield "Linked test", f"{other.id} ({other.about.short}): {as_words(other.verdict)}. {other.summary}"
    yield "Prepared with", program()


def _add_figures(sheet: SheetWriter, review: Review) -> None:
    for figure in sorted(figure_rows(review), key=lambda each: not each.main):
        sheet.add(
            figure.label,
            figure.reported,
            "; ".join([figure.ours, *figure.restated]),
            figure.limits,
            "; ".join(_outcome(each.finding) for each in figure.bounds),
            _audit_text(figure.comparison) if figure.comparison else "",
        )


def _outcome(finding: Finding) -> str:
    return as_words(finding.outcome) + provisional_mark(finding.provisional)


def _audit_text(comparison: AuditedFigure) -> str:
    status = f"{sentence(comparison.status)}{provisional_mark(comparison.provisional)}."
    return " ".join([status, comparison.explanation, *(f"{sentence(each)}." for each in comparison.causes)])


def _add_findings(sheet: SheetWriter, review: Review) -> None:
    def deciding_first_and_met_last(finding: Finding) -> tuple[bool, bool]:
        return not finding.deciding, finding.outcome in ("met", "not_applicable")

    for each in sorted(review.findings, key=deciding_first_and_met_last):
        sheet.add(
            "note" if each.is_note else _outcome(each),
            each.kind,
            basis_of(each),
            "yes" if each.deciding else "",
            each.title,
            reason_with_effect(each),
            each.citation,
            places_of(each),
            remedy_due(each),
            each.rule,
            each.subject,
        )
    sheet.add_filter()


def _add_calculation(sheets: CalculationSheets, review: Review, summary_sheet: SheetWriter) -> None:
    """The summary gains one cell that says whether every check agrees."""
    sheets.add(review.results.values(), provisional=False)
    sheets.add(review.provisional_results.values(), provisional=True)
    differing = "+".join(f'COUNTIF({each.name}!E:E,"{DIFFERS}")' for each in (sheets.results, sheets.steps))
    summary_sheet.add("Recalculation", Formula(f'IF({differing}=0,"{AGREES}","{DIFFERS}")', cached=AGREES))
    summary_sheet.add("How to check", _HOW_TO_CHECK)
    summary_sheet.highlight("Review", DIFFERS)
    sheets.results.highlight("Check", DIFFERS)
    sheets.steps.highlight("Check", DIFFERS)
