"""One file of a log, as readings at instants."""

from collections import Counter
from collections.abc import Iterable
from pathlib import Path

import polars as pl

from ..._model import InputError, Place, Problem, refusal
from ..layout.side_columns import Status, flagged_readings
from ..layout.timing import Timing
from ..remarks import Remarks
from ..sources import FileRequest
from ..table_times import stamp_parts
from .blocks import LineBlock, LogFile
from .frames import filtered, median_step, to_floats
from .instants import in_instants
from .merge import FileReadings
from .stamps import Stamps
from .values import Channel, DecimalMark

_FEW_BAD_ROWS = 20
_SHOWN_BAD_ROWS = 5


def read_file(path: Path, request: FileRequest, remarks: Remarks) -> dict[str, FileReadings]:
    """By channel."""
    context = request.context
    for guess in (False, True):  # Only the whole column shows the order of day and month, so this may take two passes.
        source = LogFile(path, request.field, request.columns, context)
        timing = Timing.requested(source.layout, request)
        reader = _Reader(source, timing, day_first=guess, counts_flagged=context.other == "flagged")
        frames = [reader.read()]
        if reader.stamps.orders <= {reader.day_first()}:
            break
    untimed = frames[0].clear()
    if frames[0]["t"].has_nulls():
        untimed = frames[0].filter(pl.col("t").is_null())
        frames = [pl.concat(filtered(frames[0], frames[0]["t"].is_not_null()))]
        text = (
            f"Rows whose time cannot be read count as unreadable readings: {untimed.height:,}, starting with this one."
        )
        timing.note(text, source.place(untimed["line"][0]))
    if frames[0].is_empty():
        raise refusal(source.layout.place, "There are no readings under the header.", "Export the log again.")
    if reader.stamps.date_alone is not None:
        timing.dates_alone(source.place(reader.stamps.date_alone), not reader.stamps.has_clock)
    frame = in_instants(frames, timing, reader.stamps.undated, source.place)
    parts = {}
    for channel in reader.channels:
        times = frame["t"]
        if channel.name in source.layout.end_stamped and (interval := median_step(times)):
            timing.note_end_stamps(channel.name, interval)
            times = times - interval
        readings = pl.DataFrame({"t": times, "v": channel.within_noise(frame[channel.column]), "line": frame["line"]})
        parts[channel.name] = FileReadings(readings, untimed, channel.unit, source.place)
    remarks.add(reader.finish())
    return parts


