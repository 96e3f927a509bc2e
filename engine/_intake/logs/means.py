"""A log cut into blocks of equal length: their means, a meter's advance in each, and means over several."""

from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterator
from decimal import Context, Decimal, localcontext
from itertools import accumulate, pairwise

import polars as pl

from ..._model import EXACT, Block, BlockValues, Window
from ..wall_times import to_microseconds, to_seconds
from .frames import Span, steps

Exact = Callable[[float], Decimal]  # Gives a reading in the base unit.
_DIGITS = 12  # A mean of floats is right to about 15.
_MEAN = Context(prec=2 * _DIGITS)


def block_edges(start: Decimal, end: Decimal, length: Decimal) -> list[int]:
    began, ended = to_microseconds(start), to_microseconds(end)
    return [*range(began, ended, to_microseconds(length)), ended] if began < ended else []


def blocks(span: Span, edges: list[int], exact: Exact) -> list[Block]:
    times = list(map(to_seconds, edges))
    found = [Block(start, end, readings=0, covered=Decimal(0), values=None) for start, end in pairwise(times)]
    parts = list(_sums(span, edges)) if edges else []
    if not parts:
        return found
    totals = (
        pl.concat(parts)
        .group_by("block", maintain_order=True)
        .agg(pl.sum("count", "time", "area"), pl.min("low"), pl.max("high"), pl.first("first"), pl.last("last"))
    )
    for nth, count, time, area, low, high, first, last in totals.iter_rows():
        mean = min(max(float(f"{area / time:.{_DIGITS}g}"), low), high)
        values = BlockValues(
            mean=exact(mean), lowest=exact(low), highest=exact(high), first=exact(first), last=exact(last)
        )
        found[nth] = Block(times[nth], times[nth + 1], readings=count, covered=to_seconds(time), values=values)
    return found


def _sums(span: Span, edges: list[int]) -> Iterator[pl.DataFrame]:
    """For each slice of the log, its sums by block. A reading that holds across a block's edge is cut there."""
    value, time = pl.col("v"), pl.col("time")
    for at, lengths in steps(span.edges):
        times = span.edges.slice(at, len(lengths) + 1).rechunk()
        cuts = pl.Series(edges[bisect_right(edges, times[0]) : bisect_left(edges, times[-1])], dtype=pl.Int64)
        moments = pl.concat([times, cuts]).sort().unique(maintain_order=True)
        starts = moments.head(-1)
        rows = times.search_sorted(starts, "right") - 1
        is_taken = starts == times.gather(rows)  # Whether a reading was taken then, and does not only go on.
        if span.carried and at == 0:
            is_taken &= rows > 0
        pieces = pl.DataFrame(
            {
                "block": (starts - edges[0]) // (edges[1] - edges[0]),
                "v": span.values.slice(at, len(lengths)).gather(rows),
                "time": moments.slice(1) - starts,
                "taken": is_taken,
            }
        ).filter(span.held.slice(at, len(lengths)).gather(rows))
        yield pieces.group_by("block", maintain_order=True).agg(
            count=pl.sum("taken"),
            time=time.sum(),
            area=(value * time).sum(),
            low=value.min(),
            high=value.max(),
            first=value.first(),
            last=value.last(),
        )


def advances(dials: pl.DataFrame, edges: list[int], *, longest: int, exact: Exact) -> list[Decimal | None]:
    """`dials` has the readable readings. `longest` is the longest time between two that is no gap."""
    if dials.is_empty() or not edges:
        return [None] * len(edges[1:])
    times = dials["t"]
    moments = pl.Series(edges, dtype=pl.Int64)
    before = (times.search_sorted(moments, "right").cast(pl.Int64) - 1).clip(0)
    after = times.search_sorted(moments, "left").clip(upper_bound=dials.height - 1)
    falls = (dials["v"].diff() < 0).fill_null(False).cum_sum()
    is_reset = falls.gather(after.slice(1)) > falls.gather(before.head(-1))
    # A dial loses nothing in a gap. Only the share of each block is estimated, so a gap of up to a block is bridged.
    bridged = max(longest, edges[1] - edges[0])
    with localcontext(EXACT):
        at_edges = [
            _dial(moment, earlier, later, longest=longest, bridged=bridged, exact=exact)
            for moment, earlier, later in zip(edges, dials[before].iter_rows(), dials[after].iter_rows(), strict=True)
        ]
        return [
            None if first is None or last is None or reset else last - first
            for (first, last), reset in zip(pairwise(at_edges), is_reset, strict=True)
        ]


def _dial(
    moment: int, earlier: tuple[int, float], later: tuple[int, float], *, longest: int, bridged: int, exact: Exact
) -> Decimal | None:
    """The dial at a moment, from the reading on either side. Past the log's ends, those are one reading."""
    (began, first), (ended, last) = earlier, later
    if began == ended:
        return exact(first) if abs(moment - began) <= longest else None
    if ended - began > bridged and first != last:
        return None
    return exact(first + (last - first) * (moment - began) / (ended - began))


def rolling(whole_blocks: list[Block], count: int) -> list[Window]:
    with localcontext(EXACT):
        areas = (block.values.mean * block.covered if block.values else Decimal(0) for block in whole_blocks)
        area_before = [Decimal(0), *accumulate(areas)]
        time_before = [Decimal(0), *accumulate(block.covered for block in whole_blocks)]
        windows = []
        for first, last in enumerate(range(count, len(whole_blocks) + 1)):
            covered = time_before[last] - time_before[first]
            mean = _MEAN.divide(area_before[last] - area_before[first], covered) if covered else None
            windows.append(Window(whole_blocks[first].start, whole_blocks[last - 1].end, covered, mean))
        return windows
