"""Turns the sheets of a filled-in form into the tree that the same record has in YAML."""

import re
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from typing import NamedTuple

from .._model import Field, InputError, Place, Problem, Unreadable, refusal, suggest, units_spelled
from .form_layout import KEY, LISTS_MARK, TABLE_MARK, TABLE_TYPES, UNIT, VALUE, FormTable, form_tables, slots
from .form_rows import FormRows, is_prefilled
from .keys import fold, spelled, split_key, with_unit
from .layout.rows import sheet_row
from .quantities import split_quantity
from .remarks import FileQuestion, Remarks
from .scalars import YES_NO
from .tree import Form, Map, Numeric, Seq, Text, Tree, quoted
from .workbook import BodyRow, Worksheet, read_workbook

_TOP_ROWS = 20  # Where a sheet's mark and header are looked for.
_FILE_NAME = re.compile(r".*\.\w{2,5}", re.DOTALL)


class _KeyedValue(NamedTuple):
    key: Text
    value: Text
    unit: Text | None


class FormReader:
    """Opens a workbook and finds its front sheet: the one that names the procedure, and holds the single values."""

    def __init__(self, path: Path) -> None:
        self._book = read_workbook(path)
        self._sheets = [sheet for sheet in self._book.sheets if sheet.grid[0][0] != LISTS_MARK]
        for sheet in sorted(self._sheets, key=lambda sheet: sheet.is_hidden):
            named = [each.value for each in _front_values(sheet, Remarks()) if fold(each.key) == "procedure"]
            if named and _table_mark(sheet) is None:
                if sheet.is_hidden:
                    cause = (
                        f"Only the sheet {quoted(sheet.name)} names the procedure, and a hidden sheet is never read."
                    )
                    raise refusal(sheet.place, cause, "If it holds the record, unhide it.")
                self.procedure = named[0]
                self._front = sheet
                return
        if uncalculated := [problem for sheet in self._sheets for problem in sheet.problems]:
            raise InputError(uncalculated)
        cure = "Start from the form that 'vaporgate new PROCEDURE --output form.xlsx' writes."
        raise refusal(Place(str(path)), "The workbook does not name its procedure.", cure)

    def tree(self, fields: Field, other: FileQuestion | None = None) -> Form:
        form = Form(Place(self.procedure.place.file), partial(self.tree, fields))
        form.assumptions += self._book.assumptions
        with fields.units.in_use():
            _TreeAssembly(form, fields, other).build(
                self._front, [each for each in self._sheets if each is not self._front]
            )
        return form


def _front_values(sheet: Worksheet, remarks: Remarks, other: FileQuestion | None = None) -> Iterator[_KeyedValue]:
    """Without the form's headings, column A holds the keys, B the values and C the units."""
    first, key_at, value_at, unit_at = 0, 0, 1, 2
    width = len(sheet.grid[0])
    has_headings = False
    for number, row in enumerate(sheet.grid[:_TOP_ROWS]):
        headings = [fold(cell) for cell in row]
        if fold(VALUE) in headings:
            has_headings = True
            first = number + 1
            value_at = headings.index(fold(VALUE))
            key_at = headings.index(fold(KEY)) if fold(KEY) in headings else 0
            unit_at = headings.index(fold(UNIT)) if fold(UNIT) in headings else width
            break
    if value_at >= width:
        return
    for cells, _, counts in sheet.body(first=first, columns=[value_at], key_column=None, other=other, remarks=remarks):
        unit = cells[unit_at] if unit_at < width else None
        has_value_as_unit = has_headings and unit and _is_value(unit)  # It is reported later.
        if counts and (cells[value_at] or has_value_as_unit):
            yield _KeyedValue(cells[key_at] or cells[0], cells[value_at], unit)


def _is_value(text: str) -> bool:
    return not units_spelled(text) and (fold(text) in YES_NO or split_quantity(text) is not None)


def _table_mark(sheet: Worksheet) -> Text | None:
    marks = (cell for row in sheet.grid[:_TOP_ROWS] for cell in row if cell.startswith(TABLE_MARK))
    return next((Text(cell.removeprefix(TABLE_MARK).strip(), cell.place) for cell in marks), None)


