"""Long datalogger logs. Importing this package imports Polars.

A log's frames have the columns `t` (the time, in microseconds), `v` (the reading, null if unreadable) and `line`.
"""

from decimal import Decimal

import polars as pl

from ..._model import NUMBER, Field, InputError, Item, Log, Place, Problem, read_each, refusal, units_of
from ..layout.timing import runs_newest_first
from ..remarks import Remarks
from ..sources import FileRequest
from ..wall_times import to_microseconds
from .blocks import check_length
from .file import read_file
from .merge import READINGS, FileReadings, merge
from .possible import PossibleValues
from .series import Readings


def read_log(request: FileRequest) -> tuple[Log, Remarks]:
    """One log from its files, in any order."""
    check_length(request.paths)
    remarks = Remarks()
    files = read_each(lambda path: read_file(path, request, remarks), request.paths)
    if not any(part.frame["v"].count() for file in files for part in file.values()):
        first = next(iter(files[0].values()))
        cure = "Check that the right column was exported, and that its readings are numbers such as 1.52."
        flagged = "".join(f" {doubt.found}" for doubt in remarks.doubts if doubt.question == "flagged")
        raise refusal(first.place(first.frame["line"][0]), f"None of the log's readings can be read.{flagged}", cure)
    channels = {}
    for name in request.field.fields:
        if parts := [file.pop(name) for file in files if name in file]:  # Popped, so that `merge` can free them.
            channels[name] = merge(parts, remarks)
    return _as_one_log(channels), remarks


def log_from_items(rows: list[Item]) -> Log:
    """A log whose rows are written in the record itself. They may run newest first."""
    if untimed := [row for row in rows if "time" not in row]:
        raise InputError(Problem(_place(row), "This reading has no time.", "Give its time.") for row in untimed)
    if runs_newest_first([to_microseconds(row["time"]) for row in rows]):
        rows = rows[::-1]
    channels = [field for name, field in rows[0].field.fields.items() if name != "time"]
    given = [field for field in channels if any(field.name in row.readings for row in rows)]
    return _as_one_log({field.name: _channel_of(rows, field) for field in given or channels[:1]})


def _channel_of(rows: list[Item], field: Field) -> Readings:
    base_unit = units_of(NUMBER)[0]  # The values are in their base unit already.
    possible = PossibleValues(field, base_unit)
    values = pl.Series([_float(row.get(field.name)) for row in rows], dtype=pl.Float64)
    columns = {
        "t": [to_microseconds(row["time"]) for row in rows],
        "v": possible.within_noise(possible.within_bounds(values)),
        "line": range(len(rows)),
    }
    frame = pl.DataFrame(columns, READINGS)
    places = list(map(_place, rows))
    return merge([FileReadings(frame, untimed=frame.clear(), unit=base_unit, place=places.__getitem__)], Remarks())


def _float(value: Decimal | None) -> float | None:
    return None if value is None else float(value)


def _place(row: Item) -> Place:
    return next(iter(row.readings.values())).place


def _as_one_log(channels: dict[str, Readings]) -> Log:
    """The first channel stands for the log, and holds the rest."""
    name, first = next(iter(channels.items()))
    first.name = name
    first.others = {other: channel for other, channel in channels.items() if other != name}
    return first
