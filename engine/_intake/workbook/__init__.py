"""Reads the cells of a workbook as text. Its content, not its name, tells its format."""

import zipfile
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from itertools import chain, islice, repeat
from pathlib import Path
from typing import Any, NamedTuple

from ..._model import Assumption, InputError, Place, refusal
from .. import limits
from ..file_kinds import COMPOUND_FILE, first_bytes
from ..tree import quoted
from .appearance import Appearance, cell_place, check_span, too_large, too_many_cells
from .cells import cell_text
from .open_document import OpenDocument
from .open_xml import OpenXml
from .sheet import BodyRow, Worksheet
from .values import SheetValues, by_calamine, by_openpyxl

__all__ = ["BodyRow", "Workbook", "Worksheet", "read_workbook"]

_TAGS_PER_CELL = 6
_XLSX = "an .xlsx"
_SAVE_AGAIN = "Save it again as .xlsx, without a password."


class Workbook(NamedTuple):
    sheets: list[Worksheet]  # Those that are not empty.
    assumptions: list[Assumption]


def read_workbook(path: Path) -> Workbook:
    with _reading(path):
        kind, appearances = _format_and_appearances(path)
        check_span(path, appearances)
        read = by_openpyxl if kind == _XLSX else by_calamine
        sheets = [_sheet(path, values, appearances[values.sheet]) for values in read(path, appearances)]
    unseen = (
        f"This is {kind} workbook. It does not show us whether its formulas were calculated before it was saved, "
        "or what a conditional format or a part of a cell strikes through. The saved values were read."
    )
    assumptions = [] if kind == _XLSX else [Assumption(Place(str(path)), unseen)]
    return Workbook([sheet for sheet in sheets if sheet.problems or any(map(any, sheet.grid))], assumptions)


@contextmanager
def _reading(path: Path) -> Iterator[None]:
    try:
        yield
    except (InputError, KeyboardInterrupt, SystemExit, MemoryError):
        raise
    except BaseException as error:  # A damaged file raises almost anything, and a panic in Rust is no `Exception`.
        raise refusal(
            Place(str(path)), f"This cannot be read as a workbook: {quoted(str(error))}.", _SAVE_AGAIN
        ) from None


def _format_and_appearances(path: Path) -> tuple[str, dict[str, Appearance]]:
    """The workbook's format, and the appearance of each worksheet."""
    if first_bytes(path).startswith(COMPOUND_FILE):
        from .excel_97 import excel_97_appearances

        if path.stat().st_size > limits.WORKBOOK_BYTES:
            raise too_large(Place(str(path)))
        return "an .xls", excel_97_appearances(path)
    with zipfile.ZipFile(path) as archive:
        _check_size(archive, Place(str(path)))
        names = archive.namelist()
        if "content.xml" in names:
            return "an .ods", OpenDocument(archive).appearances()
        if "_rels/.rels" not in names or "xl/workbook.bin" in names:
            cure = "If it is a workbook, such as .xlsb or .numbers, save it as .xlsx. If it is an archive, unpack it."
            raise refusal(Place(str(path)), "This is not a text file, nor a workbook that can be read.", cure)
        book = OpenXml(archive)
        kind = "a Strict Open XML" if book.is_strict else _XLSX
        return kind, book.appearances()


def _check_size(archive: zipfile.ZipFile, place: Place) -> None:
    parts = archive.infolist()
    if sum(part.file_size for part in parts) > limits.WORKBOOK_BYTES:  # zipfile never reads past a stated size.
        raise too_large(place)
    tags = 0
    for part in parts:
        if part.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise zipfile.BadZipFile("its compression is not that of a workbook")
        with archive.open(part) as stream:
            while chunk := stream.read(2**20):
                tags += chunk.count(b"<")
                if tags > _TAGS_PER_CELL * limits.WORKBOOK_CELLS:
                    raise too_many_cells(place)


def _sheet(path: Path, values: SheetValues, appearance: Appearance) -> Worksheet:
    file, name = str(path), values.sheet
    texts, formats = appearance.texts, appearance.formats
    grid = [
        [
            cell_text(
                texts.get((row, column), value), formats.get((row, column), ""), cell_place(file, name, row, column)
            )
            for column, value in enumerate(_exactly(appearance.width, cells, filler=None))
        ]
        for row, cells in enumerate(_exactly(appearance.height, values.rows, filler=()))
    ]
    return Worksheet(path, name, grid, appearance, is_hidden=values.is_hidden)


def _exactly(count: int, items: Iterable[Any], *, filler: Any) -> Iterator[Any]:
    return islice(chain(items, repeat(filler)), count)
