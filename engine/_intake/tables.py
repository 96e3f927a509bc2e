"""Lists kept in a CSV file or a worksheet, as cells that read like those typed in a record."""

from collections.abc import Iterator
from datetime import datetime
from pathlib import Path
from typing import NamedTuple

from .._model import Field, InputError, Place, Problem, read_each
from .decoding import read_text
from .file_kinds import is_workbook
from .layout.detect import HEAD, detect
from .layout.header import cell_fields
from .layout.layout import Layout
from .layout.rows import FileRow, column_of, split_rows
from .layout.timing import Timing, runs_newest_first
from .quantities import same_quantity
from .remarks import Remarks
from .sources import FileRequest
from .table_numbers import NumberColumns
from .table_times import read_times
from .tree import Map, Seq, Text

LARGEST_TABLE = 10_000_000  # Bytes.


class CellColumn(NamedTuple):
    texts: list[str]  # Empty where a cell is blank.
    places: list[Place]


class Cells(NamedTuple):
    """A table by columns, with units on quantities and offsets on times. A field in a group is `group.field`."""

    places: list[Place]  # Of each row.
    columns: dict[str, CellColumn]
    instants: list[int]  # The time of each row of a series, in microseconds.

    def only(self, rows: list[int]) -> "Cells":
        """These rows, in this order."""
        columns = {
            name: CellColumn([texts[at] for at in rows], [places[at] for at in rows])
            for name, (texts, places) in self.columns.items()
        }
        instants = [self.instants[at] for at in rows] if self.instants else []
        return Cells([self.places[at] for at in rows], columns, instants)

    def text(self, name: str, row: int) -> str:
        return self.columns[name].texts[row] if name in self.columns else ""


def read_cells(request: FileRequest) -> tuple[Cells, Remarks]:
    """The cells of a `list` field."""
    remarks = Remarks()

    def read(path: Path) -> Cells:
        layout, rows = open_table(path, request)
        cells = read_rows(layout, rows, Timing(layout, request), keep_flagged=request.other == "flagged")
        remarks.add(layout.final_remarks())
        return cells

    parts = read_each(read, request.paths)
    cells = parts[0] if len(parts) == 1 else _joined(parts, request.field, remarks)
    return cells, remarks


def read_table(request: FileRequest) -> tuple[Seq, Remarks]:
    """What `read_cells` gives, as the rows that a record would have."""
    cells, remarks = read_cells(request)
    table = Seq(Place(str(request.paths[0])))
    rows = [Map(place) for place in cells.places]
    for name, column in cells.columns.items():
        *groups, leaf = name.split(".")
        for row, text, place in zip(rows, *column, strict=True):
            if text:
                _within(row, groups)[leaf] = Text(text, place)
    table += rows
    return table, remarks


def _within(row: Map, groups: list[str]) -> Map:
    for name in groups:
        inner = row.setdefault(name, Map(row.place))
        assert isinstance(inner, Map)
        row = inner
    return row


def open_table(path: Path, request: FileRequest) -> tuple[Layout, list[FileRow]]:
    """One file's layout, and its rows without the blanks, totals and notes."""
    if is_workbook(path):
        from .layout.worksheets import detect_in_workbook

        layout, rows = detect_in_workbook(path, request)
    else:
        lines = read_text(path, LARGEST_TABLE).split("\n")
        layout, rows = detect(lines, path, request)
        if len(lines) > HEAD:
            rows = list(split_rows(lines, layout.delimiter, str(path)))[layout.body_at :]
    skips = layout.skipped.skips
    return layout, [row for row in rows if not skips(row)]


