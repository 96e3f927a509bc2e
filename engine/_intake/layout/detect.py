"""Finds the delimiter and the header of a table, by trying each row of words near its top."""

import re
from collections.abc import Iterator
from pathlib import Path

from ..._model import Field, InputError, Place, Problem, refusal
from ..file_kinds import is_markup
from ..quantities import split_quantity
from ..sources import FileRequest
from ..tree import quoted
from .header import Header, cell_fields, how_to_choose
from .headings import contrary_words, has_unit_for, named
from .layout import Layout
from .rows import SPACES, FileRow, split_rows

HEAD = 200  # The header lies within this many lines.
DELIMITERS = ",;\t|"
_MOST_COLUMNS = 1000


def detect(lines: list[str], path: Path, request: FileRequest) -> tuple[Layout, list[FileRow]]:
    """The layout of delimited text, and the rows under the header within its first `HEAD` lines."""
    file, head = str(path), lines[:HEAD]
    if is_markup(path):
        cure = "Open it in a spreadsheet program, and save it as .xlsx or CSV."
        raise refusal(Place(file), "This is a web page or XML, not a workbook or a table of text.", cure)
    stated = _stated_delimiter(head)
    present = [delimiter for delimiter in DELIMITERS if any(delimiter in line for line in head)]
    delimiters = [stated] if stated else present or [","]
    rows = {delimiter: list(split_rows(head, delimiter, file)) for delimiter in delimiters}
    if not any(any(row.cells) for each in rows.values() for row in each):
        raise no_rows(path)
    layout = best_layout(rows, request)
    if not stated and not _is_delimited(layout):
        spaced_rows = {spaces: list(split_rows(head, spaces, file)) for spaces in SPACES}
        spaced = best_layout(spaced_rows, request)
        if _is_aligned(spaced):
            layout, rows = spaced, spaced_rows
    layout = checked(layout, path, request.field)
    return layout, rows[layout.delimiter][layout.body_at :]


def no_rows(path: Path) -> InputError:
    cure = "Check that this is the right file, and that it was saved."
    return refusal(Place(str(path)), "There are no rows.", cure)


def best_layout(rows: dict[str, list[FileRow]], request: FileRequest) -> Layout | None:
    """`rows` has the file as each delimiter cuts it. The row that names the most fields is the header."""
    layouts = (
        Layout(cut, request, header_at=at, delimiter=delimiter)
        for delimiter, cut in rows.items()
        for at in _candidates(cut[:HEAD])
    )
    return max(layouts, key=_rank, default=None)


def checked(layout: Layout | None, path: Path, field: Field) -> Layout:
    """Refuses a layout that lacks a column without which no row can be read."""
    fields = dict(cell_fields(field))
    if layout is None or not layout.header.columns:
        example = ", ".join(f"{name} ({one.unit.symbol})" if one.unit else name for name, one in fields.items())
        cure = f"Put a header above the rows, with commas, semicolons or tabs between the columns: {example}."
        raise refusal(Place(str(path), 1), f"No row names the columns of '{field.name}'.", cure)
    header = layout.header
    needed = ["time"] if header.is_series else []
    if field.type == "log" and not header.measured:
        needed = list(fields)
    lacking = [name for name in needed if name not in header.columns and name not in header.chosen]
    if header.problems or lacking:
        raise InputError([*header.problems, *(_no_column(header, name) for name in lacking)])
    return layout


def _stated_delimiter(lines: list[str]) -> str:
    """That of a first line such as `sep=;`, which Excel honors."""
    if not lines or "=" not in lines[0]:
        return ""
    match = re.fullmatch(r'(?i)"?sep=([,;\t|])"?[,;\t ]*', lines[0])
    return match[1] if match else ""


def _is_delimited(layout: Layout | None) -> bool:
    """Whether the delimiter parts both the header and the rows under it."""
    if layout is None or not layout.header.columns:
        return False
    return layout.width > 1 and any(len(row.cells) > 1 for row in layout.sample)


def _is_aligned(layout: Layout | None) -> bool:
    """Whether spaces part the header into several fields, and a row into as many cells."""
    if layout is None or len(layout.header.columns) < 2:
        return False
    return any(len(row.cells) == layout.width for row in layout.sample)


def _candidates(rows: list[FileRow]) -> Iterator[int]:
    """The rows that are more words than numbers. One that is repeated is tried once."""
    seen = set()
    for at, row in enumerate(rows):
        filled = len(row.cells) - row.cells.count("")
        if 0 < filled <= _MOST_COLUMNS and not _is_numeric(row) and tuple(row.cells) not in seen:
            seen.add(tuple(row.cells))
            yield at


def _is_numeric(row: FileRow) -> bool:
    """Whether at least half of its filled cells start as numbers do."""
    filled = [cell for cell in row.cells if cell]
    numbers = [cell for cell in filled if cell[0] in "0123456789-+.<"]
    return bool(filled) and 2 * len(numbers) >= len(filled)


def _rank(layout: Layout) -> tuple[int, bool, int, int]:
    """Of rows that name as many fields, the header is the last one before the first readings."""
    header = layout.header
    rows = enumerate(layout.sample, layout.body_at)
    first_readings = next((at for at, row in rows if _has_readings(row, header)), 2 * HEAD)
    return len(header.columns), len(header.headings) > 1, -first_readings, layout.header_at


def _has_readings(row: FileRow, header: Header) -> bool:
    """In a list that has no column of numbers, every row counts as having them."""
    time = header.columns.get("time") if header.is_series else None
    if time and not any(map(str.isdecimal, row.cell(time.position))):
        return False
    if header.measured:
        return any(split_quantity(row.cell(heading.position)) for heading in header.measured.values())
    return _is_numeric(row) or not header.is_series


def _no_column(header: Header, name: str) -> Problem:
    from .unread import unread_columns

    field, place = header.fields[name], header.row.place
    cause = f"None of the columns {', '.join(quoted(heading.text) for heading in header.headings[:20])} is '{name}'."
    for heading in header.unmatched():
        is_like = field.unit and (has_unit_for(heading, field) or named([heading], name))
        if is_like and (words := contrary_words(heading.words, field)):
            cause += f" The file describes {quoted(heading.text)} as {quoted(words[0])}, which is another reading."
            cure = f"Export the {field.label} itself, as samples or averages."
            if not any(word.startswith(("max", "min", "peak", "std")) for word in words):
                cure += f" If that column is the {field.label} after all, name it under 'columns' beside 'file:'."
            return Problem(place, cause, cure)
    for column in unread_columns(header.row, header.unmatched(), header.absent()):
        if column.likely is field:
            return Problem(place, cause, f"{quoted(column.header)} is the likeliest. {column.cure}")
    return Problem(place, cause, how_to_choose(name))
