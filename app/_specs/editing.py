"""The changes to a record that the Given steps are made of."""

from datetime import datetime, timedelta

from ...engine._intake import Map, Seq, Text, Tree, split_key, split_quantity
from ...engine._model import DURATION, Field
from ...engine._packs import read_constant
from .grammar import StepFailure, nearest, plain, unquoted
from .labels import Route, route_to, route_to_holder
from .record import SCENARIO, RecordPart, ScenarioRecord, as_text, copied

ABSENT = ("", "not recorded")


def route_to_type(record: ScenarioRecord, name: str, *types: str) -> Route:
    """To a field that must have one of these types."""
    route = route_to(name, record.pack.fields)
    if route[-1].field.type not in types:
        raise StepFailure(f"'{name}' is a {route[-1].field.type} field, and this step takes a {' or '.join(types)}.")
    return route


def put(record: ScenarioRecord, route: Route, value: str | Tree, within: RecordPart | None = None) -> None:
    """Sets the field at the end of the route. An absent value removes the field, or the row that the route names."""
    last = route[-1]
    absent = isinstance(value, str) and value in ABSENT
    for holder in record.parts_at(route[:-1], within):
        if last.row is not None and not absent:
            raise StepFailure(f"A {last.field.item_label} has no value of its own. Name one of its fields.")
        if last.row is not None:
            leaving = {id(part.tree) for part in record.parts_at((last,), holder)}
            rows = record.rows(holder, last.field)
            rows[:] = [row for row in rows if id(row) not in leaving]
        elif absent:
            holder.tree.pop(last.field.name, None)
        else:
            holder.tree[last.field.name] = as_text(value) if isinstance(value, str) else copied(value)


def fill(record: ScenarioRecord, part: RecordPart, group: Field, header: str, value: str) -> None:
    """Sets one cell. A unit in the header serves for a bare number."""
    try:
        route, unit = route_to(header, group), ""
    except StepFailure:
        if not header.endswith(")"):
            raise
        label, unit = split_key(header)
        route = route_to(label, group)
    put(record, route, f"{value} {unit}" if unit and _is_bare_number(value) else unquoted(value), within=part)


def _is_bare_number(value: str) -> bool:
    number, unit = split_quantity(value) or ("", "")
    return bool(number) and not unit


def lists_at(record: ScenarioRecord, route: Route, *, emptied: bool = False) -> list[Seq]:
    """The rows of each list that the route ends in, to be changed in place."""
    if emptied:
        put(record, (*route[:-1], route[-1]._replace(row=None)), "")
    return [record.rows(part, route[-1].field) for part in record.parts_at(route[:-1])]


def reading_of(record: ScenarioRecord, field: Field, values: str) -> Map:
    """The row for `pressure 2 inH2O, temperature 60 degF`. The label may be left out if there is one column."""
    columns = {plain(each.label): each for name, each in field.fields.items() if name != "time"}
    row = Map(SCENARIO)
    for part in values.split(", "):
        label = max((each for each in columns if plain(part).startswith(f"{each} ")), key=len, default=None)
        if label is None and len(columns) > 1:
            raise StepFailure(f"Say what '{part}' is a reading of. {nearest(part, columns)}")
        value = part.removeprefix("the ")[len(label) :].strip() if label else part
        fill(record, RecordPart(row), field, label or next(iter(columns)), value)
    return row


def span_of(written: str) -> timedelta:
    seconds, unit = read_constant(as_text(written))
    if unit.kind != DURATION:
        raise StepFailure(f"'{written}' is not a length of time in s, min, h or days.")
    return timedelta(seconds=float(seconds))


def relative_time(record: ScenarioRecord, field: Field, by: timedelta, other: str) -> str:
    """A value for `field` that lies `by` after the time or date that `other` names."""
    types = ["time"] if field.type == "time" else ["time", "date"]
    route = route_to_type(record, other, *types)
    written = record.parts_at(route[:-1])[0].tree.get(route[-1].field.name)
    if not isinstance(written, Text) or not written:
        raise StepFailure(f"The record does not give {other}.")
    moment = record.shifted(written, route[-1].field, by)
    return str(moment.date() if field.type == "date" and isinstance(moment, datetime) else moment)


def subject_of(record: ScenarioRecord, row: str | None) -> str | None:
    """A row of the record by its path; a row that a function makes, by the words in quotes."""
    if row is None:
        return None
    if unquoted(row) != row:
        return unquoted(row)
    return record.parts_at(route_to_holder(row, record.pack.fields))[0].path
