"""Cases as a workbook. No text is taken for a formula, a number or a link."""

from collections.abc import Iterable, Sequence
from datetime import date
from io import BytesIO
from typing import Any

from xlsxwriter import Workbook

from ..engine._ledger import SITE, Case
from ._cases import note_text
from ._wording import as_words
from ._workbook.sheet import write_text

_Cell = str | int | date | None
# The heading and width of each column.
_CASES = {
    "Case": 8,
    "Current entry": 15,
    "Status": 19,
    "Verdict": 14,
    "Audit disagrees with": 28,
    "Tested": 12,
    "Procedure": 20,
    "Test": 26,
    "Facility": 28,
    "Address": 26,
    "City": 16,
    "Reviewer": 18,
    "Signed by": 18,
    "Signed": 12,
    "Submissions": 14,
    "Comments": 60,
}
_ENTRIES = {"Case": 8, "Entry": 8, "Saved (UTC)": 14, "By": 18, "What": 80, "Verdict": 14}


def cases_workbook(cases: Sequence[Case]) -> bytes:
    """One sheet has a row for each case, and ends with their particulars. The other has a row for each entry."""
    labels = (label for each in cases for label, _ in each.current.particulars)
    particulars = {label: 26 for label in labels if label not in _CASES}
    file = BytesIO()
    with Workbook(file, {"in_memory": True}) as book:
        _add_sheet(book, "Cases", _CASES | particulars, (_case_row(each, particulars) for each in cases))
        _add_sheet(book, "Entries of cases", _ENTRIES, (row for each in cases for row in _entry_rows(each)))
    return file.getvalue()


def _day(text: str | None) -> date | None:
    return date.fromisoformat(text[:10]) if text else None


def _case_row(case: Case, labels: Iterable[str]) -> list[_Cell]:
    current, signed = case.current, case.sign_off
    particulars = dict(current.particulars)
    return [
        case.number,
        current.number,
        case.status,
        as_words(current.verdict),
        current.mismatch_text,
        _day(current.first_day),
        current.procedure,
        current.id,
        *(current.site.get(part) for part in SITE),
        case.reviewer,
        signed.by if signed else None,
        _day(signed.at) if signed else None,
        len(case.submissions),
        "\n".join(f"{each.author}: {each.text}" for each in case.comments),
        *(particulars.get(label) for label in labels),
    ]


def _entry_rows(case: Case) -> list[list[_Cell]]:
    rows: dict[int, list[_Cell]] = {
        each.number: [_day(each.saved_at), each.saved_by, f"saved '{each.id}'", as_words(each.verdict)]
        for each in case.submissions
    }
    rows |= {each.number: [_day(each.at), each.by, note_text(each)] for each in case.notes}
    return [[case.number, number, *rows[number]] for number in sorted(rows)]


def _add_sheet(book: Any, name: str, columns: dict[str, int], rows: Iterable[list[_Cell]]) -> None:
    sheet = book.add_worksheet(name)
    bold = book.add_format({"bold": True})
    as_day = book.add_format({"num_format": "yyyy-mm-dd"})
    as_text = book.add_format({"num_format": "@"})
    for column, (heading, width) in enumerate(columns.items()):
        sheet.set_column(column, column, width)
        write_text(sheet, 0, column, heading, style=bold)
    row = 0
    for row, cells in enumerate(rows, 1):
        for column, cell in enumerate(cells):
            if isinstance(cell, date):
                sheet.write_datetime(row, column, cell, as_day)
            elif isinstance(cell, int):
                sheet.write_number(row, column, cell)
            elif cell:
                write_text(sheet, row, column, cell, style=as_text)
    sheet.freeze_panes(1, 1)
    sheet.autofilter(0, 0, row, len(columns) - 1)
