"""Writes the cells of a form: their look, their drop-down lists, and values that read back as they were written."""

import re
from datetime import datetime
from typing import Any

from xlsxwriter.utility import quote_sheetname, xl_range_abs

from .._intake import LISTS_MARK, number_and_unit, units_for
from .._model import Field
from .guidance import choices_in_words, in_words, unit_of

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
_MOMENTS = {10: "yyyy-mm-dd", 16: "yyyy-mm-dd hh:mm", 19: "yyyy-mm-dd hh:mm:ss"}
_ISO = re.compile(r"(19[1-9]|2[01][0-9])[0-9]-[0-9]{2}-[0-9]{2}( ([01][0-9]|2[0-3])(:[0-9]{2}){1,2})?")
_TYPED = ("quantity", "count", "date", "time")
LISTS_SHEET = "Lists"


def value_and_unit(value: Any, field: Field) -> tuple[str, str]:
    """The text of a value's cell, and its unit if that can stand in a cell of its own."""
    if isinstance(value, bool):
        return "yes" if value else "no", ""
    if isinstance(value, list):
        listed = ", ".join(choices_in_words(field, value)) if field.type == "choices" else "; ".join(value)
        return listed or "none", ""
    if value in field.choices:
        return in_words(value, field), ""
    if unit_of(field) and value not in field.words and (parts := number_and_unit(value))[1]:
        return parts
    return value, ""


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

    def text(self, sheet: Any, row: int, column: int, text: str, style: str, **more: Any) -> None:
        if not text:
            sheet.write_blank(row, column, None, self.style(style, **more))
        elif text.startswith("<r>") and text.endswith("</r>"):  # XlsxWriter would pass this on as markup.
            sheet.write_rich_string(row, column, text[:1], text[1:2], text[2:], self.style(style, **more))
        else:
            sheet.write_string(row, column, text, self.style(style, **more))

    def value(self, sheet: Any, row: int, column: int, text: str, field: Field, *, look: str, as_typed: bool) -> None:
        """Text format stops a spreadsheet from turning 010 into 10. Times get none, so a lone date stays one."""
        if not text:
            shown = "General" if field.type in _TYPED and not as_typed else "@"
            sheet.write_blank(row, column, None, self.style(look, num_format=shown))
        elif field.type in ("quantity", "count") and _EXACT_NUMBER.fullmatch(text) and not as_typed:
            decimals = len(text.partition(".")[2])
            shown = f"0.{'0' * decimals}####" if decimals and text.endswith("0") else "General"
            sheet.write_number(row, column, float(text), self.style(look, num_format=shown))
        elif field.type in ("date", "time") and _ISO.fullmatch(text):
            style = self.style(look, num_format=_MOMENTS[len(text)])
            sheet.write_datetime(row, column, datetime.fromisoformat(text), style)
        else:
            self.text(sheet, row, column, text, look, num_format="@")

    def offer_values(self, sheet: Any, rows: tuple[int, int], column: int, field: Field) -> None:
        options = ["yes", "no"] if field.type == "yes_no" else choices_in_words(field)
        if field.type in ("list", "choices"):
            options.append("none")
        options += field.words
        self._offer(sheet, rows, column, list(dict.fromkeys(options)), only=field.type in ("yes_no", "choice"))

    def offer_units(self, sheet: Any, row: int, column: int, field: Field) -> None:
        symbols = [unit.symbol for unit in units_for(field)]
        self._offer(sheet, (row, row), column, list(dict.fromkeys(symbols)), only=False)

    def _offer(self, sheet: Any, rows: tuple[int, int], column: int, options: list[str], only: bool) -> None:
        source: list[str] | str = options
        if len(",".join(options)) > 250 or any(re.search('[,"]|^=', option) for option in options):
            self._long_lists.append(options)  # A list kept in the rule itself has 255 characters and no commas.
            at = len(self._long_lists) - 1
            source = f"={quote_sheetname(LISTS_SHEET)}!{xl_range_abs(1, at, len(options), at)}"
        if options:
            rule = {"validate": "list", "source": source, "show_error": only}
            sheet.data_validation(rows[0], column, rows[1], column, rule)

    def write_long_lists(self) -> None:
        if self._long_lists:
            sheet = self._book.add_worksheet(LISTS_SHEET)
            sheet.hide()
            sheet.write_string(0, 0, LISTS_MARK)
            for column, options in enumerate(self._long_lists):
                for row, option in enumerate(options, 1):
                    sheet.write_string(row, column, option)
