"""What a worksheet shows besides its values, and its largest size."""

from functools import cache
from pathlib import Path

from ..._model import InputError, Place, refusal
from .. import limits

Position = tuple[int, int]  # Row and column, from 0.
LAST_COLUMN = 16_384


class Appearance:
    def __init__(self) -> None:
        self.formats: dict[Position, str] = {}
        self.texts: dict[Position, str] = {}  # Of cells whose stored value is not what they show, such as #N/A.
        self.uncalculated: list[Position] = []
        self.struck: set[Position] = set()
        self.hidden_rows: set[int] = set()
        self.hidden_columns: set[int] = set()
        self.merged: list[tuple[Position, Position]] = []  # The first and last cell of each.
        self.height = self.width = 0  # From A1 to the farthest filled row and column.
        self.farthest: Position = (0, 0)

    def note_filled(self, row: int, column: int) -> None:
        if row >= self.height or column >= self.width:
            self.height, self.width = max(self.height, row + 1), max(self.width, column + 1)
            self.farthest = row, column


@cache
def column_letters(column: int) -> str:
    before, last = divmod(column, 26)
    return (column_letters(before - 1) if before else "") + chr(ord("A") + last)


def cell_place(path: Path | str, sheet: str, row: int, column: int) -> Place:
    return Place(str(path), cell=f"{sheet}!{column_letters(column)}{row + 1}")


def too_many_cells(place: Place, cure: str = limits.USE_TABLE_FILES) -> InputError:
    return refusal(place, f"The workbook spans more than {limits.WORKBOOK_CELLS:,} cells.", cure)


def too_large(place: Place) -> InputError:
    cause = f"The workbook unpacks to more than {limits.WORKBOOK_BYTES // 2**20} MB."
    return refusal(place, cause, limits.USE_TABLE_FILES)


def check_span(path: Path, sheets: dict[str, Appearance]) -> None:
    """Comes before the values are read, since the libraries take memory for every cell within the span."""
    area = 0
    for name, appearance in sheets.items():
        area += appearance.height * appearance.width
        if area > limits.WORKBOOK_CELLS:
            cure = f"Clear any stray cells this far out. {limits.USE_TABLE_FILES}"
            raise too_many_cells(cell_place(path, name, *appearance.farthest), cure)
