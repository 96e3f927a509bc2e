"""Dates and times of day as people write them. Nothing comes from the computer's clock or zone."""

import re
from datetime import date, tzinfo
from decimal import Decimal
from functools import lru_cache
from typing import NamedTuple

from .._model import Unreadable
from .time_zones import fixed_zone, plain_spacing
from .tree import quoted
from .wall_times import DAY, SECOND, midnight, offset_at, only_offset, to_seconds

YEARS = range(1900, 2200)

# Splits a date from the time of day after it; either may be empty. Polars runs this pattern too.
STAMP = r"(?is)^(?:(.*?)(?:[\s,_@]+|T))??(\d{1,2}(?::\d\d|h\d\d|\s*[ap]\.?m\b).*)$"

_ISO = re.compile(r"(\d{4}-\d\d-\d\d)(?:[ T](\d\d:\d\d.*))?", re.ASCII)
_SLASHED = r"(?a)([\d/]{6,10}) (\d\d?:[\d:]{2,5}(?: [AP]M)?)"
_COMPACT = r"(\d{8})[T _]?(\d\d)(\d\d)(\d\d)(Z|[+-][\d:]+)?"
_CLOCK = (
    r"(?ai)(?P<hour>\d\d?)"
    r"(?:[:h](?P<minute>\d\d)(?:[:m](?P<second>\d\d)(?:(?:[.,]|:(?=\d{3}(?!\d)))(?P<fraction>\d{1,20}))?s?)?)?"
    r" ?(?:(?P<half>[ap])\.? ?m\b\.?)? ?(?P<zone>.*)"
)
_PLAIN_CLOCK = re.compile(r"([01]?\d|2[0-3]):([0-5]\d)(?::([0-5]\d))?", re.ASCII)
_NUMERIC_DATE = r"([0-9]{1,2})([/.-]) ?([0-9]{1,2})\2 ?([0-9]{4}|[0-9]{2})"
_MONTHS = "january february march april may june july august september october november december"
_WEEKDAY = r"^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? "
_WRITE_DATE = "Write it like 2026-04-14."
_WRITE_TIME = "Write it like 2026-04-14 13:05."


class WrittenDate(NamedTuple):
    """A written date, read with the month first and with the day first. None is a date that does not exist."""

    month_first: date | None
    day_first: date | None

    @property
    def is_ambiguous(self) -> bool:
        return None not in self and self.month_first != self.day_first

    def read(self, day_first: bool) -> date:
        """In the order asked for, or in the other if only that gives a date."""
        asked = self.day_first if day_first else self.month_first
        found = asked or self.month_first or self.day_first
        assert found
        return found


class Clock(NamedTuple):
    """A time of day, in microseconds."""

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
    if not any(map(str.isdigit, text)):
        return False
    day, _ = split_stamp(text)
    return is_day(day) and read_day(day).is_ambiguous


def has_offset(text: str) -> bool:
    """Whether a readable time gives its own offset from UTC."""
    _, clock = split_stamp(text)
    return bool(clock) and read_clock(clock).offset is not None


def split_stamp(text: str) -> tuple[str, str]:
    """The date and the time of day, unread."""
    if match := _ISO.fullmatch(text) or re.fullmatch(_SLASHED, text):
        return match[1], match[2] or ""
    text = plain_spacing(text[:200])
    if match := re.fullmatch(_COMPACT, text):
        day, hour, minute, second, zone = match.groups("")
        return day, f"{hour}:{minute}:{second}{zone}"
    if match := re.match(STAMP, text):
        return match[1] or "", match[2]
    return text, ""


def split_stamp_with_date(time: str, date_cell: str) -> tuple[str, str]:
    """As `split_stamp`, for a time that may have its date in a cell of its own."""
    day, clock = split_stamp(time)
    if clock and not day:
        day, _ = split_stamp(date_cell)
    return day, clock


