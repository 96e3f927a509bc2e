"""The appearance of an OpenDocument workbook (.ods)."""

import re
from collections.abc import Iterator
from itertools import product
from pathlib import Path
from xml.etree.ElementTree import Element, fromstring, iterparse
from zipfile import ZipFile

from ..._model import Place, units_spelled
from .. import limits
from .appearance import LAST_COLUMN, Appearance, check_span, too_large, too_many_cells

_OFFICE, _TABLE, _STYLE, _TEXT = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}" for name in ("office", "table", "style", "text")
)
_TRUTHS = {"of:=TRUE()": "yes", "of:=FALSE()": "no"}
_ERROR = re.compile(r"#[A-Z/0]+[!?]?|Err:\d+")


class OpenDocument:
    def __init__(self, archive: ZipFile) -> None:
        self._archive = archive
        self._path = Path(str(archive.filename))
        self._sheets: dict[str, Appearance] = {}
        self._column_styles: list[str] = []  # Of the sheet that is being read.
        self._parents: dict[str, str] = {}  # Of each style.
        self._strikes: dict[str, bool] = {}  # For the styles that say whether they strike through.
        self._characters = self._cells = 0

    def appearances(self) -> dict[str, Appearance]:
        """By the name of each worksheet."""
        if "styles.xml" in self._archive.namelist():
            for style in fromstring(self._archive.read("styles.xml")).iter(f"{_STYLE}style"):
                self._add_style(style)
        appearance = Appearance()
        next_row = 0
        with self._archive.open("content.xml") as stream:
            for event, element in iterparse(stream, ("start", "end")):
                if event == "start":
                    if element.tag == f"{_TABLE}table":
                        appearance = self._sheets[element.get(f"{_TABLE}name", "")] = Appearance()
                        next_row = 0
                        self._column_styles = []
                elif element.tag == f"{_STYLE}style":
                    self._add_style(element)
                elif element.tag == f"{_TABLE}table-column":
                    self._add_columns(appearance, element)
                elif element.tag == f"{_TABLE}table-row":
                    rows = range(next_row, next_row + _count(element, "rows-repeated"))
                    self._add_rows(appearance, rows, element)
                    next_row = rows.stop
                    element.clear()
        return self._sheets

    def _add_columns(self, appearance: Appearance, element: Element) -> None:
        first = len(self._column_styles)
        count = min(_count(element, "columns-repeated"), LAST_COLUMN - first)
        if _is_hidden(element):
            appearance.hidden_columns.update(range(first, first + count))
        self._column_styles += [element.get(f"{_TABLE}default-cell-style-name", "")] * count

    def _add_rows(self, appearance: Appearance, rows: range, element: Element) -> None:
        """One element stands for all of these rows, which are alike."""
        for columns, cell in _filled_cells(element):
            appearance.note_filled(rows[-1], columns[-1])
            check_span(self._path, self._sheets)
            of_column = self._column_styles[columns[0]] if columns[0] < len(self._column_styles) else ""
            inherited = element.get(f"{_TABLE}default-cell-style-name") or of_column
            self._add_cell(appearance, cell, rows=rows, columns=columns, inherited_style=inherited)
            if _is_hidden(element):
                appearance.hidden_rows.update(rows)

    def _add_style(self, style: Element) -> None:
        name = style.get(f"{_STYLE}name", "")
        self._parents[name] = style.get(f"{_STYLE}parent-style-name", "")
        for text in style.iterfind(f"{_STYLE}text-properties"):
            if line := text.get(f"{_STYLE}text-line-through-style"):
                self._strikes[name] = line != "none"

    def _is_struck(self, style: str) -> bool:
        for _ in range(limits.NESTING):
            if not style or style in self._strikes:
                break
            style = self._parents.get(style, "")
        return self._strikes.get(style, False)

    def _add_cell(
        self, appearance: Appearance, cell: Element, *, rows: range, columns: range, inherited_style: str
    ) -> None:
        shown = "\n".join("".join(line.itertext()) for line in cell.iterfind(f"{_TEXT}p"))
        spaces = sum(int(space.get(f"{_TEXT}c", 1)) for space in cell.iter(f"{_TEXT}s"))
        self._cells += len(rows) * len(columns)
        self._characters += len(rows) * len(columns) * (len(shown) + spaces)
        if self._cells > limits.WORKBOOK_CELLS:
            raise too_many_cells(Place(str(self._path)))
        if self._characters > limits.WORKBOOK_BYTES:
            raise too_large(Place(str(self._path)))
        cells = list(product(rows, columns))
        appearance.formats.update(dict.fromkeys(cells, _number_format(cell, shown)))
        if self._is_struck(cell.get(f"{_TABLE}style-name", inherited_style)):
            appearance.struck.update(cells)
        if formula := cell.get(f"{_TABLE}formula"):
            if formula in _TRUTHS:
                appearance.texts.update(dict.fromkeys(cells, _TRUTHS[formula]))
            elif _ERROR.fullmatch(shown):
                appearance.texts.update(dict.fromkeys(cells, shown if shown.startswith("#") else "#VALUE!"))
            elif not cell.get(f"{_OFFICE}value-type") and cell.find(f"{_TEXT}p") is None:
                appearance.uncalculated += cells
        height = _count(cell, "rows-spanned")
        if height > 1:
            last = rows[0] + height - 1, columns[0] + _count(cell, "columns-spanned") - 1
            appearance.merged.append((cells[0], last))


def _count(element: Element, name: str) -> int:
    count = int(element.get(f"{_TABLE}number-{name}", 1))
    if count < 1:
        raise ValueError("a count of rows or columns is damaged")
    return count


def _is_hidden(element: Element) -> bool:
    return element.get(f"{_TABLE}visibility", "visible") != "visible"


def _filled_cells(row: Element) -> Iterator[tuple[range, Element]]:
    column = 0
    for cell in row:
        columns = range(column, column + _count(cell, "columns-repeated"))
        if cell.get(f"{_OFFICE}value-type") or cell.get(f"{_TABLE}formula") or cell.find(f"{_TEXT}p") is not None:
            yield columns, cell
        column = columns.stop


def _number_format(cell: Element, shown: str) -> str:
    """An Excel format that would show the cell as it was shown when it was saved."""
    kind = cell.get(f"{_OFFICE}value-type")
    if kind == "date":
        return f"y {_clock_format(shown)}"
    if kind == "time":
        return _clock_format(shown)
    if kind not in ("float", "percentage"):
        return ""
    parts = re.fullmatch(r"[-−]?(\d+)(?:\.(\d+))?\s*(%?)\s*(\D.*)?", shown)
    if not parts:  # It has other marks, so only its percent sign or unit is kept.
        if kind == "percentage":
            return "0%"
        unit = shown.lstrip("-−0123456789.,\u00a0\u202f ")
        return f'0"{unit}"' if units_spelled(unit) else ""
    whole, decimals, percent, unit = parts.groups("")
    digits = "0" * len(whole) if whole.startswith("0") else "0"
    if decimals:
        digits += "." + "0" * len(decimals)
    return f'{digits}%"{unit}"' if kind == "percentage" else f'{digits}"{percent}{unit}"'


def _clock_format(shown: str) -> str:
    if re.search(r":\d\d[.,]\d", shown):
        return "h:mm:ss.0"
    if shown.count(":") > 1:
        return "h:mm:ss"
    return "h:mm" if ":" in shown else ""
