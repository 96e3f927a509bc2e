"""Dates and times of day as people write them. Nothing comes from the computer's clock or zone."""

import re
from collections.abc import Iterator
from datetime import UTC, date, datetime, timedelta, tzinfo
from decimal import Decimal
from functools import lru_cache
from typing import NamedTuple

from .._model import Unreadable
from .time_zones import fixed_zone, plain_spacing
from .tree import quoted

# Columns count in whole microseconds. A "wall" time counts from 1970 on the local clock.
SECOND = 1_000_000
DAY = 86_400 * SECOND
YEARS = range(1900, 2200)

# Splits a date from the time of day after it; either may be empty. Polars runs this pattern too.
STAMP = r"(?is)^(?:(.*?)(?:[\s,_@]+|T))??(\d{1,2}(?::\d\d|h\d\d|\s*[ap]\.?m\b).*)$"

_MINUTE = 60 * SECOND
_EPOCH = datetime(1970, 1, 1)
_MICROSECOND = timedelta(microseconds=1)
_ISO = re.compile(r"(\d{4}-\d\d-\d\d)(?:[ T](\d\d:\d\d.*))?", re.ASCII)
_SLASHED = re.compile(r"([\d/]{6,10}) (\d\d?:[\d:]{2,5}(?: [AP]M)?)", re.ASCII)
_COMPACT = r"(\d{8})[T _]?(\d\d)(\d\d)(\d\d)(Z|[+-][\d:]+)?"
_CLOCK = re.compile(
    r"(\d\d?)(?:[:h](\d\d)(?:[:m](\d\d)(?:(?:[.,]|:(?=\d{3}(?!\d)))(\d{1,20}))?s?)?)?"
    r" ?(?:([ap])\.? ?m\b\.?)? ?(.*)",
    re.ASCII | re.IGNORECASE,
)
_PLAIN_CLOCK = re.compile(r"([01]?\d|2[0-3]):([0-5]\d)(?::([0-5]\d))?", re.ASCII)
_NUMERIC_DATE = r"([0-9]{1,2})([/.-]) ?([0-9]{1,2})\2 ?([0-9]{4}|[0-9]{2})"
_MONTHS = "january february march april may june july august september october november december"
_WEEKDAY = r"^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? "
_WRITE_DATE = "Write it like 2026-04-14."
_WRITE_TIME = "Write it like 2026-04-14 13:05."


class Day(NamedTuple):
    """A written date, read with the month first and with the day first. None is a date that does not exist."""

    month_first: date | None
    day_first: date | None

    @property
    def is_ambiguous(self) -> bool:
        return None not in self and self.month_first != self.day_first

    def read(self, day_first: bool) -> date:
        found = (self.day_first if day_first else self.month_first) or self.month_first or self.day_first
        assert found
        return found


class Clock(NamedTuple):
    since_midnight: int
    offset: int | None  # From UTC, where one is written.


def parse_time(text: str, zone: tzinfo) -> Decimal:
    """Seconds since 1970 UTC. A date such as 04/06/2026 is read month first: see `is_ambiguous_date`."""
    day_text, clock_text = split_stamp(text)
    if not day_text:
        raise Unreadable(f"{quoted(text)} has no date.", _WRITE_TIME)
    day = _lone_day(day_text)
    if not clock_text:
        raise no_time_of_day(text, day)
    clock = read_clock(clock_text)
    wall = midnight(day) + clock.since_midnight
    return to_seconds(wall - (only_offset(wall, zone) if clock.offset is None else clock.offset))


def no_time_of_day(text: str, day: date) -> Unreadable:
    return Unreadable(
        f"{quoted(text)} has no time of day.",
        f"Add the time from the field sheets, as in {day} 13:05. If the report gives only the date, do not guess: "
        "leave this blank, and the review will ask for the time if a rule needs it.",
    )


def parse_date(text: str) -> date:
    """The date as written; a time of day after it is checked and dropped."""
    day_text, clock_text = split_stamp(text)
    if not day_text:
        raise Unreadable(f"{quoted(text)} has no date.", _WRITE_DATE)
    if clock_text:
        read_clock(clock_text)
    return _lone_day(day_text)


def is_day(text: str) -> bool:
    try:
        return bool(read_day(text))
    except Unreadable:
        return False


def is_ambiguous_date(text: str) -> bool:
    """Whether a date or time that was read month first would be another with the day first."""
    day = split_stamp(text)[0]
    return is_day(day) and read_day(day).is_ambiguous


def split_stamp(text: str) -> tuple[str, str]:
    """The date and the time of day, unread."""
    if match := _ISO.fullmatch(text) or _SLASHED.fullmatch(text):
        return match[1], match[2] or ""
    text = plain_spacing(text[:200])
    if match := re.fullmatch(_COMPACT, text):
        return match[1], f"{match[2]}:{match[3]}:{match[4]}{match[5] or ''}"
    if match := re.match(STAMP, text):
        return match[1] or "", match[2]
    return text, ""


