"""Which field each column of a pasted or printed table holds."""

import csv
import io
import re
from contextlib import suppress
from typing import NamedTuple

from ....engine._intake import Slot, slots
from ....engine._model import Field, units_spelled
from .values import is_clock, is_figure, split_label, value_for
from .wording import NO_TERMS, holder_likeness, likeness, meaning_of, terms

Box = tuple[float, float, float, float]  # Left, top, right and bottom, as shares of a page's width and height.

_LEAST_LIKENESS = 0.5
_SAMPLE = 12  # Cells of a column that are tried.
_LEAST_READABLE = 0.6  # The share of those that a field must be able to read.
_MOST_HEADER_ROWS = 3
_ANY_DAY = "2000-01-01"


class FoundCell(NamedTuple):
    text: str
    page: int | None = None
    box: Box | None = None


class FoundTable(NamedTuple):
    """Every row has a cell for each header. A header may be empty."""

    headers: list[str]
    rows: list[list[FoundCell]]

    def column(self, position: int) -> list[str]:
        return [row[position].text for row in self.rows if row[position].text]


class ColumnMatch(NamedTuple):
    slot: Slot
    unit: str  # Of the column's bare numbers, if its header gives one.
    score: float


def pasted_table(text: str) -> FoundTable:
    """Cells as a spreadsheet copies them. Leading rows without figures are headers, if others have figures."""
    lines = _pasted_lines(text.strip("\r\n"))
    width = max(map(len, lines), default=0)
    rows = [[cell.strip() for cell in line] + [""] * (width - len(line)) for line in lines]
    first = next((at for at, row in enumerate(rows[: _MOST_HEADER_ROWS + 1]) if any(map(is_figure, row))), 0)
    headers = [join_header([row[at] for row in rows[:first]]) for at in range(width)]
    return FoundTable(headers, [list(map(FoundCell, row)) for row in rows[first:]])


def _pasted_lines(text: str) -> list[list[str]]:
    """A spreadsheet quotes a cell that has several lines. A mark that quotes no cell, as in `"WC`, is only text."""
    with suppress(csv.Error):
        lines = list(csv.reader(io.StringIO(text, newline=""), dialect="excel-tab", strict=True))
        if not any("\t" in cell for line in lines for cell in line):
            return lines
    return [line.split("\t") for line in re.split(r"\r\n?|\n", text)]


def join_header(parts: list[str]) -> str:
    """From its lines. A unit under the first is put in brackets."""
    parts = list(filter(None, parts))
    return " ".join(f"({each})" if at > 0 and units_spelled(each) else each for at, each in enumerate(parts))


def candidates(table: FoundTable, position: int, field: Field, *, strict: bool) -> list[ColumnMatch]:
    """The fields of a row that a column may hold, the best first. If `strict`, a number needs a unit of its own."""
    label, unit = split_label(table.headers[position])
    words = terms(label)
    sample = table.column(position)[:_SAMPLE]
    found = []
    for slot in slots(field):
        if not _can_hold(slot.field, sample, unit, strict=strict):
            continue
        holders = [field]
        for name in slot.path[:-1]:
            holders.append(holders[-1].fields[name])
        meaning = meaning_of(slot.field, holders)
        score = likeness(words, NO_TERMS, meaning)
        if words <= meaning.implied and (unit or is_clock(sample[0])):  # The header says no more than the unit does.
            score = max(score, _LEAST_LIKENESS)
        if score >= _LEAST_LIKENESS:
            within_the_row = meaning._replace(holders=meaning.holders[1:])
            found.append(ColumnMatch(slot, unit, score + 0.25 * holder_likeness(words, NO_TERMS, within_the_row)))
    return sorted(found, key=lambda each: -each.score)


def _can_hold(field: Field, sample: list[str], unit: str, *, strict: bool) -> bool:
    if not sample or (field.type == "text" and unit):
        return False
    if not unit and not strict and field.unit and field.takes_unit:
        unit = field.unit.symbol
    readable = [text for text in sample if value_for(field, text, unit=unit, day=_ANY_DAY) is not None]
    return len(readable) >= _LEAST_READABLE * len(sample)


def match_columns(table: FoundTable, field: Field, *, strict: bool = False) -> list[ColumnMatch | None]:
    """The match of each column. A field goes to the column that names it best, and to any with the same header."""
    offers = [
        (match, position)
        for position in range(len(table.headers))
        for match in candidates(table, position, field, strict=strict)
    ]
    matches: list[ColumnMatch | None] = [None] * len(table.headers)
    header_of: dict[str, str] = {}  # By the keys of the fields that are taken.
    for match, position in sorted(offers, key=lambda offer: -offer[0].score):
        header = table.headers[position]
        if matches[position] is None and header_of.setdefault(match.slot.key, header) == header:
            matches[position] = match
    if header_of:
        _match_last_by_its_unit(table, field, matches)
        if field.key not in header_of:
            _match_row_names(table, field, matches)
    return matches


def _match_last_by_its_unit(table: FoundTable, field: Field, matches: list[ColumnMatch | None]) -> None:
    """Where one column and one field are left over, a unit that fits is enough."""
    taken = {each.slot.field for each in matches if each}
    left_over = [each for each in field.fields.values() if each not in taken and each.name != "reported"]
    if matches.count(None) != 1 or len(left_over) != 1:
        return
    position = matches.index(None)
    [last] = left_over
    _, unit = split_label(table.headers[position])
    if unit and last.takes_unit and all(value_for(last, each, unit=unit) for each in table.column(position)[:1]):
        matches[position] = ColumnMatch(Slot((last.name,), last), unit, _LEAST_LIKENESS)


def _match_row_names(table: FoundTable, field: Field, matches: list[ColumnMatch | None]) -> None:
    """The first free column of names gives the rows' names. Of two at the left, the first names an outer row."""
    key = field.fields.get(field.key)
    free = [at for at, each in enumerate(matches) if not each and _holds_names(table.column(at))]
    if key and key.type == "text" and free:
        position = 1 if free == [0, 1] else free[0]
        matches[position] = ColumnMatch(Slot((key.name,), key), "", _LEAST_LIKENESS)


def _holds_names(column: list[str]) -> bool:
    return bool(column) and not any(map(is_figure, column))


def side_by_side_parts(keys: list[str | None]) -> list[dict[str, int]]:
    """A long table may be printed in parts side by side. This gives the columns of each, by their fields' keys."""
    runs: list[dict[str, int]] = [{}]
    for position, key in enumerate(keys):
        if key:
            if key in runs[-1]:
                runs.append({})
            runs[-1][key] = position
    return runs
