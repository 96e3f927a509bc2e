"""The appearance of an Open XML workbook (.xlsx). Strict ones differ in namespaces, which are ignored here."""

import posixpath
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple
from xml.etree.ElementTree import Element, fromstring, iterparse
from zipfile import ZipFile

from ..._model import Place
from .. import limits
from .appearance import LAST_COLUMN, Appearance, Position, too_large

_TRUE = ("1", "true")


class _Style(NamedTuple):
    number_format: str
    struck: bool


class OpenXml:
    def __init__(self, archive: ZipFile) -> None:
        self._archive = archive
        index = next(part for kind, part in self._related("").values() if kind == "officeDocument")
        self._book = fromstring(archive.read(index))
        self._parts = self._related(index)
        self.is_strict = "purl.oclc.org" in self._book.tag
        settings = self._book.find("{*}calcPr")
        self._asks_to_calculate = settings is not None and settings.get("fullCalcOnLoad", "").strip() in _TRUE
        self._styles = self._read_styles()
        self._text_lengths = self._read_text_lengths()  # Of the texts that cells share.
        self._characters = 0

    def appearances(self) -> dict[str, Appearance]:
        """By the name of each worksheet."""
        sheets = {}
        for sheet in self._book.iterfind("{*}sheets/{*}sheet"):
            kind, part = self._parts[next(value for key, value in sheet.items() if key.endswith("}id"))]
            if kind == "worksheet":
                sheets[sheet.attrib["name"]] = self._sheet(part)
        return sheets

    def _related(self, part: str) -> dict[str, tuple[str, str]]:
        """The kind and the name of each part that this one points to, by its id."""
        folder, name = posixpath.split(part)
        links = fromstring(self._archive.read(posixpath.join(folder, "_rels", f"{name}.rels")))
        return {
            link.attrib["Id"]: (
                link.attrib["Type"].rpartition("/")[2],
                posixpath.normpath(posixpath.join(folder, link.attrib["Target"])).lstrip("/"),
            )
            for link in links
        }

    def _part(self, wanted: str) -> str | None:
        names = self._archive.namelist()
        return next((part for kind, part in self._parts.values() if kind == wanted and part in names), None)

    def _elements(self, part: str, *names: str) -> Iterator[tuple[str, Element]]:
        with self._archive.open(part) as stream:
            for _, element in iterparse(stream):
                if (name := _local(element.tag)) in names:
                    yield name, element
                    element.clear()

    def _read_styles(self) -> dict[str, _Style]:
        from openpyxl.styles.numbers import BUILTIN_FORMATS

        part = self._part("styles")
        if part is None:
            return {}
        root = fromstring(self._archive.read(part))
        formats = {str(number): code for number, code in BUILTIN_FORMATS.items()}
        formats |= {one.attrib["numFmtId"]: one.get("formatCode", "") for one in root.iterfind("{*}numFmts/{*}numFmt")}
        strikes = (font.find("{*}strike") for font in root.iterfind("{*}fonts/{*}font"))
        struck = {str(nth) for nth, one in enumerate(strikes) if one is not None and one.get("val", "1") in _TRUE}
        return {
            str(nth): _Style(formats.get(style.get("numFmtId", "0"), ""), style.get("fontId", "0") in struck)
            for nth, style in enumerate(root.iterfind("{*}cellXfs/{*}xf"))
        }

    def _read_text_lengths(self) -> list[int]:
        part = self._part("sharedStrings")
        return [sum(map(len, text.itertext())) for _, text in self._elements(part, "si")] if part else []

    def _sheet(self, part: str) -> Appearance:
        appearance = Appearance()
        row = -1
        for name, element in self._elements(part, "row", "col", "mergeCell"):
            if name == "mergeCell":
                first, _, last = element.attrib["ref"].partition(":")
                appearance.merged.append((_position(first), _position(last or first)))
            elif name == "col" and _is_hidden(element, "width"):
                last_column = min(int(element.attrib["max"]), LAST_COLUMN)
                appearance.hidden_columns.update(range(max(int(element.attrib["min"]) - 1, 0), last_column))
            elif name == "row":
                row = int(float(element.get("r", row + 2))) - 1  # One with no number follows the last.
                if _is_hidden(element, "ht"):
                    appearance.hidden_rows.add(row)
                for at, cell in _filled_cells(element, row):
                    self._add_cell(appearance, at, cell)
        return appearance

    def _add_cell(self, appearance: Appearance, at: Position, cell: Element) -> None:
        """A cell may have a value `v`, a formula `f` and a text of its own `is`."""
        parts = {_local(child.tag): child.text or "" for child in cell}
        kind = cell.get("t", "n")
        value = parts.get("v", "").strip()
        if not (value or "f" in parts or "is" in parts):
            return
        appearance.note_filled(*at)
        if style := self._styles.get(cell.get("s", "0")):
            appearance.formats[at] = style.number_format
            if style.struck:
                appearance.struck.add(at)
        if kind == "e":
            appearance.texts[at] = value
        elif kind == "s":  # Text that many cells share is stored only once.
            self._characters += self._text_lengths[int(value)]
            if self._characters > limits.WORKBOOK_BYTES:
                raise too_large(Place(str(self._archive.filename)))
        if "f" in parts:
            # Programs that cannot calculate save nothing, or save 0 and ask for a calculation on opening.
            is_placeholder = not value.strip("-0.") and self._asks_to_calculate
            has_result = value or "is" in parts or (kind == "str" and "v" in parts)  # It may be an empty text.
            if is_placeholder or not has_result:
                appearance.uncalculated.append(at)


@cache
def _local(tag: str) -> str:
    return tag.rpartition("}")[2]


def _filled_cells(element: Element, row: int) -> Iterator[tuple[Position, Element]]:
    column = -1
    for cell in element:
        at = _position(name) if (name := cell.get("r")) else (row, column + 1)
        column = at[1]
        if len(cell):
            yield at, cell


def _position(name: str) -> Position:
    column = name.rstrip("0123456789")
    return int(name[len(column) :]) - 1, _column(column)


@cache
def _column(name: str) -> int:
    if not (name.isascii() and name.isalpha() and len(name) <= 3):
        raise ValueError("a cell's name is damaged")
    return sum((ord(letter) - ord("A") + 1) * 26**power for power, letter in enumerate(reversed(name.upper()))) - 1


def _is_hidden(element: Element, size: str) -> bool:
    return element.get("hidden") in _TRUE or float(element.get(size, 1)) == 0