@lru_cache(maxsize=1024)
def read_day(text: str) -> WrittenDate:
    if _ISO.fullmatch(text):
        only = _date(text[:4], text[5:7], text[8:])
        day = WrittenDate(only, only)
    else:
        day = _other_day(text)
    if day == (None, None):
        raise Unreadable(f"{quoted(text)} is not a date between {YEARS[0]} and {YEARS[-1]}.", _WRITE_DATE)
    return day


def read_clock(text: str) -> Clock:
    if plain := _PLAIN_CLOCK.fullmatch(text):
        hour, minute, second = plain.groups("0")
        return Clock((int(hour) * 3600 + int(minute) * 60 + int(second)) * SECOND, None)
    if clock := _other_clock(plain_spacing(text)):
        return clock
    raise Unreadable(f"{quoted(text)} is not a time of day.", "Write it like 13:05, 13:05:30 or 1:05 PM.")


def _other_clock(text: str) -> Clock | None:
    """A time of day with AM or PM, a fraction of a second or a zone; or 24:00."""
    match = re.fullmatch(_CLOCK, text)
    if not match or not (match["minute"] or match["half"]):
        return None
    hour, minute, second = int(match["hour"]), int(match["minute"] or 0), int(match["second"] or 0)
    if match["half"]:
        if not 1 <= hour <= 12:
            return None
        hour = hour % 12 + (12 if match["half"] in "pP" else 0)
    microseconds = int((match["fraction"] or "").ljust(6, "0")[:6])
    since_midnight = (hour * 3600 + minute * 60 + second) * SECOND + microseconds
    if minute >= 60 or second >= 60 or since_midnight > DAY:
        return None
    if not match["zone"]:
        return Clock(since_midnight, None)
    zone = fixed_zone(match["zone"].strip("()"))
    return Clock(since_midnight, offset_at(0, zone)) if zone else None


def _date(year: str, month: str, day: str) -> date | None:
    number = int(year)
    if len(year) == 2:
        number += 2000 if number < 69 else 1900
    try:
        return date(number, int(month), int(day)) if number in YEARS else None
    except ValueError:
        return None


def _other_day(written: str) -> WrittenDate:
    """A date in any form but ISO."""
    text = re.sub(_WEEKDAY, "", plain_spacing(written).lower()).removesuffix(" at").removesuffix(" -")
    if match := re.fullmatch(_NUMERIC_DATE, text):
        first, _, second, year = match.groups()
        return WrittenDate(month_first=_date(year, first, second), day_first=_date(year, second, first))
    text = re.sub(r"(?<=\d)(st|nd|rd|th)\b( of)?", "", text)
    for pattern in (
        r"(?P<y>\d{4})[/.-](?P<m>\d\d?|[a-z]{3,9})[/.-](?P<d>\d\d?)",
        r"(?P<y>\d{4})(?P<m>\d\d)(?P<d>\d\d)",
        r"(?P<m>[a-z]{3,9})[ ./-]+(?P<d>\d\d?)[ ,/-]+(?P<y>\d{4}|\d\d)",
        r"(?P<d>\d\d?)[ ./-]*(?P<m>[a-z]{3,9})[ .,/-]*(?P<y>\d{4}|\d\d)",
    ):
        if match := re.fullmatch(pattern, text, re.ASCII):
            only = _date(match["y"], _month_number(match["m"]), match["d"])
            return WrittenDate(only, only)
    cure = _WRITE_DATE
    if re.fullmatch(r"\d{5}([.,]\d+)?", text):
        cure += " If this is a spreadsheet's day number, format the column as dates and save it again."
    raise Unreadable(f"{quoted(written)} is not a date.", cure)


def _month_number(month: str) -> str:
    """Of a number, or the start of a month's name. Anything else gives 0, which makes no date."""
    if month.isdigit():
        return month
    return next((str(number) for number, name in enumerate(_MONTHS.split(), 1) if name.startswith(month)), "0")


def _lone_day(text: str) -> date:
    """A date with no column to show its order. It has the month first, unless it is written with full stops."""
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
