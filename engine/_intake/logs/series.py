"""The reductions of a log: the `Log` protocol over Polars columns."""

from bisect import bisect_left, bisect_right
from collections.abc import Callable
from decimal import Decimal
from functools import wraps
from itertools import pairwise
from typing import Any, TypeVar, cast

import polars as pl

from ..._model import EXACT, Band, Block, Fault, FaultKind, Level, Period, Place, Summary, Unit, Window
from ..wall_times import SECOND, to_microseconds, to_seconds
from . import means
from .copies import find_copies
from .frames import Span, bounds, median_step, pick, runs, steps, with_next
from .stalls import find_stalls
from .stretches import MOST_FAULTS, at_most_listed, equal_runs, peaks_of_runs, stretches_between, stuck_stretches

# A float within this fraction of an edge is on it. That is a hundred times its error, and finer than any instrument.
NOISE = 1e-13
_GAP = 3  # Usual intervals.
_ENOUGH_ROWS = 10  # For a span to have a usual interval of its own.

_Method = TypeVar("_Method", bound=Callable[..., Any])


def _remembered(method: _Method) -> _Method:
    """Keeps each answer with its log. Threads that ask at the same moment may each do the work."""

    @wraps(method)
    def answer(self: "Readings", *args: Any, **named: Any) -> Any:
        key = (method.__name__, *args, *named.items())
        if key not in self.answers:
            self.answers[key] = method(self, *args, **named)
        found = self.answers[key]
        return found.copy() if isinstance(found, list) else found

    return cast(_Method, answer)


