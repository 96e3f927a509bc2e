"""The dates and times of a table, rewritten so that each can be read on its own."""

from itertools import pairwise
from typing import NamedTuple

from .._model import InputError, Place, Problem, Unreadable
from .layout.clock_changes import changes
from .layout.columns import Header
from .layout.rows import Row
from .layout.timing import Timing
from .quantities import is_sentinel
from .times import DAY, Clock, in_zone, midnight, only_offset, read_clock, read_day, split_stamp
from .tree import Text, quoted


class _Stamp(NamedTuple):
    place: Place
    day: str  # Empty where there is only a time of day.
    clock: Clock | None


def stamp_parts(time: str, day: str) -> tuple[str, str]:
    """The date and time of day of a cell, which may have its date in a cell of its own."""
    own_day, clock = split_stamp(time)
    return own_day or (split_stamp(day)[0] if clock else ""), clock


def read_times(
    rows: list[Row], header: Header, timing: Timing, decimal_comma: bool
) -> tuple[dict[tuple[int, str], Text], list[int]]:
    """ISO text for each date and time, by row and field; and for a series, each row's instant."""
    stamps = _stamps(rows, header, skip="time" if timing.is_elapsed else "")
    days: dict[str, Place] = {}
    for stamp in stamps.values():
        if stamp.day:
            days.setdefault(stamp.day, stamp.place)
    day_first = timing.day_first(days)
    if any(stamp.clock and stamp.clock.offset is None for stamp in stamps.values()):
        timing.note_zone()
    texts, problems, instants = {}, [], []
    if header.is_series and rows:
        if timing.is_elapsed:
            instants = _elapsed(rows, header.columns["time"].position, timing, decimal_comma)
        else:
            instants = _series([stamps.pop((at, "time")) for at in range(len(rows))], timing, day_first)
        for at, instant in enumerate(instants):
            place = rows[at].place_of(header.columns["time"].position)
            texts[at, "time"] = Text(in_zone(instant, timing.zone).isoformat(" "), place)
    for (at, name), stamp in stamps.items():
        try:
            field = header.fields[name]
            is_time = field.type == "time" and not (field.date_alone and stamp.clock is None)
            texts[at, name] = Text(_alone(stamp, is_time, timing, day_first), stamp.place)
        except Unreadable as error:
            problems.append(error.at(stamp.place))
    if problems:
        raise InputError(problems)
    return texts, instants


def runs_newest_first(times: list[int]) -> bool:
    return sum((first > second) - (first < second) for first, second in pairwise(times)) > 0


def _stamps(rows: list[Row], header: Header, skip: str) -> dict[tuple[int, str], _Stamp]:
    stamps, problems = {}, []
    for name, column in header.columns.items():
        field, needed = header.fields[name], header.is_series and name == "time"
        if field.type not in ("date", "time") or name == skip:
            continue
        for at, row in enumerate(rows):
            text, place = row.cell(column.position), row.place_of(column.position)
            if not needed and (not text or is_sentinel(text) or text.lower() in map(str.lower, field.words)):
                continue
            try:
                if not text:
                    raise Unreadable("This row has no time.", "Give its time, or remove the row.")
                day, clock = stamp_parts(text, row.cell(header.date.position) if header.date else "")
                if day:
                    read_day(day)
                stamps[at, name] = _Stamp(place, day, read_clock(clock) if clock else None)
            except Unreadable as error:
                problems.append(error.at(place))
    if problems:
        raise InputError(problems)
    return stamps


def _alone(stamp: _Stamp, is_time: bool, timing: Timing, day_first: bool) -> str:
    if not stamp.day:
        raise Unreadable("This time has no date.", "Write it like 2026-04-14 13:05, or add a column 'date'.")
    day = read_day(stamp.day).read(day_first)
    if not is_time:
        return day.isoformat()
    if stamp.clock is None:
        raise Unreadable(f"{quoted(stamp.day)} has no time of day.", f"Add one, as in {day} 13:05.")
    wall = midnight(day) + stamp.clock.since_midnight
    offset = only_offset(wall, timing.zone) if stamp.clock.offset is None else stamp.clock.offset
    return in_zone(wall - offset, timing.zone).isoformat(" ")


def _elapsed(rows: list[Row], position: int, timing: Timing, decimal_comma: bool) -> list[int]:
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


def _series(stamps: list[_Stamp], timing: Timing, day_first: bool) -> list[int]:
    walls = [stamp.clock.since_midnight if stamp.clock else 0 for stamp in stamps]
    if any(stamp.day for stamp in stamps):
        walls = [wall + _day(stamp, day_first) for wall, stamp in zip(walls, stamps, strict=True)]
        _check_dates_alone(stamps, timing)
    else:
        for at in range(1, len(walls)):  # Each lies within half a day of the one before.
            walls[at] += (walls[at - 1] - walls[at] + DAY // 2) // DAY * DAY
        shift = timing.undated_shift(min(walls))
        walls = [wall + shift for wall in walls]
    offsets = [stamp.clock.offset if stamp.clock else None for stamp in stamps]
    order = list(range(len(walls)))
    if runs_newest_first(walls):
        order.reverse()
    for change in changes(timing.zone, min(walls), max(walls)):
        if within := [at for at in order if offsets[at] is None and change.start <= walls[at] < change.end]:
            try:
                count = change.first_pass(
                    [walls[at] for at in within], min(walls) < change.start, max(walls) >= change.end
                )
            except Unreadable as error:
                raise InputError([error.at(stamps[within[0]].place)]) from None
            for nth, at in enumerate(within):
                offsets[at] = change.before if nth < count else change.after
            if count < len(within):
                timing.note_turn(stamps[within[count]].place)
    return [
        wall - (only_offset(wall, timing.zone) if offset is None else offset)
        for wall, offset in zip(walls, offsets, strict=True)
    ]


def _day(stamp: _Stamp, day_first: bool) -> int:
    if not stamp.day:
        raise InputError([Problem(stamp.place, "This time has no date, though others do.", "Give each row its date.")])
    return midnight(read_day(stamp.day).read(day_first))


def _check_dates_alone(stamps: list[_Stamp], timing: Timing) -> None:
    if alone := [stamp for stamp in stamps if stamp.clock is None]:
        timing.dates_alone(alone[0].place, len(alone) == len(stamps))
