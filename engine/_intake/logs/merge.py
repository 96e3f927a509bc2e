"""A log's files joined in order of time, with a mark wherever their times repeat, go back or cannot be read."""

from bisect import bisect_left, bisect_right
from collections.abc import Callable
from operator import eq, gt
from typing import NamedTuple

import polars as pl

from ..._model import FaultKind, Place, Unit
from ..remarks import Remarks
from .frames import bounds, filtered, in_unit, pick, runs, slices, with_next
from .series import NOISE, Readings

READINGS = pl.Schema({"t": pl.Int64(), "v": pl.Float64(), "line": pl.UInt32()})


class FileReadings(NamedTuple):
    """One channel of one file."""

    frame: pl.DataFrame  # As in `READINGS`, in the order taken.
    untimed: pl.DataFrame  # The rows whose time cannot be read.
    unit: Unit
    place: Callable[[int], Place]


class _Places:
    """Gives the place of a line, where the lines of several files are numbered on from one file to the next."""

    def __init__(self) -> None:
        self._firsts = [0]
        self._places: list[Callable[[int], Place]] = []

    def add(self, part: FileReadings) -> int:
        """What must be added to the file's own line numbers."""
        first = self._firsts[-1]
        last = max(part.frame["line"][0], part.frame["line"][-1], *part.untimed["line"].tail(1))
        self._firsts.append(first + last + 1)
        self._places.append(part.place)
        return first

    def __call__(self, line: int) -> Place:
        at = bisect_right(self._firsts, line) - 1
        return self._places[at](line - self._firsts[at])


def merge(parts: list[FileReadings], remarks: Remarks) -> Readings:
    """Empties `parts`, so that a long log is not in memory twice."""
    if len(parts) > 1:
        parts.sort(key=lambda part: bounds(part.frame["t"]))
    unit = parts[0].unit
    places = _Places()
    whole = pl.DataFrame(schema=READINGS)
    marks: list[pl.DataFrame] = []
    while parts:
        part = parts.pop(0)
        first = places.add(part)
        frame = part.frame if part.unit == unit else part.frame.with_columns(in_unit(part.frame["v"], part.unit, unit))
        if first:
            frame = frame.with_columns(pl.col("line") + first)
        marks += _untimed_marks(frame, part.untimed["line"] + first)
        del part
        if not frame["t"].is_sorted():
            marks.append(_backward_marks(frame))
            frame = _in_order(frame)
        if whole.height and frame["t"][0] <= whole["t"][-1]:
            frame = _without_overlap(whole, frame, marks=marks, remarks=remarks, places=places)
        if whole.height and frame.height and frame["t"][0] < whole["t"][-1]:
            at = bisect_left(whole["t"], frame["t"][0])
            whole, frame = whole[:at], _in_order(pl.concat([whole[at:], frame]))
        whole = pl.concat([whole, frame]) if whole.height else frame
        del frame
    return Readings(_distinct(whole, marks), marks=marks, unit=unit, place=places)


def _marks(kind: FaultKind, starts: pl.Series, ends: pl.Series, lines: pl.Series) -> pl.DataFrame:
    """Faults of one kind that no longer show once the rows are in order."""
    return pl.DataFrame({"start": starts, "end": ends, "line": lines}).with_columns(kind=pl.lit(kind))


def _untimed_marks(frame: pl.DataFrame, lines: pl.Series) -> list[pl.DataFrame]:
    """A row with no time is marked at that of the row next to it."""
    if lines.is_empty():
        return []
    descending = frame["line"][0] > frame["line"][-1]
    lines = lines.sort(descending=descending)
    beside = frame["line"].search_sorted(lines, descending=descending)
    times = pick(frame["t"], beside.clip(1) - 1)
    return [_marks("unreadable", times, times, lines).unique("start", keep="first", maintain_order=True)]


def _backward_marks(frame: pl.DataFrame) -> pl.DataFrame:
    times = frame["t"]
    starts, ends = runs(with_next(times, gt))
    return _marks("backward", pick(times, ends), pick(times, starts), pick(frame["line"], starts + 1))


def _in_order(frame: pl.DataFrame) -> pl.DataFrame:
    """A stable sort that copies only the slices that are out of order.

    Each slice is sorted, and cut at the time at which any slice begins. The pieces between two cuts are then joined.
    """
    parts = list(map(_sorted, slices(frame)))
    cuts = pl.Series(sorted({part["t"][0] for part in parts}))
    edges = [[*part["t"].search_sorted(cuts, "left"), part.height] for part in parts]

    def between_cuts(nth: int) -> pl.DataFrame:
        pieces = (part[rows[nth] : rows[nth + 1]] for part, rows in zip(parts, edges, strict=True))
        return _sorted(pl.concat(piece for piece in pieces if piece.height))

    return pl.concat(map(between_cuts, range(len(cuts))))


def _sorted(part: pl.DataFrame) -> pl.DataFrame:
    return part if part["t"].is_sorted() else part.sort("t", maintain_order=True)


def _without_overlap(
    whole: pl.DataFrame, frame: pl.DataFrame, *, marks: list[pl.DataFrame], remarks: Remarks, places: _Places
) -> pl.DataFrame:
    """The next file, less the rows that the earlier ones have. A row that differs stays, to be marked a duplicate."""
    count = bisect_right(frame["t"], whole["t"][-1])
    earlier = whole[bisect_left(whole["t"], frame["t"][0]) :].unique("t", keep="last").select("t", other="v", met=True)
    shared = frame[:count].join(earlier, "t", "left", maintain_order="left")
    value, other = pl.col("v"), pl.col("other")
    equal = value.eq_missing(other) | ((value - other).abs() <= NOISE * value.abs())
    same = shared.select((pl.col("met") & equal).fill_null(False)).to_series()
    if same.any():
        remarks.note_overlap(places(shared["line"].filter(same)[0]), int(same.sum()))
    between = shared.filter(pl.col("met").is_null())  # At times that the earlier files do not have.
    if between.height:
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
