"""The cells of a column of elapsed time: counts of a unit, or figures such as `1:30`."""

import re
from decimal import Decimal

from ..._model import DURATION, EXACT, Unreadable, find_unit
from ..quantities import parse_number, split_quantity
from ..tree import quoted
from ..wall_times import DAY, to_microseconds
from .headings import MINUTES_AND_SECONDS, Heading, letters_of

LONGEST_ELAPSED = 3660 * DAY
_WITH_COLONS = r"([0-9]{1,5}):([0-5][0-9])(?::([0-5][0-9](?:\.[0-9]{1,6})?))?"


def seconds_per_unit(heading: Heading) -> Decimal | None:
    """None if the header gives no unit of time."""
    for text in (*heading.notes, *heading.name.split()[-1:]):
        if unit := find_unit(text, DURATION):
            return unit.factor
    return None


def read_elapsed(text: str, heading: Heading, *, decimal_comma: bool) -> int:
    """In microseconds. Raises `Unreadable`."""
    if match := re.fullmatch(_WITH_COLONS, text):
        seconds = _from_colons(match, heading)
    else:
        seconds = _from_count(text, heading, decimal_comma=decimal_comma)
    elapsed = to_microseconds(seconds)
    if abs(elapsed) > LONGEST_ELAPSED:
        raise Unreadable(f"{quoted(text)} is over ten years of elapsed time.", "Write times like 2026-04-14 13:05.")
    return elapsed


def _from_colons(match: re.Match[str], heading: Heading) -> Decimal:
    if not heading.says_elapsed:
        cure = "Head the column 'time' for times of day, or 'elapsed'."
        raise Unreadable(f"{quoted(match.string)} could be a time of day, or the time since the start.", cure)
    first, second, third = match.groups()
    form = letters_of("".join(heading.notes))
    if third or form in ("hhmm", "hmm"):
        return EXACT.add(int(first) * 3600 + int(second) * 60, Decimal(third or 0))
    if form in MINUTES_AND_SECONDS:
        return Decimal(int(first) * 60 + int(second))
    cure = "Add '(mm:ss)' or '(hh:mm)' to the header."
    raise Unreadable(f"{quoted(match.string)} could be minutes and seconds, or hours and minutes.", cure)


def _from_count(text: str, heading: Heading, *, decimal_comma: bool) -> Decimal:
    number, spelling = split_quantity(text) or (text, "")
    own_unit = find_unit(spelling, DURATION)
    count = parse_number(number if own_unit else text, decimal_comma)
    factor = own_unit.factor if own_unit else seconds_per_unit(heading)
    if factor is None:
        raise Unreadable("Elapsed time has no unit.", "Add it to the header, such as 'elapsed (s)'.")
    return EXACT.multiply(count, factor)
