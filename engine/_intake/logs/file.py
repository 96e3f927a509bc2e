"""One file of a log, as readings at instants."""

from collections.abc import Callable, Iterable, Iterator
from datetime import tzinfo
from decimal import Decimal
from operator import gt, lt
from pathlib import Path

import polars as pl

from ..._model import Assumption, Field, InputError, Place, Problem, Unreadable, refusal
from ..layout.clock_changes import Change, changes
from ..layout.timing import Timing
from ..table_times import stamp_parts
from ..times import DAY, offset_at
from .blocks import Block, Source
from .frames import bounds, filtered, slices, with_next
from .merge import READINGS, Part
from .stamps import Stamps, iso_times, within_years
from .values import Values

_FEW_BAD_ROWS = 20
_SHOWN_BAD_ROWS = 5


def read_file(
    path: Path,
    field: Field,
    columns: dict[str, str],
    zone: tzinfo,
    start: Decimal | None,
    near: Decimal | None,
    assumptions: list[Assumption],
) -> Part:
    for guess in (False, True):  # Only the whole column shows the order of day and month, so this may take two passes.
        reader = _Reader(Source(path, field, columns), zone, start, near, guess)
        frame = reader.read()
        if reader.stamps.orders <= {reader.day_first()}:
            break
    source, timing = reader.source, reader.timing
    untimed = frame.clear()
    if frame["t"].has_nulls():
        untimed = frame.filter(pl.col("t").is_null())
        frame = pl.concat(filtered(frame, frame["t"].is_not_null()))
        text = (
            f"Rows whose time cannot be read count as unreadable readings: {untimed.height:,}, starting with this one."
        )
        timing.note(text, source.place(untimed["line"][0]))
    if frame.is_empty():
        raise refusal(source.layout.place, "There are no readings under the header.", "Export the log again.")
    if reader.stamps.date_alone is not None:
        timing.dates_alone(source.place(reader.stamps.date_alone), not reader.stamps.has_clock)
    if reader.stamps.undated:
        frame = _dated(frame, timing)
    times = frame["t"]
    newest_first = not times.is_sorted() and with_next(times, gt).sum() > with_next(times, lt).sum()
    parts = list(slices(frame))
    del frame, times  # From here each slice is freed as it is replaced.
    if newest_first:
        timing.note_newest_first()
        parts = [parts.pop().reverse() for _ in range(len(parts))]
    frame = pl.concat(
        _from_origin(parts, timing.origin()) if timing.is_elapsed else _in_utc(parts, timing, source.place)
    )
    assumptions += [*source.layout.assumptions(), *reader.values.assumptions, *timing.assumptions]
    return Part(frame, untimed, reader.values.unit, source.place)


class _Reader:
    def __init__(self, source: Source, zone: tzinfo, start: Decimal | None, near: Decimal | None, day_first: bool):
        layout = source.layout
        self.source = source
        self.timing = Timing(layout, zone, start, near)
        self.values = Values(layout, source.sample, source.place)
        self._time = layout.header.columns["time"].position
        self._date = layout.header.date.position if layout.header.date else None
        parts = [stamp_parts(row.cell(self._time), row.cell(self._date)) for row in source.sample[:20]]
        undated = sum(1 if clock and not day else -1 for day, clock in parts if clock) > 0
        self.stamps = Stamps(self.timing, undated and not self.timing.is_elapsed, day_first)
        plain = source.sample and self.values.takes_bare and not (layout.events or self.timing.is_elapsed)
        self._iso = iso_times(source.sample[0].cell(self._time)) if plain else None

    def read(self) -> pl.DataFrame:
        return _joined(self._read_block(block).rechunk() for block in self.source.blocks())

    def day_first(self) -> bool:
        return self.timing.day_first({day: self.source.place(line) for day, line in self.stamps.days.items()})

    def _read_block(self, block: Block) -> pl.DataFrame:
        if self._iso is not None:
            if (frame := block.typed(self._iso)) is not None and frame.height and within_years(frame["t"]):
                self.stamps.has_clock = True
                return frame.with_columns(self.values.possible(frame["v"]))
            self._iso = None  # The other blocks are likely to be the same.
        cells = block.cells()
        if cells is None:
            return _joined(map(self._read_block, block.pieces()))
        if cells.is_empty():
            return pl.DataFrame(schema=READINGS)
        values = self.values.read(cells, self.timing.is_elapsed)
        frame = self.stamps.read(cells, self.values.decimal_comma).hstack([values, cells["line"]])
        doubtful = frame["t"].is_null()
        if "event" in cells:
            doubtful |= cells["event"] & values.is_null()
        if not doubtful.any():
            return frame
        skipped = [line for line in cells["line"].filter(doubtful) if self.source.layout.skips(block.row(line))]
        frame = frame.filter(~pl.col("line").is_in(skipped))
        # A damaged line here and there is a fault of the log. Many are a form that was not understood.
        bad = frame["line"].filter(frame["t"].is_null())
        if len(bad) > max(_FEW_BAD_ROWS, frame.height / 10) or (len(bad) > frame.height / 2 and block.is_first):
            raise InputError(self._why(block, line) for line in bad.head(_SHOWN_BAD_ROWS))
        return frame

    def _why(self, block: Block, line: int) -> Problem:
        row = block.row(line)
        reason = self.stamps.why_unreadable(row.cell(self._time), row.cell(self._date))
        return self.source.layout.too_wide(row) or reason.at(row.place_of(self._time))


