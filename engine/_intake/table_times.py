"""The dates and times of a table, rewritten so that each can be read on its own."""

import re
from datetime import tzinfo
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from .._model import Field, InputError, Place, Problem, Unreadable
from .layout.clock_changes import changes
from .layout.layout import Layout
from .layout.rows import FileRow, column_of
from .layout.side_columns import offset_of
from .layout.timing import Timing
from .quantities import is_sentinel
from .times import (
    DAY,
    SECOND,
    Clock,
    in_zone,
    iso_texts,
    midnight,
    no_time_of_day,
    offset_at,
    only_offset,
    read_clock,
    read_day,
    split_stamp,
)
from .tree import quoted

_HAS_SECONDS = re.compile(r"\d[:h]\d\d[:m]\d\d|\d{8}[T _]?\d{6}")
_WHOLE_MINUTE = re.compile(r"^(\S{10} \d\d:\d\d):00(?=[+-])")
_SECONDS = {f":{second:02}": second * SECOND for second in range(60)}


class _Stamp(NamedTuple):
    place: Place
    day: str  # Empty where there is only a time of day.
    clock: Clock | None


def stamp_parts(time: str, day: str) -> tuple[str, str]:
    """The date and time of day of a cell, which may have its date in a cell of its own."""
    own_day, clock = split_stamp(time)
    return own_day or (split_stamp(day)[0] if clock else ""), clock


def read_times(
    rows: list[FileRow], layout: Layout, timing: Timing, decimal_comma: bool
) -> tuple[dict[str, list[str]], list[int]]:
    """For each field of dates or times, its cells as ISO text; and for a series, each row's instant."""
    header = layout.header
    stamps = _stamps(rows, layout, timing)
    days: dict[str, Place] = {}
    for stamp in (stamp for column in stamps.values() for stamp in column.values()):
        if stamp.day and stamp.day not in days:
            days[stamp.day] = stamp.place
    day_first = timing.day_first(days)
    if any(stamp.clock and stamp.clock.offset is None for column in stamps.values() for stamp in column.values()):
        timing.note_zone()
    texts: dict[str, list[str]] = {}
    problems, instants = [], []
    if header.is_series and rows:
        if timing.is_elapsed:
            instants = _elapsed(rows, header.columns["time"].position, timing, decimal_comma)
        else:
            instants = _series(list(stamps.pop("time").values()), timing, day_first)
        instants = _at_interval_starts(instants, layout, timing)
        texts["time"] = list(iso_texts(instants, timing.zone))
    for name, column in stamps.items():
        texts[name] = [row.cell(header.columns[name].position) for row in rows]
        for at, stamp in column.items():
            try:
                texts[name][at] = _alone(stamp, header.fields[name], timing, day_first)
            except Unreadable as error:
                problems.append(error.at(stamp.place))
    if problems:
        raise InputError(problems)
    for name in stamps if timing.is_elapsed else texts:
        texts[name] = _as_fine_as(texts[name], column_of(rows, header.columns[name].position))
    return texts, instants


def _as_fine_as(texts: list[str], cells: list[str]) -> list[str]:
    """Times that were written to the minute stay so, since rules allow for the last digit."""
    if any(map(_HAS_SECONDS.search, cells)):
        return texts
    return [_WHOLE_MINUTE.sub(r"\1", text) for text in texts]


def runs_newest_first(times: list[int]) -> bool:
    return sum((first > second) - (first < second) for first, second in pairwise(times)) > 0


def _stamps(rows: list[FileRow], layout: Layout, timing: Timing) -> dict[str, dict[int, _Stamp]]:
    """By field, and then by row."""
    header = layout.header
    stamps: dict[str, dict[int, _Stamp]] = {}
    problems = []
    for name, column in header.columns.items():
        field, needed = header.fields[name], header.is_series and name == "time"
        if field.type not in ("date", "time") or (needed and timing.is_elapsed):
            continue
        stamps[name] = {}
        minutes: dict[str, tuple[str, int]] = {}  # Times that differ only in their seconds are read once.
        is_alone = not (header.date or layout.zones)
        for at, row in enumerate(rows):
            text, place = row.cell(column.position), row.place_of(column.position)
            if not needed and (not text or is_sentinel(text) or text.lower() in map(str.lower, field.words)):
                continue
            seconds = _SECONDS.get(text[-3:]) if is_alone and text.count(":") == 2 else None
            if seconds is not None and (minute := minutes.get(text[:-3])):
                stamps[name][at] = _Stamp(place, minute[0], Clock(minute[1] + seconds, None))
                continue
            try:
                stamp = stamps[name][at] = _stamp(text, place, row, layout, timing.zone)
            except Unreadable as error:
                problems.append(error.at(place))
                continue
            clock = stamp.clock
            if seconds is not None and clock and clock.offset is None and clock.since_midnight < DAY:
                minutes[text[:-3]] = stamp.day, clock.since_midnight - seconds
    if problems:
        raise InputError(problems)
    return stamps


_offset_of = lru_cache(maxsize=64)(offset_of)


