"""The appearance of an .xls workbook. python-calamine does not give formats, and without them 36 % would be 0.36."""

import io
from pathlib import Path
from typing import Any

import xlrd

from .appearance import Appearance
from .compound_file import check_chains


def excel_97_appearances(path: Path) -> dict[str, Appearance]:
    """By the name of each worksheet."""
    data = path.read_bytes()
    check_chains(data)
    book = xlrd.open_workbook(file_contents=data, formatting_info=True, ragged_rows=True, logfile=io.StringIO())
    return {sheet.name: _sheet(book, sheet) for sheet in book.sheets()}


def _sheet(book: Any, sheet: Any) -> Appearance:
    appearance = Appearance()
    appearance.hidden_rows = {row for row, info in sheet.rowinfo_map.items() if info.hidden}
    appearance.hidden_columns = {column for column, info in sheet.colinfo_map.items() if info.hidden or not info.width}
    appearance.merged = [((top, left), (bottom - 1, right - 1)) for top, bottom, left, right in sheet.merged_cells]
    for row in range(sheet.nrows):
        for column, cell in enumerate(sheet.row(row)):
            if cell.ctype in (xlrd.XL_CELL_EMPTY, xlrd.XL_CELL_BLANK):
                continue
            appearance.note_filled(row, column)
            style = book.xf_list[cell.xf_index]
            appearance.formats[row, column] = book.format_map[style.format_key].format_str or ""
            if book.font_list[style.font_index].struck_out:
                appearance.struck.add((row, column))
            if cell.ctype == xlrd.XL_CELL_ERROR:
                appearance.texts[row, column] = xlrd.error_text_from_code.get(cell.value, "#N/A")
    return appearance
