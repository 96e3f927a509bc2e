"""Stretches of a log, as frames with the `start`, `end` and first `line` of each."""

from collections.abc import Callable
from operator import eq

import polars as pl

from .frames import Span, filtered, pick, runs, with_next

MOST_FAULTS = 200  # Of each kind.


def stretches_between(span: Span, starts: pl.Series, ends: pl.Series) -> pl.DataFrame:
    return pl.DataFrame(
        {"start": pick(span.edges, starts), "end": pick(span.edges, ends), "line": pick(span.lines, starts)}
    )


def equal_runs(span: Span, are_equal: Callable[[pl.Series, pl.Series], pl.Series]) -> pl.DataFrame:
    """As stretches, with the `first` and `last` row of each."""
    starts, lasts = runs(with_next(span.values, are_equal) & span.held.head(-1))
    # The last reading of a run holds until the next, unless a gap follows it.
    stretches = stretches_between(span, starts, lasts + span.held.gather(lasts).cast(pl.UInt32))
    return stretches.with_columns(first=starts, last=lasts)


def stuck_stretches(span: Span, longest: int) -> pl.DataFrame:
    return equal_runs(span, eq).filter(pl.col("end") - pl.col("start") > longest).drop("first", "last")


def at_most_listed(faults: pl.DataFrame) -> pl.DataFrame:
    """Where there are too many, neighbours become one that starts with the first and lasts as long as all of them."""
    if faults.height <= MOST_FAULTS:
        return faults
    start, end = pl.col("start"), pl.col("end")
    groups = faults.sort("start").group_by(group=pl.int_range(pl.len()) * MOST_FAULTS // faults.height)
    return groups.agg(start.first(), end=start.first() + (end - start).sum(), line=pl.first("line")).drop("group")


def peaks_of_runs(values: pl.Series, above: pl.Series) -> list[float]:
    """The highest value in each run of a mask."""
    begins = above & ~above.shift(fill_value=False)
    parts = [pl.DataFrame(schema={"run": pl.UInt32, "v": pl.Float64})]
    earlier = 0  # Runs that began in earlier slices.
    for part in filtered(pl.DataFrame({"v": values, "begins": begins}), above):
        parts.append(part.group_by(run=pl.col("begins").cum_sum() + earlier).agg(pl.max("v")))
        earlier += int(part["begins"].sum())
    return pl.concat(parts).group_by("run").max().sort("run")["v"].to_list()
