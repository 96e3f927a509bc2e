"""Turns the sheets of a filled-in form into the tree that the same record has in YAML."""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from .._model import Assumption, Field, Place, Problem, Unreadable, refusal, suggest, units_spelled
from .form_layout import KEY, LISTS_MARK, TABLE_MARK, TABLE_TYPES, UNIT, VALUE, Table, form_tables, slots
from .keys import fold, spelled, split_key, with_unit
from .layout.rows import Row
from .quantities import split_quantity
from .scalars import YES_NO
from .tree import Form, Map, Numeric, Seq, Text, Tree, quoted
from .workbook import Grid, read_sheets

_TOP_ROWS = 20  # Where a sheet's mark and header are looked for.
_FILE_NAME = re.compile(r".*\.\w{2,5}", re.DOTALL)
_ROW_NUMBER = re.compile(r"(?:row|#)_?([0-9]{1,7})")


class _Entry(NamedTuple):
    key: Text
    value: Text
    unit: Text | None


class _Rows:
    """The rows of one table within one row of its parent, to be found again by name or number."""

    def __init__(self, place: Place) -> None:
        self.rows = Seq(place)
        self._named: dict[str, list[Tree]] = {}

    def add(self, row: Map, field: Field) -> None:
        self.rows.append(row)
        if isinstance(name := row.get(field.key), Text):
            self._named.setdefault(fold(name), []).append(row)

    def find(self, pointer: Text, field: Field) -> Tree:
        wanted, what = fold(pointer), field.item_label
        found = self._named.get(wanted, []) if wanted else self.rows
        if not found and (number := _ROW_NUMBER.fullmatch(wanted if self._named else f"#{wanted.removeprefix('row')}")):
            position = int(number[1])
            found = [self.rows[position - 1]] if 1 <= position <= len(self.rows) else []
        if len(found) == 1:
            return found[0]
        by_number = f"Give the {what}'s name, or write 'row 1' for the first."
        if not wanted:
            raise Unreadable(f"This row does not say which {what} it belongs to.", by_number)
        if found:
            raise Unreadable(f"More than one {what} is called {quoted(pointer)}.", "Write 'row 1' for the first.")
        cure = suggest(pointer, self._named) if self._named else f"Add it to its own sheet. {by_number}"
        raise Unreadable(f"There is no {what} called {quoted(pointer)}.", cure)


class FormReader:
    def __init__(self, path: Path) -> None:
        self._sheets = {name: grid for name, grid in read_sheets(path).items() if grid and grid[0][0] != LISTS_MARK}
        for name, grid in self._sheets.items():
            self._entries = list(_front_entries(grid))
            named = [entry.value for entry in self._entries if fold(entry.key) == "procedure"]
            if named and _mark(grid) is None:
                self.procedure, self._front = named[0], name
                return
        cure = "Start from the form that 'vaporgate new PROCEDURE --output form.xlsx' writes."
        raise refusal(Place(str(path)), "The workbook does not name its procedure.", cure)

    def tree(self, fields: Field) -> Form:
        return _Assembly(self.procedure.place.file, fields).build(
            self._entries, {name: grid for name, grid in self._sheets.items() if name != self._front}
        )


def _front_entries(grid: Grid) -> Iterator[_Entry]:
    """Without the form's headings, column A holds the keys, B the values and C the units."""
    start, key_at, value_at, unit_at = 0, 0, 1, 2
    for number, row in enumerate(grid[:_TOP_ROWS]):
        if fold(VALUE) in (headings := [fold(cell) for cell in row]):
            start = number + 1
            key_at, value_at, unit_at = (
                headings.index(fold(name)) if fold(name) in headings else otherwise
                for name, otherwise in ((KEY, 0), (VALUE, 1), (UNIT, len(row)))
            )
            break
    for row in grid[start:]:
        unit = row[unit_at] if unit_at < len(row) else None
        if value_at < len(row) and (row[value_at] or (start and unit and _is_value(unit))):
            yield _Entry(row[key_at] or row[0], row[value_at], unit)


def _is_value(text: str) -> bool:
    return not units_spelled(text) and (fold(text) in YES_NO or split_quantity(text) is not None)


def _mark(grid: Grid) -> Text | None:
    marks = (cell for row in grid[:_TOP_ROWS] for cell in row if cell.startswith(TABLE_MARK))
    return next((Text(cell.removeprefix(TABLE_MARK).strip(), cell.place) for cell in marks), None)


