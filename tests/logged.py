"""Files of times and pressures, read as a table or as a log."""

from datetime import UTC, datetime
from decimal import Decimal
from zoneinfo import ZoneInfo

from record_fields import field, quantity
from vaporgate.engine._intake.logs import read_log
from vaporgate.engine._intake.sources import FileRequest
from vaporgate.engine._intake.tables import read_table

PACIFIC = ZoneInfo("America/Los_Angeles")
INH2O = Decimal("249.08891")  # Pa.
PRESSURE = quantity("pressure", "inH2O", "pressure")
SERIES = field("readings", "list", field("time", "time"), PRESSURE, key="time")
LOG = field("log", "log", field("time", "time"), PRESSURE)


def utc(*parts):
    return Decimal(int(datetime(*parts, tzinfo=UTC).timestamp()))


def save(folder, *contents):
    paths = [folder / f"file{number}.csv" for number in range(1, len(contents) + 1)]
    for path, content in zip(paths, contents, strict=True):
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return paths


def table(folder, *contents, of=SERIES, columns=None, zone=PACIFIC, **times):
    return read_table(FileRequest(save(folder, *contents), of, columns or {}, zone, **times))


def log(folder, *contents, of=LOG, columns=None, zone=PACIFIC, **times):
    return read_log(FileRequest(save(folder, *contents), of, columns or {}, zone, **times))