@lru_cache(maxsize=1024)
def read_day(text: str) -> Day:
    if _ISO.fullmatch(text):
        only = _date(text[:4], text[5:7], text[8:])
        day = Day(only, only)
    else:
        day = _other_day(re.sub(_WEEKDAY, "", plain_spacing(text).lower()).removesuffix(" at").removesuffix(" -"), text)
    if day == (None, None):
        raise Unreadable(f"{quoted(text)} is not a date between {YEARS[0]} and {YEARS[-1]}.", _WRITE_DATE)
    return day


def read_clock(text: str) -> Clock:
    if plain := _PLAIN_CLOCK.fullmatch(text):
        return Clock((int(plain[1]) * 3600 + int(plain[2]) * 60 + int(plain[3] or 0)) * SECOND, None)
    match = _CLOCK.fullmatch(plain_spacing(text))
    if match and (match[2] or match[5]):
        hour, minute, second = int(match[1]), int(match[2] or 0), int(match[3] or 0)
        zone = fixed_zone(match[6].strip("()")) if match[6] else None
        if minute < 60 and second < 60 and (zone or not match[6]) and (not match[5] or 1 <= hour <= 12):
            if match[5]:
                hour = hour % 12 + (12 if match[5] in "pP" else 0)
            since = (hour * 3600 + minute * 60 + second) * SECOND + int((match[4] or "").ljust(6, "0")[:6])
            if since <= DAY:
                return Clock(since, offset_at(0, zone) if zone else None)
    raise Unreadable(f"{quoted(text)} is not a time of day.", "Write it like 13:05, 13:05:30 or 1:05 PM.")


def midnight(day: date) -> int:
    return (day.toordinal() - _EPOCH.toordinal()) * DAY


def on_clock(wall: int) -> datetime:
    return _EPOCH + wall * _MICROSECOND


def offset_at(wall: int, zone: tzinfo, fold: int = 0) -> int:
    """The zone's offset from UTC. Within a clock change, `fold` 0 gives the one before and 1 the one after."""
    return (zone.utcoffset(on_clock(wall).replace(fold=fold)) or timedelta()) // _MICROSECOND


def in_zone(instant: int, zone: tzinfo) -> datetime:
    return on_clock(instant).replace(tzinfo=UTC).astimezone(zone)


def iso_texts(instants: list[int], zone: tzinfo) -> Iterator[str]:
    """Such as `2026-04-14 13:05:00-07:00`. The zone is consulted once for each minute."""
    minute, before, after = None, "", ""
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
    top, bottom = seconds.as_integer_ratio()
    return (2 * top * SECOND + bottom) // (2 * bottom)


def _date(year: str, month: str, day: str) -> date | None:
    number = int(year)
    if len(year) == 2:
        number += 2000 if number < 69 else 1900
    try:
        return date(number, int(month), int(day)) if number in YEARS else None
    except ValueError:
        return None


def _other_day(text: str, written: str) -> Day:
    if match := re.fullmatch(_NUMERIC_DATE, text):
        return Day(_date(match[4], match[1], match[3]), _date(match[4], match[3], match[1]))
    text = re.sub(r"(?<=\d)(st|nd|rd|th)\b( of)?", "", text)
    for pattern in (
        r"(?P<y>\d{4})[/.-](?P<m>\d\d?|[a-z]{3,9})[/.-](?P<d>\d\d?)",
        r"(?P<y>\d{4})(?P<m>\d\d)(?P<d>\d\d)",
        r"(?P<m>[a-z]{3,9})[ ./-]+(?P<d>\d\d?)[ ,/-]+(?P<y>\d{4}|\d\d)",
        r"(?P<d>\d\d?)[ ./-]*(?P<m>[a-z]{3,9})[ .,/-]*(?P<y>\d{4}|\d\d)",
    ):
        if match := re.fullmatch(pattern, text, re.ASCII):
            named = (str(number) for number, name in enumerate(_MONTHS.split(), 1) if name.startswith(match["m"]))
            only = _date(match["y"], match["m"] if match["m"].isdigit() else next(named, "0"), match["d"])
            return Day(only, only)
    cure = _WRITE_DATE
    if re.fullmatch(r"\d{5}([.,]\d+)?", text):
        cure += " If this is a spreadsheet's day number, format the column as dates and save it again."
    raise Unreadable(f"{quoted(written)} is not a date.", cure)


def _lone_day(text: str) -> date:
    day = read_day(text)
    if "." in text and not day.is_ambiguous:
        return day.read(day_first=True)
    if "." in text:
        raise Unreadable(f"{quoted(text)} could be {day.month_first} or {day.day_first}.", "Write the one you mean.")
    if day.month_first is None:  # Taking it would have one record's dates read in two orders.
        raise Unreadable(
            f"{quoted(text)} is not a date with the month first.", f"If you mean {day.day_first}, write that."
        )
    return day.month_first


def only_offset(wall: int, zone: tzinfo) -> int:
    """The offset from UTC of a local time that stands alone, which must have happened exactly once."""
    before, after = offset_at(wall, zone), offset_at(wall, zone, 1)
    if before == after:
        return before
    moment = on_clock(wall)
    first, second = (moment.replace(tzinfo=zone, fold=fold).isoformat(" ") for fold in (0, 1))
    happened = "happened twice" if before > after else "was skipped"
    raise Unreadable(
        f"{moment} {happened} when the clocks changed in {zone}.", f"Add its offset from UTC: {first} or {second}."
    )
