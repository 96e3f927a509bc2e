"""Lays a record, blank or filled, out as a workbook."""

import io
import re
import textwrap
from collections import Counter
from datetime import datetime
from math import ceil
from typing import Any

import xlsxwriter
from xlsxwriter.utility import quote_sheetname, xl_range_abs

from .._intake import KEY, TABLE_MARK, TABLE_TYPES, UNIT, VALUE, FormTable, Slot, form_tables
from .._model import Field, sentence
from .asking import Asking
from .cells import LISTS_SHEET, MISSING_EDGE, CellWriter
from .guidance import clauses, hint, unit_of
from .plain import Plain
from .workbook_rows import SheetRow, cell_of, is_missing, rows_of, slots_of

_FRONT = "Record"
_FRONT_COLUMNS = {"Field": 46, VALUE: 24, UNIT: 10, "Section": 11, "Guidance": 52, KEY: 0.5, "Needed": 22}
_INSTRUCTIONS = (
    "Fill in the cream cells; white ones only where they apply. Change the green cell if you measured in another unit. "
    "Leave a cell blank if the value is not known: the review lists what it still needs. Each table has its own sheet."
)
_MARKED = (
    "The orange cells are missing: fill them in, here and on each sheet with an orange tab, and send the workbook "
    "back. Change the green cell if you measured in another unit."
)
_FIRST_ROW = 7  # Of a table's data, below its title, mark, instructions, labels, guidance, keys and units.
_KEY_ROW_HEIGHT = 3
_BLANK_ROWS = 20
_LAST_ROW = 1_048_575


def as_workbook(record: Plain, fields: Field, title: str, asking: Asking | None = None, marked: bool = False) -> bytes:
    """Without `asking`, needed fields are not told from optional ones. `marked` says that some are `Missing`."""
    output = io.BytesIO()
    with xlsxwriter.Workbook(output, {"in_memory": True}) as book:
        book.set_properties({"title": title, "created": datetime(2000, 1, 1)})  # Fixed, so that the bytes are too.
        form = _Form(book, fields, asking)
        form.write_front(record, title, _MARKED if marked else _INSTRUCTIONS)
        for table in form_tables(fields):
            form.write_table(table, list(rows_of(table, record)))
        form.cells.write_long_lists()
    return output.getvalue()


def _keeps_zeros(slot: Slot) -> bool:
    """The audit compares a reported figure at its digits, so 0.150 must not become 0.15."""
    return slot.path[0] == "reported"


def _guidance(field: Field) -> str:
    how = hint(field)
    return " ".join(f"{field.help} {how and sentence(how) + '.'}".split())


def _height(texts: list[tuple[str, int]], points: float) -> float:
    """Of a row whose cells wrap these texts at so many characters. Spreadsheets do not fit it on opening."""
    return 6 + points * max(len(textwrap.wrap(text, width)) or 1 for text, width in texts)


