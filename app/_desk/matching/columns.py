"""Which field each column of a pasted or printed table holds."""

import csv
import io
from typing import NamedTuple

from ....engine._intake import Slot, slots
from ....engine._model import Field, units_spelled
from .values import is_clock, is_figure, split_label, value_for
from .wording import likeness, meaning_of, placing, terms

Box = tuple[float, float, float, float]  # Left, top, right and bottom, as shares of a page's width and height.

_LEAST_LIKENESS = 0.5
_SAMPLE = 12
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
    lines = list(csv.reader(io.StringIO(text.strip("\r\n"), newline=""), dialect="excel-tab"))
    width = max(map(len, lines), default=0)
    rows = [[cell.strip() for cell in line] + [""] * (width - len(line)) for line in lines]
    first = next((at for at, row in enumerate(rows[:4]) if any(is_figure(cell) for cell in row if cell)), 0)
    headers = [join_header([row[at] for row in rows[:first]]) for at in range(width)]
    return FoundTable(headers, [list(map(FoundCell, row)) for row in rows[first:]])


def join_header(parts: list[str]) -> str:
    parts = list(filter(None, parts))
    return " ".join(f"({each})" if at and units_spelled(each) else each for at, each in enumerate(parts))


def candidates(table: FoundTable, position: int, field: Field, *, strict: bool) -> list[ColumnMatch]:
    """The best first. If `strict`, a number needs its unit; otherwise it may take the field's."""
    label, unit = split_label(table.headers[position])
    sample, found = table.column(position)[:_SAMPLE], []
    for slot in slots(field):
        column = slot.field
        usual = column.unit.symbol if column.unit and column.takes_unit and not strict else ""
        readable = sum(value_for(column, text, unit or usual, _ANY_DAY) is not None for text in sample)
        if not sample or readable < 0.6 * len(sample) or (column.type == "text" and unit):
            continue
        holders = [field]
        for name in slot.path[:-1]:
            holders.append(holders[-1].fields[name])
        meaning = meaning_of(column, holders)
        score = likeness(terms(label), frozenset(), meaning)
        if score < _LEAST_LIKENESS and terms(label) <= meaning.implied and (unit or is_clock(sample[0])):
            score = _LEAST_LIKENESS  # The header says no more than the unit does.
        if score >= _LEAST_LIKENESS:
            inner = meaning._replace(holders=meaning.holders[1:])
            found.append(ColumnMatch(slot, unit, score + 0.25 * placing(terms(label), frozenset(), inner)))
    return sorted(found, key=lambda each: -each.score)


def match_columns(table: FoundTable, field: Field, *, strict: bool = False) -> list[ColumnMatch | None]:
    """Each field goes to the column that names it best. Columns with one header take one field.

    If none is headed as the rows' name, the first column of names is taken for it; or the second, of two at the left.
    """
    offers = [
        (match, position)
        for position in range(len(table.headers))
        for match in candidates(table, position, field, strict=strict)
    ]
    matches: list[ColumnMatch | None] = [None] * len(table.headers)
    taken: dict[str, str] = {}
    for match, position in sorted(offers, key=lambda offer: -offer[0].score):
        header = table.headers[position]
        if matches[position] is None and taken.setdefault(match.slot.key, header) == header:
            matches[position] = match
    if taken and (last := _last_by_its_unit(table, field, matches)):
        matches[matches.index(None)] = last
    key = field.fields.get(field.key)
    texts = [at for at, each in enumerate(matches) if not each and _holds_names(table.column(at))]
    if key and key.type == "text" and key.name not in taken and texts and taken:
        matches[texts[-1] if texts == [0, 1] else texts[0]] = ColumnMatch(Slot((key.name,), key), "", _LEAST_LIKENESS)
    return matches


def _last_by_its_unit(table: FoundTable, field: Field, matches: list[ColumnMatch | None]) -> ColumnMatch | None:
    """Where one column and one field are left over, a unit that fits is enough."""
    taken = {each.slot.field for each in matches if each}
    left = [each for each in field.fields.values() if each not in taken and each.name != "reported"]
    if matches.count(None) != 1 or len(left) != 1:
        return None
    position = matches.index(None)
    unit = split_label(table.headers[position])[1]
    fits = unit and left[0].takes_unit and all(value_for(left[0], each, unit) for each in table.column(position)[:1])
    return ColumnMatch(Slot((left[0].name,), left[0]), unit, _LEAST_LIKENESS) if fits else None


def _holds_names(column: list[str]) -> bool:
    return bool(column) and not any(map(is_figure, column))


def runs_of(keys: list[str | None]) -> list[dict[str, int]]:
    """The columns of each part of a table that is printed side by side with itself, by their fields' keys."""
    runs: list[dict[str, int]] = [{}]
    for position, key in enumerate(keys):
        if key:
            if key in runs[-1]:
                runs.append({})
            runs[-1][key] = position
    return runs
