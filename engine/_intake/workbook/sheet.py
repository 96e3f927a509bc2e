"""A worksheet's cells. What is hidden counts, what is struck through does not, and both are raised as doubts."""

from pathlib import Path
from typing import NamedTuple

from ..._model import Place, Problem, listing
from .. import limits
from ..remarks import FileQuestion, Remarks
from ..tree import Text, quoted
from .appearance import Appearance, Position, cell_place, column_letters

Grid = list[list[Text]]
_RECALCULATE = "Open the workbook in a spreadsheet program, recalculate and save it, or type the value."


class BodyRow(NamedTuple):
    cells: list[Text]
    is_struck: bool
    counts: bool  # Under the reading that was asked for.


class Worksheet:
    """The rows of `grid` are equally long and start at A1."""

    def __init__(self, path: Path, name: str, grid: Grid, appearance: Appearance, *, is_hidden: bool) -> None:
        self.name = name
        self.grid = grid
        self.is_hidden = is_hidden
        self.place = cell_place(path, name, 0, 0)
        self.problems = [
            Problem(cell_place(path, name, *at), "This formula has no saved value.", _RECALCULATE)
            for at in appearance.uncalculated[: limits.PROBLEMS]
        ]
        self._appearance = appearance
        self._where = f"the sheet {quoted(name)} in {path.name}"
        self._struck = {(row, column) for row, column in appearance.struck if self._is_filled(row, column)}
        self._merged: set[Position] = set()
        self._fill_merged()

    def visible_cells(self, other: FileQuestion | None = None) -> Grid:
        """The grid with its struck cells blank. A header is looked for in it."""
        unseen = self._appearance.hidden_columns if other == "hidden columns" else set()
        return [self._seen_row(row, unseen, with_struck=False) for row in range(len(self.grid))]

    def body(
        self, *, first: int, columns: list[int], key_column: int | None, other: FileQuestion | None, remarks: Remarks
    ) -> list[BodyRow]:
        """The rows from `first` on, of which `columns` are read.

        A row is struck if its name or time is, which stands in `key_column`, or if all its other values are.
        """
        rows = []
        hidden_rows: list[int] = []
        struck_rows: list[int] = []
        struck_cells: list[Position] = []
        unseen = self._appearance.hidden_columns.intersection(columns) if other == "hidden columns" else set()
        for row in range(first, len(self.grid)):
            cells = self.grid[row]
            if not any(cells):
                rows.append(BodyRow(cells, is_struck=False, counts=True))
                continue
            filled = {column for column in columns if cells[column]}
            struck = {column for column in filled if (row, column) in self._struck} if self._struck else set()
            if struck and (key_column in struck or filled - {key_column} == struck):
                struck_rows.append(row)
                cells = self._seen_row(row, unseen, with_struck=True)
                rows.append(BodyRow(cells, is_struck=True, counts=other == "struck"))
                continue
            struck_cells += [(row, column) for column in sorted(struck)]
            is_hidden = bool(filled) and row in self._appearance.hidden_rows
            if is_hidden:
                hidden_rows.append(row)
            cells = self._seen_row(row, unseen, with_struck=other == "struck")
            rows.append(BodyRow(cells, is_struck=False, counts=not (is_hidden and other == "hidden rows")))
        self._doubt_hidden(remarks, rows=hidden_rows, first=first, columns=columns)
        self._doubt_struck(remarks, rows=struck_rows, cells=struck_cells)
        if merged := sorted((row, column) for row, column in self._merged if row > first and column in columns):
            remarks.note(self._place(*merged[0]), "A cell that is merged over several rows was read for each of them.")
        return rows

    def _place(self, row: int, column: int) -> Place:
        return self.grid[row][column].place

    def _is_filled(self, row: int, column: int) -> bool:
        return 0 <= row < len(self.grid) and 0 <= column < len(self.grid[0]) and bool(self.grid[row][column])

    def _seen_row(self, row: int, unseen: set[int], *, with_struck: bool) -> list[Text]:
        struck = () if with_struck else self._struck
        if not unseen and not struck:
            return self.grid[row]
        return [
            Text("", cell.place) if column in unseen or (row, column) in struck else cell
            for column, cell in enumerate(self.grid[row])
        ]

    def _fill_merged(self) -> None:
        """A cell that is merged downwards stands in each of its rows, but makes no row of one that is empty."""
        used = list(map(any, self.grid))
        for (top, column), (bottom, _) in self._appearance.merged:
            if not self._is_filled(top, column):
                continue
            for row in range(top + 1, min(bottom + 1, len(used))):
                if (row, column) in self._merged:
                    break
                if used[row]:
                    self.grid[row][column] = self.grid[top][column]
                    self._merged.add((row, column))
                    if (top, column) in self._struck:
                        self._struck.add((row, column))

    def _doubt_hidden(self, remarks: Remarks, *, rows: list[int], first: int, columns: list[int]) -> None:
        if rows:
            found = self._sentence("Row", [str(row + 1) for row in rows], state="hidden", effect="counted")
            other_reading = f"With the hidden {'rows' if len(rows) > 1 else 'row'} left out"
            remarks.doubt("hidden rows", self._place(rows[0], 0), found, other_reading)
        hidden = sorted(self._appearance.hidden_columns.intersection(columns))
        if filled := [column for column in hidden if any(cells[column] for cells in self.grid[first:])]:
            found = self._sentence("Column", list(map(column_letters, filled)), state="hidden", effect="counted")
            other_reading = f"With the hidden {'columns' if len(filled) > 1 else 'column'} left out"
            remarks.doubt("hidden columns", self._place(first, filled[0]), found, other_reading)

    def _doubt_struck(self, remarks: Remarks, *, rows: list[int], cells: list[Position]) -> None:
        other_reading = "With what is struck through put back"
        if rows:
            found = self._sentence("Row", [str(row + 1) for row in rows], state="struck through", effect="not counted")
            remarks.doubt("struck", self._place(rows[0], 0), found, other_reading)
        if cells:
            names = [f"{column_letters(column)}{row + 1}" for row, column in cells]
            found = self._sentence("Cell", names, state="struck through", effect="not counted")
            remarks.doubt("struck", self._place(*cells[0]), found, other_reading)
        if self._struck and not (rows or cells):
            remarks.note(
                self._place(*min(self._struck)), "Cells that are struck through, like this one, were not read."
            )

    def _sentence(self, noun: str, names: list[str], *, state: str, effect: str) -> str:
        subject, verb = (f"{noun}s", "are") if len(names) > 1 else (noun, "is")
        return f"{subject} {listing(names)} of {self._where} {verb} {state}, and {verb} {effect}."