class _TreeAssembly:
    """Fills one tree from the front sheet and the sheets of the tables."""

    def __init__(self, form: Form, fields: Field, other: FileQuestion | None) -> None:
        self.form = form
        self.fields = fields
        self.other = other
        self.tables = {table.key: table for table in form_tables(fields)}
        self.lists: dict[tuple[int, str], FormRows] = {}  # By the identity of the row that holds it, and the table.

    def build(self, front: Worksheet, sheets: list[Worksheet]) -> None:
        note = self.form.assumptions.note
        self.form.problems += front.problems
        for keyed in _front_values(front, self.form.assumptions, self.other):
            self.enter(self.form, self.fields, keyed)
        found: dict[str, Worksheet] = {}
        for sheet in sheets:
            mark = _table_mark(sheet)
            key = spelled(mark or sheet.name, self.tables)
            if sheet.is_hidden:
                note(sheet.place, f"The sheet {quoted(sheet.name)} is hidden, and was not read.")
            elif key in found:
                self.add_problem(sheet.place, f"Two sheets hold the table '{key}'.", "Put all of its rows on one.")
            elif key:
                found[key] = sheet
            elif mark:
                self.add_problem(mark.place, f"{quoted(mark)} is not a table.", suggest(mark, self.tables))
            else:
                note(sheet.place, f"The sheet {quoted(sheet.name)} is not a table of this procedure, and was not read.")
        for key, table in self.tables.items():
            if key in found:
                self.form.problems += found[key].problems
                self.read_table(table, found[key])

    def add_problem(self, place: Place, cause: str, cure: str) -> None:
        self.form.problems.append(Problem(place, cause, cure))

    def enter(self, row: Map, group: Field, keyed: _KeyedValue) -> None:
        """Puts a value where its dotted key says. An unknown key stays in the tree, to be reported as in YAML."""
        key, value, unit = keyed
        if unit and not value:
            self.add_problem(unit.place, f"{quoted(unit)} stands in the column of units.", "Move it under 'Value'.")
            return
        if not key:
            self.add_problem(value.place, f"{quoted(value)} has no key.", "Move it to the row of its field.")
            return
        path, field, unit_in_key = _resolve(key, group)
        node: Tree = value
        if field and field.type == "quantity" and (unit or unit_in_key):
            try:
                node = with_unit(value, unit or unit_in_key, field)
            except Unreadable as fault:
                self.form.problems.append(fault.at(value.place))
                return
        elif field and field.type in TABLE_TYPES and _FILE_NAME.fullmatch(value) and not spelled(value, field.words):
            path.append("file")
            names = re.split("[;\n]", value)
            if len(names) > 1:
                node = Seq(value.place)
                node += (Text(name.strip(), value.place) for name in names)
        self.put(row, [Text(name, key.place) for name in path], node)

    def put(self, row: Map, path: list[Text], node: Tree) -> None:
        """Adds the groups along the path. It is a problem if a value stands in the way, or at its end."""
        *groups, last = path
        holder: Tree = row
        for name in groups:
            if isinstance(holder, Map):
                holder = holder.setdefault(name, Map(node.place))
        if isinstance(holder, Map) and last not in holder:
            holder[last] = node
            return
        earlier = holder[last] if isinstance(holder, Map) else holder
        cause = f"{quoted('.'.join(path))} is given here, but cell {earlier.place.cell} already answers for it."
        self.add_problem(node.place, cause, "Clear one of them.")

    def read_table(self, table: FormTable, sheet: Worksheet) -> None:
        pointer_keys = [parent.pointer for parent in table.parents]
        known = [*pointer_keys, *(slot.key for slot in slots(table.field))]
        grid = sheet.visible_cells()
        top = max(range(min(len(grid), _TOP_ROWS)), key=lambda number: _header_likeness(grid[number], known))
        keys = grid[top]
        if _header_likeness(keys, known) == (0, 0):
            cure = f"Head its columns with the keys: {', '.join(known)}."
            self.add_problem(sheet.place, f"The sheet of '{table.key}' has no row of keys.", cure)
            return
        if above := [cell for row in grid[:top] for cell in row if isinstance(cell, Numeric)]:
            cure = "Move its row below, or clear it."
            self.add_problem(above[0].place, "This number stands above the row of keys.", cure)
        first = next((number for number in range(top + 1, len(grid)) if any(sheet.grid[number])), len(grid))
        units: list[Text] | list[None] = [None] * len(keys)
        if first < len(grid) and _is_row_of_units(grid[first], keys, table.field):
            units = grid[first]
            first += 1
        # The columns that say which row of an outer table each row belongs to.
        pointers = {at: pointer for at, key in enumerate(keys) if (pointer := spelled(key, pointer_keys))}
        columns = [at for at, key in enumerate(keys) if key and at not in pointers]
        name_at = next((at for at in columns if spelled(_without_unit(keys[at]), [table.field.key])), None)
        body = sheet.body(
            first=first, columns=columns, key_column=name_at, other=self.other, remarks=self.form.assumptions
        )
        for body_row in self.without_notes(body, table.field):
            earlier_problems = len(self.form.problems)
            row = Map(body_row.cells[0].place)
            for at, cell in enumerate(body_row.cells):
                if cell and at in columns:
                    self.enter(row, table.field, _KeyedValue(keys[at], cell, units[at]))
                elif cell and not keys[at] and body_row.counts:
                    self.form.assumptions.note(keys[at].place, "This column has no key, and was not read.")
            if row and not is_prefilled(row, table.field):
                self.attach(table, row, body_row, {pointer: body_row.cells[at] for at, pointer in pointers.items()})
            if not body_row.counts:
                del self.form.problems[earlier_problems:]

    def without_notes(self, body: list[BodyRow], field: Field) -> list[BodyRow]:
        """The filled rows, less those of dashes, and less the totals and notes under them."""
        has_numbers = any(inner.unit for inner in field.descendants())
        filled = [at for at, row in enumerate(body) if any(row.cells) and not sheet_row(row.cells).is_dashes]
        skipped = []
        while filled:
            last = sheet_row(body[filled[-1]].cells)
            after_blank = filled[-1] > 0 and not any(body[filled[-1] - 1].cells)
            if last.is_total and len(filled) > 1:
                skipped.append((last.place, f"The row {quoted(last.first_filled)} was skipped."))
            elif last.is_note(after_blank=after_blank and has_numbers):
                skipped.append((last.place, f"The note {quoted(last.first_filled)} was skipped."))
            else:
                break
            filled.pop()
        for place, text in reversed(skipped):
            self.form.assumptions.note(place, text)
        return [body[at] for at in filled]

    def attach(self, table: FormTable, row: Map, body_row: BodyRow, pointers: dict[str, Text]) -> None:
        """A row that does not count keeps its number and name, so that the rows within it are left out with it."""
        holder: Tree = self.form
        for parent in table.parents:
            pointer = pointers.get(parent.pointer, Text("", row.place))
            outer = self.lists.get((id(holder), parent.key), FormRows(row.place))
            try:
                holder = outer.find(pointer, parent.field, is_struck=body_row.is_struck)
            except Unreadable as fault:
                self.form.problems.append(fault.at(pointer.place))
                return
        assert isinstance(holder, Map)
        rows = self.lists.setdefault((id(holder), table.key), FormRows(row.place))
        if body_row.counts and not rows.counted:
            self.put(holder, [Text(name, row.place) for name in table.slot.path], rows.counted)
        rows.add(row, table.field, is_struck=body_row.is_struck, counts=body_row.counts)


