import pytest
from four_readings import log_readings, table_readings
from logged import log, table
from vaporgate.engine._intake.logs import blocks


@pytest.fixture(params=["table", "log", "log in small blocks"])
def read(request, tmp_path, monkeypatch):
    """Gives the times and pressures in Pa, and the assumptions as one text."""
    if request.param == "log in small blocks":
        monkeypatch.setattr(blocks, "BLOCK", 64)
    reader, readings = (table, table_readings) if request.param == "table" else (log, log_readings)

    def read(*contents, **options):
        content, assumptions = reader(tmp_path, *contents, **options)
        return readings(content), " ".join(assumption.text for assumption in assumptions)

    return read
