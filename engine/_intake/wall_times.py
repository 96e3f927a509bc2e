"""Arithmetic on times, in whole microseconds.

An instant counts from 1970 in UTC. A wall time counts from 1970 on the local clock, so it is an instant plus an offset.
"""

from collections.abc import Iterator
from datetime import UTC, date, datetime, timedelta, tzinfo
from decimal import Decimal

from .._model import Unreadable

SECOND = 1_000_000
DAY = 86_400 * SECOND
_MINUTE = 60 * SECOND
_EPOCH = datetime(1970, 1, 1)
_MICROSECOND = timedelta(microseconds=1)


def midnight(day: date) -> int:
    """The wall time at which the day begins."""
    return (day.toordinal() - _EPOCH.toordinal()) * DAY


def wall_datetime(wall: int) -> datetime:
    return _EPOCH + wall * _MICROSECOND


def offset_at(wall: int, zone: tzinfo, fold: int = 0) -> int:
    """The zone's offset from UTC. Within a clock change, `fold` 0 gives the one before and 1 the one after."""
    return (zone.utcoffset(wall_datetime(wall).replace(fold=fold)) or timedelta()) // _MICROSECOND


def only_offset(wall: int, zone: tzinfo) -> int:
    """The offset from UTC of a local time that stands alone, which must have happened exactly once."""
    before, after = offset_at(wall, zone), offset_at(wall, zone, fold=1)
    if before == after:
        return before
    moment = wall_datetime(wall)
    first, second = (moment.replace(tzinfo=zone, fold=fold).isoformat(" ") for fold in (0, 1))
    happened = "happened twice" if before > after else "was skipped"
    raise Unreadable(
        f"{moment} {happened} when the clocks changed in {zone}.", f"Add its offset from UTC: {first} or {second}."
    )


def in_zone(instant: int, zone: tzinfo) -> datetime:
    return wall_datetime(instant).replace(tzinfo=UTC).astimezone(zone)


def iso_texts(instants: list[int], zone: tzinfo) -> Iterator[str]:
    """Such as `2026-04-14 13:05:00-07:00`. The zone is consulted once for each minute."""
    minute = None
    before = after = ""  # The text on either side of the seconds. Empty where the offset is no whole minute.
    for instant in instants:
        if instant // _MINUTE != minute:
            minute = instant // _MINUTE
            text = in_zone(minute * _MINUTE, zone).isoformat(" ")
            before, after = (text[:17], text[19:]) if text[17:19] == "00" else ("", "")
        if before and not instant % SECOND:
            yield f"{before}{instant % _MINUTE // SECOND:02}{after}"
        else:
            yield in_zone(instant, zone).isoformat(" ")


def to_seconds(microseconds: int) -> Decimal:
    whole, part = divmod(microseconds, SECOND)
    return Decimal(f"{microseconds}e-6") if part else Decimal(whole)


def to_microseconds(seconds: Decimal) -> int:
    """To the nearest one, with a half rounded up."""
    numerator, denominator = seconds.as_integer_ratio()
    return (2 * numerator * SECOND + denominator) // (2 * denominator)
