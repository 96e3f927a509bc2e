"""A file's times, from what its clock showed to instants. `table_times.py` takes the same steps for a table."""

from collections.abc import Callable, Iterator
from operator import gt, lt

import polars as pl

from ..._model import Place
from ..layout.clock_changes import clock_changes
from ..layout.timing import Timing
from ..wall_times import DAY, offset_at
from .frames import bounds, pick, with_next


def in_instants(parts: list[pl.DataFrame], timing: Timing, place: Callable[[int], Place]) -> pl.DataFrame:
    """The rows in the order taken, with `t` in UTC. Empties `parts`, so that a long log is not in memory twice."""
    times = pl.concat(parts)["t"]
    is_sorted = times.is_sorted()
    newest_first = not is_sorted and with_next(times, gt).sum() > with_next(times, lt).sum()
    del times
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
            shift = pl.when(pl.col("line").is_in(lines.to_list())).then(DAY).otherwise(0)
            parts[nth] = part.with_columns(pl.col("t") + shift)


def with_dates(frame: pl.DataFrame, timing: Timing) -> pl.DataFrame:
    """Times of day, each put within half a day of the one before."""
    time = pl.col("t")
    frame = frame.with_columns(time + ((DAY // 2 - time.diff().fill_null(0)) // DAY).cum_sum() * DAY)
    earliest, _ = bounds(frame["t"])
    return frame.with_columns(time + timing.undated_shift(earliest))


def _from_origin(parts: list[pl.DataFrame], origin: int) -> Iterator[pl.DataFrame]:
    while parts:
        yield parts.pop(0).with_columns(pl.col("t") + origin)


def _in_utc(parts: list[pl.DataFrame], timing: Timing, place: Callable[[int], Place]) -> Iterator[pl.DataFrame]:
    time = pl.col("t")
    has_offsets = "offset" in parts[0]
    spans = [bounds(part["t"]) for part in parts]
    changes = []  # Each with a test of whether a row came after it.
    if not has_offsets or any(part["offset"].has_nulls() for part in parts):
        timing.note_zone()
        first, last = min(low for low, _ in spans), max(high for _, high in spans)
        for change in clock_changes(timing.zone, first, last):
            near = [part for part, span in zip(parts, spans, strict=True) if change.overlaps(*span)]
            within = pl.concat([parts[0].clear(), *near]).filter(time >= change.start, time < change.end)
            if has_offsets:
                within = within.filter(pl.col("offset").is_null())
            lines = within["line"].to_list()
            if lines:
                places = list(map(place, lines))
                count = timing.rows_before_change(change, within["t"].to_list(), places, first=first, last=last)
                lines = lines[count:]
            changes.append((change, (time >= change.end) | pl.col("line").is_in(lines)))
    for first, last in spans:
        offset = pl.lit(offset_at(first, timing.zone), pl.Int64)
        for change, is_after in changes:
            if change.overlaps(first, last):
                offset = pl.when(is_after).then(change.after).otherwise(offset)
        if has_offsets:
            offset = pl.coalesce("offset", offset)
        yield parts.pop(0).select(time - offset, pl.exclude("t", "offset"))
