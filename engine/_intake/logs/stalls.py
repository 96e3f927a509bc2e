"""Stretches in which readings, straight after a step, show nothing but noise."""

from bisect import bisect_right
from collections.abc import Iterator
from typing import NamedTuple

import polars as pl

from .frames import bounds, runs, with_next


class Stall(NamedTuple):
    """From the time of its first reading to that of its last."""

    start: int
    end: int
    middle: float
    beside: list[float]  # The readings just before and after it.


def find_stalls(times: pl.Series, values: pl.Series, at_least: int, noise: float) -> Iterator[Stall]:
    """`values` are all readable. Lost readings end a stall only if they span over a quarter of `at_least`."""
    if len(values) < 2:
        return
    small_step = with_next(values, lambda earlier, later: (later - earlier).abs() <= noise)
    unbroken = with_next(times, lambda earlier, later: later - earlier <= at_least // 4)
    firsts, lasts = runs(small_step & unbroken)
    long = times.gather(lasts) - times.gather(firsts) >= at_least
    for first, end in zip(firsts.filter(long), lasts.filter(long), strict=True):
        last = _last_within(values, first, end, noise)
        if times[last] - times[first] >= at_least:
            middle = values[first : last + 1].sort()[(last - first) // 2]
            beside = [values[row] for row in (first - 1, last + 1) if 0 <= row < len(values)]
            yield Stall(times[first], times[last], middle, beside)


def _last_within(values: pl.Series, first: int, last: int, noise: float) -> int:
    """The last row up to which the readings from `first` lie within `noise` of each other."""

    def spread(row: int) -> float:
        lowest, highest = bounds(values[first : row + 1])
        return float(highest - lowest)

    return bisect_right(range(last + 1), noise, lo=first, key=spread) - 1
