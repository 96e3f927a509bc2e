"""Reads the cells of an .xlsx workbook as text, within the stated limits."""

import re
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import closing, contextmanager
from datetime import datetime, time, timedelta
from decimal import Decimal
from pathlib import Path
from typing import Any

from openpyxl import load_workbook
from openpyxl.utils import get_column_letter

from .._model import InputError, Place, Problem, refusal, units_spelled
from . import limits
from .tree import Numeric, Text, quoted

Grid = list[list[Text]]
_Cells = dict[tuple[int, int], Any]  # By row and column, from 1.

_LAST_ROW = 1_048_576
_LONGEST_FORMAT = 255
_TAGS_PER_CELL = 6
_LITERAL = re.compile(r'"[^"]*"|\\.|\[[^\]]*\]|[_*].')
_RECALCULATE = "Open the workbook in a spreadsheet program, recalculate and save it, or type the value."


def read_grid(path: Path) -> Grid:
    """The rows of the first sheet that has any. All are equally long and start at A1."""
    return next((grid for grid in read_sheets(path).values() if grid), [])


def read_sheets(path: Path) -> dict[str, Grid]:
    with _reading(path):
        _check_size(path)
        sheets, stale = _load(path, saved_values=False)
        formulas = [(name, at) for name, cells in sheets.items() for at, cell in cells.items() if cell.data_type == "f"]
        saved = _load(path, saved_values=True)[0] if formulas else {}
        problems = []
        for name, at in formulas:
            cell = sheets[name][at] = saved[name].get(at)
            # Programs that cannot calculate save nothing, or save 0 and ask for a calculation on opening.
            if cell is None or (stale and cell.value == 0):
                problems.append(Problem(_place(path, name, *at), "This formula has no saved value.", _RECALCULATE))
        if problems:
            raise InputError(problems[: limits.PROBLEMS])
        texts = {
            name: {at: text for at, cell in cells.items() if (text := _text(cell, _place(path, name, *at)))}
            for name, cells in sheets.items()
        }
    return _grids(path, texts)


@contextmanager
def _reading(path: Path) -> Iterator[None]:
    try:
        yield
    except InputError:
        raise
    except Exception as error:  # A damaged file raises almost anything in zipfile, the XML parser and openpyxl.
        cause = f"This cannot be read as a workbook: {quoted(str(error))}."
        raise refusal(Place(str(path)), cause, "Save it again as .xlsx, without a password.") from None


def _too_many_cells(place: Place, cure: str = limits.USE_TABLE_FILES) -> InputError:
    return refusal(place, f"The workbook spans more than {limits.WORKBOOK_CELLS:,} cells.", cure)


def _too_large(place: Place) -> InputError:
    cause = f"The workbook unpacks to more than {limits.WORKBOOK_BYTES // 2**20} MB."
    return refusal(place, cause, limits.USE_TABLE_FILES)


def _check_size(path: Path) -> None:
    place = Place(str(path))
    with zipfile.ZipFile(path) as archive:
        parts = archive.infolist()
        if sum(part.file_size for part in parts) > limits.WORKBOOK_BYTES:  # zipfile never reads past a stated size.
            raise _too_large(place)
        tags = 0
        for part in parts:
            if part.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                raise zipfile.BadZipFile("its compression is not that of a workbook")
            with archive.open(part) as stream:
                while chunk := stream.read(2**20):
                    tags += chunk.count(b"<")
                    if tags > _TAGS_PER_CELL * limits.WORKBOOK_CELLS:
                        raise _too_many_cells(place)


