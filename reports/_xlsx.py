"""A review as a workbook: its findings, and its calculation as formulas that an auditor can check."""

from collections.abc import Iterator
from datetime import datetime
from decimal import localcontext
from functools import partial
from io import BytesIO

from xlsxwriter import Workbook

from ..engine._model import EXACT, Comparison, Review, in_order, sentence
from ._figures import figures
from ._headlines import differences, edition, policy_changes, summary
from ._phrases import (
    PROVISIONAL_WARNING,
    basis_of,
    places_of,
    provisional_mark,
    remedy_due,
    with_effect,
    words,
)
from ._provenance import hashes, program
from ._workbook.calculation import AGREES, DIFFERS, Calculation
from ._workbook.sheet import Cell, Formula, SheetWriter, Styles

_NO_DATE = datetime(1980, 1, 1)  # A workbook must say when it was made, and the same review must give the same bytes.
_FIGURES = {"Quantity": 60, "Tester reported": 20, "This review": 30, "Limit": 26, "Outcome": 22, "Audit": 60}
_FINDINGS = {
    **{"Outcome": 14, "Kind": 13, "Basis": 11, "Deciding": 11, "Condition": 44, "Reason": 80},
    **{"Clause": 24, "Source": 30, "Remedy": 40, "Rule": 24, "Subject": 24},
}
_HOW = (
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
        front = new_sheet("Summary", {"Item": 26, "Review": 110})
        _figures(new_sheet("Figures", _FIGURES), review)
        _findings(new_sheet("Findings", _FINDINGS), review)
        for cells in _about(review):
            front.add(*cells)
        if review.results or review.provisional_results:
            calculation = Calculation(new_sheet)
            calculation.add(review.results.values(), provisional=False)
            calculation.add(review.provisional_results.values(), provisional=True)
            checked = calculation.results, calculation.steps
            differing = "+".join(f'COUNTIF({each.name}!E:E,"{DIFFERS}")' for each in checked)
            front.add("Recalculation", Formula(f'IF({differing}=0,"{AGREES}","{DIFFERS}")', AGREES))
            front.add("How to check", _HOW)
            for sheet, heading in ((front, "Review"), *((each, "Check") for each in checked)):
                sheet.highlight(heading, DIFFERS)
        files = new_sheet("Files", {"File": 60, "SHA-256": 72})
        for cells in hashes(review):
            files.add(*cells)
    return file.getvalue()


def _about(review: Review) -> Iterator[tuple[Cell, ...]]:
    about = review.about
    yield "Verdict", words(review.verdict)
    yield "Reason", summary(review)
    yield "Record", review.id
    yield from (each for each in review.particulars if each[0].casefold() != "procedure")
    # A row headed "Procedure" would make this workbook pass for a record.
    yield (
        "Judged against",
        f"{about.short}, {about.title}" + (" (rules supplied with --rules)" if not about.built_in else ""),
    )
    yield "Edition used", edition(review)
    yield "Standing of that text", about.status
    yield from (("Agency's policy", each) for each in policy_changes(review))
    yield from (("Notice", each) for each in review.notices)
    if review.provisional_results:
        yield "Notice", PROVISIONAL_WARNING
    yield from (("Column not read", f"{each.text} {each.cure}") for each in review.unread)
    yield from (("Differs from ours", each) for each in differences(review))
    if review.withheld:
        yield "Withheld", sentence(", ".join(each.label for each in review.withheld))
    for other in review.family()[:-1]:
        yield "Linked test", f"{other.id} ({other.about.short}): {words(other.verdict)}. {other.summary}"
    yield "Prepared with", program()


def _figures(sheet: SheetWriter, review: Review) -> None:
    for figure in sorted(figures(review), key=lambda each: not each.main):
        ours = "; ".join([figure.ours, *figure.in_other_units])
        limits = "; ".join(each.text for each in figure.bounds)
        outcomes = "; ".join(words(each.outcome) + provisional_mark(each.provisional) for _, each in figure.bounds)
        sheet.add(figure.label, figure.reported, ours, limits, outcomes, _audited(figure.comparison))


def _audited(comparison: Comparison | None) -> str:
    if comparison is None:
        return ""
    causes = (f"{sentence(each)}." for each in comparison.causes)
    return " ".join(
        [f"{sentence(comparison.status)}{provisional_mark(comparison.provisional)}.", comparison.explanation, *causes]
    )


def _findings(sheet: SheetWriter, review: Review) -> None:
    for each in sorted(
        review.findings, key=lambda each: (not each.deciding, each.outcome in ("met", "not_applicable"))
    ):
        sheet.add(
            "note" if each.is_note else words(each.outcome) + provisional_mark(each.provisional),
            each.kind,
            basis_of(each),
            "yes" if each.deciding else "",
            each.title,
            with_effect(each),
            each.citation,
            places_of(each),
            remedy_due(each),
            each.rule,
            each.subject,
        )
    sheet.add_filter()
