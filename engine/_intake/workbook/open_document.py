"""The looks of an OpenDocument workbook (.ods)."""

import re
from collections.abc import Iterator
from itertools import product
from pathlib import Path
from xml.etree.ElementTree import Element, fromstring, iterparse
from zipfile import ZipFile

from ..._model import Place, units_spelled
from .. import limits
from .looks import LAST_COLUMN, Looks, check_span, too_large, too_many_cells

_OFFICE, _TABLE, _STYLE, _TEXT = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}" for name in ("office", "table", "style", "text")
)
_TRUTHS = {"of:=TRUE()": "yes", "of:=FALSE()": "no"}
_ERROR = re.compile(r"#[A-Z/0]+[!?]?|Err:\d+")


class OpenDocument:
    def __init__(self, archive: ZipFile) -> None:
        self._archive = archive
        self._path = Path(str(archive.filename))
        self._parents: dict[str, str] = {}
        self._strikes: dict[str, bool] = {}
        self._characters = self._cells = 0

    def looks(self) -> dict[str, Looks]:
        """By the name of each worksheet."""
        if "styles.xml" in self._archive.namelist():
            for style in fromstring(self._archive.read("styles.xml")).iter(f"{_STYLE}style"):
                self._add_style(style)
        sheets: dict[str, Looks] = {}
        looks, row, column_styles = Looks(), 0, list[str]()
        with self._archive.open("content.xml") as stream:
            for event, element in iterparse(stream, ("start", "end")):
                if event == "start":
                    if element.tag == f"{_TABLE}table":
                        looks = sheets[element.get(f"{_TABLE}name", "")] = Looks()
                        row, column_styles = 0, []
                elif element.tag == f"{_STYLE}style":
                    self._add_style(element)
                elif element.tag == f"{_TABLE}table-column":
                    count = min(_count(element, "columns-repeated"), LAST_COLUMN - len(column_styles))
                    if _is_hidden(element):
                        looks.hidden_columns.update(range(len(column_styles), len(column_styles) + count))
                    column_styles += [element.get(f"{_TABLE}default-cell-style-name", "")] * count
                elif element.tag == f"{_TABLE}table-row":
                    rows = range(row, row + _count(element, "rows-repeated"))
                    for columns, cell in _filled_cells(element):
                        looks.reach(rows[-1], columns[-1])
                        check_span(self._path, sheets)
                        inherited = element.get(f"{_TABLE}default-cell-style-name")
                        self._cell(looks, rows, columns, cell, inherited or "".join(column_styles[columns[0] :][:1]))
                        if _is_hidden(element):
                            looks.hidden_rows.update(rows)
                    row = rows.stop
                    element.clear()
        return sheets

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

    def _cell(self, looks: Looks, rows: range, columns: range, cell: Element, inherited_style: str) -> None:
        shown = "\n".join("".join(line.itertext()) for line in cell.iterfind(f"{_TEXT}p"))
        spaces = sum(int(space.get(f"{_TEXT}c", 1)) for space in cell.iter(f"{_TEXT}s"))
        self._cells += len(rows) * len(columns)
        self._characters += len(rows) * len(columns) * (len(shown) + spaces)
        if self._cells > limits.WORKBOOK_CELLS:
            raise too_many_cells(Place(str(self._path)))
        if self._characters > limits.WORKBOOK_BYTES:
            raise too_large(Place(str(self._path)))
        cells = list(product(rows, columns))
        looks.formats.update(dict.fromkeys(cells, _number_format(cell, shown)))
        if self._is_struck(cell.get(f"{_TABLE}style-name", inherited_style)):
            looks.struck.update(cells)
        if formula := cell.get(f"{_TABLE}formula"):
            if formula in _TRUTHS:
                looks.texts.update(dict.fromkeys(cells, _TRUTHS[formula]))
            elif _ERROR.fullmatch(shown):
                looks.texts.update(dict.fromkeys(cells, shown if shown.startswith("#") else "#VALUE!"))
            elif not cell.get(f"{_OFFICE}value-type") and cell.find(f"{_TEXT}p") is None:
                looks.uncalculated += cells
        if (height := _count(cell, "rows-spanned")) > 1:
            last = rows[0] + height - 1, columns[0] + _count(cell, "columns-spanned") - 1
            looks.merged.append((cells[0], last))


def _count(element: Element, name: str) -> int:
    if (count := int(element.get(f"{_TABLE}number-{name}", 1))) < 1:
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
    """A format that would show the cell as it was shown when it was saved."""
    kind = cell.get(f"{_OFFICE}value-type")
    if kind in ("date", "time"):
        clock = "h:mm:ss.0" if re.search(r":\d\d[.,]\d", shown) else ("", "h:mm", "h:mm:ss")[min(shown.count(":"), 2)]
        return f"y {clock}" if kind == "date" else clock
    parts = re.fullmatch(r"[-−]?(\d+)(?:\.(\d+))?\s*(%?)\s*(\D.*)?", shown)
    if kind not in ("float", "percentage") or not parts:
        unit = shown.lstrip("-−0123456789.,\u00a0\u202f ")
        return "0%" if kind == "percentage" else f'0"{unit}"' if kind == "float" and units_spelled(unit) else ""
    whole, decimals, percent, unit = parts.groups("")
    digits = "0" * (len(whole) if whole.startswith("0") else 1) + ("." + "0" * len(decimals) if decimals else "")
    if kind == "percentage":
        return f'{digits}%"{unit}"'
    return f'{digits}"{percent}{unit}"'
