"""Turns the sheets of a filled-in form into the tree that the same record has in YAML."""

import re

from .._model import Field, Place, Problem, Unreadable, suggest
from .form_layout import TABLE_TYPES, FormTable, form_tables, slots
from .form_rows import FormRows, is_prefilled
from .form_sheets import (
    TOP_ROWS,
    KeyedValue,
    front_values,
    header_likeness,
    is_row_of_units,
    resolve_key,
    table_mark,
    without_unit,
)
from .keys import spelled, with_unit
from .layout.rows import sheet_row
from .remarks import FileQuestion
from .tree import Map, Numeric, Seq, SheetTree, Text, Tree, quoted
from .workbook import BodyRow, Worksheet

_FILE_NAME = re.compile(r".*\.\w{2,5}", re.DOTALL)


class TreeAssembly:
    """Fills one tree from the front sheet and the sheets of the tables."""

    def __init__(self, form: SheetTree, fields: Field, other: FileQuestion | None) -> None:
        self.form = form
        self.fields = fields
        self.other = other
        self.tables = {table.key: table for table in form_tables(fields)}
        self.lists: dict[tuple[int, str], FormRows] = {}  # By the identity of the row that holds it, and the table.

    def build(self, front: Worksheet, sheets: list[Worksheet]) -> None:
        note = self.form.assumptions.note
        self.form.problems += front.problems
        for keyed in front_values(front, self.form.assumptions, self.other):
            self.enter(self.form, self.fields, keyed)
        found: dict[str, Worksheet] = {}
        for sheet in sheets:
            mark = table_mark(sheet)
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

    def enter(self, row: Map, group: Field, keyed: KeyedValue) -> None:
        """Puts a value where its dotted key says. An unknown key stays in the tree, to be reported as in YAML."""
        key, value, unit = keyed
        if unit and not value:
            self.add_problem(unit.place, f"{quoted(unit)} stands in the column of units.", "Move it under 'Value'.")
            return
        if not key:
            self.add_problem(value.place, f"{quoted(value)} has no key.", "Move it to the row of its field.")
            return
        path, field, unit_in_key = resolve_key(key, group)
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
        top = max(range(min(len(grid), TOP_ROWS)), key=lambda number: header_likeness(grid[number], known))
        keys = grid[top]
        if header_likeness(keys, known) == (0, 0):
            cure = f"Head its columns with the keys: {', '.join(known)}."
            self.add_problem(sheet.place, f"The sheet of '{table.key}' has no row of keys.", cure)
            return
        if above := [cell for row in grid[:top] for cell in row if isinstance(cell, Numeric)]:
            cure = "Move its row below, or clear it."
            self.add_problem(above[0].place, "This number stands above the row of keys.", cure)
        first = next((number for number in range(top + 1, len(grid)) if any(sheet.grid[number])), len(grid))
        units: list[Text] | list[None] = [None] * len(keys)
        if first < len(grid) and is_row_of_units(grid[first], keys, table.field):
            units = grid[first]
            first += 1
        # The columns that say which row of an outer table each row belongs to.
        pointers = {at: pointer for at, key in enumerate(keys) if (pointer := spelled(key, pointer_keys))}
        columns = [at for at, key in enumerate(keys) if key and at not in pointers]
        name_at = next((at for at in columns if spelled(without_unit(keys[at]), [table.field.key])), None)
        body = sheet.body(
            first=first, columns=columns, key_column=name_at, other=self.other, remarks=self.form.assumptions
        )
        for body_row in self.without_notes(body, table.field):
            earlier_problems = len(self.form.problems)
            row = Map(body_row.cells[0].place)
            for at, cell in enumerate(body_row.cells):
                if cell and at in columns:
                    self.enter(row, table.field, KeyedValue(keys[at], cell, units[at]))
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
