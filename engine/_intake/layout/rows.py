"""Delimited text cut into rows and cells, and what kind of row each looks like."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from ..._model import Place, make_tuple, units_spelled
from ..quantities import split_quantity
from ..scalars import YES_NO
from ..times import is_day, split_stamp
from ..tree import Text

# Columns may be set apart by runs of spaces, or by single ones. One before a bracket or AM does not part them.
SPACES = {"  ": r"(?: {2,}|\t)[ \t]*+(?![AP]M\b)", " ": r"[ \t]++(?![(\[]|[AP]M\b)(?![^(\n]*\))"}
_MOST_LINES_IN_A_CELL = 20
_TOTAL = r"(?i)(grand |sub ?)?(totals?|sums?|averages?|avg\.?|means?) ?:?"
_STATISTIC = r"(?i)(grand |sub ?)?(total|sum|average|avg|mean|min|max|median|count|st(an)?d)"
_NOTE_WORD = r"(?i)(foot ?)?(notes?|comments?|remarks?|n\.?b\.?)( \d+)? ?(:|- |$)|```"
_NOTE_SIGN = r"# |[*†‡]+ ?\w+ \w"  # A row's name may start so too, as in `# 3 hatch`.
_NUMBER = r"[-+<.]?\d[\d.,]*( ?\S+)?"
_NUMBERED = r"\(?\w{1,2}[).] [^\W\d]"  # As in `1) Hose changed`.
_DATE_WORDS = "jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec|mon|tue|wed|thu|fri|sat|sun|utc|gmt|[pmce][sd]t"
_WORD = rf"(?i)\b(?!{_DATE_WORDS})[^\W\d_]{{3,}}\b"


class FileRow(NamedTuple):
    place: Place
    cells: list[str]  # Trimmed. Those of a worksheet are `Text`.

    def cell(self, position: int | None) -> str:
        """Empty past the end of the row, and for a column that the file does not have."""
        return self.cells[position] if position is not None and position < len(self.cells) else ""

    def place_of(self, position: int) -> Place:
        cell = self.cell(position)
        return cell.place if isinstance(cell, Text) else self.place

    @property
    def first_filled(self) -> str:
        return next(filter(None, self.cells), "")

    @property
    def is_dashes(self) -> bool:
        """Whether it only underlines the header, or says that its columns have no unit."""
        return any(self.cells) and not "".join(self.cells).strip("-–—=_ ")

    @property
    def is_total(self) -> bool:
        return bool(re.fullmatch(_TOTAL, self.first_filled))

    @property
    def is_statistic(self) -> bool:
        """Like `is_total`, with more words. It is only for a series, since elsewhere "maximum" may name a row."""
        return bool(re.match(_STATISTIC, self.first_filled))

    @property
    def is_prose(self) -> bool:
        """Whether it starts with several words, other than those of a date."""
        return len(re.findall(_WORD, self.first_filled[:300])) > 1

    @property
    def is_numbered(self) -> bool:
        return bool(re.match(_NUMBERED, self.first_filled))

    def is_note(self, *, after_blank: bool) -> bool:
        """Whether a row under a table is a note. If it could be a row with a name and no values, it is not."""
        first = self.first_filled
        others = [cell for cell in self.cells if cell][1:]
        if re.match(_NOTE_WORD, first):
            return not any(map(_is_number, others))
        if re.match(_NOTE_SIGN, first):
            return not any(map(_is_value, others))
        if others or not self.is_prose:
            return False
        is_sentence = len(first.split()) > 3 or self.is_numbered
        return is_sentence and (after_blank or first.endswith("."))


def _is_number(cell: str) -> bool:
    """With or without a unit."""
    if re.fullmatch(_NUMBER, cell):
        return True
    _, unit = split_quantity(cell) or ("", "")
    return bool(unit and units_spelled(unit))


def _is_value(cell: str) -> bool:
    day, _ = split_stamp(cell)
    return _is_number(cell) or cell.lower() in YES_NO or is_day(day)


def split_rows(lines: list[str], delimiter: str, file: str, first_line: int = 1) -> Iterator[FileRow]:
    if delimiter in SPACES:
        lines = [spaces_to_tabs(line, delimiter) for line in lines]
        delimiter = "\t"
    at = 0
    while at < len(lines):
        if '"' in lines[at]:
            cells, lines_taken = _quoted_cells(lines, at, delimiter)
        else:
            cells, lines_taken = lines[at].split(delimiter), 1
        place = make_tuple(Place, (file, first_line + at, None, None))
        yield make_tuple(FileRow, (place, list(map(str.strip, cells))))
        at += lines_taken


def column_of(rows: list[FileRow], position: int) -> list[str]:
    return [cells[position] if position < len(cells) else "" for _, cells in rows]


def spaces_to_tabs(line: str, delimiter: str) -> str:
    return re.sub(SPACES[delimiter], "\t", line.strip())


def sheet_row(cells: list[Text]) -> FileRow:
    return FileRow(cells[0].place, list(cells))


def _quoted_cells(lines: list[str], at: int, delimiter: str) -> tuple[list[str], int]:
    """A row's cells, and how many lines it takes.

    A stray quote, as in `"WC` or a ditto mark, must not join two rows. So a cell runs on over a line end only if the
    first or the last of its lines would be too short to be a row.
    """
    import csv

    following = (f"{line.rstrip(' ')}\n" for line in lines[at : at + _MOST_LINES_IN_A_CELL])
    reader = csv.reader(following, delimiter=delimiter, strict=True, skipinitialspace=True)
    first = lines[at].split(delimiter)
    try:
        cells = next(reader)
        last = lines[at + reader.line_num - 1].split(delimiter)
        if reader.line_num == 1 or min(len(first), len(last)) < len(cells):
            return cells, reader.line_num
    except csv.Error:
        pass
    return [re.sub(r'^\s*"(.*)"\s*$', r"\1", cell) for cell in first], 1
