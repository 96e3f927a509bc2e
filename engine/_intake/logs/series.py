"""The reductions of a log: the `Log` protocol over Polars columns."""

from bisect import bisect_left, bisect_right
from collections.abc import Callable
from decimal import Decimal
from functools import wraps
from itertools import pairwise
from operator import eq
from typing import Any, NamedTuple, TypeVar, cast

import polars as pl

from ..._model import EXACT, Band, Fault, FaultKind, Period, Place, Summary, Unit
from ..times import SECOND, to_microseconds, to_seconds
from .frames import bounds, filtered, pick, runs, steps, with_next

# A float within this fraction of an edge is on it. That is a hundred times its error, and finer than any instrument.
NOISE = 1e-13
MOST_FAULTS = 200  # Of each kind.
_GAP = 3  # Usual intervals.
_ENOUGH_ROWS = 10  # For a span to have a usual interval of its own.

_Method = TypeVar("_Method", bound=Callable[..., Any])


def _remembered(method: _Method) -> _Method:
    """Threads that ask at the same moment may each do the work, and get equal answers."""

    @wraps(method)
    def answer(self: "Readings", *args: Any, **named: Any) -> Any:
        key = (method.__name__, *args, *named.items())
        if key not in self.answers:
            self.answers[key] = method(self, *args, **named)
        found = self.answers[key]
        return found.copy() if isinstance(found, list) else found

    return cast(_Method, answer)


class _Span(NamedTuple):
    """Row `n` lasts from `edges[n]` to `edges[n + 1]`."""

    edges: pl.Series
    values: pl.Series
    lines: pl.Series
    gap: pl.Series
    held: pl.Series
    late: bool  # Whether there is a gap before the first row.


