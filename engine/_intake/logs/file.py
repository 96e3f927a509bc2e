"""One file of a log, as readings at instants."""

from collections import Counter
from collections.abc import Iterable
from pathlib import Path

import polars as pl

from ..._model import InputError, Place, Problem, refusal
from ..layout.status import StatusColumn
from ..layout.timing import Timing
from ..remarks import Remarks
from ..sources import FileRequest
from ..times import split_stamp_with_date
from .blocks import LineBlock, LogFile
from .frames import filtered, median_step, null_where, slices, to_floats
from .instants import in_instants, with_dates
from .merge import FileReadings
from .stamps import Stamps
from .values import ChannelReader, DecimalMark

_FEW_BAD_ROWS = 20
_SHOWN_BAD_ROWS = 5


def read_file(path: Path, request: FileRequest, remarks: Remarks) -> dict[str, FileReadings]:
    """By channel."""
    for guess in (False, True):  # Only the whole column shows the order of day and month, so this may take two passes.
        file = LogFile(path, request)
        timing = Timing(file.layout, request)
        reader = _BlockReader(file, timing, day_first=guess, keep_flagged=request.other == "flagged")
        rows = reader.read()
        if reader.stamps.orders_used <= {reader.is_day_first()}:
            break
    untimed = rows.clear()
    if rows["t"].has_nulls():
        untimed = rows.filter(pl.col("t").is_null())
        rows = pl.concat(filtered(rows, rows["t"].is_not_null()))
        text = (
            f"Rows whose time cannot be read count as unreadable readings: {untimed.height:,}, starting with this one."
        )
        timing.note(text, file.place(untimed["line"][0]))
    if rows.is_empty():
        raise refusal(file.layout.place, "There are no readings under the header.", "Export the log again.")
    if reader.stamps.first_date_alone is not None:
        timing.note_dates_alone(file.place(reader.stamps.first_date_alone), in_every_row=not reader.stamps.has_clock)
    if reader.stamps.undated:
        rows = with_dates(rows, timing)
    parts = list(slices(rows))
    del rows  # So that each slice is freed as it is converted.
    frame = in_instants(parts, timing, file.place)
    channels = {}
    for channel in reader.channels:
        times = frame["t"]
        if channel.name in file.layout.end_stamped and (interval := median_step(times)):
            timing.note_end_stamps(channel.name, interval)
            times = times - interval
        values = channel.possible.within_noise(frame[channel.column])
        readings = pl.DataFrame({"t": times, "v": values, "line": frame["line"]})
        channels[channel.name] = FileReadings(readings, untimed=untimed, unit=channel.unit, place=file.place)
    remarks.add(reader.final_remarks())
    return channels


