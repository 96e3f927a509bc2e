"""Turns a tree into typed items, and gathers every fault on the way."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from copy import copy
from datetime import tzinfo
from decimal import Decimal
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeVar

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
    SkippedColumn,
    Unreadable,
    suggest,
)
from . import limits, scalars
from .keys import by_name, fold, is_blank
from .list_rows import RowNames, drop_over_range
from .times import has_offset, parse_time
from .tree import Map, Seq, Text, Tree, place_of, quoted
from .validation import validator_of

if TYPE_CHECKING:
    from .alternatives import Change
    from .remarks import FileQuestion, Remarks
    from .sources import FileRequest

_T = TypeVar("_T")


class _TooManyProblems(Exception):
    pass


class ItemReader:
    """Reads one record. Afterwards it holds the problems, the assumptions and the files that were read.

    `starts` are the times at which the record says that parts of the test began.
    """

    def __init__(
        self, path: Path, *, root: Path, zone: tzinfo, decimal_comma: bool, starts: tuple[Decimal, ...]
    ) -> None:
        self.folder = path.parent
        self.root = root
        self.zone = zone
        self.decimal_comma = decimal_comma
        self.zone_used = False  # Whether `zone` decided any time.
        self.problems: list[Problem] = []
        self.assumptions: list[Assumption] = []
        self.alternatives: list[Alternative] = []
        self.unread: list[SkippedColumn] = []
        self.files = [path]
        self._starts = starts
        self._other: FileQuestion | None = None
        self._open_starts: list[Tree | None] = []  # Of the groups and rows being read, outermost first.
        self._names = RowNames(zone)

    def read(self, tree: Map, fields: Field) -> Item:
        item = Item(fields)
        try:
            self._fill(item, tree)
        except _TooManyProblems:
            del self.problems[limits.PROBLEMS :]
            cause = f"Reading stopped after {limits.PROBLEMS:,} errors."
            self.problems.append(Problem(Place(tree.place.file), cause, "Mend these, then try again."))
        return item

    def branch(self) -> "ItemReader":
        """A copy that reads on from here. What it finds is not added to this reader's lists."""
        branch = copy(self)
        branch.problems = []
        branch.assumptions = []
        branch.alternatives = []
        branch.unread = []
        branch.files = []
        branch._open_starts = list(self._open_starts)
        return branch

    def _add_problems(self, *problems: Problem) -> None:
        self.problems += problems
        if len(self.problems) > limits.PROBLEMS:
            raise _TooManyProblems

    def _fill(self, item: Item, mapping: Map) -> None:
        """pydantic refuses unknown keys, and calls `_set` for each known one."""
        group = item.field
        given = by_name(mapping, group.fields, self.problems)
        self._open_starts.append(given.get("start"))
        try:
            validator_of(group).validate_python(given, context=partial(self._set, item))
        except ValidationError as error:
            keys = {key: key for key in given}  # Finds the key that has a place from pydantic's copy of it.
            for detail in error.errors(include_url=False):
                key = keys[str(detail["loc"][0])]
                if detail["type"] == "extra_forbidden":
                    self._add_problems(_unknown_key(key, group).at(place_of(key, mapping)))
                elif isinstance(fault := detail["ctx"]["error"], Unreadable):
                    self._add_problems(fault.at(given[key].place))
                else:
                    raise fault from None
        self._open_starts.pop()

    def _set(self, item: Item, name: str, node: Tree) -> None:
        field = item.field.fields[name]
        if isinstance(node, Text):
            if is_blank(node):
                return
            if reading := scalars.reading_without_value(node, field):
                item.readings[name] = reading
                return
        try:
            value, reading = self._convert(item, field, node)
        except InputError as error:
            self._add_problems(*error.problems)
            return
        if value is not None:
            item[name] = value
            item.readings[name] = reading

    def _convert(self, parent: Item, field: Field, node: Tree) -> tuple[Any, Reading]:
        """The value is None if the node is an unfilled part of a form."""
        match field.type:
            case "group":
                return self._group(parent, field, node), _as_written(node)
            case "list":
                return self._list(parent, field, node), _as_written(node)
            case "log":
                return self._log(parent, field, node), _as_written(node)
            case "choices":
                chosen = None if is_blank(node) else scalars.choices(node, field)
                return chosen, Reading(", ".join(chosen or ["none"]), node.place)
        if not isinstance(node, Text):
            raise Unreadable(f"'{field.name}' takes one value, not several.", f"Write it as '{field.name}: value'.")
        if field.type == "link":
            return limits.confined(node.strip(), self.folder, self.root), _as_written(node)
        value, reading = scalars.convert(node, field, self.zone, self.decimal_comma)
        if field.type == "time" and not self.zone_used:
            self.zone_used = not has_offset(reading.text)
        return value, reading

    def _group(self, parent: Item, field: Field, node: Tree) -> Item | None:
        if not isinstance(node, Map):
            raise Unreadable(f"'{field.name}' holds fields of its own.", _how_to_give_fields(field))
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
            is_unfilled = len(node) > 0 and not rows  # Unlike `[]`, blank rows do not state that there were none.
            return None if is_unfilled else rows
        if is_blank(node):
            return None
        from .table_rows import table_rows
        from .tables import read_cells

        cells = self._from_files(read_cells, parent, field, node)
        reader = self.branch()
        reader.decimal_comma = False  # The table has settled its own decimal mark.
        rows = table_rows(cells, parent, field, convert=reader._convert, report=self._add_problems)
        return self._named(rows) or None  # A header alone does not state that there were none.

    def _rows(self, parent: Item, field: Field, nodes: Seq) -> list[Item]:
        rows = []
        for node in nodes:
            if isinstance(node, Map):
                rows.append(Item(field, parent))
                self._fill(rows[-1], node)
            elif not is_blank(node):
                self._add_problems(
                    Problem(node.place, f"A row of '{field.name}' holds fields.", _how_to_give_fields(field))
                )
        return rows

    def _named(self, rows: list[Item]) -> list[Item]:
        """The rows that are filled in, each with its key, and without a logger's over-range marks."""
        rows = [row for row in rows if row.readings]
        self._add_problems(*self._names.name(rows, self.assumptions))
        self.assumptions += drop_over_range(rows)
        return rows

    def _from_files(
        self, read: "Callable[[FileRequest], tuple[_T, Remarks]]", parent: Item, field: Field, node: Map
    ) -> _T:
        from .sources import read_file_options, request_for

        options = read_file_options(node, field, folder=self.folder, root=self.root, record_zone=self.zone)
        self.files += options.paths
        if options.zone is None and any(column.type == "time" for column in field.fields.values()):
            self.zone_used = True
        near = self._nearest_start()
        request = request_for(options, field, record_zone=self.zone, near=near, times=self._starts, other=self._other)
        content, remarks = read(request)
        self.assumptions += remarks
        self.unread += [
            SkippedColumn(
                column.place, column.header, holder=parent, table=field, likely=column.likely, cure=column.cure
            )
            for column in remarks.unread
        ]
        if remarks.doubts:
            from .alternatives import alternatives

            self.alternatives += alternatives(remarks.doubts, partial(self.branch()._read_again, parent, field, node))
        return content

    def _read_again(self, parent: Item, field: Field, node: Map, other: "FileQuestion") -> "Iterator[Change]":
        """What cannot be read under the other reading is not known there."""
        from .alternatives import field_changes

        branch = self.branch()
        branch._other = other
        value = None
        with suppress(InputError, _TooManyProblems):
            value, _ = branch._convert(parent, field, node)
        return field_changes(parent, field, value)

    def _nearest_start(self) -> Decimal | None:
        """The start of the innermost group or row that gives one. It helps to place a file's times."""
        for start in reversed(self._open_starts):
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
        earlier_problems = len(self.problems)
        rows = self._named(self._rows(parent, field, node))
        if not rows or len(self.problems) > earlier_problems:
            return None
        from .logs import log_from_items

        return log_from_items(rows)


def _as_written(node: Tree) -> Reading:
    return Reading(node.strip() if isinstance(node, Text) else "", node.place)


def _how_to_give_fields(field: Field) -> str:
    words = "".join(f", or write '{word}'" for word in field.words)
    return f"Give them as 'key: value' ({', '.join(list(field.fields)[:6])}){words}."


def _unknown_key(key: str, group: Field) -> Unreadable:
    within = f" in {group.name!r}" if group.name else ""
    cure = suggest(key, group.fields)
    holders = [name for name, field in group.fields.items() if fold(key) in field.fields]
    if len(holders) == 1:
        cure = f"If it belongs to '{holders[0]}', indent it there. {cure}"
    return Unreadable(f"{quoted(key)} is not a known key{within}.", cure)
