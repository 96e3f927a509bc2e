"""A worksheet as the eye sees it: what is hidden counts, what is struck through does not, and both are noted."""

from pathlib import Path
from typing import NamedTuple

from ..._model import Place, Problem, listing
from .. import limits
from ..remarks import FileQuestion, Remarks
from ..tree import Text, quoted
from .looks import At, Looks, cell_place, letters

Grid = list[list[Text]]
_RECALCULATE = "Open the workbook in a spreadsheet program, recalculate and save it, or type the value."


class BodyRow(NamedTuple):
    cells: list[Text]
    is_struck: bool
    counts: bool


class Sheet:
    """The rows of `grid` are equally long and start at A1."""

    def __init__(self, path: Path, name: str, grid: Grid, looks: Looks, is_hidden: bool) -> None:
        self.name, self.grid, self.is_hidden = name, grid, is_hidden
        self.place = cell_place(path, name, 0, 0)
        self.problems = [
            Problem(cell_place(path, name, *at), "This formula has no saved value.", _RECALCULATE)
            for at in looks.uncalculated[: limits.PROBLEMS]
        ]
        self._looks = looks
        self._where = f"the sheet {quoted(name)} in {path.name}"
        self._struck = {(row, column) for row, column in looks.struck if self._is_filled((row, column))}
        self._merged: set[At] = set()
        self._fill_merged()

    def seen(self, other: FileQuestion | None = None) -> Grid:
        """The cells among which a header is looked for."""
        unseen = self._looks.hidden_columns if other == "hidden columns" else set()
        return [self._seen_row(row, unseen, with_struck=False) for row in range(len(self.grid))]

    def body(
        self, first: int, columns: list[int], key: int | None, other: FileQuestion | None, remarks: Remarks
    ) -> list[BodyRow]:
        """The filled rows from `first` on, of which `columns` are read.

        A row is struck if its `key` is, which is the column that names it, or if all its other values are.
        """
        rows, hidden, struck_rows, struck_cells = [], list[int](), list[int](), list[At]()
        unseen = self._looks.hidden_columns.intersection(columns) if other == "hidden columns" else set()
        for row in range(first, len(self.grid)):
            cells = self.grid[row]
            if not any(cells):
                rows.append(BodyRow(cells, is_struck=False, counts=True))
                continue
            filled = {column for column in columns if cells[column]}
            struck = {column for column in filled if (row, column) in self._struck} if self._struck else set()
            is_struck = bool(struck) and (key in struck or filled - {key} == struck)
            is_hidden = bool(filled) and row in self._looks.hidden_rows and not is_struck
            if is_struck:
                struck_rows.append(row)
            else:
                struck_cells += [(row, column) for column in sorted(struck)]
            if is_hidden:
                hidden.append(row)
            counts = other == "struck" if is_struck else not (is_hidden and other == "hidden rows")
            rows.append(BodyRow(self._seen_row(row, unseen, is_struck or other == "struck"), is_struck, counts))
        self._tell_hidden(hidden, first, columns, remarks)
        self._tell_struck(struck_rows, struck_cells, remarks)
        if merged := sorted((row, column) for row, column in self._merged if row > first and column in columns):
            remarks.note(self._place(merged[0]), "A cell that is merged over several rows was read for each of them.")
        return rows

    def _place(self, at: At) -> Place:
        return self.grid[at[0]][at[1]].place

    def _is_filled(self, at: At) -> bool:
        return 0 <= at[0] < len(self.grid) and 0 <= at[1] < len(self.grid[0]) and bool(self.grid[at[0]][at[1]])

    def _seen_row(self, row: int, unseen: set[int], with_struck: bool) -> list[Text]:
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
        for (top, column), (bottom, _) in self._looks.merged:
            for row in range(top + 1, min(bottom + 1, len(used))) if self._is_filled((top, column)) else ():
                if (row, column) in self._merged:
                    break
                if used[row]:
                    self.grid[row][column] = self.grid[top][column]
                    self._merged.add((row, column))
                    if (top, column) in self._struck:
                        self._struck.add((row, column))

    def _tell_hidden(self, rows: list[int], first: int, read: list[int], remarks: Remarks) -> None:
        if rows:
            found = self._sentence("Row", [str(row + 1) for row in rows], "hidden, and {is} counted")
            says = f"With the hidden {'rows' if rows[1:] else 'row'} left out"
            remarks.doubt("hidden rows", self._place((rows[0], 0)), found, says)
        hidden = sorted(self._looks.hidden_columns.intersection(read))
        if columns := [column for column in hidden if any(cells[column] for cells in self.grid[first:])]:
            found = self._sentence("Column", list(map(letters, columns)), "hidden, and {is} counted")
            says = f"With the hidden {'columns' if columns[1:] else 'column'} left out"
            remarks.doubt("hidden columns", self._place((first, columns[0])), found, says)

    def _tell_struck(self, rows: list[int], cells: list[At], remarks: Remarks) -> None:
        state, says = "struck through, and {is} not counted", "With what is struck through put back"
        if rows:
            found = self._sentence("Row", [str(row + 1) for row in rows], state)
            remarks.doubt("struck", self._place((rows[0], 0)), found, says)
        if cells:
            found = self._sentence("Cell", [f"{letters(column)}{row + 1}" for row, column in cells], state)
            remarks.doubt("struck", self._place(cells[0]), found, says)
        if self._struck and not (rows or cells):
            remarks.note(self._place(min(self._struck)), "Cells that are struck through, like this one, were not read.")

    def _sentence(self, what: str, names: list[str], state: str) -> str:
        plural, verb = ("s", "are") if names[1:] else ("", "is")
        return f"{what}{plural} {listing(names)} of {self._where} {verb} {state.replace('{is}', verb)}."
