"""Turns a tree into typed items, and gathers every fault on the way."""

import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from copy import copy
from datetime import tzinfo
from decimal import Decimal
from functools import partial
from pathlib import Path
from typing import Any, TypeVar

from pydantic_core import ValidationError

from .._model import (
    Alternative,
    Assumption,
    Field,
    InputError,
    Item,
    Place,
    Problem,
    Reading,
    Unread,
    Unreadable,
    suggest,
)
from . import limits, scalars
from .alternatives import Change, alternatives, field_changes
from .keys import by_name, fold, is_blank
from .list_rows import RowNames, drop_over_range
from .remarks import Question, Remarks
from .sources import FileRequest, read_source, request_for
from .times import parse_time
from .tree import Map, Seq, Text, Tree, place_of, quoted
from .validation import validator_of

_T = TypeVar("_T")
_OFFSET = re.compile(r"\d:\d\d(:\d\d(\.\d+)?)?\s*([AP]M\s*)?(Z|UTC|GMT|(UTC|GMT)?[-+]\d\d?(:?\d\d)?)$", re.IGNORECASE)


class _TooMany(Exception):
    pass


class ItemReader:
    """Reads one record. Afterwards it holds the problems, the assumptions and the files that were read.

    `times` are those at which the record says that parts of the test began.
    """

    def __init__(self, path: Path, root: Path, zone: tzinfo, decimal_comma: bool, times: tuple[Decimal, ...]) -> None:
        self.folder = path.parent
        self.root = root
        self.zone = zone
        self.decimal_comma = decimal_comma
        self.zone_used = False  # Whether `zone` decided any time.
        self.problems: list[Problem] = []
        self.assumptions: list[Assumption] = []
        self.alternatives: list[Alternative] = []
        self.unread: list[Unread] = []
        self.files = [path]
        self._times = times
        self._other: Question | None = None
        self._starts: list[Tree | None] = []  # Of the groups and rows being read, outermost first.
        self._names = RowNames(zone)

    def read(self, tree: Map, fields: Field) -> Item:
        item = Item(fields)
        try:
            self._fill(item, tree)
        except _TooMany:
            del self.problems[limits.PROBLEMS :]
            cause = f"Reading stopped after {limits.PROBLEMS:,} errors."
            self.problems.append(Problem(Place(tree.place.file), cause, "Mend these, then try again."))
        return item

    def twin(self) -> "ItemReader":
        """One that reads on from here, and keeps what it finds to itself."""
        twin = copy(self)
        twin.problems, twin.assumptions, twin.alternatives, twin.unread, twin.files = [], [], [], [], []
        twin._starts = list(self._starts)
        return twin

    def _complain(self, *problems: Problem) -> None:
        self.problems += problems
        if len(self.problems) > limits.PROBLEMS:
            raise _TooMany

    def _fill(self, item: Item, mapping: Map) -> None:
        group = item.field
        given = by_name(mapping, group.fields, self.problems)
        self._starts.append(given.get("start"))
        try:
            validator_of(group).validate_python(given, context=partial(self._set, item))
        except ValidationError as error:
            keys = {key: key for key in given}  # Finds the key that has a place from pydantic's copy of it.
            for detail in error.errors(include_url=False):
                key = keys[str(detail["loc"][0])]
                if detail["type"] == "extra_forbidden":
                    self._complain(Problem(place_of(key, mapping), *_unknown_key(key, group)))
                elif isinstance(fault := detail["ctx"]["error"], Unreadable):
                    self._complain(fault.at(given[key].place))
                else:
                    raise fault from None
        self._starts.pop()

    def _set(self, item: Item, name: str, node: Tree) -> None:
        field = item.field.fields[name]
        if isinstance(node, Text):
            if is_blank(node):
                return
            if reading := scalars.statement(node, field):
                item.readings[name] = reading
                return
        try:
            value, reading = self._convert(item, field, node)
        except InputError as error:
            self._complain(*error.problems)
            return
        if value is not None:
            item[name], item.readings[name] = value, reading

    def _convert(self, parent: Item, field: Field, node: Tree) -> tuple[Any, Reading]:
        """The value is None if the node is an unfilled part of a form."""
        reading = Reading(node.strip() if isinstance(node, Text) else "", node.place)
        match field.type:
            case "group":
                return self._group(parent, field, node), reading
            case "list":
                return self._list(parent, field, node), reading
            case "log":
                return self._log(parent, field, node), reading
            case "choices":
                chosen = None if is_blank(node) else scalars.choices(node, field)
                return chosen, Reading(", ".join(chosen or ["none"]), node.place)
        if not isinstance(node, Text):
            raise Unreadable(f"'{field.name}' takes one value, not several.", f"Write it as '{field.name}: value'.")
        if field.type == "link":
            return limits.confined(reading.text, self.folder, self.root), reading
        if field.type == "time" and not (self.zone_used or _OFFSET.search(reading.text)):
            self.zone_used = True
        return scalars.convert(node, field, self.zone, self.decimal_comma)

    def _group(self, parent: Item, field: Field, node: Tree) -> Item | None:
        if not isinstance(node, Map):
            raise Unreadable(f"'{field.name}' holds fields of its own.", _expected(field))
        item = Item(field, parent)
        self._fill(item, node)
        return item if item.readings else None

    def _list(self, parent: Item, field: Field, node: Tree) -> list[Item] | None:
        if isinstance(node, Text):
            if fold(node) in ("none", "[]"):
                return []
            cure = "Start each row with '- ', name a table with 'file:', or write 'none'."
            raise Unreadable(f"'{field.name}' needs a list of rows, not {quoted(node)}.", cure)
        if isinstance(node, Seq):
            rows = self._named(self._rows(parent, field, node))
            return rows if rows or not node else None
        if is_blank(node):
            return None
        from .table_rows import table_rows
        from .tables import read_cells

        cells = self._from_files(read_cells, parent, field, node)
        reader = self.twin()
        reader.decimal_comma = False  # The table has settled its own decimal mark.
        rows = table_rows(cells, parent, field, reader._convert, self._complain)
        return self._named(rows) or None  # A header alone does not state that there were none.

    def _rows(self, parent: Item, field: Field, nodes: Seq) -> list[Item]:
        rows = []
        for node in nodes:
            if isinstance(node, Map):
                rows.append(Item(field, parent))
                self._fill(rows[-1], node)
            elif not is_blank(node):
                self._complain(Problem(node.place, f"A row of '{field.name}' holds fields.", _expected(field)))
        return rows

    def _named(self, rows: list[Item]) -> list[Item]:
        """Those that are filled in."""
        rows = [row for row in rows if row.readings]
        self._complain(*self._names.name(rows, self.assumptions))
        self.assumptions += drop_over_range(rows)
        return rows

    def _from_files(
        self, read: Callable[[FileRequest], tuple[_T, Remarks]], parent: Item, field: Field, node: Map
    ) -> _T:
        source = read_source(node, field, self.folder, self.root, self.zone)
        self.files += source.paths
        if source.zone is None and any(column.type == "time" for column in field.fields.values()):
            self.zone_used = True
        near = self._nearest_start()
        request = request_for(source, field, record_zone=self.zone, near=near, times=self._times, other=self._other)
        content, remarks = read(request)
        self.assumptions += remarks
        self.unread += [Unread(one.place, one.header, parent, field, one.likely, one.cure) for one in remarks.unread]
        self.alternatives += alternatives(remarks.doubts, partial(self.twin()._read_again, parent, field, node))
        return content

    def _read_again(self, parent: Item, field: Field, node: Map, other: Question) -> Iterator[Change]:
        """What cannot be read under the other reading is not known there."""
        twin, value = self.twin(), None
        twin._other = other
        with suppress(InputError, _TooMany):
            value, _ = twin._convert(parent, field, node)
        return field_changes(parent, field, value)

    def _nearest_start(self) -> Decimal | None:
        """The start of the innermost group or row that gives one. It helps to place a file's times."""
        for start in reversed(self._starts):
            if isinstance(start, Text):
                with suppress(Unreadable):  # It is reported as a field.
                    return parse_time(start.strip(), self.zone)
        return None

    def _log(self, parent: Item, field: Field, node: Tree) -> Any:
        if isinstance(node, Text):
            raise Unreadable(f"'{field.name}' needs a log, not {quoted(node)}.", "Write it like {file: log.csv}.")
        if isinstance(node, Map):
            if is_blank(node):
                return None
            from .logs import read_log

            return self._from_files(read_log, parent, field, node)
        known = len(self.problems)
        rows = self._named(self._rows(parent, field, node))
        if not rows or len(self.problems) > known:
            return None
        places = [next(iter(row.readings.values())).place for row in rows]
        if untimed := [place for row, place in zip(rows, places, strict=True) if "time" not in row]:
            raise InputError(Problem(place, "This reading has no time.", "Give its time.") for place in untimed)
        from .logs import log_from_rows

        channels = [name for name in field.fields if name != "time"]
        channels = [name for name in channels if any(name in row.readings for row in rows)] or channels[:1]
        values = ({name: row.get(name) for name in channels} for row in rows)
        return log_from_rows(list(zip((row["time"] for row in rows), values, places, strict=True)))


def _expected(field: Field) -> str:
    words = "".join(f", or write '{word}'" for word in field.words)
    return f"Give them as 'key: value' ({', '.join(list(field.fields)[:6])}){words}."


def _unknown_key(key: str, group: Field) -> tuple[str, str]:
    cause = f"{quoted(key)} is not a known key{f' in {group.name!r}' if group.name else ''}."
    homes = [name for name, field in group.fields.items() if fold(key) in field.fields]
    if len(homes) == 1:
        return cause, f"If it belongs to '{homes[0]}', indent it there. {suggest(key, group.fields)}"
    return cause, suggest(key, group.fields)
