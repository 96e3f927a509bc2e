"""Small operations on long columns. A mask takes one bit a row, so only masks are ever made for a whole log."""

from bisect import bisect_left
from collections.abc import Callable, Iterator
from itertools import pairwise
from typing import Any, NamedTuple

import polars as pl

from ..._model import Unit

SLICE = 1 << 19


class Span(NamedTuple):
    """The rows of a log within a period. Row `n` lasts from `edges[n]` to `edges[n + 1]`."""

    edges: pl.Series
    values: pl.Series
    lines: pl.Series
    gap: pl.Series  # Whether the time to the next row is a gap.
    held: pl.Series  # Whether the row is readable, and lasts until the next.
    first_row: int  # Of the whole log.
    late: bool  # Whether there is a gap before the first row.
    carried: bool  # Whether the first row is from before the period, and holds into it.
    longest: int  # The longest time between rows that is no gap.


def bounds(column: pl.Series) -> tuple[Any, Any]:
    return column.min(), column.max()


def null_where(column: pl.Series, mask: pl.Series) -> pl.Series:
    return column.set(mask.fill_null(False), None)


def _pairs(column: pl.Series) -> Iterator[tuple[int, pl.Series, pl.Series]]:
    """A slice at a time: where it starts, its rows, and the row after each."""
    for at in range(0, len(column) - 1, SLICE):
        part = column.slice(at, SLICE + 1).rechunk()
        yield at, part.head(-1), part.slice(1)


def steps(times: pl.Series) -> Iterator[tuple[int, pl.Series]]:
    """The time from each row to the next, a slice at a time, with where the slice starts."""
    return ((at, later - earlier) for at, earlier, later in _pairs(times))


def median_step(times: pl.Series) -> int:
    """Of two middle steps the shorter, so that a gap cannot set the measure. Zero if there is no step."""
    counts: list[pl.DataFrame] = []  # How often each step occurs.
    for _, lengths in steps(times):
        if lengths.min() == lengths.max():
            counts.append(pl.DataFrame({"t": [lengths[0]], "count": pl.Series([len(lengths)], dtype=pl.UInt32)}))
        else:
            counts.append(lengths.alias("t").value_counts())
    if not counts:
        return 0
    total = pl.concat(counts).group_by("t").sum().sort("t")
    return int(total["t"][bisect_left(total["count"].cum_sum(), len(times) // 2)])


def with_next(column: pl.Series, test: Callable[[pl.Series, pl.Series], pl.Series]) -> pl.Series:
    """A mask of each row but the last, tested against the next."""
    masks = (test(earlier, later).fill_null(False) for _, earlier, later in _pairs(column))
    return pl.concat([pl.Series(dtype=pl.Boolean), *masks], rechunk=True)


def pick(column: pl.Series, rows: pl.Series) -> pl.Series:
    """`gather` for rising row numbers, without first copying the column into one piece."""
    cuts = rows.search_sorted(pl.Series(range(0, len(column) + SLICE, SLICE), dtype=rows.dtype), "left")
    parts = (
        column.slice(nth * SLICE, SLICE).gather(rows[low:high] - nth * SLICE)
        for nth, (low, high) in enumerate(pairwise(cuts))
        if low < high
    )
    return pl.concat([column.clear(), *parts], rechunk=True)


def slices(frame: pl.DataFrame) -> Iterator[pl.DataFrame]:
    """Cut where the frame's own pieces end, since Polars copies a slice that spans two before working on it."""
    at = 0
    for length in frame.to_series().chunk_lengths():
        yield from frame.slice(at, length).iter_slices(SLICE)
        at += length


def filtered(frame: pl.DataFrame, mask: pl.Series) -> Iterator[pl.DataFrame]:
    """The rows of a mask, a slice at a time. A slice that loses none is not copied."""
    at = 0
    for part in slices(frame):
        kept = mask.slice(at, part.height)
        at += part.height
        if kept.all():
            yield part
        else:
            yield part.filter(kept) if kept.any() else part.clear()


def runs(mask: pl.Series) -> tuple[pl.Series, pl.Series]:
    """Where each run of true starts, and where the row after it is."""
    pad = pl.Series([False])
    before, after = pl.concat([pad, mask]), pl.concat([mask, pad])
    return (after & ~before).arg_true(), (before & ~after).arg_true()


def in_unit(numbers: pl.Series, unit: Unit, wanted: Unit) -> pl.Series:
    if unit == wanted:
        return numbers
    return numbers * (float(unit.factor) / float(wanted.factor)) + float(wanted.from_base(unit.offset))


def to_floats(texts: pl.Series, *, decimal_comma: bool) -> pl.Series:
    """Null for all but plain numbers."""
    if decimal_comma:
        texts = texts.str.replace(",", ".", literal=True)
    numbers = texts.cast(pl.Float64, strict=False)
    return texts.str.strip_chars().cast(pl.Float64, strict=False) if numbers.has_nulls() else numbers
