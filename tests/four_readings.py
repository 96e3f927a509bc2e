"""One short series, to be written in every form of file and read back."""

from datetime import UTC, datetime, timedelta
from decimal import Decimal

import pytest
from logged import INH2O, PRESSURE, utc
from vaporgate.engine._intake.quantities import parse_quantity
from vaporgate.engine._intake.times import parse_time

# Four readings a minute apart, through midnight from 7 to 8 April, Pacific daylight time.
TIMES = [datetime(2026, 4, 7, 23, 58) + timedelta(minutes=minute) for minute in range(4)]
VALUES = ["1.50", "-0.25", "0", "2.125"]
EASTERN = [time + timedelta(hours=3) for time in TIMES]
STANDARD = [time - timedelta(hours=1) for time in TIMES]
HEADER = "time,pressure (inH2O)\n"
START = utc(2026, 4, 8, 6, 58)
CLEAN = [(START + 60 * minute, pytest.approx(float(Decimal(text) * INH2O))) for minute, text in enumerate(VALUES)]


def rows(form="{t},{v}", times=TIMES, values=VALUES):
    lines = (
        form.format(t=t, v=v, n=n, s=n * 60, comma=v.replace(".", ","), pa=Decimal(v) * INH2O)
        for n, (t, v) in enumerate(zip(times, values, strict=True))
    )
    return [f"{line}\n" for line in lines]


def csv(header="time,pressure (inH2O)", form="{t},{v}", after=""):
    return f"{header}\n{''.join(rows(form))}{after}"


def timed(*times):
    return "time,pressure (Pa)\n" + "".join(f"{time},{number}\n" for number, time in enumerate(times))


def table_readings(rows):
    quantities = [parse_quantity(row["pressure"], PRESSURE) for row in rows]
    return [
        (parse_time(row["time"], UTC), float(unit.to_base(number)))
        for row, (number, unit, *_) in zip(rows, quantities, strict=True)
    ]


def log_readings(log):
    whole = log.summary()
    assert log.faults(whole.start, whole.start + whole.interval, Decimal(10**6)) == []
    return [(Decimal(time), low) for time, low, _ in log.envelope(whole.start, whole.end, 50)]
