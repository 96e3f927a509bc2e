"""Stretches of a log that repeat earlier readings exactly, as pasted rows do."""

from typing import NamedTuple

import polars as pl

_PROBES = 12  # Places at which a copy is looked for. One that spans a twelfth of the log cannot lie between them.
_WINDOW = 30  # Readings compared at each place.
_LEAST_TURNS = 8  # Changes of direction in a window. A smooth curve may recur honestly, but its noise cannot.
_LEAST_VALUES = 10  # Different values in a copy. A last digit that flickers can recur by chance.
_MOST_COPIES = 3  # What recurs more often is a cycle.


class Copy(NamedTuple):
    """Row numbers: its first and last, and the first of the readings that it repeats."""

    first: int
    last: int
    original: int


def find_copies(values: pl.Series) -> list[Copy]:
    """`values` are all readable. The copies are in order, and do not overlap."""
    copies: list[Copy] = []
    for probe in range(1, _PROBES + 1):
        row = (len(values) - _WINDOW) * probe // _PROBES
        free = copies[-1].last + 1 if copies else 0
        if row < max(free, _WINDOW) or not _is_noisy(values[row : row + _WINDOW]):
            continue
        places = _places_of(values, row)
        if places[0] <= row - _WINDOW and len(places) <= _MOST_COPIES:
            copy = _widened(values, row, lag=row - places[0], free=free)
            if values[copy.first : copy.last + 1].n_unique() >= _LEAST_VALUES:
                copies.append(copy)
    return copies


def _is_noisy(window: pl.Series) -> bool:
    changes = window.diff().drop_nulls()
    rising = changes.filter(changes != 0) > 0
    return (rising != rising.shift()).sum() >= _LEAST_TURNS


def _places_of(values: pl.Series, row: int) -> pl.Series:
    """Every row that starts the same window as `row` does."""
    places: pl.Series = (values[: len(values) - _WINDOW + 1] == values[row]).arg_true()
    for offset in range(1, _WINDOW):
        places = places.filter(values.gather(places + offset) == values[row + offset])
    return places


def _widened(values: pl.Series, row: int, *, lag: int, free: int) -> Copy:
    """The whole stretch around `row` that equals the readings `lag` rows earlier. It starts at `free` or later."""
    differing = (values[lag:] != values[:-lag]).arg_true() + lag
    before, after = differing.filter(differing < row), differing.filter(differing > row)
    first = max(before[-1] + 1 if len(before) else lag, free)
    last = after[0] - 1 if len(after) else len(values) - 1
    return Copy(first, last, first - lag)
