"""A record that a scenario is changing, still as text."""

from collections.abc import Iterator
from datetime import UTC, date, datetime, timedelta, tzinfo
from pathlib import Path
from typing import NamedTuple, TypeVar

from ...engine._intake import (
    Map,
    Seq,
    Text,
    Tree,
    by_name,
    find_zone,
    is_blank,
    parse_date,
    parse_time,
    read_file_options,
    read_table,
    request_for,
)
from ...engine._model import Field, InputError, Place, Problem
from ...engine._packs import Pack
from .grammar import StepFailure
from .labels import EVERY, Route, RouteSegment

SCENARIO = Place("the scenario")
_T = TypeVar("_T", Text, Map, Seq, Tree)
_EPOCH = datetime(1970, 1, 1, tzinfo=UTC)  # On Windows, `fromtimestamp` fails before it.


def as_text(value: str) -> Text:
    return Text(value, SCENARIO)


def as_map(**values: str) -> Map:
    made = Map(SCENARIO)
    made.update((name, as_text(value)) for name, value in values.items())
    return made


def copied(tree: _T) -> _T:
    """A copy of every map and list. Texts are shared, as they are never changed."""
    if isinstance(tree, Map):
        entries = Map(tree.place)
        entries.update((key, copied(value)) for key, value in tree.items())
        return entries
    if isinstance(tree, Seq):
        rows = Seq(tree.place)
        rows += map(copied, tree)
        return rows
    return tree


class RecordPart(NamedTuple):
    """A group or row of the record, with its path as a finding gives it and the nearest start on the way to it."""

    tree: Map
    path: str = ""
    start: Tree | None = None


class ScenarioRecord:
    def __init__(self, pack: Pack, tree: Map, path: Path) -> None:
        self.pack = pack
        self.tree = _by_field_names(copied(tree), pack.fields)
        self.path = path

    @property
    def zone(self) -> tzinfo:
        stated = self.tree.get("time_zone")
        if isinstance(stated, Text) and stated:
            return find_zone(stated)
        return find_zone(self.pack.time_zone or "UTC")

    def parts_at(self, route: Route, within: RecordPart | None = None) -> list[RecordPart]:
        """The groups or rows that the route ends in. Groups are made as they are needed."""
        parts = [within or RecordPart(self.tree)]
        for segment in route:
            parts = [inner for part in parts for inner in self._enter(part, segment)]
        return parts

    def _enter(self, part: RecordPart, segment: RouteSegment) -> Iterator[RecordPart]:
        field = segment.field
        start = part.tree.get("start") or part.start
        path = f"{part.path}.{field.name}".lstrip(".")
        if field.type == "group":
            group = part.tree.get(field.name)
            if not isinstance(group, Map):
                group = part.tree[field.name] = Map(SCENARIO)
            yield RecordPart(_by_field_names(group, field), path, start)
            return
        rows = [_by_field_names(row, field) for row in self.rows(part, field) if isinstance(row, Map)]
        keys = [self._key(row, field) or str(number) for number, row in enumerate(rows, 1)]
        for at in segment.pick(keys):
            yield RecordPart(rows[at], f"{path}[{keys[at]}]", start)

    def rows(self, part: RecordPart, field: Field) -> Seq:
        """The rows of a list, to be changed in place. A table in a file is first taken into the record."""
        rows = part.tree.get(field.name)
        if isinstance(rows, Map) and not is_blank(rows):
            if field.type == "log":
                raise StepFailure(f"The {field.label} is in a file. Replace it, or name another file.")
            source = read_file_options(rows, field, self.path.parent, Path(self.path.anchor), self.zone)
            start = part.tree.get("start") or part.start
            near = parse_time(start, self.zone) if isinstance(start, Text) and start else None
            times = (near,) if near else ()
            rows, _ = read_table(request_for(source, field, record_zone=self.zone, near=near, times=times))
        if not isinstance(rows, Seq):
            rows = Seq(SCENARIO)
        part.tree[field.name] = rows
        return rows

    def _key(self, row: Map, field: Field) -> str:
        key = row.get(field.key)
        if not isinstance(key, Text):
            return ""
        if key and field.fields[field.key].type == "time":
            return f"{self.moment(key):%Y-%m-%d %H:%M:%S}"
        return key

    def moment(self, written: str) -> datetime:
        return (_EPOCH + timedelta(seconds=float(parse_time(written.strip(), self.zone)))).astimezone(self.zone)

    def shifted(self, written: str, field: Field, by: timedelta) -> datetime | date:
        """Elapsed time, as the engine counts it across a change of the clocks."""
        if field.type == "date":
            return parse_date(written.strip()) + by
        return (self.moment(written).astimezone(UTC) + by).astimezone(self.zone)

    def move(self, part: RecordPart, group: Field, by: timedelta) -> None:
        """Shifts every time within the part, and its dates too if `by` is whole days."""
        whole_days = by % timedelta(days=1) == timedelta()
        start_last = sorted(group.fields, key=lambda name: name == "start")  # A table's times are read by it.
        for name in start_last:
            field = group.fields[name]
            value = part.tree.get(name)
            if value is None or is_blank(value):
                continue
            if isinstance(value, Text):
                if field.type == "time" or (field.type == "date" and whole_days):
                    part.tree[name] = as_text(str(self.shifted(value, field, by)))
            elif field.type == "group" or (field.type in ("list", "log") and self.rows(part, field)):
                for inner in self._enter(part, RouteSegment(field, EVERY)):
                    self.move(inner, field, by)


def _by_field_names(tree: Map, group: Field) -> Map:
    """Respells the keys in place, so that a step replaces a value however its key was written."""
    if not tree.keys() <= group.fields.keys():
        problems: list[Problem] = []
        named = by_name(tree, group.fields, problems)
        if problems:
            raise InputError(problems)
        tree.clear()
        tree.update(named)
    return tree