def _load(path: Path, saved_values: bool) -> tuple[dict[str, _Cells], bool]:
    """The filled cells of each sheet, and whether the workbook asks to be calculated on opening."""
    warnings.filterwarnings("ignore", module="openpyxl")  # About features that it would lose on saving.
    sheets: dict[str, _Cells] = {}
    seen = filled = characters = 0
    with (
        path.open("rb") as stream,
        closing(load_workbook(stream, read_only=True, data_only=saved_values, keep_links=False)) as book,
    ):
        for sheet in book.worksheets:
            sheet.reset_dimensions()  # The stated size may be wrong, or huge.
            cells = sheets[sheet.title] = {}
            for number, row in enumerate(sheet.iter_rows(), 1):
                seen += len(row) + 1
                if (
                    number > _LAST_ROW
                    or filled > limits.WORKBOOK_CELLS
                    or seen > _TAGS_PER_CELL * limits.WORKBOOK_CELLS
                ):
                    raise _too_many_cells(Place(str(path)))
                for cell in row:
                    if cell.value is not None or cell.data_type == "str":  # The latter is a formula that gave "".
                        cells[cell.row, cell.column] = cell
                        filled += 1
                        characters += len(cell.value) if isinstance(cell.value, str) else 0
                if characters > limits.WORKBOOK_BYTES:  # Text that many cells share is stored only once.
                    raise _too_large(Place(str(path)))
    with zipfile.ZipFile(path) as archive:
        settings = archive.read("xl/workbook.xml") if "xl/workbook.xml" in archive.namelist() else b""
    return sheets, b'fullCalcOnLoad="1"' in settings


def _grids(path: Path, sheets: dict[str, dict[tuple[int, int], Text]]) -> dict[str, Grid]:
    grids: dict[str, Grid] = {}
    area = 0
    for name, cells in sheets.items():
        height, width = (max((at[axis] for at in cells), default=0) for axis in (0, 1))
        if (area := area + height * width) > limits.WORKBOOK_CELLS:
            farthest = cells[max(cells, key=lambda at: at[0] * at[1])]
            raise _too_many_cells(farthest.place, f"Clear any stray cells this far out. {limits.USE_TABLE_FILES}")
        grids[name] = [
            [cells.get((row, column)) or Text("", _place(path, name, row, column)) for column in range(1, width + 1)]
            for row in range(1, height + 1)
        ]
    return grids


def _place(path: Path, sheet: str, row: int, column: int) -> Place:
    return Place(str(path), cell=f"{sheet}!{get_column_letter(column)}{row}")


def _text(cell: Any, place: Place) -> Text:
    value = cell.value
    if isinstance(value, bool):
        return Text("yes" if value else "no", place)
    if isinstance(value, int | float):
        return Numeric(_number(value, (cell.number_format or "")[:_LONGEST_FORMAT]), place)
    if isinstance(value, datetime | time | timedelta):
        return Text(_moment(value, (cell.number_format or "")[:_LONGEST_FORMAT]), place)
    return Text(str(value or "").strip(), place)


def _number(value: float, number_format: str) -> str:
    """All of a cell's digits, with the trailing zeros, the percent sign or the unit that its format shows."""
    number_format = number_format.partition(";")[0]
    code = _LITERAL.sub("", number_format)
    number = Decimal(f"{value:.15g}")  # A spreadsheet keeps 15 digits; any more are noise from arithmetic.
    unit = "".join(part.strip('"\\') for part in _LITERAL.findall(number_format) if part[0] in '"\\').strip()
    if "%" in code:
        number, unit = number.scaleb(2), unit if "LEL" in unit.upper() else ""
        unit = f"%{unit}"
    if not number.is_finite() or abs(number.adjusted()) > 15:
        return str(number)
    whole, _, decimals = f"{number:f}".partition(".")
    if zeros := re.search(r"\.(0+)(?![0#]*[eE])", code):
        decimals = decimals.ljust(min(len(zeros[1]), 12), "0")
    elif re.fullmatch("00+", code):  # A serial number such as 0042.
        whole = whole.zfill(len(code))
    return f"{whole}{'.' if decimals else ''}{decimals}{f' {unit}' if units_spelled(unit) else ''}"


def _moment(value: datetime | time | timedelta, number_format: str) -> str:
    """To the nearest second, unless the format shows fractions: a time is stored as an inexact part of a day."""
    if isinstance(value, time):
        value = datetime.combine(datetime.min, value) - datetime.min
    if isinstance(value, timedelta):
        minutes, seconds = divmod(round(value.total_seconds()), 60)
        return f"{minutes // 60:02}:{minutes % 60:02}:{seconds:02}"
    code = _LITERAL.sub("", number_format).lower()
    if "s.0" not in code:
        value = (value + timedelta(seconds=0.5)).replace(microsecond=0)
    if value.time() == time() and "h" not in code:
        return str(value.date())
    return value.isoformat(" ", "auto" if value.second or "s" in code else "minutes")