def _stamp(text: str, place: Place, row: FileRow, layout: Layout, zone: tzinfo) -> _Stamp:
    if not text:
        raise Unreadable("This row has no time.", "Give its time, or remove the row.")
    date = layout.header.date
    day, clock_text = stamp_parts(text, row.cell(date.position) if date else "")
    if day:
        read_day(day)
    clock = read_clock(clock_text) if clock_text else None
    if layout.zones and (offset := _offset_of(row.cell(layout.zones.position), zone)) is not None:
        if clock is None and layout.header.is_series:
            clock = Clock(0, offset)
        elif clock and clock.offset is None:
            clock = clock._replace(offset=offset)
    return _Stamp(place, day, clock)


def _alone(stamp: _Stamp, field: Field, timing: Timing, day_first: bool) -> str:
    if not stamp.day:
        raise Unreadable("This time has no date.", "Write it like 2026-04-14 13:05, or add a column 'date'.")
    day = read_day(stamp.day).read(day_first)
    if field.type != "time" or (field.date_alone and stamp.clock is None):
        return day.isoformat()
    if stamp.clock is None:
        raise no_time_of_day(stamp.day, day)
    wall = midnight(day) + stamp.clock.since_midnight
    offset = only_offset(wall, timing.zone) if stamp.clock.offset is None else stamp.clock.offset
    return in_zone(wall - offset, timing.zone).isoformat(" ")


def _elapsed(rows: list[FileRow], position: int, timing: Timing, decimal_comma: bool) -> list[int]:
    origin = timing.origin()
    instants, problems = [], dict[str, Problem]()
    for row in rows:
        try:
            instants.append(origin + timing.elapsed(row.cell(position), decimal_comma))
        except Unreadable as error:
            problems.setdefault(error.cause, error.at(row.place_of(position)))
    if problems:
        raise InputError(problems.values())
    return instants


def _at_interval_starts(instants: list[int], layout: Layout, timing: Timing) -> list[int]:
    """A row has one time, so it is moved only if all its readings are averages that end then."""
    if not layout.end_stamped or len(instants) < 2:
        return instants
    if len(layout.end_stamped) < len(layout.header.measured):
        column = quoted(layout.header.columns[layout.end_stamped[0]].text)
        timing.note(
            f"The averages in {column} are of the interval before their row's time, and were read at that time."
        )
        return instants
    from statistics import median_low

    interval = median_low(abs(second - first) for first, second in pairwise(instants))
    timing.note_end_stamps(layout.end_stamped[0], interval)
    return [instant - interval for instant in instants]


def _series(stamps: list[_Stamp], timing: Timing, day_first: bool) -> list[int]:
    walls = _walls(stamps, timing, day_first)
    order = list(range(len(walls)))
    if runs_newest_first(walls):
        order.reverse()
    _carry_midnights(walls, order, stamps, timing)
    offsets = [stamp.clock.offset if stamp.clock else None for stamp in stamps]
    first, last = min(walls), max(walls)
    passed = changes(timing.zone, first, last)
    for change in passed:
        if within := [at for at in order if offsets[at] is None and change.start <= walls[at] < change.end]:
            try:
                count = change.first_pass([walls[at] for at in within], first < change.start, last >= change.end)
            except Unreadable as error:
                raise InputError([error.at(stamps[within[0]].place)]) from None
            for nth, at in enumerate(within):
                offsets[at] = change.before if nth < count else change.after
            if count < len(within):
                timing.note_turn(stamps[within[count]].place)
    usual = offset_at(first, timing.zone)
    return [
        wall - (offset if offset is not None else only_offset(wall, timing.zone) if passed else usual)
        for wall, offset in zip(walls, offsets, strict=True)
    ]


def _walls(stamps: list[_Stamp], timing: Timing, day_first: bool) -> list[int]:
    walls = [stamp.clock.since_midnight if stamp.clock else 0 for stamp in stamps]
    if not any(stamp.day for stamp in stamps):
        for at in range(1, len(walls)):  # Each lies within half a day of the one before.
            walls[at] += (walls[at - 1] - walls[at] + DAY // 2) // DAY * DAY
        shift = timing.undated_shift(min(walls))
        return [wall + shift for wall in walls]
    if undated := next((stamp for stamp in stamps if not stamp.day), None):
        raise InputError(
            [Problem(undated.place, "This time has no date, though others do.", "Give each row its date.")]
        )
    if alone := [stamp for stamp in stamps if stamp.clock is None]:
        timing.dates_alone(alone[0].place, len(alone) == len(stamps))
    midnights = {day: midnight(read_day(day).read(day_first)) for day in {stamp.day for stamp in stamps}}
    return [wall + midnights[stamp.day] for wall, stamp in zip(walls, stamps, strict=True)]


def _carry_midnights(walls: list[int], order: list[int], stamps: list[_Stamp], timing: Timing) -> None:
    """Some loggers write midnight as 0:00 of the day that is ending. The rows on either side show it."""
    carried = []
    for before, at, after in zip(order, order[1:], [*order[2:], None], strict=False):
        follows_evening = not walls[at] % DAY and DAY // 2 < walls[before] - walls[at] < DAY
        if follows_evening and (after is None or walls[after] > walls[at] + DAY):
            walls[at] += DAY
            carried.append(stamps[at].place)
    if carried:
        timing.note_midnight(carried[0])
