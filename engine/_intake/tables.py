"""Lists kept in a CSV file or a worksheet, as rows that read like those typed in a record."""

from collections.abc import Iterator
from datetime import tzinfo
from decimal import Decimal
from pathlib import Path
from typing import NamedTuple

from .._model import NUMBER, Assumption, Field, InputError, Place, Problem, Unreadable, read_each
from .decoding import read_text
from .keys import with_unit
from .layout.detect import Layout, detect, detect_in_grid, is_workbook, sheet_rows
from .layout.numbers import settle_mark
from .layout.rows import Row, split_rows
from .layout.timing import Timing
from .quantities import is_sentinel, parse_quantity, split_quantity
from .table_times import read_times, runs_newest_first
from .tree import Map, Seq, Text, Tree

LARGEST_TABLE = 10_000_000  # Bytes.


class _Part(NamedTuple):
    """What one file holds. `instants` has the time of each row of a series."""

    rows: list[Map]
    instants: list[int]
    assumptions: list[Assumption]


def read_table(
    paths: list[Path],
    field: Field,
    columns: dict[str, str],
    zone: tzinfo,
    start: Decimal | None = None,
    near: Decimal | None = None,
) -> tuple[Seq, list[Assumption]]:
    """The rows of a `list` field, with units on their quantities and offsets on their times.

    `start` is when the record says that the file begins; `near` is the start of the enclosing group or test. They
    place elapsed times and times with no date, and settle a date order that the file leaves open.
    """

    def read(path: Path) -> _Part:
        layout, rows = _open(path, field, columns)
        return _read(layout, rows, Timing(layout, zone, start, near))

    return _join(read_each(read, paths), field, Place(str(paths[0])))


def _open(path: Path, field: Field, columns: dict[str, str]) -> tuple[Layout, list[Row]]:
    if is_workbook(path):
        return detect_in_grid(sheet_rows(path), str(path), field, columns)
    lines = read_text(path, LARGEST_TABLE).split("\n")
    layout, _ = detect(lines, str(path), field, columns)
    return layout, list(split_rows(lines, layout.delimiter, str(path)))[layout.body :]


def _read(layout: Layout, rows: list[Row], timing: Timing) -> _Part:
    header = layout.header
    rows = [row for row in rows if not layout.skips(row)]
    problems = [problem for row in rows if (problem := layout.too_wide(row) or _too_narrow(layout, row))]
    numeric = [name for name in header.columns if header.fields[name].type in ("quantity", "count")]
    units = {name: _unit(layout, name, rows, problems) for name in numeric}
    for name in numeric:
        problems += _ambiguous_percents(layout, name, rows)
    positions = [header.columns[name].position for name in numeric + ["time"] * timing.is_elapsed]
    try:
        cells = ((row.cell(position), row.place_of(position)) for row in rows for position in positions)
        comma, noted = settle_mark(cells, thousands_usual=layout.delimiter in (",", ""))
        times, instants = read_times(rows, header, timing, comma)
    except InputError as error:
        problems += error.problems
    if problems:
        raise InputError(problems)
    maps = [Map(row.place) for row in rows]
    for name, column in header.columns.items():
        *groups, leaf = name.split(".")
        for at, row in enumerate(rows):
            if text := row.cell(column.position):
                text = times.get((at, name)) or (_quantity(text, units[name], comma) if name in units else text)
                _within(maps[at], groups)[leaf] = Text(text, row.place_of(column.position))
    if runs_newest_first(instants):
        timing.note_newest_first()
        maps.reverse()
        instants.reverse()
    return _Part(maps, instants, [*layout.assumptions(), *noted, *timing.assumptions])


def _too_narrow(layout: Layout, row: Row) -> Problem | None:
    """A cell left out of the middle of a row would put the rest under the wrong headers."""
    if layout.delimiter and any(column.position >= len(row.cells) for column in layout.header.columns.values()):
        cause = f"This row has {len(row.cells)} of the header's {layout.width} cells."
        return Problem(row.place, cause, "Give it a cell for each column, even an empty one, or remove it.")
    return None


def _unit(layout: Layout, name: str, rows: list[Row], problems: list[Problem]) -> str:
    """The unit for a column's bare numbers."""
    header = layout.header
    unit = header.fields[name].unit
    cells = (row.cell(header.columns[name].position) for row in rows)
    bare = any((parts := split_quantity(cell)) and not parts[1] and not is_sentinel(cell) for cell in cells)
    if not bare or unit is None or (unit.kind == NUMBER and not header.has_unit(name)):
        return ""
    try:
        if spelling := header.unit(name):
            return "" if unit.kind == NUMBER else spelling
        problems.append(header.no_unit(name))
    except Unreadable as error:
        problems.append(error.at(header.place(name)))
    return ""


def _ambiguous_percents(layout: Layout, name: str, rows: list[Row]) -> Iterator[Problem]:
    """Cells such as `35 %` under a header in %LEL."""
    header = layout.header
    position = header.columns[name].position
    for row in rows if header.fields[name].accepts and header.has_unit(name) else ():
        if (cell := Text(row.cell(position), row.place_of(position))).endswith("%"):
            try:
                with_unit(cell, header.unit(name), header.fields[name])
            except Unreadable as fault:
                yield fault.at(cell.place)


def _quantity(text: str, unit: str, decimal_comma: bool) -> str:
    parts = split_quantity(text)
    if parts is None or is_sentinel(text):
        return text
    number, own_unit = parts
    if decimal_comma and "," in number:
        number = number.replace(".", "").replace(",", ".")
    return f"{number} {own_unit or unit}".rstrip()


def _within(row: Map, groups: list[str]) -> Map:
    for name in groups:
        inner = row.setdefault(name, Map(row.place))
        assert isinstance(inner, Map)
        row = inner
    return row


def _join(parts: list[_Part], field: Field, place: Place) -> tuple[Seq, list[Assumption]]:
    """Files in order of time, without the rows that an earlier file already has."""
    table, assumptions, problems = Seq(place), [], []
    earlier: dict[object, Map] = {}
    for part in sorted(parts, key=lambda part: part.instants[:1]):
        assumptions += part.assumptions
        names: list[object] = [*part.instants] or [row.get(field.key) for row in part.rows]
        keys = [name if isinstance(name, int | str) else object() for name in names]
        repeats = []
        for key, row in zip(keys, part.rows, strict=True):
            if key not in earlier:
                table.append(row)
            elif _same(row, earlier[key], field):
                repeats.append(row.place)
            else:
                cause = f"This row has the same {field.key} as {earlier[key].place}, but other values."
                problems.append(Problem(row.place, cause, "Remove the wrong one, or name only one of the files."))
        if repeats:
            assumptions.append(overlap(repeats[0], len(repeats)))
        earlier.update(zip(keys, part.rows, strict=True))
    if problems:
        raise InputError(problems)
    return table, assumptions


def overlap(first: Place, rows: int) -> Assumption:
    return Assumption(first, f"Rows that repeat an earlier file were counted once: {rows:,}, starting with this one.")


def _same(one: Tree, other: Tree, field: Field) -> bool:
    if isinstance(one, Map) and isinstance(other, Map):
        names = {*one, *other} - {"time"}
        return all(
            name in one and name in other and _same(one[name], other[name], field.fields[name]) for name in names
        )
    if one == other or not (isinstance(one, Text) and isinstance(other, Text) and field.unit):
        return one == other
    try:
        first, second = (parse_quantity(text, field) for text in (one, other))
    except Unreadable:
        return False
    return (first[1].to_base(first[0]), first[2]) == (second[1].to_base(second[0]), second[2])