def _resolve(key: str, group: Field) -> tuple[list[str], Field | None, str]:
    """The names along a dotted key, its field if it has one, and any unit written after it."""
    path: list[str] = []
    while True:
        written, unit = split_key(key)
        if name := spelled(written, group.fields):
            return [*path, name], group.fields[name], unit
        first, _, rest = key.partition(".")
        name = spelled(first, group.fields)
        if not name or not group.fields[name].fields:
            return [*path, key], None, ""
        path.append(name)
        key = rest
        group = group.fields[name]
        if group.type != "group":  # An option of the table's file, such as `time_zone` or `columns.pressure`.
            return [*path, *key.split(".", 1)], None, ""


def _header_likeness(row: list[Text], known: list[str]) -> tuple[int, int]:
    """How much a row is like the header. Exact keys count first, so that the labels above them lose."""
    names = [_without_unit(cell) for cell in row if cell]
    return len([name for name in names if name in known]), len([name for name in names if spelled(name, known)])


def _without_unit(key: str) -> str:
    name, _ = split_key(key)
    return name


def _is_row_of_units(row: list[Text], keys: list[Text], group: Field) -> bool:
    """Whether it is filled only under quantities, and with at least one unit."""
    has_unit = False
    for key, cell in zip(keys, row, strict=True):
        if key and cell:
            _, field, _ = _resolve(key, group)
            if field is None or field.type != "quantity":
                return False
            has_unit = has_unit or bool(units_spelled(cell))
    return has_unit
