"""A worksheet that is filled row by row, and in which text never becomes a formula."""

from typing import Any, NamedTuple

from xlsxwriter.utility import xl_col_to_name

from ...engine._model import Place, refusal
from .._legible import legible, without_broken_characters

_MOST_ROWS = 1_048_576
_LONGEST_TEXT = 32_000  # A cell of Excel's holds a little more.
_LINE_HEIGHT = 15  # In points, as is the next.
_TALLEST_ROW = 409


class Formula(NamedTuple):
    text: str
    cached: float | str  # What a viewer that does not calculate shows.


SheetValue = str | float | Formula | None


def column_letters(index: int) -> str:
    return str(xl_col_to_name(index))


def write_text(sheet: Any, row: int, column: int, text: str, *, style: object = None) -> None:
    """Never as a formula, a number, a link or markup."""
    plain = text[:_LONGEST_TEXT]
    if not plain.isprintable():
        plain = without_broken_characters(plain)
    if plain.endswith("</r>"):  # XlsxWriter would write <r>…</r> as raw XML.
        plain += " "
    sheet.write_string(row, column, plain, style)


class Styles:
    def __init__(self, book: Any) -> None:
        top = {"valign": "top", "align": "left"}
        self.heading = book.add_format({"bold": True, "bottom": 1, "bg_color": "#EFEFEF", "text_wrap": True, **top})
        self.text = book.add_format({"text_wrap": True, **top})
        self.number = book.add_format(top)
        self.provisional = book.add_format({"num_format": 'General" (provisional)"', "italic": True, **top})
        self.alarm = book.add_format({"bold": True, "font_color": "#9B1C1C", "bg_color": "#F3D0CC"})


class SheetWriter:
    def __init__(self, book: Any, styles: Styles, name: str, columns: dict[str, int]) -> None:
        """`columns` gives each heading with its width."""
        self.name = name
        self.rows = 1  # Written so far, with the headings.
        self._styles = styles
        self._sheet = sheet = book.add_worksheet(name)
        self._headings = list(columns)
        self._widths = list(columns.values())
        for index, (heading, width) in enumerate(columns.items()):
            sheet.set_column(index, index, width)
            write_text(sheet, 0, index, legible(heading), style=styles.heading)
        sheet.freeze_panes(1, 0)
        sheet.set_landscape()
        sheet.fit_to_pages(1, 0)
        sheet.repeat_rows(0)

    def add(self, *cells: SheetValue, provisional: bool = False) -> int:
        """Returns the row's number, as a formula writes it."""
        if self.rows == _MOST_ROWS:
            raise refusal(Place("--format"), "This review has more rows than a sheet holds.", "Use --format json.")
        number = self._styles.provisional if provisional else self._styles.number
        further_lines = 0
        for column, cell in enumerate(cells):
            if isinstance(cell, Formula):
                style = self._styles.text if isinstance(cell.cached, str) else number
                self._sheet.write_formula(self.rows, column, f"={cell.text}", style, cell.cached)
            elif isinstance(cell, float | int):
                self._sheet.write_number(self.rows, column, cell, number)
            elif cell:
                write_text(self._sheet, self.rows, column, legible(cell), style=self._styles.text)
                further_lines = max(further_lines, len(cell) // self._widths[column])
        if further_lines:  # Not every program fits a row to its text.
            self._sheet.set_row(self.rows, min(_LINE_HEIGHT * (further_lines + 1.3), _TALLEST_ROW))
        self.rows += 1
        return self.rows

    def add_filter(self) -> None:
        self._sheet.autofilter(0, 0, self.rows - 1, len(self._headings) - 1)

    def highlight(self, heading: str, word: str) -> None:
        column = self._headings.index(heading)
        rule = {"type": "cell", "criteria": "==", "value": f'"{word}"', "format": self._styles.alarm}
        self._sheet.conditional_format(1, column, self.rows, column, rule)