def _joined(blocks: Iterable[pl.DataFrame]) -> pl.DataFrame:
    """Frames of one schema are joined without a copy."""
    frames = list(blocks)
    if len({frame.schema.get("offset") for frame in frames}) > 1:
        offset, none = pl.col("offset").cast(pl.Int64), pl.lit(None, pl.Int64)
        frames = [frame.select(*READINGS, offset=offset if "offset" in frame else none) for frame in frames]
    return pl.concat(frames or [pl.DataFrame(schema=READINGS)])


def _dated(frame: pl.DataFrame, timing: Timing) -> pl.DataFrame:
    """Times of day, each put within half a day of the one before."""
    time = pl.col("t")
    frame = frame.with_columns(time + ((DAY // 2 - time.diff().fill_null(0)) // DAY).cum_sum() * DAY)
    return frame.with_columns(time + timing.undated_shift(bounds(frame["t"])[0]))


def _from_origin(parts: list[pl.DataFrame], origin: int) -> Iterator[pl.DataFrame]:
    while parts:
        yield parts.pop(0).with_columns(pl.col("t") + origin)


def _in_utc(parts: list[pl.DataFrame], timing: Timing, place: Callable[[int], Place]) -> Iterator[pl.DataFrame]:
    time, has_offsets = pl.col("t"), "offset" in parts[0]
    spans = [bounds(part["t"]) for part in parts]
    passed = []
    if not has_offsets or any(part["offset"].has_nulls() for part in parts):
        timing.note_zone()
        first, last = min(low for low, _ in spans), max(high for _, high in spans)
        for change in changes(timing.zone, first, last):
            near = [part for part, span in zip(parts, spans, strict=True) if change.meets(*span)]
            within = pl.concat([parts[0].clear(), *near]).filter(time >= change.start, time < change.end)
            within = within.filter(pl.col("offset").is_null()) if has_offsets else within
            lines = _second_pass(change, within, (first < change.start, last >= change.end), timing, place)
            passed.append((change, (time >= change.end) | pl.col("line").is_in(lines)))
    for first, last in spans:
        offset = pl.lit(offset_at(first, timing.zone), pl.Int64)
        for change, after in passed:
            if change.meets(first, last):
                offset = pl.when(after).then(change.after).otherwise(offset)
        yield parts.pop(0).select(time - (pl.coalesce("offset", offset) if has_offsets else offset), "v", "line")


def _second_pass(
    change: Change, within: pl.DataFrame, sides: tuple[bool, bool], timing: Timing, place: Callable[[int], Place]
) -> list[int]:
    """The lines, of those in a repeated hour, that came after the change."""
    if within.is_empty():
        return []
    try:
        count = change.first_pass(within["t"].to_list(), *sides)
    except Unreadable as error:
        raise InputError([error.at(place(within["line"][0]))]) from None
    if count < within.height:
        timing.note_turn(place(within["line"][count]))
    return within["line"][count:].to_list()
