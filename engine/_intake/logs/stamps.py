"""A block's times as microseconds. Polars takes the plain ones; `times` reads each other distinct text once."""

import re
from collections.abc import Callable
from datetime import date
from functools import lru_cache

import polars as pl

from ..._model import Unreadable
from ..layout.side_columns import offset_of
from ..layout.timing import LONGEST_ELAPSED, Timing
from ..table_times import stamp_parts
from ..times import DAY, SECOND, STAMP, YEARS, Clock, is_day, midnight, read_clock, read_day, split_stamp
from .frames import bounds, to_floats

_ISO = r"\d{4}-\d\d-\d\d([ T])\d\d:\d\d(:\d\d)?(\.\d+)?(Z|[+-]\d\d:\d\d)?"
_NUMERIC = r"(?:(\d{4})([/.-])\d\d?\2\d\d?|\d\d?([/.-])\d\d?\3(\d{4}|\d\d)) \d\d?:\d\d(:\d\d)?(\.\d+)?( [AP]M)?"
_EARLIEST, _LATEST = midnight(date(YEARS.start, 1, 1)), midnight(date(YEARS.stop, 1, 1))


class Stamps:
    """Reads the times of one file, block by block, and keeps what the whole column has to settle."""

    def __init__(self, timing: Timing, undated: bool, day_first: bool) -> None:
        self._timing, self.undated, self._day_first = timing, undated, day_first
        self.days: dict[str, int] = {}  # Each date as written, and its first line.
        self.date_alone: int | None = None  # The first line with no time of day.
        self.has_clock = False
        self.orders: set[bool] = set()  # The values of `day_first` with which doubtful dates were read.

    def plain_times(self, time: str, day: str | None) -> list[pl.Expr] | None:
        """Makes `t` from the columns `time` and `date`, if Polars can parse this example of them. `accept` follows."""
        if self.undated or self._timing.is_elapsed:
            return None
        if (iso := _iso_times(time)) is not None:
            return iso
        text = pl.col("time") if day is None else pl.concat_str("date", "time", separator=" ")
        form = re.fullmatch(_NUMERIC, time if day is None else f"{day} {time}")
        if not form:
            return None
        year = "%y" if len(form[4] or "") == 2 else "%Y"
        order = ("%Y", "%m", "%d") if form[1] else ("%d", "%m", year) if self._day_first else ("%m", "%d", year)
        clock = f"{'%I' if form[7] else '%H'}:%M{':%S' if form[5] else ''}{'%.f' if form[6] else ''}"
        pattern = f"{(form[2] or form[3]).join(order)} {clock}{' %p' if form[7] else ''}"
        return [_parsed(text, pattern), pl.col("time" if day is None else "date").alias("written")]

    def accept(self, frame: pl.DataFrame) -> pl.DataFrame | None:
        """What `plain_times` made, with `line`, if all of it was readable."""
        if frame.is_empty() or frame["t"].has_nulls() or not _within_years(frame["t"]):
            return None
        self.has_clock = True
        if "written" not in frame:
            return frame
        firsts = frame.select("written", "line").filter((frame["t"] // DAY).diff().ne_missing(0))
        for written, line in firsts.iter_rows():
            if not is_day(day := split_stamp(written)[0]):
                return None
            self._midnight(day)
            self.days.setdefault(day, line)
        return frame.drop("written")

    def read(self, cells: pl.DataFrame, decimal_comma: bool) -> pl.DataFrame:
        """The column `t`, null where unreadable, and `offset` if any time has one written."""
        if self._timing.is_elapsed:
            return self._elapsed(cells["time"], decimal_comma).to_frame("t")
        times = self._clock_times(cells)
        return self._with_zones(times, cells["zone"].fill_null("")) if "zone" in cells else times

    def _with_zones(self, times: pl.DataFrame, zones: pl.Series) -> pl.DataFrame:
        def is_known(text: str) -> int:
            offset_of(text, self._timing.zone)
            return 0

        offsets = _each(zones, lambda text: offset_of(text, self._timing.zone))
        own = times["offset"].cast(pl.Int64).fill_null(offsets) if "offset" in times else offsets
        return pl.DataFrame({"t": times["t"] + _each(zones, is_known), "offset": own})

    def _clock_times(self, cells: pl.DataFrame) -> pl.DataFrame:
        texts = cells["time"]
        plain = self.plain_times(texts[0] or "", cells["date"][0] or "" if "date" in cells else None)
        if plain is not None and (times := self.accept(cells.select(*plain, "line"))) is not None:
            return times.drop("line")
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

    def why_unreadable(self, time: str, day: str, zone: str) -> Unreadable:
        try:
            offset_of(zone, self._timing.zone)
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


def _parsed(text: pl.Expr, pattern: str) -> pl.Expr:
    return text.str.to_datetime(pattern, time_unit="us", strict=False, cache=False).to_physical().alias("t")


def _iso_times(example: str) -> list[pl.Expr] | None:
    form = re.fullmatch(_ISO, example)
    if not form:
        return None
    zone = "" if not form[4] else "Z" if form[4] == "Z" else "%:z"
    pattern = f"%Y-%m-%d{form[1]}%H:%M{':%S' if form[2] else ''}{'%.f' if form[3] else ''}{zone}"
    times = _parsed(pl.col("time"), pattern)
    return [times, pl.lit(0, pl.Int8).alias("offset")] if zone else [times]  # Polars has taken the offset off.


def _within_years(times: pl.Series) -> bool:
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
