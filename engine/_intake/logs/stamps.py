"""A block's times as microseconds. Polars takes the plain ones; `times` reads each other distinct text once."""

import re
from collections.abc import Callable
from datetime import date
from functools import lru_cache

import polars as pl

from ..._model import Unreadable
from ..layout.elapsed import LONGEST_ELAPSED, read_elapsed, seconds_per_unit
from ..layout.timing import Timing
from ..layout.zones import offset_in_cell
from ..times import STAMP, YEARS, Clock, is_day, read_clock, read_day, split_stamp, split_stamp_with_date
from ..wall_times import DAY, SECOND, midnight
from .frames import bounds, null_where, to_floats

_SECONDS = r"(?P<seconds>:\d\d)?(?P<fraction>\.\d+)?"
_ISO = rf"\d{{4}}-\d\d-\d\d(?P<between>[ T])\d\d:\d\d{_SECONDS}(?P<zone>Z|[+-]\d\d:\d\d)?"
_YEAR_FIRST = r"\d{4}(?P<iso_mark>[/.-])\d\d?(?P=iso_mark)\d\d?"
_YEAR_LAST = r"\d\d?(?P<mark>[/.-])\d\d?(?P=mark)(?P<year>\d{4}|\d\d)"
_NUMERIC = rf"(?:{_YEAR_FIRST}|{_YEAR_LAST}) \d\d?:\d\d{_SECONDS}(?P<half> [AP]M)?"
_EARLIEST, _LATEST = midnight(date(YEARS.start, 1, 1)), midnight(date(YEARS.stop, 1, 1))


