"""Long datalogger logs. Importing this package imports Polars."""

from datetime import tzinfo
from decimal import Decimal
from pathlib import Path

import polars as pl

from ..._model import NUMBER, Assumption, Field, Log, Place, read_each, refusal, units_of
from ..table_times import runs_newest_first
from ..times import to_microseconds
from .blocks import check_length
from .file import read_file
from .merge import READINGS, Part, merge


def read_log(
    paths: list[Path],
    field: Field,
    columns: dict[str, str],
    zone: tzinfo,
    start: Decimal | None = None,
    near: Decimal | None = None,
) -> tuple[Log, list[Assumption]]:
    """One log from its files, in any order. `start` and `near` are as for `read_table`."""
    check_length(paths)
    assumptions: list[Assumption] = []
    parts = read_each(lambda path: read_file(path, field, columns, zone, start, near, assumptions), paths)
    if not any(part.frame["v"].count() for part in parts):
        cure = "Check that the right column was exported, and that its readings are numbers such as 1.52."
        raise refusal(parts[0].place(parts[0].frame["line"][0]), "None of the log's readings can be read.", cure)
    return merge(parts, assumptions), assumptions


def log_from_rows(rows: list[tuple[Decimal, Decimal | None, Place]]) -> Log:
    """A log from rows of time, value in the base unit (None if unreadable) and place. They may run newest first."""
    readings = [
        (to_microseconds(time), None if value is None else float(value), at) for at, (time, value, _) in enumerate(rows)
    ]
    if runs_newest_first([time for time, _, _ in readings]):
        readings.reverse()
    frame = pl.DataFrame(readings, READINGS, orient="row")
    return merge([Part(frame, frame.clear(), units_of(NUMBER)[0], [place for _, _, place in rows].__getitem__)], [])
