"""Reads the cells of a workbook as text, within the stated limits. Its content, not its name, tells its format."""

import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import chain, islice, repeat
from pathlib import Path
from typing import NamedTuple

from ..._model import Assumption, InputError, Place, refusal
from .. import limits
from ..file_kinds import COMPOUND_FILE, first_bytes
from ..tree import quoted
from .cells import cell_text
from .looks import Looks, cell_place, check_span, too_large, too_many_cells
from .open_document import OpenDocument
from .open_xml import OpenXml
from .sheet import BodyRow, Grid, Sheet
from .values import Values, by_calamine, by_openpyxl

__all__ = ["BodyRow", "Grid", "Sheet", "Workbook", "read_workbook"]

_TAGS_PER_CELL = 6
_XLSX = "an .xlsx"
_SAVE_AGAIN = "Save it again as .xlsx, without a password."


class Workbook(NamedTuple):
    sheets: list[Sheet]  # Those that are not empty.
    assumptions: list[Assumption]


def read_workbook(path: Path) -> Workbook:
    with _reading(path):
        kind, looks = _looks(path)
        check_span(path, looks)
        read = by_openpyxl if kind == _XLSX else by_calamine
        sheets = [_sheet(path, values, looks[values.sheet]) for values in read(path, looks)]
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


def _looks(path: Path) -> tuple[str, dict[str, Looks]]:
    """The workbook's format, and the looks of each worksheet."""
    if first_bytes(path).startswith(COMPOUND_FILE):
        from .excel_97 import looks_of

        if path.stat().st_size > limits.WORKBOOK_BYTES:
            raise too_large(Place(str(path)))
        return "an .xls", looks_of(path)
    with zipfile.ZipFile(path) as archive:
        _check_size(archive, Place(str(path)))
        names = archive.namelist()
        if "content.xml" in names:
            return "an .ods", OpenDocument(archive).looks()
        if "_rels/.rels" not in names or "xl/workbook.bin" in names:
            cure = "If it is a workbook, such as .xlsb or .numbers, save it as .xlsx. If it is an archive, unpack it."
            raise refusal(Place(str(path)), "This is not a text file, nor a workbook that can be read.", cure)
        book = OpenXml(archive)
        return "a Strict Open XML" if book.is_strict else _XLSX, book.looks()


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


def _sheet(path: Path, values: Values, looks: Looks) -> Sheet:
    file, name = str(path), values.sheet
    grid = [
        [
            cell_text(
                looks.texts.get((row, column), value),
                looks.formats.get((row, column), ""),
                cell_place(file, name, row, column),
            )
            for column, value in enumerate(islice(chain(cells, repeat(None)), looks.width))
        ]
        for row, cells in enumerate(islice(chain(values.rows, repeat(())), looks.height))
    ]
    return Sheet(path, name, grid, looks, values.is_hidden)
