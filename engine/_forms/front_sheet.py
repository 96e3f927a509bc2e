"""A form's first sheet, which has a row for each field that is not in a list."""

from typing import Any

from xlsxwriter.utility import quote_sheetname

from .._intake import KEY, TABLE_TYPES, UNIT, VALUE, Slot
from .._model import sentence
from .form_book import FIRST_ROW, FRONT_SHEET, FormBook, row_height
from .guidance import clauses, unit_of
from .plain import Plain
from .workbook_rows import cell_of, is_missing, slots_of

_WIDTHS = {"Field": 46, VALUE: 24, UNIT: 10, "Section": 11, "Guidance": 52, KEY: 0.5, "Needed": 22}  # By heading.
_LABEL, _VALUE, _UNIT, _SECTION, _GUIDANCE, _KEY, _NEED = range(len(_WIDTHS))
_HEADINGS_ROW = 2
_UNSEEN = {"num_format": ";;;", "text_wrap": False}  # The keys are for vaporgate, and are not shown.
_INSTRUCTIONS = (
    "Fill in the cream cells; white ones only where they apply. Change the green cell if you measured in another unit. "
    "Leave a cell blank if the value is not known: the review lists what it still needs. Each table has its own sheet."
)
_INSTRUCTIONS_IF_MARKED = (
    "The orange cells are missing: fill them in, here and on each sheet with an orange tab, and send the workbook "
    "back. Change the green cell if you measured in another unit."
)


def write_front_sheet(book: FormBook, record: Plain, *, title: str, marked: bool) -> None:
    sheet = book.add_sheet(FRONT_SHEET, title=title, width=len(_WIDTHS))
    sheet.set_row(0, row_height([(title, 105)], line_height=21))
    instructions = _INSTRUCTIONS_IF_MARKED if marked else _INSTRUCTIONS
    book.banner(sheet, instructions, row=1, width=len(_WIDTHS), style="instructions", height=32)
    for column, (heading, width) in enumerate(_WIDTHS.items()):
        sheet.set_column(column, column, width)
        look = _UNSEEN if heading == KEY else {}
        book.cells.text(sheet, (_HEADINGS_ROW, column), heading, style="heading", **look)
    sheet.freeze_panes(_HEADINGS_ROW + 1, 0)
    sheet.repeat_rows(_HEADINGS_ROW)
    for row, slot in enumerate(slots_of(book.fields, [record]), _HEADINGS_ROW + 1):
        _write_field(book, sheet, row=row, slot=slot, record=record)


def _write_field(book: FormBook, sheet: Any, *, row: int, slot: Slot, record: Plain) -> None:
    field, cells = slot.field, book.cells
    text, unit = cell_of(record, slot)
    is_heading = field.type == "group" or field.type in TABLE_TYPES
    label_style = "group" if is_heading else "label"
    note_style = "group note" if is_heading else "note"
    cells.text(sheet, (row, _LABEL), sentence(field.label), style=label_style, indent=2 * (len(slot.path) - 1))
    if field.type == "group" and not (field.words or text):
        cells.text(sheet, (row, _VALUE), "", style=label_style)
    else:
        book.write_value(sheet, (row, _VALUE), text, slot=slot, holder=record)
        cells.offer_values(sheet, field, rows=(row, row), column=_VALUE)
    if unit_of(field):
        cells.text(sheet, (row, _UNIT), unit or unit_of(field), style="unit")
        cells.offer_units(sheet, field, row=row, column=_UNIT)
    elif field.type in TABLE_TYPES:
        target = f"internal:{quote_sheetname(book.sheet_names[slot.key])}!A{FIRST_ROW + 1}"
        sheet.write_url(row, _UNIT, target, cells.style("link"), "Go to sheet")
    else:
        cells.text(sheet, (row, _UNIT), "", style=label_style)
    guidance = book.guidance(field, slot.key)
    need = "Missing" if is_missing(record, slot) else book.need_of(field)
    cells.text(sheet, (row, _SECTION), clauses(field), style=note_style)
    cells.text(sheet, (row, _GUIDANCE), guidance, style=note_style)
    cells.text(sheet, (row, _NEED), need, style=note_style)
    cells.text(sheet, (row, _KEY), slot.key, style=note_style, **_UNSEEN)
    label_height = row_height([(field.label, 46)], line_height=13)
    notes_height = row_height([(guidance, 68), (clauses(field), 13), (need, 28)], line_height=10.5)
    sheet.set_row(row, max(label_height, notes_height))
