"""A log's file as columns of text, a block of lines at a time, so that the text is never all in memory."""

from collections.abc import Iterator
from contextlib import closing, suppress
from functools import cached_property
from pathlib import Path

import polars as pl

from ..._model import Field, Place, progress, refusal
from ..decoding import decode, read_blocks
from ..layout.detect import HEAD, Layout, detect, detect_in_grid, is_workbook, sheet_rows
from ..layout.rows import Row, split_rows

MOST_ROWS = 100_000_000
BLOCK = 1 << 24
_SMALL_BLOCK = 1 << 16


class Block:
    """Whole lines of a file, or the rows of a worksheet."""

    def __init__(self, layout: Layout, data: bytes | list[Row], first_line: int, is_first: bool) -> None:
        self.is_first = is_first
        self._layout, self._data, self._first_line = layout, data, first_line
        self._lines: int | None = None  # Known once Polars has made one row of each.
        header = layout.header
        self._positions = {"time" if name == "time" else "value": one.position for name, one in header.columns.items()}
        if header.date:
            self._positions["date"] = header.date.position

    @property
    def lines(self) -> int:
        return self._lines or (self._data.count(b"\n") if isinstance(self._data, bytes) else len(self._data))

    def typed(self, times: list[pl.Expr]) -> pl.DataFrame | None:
        """The quickest way: `t`, `v` and `line` in one pass, if each line has a time and its value is a number."""
        frame = self._scan(pl.Float64(), *times, pl.col("value").alias("v"))
        return None if frame is None or frame["t"].has_nulls() else frame.select(pl.col("^(t|offset)$"), "v", "line")

    def cells(self) -> pl.DataFrame | None:
        """The columns `line`, `time` and `value`; and `date` and `event` where the file has them.

        None if a long block has a line that only Python can cut. Its `pieces` keep that work to a few lines.
        """
        events = [pl.col(str(position)).str.len_bytes() > 0 for position in self._layout.events]
        event = [pl.any_horizontal(events).fill_null(False).alias("event")] if events else []
        cells = self._scan(pl.String(), *map(pl.col, self._positions), *event)
        if cells is None:
            if isinstance(self._data, bytes) and self._data.find(b"\n", _SMALL_BLOCK, -1) > 0:
                return None
            cells = self._cut_slowly()
        if cells["time"].has_nulls():
            cells = cells.filter(pl.col("time").is_not_null() | pl.col("value").is_not_null())
        return cells

    def pieces(self) -> Iterator["Block"]:
        assert isinstance(self._data, bytes)
        data, line, at = self._data, self._first_line, 0
        while at < len(data):
            end = data.find(b"\n", at + max(len(data) // 16, _SMALL_BLOCK)) + 1 or len(data)
            yield Block(self._layout, decode(data[at:end]).encode(), line, self.is_first and not at)
            line, at = line + data.count(b"\n", at, end), end

    def row(self, line: int) -> Row:
        if self._lines is None:
            return self._rows[line]
        text = decode(self._texts[line - self._first_line])
        return next(split_rows([text], self._layout.delimiter, self._layout.place.file, line))

    @cached_property
    def _texts(self) -> list[bytes]:
        assert isinstance(self._data, bytes)
        return self._data.split(b"\n")

    @cached_property
    def _rows(self) -> dict[int, Row]:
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
        names = {position: name for name, position in self._positions.items()}
        # Polars checks the length of rows only when it reads every column.
        width = layout.width + (data[: data.find(b"\n")].count(layout.delimiter.encode()) >= layout.width)
        schema = {names.get(at, str(at)): value if names.get(at) == "value" else pl.String() for at in range(width)}
        others = [pl.col(name).is_not_null() for name in schema if name not in self._positions]
        scan = pl.scan_csv(data, has_header=False, separator=layout.delimiter, schema=schema, missing_columns="insert")
        try:
            frame = scan.select(*wanted, *others).collect()
        except pl.exceptions.PolarsError:
            return None
        if b'"' in data and frame.height != data.count(b"\n") + (not data.endswith(b"\n")):
            return None
        self._lines = frame.height
        if width > layout.width and frame[str(layout.width)].any():
            return None
        return frame.with_row_index("line", self._first_line)

    def _cut_slowly(self) -> pl.DataFrame:
        layout, rows = self._layout, self._rows.values()
        cells = {name: [row.cell(position) or None for row in rows] for name, position in self._positions.items()}
        # With a cell too many, nothing says which is the time and which the value.
        cells["time"] = ["?" if layout.too_wide(row) else time for row, time in zip(rows, cells["time"], strict=True)]
        return pl.DataFrame(cells, dict.fromkeys(cells, pl.String)).with_columns(
            line=pl.Series(list(self._rows), dtype=pl.UInt32),
            event=pl.Series([any(map(row.cell, layout.events)) for row in rows], dtype=pl.Boolean),
        )


class Source:
    """One file of a log. `sample` is its first few rows. For a worksheet, a `line` counts the rows of readings."""

    def __init__(self, path: Path, field: Field, columns: dict[str, str]) -> None:
        self.path = path
        if is_workbook(path):
            self.layout, self.sample = detect_in_grid(sheet_rows(path), str(path), field, columns)
        else:
            self.layout, self.sample = detect(_head(path), str(path), field, columns)

    def place(self, line: int) -> Place:
        return Place(str(self.path), line) if self.layout.delimiter else self.sample[line].place

    def blocks(self) -> Iterator[Block]:
        if not self.layout.delimiter:
            yield Block(self.layout, self.sample, 0, is_first=True)
            return
        line, first = 1, self.sample[0].place.line if self.sample else None
        if first is None:
            return
        with progress(f"Reading {self.path.name}", self.path.stat().st_size, "B") as reached:
            for data, done in read_blocks(self.path, BLOCK):
                at = 0
                while line < first and at < len(data):
                    at, line = data.find(b"\n", at) + 1 or len(data), line + 1
                if at < len(data):
                    block = Block(self.layout, data[at:], line, line == first)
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
            if (rows := rows + data.count(b"\n")) > MOST_ROWS:
                cure = "Export only the period of the test, or at a longer interval."
                raise refusal(Place(str(path)), f"The log is longer than the limit of {MOST_ROWS:,} rows.", cure)
