"""The headings of a header that may take several rows: names over units, or one name over several statistics."""

import re

from ..._model import units_spelled
from ..quantities import is_sentinel, split_quantity
from ..time_zones import fixed_zone
from ..times import split_stamp
from .headers import AVERAGE, EXTREME, Heading, read_heading, words_of
from .rows import FileRow

_FORMAT = r"(?i)[(\[].*|ts|rn|smp|[ymdhs]+([-/:. ][ymdhs]+)+.*"  # Such as hh:mm. The three words are Campbell's.
_STATISTIC = rf"{EXTREME}|{AVERAGE}|smp|sample|inst.*"
_CORNER = r"(?i)|units?|sensor|channel|name|statistic|.*(date|time).*|utc|gmt"  # What may start a row above the header.


def is_unit(cell: str) -> bool:
    return bool(units_spelled(cell.strip("()[]")))


def qualifies(cell: str) -> bool:
    """Whether a cell under a column's name gives its unit or its statistic."""
    return is_unit(cell) or any(re.fullmatch(_STATISTIC, word) for word in words_of(cell)[:3])


def has_no_readings(row: FileRow) -> bool:
    return bool(row.label) and not any(_is_reading(cell) for cell in row.cells if cell)


def _is_reading(cell: str) -> bool:
    if is_unit(cell) or not cell.strip("-"):
        return False
    return bool(split_quantity(cell) or is_sentinel(cell) or split_stamp(cell)[1])


def stacked_headings(rows: list[FileRow], above: FileRow | None, as_notes: bool) -> list[Heading]:
    """A name also stands over the columns to its right that have a second row and no first, as when it is merged.

    With `as_notes`, the lower rows are never part of a name.
    """
    top, *lower = rows
    over = _words_above(above)
    may_span = bool(lower) and any(top.cells[1:])
    # In a row of statistics, Min is no unit.
    statistics = [
        row for row in lower if any(re.fullmatch(f"max(imum)?|{AVERAGE}", cell.lower()) for cell in row.cells)
    ]
    headings, spanning = [], ""
    for position in range(max(len(row.cells) for row in rows)):
        below = [cell for row in lower if (cell := row.cell(position)).strip("-") and cell != top.cell(position)]
        minimums = [cell for row in statistics if (cell := row.cell(position)).lower() == "min"]
        notes = [cell for cell in below if as_notes or (_is_note(cell) and cell not in minimums)]
        parts = [cell for cell in below if cell not in notes]
        name = top.cell(position) or (spanning if parts else "")
        spanning = name if may_span and parts else ""
        said = over[position] if position < len(over) else "".join(over[-1:])
        if above and is_unit(unit := above.cell(position)) and said:
            notes, said = [*notes, unit], ""
        if name or parts:
            heading = read_heading(position, " ".join([name, *parts]), *notes)
            headings.append(heading._replace(said=f"{heading.said} {said}".strip()))
    return headings


def _is_note(cell: str) -> bool:
    return bool(is_unit(cell) or re.fullmatch(_FORMAT, cell) or fixed_zone(cell))


def _words_above(row: FileRow | None) -> list[str]:
    """What the row just above the header says of each column. A title or a setting says nothing of them."""
    if row is None or not any(row.cells[1:]) or not has_no_readings(row):
        return []
    if any(":" in cell or len(cell.split()) > 3 for cell in row.cells) or not re.fullmatch(_CORNER, row.cell(0)):
        return []
    words = [row.cell(0)]
    for position, cell in enumerate(row.cells[1:]):
        words.append(cell or ("" if not position or is_unit(words[-1]) else words[-1]))
    return words if not is_unit(words[-1]) else [*words, ""]
