"""The sheet of one list or log in a form."""

from math import ceil
from typing import NamedTuple

from xlsxwriter.utility import quote_sheetname, xl_range_abs

from .._intake import TABLE_MARK, FormTable, Slot
from .._model import sentence
from .cells import MISSING_EDGE
from .form_book import FIRST_ROW, FRONT_SHEET, FormBook, row_height
from .guidance import clauses, unit_of
from .plain import Plain
from .workbook_rows import cell_of, is_missing, rows_of, slots_of

_INSTRUCTIONS_ROW, _MARK_ROW, _LABELS_ROW, _NOTES_ROW, _KEYS_ROW, _UNITS_ROW = range(1, FIRST_ROW)
_UNSEEN_ROW_HEIGHT = 3  # Of the mark and the keys, which are for vaporgate and are not shown.
_LEAST_ROWS = 20
_LAST_ROW = 1_048_575
_OFFERED_PARENTS = 200


class _ColumnHead(NamedTuple):
    label: str
    note: str
    key: str


class TableSheet:
    """Its first columns say which row of each outer table a row belongs to. Then comes a column for each field."""

    def __init__(self, book: FormBook, table: FormTable, record: Plain) -> None:
        self._book = book
        self._cells = book.cells
        self._table = table
        self._rows = list(rows_of(table, record))
        self._height = max(len(self._rows) + 3, _LEAST_ROWS)  # With the blank rows.
        self._slots = list(filter(self._needs_column, slots_of(table.field, [row.values for row in self._rows])))
        self._width = max(len(table.parents) + len(self._slots), 5)
        title = " ".join(filter(None, (sentence(table.field.label), clauses(table.field))))
        self._sheet = book.add_sheet(book.sheet_names[table.key], title=title, width=min(self._width, 8))

    def write(self) -> None:
        sheet, parents = self._sheet, self._table.parents
        sheet.set_column(0, self._width - 1, 20)
        self._write_instructions()
        self._cells.text(sheet, (_MARK_ROW, 0), f"{TABLE_MARK} {self._table.key}", style="key")
        sheet.set_row(_MARK_ROW, _UNSEEN_ROW_HEIGHT)
        heads = [self._write_pointers(column, parent) for column, parent in enumerate(parents)]
        heads += [self._write_values(column, slot) for column, slot in enumerate(self._slots, len(parents))]
        self._write_heads(heads)
        if any(is_missing(row.values, slot) for row in self._rows for slot in self._slots):
            sheet.set_tab_color(MISSING_EDGE)
        sheet.repeat_rows(_LABELS_ROW, _UNITS_ROW)
        if len(heads) > 10:
            sheet.fit_to_pages(ceil(len(heads) / 9), 0)
            sheet.repeat_columns(0, len(parents))
        sheet.freeze_panes(FIRST_ROW, 1)

    def _needs_column(self, slot: Slot) -> bool:
        """A group has one of its own only for a word that stands for it, such as `not used`."""
        if slot.field.type != "group" or slot.field.words:
            return True
        return any(cell_of(row.values, slot).text for row in self._rows)

    def _write_instructions(self) -> None:
        field, parent = self._table.field, self._table.parent
        home = self._book.sheet_names[parent.key] if parent else FRONT_SHEET
        instead = (
            "To name a file instead" if field.type == "log" else "To state that there were none, or to name a file"
        )
        text = f"{field.help} One row for each {field.item_label}. {instead}, use the sheet '{home}'.".strip()
        height = row_height([(text, 110)], line_height=13)
        self._book.banner(self._sheet, text, row=_INSTRUCTIONS_ROW, width=5, style="instructions", height=height)

    def _write_heads(self, heads: list[_ColumnHead]) -> None:
        sheet = self._sheet
        for column, head in enumerate(heads):
            self._cells.text(sheet, (_LABELS_ROW, column), head.label, style="heading")
        for column, head in enumerate(heads):
            self._cells.text(sheet, (_NOTES_ROW, column), head.note, style="column note")
        for column, head in enumerate(heads):
            self._cells.text(sheet, (_KEYS_ROW, column), head.key, style="key")
        sheet.set_row(_LABELS_ROW, row_height([(head.label, 19) for head in heads], line_height=13))
        sheet.set_row(_NOTES_ROW, row_height([(head.note, 25) for head in heads], line_height=10.5))
        sheet.set_row(_KEYS_ROW, _UNSEEN_ROW_HEIGHT)

    def _write_pointers(self, column: int, parent: FormTable) -> _ColumnHead:
        self._cells.text(self._sheet, (_UNITS_ROW, column), "", style="column note")
        for number in range(self._height):
            pointer = self._rows[number].pointers[column] if number < len(self._rows) else ""
            self._cells.text(self._sheet, (FIRST_ROW + number, column), pointer, style="input", num_format="@")
        home = self._book.sheet_names[parent.key]
        how = f"Which row of the sheet '{home}' this belongs to: 'row 1' for the first"
        if next(iter(parent.field.fields)) == parent.field.key:  # Its names stand in its first column of values.
            how += f", or its {parent.field.key}"
            at = len(parent.parents)
            names = xl_range_abs(FIRST_ROW, at, FIRST_ROW + _OFFERED_PARENTS - 1, at)
            rule = {"validate": "list", "source": f"={quote_sheetname(home)}!{names}", "show_error": False}
            self._sheet.data_validation(FIRST_ROW, column, _LAST_ROW, column, rule)
        return _ColumnHead(label=sentence(parent.field.item_label), note=f"{how}.", key=parent.pointer)

    def _write_values(self, column: int, slot: Slot) -> _ColumnHead:
        field, sheet = slot.field, self._sheet
        holders = [row.values for row in self._rows]
        holders += [{}] * (self._height - len(holders))
        cells = [cell_of(holder, slot) for holder in holders]
        units = {cell.unit for cell in cells if cell.unit} or {unit_of(field)}
        shared_unit = units.pop() if len(units) == 1 else ""  # Otherwise each value keeps its own.
        self._cells.text(sheet, (_UNITS_ROW, column), shared_unit, style="unit" if unit_of(field) else "column note")
        if unit_of(field):
            self._cells.offer_units(sheet, field, row=_UNITS_ROW, column=column)
        for row, (holder, cell) in enumerate(zip(holders, cells, strict=True), FIRST_ROW):
            text = f"{cell.text} {cell.unit}" if cell.unit and not shared_unit else cell.text
            self._book.write_value(sheet, (row, column), text, slot=slot, holder=holder)
        self._cells.offer_values(sheet, field, rows=(FIRST_ROW, _LAST_ROW), column=column)
        outer = self._table.field.fields[slot.path[0]]
        label = field.label if outer is field else f"{outer.label}: {field.label}"
        guidance = self._book.guidance(field, f"{self._table.key}.{slot.key}")
        notes = (self._book.need_of(field), clauses(field), guidance)
        return _ColumnHead(label=sentence(label), note=". ".join(filter(None, notes)), key=slot.key)
