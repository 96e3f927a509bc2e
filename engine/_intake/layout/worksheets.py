"""Chooses the worksheet that holds a table, and finds its header."""

from pathlib import Path
from typing import NamedTuple

from ..._model import InputError, Place, Problem, listing, refusal, suggest
from ..keys import fold
from ..remarks import Remarks
from ..sources import FileRequest
from ..tree import quoted
from ..workbook import Worksheet, read_workbook
from .detect import HEAD, best_layout, checked, no_rows
from .layout import Layout
from .rows import FileRow, sheet_row


class _Candidate(NamedTuple):
    sheet: Worksheet
    layout: Layout | None
    fields_found: int  # Zero on a sheet with no rows, such as a blank template.
    has_rows_or_header: bool

    @property
    def rank(self) -> tuple[int, bool]:
        return self.fields_found, self.has_rows_or_header


def detect_in_workbook(path: Path, request: FileRequest) -> tuple[Layout, list[FileRow]]:
    """The layout of the visible sheet that names the most fields, and all its rows that count."""
    book = read_workbook(path)
    hidden = [sheet for sheet in book.sheets if sheet.is_hidden]
    candidates = [_candidate(sheet, request) for sheet in _sheets_to_try(book.sheets, path, request.sheet)]
    best, *others = sorted(candidates, key=lambda candidate: candidate.rank, reverse=True)
    rivals = [other for other in others if other.rank == best.rank and other.fields_found]
    chosen = rivals[0] if rivals and request.other == "sheet" else best
    sheet = chosen.sheet
    if sheet.problems:
        raise InputError(sheet.problems)
    try:
        layout = checked(chosen.layout, path, request.field)
    except InputError as error:
        raise InputError([*error.problems, *map(_never_read, hidden)]) from None
    remarks = layout.remarks
    remarks += book.assumptions
    for each in hidden:
        remarks.note(each.place, f"The sheet {quoted(each.name)} is hidden, and was not read.")
    if rivals:
        _doubt_choice(remarks, sheet, [rival.sheet for rival in rivals], path)
    elif others:
        names = listing([quoted(other.sheet.name) for other in others])
        remarks.note(sheet.place, f"The sheet {quoted(sheet.name)} was read, and not {names}.")
    header = layout.header
    key = header.columns.get("time" if header.is_series else request.field.key)
    body = sheet.body(
        first=layout.body_at,
        columns=[heading.position for heading in header.columns.values()],
        key_column=key.position if key else None,
        other=request.other,
        remarks=remarks,
    )
    return layout, [sheet_row(row.cells) for row in body if row.counts]


def _candidate(sheet: Worksheet, request: FileRequest) -> _Candidate:
    rows = [sheet_row(cells) for cells in sheet.visible_cells(request.other)[: 2 * HEAD]]
    layout = best_layout({"": rows}, request)
    found = len(layout.header.columns) if layout else 0
    if layout and any(any(row.cells) for row in layout.sample):
        return _Candidate(sheet, layout, fields_found=found, has_rows_or_header=True)
    return _Candidate(sheet, layout, fields_found=0, has_rows_or_header=found > 0)


def _sheets_to_try(sheets: list[Worksheet], path: Path, wanted: str | None) -> list[Worksheet]:
    if wanted is not None:
        names = [sheet.name for sheet in sheets if not sheet.is_hidden]
        sheets = [sheet for sheet in sheets if fold(sheet.name) == fold(wanted)]
        if not sheets:
            raise refusal(Place(str(path)), f"No sheet with rows is called {quoted(wanted)}.", suggest(wanted, names))
    if not sheets:
        raise no_rows(path)
    if all(sheet.is_hidden for sheet in sheets):
        raise InputError(map(_never_read, sheets))
    return [sheet for sheet in sheets if not sheet.is_hidden]


def _never_read(sheet: Worksheet) -> Problem:
    cause = f"The sheet {quoted(sheet.name)} is hidden, and a hidden sheet is never read."
    return Problem(sheet.place, cause, "If it holds the test's readings, unhide it.")


def _doubt_choice(remarks: Remarks, sheet: Worksheet, rivals: list[Worksheet], path: Path) -> None:
    names = listing([quoted(rival.name) for rival in rivals])
    found = (
        f"The sheet {quoted(sheet.name)} of {path.name} was read, though {names} could hold the same table; "
        "'sheet:' beside 'file:' says which is meant."
    )
    remarks.doubt("sheet", sheet.place, found, f"With the sheet {quoted(rivals[0].name)} read instead")
