"""A draft as the tree of a record, in which each value's line stands for its address."""

from collections.abc import Callable
from pathlib import Path
from typing import TypeVar

from ....engine._forms import fields_by_path, unit_of
from ....engine._intake import TABLE_TYPES, Map, Seq, Text, Tree, read_record, with_unit
from ....engine._model import Field, InputError, Item, Place, Problem, Unreadable
from ....engine._packs import Pack
from .addresses import FILE, field_at, file_options, is_grid, within
from .model import Draft

_T = TypeVar("_T")
_MOST_TRIES = 4


class DraftRecord:
    """`problems` are those of the values that could not be read, by address; under "" if they have none."""

    def __init__(self, draft: Draft, pack: Pack, folder: Path) -> None:
        self.draft, self.pack, self.folder = draft, pack, folder
        self.path = folder / draft.written_as
        self.problems: dict[str, list[Problem]] = {}
        self._addresses: list[str] = []
        self._file = str(self.path)

    def tree(self) -> Map:
        """Without the values that have problems."""
        self._addresses = [""]
        tree = Map(self._place(""))
        tree["procedure"] = Text(self.pack.about.id, tree.place)
        tree.update(self._group("", self.pack.fields, ""))
        return tree

    def read(self, reader: Callable[[Map], _T]) -> _T | None:
        """What the reader makes of the values that can be read, so that one slip does not hide all else."""
        for _ in range(_MOST_TRIES):
            tree = self.tree()
            try:
                return reader(tree)
            except InputError as error:
                known = set(self.problems)
                for problem in error.problems:
                    found = self.problems.setdefault(self._address_of(problem.place), [])
                    if problem not in found:
                        found.append(problem)
                if set(self.problems) - {""} <= known:
                    break
        return None

    def addresses_by_path(self, facts: Item | None = None) -> dict[str, str]:
        """For the paths by which findings name fields and rows. All within a table's file lead to the table."""
        if facts is None:
            fields, zone = self.pack.fields, self.pack.time_zone
            record = self.read(lambda tree: read_record(tree, self.path, fields, root=self.folder, default_zone=zone))
            facts = record.facts if record else Item(fields)
        by_path = {"": ""}
        in_files: set[str] = set()
        last, address = None, ""
        for path, item, name in fields_by_path(facts):
            if item is not last:
                last, own = item, item.path
                if own not in by_path:
                    assert item.parent is not None
                    table = by_path[item.parent.path_to(item.field.name)]
                    place = next(iter(item.readings.values())).place
                    if place.file == self._file:
                        by_path[own] = self._address_of(place).rpartition(".")[0]
                    else:
                        in_files.add(by_path.setdefault(own, table))
                address = by_path[own]
            by_path[path] = address if address in in_files else within(address, name)
        return by_path

    def _address_of(self, place: Place) -> str:
        if place.file == self._file:
            return self._addresses[place.line or 0]
        for address, text in self.draft.values.items():
            is_file = address.endswith(FILE) or field_at(self.pack.fields, address).type == "link"
            if is_file and any(str(self.path.parent / name) == place.file for name in text.split("\n")):
                return address
        return ""

    def _place(self, address: str) -> Place:
        self._addresses.append(address)
        return Place(self._file, len(self._addresses) - 1)

    def _text(self, address: str) -> Text | None:
        text = self.draft.values.get(address)
        return None if text is None or address in self.problems else Text(text.strip(), self._place(address))

    def _group(self, address: str, group: Field, units: str) -> Map:
        """`units` is the address under which its fields' units are kept."""
        mapping = Map(self._place(address))
        for name, field in group.fields.items():
            if (node := self._value(within(address, name), field, within(units, name))) is not None:
                mapping[name] = node
        return mapping

    def _value(self, address: str, field: Field, units: str) -> Tree | None:
        if address in self.problems:
            return None
        if (text := self._text(address)) is not None:
            try:
                return with_unit(text, self.draft.units.get(units, unit_of(field)), field) if unit_of(field) else text
            except Unreadable as fault:
                self.problems[address] = [fault.at(text.place)]
                return None
        if field.type == "group":
            return self._group(address, field, units) or None
        if field.type not in TABLE_TYPES:
            return None
        if f"{address}.{FILE}" in self.draft.values:
            return self._source(address, field)
        rows, shared = Seq(self._place(address)), is_grid(field)
        for id in self.draft.rows.get(address, ()):
            if row := self._group(f"{address}.{id}", field, f"{address}.{'*' if shared else id}"):
                rows.append(row)
        return rows or None

    def _source(self, address: str, table: Field) -> Map | None:
        source = Map(self._place(f"{address}.{FILE}"))
        for option in file_options(table):
            if (text := self._text(f"{address}.{option}")) is None:
                continue
            key, _, column = option[1:].partition("@")
            if column:
                columns = source.setdefault(key, Map(text.place))
                assert isinstance(columns, Map)
                columns[column] = text
            elif "\n" in text:
                source[key] = names = Seq(text.place)
                names += (Text(name, text.place) for name in text.split("\n"))
            else:
                source[key] = text
        return source if "file" in source else None
