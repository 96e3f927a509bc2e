"""The dates and times of a table, rewritten so that each can be read on its own.

`logs/instants.py` takes the same steps for a log, in Polars. What they decide, they leave to `Timing`.
"""

import re
from datetime import tzinfo
from itertools import pairwise
from typing import NamedTuple

from .._model import Field, InputError, Place, Problem, Unreadable, refusal
from .layout.clock_changes import clock_changes
from .layout.layout import Layout
from .layout.rows import FileRow, column_of
from .layout.timing import Timing, runs_newest_first
from .layout.zones import offset_in_cell
from .quantities import is_sentinel
from .times import Clock, no_time_of_day, read_clock, read_day, split_stamp_with_date
from .tree import quoted
from .wall_times import DAY, SECOND, in_zone, iso_texts, midnight, offset_at, only_offset

_HAS_SECONDS = re.compile(r"\d[:h]\d\d[:m]\d\d|\d{8}[T _]?\d{6}")
_WHOLE_MINUTE = r"^(\S{10} \d\d:\d\d):00(?=[+-])"
_SECONDS = {f":{second:02}": second * SECOND for second in range(60)}


class _Stamp(NamedTuple):
    """A cell's date and time of day, before the order of day and month and the zone are settled."""

    place: Place
    day: str  # Empty where there is only a time of day.
    clock: Clock | None


def read_times(
    rows: list[FileRow], layout: Layout, timing: Timing, *, decimal_comma: bool
) -> tuple[dict[str, list[str]], list[int]]:
    """For each field of dates or times, its cells as ISO text; and for a series, each row's instant."""
    header = layout.header
    stamps = _stamps(rows, layout, timing)
    all_stamps = [stamp for column in stamps.values() for stamp in column.values()]
    days: dict[str, Place] = {}
    for stamp in all_stamps:
        if stamp.day and stamp.day not in days:
            days[stamp.day] = stamp.place
    day_first = timing.is_day_first(days)
    if any(stamp.clock and stamp.clock.offset is None for stamp in all_stamps):
        timing.note_zone()
    texts: dict[str, list[str]] = {}
    instants: list[int] = []
    if header.is_series and rows:
        if timing.is_elapsed:
            instants = _elapsed_instants(rows, timing, decimal_comma=decimal_comma)
        else:
            instants = _clock_instants(list(stamps.pop("time").values()), timing, day_first=day_first)
        instants = _at_interval_starts(instants, layout, timing)
        texts["time"] = list(iso_texts(instants, timing.zone))
    problems = []
    for name, column in stamps.items():
        texts[name] = column_of(rows, header.columns[name].position)
        for at, stamp in column.items():
            try:
                texts[name][at] = _iso_text(stamp, header.fields[name], timing.zone, day_first=day_first)
            except Unreadable as error:
                problems.append(error.at(stamp.place))
    if problems:
        raise InputError(problems)
    for name in texts:
        if not (name == "time" and timing.is_elapsed):
            texts[name] = _as_fine_as_written(texts[name], column_of(rows, header.columns[name].position))
    return texts, instants


def _as_fine_as_written(texts: list[str], cells: list[str]) -> list[str]:
    """Times that were written to the minute stay so, since rules allow for the last digit."""
    if any(map(_HAS_SECONDS.search, cells)):
        return texts
    whole_minute = re.compile(_WHOLE_MINUTE)
    return [whole_minute.sub(r"\1", text) for text in texts]


def _stamps(rows: list[FileRow], layout: Layout, timing: Timing) -> dict[str, dict[int, _Stamp]]:
    """By field, and then by row."""
    header = layout.header
    names = [name for name in header.columns if header.fields[name].type in ("date", "time")]
    if timing.is_elapsed:
        names.remove("time")
    problems: list[Problem] = []
    stamps = {name: _column_stamps(name, rows, layout, zone=timing.zone, problems=problems) for name in names}
    if problems:
        raise InputError(problems)
    return stamps


def _column_stamps(
    name: str, rows: list[FileRow], layout: Layout, *, zone: tzinfo, problems: list[Problem]
) -> dict[int, _Stamp]:
    header = layout.header
    position = header.columns[name].position
    words = [word.lower() for word in header.fields[name].words]
    is_needed = header.is_series and name == "time"
    stands_alone = not (header.date or layout.zone_column)
    stamps: dict[int, _Stamp] = {}
    minutes: dict[str, tuple[str, int]] = {}  # Times that differ only in their seconds are read once.
    for at, row in enumerate(rows):
        text, place = row.cell(position), row.place_of(position)
        if not is_needed and (not text or is_sentinel(text) or text.lower() in words):
            continue
        seconds = _SECONDS.get(text[-3:]) if stands_alone and text.count(":") == 2 else None
        if seconds is not None and text[:-3] in minutes:
            day, minute = minutes[text[:-3]]
            stamps[at] = _Stamp(place, day, Clock(minute + seconds, None))
            continue
        try:
            stamps[at] = stamp = _stamp(row, position, layout, zone)
        except Unreadable as error:
            problems.append(error.at(place))
            continue
        clock = stamp.clock
        if seconds is not None and clock and clock.offset is None and clock.since_midnight < DAY:
            minutes[text[:-3]] = stamp.day, clock.since_midnight - seconds
    return stamps


