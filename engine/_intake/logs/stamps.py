"""A block's times as microseconds. Polars takes the plain ones; `times` reads each other distinct text once."""

import re
from collections.abc import Callable
from datetime import date
from functools import lru_cache

import polars as pl

from ..._model import Unreadable
from ..layout.timing import LONGEST_ELAPSED, Timing
from ..table_times import stamp_parts
from ..times import SECOND, STAMP, YEARS, Clock, is_day, midnight, read_clock, read_day, split_stamp
from .frames import bounds, to_floats

_ISO = r"\d{4}-\d\d-\d\d([ T])\d\d:\d\d(:\d\d)?(\.\d+)?(Z|[+-]\d\d:\d\d)?"
_EARLIEST, _LATEST = midnight(date(YEARS.start, 1, 1)), midnight(date(YEARS.stop, 1, 1))


class Stamps:
    """Reads the times of one file, block by block, and keeps what the whole column has to settle."""

    def __init__(self, timing: Timing, undated: bool, day_first: bool) -> None:
        self._timing, self.undated, self._day_first = timing, undated, day_first
        self.days: dict[str, int] = {}  # Each date as written, and its first line.
        self.date_alone: int | None = None  # The first line with no time of day.
        self.has_clock = False
        self.orders: set[bool] = set()  # The values of `day_first` with which doubtful dates were read.

    def read(self, cells: pl.DataFrame, decimal_comma: bool) -> pl.DataFrame:
        """The column `t`, null where unreadable, and `offset` if any time has one written."""
        texts = cells["time"]
        if self._timing.is_elapsed:
            return self._elapsed(texts, decimal_comma).to_frame("t")
        if not self.undated and (iso := iso_times(texts[0] or "")) is not None:
            times = cells.select(iso)
            if not times["t"].has_nulls() and within_years(times["t"]):
                self.has_clock = True
                return times
        days, clocks = self._cut(cells)
        times = self._look_up(days, clocks)
        if (bad := times["t"].is_null().arg_true()).len():
            dates = cells["date"].gather(bad).to_list() if "date" in cells else [""] * bad.len()
            parts = [stamp_parts(time or "", day or "") for time, day in zip(texts.gather(bad), dates, strict=True)]
            days = days.clone().scatter(bad, [day for day, _ in parts])
            clocks = clocks.clone().scatter(bad, [clock for _, clock in parts])
            times = self._look_up(days, clocks)
        self._remember(
            pl.DataFrame({"day": days, "clock": clocks, "line": cells["line"]}).filter(times["t"].is_not_null())
        )
        return times

    def why_unreadable(self, time: str, day: str) -> Unreadable:
        try:
            if self._timing.is_elapsed:
                self._timing.elapsed(time, False)
            day, clock = stamp_parts(time, day)
            if day:
                read_day(day)
            if clock:
                read_clock(clock)
        except Unreadable as reason:
            return reason
        return Unreadable("This row's time is absent, or not written like the others.", "Give each its date and time.")

    def _cut(self, cells: pl.DataFrame) -> tuple[pl.Series, pl.Series]:
        """Dates and times of day, cut as the first row suggests. A wrong cut is unreadable, and is made again."""
        texts = cells["time"].fill_null("?")
        if self.undated:
            return pl.repeat("", len(texts), eager=True), texts
        if "date" in cells:
            return cells["date"].fill_null(""), texts.replace("", "?")
        day, clock = split_stamp(texts[len(texts) // 2])
        between = texts[len(texts) // 2][len(day) :][:1]
        plain = between and between not in day and clock
        parts = (texts.str.splitn(between, 2) if plain else texts.str.extract_groups(STAMP)).struct.unnest()
        return parts.to_series(0).fill_null(""), parts.to_series(1).fill_null("?")

    def _look_up(self, days: pl.Series, clocks: pl.Series) -> pl.DataFrame:
        self._day_first |= any(is_day(day) and read_day(day).month_first is None for day in days.unique())
        distinct = clocks.unique()
        read = [_clock(text) for text in distinct]
        since = pl.Series([clock and clock.since_midnight for clock in read], dtype=pl.Int64)
        offsets = pl.Series([clock and clock.offset for clock in read], dtype=pl.Int64)
        times = pl.DataFrame({"t": _each(days, self._midnight) + clocks.replace_strict(distinct, since)})
        return times.with_columns(offset=clocks.replace_strict(distinct, offsets)) if offsets.count() else times

    def _midnight(self, text: str) -> int | None:
        if self.undated:
            return None if text else 0
        if (day := read_day(text)).is_ambiguous:
            self.orders.add(self._day_first)
        return midnight(day.read(self._day_first))

    def _remember(self, parts: pl.DataFrame) -> None:
        for day, line in parts.select("day", "line").filter(pl.col("day").is_first_distinct()).iter_rows():
            if day:
                self.days.setdefault(day, line)
        alone = parts["line"].filter(parts["clock"] == "")
        self.has_clock |= len(alone) < parts.height
        if len(alone) and self.date_alone is None:
            self.date_alone = alone[0]

    def _elapsed(self, texts: pl.Series, decimal_comma: bool) -> pl.Series:
        factor = self._timing.elapsed_unit() or "nan"
        counts = to_floats(texts, decimal_comma) * (float(factor) * SECOND)
        times = counts.set((counts.abs() > LONGEST_ELAPSED).fill_null(False), None).round().cast(pl.Int64, strict=False)
        if (bad := (times.is_null() & texts.is_not_null()).arg_true()).len():
            times.scatter(bad, _each(texts.gather(bad), lambda text: self._timing.elapsed(text.strip(), decimal_comma)))
        return times


def iso_times(example: str) -> list[pl.Expr] | None:
    """Makes what `Stamps.read` does from the column `time`, if this example of it is ISO."""
    form = re.fullmatch(_ISO, example)
    if not form:
        return None
    zone = "" if not form[4] else "Z" if form[4] == "Z" else "%:z"
    pattern = f"%Y-%m-%d{form[1]}%H:%M{':%S' if form[2] else ''}{'%.f' if form[3] else ''}{zone}"
    times = pl.col("time").str.to_datetime(pattern, time_unit="us", strict=False, cache=False).to_physical().alias("t")
    return [times, pl.lit(0, pl.Int8).alias("offset")] if zone else [times]  # Polars has taken the offset off.


def within_years(times: pl.Series) -> bool:
    """Polars takes a year of any length, as in 26-04-14."""
    first, last = bounds(times)
    return bool(first >= _EARLIEST and last < _LATEST)


@lru_cache(maxsize=1 << 17)
def _clock(text: str) -> Clock | None:
    try:
        return read_clock(text) if text else Clock(0, None)
    except Unreadable:
        return None


def _each(texts: pl.Series, read: Callable[[str], int | None]) -> pl.Series:
    def attempt(text: str) -> int | None:
        try:
            return read(text)
        except Unreadable:
            return None

    distinct = texts.unique()
    return texts.replace_strict(distinct, pl.Series(list(map(attempt, distinct)), dtype=pl.Int64))
