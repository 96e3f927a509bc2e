"""Reads a register's sheet as any table is read, and sorts its rows into tests."""

import re
from datetime import date, tzinfo
from pathlib import Path
from string import ascii_uppercase
from typing import NamedTuple

from .._model import Field, InputError, Place, Problem, refusal
from .dotted_keys import field_of, lists_above
from .layout.layout import Layout
from .layout.rows import FileRow
from .layout.timing import Timing
from .register_rows import SheetRow
from .remarks import FileQuestion, Remarks
from .sources import Context, Source
from .tables import Cells, open_table, read_rows
from .tree import Numeric, Text

_THOUSANDS = re.compile(r"(?<=\d),(?=\d{3}(?!\d))")
_MOST_PASSES = 20  # A fault that outlasts the rows it is blamed on is the whole sheet's.


class Test(NamedTuple):
    id: str
    place: Place
    rows: list[SheetRow]
    problems: list[Problem]


class Sheet(NamedTuple):
    tests: dict[str, Test]
    remarks: Remarks

    def test(self, id: str) -> Test | None:
        return self.tests.get(_key(id))


def _key(id: str) -> str:
    return " ".join(id.casefold().split())


class _Timing(Timing):
    def _likelier(self, orders: list[list[date]]) -> tuple[bool, str]:
        """As in a record, dates have the month first unless they lie closer together with the day first."""
        month_first, day_first = (max(days) - min(days) for days in orders)
        return False, "" if day_first < month_first else "no date speaks against it"


def _flat_table(keys: dict[str, Field], place: Place) -> Field:
    """A list with these fields side by side, as the columns of a sheet are."""
    table = Field("register", "list", "register", place)
    table.key, table.fields = "id", keys
    return table


def read_sheet(source: Source, fields: Field, zone: tzinfo, other: FileQuestion | None) -> Sheet:
    path = source.paths[0]
    leaves = {key: field_of(key, fields) for key in source.columns if key != "date" or key in fields.fields}
    context = Context(source.sheet, zone_is_given=source.zone is not None, other=other)
    layout, rows = open_table(path, _flat_table(leaves, fields.place), source.columns, context)
    rows = [row for row in rows if not layout.skips(row)]
    read = [heading.position for heading in layout.header.columns.values()]
    rows = [row for row in rows if any(map(row.cell, read))]
    if not rows:
        raise refusal(Place(str(path)), "The sheet has no tests.", "Check that this is the right file.")
    in_list = {key for key in leaves if lists_above(key, fields)}
    tests, owners = _tests(layout, rows, path, in_list)
    timing = _Timing(layout, source.zone or zone, source.start, None, context)
    kept, cells = _readable(layout, rows, owners, tests, timing)
    shared = _shared({key: layout.header.columns[key].position for key in in_list})
    for at, index in enumerate(kept):
        row = {
            key: _cell(column.texts[at], column.places[at], leaves[key])
            for key, column in cells.columns.items()
            if column.texts[at] and key != "id"
        }
        owners[index].rows.append(_without_lone_shares(row, shared))
    return Sheet(tests, layout.finish())


def _shared(positions: dict[str, int]) -> dict[str, str]:
    """The keys whose column also serves another list, row or group; each with the key of what holds it."""
    holders = {key: key.rpartition(".")[0] for key in positions}
    served: dict[int, set[str]] = {}
    for key, position in positions.items():
        served.setdefault(position, set()).add(holders[key])
    return {key: holders[key] for key, position in positions.items() if len(served[position]) > 1}


def _without_lone_shares(row: SheetRow, shared: dict[str, str]) -> SheetRow:
    """One column of times for two lists says nothing of the list for which this row has no other value."""
    own = [key for key in row if key not in shared]
    return {
        key: cell
        for key, cell in row.items()
        if key not in shared or any(each.startswith(f"{shared[key]}.") for each in own)
    }


def _cell(text: str, place: Place, field: Field) -> Text:
    """The sheet has settled its own decimal mark, so a comma that is left marks thousands, whatever the record uses."""
    if field.type == "quantity":
        return Numeric(_THOUSANDS.sub("", text), place)
    return Text(text, place)


def _tests(layout: Layout, rows: list[FileRow], path: Path, in_list: set[str]) -> tuple[dict[str, Test], list[Test]]:
    """The tests by their ids, and the test of each row. Without a column of ids, each row is a test."""
    columns = layout.header.columns
    tests: dict[str, Test] = {}
    owners: list[Test] = []
    own = [heading.position for key, heading in columns.items() if key not in in_list]
    first = rows[0]  # Of the test above.
    for row in rows:
        place = row.place_of(columns["id"].position) if "id" in columns else row.place
        id = " ".join(row.cell(columns["id"].position).split()) if "id" in columns else ""
        lacks_id = "id" in columns and not id
        if lacks_id and in_list and owners and all(row.cell(at) in ("", first.cell(at)) for at in own):
            layout.remarks.note(place, "A row with no id was read as part of the test above it.")
            owners.append(owners[-1])
            continue
        id = id or f"{path.stem} row {_row_number(row)}"
        first = row
        owners.append(tests.setdefault(_key(id), Test(id, place, [], [])))
        if lacks_id:
            owners[-1].problems.append(Problem(place, "This row has no id.", "Give the id of its test."))
    return tests, owners


def _row_number(row: FileRow) -> str:
    """A merged cell has the place of its top row, so the last row that any cell names is the row's own."""
    cells = (row.place_of(at).cell or "" for at in range(len(row.cells)))
    return str(row.place.line or max(int(each.rpartition("!")[2].lstrip(ascii_uppercase) or 0) for each in cells))


def _readable(
    layout: Layout, rows: list[FileRow], owners: list[Test], tests: dict[str, Test], timing: Timing
) -> tuple[list[int], Cells]:
    """The rows are read together, since any of them may show the order of dates or the decimal mark.

    Those that cannot be read are charged to their tests, and the rest are read again.
    """
    rows_at: dict[Place, list[int]] = {}
    for index, row in enumerate(rows):
        for place in {row.place, *map(row.place_of, range(len(row.cells)))}:
            rows_at.setdefault(place, []).append(index)
    kept = list(range(len(rows)))
    passes_left = _MOST_PASSES
    while True:
        passes_left -= 1
        try:
            return kept, read_rows(layout, [rows[index] for index in kept], timing, None)
        except InputError as error:
            faulty = {index for problem in error.problems for index in rows_at.get(problem.place, ())}
            if not passes_left or any(problem.place not in rows_at for problem in error.problems):
                raise
            for problem in error.problems:
                for index in rows_at[problem.place]:
                    row, charged = rows[index], [owners[index]]
                    if layout.delimiter and len(row.cells) != layout.width:  # Its id may stand in another column.
                        charged += [tests[key] for key in map(_key, row.cells) if key in tests and not key.isdigit()]
                    for test in charged:
                        test.problems.append(problem)
            kept = [index for index in kept if index not in faulty]