class _Form:
    def __init__(self, book: Any, fields: Field, asking: Asking | None) -> None:
        self.book = book
        self.asking = asking
        self.fields = fields
        self.cells = CellWriter(book)
        self.sheet_names: dict[str, str] = {}
        taken = {_FRONT.lower(), LISTS_SHEET.lower(), "history"}
        labels = Counter(table.field.label for table in form_tables(fields))
        for table in form_tables(fields):
            label = table.field.label
            if labels[label] > 1 or len(label) > 31:
                label = " ".join(table.key.split(".")[-2:]).replace("_", " ")
            name = stem = sentence(re.sub(r"[][:*?/\\'\s]+", " ", label)[:31].strip())
            for number in range(2, len(taken) + 3):
                if name and name.lower() not in taken:
                    break
                name = f"{stem[:27]} {number}"
            taken.add(name.lower())
            self.sheet_names[table.key] = name

    def add_sheet(self, name: str, title: str, width: int) -> Any:
        sheet = self.book.add_worksheet(name)
        sheet.hide_gridlines(2)
        sheet.set_landscape()
        sheet.fit_to_pages(1, 0)
        sheet.set_margins(0.4, 0.4, 0.5, 0.6)
        sheet.set_footer("&L&8&A&R&8Page &P of &N")
        sheet.ignore_errors({"number_stored_as_text": "A1:XFD1048576"})
        self.banner(sheet, 0, width, title, "title", 28)
        return sheet

    def banner(self, sheet: Any, row: int, width: int, text: str, style: str, height: float) -> None:
        sheet.merge_range(row, 0, row, width - 1, "", self.cells.style(style))
        self.cells.text(sheet, row, 0, text, style)
        sheet.set_row(row, height)

    def table_guidance(self, field: Field, key: str) -> str:
        ways = "Write the name of a datalogger's file" if field.type == "log" else "Write 'none', or a CSV file's name"
        return (
            f"{_guidance(field)} {ways}, or leave this blank and fill in the sheet '{self.sheet_names[key]}'.".strip()
        )

    def write_front(self, record: Plain, title: str, instructions: str) -> None:
        sheet = self.add_sheet(_FRONT, title, len(_FRONT_COLUMNS))
        sheet.set_row(0, _height([(title, 105)], 21))
        self.banner(sheet, 1, len(_FRONT_COLUMNS), instructions, "instructions", 32)
        for column, (heading, width) in enumerate(_FRONT_COLUMNS.items()):
            sheet.set_column(column, column, width)
            self.cells.text(
                sheet,
                2,
                column,
                heading,
                "heading",
                **({"num_format": ";;;", "text_wrap": False} if heading == KEY else {}),
            )
        sheet.freeze_panes(3, 0)
        sheet.repeat_rows(2)
        for row, slot in enumerate(slots_of(self.fields, [record]), 3):
            self.write_field(sheet, row, slot, record)

    def need_of(self, field: Field) -> str:
        return self.asking.need_of(field) if self.asking and field.type != "group" and field.name != "procedure" else ""

    def look_of(self, row: Plain, slot: Slot) -> str:
        if is_missing(row, slot):
            return "missing"
        is_elsewhere = slot.field.type in TABLE_TYPES  # Its cell is for `none` or a file, and its rows have a sheet.
        return "optional" if self.asking and (is_elsewhere or slot.field not in self.asking.fields) else "input"

    def write_field(self, sheet: Any, row: int, slot: Slot, record: Plain) -> None:
        field, cells = slot.field, self.cells
        text, unit = cell_of(record, slot)
        is_heading = field.type == "group" or field.type in TABLE_TYPES
        label, note = ("group", "group note") if is_heading else ("label", "note")
        guidance = self.table_guidance(field, slot.key) if field.type in TABLE_TYPES else _guidance(field)
        cells.text(sheet, row, 0, sentence(field.label), label, indent=2 * (len(slot.path) - 1))
        if field.type == "group" and not (field.words or text):
            cells.text(sheet, row, 1, "", label)
        else:
            cells.value(sheet, row, 1, text, field, look=self.look_of(record, slot), as_typed=_keeps_zeros(slot))
            cells.offer_values(sheet, (row, row), 1, field)
        if unit_of(field):
            cells.text(sheet, row, 2, unit or unit_of(field), "unit")
            cells.offer_units(sheet, row, 2, field)
        elif field.type in TABLE_TYPES:
            target = f"internal:{quote_sheetname(self.sheet_names[slot.key])}!A{_FIRST_ROW + 1}"
            sheet.write_url(row, 2, target, cells.style("link"), "Go to sheet")
        else:
            cells.text(sheet, row, 2, "", label)
        need = "Missing" if is_missing(record, slot) else self.need_of(field)
        for column, words in ((3, clauses(field)), (4, guidance), (6, need)):
            cells.text(sheet, row, column, words, note)
        cells.text(sheet, row, 5, slot.key, note, num_format=";;;", text_wrap=False)
        notes = [(guidance, 68), (clauses(field), 13), (need, 28)]
        sheet.set_row(row, max(_height([(field.label, 46)], 13), _height(notes, 10.5)))

    def write_table(self, table: FormTable, rows: list[SheetRow]) -> None:
        field, cells, parents = table.field, self.cells, table.parents
        columns = [
            slot
            for slot in slots_of(field, [row for _, row in rows])
            if slot.field.type != "group" or slot.field.words or any(cell_of(row, slot)[0] for _, row in rows)
        ]
        width = max(len(parents) + len(columns), 5)
        title = " ".join(filter(None, (sentence(field.label), clauses(field))))
        sheet = self.add_sheet(self.sheet_names[table.key], title, min(width, 8))
        sheet.set_column(0, width - 1, 20)
        home = self.sheet_names[table.parent.key] if table.parent else _FRONT
        instead = (
            "To name a file instead" if field.type == "log" else "To state that there were none, or to name a file"
        )
        instructions = f"{field.help} One row for each {field.item_label}. {instead}, use the sheet '{home}'.".strip()
        self.banner(sheet, 1, 5, instructions, "instructions", _height([(instructions, 110)], 13))
        cells.text(sheet, 2, 0, f"{TABLE_MARK} {table.key}", "key")
        sheet.set_row(2, _KEY_ROW_HEIGHT)
        height = max(len(rows) + 3, _BLANK_ROWS)
        heads = [self.write_pointers(sheet, column, parent, rows, height) for column, parent in enumerate(parents)]
        for column, slot in enumerate(columns, len(parents)):
            heads.append(self.write_column(sheet, column, table, slot, rows, height))
        for row, (style, characters, points) in enumerate((("heading", 19, 13), ("column note", 25, 10.5)), 3):
            for column, texts in enumerate(heads):
                cells.text(sheet, row, column, texts[row - 3], style)
            sheet.set_row(row, _height([(texts[row - 3], characters) for texts in heads], points))
        for column, texts in enumerate(heads):
            cells.text(sheet, 5, column, texts[2], "key")
        sheet.set_row(5, _KEY_ROW_HEIGHT)
        if any(is_missing(row, slot) for _, row in rows for slot in columns):
            sheet.set_tab_color(MISSING_EDGE)
        sheet.repeat_rows(3, _FIRST_ROW - 1)
        if len(heads) > 10:
            sheet.fit_to_pages(ceil(len(heads) / 9), 0)
            sheet.repeat_columns(0, len(parents))
        sheet.freeze_panes(_FIRST_ROW, 1)

    def write_pointers(
        self, sheet: Any, column: int, parent: FormTable, rows: list[SheetRow], height: int
    ) -> list[str]:
        """Fills the column that names each row's parent, and gives its label, guidance and key."""
        self.cells.text(sheet, _FIRST_ROW - 1, column, "", "column note")
        for number in range(height):
            pointer = rows[number][0][column] if number < len(rows) else ""
            self.cells.text(sheet, _FIRST_ROW + number, column, pointer, "input", num_format="@")
        home = self.sheet_names[parent.key]
        how = f"Which row of the sheet '{home}' this belongs to: 'row 1' for the first"
        if next(iter(parent.field.fields)) == parent.field.key:
            how += f", or its {parent.field.key}"
            at = len(parent.parents)
            names = f"={quote_sheetname(home)}!{xl_range_abs(_FIRST_ROW, at, _FIRST_ROW + 199, at)}"
            rule = {"validate": "list", "source": names, "show_error": False}
            sheet.data_validation(_FIRST_ROW, column, _LAST_ROW, column, rule)
        return [sentence(parent.field.item_label), f"{how}.", parent.pointer]

    def write_column(
        self, sheet: Any, column: int, table: FormTable, slot: Slot, rows: list[SheetRow], height: int
    ) -> list[str]:
        """Fills a field's column, and gives its label, guidance and key."""
        field, cells = slot.field, self.cells
        values = [cell_of(row, slot) for _, row in rows]
        units = {unit for _, unit in values if unit} or {unit_of(field)}
        shared = units.pop() if len(units) == 1 else ""  # Otherwise each value keeps its own.
        cells.text(sheet, _FIRST_ROW - 1, column, shared, "unit" if unit_of(field) else "column note")
        if unit_of(field):
            cells.offer_units(sheet, _FIRST_ROW - 1, column, field)
        for number in range(height):
            text, unit = values[number] if number < len(rows) else ("", "")
            look = self.look_of(rows[number][1] if number < len(rows) else {}, slot)
            text = text if shared or not unit else f"{text} {unit}"
            cells.value(sheet, _FIRST_ROW + number, column, text, field, look=look, as_typed=_keeps_zeros(slot))
        cells.offer_values(sheet, (_FIRST_ROW, _LAST_ROW), column, field)
        outer = table.field.fields[slot.path[0]]
        label = field.label if outer is field else f"{outer.label}: {field.label}"
        key = f"{table.key}.{slot.key}"
        guidance = self.table_guidance(field, key) if field.type in TABLE_TYPES else _guidance(field)
        notes = (self.need_of(field), clauses(field), guidance)
        return [sentence(label), ". ".join(filter(None, notes)), slot.key]