def _stamp(row: FileRow, position: int, layout: Layout, zone: tzinfo) -> _Stamp:
    text = row.cell(position)
    if not text:
        raise Unreadable("This row has no time.", "Give its time, or remove the row.")
    dates, zones = layout.header.date, layout.zone_column
    day, clock_text = split_stamp_with_date(text, row.cell(dates.position) if dates else "")
    if day:
        read_day(day)  # Raises if it is no date in either order.
    clock = read_clock(clock_text) if clock_text else None
    offset = offset_in_cell(row.cell(zones.position), zone) if zones else None
    if offset is not None:
        if clock is None and layout.header.is_series:
            clock = Clock(0, offset)
        elif clock and clock.offset is None:
            clock = clock._replace(offset=offset)
    return _Stamp(row.place_of(position), day, clock)


def _iso_text(stamp: _Stamp, field: Field, zone: tzinfo, *, day_first: bool) -> str:
    """Of a date or time that is not part of a series."""
    if not stamp.day:
        raise Unreadable("This time has no date.", "Write it like 2026-04-14 13:05, or add a column 'date'.")
    day = read_day(stamp.day).read(day_first)
    if field.type != "time" or (field.date_alone and stamp.clock is None):
        return day.isoformat()
    if stamp.clock is None:
        raise no_time_of_day(stamp.day, day)
    wall = midnight(day) + stamp.clock.since_midnight
    offset = only_offset(wall, zone) if stamp.clock.offset is None else stamp.clock.offset
    return in_zone(wall - offset, zone).isoformat(" ")


def _elapsed_instants(rows: list[FileRow], timing: Timing, *, decimal_comma: bool) -> list[int]:
    from .layout.elapsed import read_elapsed

    origin, heading = timing.origin(), timing.heading
    instants = []
    problems: dict[str, Problem] = {}  # One for each cause.
    for row in rows:
        try:
            instants.append(origin + read_elapsed(row.cell(heading.position), heading, decimal_comma=decimal_comma))
        except Unreadable as error:
            problems.setdefault(error.cause, error.at(row.place_of(heading.position)))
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


def _clock_instants(stamps: list[_Stamp], timing: Timing, *, day_first: bool) -> list[int]:
    walls = _wall_times(stamps, timing, day_first=day_first)
    order = list(range(len(walls)))  # The rows as they were taken.
    if runs_newest_first(walls):
        order.reverse()
    _carry_midnights(walls, order, stamps, timing)
    offsets = [stamp.clock.offset if stamp.clock else None for stamp in stamps]
    first, last = min(walls), max(walls)
    changes = clock_changes(timing.zone, first, last)
    for change in changes:
        if within := [at for at in order if offsets[at] is None and change.start <= walls[at] < change.end]:
            places = [stamps[at].place for at in within]
            count = timing.rows_before_change(change, [walls[at] for at in within], places, first=first, last=last)
            for nth, at in enumerate(within):
                offsets[at] = change.before if nth < count else change.after
    usual = offset_at(first, timing.zone)
    instants = []
    for wall, offset in zip(walls, offsets, strict=True):
        if offset is None:
            offset = only_offset(wall, timing.zone) if changes else usual
        instants.append(wall - offset)
    return instants


def _wall_times(stamps: list[_Stamp], timing: Timing, *, day_first: bool) -> list[int]:
    walls = [stamp.clock.since_midnight if stamp.clock else 0 for stamp in stamps]
    if not any(stamp.day for stamp in stamps):
        for at in range(1, len(walls)):  # Each lies within half a day of the one before.
            walls[at] += (walls[at - 1] - walls[at] + DAY // 2) // DAY * DAY
        shift = timing.undated_shift(min(walls))
        return [wall + shift for wall in walls]
    if undated := next((stamp for stamp in stamps if not stamp.day), None):
        raise refusal(undated.place, "This time has no date, though others do.", "Give each row its date.")
    if dates_alone := [stamp for stamp in stamps if stamp.clock is None]:
        timing.note_dates_alone(dates_alone[0].place, in_every_row=len(dates_alone) == len(stamps))
    midnights = {day: midnight(read_day(day).read(day_first)) for day in {stamp.day for stamp in stamps}}
    return [wall + midnights[stamp.day] for wall, stamp in zip(walls, stamps, strict=True)]


def _carry_midnights(walls: list[int], order: list[int], stamps: list[_Stamp], timing: Timing) -> None:
    """Some loggers write midnight as 0:00 of the day that is ending. The rows on either side show it."""
    carried = []
    for before, at, after in zip(order, order[1:], [*order[2:], None], strict=False):
        follows_evening = walls[at] % DAY == 0 and DAY // 2 < walls[before] - walls[at] < DAY
        if follows_evening and (after is None or walls[after] > walls[at] + DAY):
            walls[at] += DAY
            carried.append(stamps[at].place)
    if carried:
        timing.note_midnight(carried[0])
