"""Finds the header of a table, in text or on a workbook's sheets."""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING

from ..._model import Field, InputError, Place, Problem, listing, refusal, suggest
from ..file_kinds import is_markup
from ..keys import fold
from ..quantities import split_quantity
from ..sources import Context
from ..tree import quoted
from .columns import Header, leaves
from .headers import fits, named, other_readings
from .layout import Layout
from .rows import SPACES, FileRow, sheet_row, split_rows

if TYPE_CHECKING:
    from ..workbook import Sheet

HEAD = 200  # The header lies within this many lines.
_WIDEST = 1000
_DELIMITERS = ",;\t|"


def detect(lines: list[str], path: Path, field: Field, columns: dict[str, str]) -> tuple[Layout, list[FileRow]]:
    """The layout of delimited text, and those of its first lines that follow the header."""
    file, head = str(path), lines[:HEAD]
    if is_markup(path):
        cure = "Open it in a spreadsheet program, and save it as .xlsx or CSV."
        raise refusal(Place(file), "This is a web page or XML, not a workbook or a table of text.", cure)
    stated = re.fullmatch(r'"?sep=([,;\t|])"?[,;\t ]*', lines[0], re.IGNORECASE) if lines else None
    delimiters = stated[1] if stated else [one for one in _DELIMITERS if any(one in line for line in head)]
    cuts = {one: list(split_rows(head, one, file)) for one in delimiters or ","}
    if not any(row.label for rows in cuts.values() for row in rows):
        raise _no_rows(file)
    best = _best(cuts, field, columns)
    is_delimited = best and best.header.columns and best.width > 1 and any(row.cells[1:] for row in best.sample)
    if not (stated or is_delimited):
        spaced = {one: list(split_rows(head, one, file)) for one in SPACES}
        other = _best(spaced, field, columns)
        if other and len(other.header.columns) > 1 and any(len(row.cells) == other.width for row in other.sample):
            best, cuts = other, spaced
    best = _checked(best, file, field)
    return best, cuts[best.delimiter][best.body :]


def detect_in_workbook(
    path: Path, field: Field, columns: dict[str, str], context: Context
) -> tuple[Layout, list[FileRow]]:
    """The layout of the visible sheet that names the most fields, and all its rows that count."""
    from ..workbook import read_workbook

    book = read_workbook(path)
    hidden = [sheet for sheet in book.sheets if sheet.is_hidden]
    found = []
    for sheet in _sheets_to_try(book.sheets, path, context.sheet):
        rows = [sheet_row(cells) for cells in sheet.seen(context.other)[: 2 * HEAD]]
        found.append((_best({"": rows}, field, columns), sheet))
    found.sort(key=lambda pair: _worth(pair[0]), reverse=True)
    rivals = [pair for pair in found[1:] if _worth(pair[0]) == _worth(found[0][0]) and _worth(pair[0])[0]]
    best, sheet = rivals[0] if rivals and context.other == "sheet" else found[0]
    if sheet.problems:
        raise InputError(sheet.problems)
    try:
        layout = _checked(best, str(path), field)
    except InputError as error:
        raise InputError([*error.problems, *map(_never_read, hidden)]) from None
    remarks = layout.remarks
    remarks += book.assumptions
    for each in hidden:
        remarks.note(each.place, f"The sheet {quoted(each.name)} is hidden, and was not read.")
    if rivals:
        names = listing([quoted(other.name) for _, other in rivals])
        text = (
            f"The sheet {quoted(sheet.name)} of {path.name} was read, though {names} could hold the same table; "
            "'sheet:' beside 'file:' says which is meant."
        )
        remarks.doubt("sheet", sheet.place, text, f"With the sheet {quoted(rivals[0][1].name)} read instead")
    elif len(found) > 1:
        names = listing([quoted(other.name) for _, other in found[1:]])
        remarks.note(sheet.place, f"The sheet {quoted(sheet.name)} was read, and not {names}.")
    header = layout.header
    read = [heading.position for heading in header.columns.values()]
    key = header.columns.get("time" if header.is_series else field.key)
    body = sheet.body(layout.body, read, key.position if key else None, context.other, remarks)
    return layout, [sheet_row(row.cells) for row in body if row.counts]


def _sheets_to_try(sheets: "list[Sheet]", path: Path, wanted: str | None) -> "list[Sheet]":
    if wanted is not None:
        names = [sheet.name for sheet in sheets if not sheet.is_hidden]
        if not (sheets := [sheet for sheet in sheets if fold(sheet.name) == fold(wanted)]):
            raise refusal(Place(str(path)), f"No sheet with rows is called {quoted(wanted)}.", suggest(wanted, names))
    if not sheets:
        raise _no_rows(str(path))
    if all(sheet.is_hidden for sheet in sheets):
        raise InputError(map(_never_read, sheets))
    return [sheet for sheet in sheets if not sheet.is_hidden]


