"""A log's file as columns of text, a block of lines at a time, so that the text is never all in memory."""

from collections.abc import Iterator
from contextlib import closing, suppress
from functools import cached_property
from pathlib import Path

import polars as pl

from ..._model import Place, progress, refusal
from ..decoding import decode, read_blocks
from ..file_kinds import is_workbook
from ..layout.detect import HEAD, detect
from ..layout.layout import Layout
from ..layout.rows import SPACES, FileRow, spaces_to_tabs, split_rows
from ..sources import FileRequest

MOST_ROWS = 100_000_000
BLOCK = 1 << 24
_SMALL_BLOCK = 1 << 16


def value_column(channel: str) -> str:
    return f"value {channel}"


def _column_positions(layout: Layout) -> dict[str, int]:
    """Of the columns that are read, by their names in a block."""
    header = layout.header
    positions = {"time": header.columns["time"].position}
    positions |= {value_column(name): heading.position for name, heading in header.measured.items()}
    if header.date:
        positions["date"] = header.date.position
    if layout.zone_column:
        positions["zone"] = layout.zone_column.position
    beside = [status.heading.position for status in layout.status_columns]
    beside += [heading.position for heading in layout.sensor_columns]
    beside += [heading.unit_position for heading in header.measured.values() if heading.unit_position is not None]
    return positions | {str(position): position for position in beside}


def _end_of_line(data: bytes, at: int) -> int:
    """Where the next line starts."""
    return data.find(b"\n", at) + 1 or len(data)


def _line_count(data: bytes) -> int:
    return data.count(b"\n") + (0 if data.endswith(b"\n") else 1)


