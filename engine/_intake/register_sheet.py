"""Reads a register's sheet as any table is read, and sorts its rows into tests."""

import re
from datetime import date
from pathlib import Path
from string import ascii_uppercase
from typing import NamedTuple

from .._model import Field, InputError, Place, Problem, refusal
from .dotted_keys import field_of, lists_above
from .keys import fold_text
from .layout.layout import Layout
from .layout.rows import FileRow
from .layout.timing import Timing
from .register_rows import RegisterRow
from .remarks import Remarks
from .sources import FileRequest
from .tables import Cells, open_table, read_rows
from .tree import Numeric, Text

_THOUSANDS = re.compile(r"(?<=\d),(?=\d{3}(?!\d))")
_MOST_PASSES = 20  # Problems that remain after rows were left out so often are the whole sheet's.


class RegisteredTest(NamedTuple):
    id: str
    place: Place
    rows: list[RegisterRow]
    problems: list[Problem]


class RegisterSheet(NamedTuple):
    tests: dict[str, RegisteredTest]
    remarks: Remarks

    def test(self, test_id: str) -> RegisteredTest | None:
        return self.tests.get(fold_text(test_id))


class _RegisterTiming(Timing):
    def _likelier_order(self, *, month_first: list[date], day_first: list[date]) -> tuple[bool, str]:
        """As in a record, dates have the month first. They are refused if they lie closer with the day first."""
        if max(day_first) - min(day_first) < max(month_first) - min(month_first):
            return False, ""
        return False, "no date speaks against it"


def _flat_table(keys: dict[str, Field], place: Place) -> Field:
    """A list with these fields side by side, as the columns of a sheet are."""
    table = Field("register", "list", "register", place)
    table.key = "id"
    table.fields = keys
    return table


def read_sheet(request: FileRequest) -> RegisterSheet:
    """`request.field` is the whole record, and its `columns` have dotted keys."""
    path, fields = request.paths[0], request.field
    columns = {key: field_of(key, fields) for key in request.columns if key != "date" or key in fields.fields}
    request = request._replace(field=_flat_table(columns, fields.place))
    layout, rows = open_table(path, request)
    read = [heading.position for heading in layout.header.columns.values()]
    rows = [row for row in rows if any(map(row.cell, read))]
    if not rows:
        raise refusal(Place(str(path)), "The sheet has no tests.", "Check that this is the right file.")
    in_list = {key for key in columns if lists_above(key, fields)}
    tests, test_of_row = _sort_into_tests(layout, rows, path, in_list)
    timing = _RegisterTiming(layout, request)
    kept, cells = _read_readable_rows(layout, rows, timing, tests=tests, test_of_row=test_of_row)
    shared = _shared_columns({key: layout.header.columns[key].position for key in in_list})
    for at, index in enumerate(kept):
        row = {
            key: _cell(column.texts[at], column.places[at], columns[key])
            for key, column in cells.columns.items()
            if column.texts[at] and key != "id"
        }
        test_of_row[index].rows.append(_without_lone_shared_cells(row, shared))
    return RegisterSheet(tests, layout.final_remarks())


def _shared_columns(positions: dict[str, int]) -> dict[str, str]:
    """The keys whose column also serves another list, row or group; each with the key of what holds it."""
    holders = {key: key.rpartition(".")[0] for key in positions}
    served: dict[int, set[str]] = {}
    for key, position in positions.items():
        served.setdefault(position, set()).add(holders[key])
    return {key: holders[key] for key, position in positions.items() if len(served[position]) > 1}


def _without_lone_shared_cells(row: RegisterRow, shared: dict[str, str]) -> RegisterRow:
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


def _sort_into_tests(
    layout: Layout, rows: list[FileRow], path: Path, in_list: set[str]
) -> tuple[dict[str, RegisteredTest], list[RegisteredTest]]:
    """The tests by their ids, and the test of each row. Without a column of ids, each row is a test."""
    columns = layout.header.columns
    tests: dict[str, RegisteredTest] = {}
    test_of_row: list[RegisteredTest] = []
    single_values = [heading.position for key, heading in columns.items() if key not in in_list]
    first = rows[0]  # Of the test above.
    for row in rows:
        place = row.place_of(columns["id"].position) if "id" in columns else row.place
        test_id = " ".join(row.cell(columns["id"].position).split()) if "id" in columns else ""
        lacks_id = "id" in columns and not test_id
        if lacks_id and in_list and test_of_row and all(row.cell(at) in ("", first.cell(at)) for at in single_values):
            layout.remarks.note(place, "A row with no id was read as part of the test above it.")
            test_of_row.append(test_of_row[-1])
            continue
        test_id = test_id or f"{path.stem} row {_row_number(row)}"
        first = row
        test_of_row.append(tests.setdefault(fold_text(test_id), RegisteredTest(test_id, place, rows=[], problems=[])))
        if lacks_id:
            test_of_row[-1].problems.append(Problem(place, "This row has no id.", "Give the id of its test."))
    return tests, test_of_row


def _row_number(row: FileRow) -> str:
    """A merged cell has the place of its top row, so the last row that any cell names is the row's own."""
    if row.place.line:
        return str(row.place.line)
    cells = (row.place_of(at).cell or "" for at in range(len(row.cells)))
    return str(max(int(cell.rpartition("!")[2].lstrip(ascii_uppercase) or 0) for cell in cells))


def _read_readable_rows(
    layout: Layout,
    rows: list[FileRow],
    timing: Timing,
    *,
    tests: dict[str, RegisteredTest],
    test_of_row: list[RegisteredTest],
) -> tuple[list[int], Cells]:
    """The indexes of the readable rows, and their cells.

    The rows are read together, since any of them may show the order of dates or the decimal mark. The problems of
    those that cannot be read go to their tests, and the rest are read again.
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
            return kept, read_rows(layout, [rows[index] for index in kept], timing)
        except InputError as error:
            faulty = {index for problem in error.problems for index in rows_at.get(problem.place, ())}
            if not passes_left or any(problem.place not in rows_at for problem in error.problems):
                raise
            for problem in error.problems:
                for index in rows_at[problem.place]:
                    row = rows[index]
                    affected = [test_of_row[index]]
                    if layout.delimiter and len(row.cells) != layout.width:  # Its id may stand in another column.
                        affected += [
                            tests[key] for key in map(fold_text, row.cells) if key in tests and not key.isdigit()
                        ]
                    for test in affected:
                        test.problems.append(problem)
            kept = [index for index in kept if index not in faulty]
