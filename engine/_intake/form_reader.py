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
from .workbook import BodyRow, Sheet, read_workbook

_TOP_ROWS = 20  # Where a sheet's mark and header are looked for.
_FILE_NAME = re.compile(r".*\.\w{2,5}", re.DOTALL)


class _Entry(NamedTuple):
    key: Text
    value: Text
    unit: Text | None


class FormReader:
    def __init__(self, path: Path) -> None:
        self._book = read_workbook(path)
        self._sheets = [sheet for sheet in self._book.sheets if sheet.grid[0][0] != LISTS_MARK]
        for sheet in sorted(self._sheets, key=lambda sheet: sheet.is_hidden):
            named = [entry.value for entry in _front_entries(sheet, None, Remarks()) if fold(entry.key) == "procedure"]
            if named and _mark(sheet) is None:
                if sheet.is_hidden:
                    cause = (
                        f"Only the sheet {quoted(sheet.name)} names the procedure, and a hidden sheet is never read."
                    )
                    raise refusal(sheet.place, cause, "If it holds the record, unhide it.")
                self.procedure, self._front = named[0], sheet
                return
        if uncalculated := [problem for sheet in self._sheets for problem in sheet.problems]:
            raise InputError(uncalculated)
        cure = "Start from the form that 'vaporgate new PROCEDURE --output form.xlsx' writes."
        raise refusal(Place(str(path)), "The workbook does not name its procedure.", cure)

    def tree(self, fields: Field, other: FileQuestion | None = None) -> Form:
        form = Form(Place(self.procedure.place.file), partial(self.tree, fields))
        form.assumptions += self._book.assumptions
        with fields.units.in_use():
            _Assembly(form, fields, other).build(
                self._front, [each for each in self._sheets if each is not self._front]
            )
        return form


def _front_entries(sheet: Sheet, other: FileQuestion | None, remarks: Remarks) -> Iterator[_Entry]:
    """Without the form's headings, column A holds the keys, B the values and C the units."""
    start, key_at, value_at, unit_at = 0, 0, 1, 2
    width = len(sheet.grid[0])
    for number, row in enumerate(sheet.grid[:_TOP_ROWS]):
        if fold(VALUE) in (headings := [fold(cell) for cell in row]):
            start = number + 1
            key_at, value_at, unit_at = (
                headings.index(fold(name)) if fold(name) in headings else otherwise
                for name, otherwise in ((KEY, 0), (VALUE, 1), (UNIT, width))
            )
            break
    for row, _, counts in sheet.body(start, [value_at], None, other, remarks) if value_at < width else ():
        unit = row[unit_at] if unit_at < width else None
        if counts and (row[value_at] or (start and unit and _is_value(unit))):
            yield _Entry(row[key_at] or row[0], row[value_at], unit)


def _is_value(text: str) -> bool:
    return not units_spelled(text) and (fold(text) in YES_NO or split_quantity(text) is not None)


def _mark(sheet: Sheet) -> Text | None:
    marks = (cell for row in sheet.grid[:_TOP_ROWS] for cell in row if cell.startswith(TABLE_MARK))
    return next((Text(cell.removeprefix(TABLE_MARK).strip(), cell.place) for cell in marks), None)


