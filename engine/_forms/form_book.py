"""What the sheets of a form share: their names, their page setup, and what they say of each field."""

import re
import textwrap
from collections import Counter
from typing import Any

from .._intake import TABLE_TYPES, Slot, form_tables
from .._model import Field, sentence
from .asking import FieldNeeds
from .cells import LISTS_SHEET, CellWriter
from .guidance import hint
from .plain import Plain
from .workbook_rows import is_missing

FRONT_SHEET = "Record"
FIRST_ROW = 7  # Of a table's data, from 0. Above it are the title, instructions, mark, labels, notes, keys and units.
_LONGEST_NAME = 31  # Of a sheet, in Excel.


class FormBook:
    def __init__(self, workbook: Any, fields: Field, needs: FieldNeeds | None) -> None:
        self._workbook = workbook
        self._needs = needs
        self.fields = fields
        self.cells = CellWriter(workbook)
        self.sheet_names = _sheet_names(fields)  # By the key of each table.

    def add_sheet(self, name: str, *, title: str, width: int) -> Any:
        sheet = self._workbook.add_worksheet(name)
        sheet.hide_gridlines(2)
        sheet.set_landscape()
        sheet.fit_to_pages(1, 0)
        sheet.set_margins(0.4, 0.4, 0.5, 0.6)
        sheet.set_footer("&L&8&A&R&8Page &P of &N")
        sheet.ignore_errors({"number_stored_as_text": "A1:XFD1048576"})
        self.banner(sheet, title, row=0, width=width, style="title", height=28)
        return sheet

    def banner(self, sheet: Any, text: str, *, row: int, width: int, style: str, height: float) -> None:
        """A text across the first `width` columns."""
        sheet.merge_range(row, 0, row, width - 1, "", self.cells.style(style))
        self.cells.text(sheet, (row, 0), text, style=style)
        sheet.set_row(row, height)

    def guidance(self, field: Field, key: str) -> str:
        """Its help, and how to write its value. `key` is its dotted key in the whole record."""
        sentences = [field.help]
        if how := hint(field):
            sentences.append(f"{sentence(how)}.")
        if field.type in TABLE_TYPES:
            write = "the name of a datalogger's file" if field.type == "log" else "'none', or a CSV file's name"
            sentences.append(f"Write {write}, or leave this blank and fill in the sheet '{self.sheet_names[key]}'.")
        return " ".join(" ".join(sentences).split())

    def need_of(self, field: Field) -> str:
        if self._needs is None or field.type == "group" or field.name == "procedure":
            return ""
        return self._needs.need_of(field)

    def write_value(self, sheet: Any, at: tuple[int, int], text: str, *, slot: Slot, holder: Plain) -> None:
        """`holder` is the record or the row that has the slot."""
        # The audit compares a reported figure at its digits, so 0.150 must not become 0.15.
        as_typed = slot.path[0] == "reported"
        self.cells.value(sheet, at, text, field=slot.field, style=self._style_of(slot, holder), as_typed=as_typed)

    def _style_of(self, slot: Slot, holder: Plain) -> str:
        if is_missing(holder, slot):
            return "missing"
        if self._needs is None:
            return "input"
        # A table's own cell is only for `none` or a file. Its rows have a sheet.
        return "input" if slot.field in self._needs.fields and slot.field.type not in TABLE_TYPES else "optional"


def row_height(texts: list[tuple[str, int]], *, line_height: float) -> float:
    """Of a row whose cells wrap each text at so many characters. Spreadsheets do not fit it on opening."""
    return 6 + line_height * max(len(textwrap.wrap(text, width)) or 1 for text, width in texts)


def _sheet_names(fields: Field) -> dict[str, str]:
    """A table's label, unless that is too long or not its alone. A name that is taken gets a number."""
    tables = list(form_tables(fields))
    labels = Counter(table.field.label for table in tables)
    taken = {"", FRONT_SHEET.lower(), LISTS_SHEET.lower(), "history"}  # Excel keeps the last for itself.
    names = {}
    for table in tables:
        label = table.field.label
        if labels[label] > 1 or len(label) > _LONGEST_NAME:
            label = " ".join(table.key.split(".")[-2:]).replace("_", " ")
        stem = sentence(re.sub(r"[][:*?/\\'\s]+", " ", label)[:_LONGEST_NAME].strip())
        name, number = stem, 1
        while name.lower() in taken:
            number += 1
            name = f"{stem[: _LONGEST_NAME - 4]} {number}"
        taken.add(name.lower())
        names[table.key] = name
    return names
