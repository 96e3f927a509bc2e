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
    read_source,
    read_table,
    request_for,
)
from ...engine._model import Field, InputError, Place, Problem
from ...engine._packs import Pack
from .grammar import StepFailure
from .labels import EVERY, Hop, Route

SCENARIO = Place("the scenario")
_T = TypeVar("_T", Text, Map, Seq, Tree)
_EPOCH = datetime(1970, 1, 1, tzinfo=UTC)  # On Windows, `fromtimestamp` fails before it.


def text(value: str) -> Text:
    return Text(value, SCENARIO)


def mapping(**values: str) -> Map:
    made = Map(SCENARIO)
    made.update((name, text(value)) for name, value in values.items())
    return made


def copied(tree: _T) -> _T:
    if isinstance(tree, Map):
        entries = Map(tree.place)
        entries.update((key, copied(value)) for key, value in tree.items())
        return entries
    if isinstance(tree, Seq):
        rows = Seq(tree.place)
        rows += map(copied, tree)
        return rows
    return tree


class Spot(NamedTuple):
    """A group or row of the draft, with its path as a finding gives it and the nearest start on the way to it."""

    tree: Map
    path: str = ""
    start: Tree | None = None


class Draft:
    def __init__(self, pack: Pack, tree: Map, path: Path) -> None:
        self.pack = pack
        self.tree = _by_field_names(copied(tree), pack.fields)
        self.path = path

    @property
    def zone(self) -> tzinfo:
        stated = self.tree.get("time_zone")
        return find_zone(stated if isinstance(stated, Text) and stated else self.pack.time_zone or "UTC")

    def spots(self, route: Route, within: Spot | None = None) -> list[Spot]:
        """The groups or rows that the route ends in. Groups are made as they are needed."""
        spots = [within or Spot(self.tree)]
        for hop in route:
            spots = [inner for spot in spots for inner in self._enter(spot, hop)]
        return spots

    def _enter(self, spot: Spot, hop: Hop) -> Iterator[Spot]:
        field, start = hop.field, spot.tree.get("start") or spot.start
        path = f"{spot.path}.{field.name}".lstrip(".")
        if field.type == "group":
            if not isinstance(group := spot.tree.get(field.name), Map):
                group = spot.tree[field.name] = Map(SCENARIO)
            yield Spot(_by_field_names(group, field), path, start)
            return
        rows = [_by_field_names(row, field) for row in self.rows(spot, field) if isinstance(row, Map)]
        keys = [self._key(row, field) or str(number) for number, row in enumerate(rows, 1)]
        for at in hop.pick(keys):
            yield Spot(rows[at], f"{path}[{keys[at]}]", start)

    def rows(self, spot: Spot, field: Field) -> Seq:
        """The rows of a list, to be changed in place. A table in a file is first taken into the record."""
        rows = spot.tree.get(field.name)
        if isinstance(rows, Map) and not is_blank(rows):
            if field.type == "log":
                raise StepFailure(f"The {field.label} is in a file. Replace it, or name another file.")
            source = read_source(rows, field, self.path.parent, Path(self.path.anchor), self.zone)
            start = spot.tree.get("start") or spot.start
            near = parse_time(start, self.zone) if isinstance(start, Text) and start else None
            times = (near,) if near else ()
            rows, _ = read_table(request_for(source, field, record_zone=self.zone, near=near, times=times))
        rows = spot.tree[field.name] = rows if isinstance(rows, Seq) else Seq(SCENARIO)
        return rows

    def _key(self, row: Map, field: Field) -> str:
        key = row.get(field.key)
        if not isinstance(key, Text):
            return ""
        return f"{self.moment(key):%Y-%m-%d %H:%M:%S}" if key and field.fields[field.key].type == "time" else key

    def moment(self, written: str) -> datetime:
        return (_EPOCH + timedelta(seconds=float(parse_time(written.strip(), self.zone)))).astimezone(self.zone)

    def shifted(self, written: str, field: Field, by: timedelta) -> datetime | date:
        """Elapsed time, as the engine counts it across a change of the clocks."""
        if field.type == "date":
            return parse_date(written.strip()) + by
        return (self.moment(written).astimezone(UTC) + by).astimezone(self.zone)

    def move(self, spot: Spot, group: Field, by: timedelta) -> None:
        for name, field in sorted(group.fields.items(), key=lambda entry: entry[0] == "start"):  # Tables go by it.
            value = spot.tree.get(name)
            if value is None or is_blank(value):
                continue
            if isinstance(value, Text):
                if field.type == "time" or (field.type == "date" and not by % timedelta(days=1)):
                    spot.tree[name] = text(str(self.shifted(value, field, by)))
            elif field.type == "group" or (field.type in ("list", "log") and self.rows(spot, field)):
                for inner in self._enter(spot, Hop(field, EVERY)):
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
