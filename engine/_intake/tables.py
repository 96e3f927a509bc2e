"""Lists kept in a CSV file or a worksheet, as cells that read like those typed in a record."""

from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from .._model import Assumption, Field, InputError, Place, Problem, Unreadable, read_each
from .decoding import read_text
from .file_kinds import is_workbook
from .layout.columns import leaves
from .layout.detect import detect, detect_in_workbook
from .layout.layout import Layout
from .layout.rows import FileRow, column_of, split_rows
from .layout.side_columns import flagged_readings
from .layout.timing import Timing
from .quantities import parse_quantity
from .remarks import FileQuestion, Remarks
from .sources import Context, FileRequest
from .table_numbers import Numbers
from .table_times import read_times, runs_newest_first
from .tree import Map, Seq, Text

LARGEST_TABLE = 10_000_000  # Bytes.


class Column(NamedTuple):
    texts: list[str]  # Empty where a cell is blank.
    places: list[Place]


class Cells(NamedTuple):
    """A table by columns, with units on quantities and offsets on times. A field in a group is `group.field`."""

    places: list[Place]  # Of each row.
    columns: dict[str, Column]
    instants: list[int]  # The time of each row of a series, in microseconds.

    def only(self, rows: list[int]) -> "Cells":
        columns = {
            name: Column([texts[at] for at in rows], [places[at] for at in rows])
            for name, (texts, places) in self.columns.items()
        }
        return Cells([self.places[at] for at in rows], columns, self.instants and [self.instants[at] for at in rows])

    def text(self, name: str, row: int) -> str:
        return self.columns[name].texts[row] if name in self.columns else ""


def read_cells(request: FileRequest) -> tuple[Cells, Remarks]:
    """The cells of a `list` field."""
    remarks, context = Remarks(), request.context

    def read(path: Path) -> Cells:
        layout, rows = open_table(path, request.field, request.columns, context)
        cells = read_rows(layout, rows, Timing.requested(layout, request), context.other)
        remarks.add(layout.finish())
        return cells

    parts = read_each(read, request.paths)
    return parts[0] if len(parts) == 1 else _join(parts, request.field, remarks), remarks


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


def open_table(path: Path, field: Field, columns: dict[str, str], context: Context) -> tuple[Layout, list[FileRow]]:
    if is_workbook(path):
        return detect_in_workbook(path, field, columns, context)
    lines = read_text(path, LARGEST_TABLE).split("\n")
    layout, _ = detect(lines, path, field, columns)
    return layout, list(split_rows(lines, layout.delimiter, str(path)))[layout.body :]


def read_rows(layout: Layout, rows: list[FileRow], timing: Timing, other: FileQuestion | None) -> Cells:
    header = layout.header
    rows = [row for row in rows if not layout.skips(row)]
    problems = list(_misaligned(layout, rows))
    if not problems:
        _check_sensors(layout, rows)
        rows = rows if other == "flagged" else _unflagged(layout, rows)
    row_places = [row.place for row in rows]
    places = {
        name: row_places if layout.delimiter else [row.place_of(heading.position) for row in rows]
        for name, heading in header.columns.items()
    }
    texts = {name: column_of(rows, heading.position) for name, heading in header.columns.items()}
    numbers = Numbers(layout, rows, texts, places)
    problems += numbers.problems
    try:
        decimal_comma = numbers.settle_mark(with_time=timing.is_elapsed)
        times, instants = read_times(rows, layout, timing, decimal_comma)
    except InputError as error:
        problems += error.problems
    if problems:
        raise InputError(problems)
    texts |= times | numbers.with_units(decimal_comma)
    cells = Cells(row_places, {name: Column(texts[name], places[name]) for name in texts}, instants)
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
    for heading in layout.sensors:
        names: dict[str, Place] = {}
        for row in rows:
            if name := row.cell(heading.position):
                names.setdefault(name, row.place)
        layout.check_sensors(heading, names)


def _unflagged(layout: Layout, rows: list[FileRow]) -> list[FileRow]:
    for status, _ in layout.statuses:
        at = status.heading.position
        flags = set(filter(status.flags, {row.cell(at) for row in rows}))
        if flagged := [row for row in rows if row.cell(at) in flags]:
            flagged_readings(layout.remarks, status, flagged[0].place_of(at), flagged[0].cell(at), len(flagged))
            rows = [row for row in rows if row.cell(at) not in flags]
    return rows


def _join(parts: list[Cells], field: Field, remarks: Remarks) -> Cells:
    """Files in order of time, without the rows that an earlier file already has."""
    fields = {name: one for name, one in leaves(field) if any(name in part.columns for part in parts)}
    whole = Cells([], {name: Column([], []) for name in fields}, [])
    earlier: dict[int | str, tuple[Cells, int]] = {}
    problems = []
    for part in sorted(parts, key=lambda part: part.instants[:1]):
        keys: list[int | str] = [*part.instants] or [part.text(field.key, at) for at in range(len(part.places))]
        kept, repeats = [], []
        for at, key in enumerate(keys):
            if key == "" or key not in earlier:
                kept.append(at)
                continue
            other, row = earlier[key]
            if all(same_value(part.text(name, at), other.text(name, row), one) for name, one in fields.items()):
                repeats.append(part.places[at])
            else:
                cause = f"This row has the same {field.key} as {other.places[row]}, but other values."
                problems.append(Problem(part.places[at], cause, "Remove the wrong one, or name only one of the files."))
        if repeats:
            remarks.append(overlap(repeats[0], len(repeats)))
        earlier.update((key, (part, at)) for at, key in enumerate(keys))
        _extend(whole, part.only(kept))
    if problems:
        raise InputError(problems)
    return whole


def _extend(whole: Cells, part: Cells) -> None:
    whole.places.extend(part.places)
    whole.instants.extend(part.instants)
    for name, column in whole.columns.items():
        texts, places = part.columns.get(name) or Column([""] * len(part.places), part.places)
        column.texts.extend(texts)
        column.places.extend(places)


def overlap(first: Place, rows: int) -> Assumption:
    return Assumption(first, f"Rows that repeat an earlier file were counted once: {rows:,}, starting with this one.")


def same_value(one: str, other: str, field: Field) -> bool:
    if one == other or field.name == "time":
        return True
    if not field.unit:
        return False
    try:
        first, second = (parse_quantity(text, field) for text in (one, other))
    except Unreadable:
        return False
    return first.below == second.below and first.unit.to_base(first.number) == second.unit.to_base(second.number)