class _Reader:
    def __init__(self, source: LogFile, timing: Timing, day_first: bool, counts_flagged: bool) -> None:
        self._source, self._timing = source, timing
        self._layout = layout = source.layout
        self.channels = [Channel(layout, name, source.sample, source.place) for name in layout.header.measured]
        self._mark = DecimalMark(source.place)
        self._time = layout.header.columns["time"].position
        self._date = layout.header.date.position if layout.header.date else None
        parts = [stamp_parts(row.cell(self._time), row.cell(self._date)) for row in source.sample[:20]]
        undated = sum(1 if clock and not day else -1 for day, clock in parts if clock) > 0
        self.stamps = Stamps(timing, undated and not timing.is_elapsed, day_first)
        self._statuses = [] if counts_flagged else layout.statuses
        self._first_flags: dict[Status, tuple[str, int]] = {}
        self._flagged: Counter[Status] = Counter()
        self._sensors: dict[int, dict[str, Place]] = {heading.position: {} for heading in layout.sensors}
        beside = layout.events or layout.zones or layout.statuses or layout.sensors
        self._plain_times = None
        if source.sample and not beside and all(channel.is_plain for channel in self.channels):
            first = source.sample[0]
            day = None if self._date is None else first.cell(self._date)
            self._plain_times = self.stamps.plain_times(first.cell(self._time), day)

    def read(self) -> pl.DataFrame:
        return self._joined(self._read_block(block).rechunk() for block in self._source.blocks())

    def day_first(self) -> bool:
        return self._timing.day_first({day: self._source.place(line) for day, line in self.stamps.days.items()})

    def finish(self) -> Remarks:
        remarks = self._layout.remarks
        remarks += self._mark.assumptions
        for status, (flag, line) in self._first_flags.items():
            flagged_readings(remarks, status, self._source.place(line), flag, self._flagged[status])
        return self._layout.finish()

    def _read_block(self, block: LineBlock) -> pl.DataFrame:
        if self._plain_times is not None:
            if (frame := block.typed(self._plain_times)) is not None and (
                frame := self.stamps.accept(frame)
            ) is not None:
                return frame.with_columns(channel.possible(frame[channel.column]) for channel in self.channels)
            self._plain_times = None  # The other blocks are likely to be the same.
        cells = block.cells()
        if cells is None:
            return self._joined(map(self._read_block, block.pieces()))
        if cells.is_empty():
            return self._joined([])
        values = self._values(cells)
        frame = self.stamps.read(cells, self._mark.is_comma).hstack([*values, cells["line"]])
        doubtful = frame["t"].is_null()
        if "event" in cells:
            doubtful |= cells["event"] & values[0].is_null()
        if doubtful.any():
            skipped = [line for line in cells["line"].filter(doubtful) if self._layout.skips(block.row(line))]
            kept = ~cells["line"].is_in(skipped)
            frame, cells = frame.filter(kept), cells.filter(kept)
            # A damaged line here and there is a fault of the log. Many are a form that was not understood.
            bad = frame["line"].filter(frame["t"].is_null())
            if len(bad) > max(_FEW_BAD_ROWS, frame.height / 10) or (len(bad) > frame.height / 2 and block.is_first):
                raise InputError(self._why(block, line) for line in bad.head(_SHOWN_BAD_ROWS))
        if self._sensors:
            self._check_sensors(cells.filter(frame["t"].is_not_null()))
        return self._unflagged(frame, cells)

    def _values(self, cells: pl.DataFrame) -> list[pl.Series]:
        columns = [channel.column for channel in self.channels]
        numbers = [to_floats(cells[column], False) for column in columns]
        if self._mark.is_comma or self._timing.is_elapsed or any(each.has_nulls() for each in numbers):
            self._mark.settle(cells, [*columns, "time"] if self._timing.is_elapsed else columns)
        if self._mark.is_comma:
            numbers = [to_floats(cells[column], True) for column in columns]
        return [one.read(cells, each, self._mark.is_comma) for one, each in zip(self.channels, numbers, strict=True)]

    def _check_sensors(self, cells: pl.DataFrame) -> None:
        for heading in self._layout.sensors:
            names = self._sensors[heading.position]
            firsts = cells.select(str(heading.position), "line").drop_nulls()
            for name, line in firsts.filter(firsts.to_series().is_first_distinct()).head(20).iter_rows():
                if name.strip():
                    names.setdefault(name.strip(), self._source.place(line))
            self._layout.check_sensors(heading, names)

    def _unflagged(self, frame: pl.DataFrame, cells: pl.DataFrame) -> pl.DataFrame:
        for status, names in self._statuses:
            flags = cells[str(status.heading.position)].fill_null("")
            is_flagged = flags.is_in(list(filter(status.flags, flags.unique())))
            if is_flagged.any():
                first = flags.filter(is_flagged)[0].strip(), cells["line"].filter(is_flagged)[0]
                self._first_flags.setdefault(status, first)
                self._flagged[status] += int(is_flagged.sum())
                columns = (channel.column for channel in self.channels if channel.name in names)
                frame = frame.with_columns(frame[column].set(is_flagged, None) for column in columns)
        return frame

    def _why(self, block: LineBlock, line: int) -> Problem:
        row, zones = block.row(line), self._layout.zones
        zone = row.cell(zones.position) if zones else ""
        reason = self.stamps.why_unreadable(row.cell(self._time), row.cell(self._date), zone)
        return self._layout.misaligned(row) or reason.at(row.place_of(self._time))

    def _joined(self, blocks: Iterable[pl.DataFrame]) -> pl.DataFrame:
        """Frames of one schema are joined without a copy."""
        schema = {"t": pl.Int64, **{channel.column: pl.Float64 for channel in self.channels}, "line": pl.UInt32}
        frames = [frame.select(*schema, pl.col("^offset$")) for frame in blocks]
        if len({frame.schema.get("offset") for frame in frames}) > 1:
            offset, none = pl.col("offset").cast(pl.Int64), pl.lit(None, pl.Int64)
            frames = [frame.select(*schema, offset=offset if "offset" in frame else none) for frame in frames]
        return pl.concat(frames or [pl.DataFrame(schema=schema)])
