"""Finds the header of a table, and tells its readings from the other rows."""

import re
from collections.abc import Iterator
from pathlib import Path

from ..._model import Assumption, Field, InputError, Place, Problem, refusal, units_spelled
from ..quantities import split_quantity
from ..times import is_day, split_stamp
from ..tree import quoted
from .columns import Header, leaves
from .headers import named
from .rows import Row, grid_rows, split_rows

HEAD = 200  # The header lies within this many lines.
_WIDEST = 1000
_DELIMITERS = ",;\t|"
_HOBO_EVENTS = "couplerattached couplerdetached hostconnected started stopped endoffile buttondown buttonup badbattery"


class Layout:
    """`delimiter` is empty for a worksheet. The readings start at `rows[body]`."""

    def __init__(self, rows: list[Row], at: int, delimiter: str, field: Field, columns: dict[str, str]) -> None:
        below = rows[at + 1] if at + 1 < len(rows) else None
        toa5 = at == 1 and rows[0].label == "TOA5"
        units = below if below and (toa5 or _could_be_units(below)) else None
        self.delimiter = delimiter
        self.header = header = Header(rows[at], units, field, columns)
        measured = (one for name, one in header.columns.items() if header.fields[name].unit or name == "time")
        if units and not toa5 and not any(_is_unit(units.cell(one.position)) for one in measured):
            units, self.header = None, Header(rows[at], None, field, columns)
        self.titles = [row for row in rows[:at] if row.label]
        self.body = min(at + (3 if toa5 else 2 if units else 1), len(rows))
        self.heading_rows = rows[at : self.body]
        self.width = max(len(row.cells) for row in self.heading_rows)
        self.events = [heading.position for heading in named(self.header.headings, *_HOBO_EVENTS.split())]
        self._skipped: dict[str, tuple[Place, int]] = {}
        for row in self.titles:
            self.skip(row.place, "above the header")

    @property
    def place(self) -> Place:
        return self.header.row.place

    def skip(self, place: Place, why: str, rows: int = 1) -> None:
        first, count = self._skipped.get(why, (place, 0))
        self._skipped[why] = first, count + rows

    def skips(self, row: Row) -> bool:
        """Whether a row is no reading. If it is not blank, it is noted among the assumptions."""
        if not row.label:
            return True
        if why := self._why_no_reading(row):
            self.skip(row.place, why)
        return bool(why)

    def too_wide(self, row: Row) -> Problem | None:
        if self.delimiter and any(row.cells[self.width :]):
            cause = f"This row has {len(row.cells)} cells, but the header has {self.width}."
            cure = f"Give each column a header, and put quotes round any value that has {quoted(self.delimiter)} in it."
            return Problem(row.place, cause, cure)
        return None

    def assumptions(self) -> Iterator[Assumption]:
        yield from self.header.assumptions()
        for why, (place, count) in self._skipped.items():
            rows = "This row was" if count == 1 else f"{count:,} rows, starting with this one, were"
            yield Assumption(place, f"{rows} skipped: {why}.")

    def _why_no_reading(self, row: Row) -> str:
        header = self.header
        if any(row.cells == other.cells for other in (*self.heading_rows, *self.titles)):
            return "the header again"
        if not header.is_series:
            if row.is_total:
                return "a total or average"
            return "a note" if row.label.startswith("# ") and not any(row.cells[1:]) else ""
        values = [row.cell(column.position) for name, column in header.columns.items() if name != "time"]
        if not any(values) and any(map(row.cell, self.events)):
            return "a logger's event"
        time = row.cell(header.columns["time"].position)
        day, clock = split_stamp(time)
        if time[:1].isdigit() or (clock and (any(values) or is_day(day))):
            return ""
        if row.is_statistic:
            return "a total or average"
        return "" if any(map(split_quantity, (row.label, time, *values))) else "a note"


def detect(lines: list[str], file: str, field: Field, columns: dict[str, str]) -> tuple[Layout, list[Row]]:
    """The layout of delimited text, and those of its first lines that follow the header."""
    stated = re.fullmatch(r'"?sep=([,;\t|])"?[,;\t ]*', lines[0], re.IGNORECASE) if lines else None
    delimiters = stated[1] if stated else [one for one in _DELIMITERS if any(one in line for line in lines[:HEAD])]
    return _best({one: list(split_rows(lines[:HEAD], one, file)) for one in delimiters or ","}, file, field, columns)


def detect_in_grid(rows: list[Row], file: str, field: Field, columns: dict[str, str]) -> tuple[Layout, list[Row]]:
    """The layout of a worksheet, and all its rows after the header."""
    return _best({"": rows}, file, field, columns)


def is_workbook(path: Path) -> bool:
    return path.suffix.lower() in (".xlsx", ".xlsm", ".xls", ".ods")


def sheet_rows(path: Path) -> list[Row]:
    from ..workbook import read_grid

    return grid_rows(read_grid(path))


def _best(cuts: dict[str, list[Row]], file: str, field: Field, columns: dict[str, str]) -> tuple[Layout, list[Row]]:
    """The first row that names the most fields is the header."""
    if not any(row.label for rows in cuts.values() for row in rows):
        raise refusal(Place(file), "There are no rows.", "Check that this is the right file, and that it was saved.")
    layouts = [
        Layout(rows, at, delimiter, field, columns)
        for delimiter, rows in cuts.items()
        for at in _candidates(rows[:HEAD])
    ]
    best = max(layouts, key=lambda one: (len(one.header.columns), len(one.header.headings) > 1), default=None)
    names = dict(leaves(field))
    if best is None or not best.header.columns:
        example = ", ".join(f"{name} ({one.unit.symbol})" if one.unit else name for name, one in names.items())
        cure = f"Put a header above the rows, with commas, semicolons or tabs between the columns: {example}."
        raise refusal(Place(file, 1), f"No row names the columns of '{field.name}'.", cure)
    problems = best.header.problems
    needed = ["time"] if field.is_series else []
    if field.type == "log":
        needed = list(names)
    for name in needed:
        if name not in best.header.columns and name not in columns:
            found = ", ".join(quoted(heading.text) for heading in best.header.headings[:20])
            cure = f"Rename one, or choose beside 'file:' with columns: {{{name}: HEADER}}."
            problems.append(Problem(best.place, f"None of the columns {found} is '{name}'.", cure))
    if problems:
        raise InputError(problems)
    return best, cuts[best.delimiter][best.body :]


def _candidates(rows: list[Row]) -> Iterator[int]:
    """Rows that are more words than numbers, until enough have been seen."""
    for at, row in enumerate(rows):
        filled = [cell for cell in row.cells if cell]
        numbers = sum(cell[0] in "0123456789-+.<" for cell in filled)
        if numbers * 2 < len(filled) <= _WIDEST:
            yield at


def _is_unit(cell: str) -> bool:
    return bool(units_spelled(cell.strip("()[]")))


def _could_be_units(row: Row) -> bool:
    return any(map(_is_unit, row.cells)) and not any(split_quantity(cell) and not _is_unit(cell) for cell in row.cells)
