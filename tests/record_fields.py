"""A made-up procedure's fields, for tests of intake and forms that need no pack."""

from decimal import Decimal
from pathlib import Path

import pytest
from vaporgate.engine._intake.record import open_document, read_record
from vaporgate.engine._model.errors import InputError, Place
from vaporgate.engine._model.fields import Field
from vaporgate.engine._model.units import KINDS, find_unit


def field(name, type, *children, **attributes):
    made = Field(name, type, name.replace("_", " "), Place("pack.yaml"))
    made.fields = {child.name: child for child in children}
    for attribute, value in attributes.items():
        setattr(made, attribute, value)
    return made


def quantity(name, symbol, kind, **attributes):
    return field(name, "quantity", unit=find_unit(symbol, KINDS[kind]), **attributes)


BY_VOLUME = (find_unit("%", KINDS["concentration"]), Decimal("0.021"))
FIELDS = field(
    "",
    "group",
    field("procedure", "text"),
    field("id", "text"),
    field("time_zone", "text"),
    field("start", "time", sections=("7.1",), help="When the first valve opened."),
    field("assayed", "date"),
    field("grounded", "yes_no"),
    field("gas", "choice", choices=("propane", "zero_air", "NO")),
    field("checks", "choices", choices=("zero", "mid_span", "span")),
    field("cycles", "count"),
    quantity("ph", "number", "number"),
    quantity("volume", "gal", "volume"),
    quantity("pressure", "inH2O", "pressure", words=("not measured",)),
    quantity("ambient", "degF", "temperature"),
    quantity("hc", "%", "concentration"),
    quantity("benzene", "ppb", "concentration", non_detect=True),
    quantity("leak", "%LEL", "lel", accepts=BY_VOLUME),
    field("other", "link"),
    field("line", "group", quantity("length", "ft", "length"), field("copy", "text"), words=("not used",)),
    field(
        "tests",
        "list",
        field("name", "text"),
        quantity("duration", "min", "duration"),
        field("sleeve", "group", quantity("hc", "ppm", "concentration", non_detect=True), words=("not used",)),
        field("tanks", "list", field("name", "text"), quantity("capacity", "gal", "volume")),
        field("trace", "log", field("time", "time"), quantity("pressure", "inH2O", "pressure")),
    ),
    field("readings", "list", field("time", "time"), quantity("meter", "ft3", "volume"), key="time"),
    field(
        "leaks",
        "list",
        field("location", "text"),
        quantity("reading", "%LEL", "lel", accepts=BY_VOLUME),
        field("repairs", "list", field("part", "text")),
        key="location",
    ),
    field("log", "log", field("time", "time"), quantity("pressure", "inH2O", "pressure")),
)


def load(path: Path, **options):
    return read_record(open_document(path).tree(FIELDS), path, FIELDS, **options)


def read(folder: Path, text: str, **options):
    """The record with this text, which starts on line 2."""
    path = folder / "record.yaml"
    path.write_text(f"procedure: made-up\n{text}", encoding="utf-8")
    return load(path, **options)


def problems(action, *arguments, **options):
    with pytest.raises(InputError) as caught:
        action(*arguments, **options)
    return caught.value.problems


def plain(value):
    """Facts as plain data that can be compared: each value with its written number, unit and word."""
    if isinstance(value, list):
        return [plain(row) for row in value]
    if hasattr(value, "summary"):
        return value.summary()
    if not hasattr(value, "readings"):
        return value
    return value.key, {
        name: (plain(value.get(name)), str(reading.number), reading.unit, reading.below, reading.word)
        for name, reading in value.readings.items()
    }