def _never_read(sheet: "Sheet") -> Problem:
    cause = f"The sheet {quoted(sheet.name)} is hidden, and a hidden sheet is never read."
    return Problem(sheet.place, cause, "If it holds the test's readings, unhide it.")


def _no_rows(file: str) -> InputError:
    return refusal(Place(file), "There are no rows.", "Check that this is the right file, and that it was saved.")


def _worth(layout: Layout | None) -> tuple[int, bool]:
    """A sheet with a header and no rows, such as a blank template, comes after any with rows."""
    if layout is None or not any(row.label for row in layout.sample):
        return 0, bool(layout and layout.header.columns)
    return len(layout.header.columns), True


def _best(cuts: dict[str, list[FileRow]], field: Field, columns: dict[str, str]) -> Layout | None:
    """The row that names the most fields is the header."""
    layouts = (
        Layout(rows, at, delimiter, field, columns)
        for delimiter, rows in cuts.items()
        for at in _candidates(rows[:HEAD])
    )
    return max(layouts, key=_rank, default=None)


def _rank(layout: Layout) -> tuple[int, bool, int, int]:
    """Of rows that name as many fields, the header is the last one before the first readings."""
    header = layout.header
    rows = enumerate(layout.sample, layout.body)
    first = next((at for at, row in rows if _has_readings(row, header)), 2 * HEAD)
    return len(header.columns), len(header.headings) > 1, -first, layout.body - len(layout.heading_rows)


def _has_readings(row: FileRow, header: Header) -> bool:
    """Any row under a header of words alone does."""
    time = header.columns.get("time") if header.is_series else None
    if time and not re.search(r"\d", row.cell(time.position)):
        return False
    if header.measured:
        return any(split_quantity(row.cell(heading.position)) for heading in header.measured.values())
    return _is_numeric(row) if header.is_series else True


def _checked(layout: Layout | None, file: str, field: Field) -> Layout:
    names = dict(leaves(field))
    if layout is None or not layout.header.columns:
        example = ", ".join(f"{name} ({one.unit.symbol})" if one.unit else name for name, one in names.items())
        cure = f"Put a header above the rows, with commas, semicolons or tabs between the columns: {example}."
        raise refusal(Place(file, 1), f"No row names the columns of '{field.name}'.", cure)
    header = layout.header
    needed = ["time"] if header.is_series else []
    if field.type == "log" and not header.measured:
        needed = list(names)
    problems = [_no_column(header, name) for name in needed if name not in header.columns and name not in header.chosen]
    if header.problems or problems:
        raise InputError([*header.problems, *problems])
    return layout


def _no_column(header: Header, name: str) -> Problem:
    field = header.fields[name]
    cause = f"None of the columns {', '.join(quoted(heading.text) for heading in header.headings[:20])} is '{name}'."
    cure = f"Rename one, or choose beside 'file:' with columns: {{{name}: HEADER}}."
    for heading in header.free() if field.unit else ():
        is_like = any(fits(note, field) for note in heading.notes) or named([heading], name)
        if is_like and (words := other_readings(heading.words, field)):
            cause += f" The file describes {quoted(heading.text)} as {quoted(words[0])}, which is another reading."
            cure = f"Export the {field.label} itself, as samples or averages."
            if not any(word.startswith(("max", "min", "peak", "std")) for word in words):
                cure += f" If that column is the {field.label} after all, name it under 'columns' beside 'file:'."
            return Problem(header.row.place, cause, cure)
    if likely := next((column for column in header.unread(set()) if column.likely is field), None):
        cure = f"{quoted(likely.header)} is the likeliest. {likely.cure}"
    return Problem(header.row.place, cause, cure)


def _is_numeric(row: FileRow) -> bool:
    filled = [cell for cell in row.cells if cell]
    return 0 < len(filled) <= 2 * sum(cell[0] in "0123456789-+.<" for cell in filled)


def _candidates(rows: list[FileRow]) -> Iterator[int]:
    """Rows that are more words than numbers. One that is repeated is tried once."""
    seen = set()
    for at, row in enumerate(rows):
        if 0 < sum(map(bool, row.cells)) <= _WIDEST and not _is_numeric(row) and tuple(row.cells) not in seen:
            seen.add(tuple(row.cells))
            yield at
