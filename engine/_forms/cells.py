"""Writes the cells of a form: their look, their drop-down lists, and values that read back as they were written."""

import re
from datetime import datetime
from typing import Any

from xlsxwriter.utility import quote_sheetname, xl_range_abs

from .._intake import LISTS_MARK, units_for
from .._model import Field
from .guidance import choices_in_words

_NAVY, _GREY, _RULE = "#1F3A5F", "#6B7280", "#C9CED6"
MISSING_EDGE = "#C2410C"
_BOXED = {"border": 1, "border_color": _RULE}
_RULED = {"bottom": 1, "bottom_color": "#E5E7EB", "text_wrap": True}
_SMALL = {"font_size": 8, "font_color": _GREY}
_STYLES: dict[str, dict[str, Any]] = {
    "title": {"bold": True, "font_size": 15, "font_color": _NAVY, "text_wrap": True},
    "instructions": {"font_color": "#374151", "text_wrap": True, "valign": "top"},
    "heading": {"bold": True, "font_color": "white", "bg_color": _NAVY, "text_wrap": True, **_BOXED},
    "group": {"bold": True, "font_color": _NAVY, "bg_color": "#DCE5F1", "text_wrap": True},
    "group note": {**_SMALL, "bg_color": "#DCE5F1", "text_wrap": True},
    "label": _RULED,
    "note": {**_SMALL, **_RULED},
    "key": {"num_format": ";;;"},  # Not shown. A hidden row or column would be a doubt.
    "link": {"bg_color": "#DCE5F1", "align": "center", "font_size": 8, "font_color": "#1D4ED8", "underline": 1},
    "column note": {**_SMALL, **_BOXED, "bg_color": "#F3F5F8", "text_wrap": True, "valign": "top"},
    "unit": {**_BOXED, "bg_color": "#EEF6EE", "align": "left"},
    "input": {**_BOXED, "bg_color": "#FFF8DC", "align": "left"},
    "optional": {**_BOXED, "align": "left"},
    "missing": {"border": 2, "border_color": MISSING_EDGE, "bg_color": "#FFD9A8", "align": "left"},
}
_EXACT_NUMBER = re.compile(r"(-(?!0\.?0*$))?(0|[1-9][0-9]{0,7})(\.[0-9]{1,7})?")  # Well within a cell's 15 digits.
_DATE_FORMATS = {10: "yyyy-mm-dd", 16: "yyyy-mm-dd hh:mm", 19: "yyyy-mm-dd hh:mm:ss"}  # By the length of the text.
_ISO = re.compile(r"(19[1-9]|2[01][0-9])[0-9]-[0-9]{2}-[0-9]{2}( ([01][0-9]|2[0-3])(:[0-9]{2}){1,2})?")
_NUMERIC_TYPES = ("quantity", "count", "date", "time")
LISTS_SHEET = "Lists"


class CellWriter:
    """Writes to the sheets of one workbook. Text is always written as text, never as a formula or a link."""

    def __init__(self, book: Any) -> None:
        self._book = book
        self._formats: dict[tuple[Any, ...], Any] = {}
        self._long_lists: list[list[str]] = []

    def style(self, name: str, **more: Any) -> Any:
        key = (name, *more.items())
        if key not in self._formats:
            self._formats[key] = self._book.add_format({"font_size": 10, "valign": "vcenter"} | _STYLES[name] | more)
        return self._formats[key]

    def text(self, sheet: Any, at: tuple[int, int], text: str, *, style: str, **more: Any) -> None:
        """`at` is the row and the column. `more` changes the style."""
        look = self.style(style, **more)
        if not text:
            sheet.write_blank(*at, None, look)
        elif text.startswith("<r>") and text.endswith("</r>"):  # XlsxWriter would pass this on as markup.
            sheet.write_rich_string(*at, text[:1], text[1:2], text[2:], look)
        else:
            sheet.write_string(*at, text, look)

    def value(self, sheet: Any, at: tuple[int, int], text: str, *, field: Field, style: str, as_typed: bool) -> None:
        """A number or a time is stored as one if it will read back the same, and otherwise as text.

        A blank cell for text gets the text format, which stops a spreadsheet from turning 010 into 10. One for a time
        gets no format, so that a date typed alone stays a date.
        """
        if not text:
            shown = "General" if field.type in _NUMERIC_TYPES and not as_typed else "@"
            sheet.write_blank(*at, None, self.style(style, num_format=shown))
        elif field.type in ("quantity", "count") and _EXACT_NUMBER.fullmatch(text) and not as_typed:
            decimals = len(text.partition(".")[2])
            shown = f"0.{'0' * decimals}####" if decimals and text.endswith("0") else "General"
            sheet.write_number(*at, float(text), self.style(style, num_format=shown))
        elif field.type in ("date", "time") and _ISO.fullmatch(text):
            look = self.style(style, num_format=_DATE_FORMATS[len(text)])
            sheet.write_datetime(*at, datetime.fromisoformat(text), look)
        else:
            self.text(sheet, at, text, style=style, num_format="@")

    def offer_values(self, sheet: Any, field: Field, *, rows: tuple[int, int], column: int) -> None:
        options = ["yes", "no"] if field.type == "yes_no" else choices_in_words(field)
        if field.type in ("list", "choices"):
            options.append("none")
        options += field.words
        self._offer(sheet, options, rows=rows, column=column, allows_others=field.type not in ("yes_no", "choice"))

    def offer_units(self, sheet: Any, field: Field, *, row: int, column: int) -> None:
        symbols = [unit.symbol for unit in units_for(field)]
        self._offer(sheet, symbols, rows=(row, row), column=column, allows_others=True)

    def _offer(
        self, sheet: Any, options: list[str], *, rows: tuple[int, int], column: int, allows_others: bool
    ) -> None:
        """Gives the cells from the first of `rows` to the last a drop-down list."""
        options = list(dict.fromkeys(options))
        if not options:
            return
        source: list[str] | str = options
        # A list kept in the rule itself has at most 255 characters, and no commas. Others go on a hidden sheet.
        if len(",".join(options)) > 250 or any(re.search('[,"]|^=', option) for option in options):
            at = len(self._long_lists)
            self._long_lists.append(options)
            source = f"={quote_sheetname(LISTS_SHEET)}!{xl_range_abs(1, at, len(options), at)}"
        first, last = rows
        rule = {"validate": "list", "source": source, "show_error": not allows_others}
        sheet.data_validation(first, column, last, column, rule)

    def write_long_lists(self) -> None:
        if self._long_lists:
            sheet = self._book.add_worksheet(LISTS_SHEET)
            sheet.hide()
            sheet.write_string(0, 0, LISTS_MARK)
            for column, options in enumerate(self._long_lists):
                for row, option in enumerate(options, 1):
                    sheet.write_string(row, column, option)