class Stamps:
    """Reads the times of one file, block by block, and keeps what the whole column has to settle."""

    def __init__(self, timing: Timing, *, undated: bool, day_first: bool) -> None:
        self._timing = timing
        self.undated = undated  # Whether the file has only times of day.
        self._day_first = day_first
        self.days: dict[str, int] = {}  # Each date as written, and its first line.
        self.first_date_alone: int | None = None  # The first line with no time of day.
        self.has_clock = False
        self.orders_used: set[bool] = set()  # The values of `day_first` with which ambiguous dates were read.

    def plain_times(self, time: str, day: str | None) -> list[pl.Expr] | None:
        """Expressions that make `t` from the columns `time` and `date`, if Polars can parse this example of them.

        Their result must go through `accept`.
        """
        if self.undated or self._timing.is_elapsed:
            return None
        if (iso := _iso_times(time)) is not None:
            return iso
        text = pl.col("time") if day is None else pl.concat_str("date", "time", separator=" ")
        form = re.fullmatch(_NUMERIC, time if day is None else f"{day} {time}")
        if not form:
            return None
        pattern = f"{_date_pattern(form, day_first=self._day_first)} {_clock_pattern(form)}"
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
            day, _ = split_stamp(written)
            if not is_day(day):
                return None
            self._note_order(day)
            self.days.setdefault(day, line)
        return frame.drop("written")

    def read(self, cells: pl.DataFrame, *, decimal_comma: bool) -> pl.DataFrame:
        """The column `t`, null where unreadable, and `offset` if any time has one written."""
        if self._timing.is_elapsed:
            return self._elapsed(cells["time"], decimal_comma=decimal_comma).to_frame("t")
        times = self._clock_times(cells)
        return self._with_zones(times, cells["zone"].fill_null("")) if "zone" in cells else times

    def _with_zones(self, times: pl.DataFrame, zones: pl.Series) -> pl.DataFrame:
        """A time beside an unknown zone is unreadable."""

        def zero_if_known(text: str) -> int:
            offset_in_cell(text, self._timing.zone)
            return 0

        offsets = _each(zones, lambda text: offset_in_cell(text, self._timing.zone))
        own = times["offset"].cast(pl.Int64).fill_null(offsets) if "offset" in times else offsets
        return pl.DataFrame({"t": times["t"] + _each(zones, zero_if_known), "offset": own})

    def _clock_times(self, cells: pl.DataFrame) -> pl.DataFrame:
        texts = cells["time"]
        first_day = cells["date"].head(1).fill_null("")[0] if "date" in cells else None
        plain = self.plain_times(texts[0] or "", first_day)
        if plain is not None and (times := self.accept(cells.select(*plain, "line"))) is not None:
            return times.drop("line")
        days, clocks = self._cut(cells)
        times = self._look_up(days, clocks)
        bad = times["t"].is_null().arg_true()
        if bad.len():
            dates = cells["date"].gather(bad).to_list() if "date" in cells else [""] * bad.len()
            parts = [
                split_stamp_with_date(time or "", day or "") for time, day in zip(texts.gather(bad), dates, strict=True)
            ]
            days = days.clone().scatter(bad, [day for day, _ in parts])
            clocks = clocks.clone().scatter(bad, [clock for _, clock in parts])
            times = self._look_up(days, clocks)
        self._remember(
            pl.DataFrame({"day": days, "clock": clocks, "line": cells["line"]}).filter(times["t"].is_not_null())
        )
        return times

    def why_unreadable(self, time: str, day: str, zone: str) -> Unreadable:
        try:
            offset_in_cell(zone, self._timing.zone)
            if self._timing.is_elapsed:
                read_elapsed(time, self._timing.heading, decimal_comma=False)
            day, clock = split_stamp_with_date(time, day)
            if day:
                read_day(day)
            if clock:
                read_clock(clock)
        except Unreadable as reason:
            return reason
        return Unreadable("This row's time is absent, or not written like the others.", "Give each its date and time.")

    def _cut(self, cells: pl.DataFrame) -> tuple[pl.Series, pl.Series]:
        """Dates and times of day, cut as the middle row suggests. Where that proves wrong, the caller cuts again."""
        texts = cells["time"].fill_null("?")
        if self.undated:
            return pl.repeat("", len(texts), eager=True), texts
        if "date" in cells:
            return cells["date"].fill_null(""), texts.replace("", "?")
        example = texts[len(texts) // 2]
        day, clock = split_stamp(example)
        separator = example[len(day) :][:1]
        has_own_separator = clock and separator and separator not in day
        parts = (
            texts.str.splitn(separator, 2) if has_own_separator else texts.str.extract_groups(STAMP)
        ).struct.unnest()
        return parts.to_series(0).fill_null(""), parts.to_series(1).fill_null("?")

    def _look_up(self, days: pl.Series, clocks: pl.Series) -> pl.DataFrame:
        self._day_first |= any(is_day(day) and read_day(day).month_first is None for day in days.unique())
        distinct = clocks.unique()
        read = [_clock(text) for text in distinct]
        since = pl.Series([clock.since_midnight if clock else None for clock in read], dtype=pl.Int64)
        offsets = pl.Series([clock.offset if clock else None for clock in read], dtype=pl.Int64)
        times = pl.DataFrame({"t": _each(days, self._midnight) + clocks.replace_strict(distinct, since)})
        return times.with_columns(offset=clocks.replace_strict(distinct, offsets)) if offsets.count() else times

    def _midnight(self, text: str) -> int | None:
        if self.undated:
            return None if text else 0
        self._note_order(text)
        return midnight(read_day(text).read(self._day_first))

    def _note_order(self, day: str) -> None:
        if read_day(day).is_ambiguous:
            self.orders_used.add(self._day_first)

    def _remember(self, parts: pl.DataFrame) -> None:
        for day, line in parts.select("day", "line").filter(pl.col("day").is_first_distinct()).iter_rows():
            if day:
                self.days.setdefault(day, line)
        alone = parts["line"].filter(parts["clock"] == "")
        self.has_clock |= len(alone) < parts.height
        if len(alone) and self.first_date_alone is None:
            self.first_date_alone = alone[0]

    def _elapsed(self, texts: pl.Series, *, decimal_comma: bool) -> pl.Series:
        heading = self._timing.heading
        factor = seconds_per_unit(heading)
        if factor is None:
            times = pl.repeat(None, len(texts), dtype=pl.Int64, eager=True)
        else:
            counts = to_floats(texts, decimal_comma=decimal_comma) * (float(factor) * SECOND)
            times = null_where(counts, counts.abs() > LONGEST_ELAPSED).round().cast(pl.Int64, strict=False)
        others = (times.is_null() & texts.is_not_null()).arg_true()
        if others.len():
            read = _each(
                texts.gather(others), lambda text: read_elapsed(text.strip(), heading, decimal_comma=decimal_comma)
            )
            times.scatter(others, read)
        return times


def _parsed(text: pl.Expr, pattern: str) -> pl.Expr:
    return text.str.to_datetime(pattern, time_unit="us", strict=False, cache=False).to_physical().alias("t")


def _date_pattern(form: re.Match[str], *, day_first: bool) -> str:
    if form["iso_mark"]:
        return form["iso_mark"].join(("%Y", "%m", "%d"))
    year = "%y" if len(form["year"]) == 2 else "%Y"
    return form["mark"].join(("%d", "%m", year) if day_first else ("%m", "%d", year))


def _clock_pattern(form: re.Match[str]) -> str:
    rest = ":%M"
    if form["seconds"]:
        rest += ":%S"
    if form["fraction"]:
        rest += "%.f"
    return f"%I{rest} %p" if form.groupdict().get("half") else f"%H{rest}"


def _iso_times(example: str) -> list[pl.Expr] | None:
    form = re.fullmatch(_ISO, example)
    if not form:
        return None
    pattern = f"%Y-%m-%d{form['between']}{_clock_pattern(form)}"
    if not form["zone"]:
        return [_parsed(pl.col("time"), pattern)]
    pattern += "Z" if form["zone"] == "Z" else "%:z"
    return [_parsed(pl.col("time"), pattern), pl.lit(0, pl.Int8).alias("offset")]  # Polars takes the offset off.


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
    """Reads each distinct text once. An unreadable one gives null."""

    def attempt(text: str) -> int | None:
        try:
            return read(text)
        except Unreadable:
            return None

    distinct = texts.unique()
    return texts.replace_strict(distinct, pl.Series(list(map(attempt, distinct)), dtype=pl.Int64))
