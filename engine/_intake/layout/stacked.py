"""The headings of a header that may take several rows: names over units, or one name over several statistics."""

import re

from ..._model import units_spelled
from ..quantities import is_sentinel, split_quantity
from ..time_zones import fixed_zone
from ..times import split_stamp
from .headings import AVERAGE_WORDS, EXTREME, Heading, read_heading, words_of
from .rows import FileRow

_FORMAT = r"(?i)[(\[].*|ts|rn|smp|[ymdhs]+([-/:. ][ymdhs]+)+.*"  # Such as hh:mm. The three words are Campbell's.
_STATISTIC = rf"{EXTREME}|smp|sample|inst.*"
_BESIDE_MIN = {"max", "maximum", *AVERAGE_WORDS}  # In a row with one of these, `Min` is not minutes.
_ROW_LABEL = r"(?i)|units?|sensor|channel|name|statistic|.*(date|time).*|utc|gmt"  # May start a row above the header.


def is_unit(cell: str) -> bool:
    return bool(units_spelled(cell.strip("()[]")))


def is_unit_or_statistic(cell: str) -> bool:
    return is_unit(cell) or any(word in AVERAGE_WORDS or re.fullmatch(_STATISTIC, word) for word in words_of(cell)[:3])


def has_only_words(row: FileRow) -> bool:
    """Whether a row is filled in, and has no number or time."""
    return any(row.cells) and not any(_is_reading(cell) for cell in row.cells if cell)


def _is_reading(cell: str) -> bool:
    if is_unit(cell) or not cell.strip("-"):
        return False
    _, clock = split_stamp(cell)
    return bool(clock or split_quantity(cell) or is_sentinel(cell))


def stacked_headings(rows: list[FileRow], *, above: FileRow | None = None, only_notes: bool = False) -> list[Heading]:
    """`above` is the row before the header. With `only_notes`, the header's lower rows are never part of a name.

    A merged name is stored only in its first column. So a name also serves the columns to its right that have a
    second row and no first.
    """
    top, *lower = rows
    words_above = _words_above(above, width=max(len(row.cells) for row in rows))
    statistics = [row for row in lower if not _BESIDE_MIN.isdisjoint(map(str.lower, row.cells))]
    may_be_merged = any(top.cells[1:])
    headings = []
    merged_name = ""
    for position, description in enumerate(words_above):
        below = [row.cell(position) for row in lower]
        below = [cell for cell in below if cell.strip("-") and cell != top.cell(position)]
        minimums = [row.cell(position) for row in statistics if row.cell(position).lower() == "min"]
        notes = [cell for cell in below if only_notes or (_is_note(cell) and cell not in minimums)]
        rest_of_name = [cell for cell in below if cell not in notes]
        name = top.cell(position) or (merged_name if rest_of_name else "")
        merged_name = name if may_be_merged and rest_of_name else ""
        if above and description and is_unit(above.cell(position)):
            notes.append(above.cell(position))
            description = ""
        if name or rest_of_name:
            heading = read_heading(position, " ".join([name, *rest_of_name]), *notes)
            headings.append(heading._replace(description=f"{heading.description} {description}".strip()))
    return headings


def _is_note(cell: str) -> bool:
    return bool(is_unit(cell) or re.fullmatch(_FORMAT, cell) or fixed_zone(cell))


def _words_above(row: FileRow | None, *, width: int) -> list[str]:
    """What the row just above the header says of each column. A word, but not a unit, also serves those after it."""
    if row is None or not _describes_columns(row):
        return [""] * width
    words = [row.cell(0)]
    carried = ""
    for position in range(1, width):
        word = row.cell(position) or carried
        words.append(word)
        carried = "" if is_unit(word) else word
    return words


def _describes_columns(row: FileRow) -> bool:
    """A title or a setting does not."""
    if not any(row.cells[1:]) or not has_only_words(row):
        return False
    is_title = any(":" in cell or len(cell.split()) > 3 for cell in row.cells)
    return not is_title and bool(re.fullmatch(_ROW_LABEL, row.cell(0)))
