"""Long datalogger logs. Importing this package imports Polars."""

from decimal import Decimal

import polars as pl

from ..._model import NUMBER, InputError, Item, Log, Place, Problem, read_each, refusal, units_of
from ..remarks import Remarks
from ..sources import FileRequest
from ..table_times import runs_newest_first
from ..times import to_microseconds
from .blocks import check_length
from .file import read_file
from .merge import READINGS, FileReadings, merge
from .series import Readings

Values = dict[str, Decimal | None]  # By channel, in the base unit. None is an unreadable reading.


def read_log(request: FileRequest) -> tuple[Log, Remarks]:
    """One log from its files, in any order."""
    check_length(request.paths)
    remarks = Remarks()
    files = read_each(lambda path: read_file(path, request, remarks), request.paths)
    if not any(part.frame["v"].count() for parts in files for part in parts.values()):
        first = next(iter(files[0].values()))
        cure = "Check that the right column was exported, and that its readings are numbers such as 1.52."
        flagged = "".join(f" {doubt.found}" for doubt in remarks.doubts if doubt.question == "flagged")
        raise refusal(first.place(first.frame["line"][0]), f"None of the log's readings can be read.{flagged}", cure)
    channels = {}
    for name in request.field.fields:
        if parts := [parts.pop(name) for parts in files if name in parts]:
            channels[name] = merge(parts, remarks)
    return _together(channels), remarks


def log_from_items(rows: list[Item]) -> Log:
    """A log that is written in the record itself."""
    places = [next(iter(row.readings.values())).place for row in rows]
    if untimed := [place for row, place in zip(rows, places, strict=True) if "time" not in row]:
        raise InputError(Problem(place, "This reading has no time.", "Give its time.") for place in untimed)
    channels = [name for name in rows[0].field.fields if name != "time"]
    given = [name for name in channels if any(name in row.readings for row in rows)] or channels[:1]
    values = [{name: row.get(name) for name in given} for row in rows]
    return log_from_rows(list(zip((row["time"] for row in rows), values, places, strict=True)))


def log_from_rows(rows: list[tuple[Decimal, Values, Place]]) -> Log:
    """A log from rows of time, values and place. They may run newest first."""
    times = [to_microseconds(time) for time, _, _ in rows]
    order = range(len(rows))[:: -1 if runs_newest_first(times) else 1]
    places = [place for _, _, place in rows]
    channels = {}
    for name in rows[0][1]:
        values = (rows[at][1][name] for at in order)
        readings = [
            (times[at], None if value is None else float(value), at) for at, value in zip(order, values, strict=True)
        ]
        frame = pl.DataFrame(readings, READINGS, orient="row")
        channels[name] = merge([FileReadings(frame, frame.clear(), units_of(NUMBER)[0], places.__getitem__)], [])
    return _together(channels)


def _together(channels: dict[str, Readings]) -> Log:
    first = next(iter(channels))
    channels[first].name = first
    channels[first].others = {name: channel for name, channel in channels.items() if name != first}
    return channels[first]
