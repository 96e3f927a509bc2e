"""A log's files joined in order of time, with a mark wherever their times repeat, go back or cannot be read."""

from bisect import bisect_left, bisect_right
from collections.abc import Callable
from operator import eq, gt
from typing import NamedTuple

import polars as pl

from ..._model import Assumption, FaultKind, Place, Unit
from ..tables import overlap
from .frames import bounds, filtered, pick, runs, slices, with_next
from .series import NOISE, Readings

READINGS = pl.Schema({"t": pl.Int64(), "v": pl.Float64(), "line": pl.UInt32()})


class FileReadings(NamedTuple):
    """One file's readings in the order taken, and its rows whose time is unreadable. The former is as in `READINGS`."""

    frame: pl.DataFrame
    untimed: pl.DataFrame
    unit: Unit
    place: Callable[[int], Place]


class _Places:
    """Lines are numbered on through the files."""

    def __init__(self) -> None:
        self._firsts = [0]
        self._places: list[Callable[[int], Place]] = []

    def add(self, part: FileReadings) -> int:
        first = self._firsts[-1]
        last = max(part.frame["line"][0], part.frame["line"][-1], *part.untimed["line"].tail(1))
        self._firsts.append(first + last + 1)
        self._places.append(part.place)
        return first

    def __call__(self, line: int) -> Place:
        at = bisect_right(self._firsts, line) - 1
        return self._places[at](line - self._firsts[at])


def merge(parts: list[FileReadings], assumptions: list[Assumption]) -> Readings:
    """Empties `parts`, so that a long log is not in memory twice."""
    if len(parts) > 1:
        parts.sort(key=lambda part: bounds(part.frame["t"]))
    unit, places = parts[0].unit, _Places()
    whole = pl.DataFrame(schema=READINGS)
    marks: list[pl.DataFrame] = []
    while parts:
        part = parts.pop(0)
        first = places.add(part)
        frame = _in_unit(part, unit)
        if first:
            frame = frame.with_columns(pl.col("line") + first)
        marks += _untimed(frame, part.untimed["line"] + first)
        del part
        if not frame["t"].is_sorted():
            _mark_backward(frame, marks)
            frame = _in_order(frame)
        if whole.height and frame["t"][0] <= whole["t"][-1]:
            frame = _without_overlap(whole, frame, marks, assumptions, places)
        if whole.height and frame.height and frame["t"][0] < whole["t"][-1]:
            at = bisect_left(whole["t"], frame["t"][0])
            whole, frame = whole[:at], _in_order(pl.concat([whole[at:], frame]))
        whole = pl.concat([whole, frame]) if whole.height else frame
        del frame
    return Readings(_distinct(whole, marks), marks, unit, places)


def _marks(kind: FaultKind, starts: pl.Series, ends: pl.Series, lines: pl.Series) -> pl.DataFrame:
    return pl.DataFrame({"start": starts, "end": ends, "line": lines}).with_columns(kind=pl.lit(kind))


def _in_unit(part: FileReadings, unit: Unit) -> pl.DataFrame:
    if part.unit == unit:
        return part.frame
    zero = float(unit.from_base(part.unit.offset))
    return part.frame.with_columns(pl.col("v") * (float(part.unit.factor) / float(unit.factor)) + zero)


def _untimed(frame: pl.DataFrame, lines: pl.Series) -> list[pl.DataFrame]:
    """A row with no time is marked at that of the row next to it."""
    if lines.is_empty():
        return []
    descending = frame["line"][0] > frame["line"][-1]
    lines = lines.sort(descending=descending)
    beside = frame["line"].search_sorted(lines, descending=descending)
    times = pick(frame["t"], beside.clip(1) - 1)
    return [_marks("unreadable", times, times, lines).unique("start", keep="first", maintain_order=True)]


def _mark_backward(frame: pl.DataFrame, marks: list[pl.DataFrame]) -> None:
    times = frame["t"]
    starts, ends = runs(with_next(times, gt))
    marks.append(_marks("backward", pick(times, ends), pick(times, starts), pick(frame["line"], starts + 1)))


def _in_order(frame: pl.DataFrame) -> pl.DataFrame:
    """A stable sort that copies only the slices that are out of order."""
    parts = list(map(_sorted, slices(frame)))
    cuts = pl.Series(sorted({part["t"][0] for part in parts}))
    edges = [[*part["t"].search_sorted(cuts, "left"), part.height] for part in parts]
    return pl.concat(
        _sorted(
            pl.concat(
                part[at[nth] : at[nth + 1]] for part, at in zip(parts, edges, strict=True) if at[nth] < at[nth + 1]
            )
        )
        for nth in range(len(cuts))
    )


def _sorted(part: pl.DataFrame) -> pl.DataFrame:
    return part if part["t"].is_sorted() else part.sort("t", maintain_order=True)


def _without_overlap(
    whole: pl.DataFrame, frame: pl.DataFrame, marks: list[pl.DataFrame], assumptions: list[Assumption], places: _Places
) -> pl.DataFrame:
    """The next file, less the rows that the earlier ones have. A row that differs stays, to be marked a duplicate."""
    count = bisect_right(frame["t"], whole["t"][-1])
    earlier = whole[bisect_left(whole["t"], frame["t"][0]) :].unique("t", keep="last").select("t", other="v", met=True)
    shared = frame[:count].join(earlier, "t", "left", maintain_order="left")
    value, other = pl.col("v"), pl.col("other")
    equal = value.eq_missing(other) | ((value - other).abs() <= NOISE * value.abs())
    same = shared.select((pl.col("met") & equal).fill_null(False)).to_series()
    if same.any():
        assumptions.append(overlap(places(shared["line"].filter(same)[0]), int(same.sum())))
    if (between := shared.filter(pl.col("met").is_null())).height:
        marks.append(_marks("backward", between["t"][:1], between["t"][-1:], between["line"][:1]))
    return pl.concat([frame[:count].filter(~same), frame[count:]])


def _distinct(frame: pl.DataFrame, marks: list[pl.DataFrame]) -> pl.DataFrame:
    """The last row at each time, which is the one that holds."""
    repeated = with_next(frame["t"], eq)
    if not repeated.any():
        return frame
    no = pl.Series([False])
    kept = ~pl.concat([repeated, no], rechunk=True)
    frame = pl.concat(filtered(frame, kept))
    starts, ends = runs(pl.concat([no, repeated]).filter(kept))
    marks.append(_marks("duplicate", pick(frame["t"], starts), pick(frame["t"], ends - 1), pick(frame["line"], starts)))
    return frame