class _BlockReader:
    """One pass over a file. Its frames have `t` as the clock showed it, a column for each channel, and `line`."""

    def __init__(self, file: LogFile, timing: Timing, *, day_first: bool, keep_flagged: bool) -> None:
        self._file = file
        self._timing = timing
        self._layout = layout = file.layout
        self.channels = [ChannelReader(file, name) for name in layout.header.measured]
        self._mark = DecimalMark(file.place)
        self._time_position = timing.heading.position
        self._date_position = layout.header.date.position if layout.header.date else None
        self.stamps = Stamps(timing, undated=self._is_undated(), day_first=day_first)
        self._statuses = [] if keep_flagged else layout.status_columns
        self._first_flags: dict[StatusColumn, tuple[str, int]] = {}  # The flag and its line.
        self._flagged: Counter[StatusColumn] = Counter()
        self._sensors: dict[int, dict[str, Place]] = {heading.position: {} for heading in layout.sensor_columns}
        self._plain_times = self._times_for_one_pass()

    def read(self) -> pl.DataFrame:
        return self._joined(self._read_block(block).rechunk() for block in self._file.blocks())

    def is_day_first(self) -> bool:
        return self._timing.is_day_first({day: self._file.place(line) for day, line in self.stamps.days.items()})

    def final_remarks(self) -> Remarks:
        remarks = self._layout.remarks
        remarks += self._mark.assumptions
        for status, (flag, line) in self._first_flags.items():
            status.report(remarks, first=self._file.place(line), flag=flag, count=self._flagged[status])
        return self._layout.final_remarks()

    def _is_undated(self) -> bool:
        """Whether most of the first times of day have no date."""
        if self._timing.is_elapsed:
            return False
        rows = self._file.sample[:20]
        stamps = (split_stamp_with_date(row.cell(self._time_position), row.cell(self._date_position)) for row in rows)
        days = [day for day, clock in stamps if clock]
        return days.count("") > len(days) / 2

    def _times_for_one_pass(self) -> list[pl.Expr] | None:
        """How Polars can parse the times, if the file has only plain times and bare numbers."""
        layout = self._layout
        has_side_columns = (
            layout.skipped.event_columns or layout.zone_column or layout.status_columns or layout.sensor_columns
        )
        if has_side_columns or not self._file.sample or not all(channel.is_plain for channel in self.channels):
            return None
        first = self._file.sample[0]
        day = None if self._date_position is None else first.cell(self._date_position)
        return self.stamps.plain_times(first.cell(self._time_position), day)

    def _read_block(self, block: LineBlock) -> pl.DataFrame:
        if self._plain_times is not None:
            typed = block.typed(self._plain_times)
            frame = None if typed is None else self.stamps.accept(typed)
            if frame is not None:
                return frame.with_columns(channel.readings_among(frame[channel.column]) for channel in self.channels)
            self._plain_times = None  # The other blocks are likely to be the same.
        cells = block.cells()
        if cells is None:
            return self._joined(map(self._read_block, block.pieces()))
        if cells.is_empty():
            return self._joined([])
        values = self._values(cells)
        frame = self.stamps.read(cells, decimal_comma=self._mark.is_comma).hstack([*values, cells["line"]])
        may_be_no_reading = frame["t"].is_null()
        if "event" in cells:
            may_be_no_reading |= cells["event"] & values[0].is_null()
        if may_be_no_reading.any():
            skips = self._layout.skipped.skips
            skipped = [line for line in cells["line"].filter(may_be_no_reading) if skips(block.row(line))]
            kept = ~cells["line"].is_in(skipped)
            frame, cells = frame.filter(kept), cells.filter(kept)
            self._refuse_many_untimed(frame, block)
        if self._sensors:
            self._check_sensors(cells.filter(frame["t"].is_not_null()))
        return self._unflagged(frame, cells)

    def _refuse_many_untimed(self, frame: pl.DataFrame, block: LineBlock) -> None:
        """A damaged line here and there is a fault of the log. Many mean that its form was not understood."""
        bad = frame["line"].filter(frame["t"].is_null())
        if len(bad) > max(_FEW_BAD_ROWS, frame.height / 10) or (len(bad) > frame.height / 2 and block.is_first):
            raise InputError(self._why_untimed(block, line) for line in bad.head(_SHOWN_BAD_ROWS))

    def _values(self, cells: pl.DataFrame) -> list[pl.Series]:
        columns = [channel.column for channel in self.channels]
        numbers = [to_floats(cells[column], decimal_comma=False) for column in columns]
        if self._mark.is_comma or self._timing.is_elapsed or any(each.has_nulls() for each in numbers):
            self._mark.settle(cells, [*columns, "time"] if self._timing.is_elapsed else columns)
        if self._mark.is_comma:
            numbers = [to_floats(cells[column], decimal_comma=True) for column in columns]
        return [
            channel.read(cells, plain, decimal_comma=self._mark.is_comma)
            for channel, plain in zip(self.channels, numbers, strict=True)
        ]

    def _check_sensors(self, cells: pl.DataFrame) -> None:
        for heading in self._layout.sensor_columns:
            names = self._sensors[heading.position]
            firsts = cells.select(str(heading.position), "line").drop_nulls()
            for name, line in firsts.filter(firsts.to_series().is_first_distinct()).head(20).iter_rows():
                if name.strip():
                    names.setdefault(name.strip(), self._file.place(line))
            self._layout.check_sensors(heading, names)

    def _unflagged(self, frame: pl.DataFrame, cells: pl.DataFrame) -> pl.DataFrame:
        for status in self._statuses:
            flags = cells[str(status.heading.position)].fill_null("")
            is_flagged = flags.is_in(list(filter(status.is_flag, flags.unique())))
            if is_flagged.any():
                first = flags.filter(is_flagged)[0].strip(), cells["line"].filter(is_flagged)[0]
                self._first_flags.setdefault(status, first)
                self._flagged[status] += int(is_flagged.sum())
                columns = (channel.column for channel in self.channels if channel.name in status.fields)
                frame = frame.with_columns(null_where(frame[column], is_flagged) for column in columns)
        return frame

    def _why_untimed(self, block: LineBlock, line: int) -> Problem:
        row, zones = block.row(line), self._layout.zone_column
        zone = row.cell(zones.position) if zones else ""
        reason = self.stamps.why_unreadable(row.cell(self._time_position), row.cell(self._date_position), zone)
        return self._layout.misaligned(row) or reason.at(row.place_of(self._time_position))

    def _joined(self, blocks: Iterable[pl.DataFrame]) -> pl.DataFrame:
        """Frames of one schema are joined without a copy."""
        schema = {"t": pl.Int64, **{channel.column: pl.Float64 for channel in self.channels}, "line": pl.UInt32}
        frames = [frame.select(*schema, pl.col("^offset$")) for frame in blocks]
        if len({frame.schema.get("offset") for frame in frames}) > 1:
            offset = pl.col("offset").cast(pl.Int64)
            none = pl.lit(None, pl.Int64)
            frames = [frame.select(*schema, offset=offset if "offset" in frame else none) for frame in frames]
        return pl.concat(frames or [pl.DataFrame(schema=schema)])