class Readings:
    """`frame` has times `t` in microseconds, strictly rising; values `v` in `unit`, null if unreadable; and `line`."""

    def __init__(
        self, frame: pl.DataFrame, *, marks: list[pl.DataFrame], unit: Unit, place: Callable[[int], Place]
    ) -> None:
        self._times, self._values, self._lines = frame["t"], frame["v"], frame["line"]
        self._marks = marks
        self._unit = unit
        self._place = place
        self.answers: dict[tuple[Any, ...], Any] = {}
        self.name = ""
        self.others: dict[str, Readings] = {}  # The first channel of a log holds the rest.

    def channel(self, name: str) -> "Readings | None":
        return self if name == self.name else self.others.get(name)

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
        return Summary(
            start=to_seconds(self._times[first]),
            end=to_seconds(self._times[last]),
            readings=values.count(),
            interval=to_seconds(self._interval(low, high)),
            lowest=lowest,
            highest=highest,
        )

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
        return [self._band(width, **row) for row in totals.sort("band").iter_rows(named=True)]

    def _band(self, width: Decimal, *, band: float, time: int, root: float, low: float, high: float) -> Band:
        """`root` is the sum of time by square root. Rounding must not take its mean outside the readings."""
        bottom, top = (EXACT.multiply(width, edge) for edge in (int(band) - 1, int(band)))
        effective = max(Decimal(f"{(root / time) ** 2:.12g}"), self._exact(low))
        return Band(bottom, top, to_seconds(time), min(effective, self._exact(high), top))

    @_remembered
    def periods_above(self, start: Decimal, end: Decimal, level: Decimal) -> list[Period]:
        span = self._span(start, end)
        edge = float(self._unit.from_base(level))
        above = span.held & (span.values > edge + abs(edge) * NOISE).fill_null(False)
        starts, ends = runs(above)
        peaks = peaks_of_runs(span.values, above)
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
            "gap": [stretches_between(span, *runs(span.gap))],
            "unreadable": [stretches_between(span, *runs(~span.held & ~span.gap))],
            "stuck": [stuck_stretches(span, to_microseconds(stuck_after))],
        }
        for marks in self._marks:
            inside = marks.filter(pl.col("end") >= began, pl.col("start") <= ended).drop("kind")
            found.setdefault(marks["kind"][0], []).append(
                inside.with_columns(pl.col("start", "end").clip(began, ended))
            )
        faults = [
            Fault(kind, to_seconds(first), to_seconds(last), self._place(line))
            for kind, frames in found.items()
            for first, last, line in at_most_listed(pl.concat(frames)).iter_rows()
        ]
        if span.late and len(self._lines):
            line = self._lines[min(bisect_left(self._times, began), len(self._lines) - 1)]
            faults.append(Fault("gap", start, to_seconds(span.edges[0]), self._place(line)))
        return sorted(faults, key=lambda fault: (fault.start, fault.end, fault.kind))

    @_remembered
    def levels(self, start: Decimal, end: Decimal, at_least: Decimal, zero_band: Decimal) -> list[Level]:
        span = self._span(start, end)
        zero = float(self._unit.from_base(Decimal(0)))
        band = float(zero_band / self._unit.factor) * (1 + NOISE)

        def is_level(earlier: pl.Series, later: pl.Series) -> pl.Series:
            return (earlier == later) | (((earlier - zero).abs() <= band) & ((later - zero).abs() <= band))

        length = pl.col("end") - pl.col("start")
        long_enough = equal_runs(span, is_level).filter(length >= to_microseconds(at_least))
        longest = long_enough.sort(length, descending=True, maintain_order=True).head(MOST_FAULTS)
        levels = []
        for began, ended, first, last in longest.sort("start").select("start", "end", "first", "last").rows():
            value = Decimal(0) if abs(span.values[first] - zero) <= band else self._exact(span.values[first])
            before = _readable_at_end(self._values[: span.first_row + first], last=True)
            after = _readable_at_end(self._values[span.first_row + last + 1 :], last=False)
            levels.append(self._level(began, ended, value, beside=[one for one in (before, after) if one is not None]))
        return levels

    @_remembered
    def stalls(self, start: Decimal, end: Decimal, at_least: Decimal, noise: Decimal) -> list[Level]:
        times, values = self._readable(start, end)
        band = float(noise / self._unit.factor) * (1 + NOISE)
        return [
            self._level(stall.start, stall.end, self._exact(stall.middle), beside=stall.beside)
            for stall in find_stalls(times, values, to_microseconds(at_least), band)
        ]

    @_remembered
    def copies(self, start: Decimal, end: Decimal) -> list[tuple[Decimal, Decimal, Decimal]]:
        times, values = self._readable(start, end)
        return [
            (to_seconds(times[copy.first]), to_seconds(times[copy.last]), to_seconds(times[copy.original]))
            for copy in find_copies(values)
        ]

    @_remembered
    def blocks(self, start: Decimal, end: Decimal, length: Decimal) -> list[Block]:
        return means.blocks(self._span(start, end), means.block_edges(start, end, length), self._exact)

    @_remembered
    def advances(self, start: Decimal, end: Decimal, length: Decimal) -> list[Decimal | None]:
        dials = pl.DataFrame({"t": self._times, "v": self._values}).drop_nulls()
        edges = means.block_edges(start, end, length)
        return means.advances(dials, edges, longest=self._span(start, end).longest, exact=self._exact)

    @_remembered
    def rolling(self, start: Decimal, end: Decimal, step: Decimal, steps: int) -> list[Window]:
        return means.rolling([block for block in self.blocks(start, end, step) if block.start + step <= end], steps)

    @_remembered
    def envelope(self, start: Decimal, end: Decimal, points: int) -> list[tuple[float, float, float]]:
        low, high = self._between(start, end)
        began = to_microseconds(start)
        length = to_microseconds(end) - began
        cuts = pl.Series([began + (length * nth + points - 1) // points for nth in range(1, points)], dtype=pl.Int64)
        edges = [low, *(self._times[low:high].search_sorted(cuts, "left") + low), high]
        factor, offset = float(self._unit.factor), float(self._unit.offset)
        slices = []
        for first, after in pairwise(edges):
            lowest, highest = bounds(self._values[first:after])
            if lowest is not None:
                slices.append((self._times[first] / SECOND, lowest * factor + offset, highest * factor + offset))
        return slices

    def _level(self, began: int, ended: int, value: Decimal, *, beside: list[float]) -> Level:
        jump = max((abs(self._exact(one) - value) for one in beside), default=Decimal(0))
        return Level(to_seconds(began), to_seconds(ended), value, jump)

    def _readable(self, start: Decimal, end: Decimal) -> tuple[pl.Series, pl.Series]:
        """The times and the values of the readable readings in a period."""
        low, high = self._between(start, end)
        times, values = self._times[low:high], self._values[low:high]
        return (times.filter(values.is_not_null()), values.drop_nulls()) if values.has_nulls() else (times, values)

    def _exact(self, value: Any) -> Decimal:
        """A reading in the base unit, from the digits that were written."""
        return self._unit.to_base(Decimal(f"{value + 0.0:.15g}"))  # Adding zero turns -0.0 into 0.0.

    def _between(self, start: Decimal | None, end: Decimal | None) -> tuple[int, int]:
        """The first row in a period, and the row after its last."""
        low = 0 if start is None else bisect_left(self._times, to_microseconds(start))
        high = len(self._times) if end is None else bisect_right(self._times, to_microseconds(end))
        return low, max(low, high)

    @_remembered
    def _interval(self, low: int, high: int) -> int:
        return median_step(self._times[low:high])

    @_remembered
    def _span(self, start: Decimal, end: Decimal) -> Span:
        times = self._times
        began = to_microseconds(start)
        ended = max(began, to_microseconds(end))
        low, high = self._between(start, end)
        usual = self._interval(low, high)
        if high - low <= _ENOUGH_ROWS:
            usual = min(filter(None, (usual, self._interval(0, len(times)))), default=0)
        longest = _GAP * usual
        high = bisect_left(times, ended)
        following = times[low] if low < high else ended
        carried = bool(low and following > began and following - times[low - 1] <= longest)
        if carried:
            low -= 1
        if low < high:
            first = max(began, times[low])
            edges = pl.concat([pl.Series([first]), times[low + 1 : high], pl.Series([ended])])
        else:
            first = ended
            edges = pl.Series([ended])
        gap = with_next(edges, lambda earlier, later: later - earlier > longest)
        values = self._values[low:high]
        late = first - began > longest or (low >= high and ended > began)
        held = values.is_not_null().rechunk() & ~gap
        return Span(
            edges,
            values,
            lines=self._lines[low:high],
            gap=gap,
            held=held,
            first_row=low,
            late=late,
            carried=carried,
            longest=longest,
        )


def _readable_at_end(values: pl.Series, *, last: bool) -> float | None:
    """The first or last readable value. It is nearly always close by, so few are looked at first."""
    for count in (_ENOUGH_ROWS, len(values)):
        readable = (values.tail(count) if last else values.head(count)).drop_nulls()
        if len(readable):
            return float(readable[-1 if last else 0])
    return None