class _Assembly:
    def __init__(self, form: Form, fields: Field, other: FileQuestion | None) -> None:
        self.form, self.fields, self.other = form, fields, other
        self.tables = {table.key: table for table in form_tables(fields)}
        self.lists: dict[tuple[int, str], FormRows] = {}  # By the identity of the row that holds it, and the table.

    def build(self, front: Sheet, sheets: list[Sheet]) -> None:
        note = self.form.assumptions.note
        self.form.problems += front.problems
        for entry in _front_entries(front, self.other, self.form.assumptions):
            self.enter(self.form, self.fields, entry)
        found: dict[str, Sheet] = {}
        for sheet in sheets:
            mark = _mark(sheet)
            key = spelled(mark or sheet.name, self.tables)
            if sheet.is_hidden:
                note(sheet.place, f"The sheet {quoted(sheet.name)} is hidden, and was not read.")
            elif key in found:
                self.complain(sheet.place, f"Two sheets hold the table '{key}'.", "Put all of its rows on one.")
            elif key:
                found[key] = sheet
            elif mark:
                self.complain(mark.place, f"{quoted(mark)} is not a table.", suggest(mark, self.tables))
            else:
                note(sheet.place, f"The sheet {quoted(sheet.name)} is not a table of this procedure, and was not read.")
        for key, table in self.tables.items():
            if key in found:
                self.form.problems += found[key].problems
                self.read_table(table, found[key])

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

    def read_table(self, table: FormTable, sheet: Sheet) -> None:
        pointers = [parent.pointer for parent in table.parents]
        known = [*pointers, *(slot.key for slot in slots(table.field))]
        grid = sheet.seen()
        top = max(range(min(len(grid), _TOP_ROWS)), key=lambda number: _likeness(grid[number], known))
        keys = grid[top]
        if _likeness(keys, known) == (0, 0):
            cure = f"Head its columns with the keys: {', '.join(known)}."
            return self.complain(sheet.place, f"The sheet of '{table.key}' has no row of keys.", cure)
        if above := [cell for row in grid[:top] for cell in row if isinstance(cell, Numeric)]:
            self.complain(
                above[0].place, "This number stands above the row of keys.", "Move its row below, or clear it."
            )
        first = next((number for number in range(top + 1, len(grid)) if any(sheet.grid[number])), len(grid))
        units: list[Text] | list[None] = [None] * len(keys)
        if first < len(grid) and _is_row_of_units(grid[first], keys, table.field):
            units, first = grid[first], first + 1
        roles = [spelled(key, pointers) for key in keys]
        columns = [at for at, key in enumerate(keys) if key and not roles[at]]
        name_at = next((at for at in columns if spelled(split_key(keys[at])[0], [table.field.key])), None)
        body = sheet.body(first, columns, name_at, self.other, self.form.assumptions)
        for cells, is_struck, counts in self.without_notes(body, table.field):
            row, known_problems = Map(cells[0].place), len(self.form.problems)
            for role, key, cell, unit in zip(roles, keys, cells, units, strict=True):
                if cell and not role:
                    if key:
                        self.enter(row, table.field, _Entry(key, cell, unit))
                    elif counts:
                        self.form.assumptions.note(key.place, "This column has no key, and was not read.")
            if row and not is_prefilled(row, table.field):
                self.attach(table, row, dict(zip(roles, cells, strict=True)), is_struck, counts)
            if not counts:
                del self.form.problems[known_problems:]
        return None

    def without_notes(self, body: list[BodyRow], field: Field) -> list[BodyRow]:
        """The filled rows, less the totals and notes under them."""
        has_numbers = any(inner.unit for inner in field.descendants())
        filled = [at for at, row in enumerate(body) if any(row.cells)]
        skipped = []
        while filled:
            last = sheet_row(body[filled[-1]].cells)
            after_blank = filled[-1] > 0 and not any(body[filled[-1] - 1].cells)
            if last.is_total and len(filled) > 1:
                skipped.append((last.place, f"The row {quoted(last.label)} was skipped."))
            elif last.is_note(after_blank and has_numbers):
                skipped.append((last.place, f"The note {quoted(last.label)} was skipped."))
            else:
                break
            filled.pop()
        for place, text in reversed(skipped):
            self.form.assumptions.note(place, text)
        return [body[at] for at in filled]

    def attach(
        self, table: FormTable, row: Map, pointers: dict[str | None, Text], is_struck: bool, counts: bool
    ) -> None:
        """A row that does not count keeps its number and name, so that the rows within it are left out with it."""
        holder: Tree = self.form
        for parent in table.parents:
            pointer = pointers.get(parent.pointer, Text("", row.place))
            outer = self.lists.get((id(holder), parent.key), FormRows(row.place))
            try:
                holder = outer.find(pointer, parent.field, is_struck)
            except Unreadable as fault:
                self.form.problems.append(fault.at(pointer.place))
                return
        assert isinstance(holder, Map)
        rows = self.lists.setdefault((id(holder), table.key), FormRows(row.place))
        if counts and not rows.counted:
            self.put(holder, [Text(name, row.place) for name in table.slot.path], rows.counted)
        rows.add(row, table.field, is_struck, counts)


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
