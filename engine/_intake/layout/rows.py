"""Delimited text cut into rows and cells."""

import csv
import re
from collections.abc import Iterator
from typing import NamedTuple

from ..._model import Place
from ..tree import Text

# Columns may be set apart by runs of spaces, or by single ones. One before a bracket or AM does not part them.
SPACES = {"  ": r"(?: {2,}|\t)[ \t]*+(?![AP]M\b)", " ": r"[ \t]++(?![(\[]|[AP]M\b)(?![^(\n]*\))"}
_LINES_IN_A_CELL = 20
_TOTAL = r"(?i)(grand |sub ?)?(totals?|sums?|averages?|avg\.?|means?) ?:?"
_STATISTIC = r"(?i)(grand |sub ?)?(total|sum|average|avg|mean|min|max|median|count|st(an)?d)"
_NOTE = r"(?i)(foot ?)?(notes?|comments?|remarks?|n\.?b\.?)( \d+)? ?(:|- |$)|# |```|[*†‡]+ ?\w+ \w"
_NUMBERED = r"\(?\w{1,2}[).] "
_DATE_WORDS = "jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec|mon|tue|wed|thu|fri|sat|sun|utc|gmt|[pmce][sd]t"
_WORD = rf"(?i)\b(?!{_DATE_WORDS})[^\W\d_]{{3,}}\b"


class FileRow(NamedTuple):
    place: Place
    cells: list[str]  # Trimmed. Those of a worksheet are `Text`.

    def cell(self, index: int | None) -> str:
        return self.cells[index] if index is not None and index < len(self.cells) else ""

    def place_of(self, index: int) -> Place:
        cell = self.cell(index)
        return cell.place if isinstance(cell, Text) else self.place

    @property
    def label(self) -> str:
        """The first cell that is filled."""
        return next(filter(None, self.cells), "")

    @property
    def is_total(self) -> bool:
        return bool(re.fullmatch(_TOTAL, self.label))

    @property
    def is_statistic(self) -> bool:
        """Wider than `is_total`, for rows that have no time: elsewhere "maximum" may be a row's name."""
        return bool(re.match(_STATISTIC, self.label))

    @property
    def is_prose(self) -> bool:
        """Whether it starts with several words, other than those of a date."""
        return len(re.findall(_WORD, self.label[:300])) > 1

    @property
    def is_numbered(self) -> bool:
        return bool(re.match(rf"{_NUMBERED}[^\W\d]", self.label))

    def is_note(self, after_blank: bool) -> bool:
        """Whether a row under a table is a note. One that may be a row's name with no values is not."""
        others = [cell for cell in self.cells if cell][1:]
        if re.match(_NOTE, self.label):
            return not any(re.match(r"[-+<.]?\d[\d.,]*( ?\S+)?$", cell) for cell in others)
        is_sentence = self.is_prose and (len(self.label.split()) > 3 or self.is_numbered)
        return is_sentence and not others and (after_blank or self.label.endswith("."))


def split_rows(lines: list[str], delimiter: str, file: str, first_line: int = 1) -> Iterator[FileRow]:
    if delimiter in SPACES:
        lines, delimiter = [spaces_to_tabs(line, delimiter) for line in lines], "\t"
    at = 0
    while at < len(lines):
        cells, taken = _quoted_cells(lines, at, delimiter) if '"' in lines[at] else (lines[at].split(delimiter), 1)
        yield FileRow(Place(file, first_line + at), list(map(str.strip, cells)))
        at += taken


def column_of(rows: list[FileRow], position: int) -> list[str]:
    return [cells[position] if position < len(cells) else "" for _, cells in rows]


def spaces_to_tabs(line: str, delimiter: str) -> str:
    return re.sub(SPACES[delimiter], "\t", line.strip())


def sheet_row(cells: list[Text]) -> FileRow:
    return FileRow(cells[0].place, list(cells))


def _quoted_cells(lines: list[str], at: int, delimiter: str) -> tuple[list[str], int]:
    """A row's cells and how many lines it takes. A stray quote (`"WC`, a ditto mark) swallows no other row."""
    following = (f"{line.rstrip(' ')}\n" for line in lines[at : at + _LINES_IN_A_CELL])
    reader = csv.reader(following, delimiter=delimiter, strict=True, skipinitialspace=True)
    plain = lines[at].split(delimiter)
    try:
        cells = next(reader)
        last = lines[at + reader.line_num - 1].split(delimiter)
        if reader.line_num == 1 or min(len(plain), len(last)) < len(cells):
            return cells, reader.line_num
    except csv.Error:
        pass
    return [re.sub(r'^\s*"(.*)"\s*$', r"\1", cell) for cell in plain], 1