class Readings:
    """`frame` has times `t` in microseconds, strictly rising; values `v` in `unit`, null if unreadable; and `line`."""

    def __init__(self, frame: pl.DataFrame, marks: list[pl.DataFrame], unit: Unit, place: Callable[[int], Place]):
        self._times, self._values, self._lines = frame["t"], frame["v"], frame["line"]
        self._marks, self._unit, self._place = marks, unit, place
        self.answers: dict[tuple[Any, ...], Any] = {}

    @_remembered
    def summary(self, start: Decimal | None = None, end: Decimal | None = None) -> Summary | None:
        low, high = self._between(start, end)
        values = self._values[low:high]
        if values.count() < 2:
            return None
        first, last = low, high - 1
        if values.has_nulls():
            starts, ends = runs(values.is_not_null())
            first, last = low + starts[0], low + ends[-1] - 1
        lowest, highest = map(self._exact, bounds(values))
        times = (self._times[first], self._times[last], self._interval(low, high))
        began, ended, interval = map(to_seconds, times)
        return Summary(began, ended, values.count(), interval, lowest, highest)

    @_remembered
    def bands(self, start: Decimal, end: Decimal, width: Decimal) -> list[Band]:
        span = self._span(start, end)
        value, time = pl.col("v"), pl.col("time")
        # Readings repeat, so the time at each distinct one is summed first.
        parts = [
            pl.LazyFrame(
                {"v": span.values.slice(at, len(times)), "time": times, "held": span.held.slice(at, len(times))}
            )
            .filter("held", value > float(self._unit.from_base(Decimal(0))))
            .group_by("v")
            .agg(time.sum())
            .sort("v")  # Floats add up to the same last digit only in the same order.
            .with_columns(base=value * float(self._unit.factor) + float(self._unit.offset))
            .group_by(band=(pl.col("base") * ((1 - NOISE) / float(width))).ceil())
            .agg(time.sum(), root=(time * pl.col("base").sqrt()).sum(), low=value.min(), high=value.max())
            .collect(engine="in-memory")
            for at, times in steps(span.edges)
        ]
        if not parts:
            return []
        totals = pl.concat(parts).group_by("band").agg(pl.sum("time", "root"), pl.min("low"), pl.max("high"))
        return [self._band(width, *row) for row in totals.sort("band").iter_rows()]

    def _band(self, width: Decimal, number: float, time: int, root: float, lowest: float, highest: float) -> Band:
        low, high = (EXACT.multiply(width, edge) for edge in (int(number) - 1, int(number)))
        effective = max(Decimal(f"{(root / time) ** 2:.12g}"), self._exact(lowest))
        return Band(low, high, to_seconds(time), min(effective, self._exact(highest), high))

    @_remembered
    def periods_above(self, start: Decimal, end: Decimal, level: Decimal) -> list[Period]:
        span = self._span(start, end)
        edge = float(self._unit.from_base(level))
        above = span.held & (span.values > edge + abs(edge) * NOISE).fill_null(False)
        starts, ends = runs(above)
        peaks = _peaks(span.values, above)
        exact = {peak: self._exact(peak) for peak in set(peaks)}
        return [
            Period(to_seconds(began), to_seconds(ended), exact[peak])
            for began, ended, peak in zip(pick(span.edges, starts), pick(span.edges, ends), peaks, strict=True)
        ]

    @_remembered
    def faults(self, start: Decimal, end: Decimal, stuck_after: Decimal) -> list[Fault]:
        span = self._span(start, end)
        began, ended = to_microseconds(start), to_microseconds(end)
        found: dict[FaultKind, list[pl.DataFrame]] = {
            "gap": [_stretches(span, *runs(span.gap))],
            "unreadable": [_stretches(span, *runs(~span.held & ~span.gap))],
            "stuck": [_stuck(span, to_microseconds(stuck_after))],
        }
        for marks in self._marks:
            inside = marks.filter(pl.col("end") >= began, pl.col("start") <= ended).drop("kind")
            found.setdefault(marks["kind"][0], []).append(
                inside.with_columns(pl.col("start", "end").clip(began, ended))
            )
        faults = [
            Fault(kind, to_seconds(first), to_seconds(last), self._place(line))
            for kind, frames in found.items()
            for first, last, line in _bounded(pl.concat(frames)).iter_rows()
        ]
        if span.late and len(self._lines):
            line = self._lines[min(bisect_left(self._times, began), len(self._lines) - 1)]
            faults.append(Fault("gap", start, to_seconds(span.edges[0]), self._place(line)))
        return sorted(faults, key=lambda fault: (fault.start, fault.end, fault.kind))

    @_remembered
    def envelope(self, start: Decimal, end: Decimal, points: int) -> list[tuple[float, float, float]]:
        low, high = self._between(start, end)
        began, length = to_microseconds(start), to_microseconds(end) - to_microseconds(start)
        cuts = pl.Series([began - (-length * nth // points) for nth in range(1, points)], dtype=pl.Int64)
        edges = [low, *(self._times[low:high].search_sorted(cuts, "left") + low), high]
        factor, offset = float(self._unit.factor), float(self._unit.offset)
        slices = []
        for first, after in pairwise(edges):
            lowest, highest = bounds(self._values[first:after])
            if lowest is not None:
                slices.append((self._times[first] / SECOND, lowest * factor + offset, highest * factor + offset))
        return slices

    def _exact(self, value: Any) -> Decimal:
        """A reading in the base unit, from the digits that were written."""
        return self._unit.to_base(Decimal(f"{value + 0.0:.15g}"))

    def _between(self, start: Decimal | None, end: Decimal | None) -> tuple[int, int]:
        low = 0 if start is None else bisect_left(self._times, to_microseconds(start))
        return low, max(low, len(self._times) if end is None else bisect_right(self._times, to_microseconds(end)))

    @_remembered
    def _interval(self, low: int, high: int) -> int:
        """The median step between rows; of two middle ones the shorter, so that a gap cannot set the measure."""
        counts: list[pl.DataFrame] = []
        for _, times in steps(self._times[low:high]):
            if times.min() == times.max():
                counts.append(pl.DataFrame({"t": [times[0]], "count": pl.Series([len(times)], dtype=pl.UInt32)}))
            else:
                counts.append(times.alias("t").value_counts())
        if not counts:
            return 0
        total = pl.concat(counts).group_by("t").sum().sort("t")
        return int(total["t"][bisect_left(total["count"].cum_sum(), (high - low) // 2)])

    @_remembered
    def _span(self, start: Decimal, end: Decimal) -> _Span:
        times, began = self._times, to_microseconds(start)
        ended = max(began, to_microseconds(end))
        low, high = self._between(start, end)
        usual = self._interval(low, high)
        if high - low <= _ENOUGH_ROWS:
            usual = min(filter(None, (usual, self._interval(0, len(times)))), default=0)
        longest = _GAP * usual
        high = bisect_left(times, ended)
        following = times[low] if low < high else ended
        if low and following > began and following - times[low - 1] <= longest:
            low -= 1  # The reading before the span holds into it.
        first = max(began, times[low]) if low < high else ended
        edges = pl.concat(
            [pl.Series([first]), times[low + 1 : high], pl.Series([ended] * (low < high), dtype=pl.Int64)]
        )
        gap = with_next(edges, lambda earlier, later: later - earlier > longest)
        values = self._values[low:high]
        late = first - began > longest or (low >= high and ended > began)
        return _Span(edges, values, self._lines[low:high], gap, values.is_not_null().rechunk() & ~gap, late)


def _stretches(span: _Span, starts: pl.Series, ends: pl.Series) -> pl.DataFrame:
    return pl.DataFrame(
        {"start": pick(span.edges, starts), "end": pick(span.edges, ends), "line": pick(span.lines, starts)}
    )


def _peaks(values: pl.Series, above: pl.Series) -> list[float]:
    """The highest value in each run of a mask."""
    begins = above & ~above.shift(fill_value=False)
    parts, earlier = [pl.DataFrame(schema={"run": pl.UInt32, "v": pl.Float64})], 0
    for part in filtered(pl.DataFrame({"v": values, "begins": begins}), above):
        parts.append(part.group_by(run=pl.col("begins").cum_sum() + earlier).agg(pl.max("v")))
        earlier += int(part["begins"].sum())
    return pl.concat(parts).group_by("run").max().sort("run")["v"].to_list()


def _stuck(span: _Span, longest: int) -> pl.DataFrame:
    starts, lasts = runs(with_next(span.values, eq) & span.held.head(-1))
    # The last reading of a run holds until the next, unless a gap follows it.
    same = _stretches(span, starts, lasts + span.held.gather(lasts).cast(pl.UInt32))
    return same.filter(pl.col("end") - pl.col("start") > longest)


def _bounded(faults: pl.DataFrame) -> pl.DataFrame:
    """Where there are too many, neighbours become one that starts with the first and lasts as long as all of them."""
    if faults.height <= MOST_FAULTS:
        return faults
    start, end = pl.col("start"), pl.col("end")
    groups = faults.sort("start").group_by(group=pl.int_range(pl.len()) * MOST_FAULTS // faults.height)
    return groups.agg(start.first(), end=start.first() + (end - start).sum(), line=pl.first("line")).drop("group")