class _Assembly:
    def __init__(self, file: str, fields: Field) -> None:
        self.fields = fields
        self.form = Form(Place(file))
        self.tables = {table.key: table for table in form_tables(fields)}
        self.lists: dict[tuple[int, str], _Rows] = {}  # By the identity of the row that holds it, and the table.

    def build(self, entries: list[_Entry], sheets: dict[str, Grid]) -> Form:
        for entry in entries:
            self.enter(self.form, self.fields, entry)
        grids: dict[str, Grid] = {}
        for name, grid in sheets.items():
            corner, mark = grid[0][0].place, _mark(grid)
            key = spelled(mark or name, self.tables)
            if key in grids:
                self.complain(corner, f"Two sheets hold the table '{key}'.", "Put all of its rows on one.")
            elif key:
                grids[key] = grid
            elif mark:
                self.complain(mark.place, f"{quoted(mark)} is not a table.", suggest(mark, self.tables))
            else:
                text = f"The sheet {quoted(name)} is not a table of this procedure, and was not read."
                self.form.assumptions.append(Assumption(corner, text))
        for key, table in self.tables.items():
            if key in grids:
                self.read_table(table, grids[key])
        return self.form

    def complain(self, place: Place, cause: str, cure: str) -> None:
        self.form.problems.append(Problem(place, cause, cure))

    def enter(self, row: Map, group: Field, entry: _Entry) -> None:
        """Puts a value where its dotted key says. An unknown key stays in the tree, to be reported as in YAML."""
        key, value, unit = entry
        if unit and not value:
            return self.complain(unit.place, f"{quoted(unit)} stands in the column of units.", "Move it under 'Value'.")
        if not key:
            return self.complain(value.place, f"{quoted(value)} has no key.", "Move it to the row of its field.")
        path, field, spelling = _resolve(key, group)
        node: Tree = value
        if field and field.type == "quantity" and (spelling := unit or spelling):
            try:
                node = with_unit(value, spelling, field)
            except Unreadable as fault:
                return self.form.problems.append(fault.at(value.place))
        elif field and field.type in TABLE_TYPES and _FILE_NAME.fullmatch(value) and not spelled(value, field.words):
            path.append("file")
            if len(names := re.split("[;\n]", value)) > 1:
                node = Seq(value.place)
                node += (Text(name.strip(), value.place) for name in names)
        return self.put(row, [Text(name, key.place) for name in path], node)

    def put(self, row: Map, path: list[Text], node: Tree) -> None:
        holder: Tree = row
        for name in path:
            if not isinstance(holder, Map):
                break
            if name not in holder:
                holder[name] = node if name is path[-1] else Map(node.place)
                if name is path[-1]:
                    return
            holder = holder[name]
        cause = f"{quoted('.'.join(path))} is given here, but cell {holder.place.cell} already answers for it."
        self.complain(node.place, cause, "Clear one of them.")

    def read_table(self, table: Table, grid: Grid) -> None:
        pointers = [parent.pointer for parent in table.parents]
        known = [*pointers, *(slot.key for slot in slots(table.field))]
        top = max(range(min(len(grid), _TOP_ROWS)), key=lambda number: _likeness(grid[number], known))
        keys, rows = grid[top], [row for row in grid[top + 1 :] if any(row)]
        if _likeness(keys, known) == (0, 0):
            cure = f"Head its columns with the keys: {', '.join(known)}."
            return self.complain(grid[0][0].place, f"The sheet of '{table.key}' has no row of keys.", cure)
        if above := [cell for row in grid[:top] for cell in row if isinstance(cell, Numeric)]:
            self.complain(
                above[0].place, "This number stands above the row of keys.", "Move its row below, or clear it."
            )
        units: list[Text] | list[None] = [None] * len(keys)
        if rows and _is_row_of_units(rows[0], keys, table.field):
            units = rows.pop(0)
        while len(rows) > 1 and (last := Row(rows[-1][0].place, list(rows[-1]))).is_total:
            self.form.assumptions.append(Assumption(last.place, f"The row {quoted(last.label)} was skipped."))
            rows.pop()
        roles = [spelled(key, pointers) for key in keys]
        for cells in rows:
            row = Map(cells[0].place)
            for role, key, cell, unit in zip(roles, keys, cells, units, strict=True):
                if cell and not role:
                    if key:
                        self.enter(row, table.field, _Entry(key, cell, unit))
                    else:
                        self.form.assumptions.append(Assumption(key.place, "This column has no key, and was not read."))
            if row:
                self.attach(table, row, dict(zip(roles, cells, strict=True)))
        return None

    def attach(self, table: Table, row: Map, pointers: dict[str | None, Text]) -> None:
        holder: Tree = self.form
        for parent in table.parents:
            pointer = pointers.get(parent.pointer, Text("", row.place))
            try:
                holder = self.lists.get((id(holder), parent.key), _Rows(row.place)).find(pointer, parent.field)
            except Unreadable as fault:
                self.form.problems.append(fault.at(pointer.place))
                return
        assert isinstance(holder, Map)
        if (rows := self.lists.get((id(holder), table.key))) is None:
            rows = self.lists[id(holder), table.key] = _Rows(row.place)
            self.put(holder, [Text(name, row.place) for name in table.slot.path], rows.rows)
        rows.add(row, table.field)


def _resolve(key: str, group: Field) -> tuple[list[str], Field | None, str]:
    """The names along a dotted key, its field if it has one, and any unit written after it."""
    path: list[str] = []
    while True:
        written, unit = split_key(key)
        if name := spelled(written, group.fields):
            return [*path, name], group.fields[name], unit
        first, _, rest = key.partition(".")
        if not (name := spelled(first, group.fields)) or not group.fields[name].fields:
            return [*path, key], None, ""
        path.append(name)
        key, group = rest, group.fields[name]
        if group.type != "group":  # An option of the table's file, such as `time_zone` or `columns.pressure`.
            return [*path, *key.split(".", 1)], None, ""


def _likeness(row: list[Text], known: list[str]) -> tuple[int, int]:
    """How much a row is like the header. Exact keys count first, so that the labels above them lose."""
    names = [split_key(cell)[0] for cell in row if cell]
    return sum(name in known for name in names), sum(bool(spelled(name, known)) for name in names)


def _is_row_of_units(row: list[Text], keys: list[Text], group: Field) -> bool:
    filled = [(_resolve(key, group)[1], cell) for key, cell in zip(keys, row, strict=True) if cell and key]
    return all(field and field.type == "quantity" for field, _ in filled) and any(
        units_spelled(cell) for _, cell in filled
    )
