"""A file's times, from what its clock showed to instants."""

from collections.abc import Callable, Iterator
from operator import gt, lt

import polars as pl

from ..._model import InputError, Place, Unreadable
from ..layout.clock_changes import ClockChange, changes
from ..layout.timing import Timing
from ..times import DAY, offset_at
from .frames import bounds, pick, slices, with_next


def in_instants(
    frames: list[pl.DataFrame], timing: Timing, undated: bool, place: Callable[[int], Place]
) -> pl.DataFrame:
    """The rows in the order taken, with `t` in UTC. Empties `frames`, which holds one, so that it can be freed."""
    frame = _dated(frames.pop(), timing) if undated else frames.pop()
    times = frame["t"]
    is_sorted = times.is_sorted()
    newest_first = not is_sorted and with_next(times, gt).sum() > with_next(times, lt).sum()
    parts = list(slices(frame))
    del frame, times  # From here each slice is freed as it is replaced.
    if newest_first:
        timing.note_newest_first()
        parts = [parts.pop().reverse() for _ in range(len(parts))]
    if timing.is_elapsed:
        return pl.concat(_from_origin(parts, timing.origin()))
    if not is_sorted:
        _carry_midnights(parts, timing, place)
    return pl.concat(_in_utc(parts, timing, place))


def _carry_midnights(parts: list[pl.DataFrame], timing: Timing, place: Callable[[int], Place]) -> None:
    """Some loggers write midnight as 0:00 of the day that is ending. The rows on either side show it."""
    whole = pl.concat(parts)
    times = whole["t"]
    rows = with_next(times, lambda before, now: (now % DAY == 0) & (before - now).is_between(DAY // 2, DAY, "none"))
    rows = rows.arg_true() + 1
    following = pick(times, (rows + 1).clip(upper_bound=len(times) - 1))
    lines = pick(whole["line"], rows.filter((following > pick(times, rows) + DAY) | (rows == len(times) - 1)))
    del whole, times
    if len(lines):
        timing.note_midnight(place(lines[0]))
        for nth, part in enumerate(parts):
            parts[nth] = part.with_columns(pl.col("t") + pl.col("line").is_in(lines.to_list()).cast(pl.Int64) * DAY)


def _dated(frame: pl.DataFrame, timing: Timing) -> pl.DataFrame:
    """Times of day, each put within half a day of the one before."""
    time = pl.col("t")
    frame = frame.with_columns(time + ((DAY // 2 - time.diff().fill_null(0)) // DAY).cum_sum() * DAY)
    return frame.with_columns(time + timing.undated_shift(bounds(frame["t"])[0]))


def _from_origin(parts: list[pl.DataFrame], origin: int) -> Iterator[pl.DataFrame]:
    while parts:
        yield parts.pop(0).with_columns(pl.col("t") + origin)


def _in_utc(parts: list[pl.DataFrame], timing: Timing, place: Callable[[int], Place]) -> Iterator[pl.DataFrame]:
    time, has_offsets = pl.col("t"), "offset" in parts[0]
    spans = [bounds(part["t"]) for part in parts]
    passed = []
    if not has_offsets or any(part["offset"].has_nulls() for part in parts):
        timing.note_zone()
        first, last = min(low for low, _ in spans), max(high for _, high in spans)
        for change in changes(timing.zone, first, last):
            near = [part for part, span in zip(parts, spans, strict=True) if change.meets(*span)]
            within = pl.concat([parts[0].clear(), *near]).filter(time >= change.start, time < change.end)
            within = within.filter(pl.col("offset").is_null()) if has_offsets else within
            lines = _second_pass(change, within, (first < change.start, last >= change.end), timing, place)
            passed.append((change, (time >= change.end) | pl.col("line").is_in(lines)))
    for first, last in spans:
        offset = pl.lit(offset_at(first, timing.zone), pl.Int64)
        for change, after in passed:
            if change.meets(first, last):
                offset = pl.when(after).then(change.after).otherwise(offset)
        offset = pl.coalesce("offset", offset) if has_offsets else offset
        yield parts.pop(0).select(time - offset, pl.exclude("t", "offset"))


def _second_pass(
    change: ClockChange, within: pl.DataFrame, sides: tuple[bool, bool], timing: Timing, place: Callable[[int], Place]
) -> list[int]:
    """The lines, of those in a repeated hour, that came after the change."""
    if within.is_empty():
        return []
    try:
        count = change.first_pass(within["t"].to_list(), *sides)
    except Unreadable as error:
        raise InputError([error.at(place(within["line"][0]))]) from None
    if count < within.height:
        timing.note_turn(place(within["line"][count]))
    return within["line"][count:].to_list()