def read_rows(layout: Layout, rows: list[FileRow], timing: Timing, *, keep_flagged: bool = False) -> Cells:
    header = layout.header
    problems = list(_misaligned(layout, rows))
    if not problems:
        _check_sensors(layout, rows)
        if not keep_flagged:
            rows = _unflagged(layout, rows)
    row_places = [row.place for row in rows]
    places = {
        name: row_places if layout.delimiter else [row.place_of(heading.position) for row in rows]
        for name, heading in header.columns.items()
    }
    texts = {name: column_of(rows, heading.position) for name, heading in header.columns.items()}
    numbers = NumberColumns(layout, rows, texts, places)
    problems += numbers.problems
    try:
        decimal_comma = numbers.has_decimal_comma(with_elapsed_times=timing.is_elapsed)
        times, instants = read_times(rows, layout, timing, decimal_comma=decimal_comma)
    except InputError as error:
        problems += error.problems
    if problems:
        raise InputError(problems)
    texts |= times | numbers.with_units(decimal_comma=decimal_comma)
    cells = Cells(row_places, {name: CellColumn(texts[name], places[name]) for name in texts}, instants)
    if runs_newest_first(instants):
        timing.note_newest_first()
        return cells.only(list(reversed(range(len(rows)))))
    return cells


def _misaligned(layout: Layout, rows: list[FileRow]) -> Iterator[Problem]:
    needed = max(heading.position for heading in layout.header.columns.values()) + 1
    for row in rows:
        if len(row.cells) == layout.width or not layout.delimiter:
            continue
        if problem := layout.misaligned(row):
            yield problem
        elif len(row.cells) < needed:  # A cell left out of the middle would put the rest under the wrong headers.
            cause = f"This row has {len(row.cells)} of the header's {layout.width} cells."
            yield Problem(row.place, cause, "Give it a cell for each column, even an empty one, or remove it.")


def _check_sensors(layout: Layout, rows: list[FileRow]) -> None:
    for heading in layout.sensor_columns:
        names: dict[str, Place] = {}
        for row in rows:
            if name := row.cell(heading.position):
                names.setdefault(name, row.place)
        layout.check_sensors(heading, names)


def _unflagged(layout: Layout, rows: list[FileRow]) -> list[FileRow]:
    for status in layout.status_columns:
        at = status.heading.position
        flags = set(filter(status.is_flag, set(column_of(rows, at))))
        if flagged := [row for row in rows if row.cell(at) in flags]:
            status.report(layout.remarks, first=flagged[0].place_of(at), flag=flagged[0].cell(at), count=len(flagged))
            rows = [row for row in rows if row.cell(at) not in flags]
    return rows


def _joined(parts: list[Cells], field: Field, remarks: Remarks) -> Cells:
    """The files in order of time, without the rows that an earlier file already has."""
    fields = {name: one for name, one in cell_fields(field) if any(name in part.columns for part in parts)}
    whole = Cells(places=[], columns={name: CellColumn([], []) for name in fields}, instants=[])
    earlier: dict[int | str, tuple[Cells, int]] = {}  # The file and the row, by the row's time or name.
    problems = []
    for part in sorted(parts, key=lambda part: part.instants[:1]):
        keys: list[int | str] = [*part.instants] or [part.text(field.key, at) for at in range(len(part.places))]
        kept, repeats = [], []
        for at, key in enumerate(keys):
            if key == "" or key not in earlier:
                kept.append(at)
                continue
            other, row = earlier[key]
            if all(_agree(part.text(name, at), other.text(name, row), one) for name, one in fields.items()):
                repeats.append(part.places[at])
            else:
                cause = f"This row has the same {field.key} as {other.places[row]}, but other values."
                problems.append(Problem(part.places[at], cause, "Remove the wrong one, or name only one of the files."))
        if repeats:
            remarks.note_overlap(repeats[0], len(repeats))
        earlier.update((key, (part, at)) for at, key in enumerate(keys))
        _extend(whole, part.only(kept))
    if problems:
        raise InputError(problems)
    return whole


def _agree(one: str, other: str, field: Field) -> bool:
    """Whether two cells give the same value, though perhaps in other units or zones."""
    if one == other:
        return True
    if field.type != "time":
        return same_quantity(one, other, field)
    try:
        return datetime.fromisoformat(one) == datetime.fromisoformat(other)
    except ValueError:  # One is blank, or one of the field's words.
        return False


def _extend(whole: Cells, part: Cells) -> None:
    whole.places.extend(part.places)
    whole.instants.extend(part.instants)
    for name, column in whole.columns.items():
        texts, places = part.columns.get(name) or CellColumn([""] * len(part.places), part.places)
        column.texts.extend(texts)
        column.places.extend(places)