class LineBlock:
    """Whole lines of a file, or the rows of a worksheet."""

    def __init__(self, layout: Layout, data: bytes | list[FileRow], *, first_line: int, is_first: bool) -> None:
        self.is_first = is_first
        self._layout = layout
        self._data = data
        self._first_line = first_line
        self._lines: int | None = None  # Known once Polars has made one row of each.
        self._values = [value_column(name) for name in layout.header.measured]
        self._positions = _column_positions(layout)

    @property
    def lines(self) -> int:
        if self._lines:
            return self._lines
        return self._data.count(b"\n") if isinstance(self._data, bytes) else len(self._data)

    def typed(self, times: list[pl.Expr]) -> pl.DataFrame | None:
        """The quickest way: `times`, the values and `line` in one pass, if each line has a time and only numbers."""
        frame = self._scan(pl.Float64(), *times, *map(pl.col, self._values))
        if frame is None or frame["t"].has_nulls():
            return None
        return frame.drop(pl.selectors.digit())

    def cells(self) -> pl.DataFrame | None:
        """The columns `line`, `time` and each `value_column`; and `date`, `zone` and `event` where the file has them.

        A column of units, flags or sensors is named by its position.

        None if a long block has a line that only Python can cut. Its `pieces` keep that work to a few lines.
        """
        events = [pl.col(str(position)).str.len_bytes() > 0 for position in self._layout.skipped.event_columns]
        event = [pl.any_horizontal(events).fill_null(False).alias("event")] if events else []
        cells = self._scan(pl.String(), *map(pl.col, self._positions), *event)
        if cells is None:
            if isinstance(self._data, bytes) and self._data.find(b"\n", _SMALL_BLOCK, -1) > 0:
                return None
            cells = self._cut_slowly()
        if cells["time"].has_nulls():
            cells = cells.filter(pl.any_horizontal(pl.col("time", *self._values).is_not_null()))
        return cells

    def pieces(self) -> Iterator["LineBlock"]:
        assert isinstance(self._data, bytes)
        data = self._data
        line, at = self._first_line, 0
        while at < len(data):
            end = _end_of_line(data, at + max(len(data) // 16, _SMALL_BLOCK))
            piece = decode(data[at:end]).encode()
            yield LineBlock(self._layout, piece, first_line=line, is_first=self.is_first and at == 0)
            line += data.count(b"\n", at, end)
            at = end

    def row(self, line: int) -> FileRow:
        if self._lines is None:
            return self._rows[line]
        text = decode(self._texts[line - self._first_line])
        return next(split_rows([text], self._layout.delimiter, self._layout.place.file, line))

    @cached_property
    def _texts(self) -> list[bytes]:
        assert isinstance(self._data, bytes)
        return self._data.split(b"\n")

    @cached_property
    def _rows(self) -> dict[int, FileRow]:
        if not isinstance(self._data, bytes):
            return dict(enumerate(self._data, self._first_line))
        rows = split_rows(
            decode(self._data).split("\n"), self._layout.delimiter, self._layout.place.file, self._first_line
        )
        return {row.place.line or 0: row for row in rows}

    def _scan(self, value: pl.DataType, *wanted: pl.Expr) -> pl.DataFrame | None:
        """None unless Polars makes exactly one row of each line, and none has a cell too many."""
        data, layout = self._data, self._layout
        if not isinstance(data, bytes):
            return None
        separator = layout.delimiter
        if separator in SPACES:
            lines = (spaces_to_tabs(line, separator) for line in decode(data).split("\n"))
            data = "\n".join(lines).encode()
            separator = "\t"
            if data.count(b"\t") != (layout.width - 1) * _line_count(data):
                return None
        names = {position: name for name, position in self._positions.items()}
        # Some programs end each row with a delimiter. That makes one more column, which must be empty.
        has_extra_column = data[: data.find(b"\n")].count(separator.encode()) >= layout.width
        width = layout.width + 1 if has_extra_column else layout.width
        schema = {
            names.get(at, str(at)): value if names.get(at) in self._values else pl.String() for at in range(width)
        }
        # Polars checks the length of rows only when it reads every column.
        others = [pl.col(name).is_not_null() for name in schema if name not in self._positions]
        scan = pl.scan_csv(data, has_header=False, separator=separator, schema=schema, missing_columns="insert")
        try:
            frame = scan.select(*wanted, *others).collect()
        except pl.exceptions.PolarsError:
            return None
        if b'"' in data and frame.height != _line_count(data):
            return None
        self._lines = frame.height
        if has_extra_column and frame[str(layout.width)].any():
            return None
        return frame.with_row_index("line", self._first_line)

    def _cut_slowly(self) -> pl.DataFrame:
        layout, rows = self._layout, self._rows.values()
        cells = {name: [row.cell(position) or None for row in rows] for name, position in self._positions.items()}
        # With a cell too many, nothing says which is the time and which the value.
        cells["time"] = [
            "?" if any(row.cells) and layout.misaligned(row) else time
            for row, time in zip(rows, cells["time"], strict=True)
        ]
        return pl.DataFrame(cells, dict.fromkeys(cells, pl.String)).with_columns(
            line=pl.Series(list(self._rows), dtype=pl.UInt32),
            event=pl.Series([any(map(row.cell, layout.skipped.event_columns)) for row in rows], dtype=pl.Boolean),
        )


class LogFile:
    """One file of a log. `sample` is its first rows. Of a worksheet it has all, and a `line` is an index into it."""

    def __init__(self, path: Path, request: FileRequest) -> None:
        self.path = path
        if is_workbook(path):
            from ..layout.worksheets import detect_in_workbook

            self.layout, self.sample = detect_in_workbook(path, request)
        else:
            self.layout, self.sample = detect(_head(path), path, request)

    def place(self, line: int) -> Place:
        return Place(str(self.path), line) if self.layout.delimiter else self.sample[line].place

    def blocks(self) -> Iterator[LineBlock]:
        if not self.layout.delimiter:
            yield LineBlock(self.layout, self.sample, first_line=0, is_first=True)
            return
        if not self.sample:
            return
        first = self.sample[0].place.line
        assert first is not None
        line = 1
        with progress(f"Reading {self.path.name}", self.path.stat().st_size, "B") as reached:
            for data, done in read_blocks(self.path, BLOCK):
                at = 0
                while line < first and at < len(data):  # Past the titles and the header.
                    at = _end_of_line(data, at)
                    line += 1
                if at < len(data):
                    block = LineBlock(self.layout, data[at:], first_line=line, is_first=line == first)
                    yield block
                    line += block.lines
                reached(done)


def _head(path: Path) -> list[str]:
    lines: list[str] = []
    with closing(read_blocks(path, _SMALL_BLOCK)) as blocks:
        for data, _ in blocks:
            lines += decode(data).removesuffix("\n").split("\n")
            if len(lines) >= HEAD:
                break
    return lines[:HEAD]


def check_length(paths: list[Path]) -> None:
    """Refuses a log of too many rows before any is parsed. Counting lines is some twenty times quicker."""
    paths = [path for path in paths if not is_workbook(path)]
    size = rows = 0
    for path in paths:
        with suppress(OSError):  # Reading the file will say what is wrong with it.
            size += path.stat().st_size
    if size <= MOST_ROWS * len("0,0\n"):
        return
    for path in paths:
        rows -= 1  # Its header.
        for data, _ in read_blocks(path, BLOCK):
            rows += data.count(b"\n")
            if rows > MOST_ROWS:
                cure = "Export only the period of the test, or at a longer interval."
                raise refusal(Place(str(path)), f"The log has more than {MOST_ROWS:,} rows.", cure)
