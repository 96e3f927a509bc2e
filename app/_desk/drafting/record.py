"""A draft as the tree of a record, which the engine can read without a file.

Each node is given a line number of its own. The place of a problem or a reading thus leads back to its address.
"""

from collections.abc import Callable
from pathlib import Path
from typing import TypeVar

from ....engine._forms import fields_by_path, unit_of
from ....engine._intake import TABLE_TYPES, Map, Seq, Text, Tree, read_record, with_unit
from ....engine._model import Field, InputError, Item, Place, Problem, Unreadable
from ....engine._packs import Pack
from .addresses import FILE, file_options, holder_of, is_grid, names_files, within
from .model import Draft

_T = TypeVar("_T")
_MOST_TRIES = 4


class DraftRecord:
    """`problems` are those of the values that could not be read, by address; under "" if they have none."""

    def __init__(self, draft: Draft, pack: Pack, folder: Path) -> None:
        self.draft = draft
        self.pack = pack
        self.folder = folder
        self.path = folder / draft.written_as
        self.problems: dict[str, list[Problem]] = {}
        self._addresses: list[str] = []  # By line number.
        self._file = str(self.path)

    def tree(self) -> Map:
        """Without the values that have problems."""
        self._addresses = [""]
        tree = Map(self._place(""))
        tree["procedure"] = Text(self.pack.about.id, tree.place)
        tree.update(self._group("", self.pack.fields, ""))
        return tree

    def read(self, reader: Callable[[Map], _T]) -> _T | None:
        """Values that the reader refuses are left out, and it is tried again. So one typo does not hide all else."""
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
                if set(self.problems) - {""} <= known:  # There is nothing more to leave out.
                    break
        return None

    def read_facts(self) -> Item:
        """Of the values that can be read."""
        fields, zone = self.pack.fields, self.pack.time_zone
        record = self.read(lambda tree: read_record(tree, self.path, fields, root=self.folder, default_zone=zone))
        return record.facts if record else Item(fields)

    def addresses_by_path(self, facts: Item) -> dict[str, str]:
        """The address for each path by which a finding names a field or a row. A row of a file gets its table's."""
        by_path = {"": ""}
        tables_in_files: set[str] = set()
        last_item = None
        holder = ""
        for path, item, name in fields_by_path(facts):
            if item is not last_item:
                last_item = item
                if item.path not in by_path:  # It is a row.
                    place = next(iter(item.readings.values())).place
                    if place.file == self._file:
                        by_path[item.path] = holder_of(self._address_of(place))
                    else:
                        assert item.parent is not None
                        table = by_path[item.path] = by_path[item.parent.path_to(item.field.name)]
                        tables_in_files.add(table)
                holder = by_path[item.path]
            by_path[path] = holder if holder in tables_in_files else within(holder, name)
        return by_path

    def _address_of(self, place: Place) -> str:
        if place.file == self._file:
            return self._addresses[place.line or 0]
        for address, text in self.draft.values.items():
            if names_files(self.pack.fields, address) and any(
                str(self.path.parent / name) == place.file for name in text.split("\n")
            ):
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
            return self._file_options(address, field)
        rows = Seq(self._place(address))
        shares_units = is_grid(field)
        for id in self.draft.rows.get(address, ()):
            row_address = f"{address}.{id}"
            if row := self._group(row_address, field, f"{address}.*" if shares_units else row_address):
                rows.append(row)
        return rows or None

    def _file_options(self, address: str, table: Field) -> Map | None:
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
