"""A record with `register:` stands for many tests: its own facts hold for all, and a sheet gives the rest."""

from datetime import tzinfo
from functools import cache, partial
from pathlib import Path

from .._model import Field, InputError, Place, Problem, Unreadable, refusal, suggest
from .dotted_keys import by_key, fewer_than_named, lists_above, plain_key, spread
from .keys import fold, is_blank
from .register_rows import facts_of, fill_every_row, with_shared
from .register_sheet import Sheet, read_sheet
from .remarks import FileQuestion
from .sources import read_source
from .time_zones import find_zone
from .tree import Form, Map, Text, Tree, quoted

_EVERY_ROW = "every_row"
_EXAMPLE = "Write it like register: {file: tests.csv, columns: {id: Unit}}."


def register_in(tree: Map, fields: Field) -> Tree | None:
    """A pack's own field of that name comes first."""
    if "register" in fields.fields:
        return None
    return next((node for key, node in tree.items() if fold(key) == "register"), None)


class Register:
    """Raises `InputError` for a fault of the whole sheet. A fault of one row is raised by its test's `tree`."""

    def __init__(self, tree: Map, path: Path, fields: Field, *, root: Path, default_zone: str | None) -> None:
        given = register_in(tree, fields)
        assert given is not None
        if not isinstance(given, Map) or not any(fold(key) == "file" for key in given):
            raise refusal(given.place, "'register' needs a file and its columns.", _EXAMPLE)
        self._fields = fields
        self.shared = Map(tree.place)
        self.shared.update((key, node) for key, node in tree.items() if node is not given and fold(key) != "id")
        zone = _zone(tree, default_zone)
        table = Map(given.place)
        table.update((key, node) for key, node in given.items() if fold(key) != _EVERY_ROW)
        source = read_source(table, fields, path.parent, root, zone)
        if source.paths[1:]:
            raise refusal(given.place, "A register is one sheet.", "Give each sheet a record of its own.")
        self.file = source.paths[0]
        source = source._replace(columns=_columns(source.columns, fields, given.place))
        self._every_row = _every_row(given, source.columns, fields)

        @cache
        def read(other: FileQuestion | None) -> Sheet:
            with fields.units.in_use():
                return read_sheet(source, fields, zone, other)

        self._read = read
        self._sheet: Sheet = self._read(None)

    @property
    def ids(self) -> list[str]:
        """In the order of the sheet."""
        return [each.id for each in self._sheet.tests.values()]

    def tree(self, id: str) -> Form:
        """The record of one test. What the sheet hides or strikes is a doubt only for the tests that it changes."""
        tree = self._tree(id, None)
        tree.assumptions += self._sheet.remarks
        for doubt in self._sheet.remarks.doubts:
            if self._differs(id, doubt.question):
                tree.assumptions.doubts.append(doubt)
        return tree

    def _differs(self, id: str, other: FileQuestion) -> bool:
        try:
            theirs = self._read(other).test(id)
        except InputError:
            return True
        ours = self._sheet.test(id)
        return theirs is not None and ours is not None and theirs.rows != ours.rows

    def _tree(self, id: str, other: FileQuestion | None) -> Form:
        test = self._read(other).test(id)
        if test is None:
            raise refusal(Place(str(self.file)), f"The sheet has no test {quoted(id)}.", suggest(id, self.ids))
        problems = list(test.problems)
        tree = Form(self.shared.place, partial(self._other_tree, id))
        with self._fields.units.in_use():
            facts = facts_of(test.rows, self._fields, test.place, problems)
            for key, text in self._every_row.items():
                fill_every_row(facts, self._fields, key, text)
            facts["id"] = Text(test.id, test.place)
            tree.update(with_shared(facts, self.shared, self._fields, problems))
        if problems:
            raise InputError(problems)
        return tree

    def _other_tree(self, id: str, other: FileQuestion) -> Form:
        """What cannot be read under the other reading is not known there."""
        try:
            return self._tree(id, other)
        except InputError:
            return Form(self.shared.place)


def _zone(tree: Map, default: str | None) -> tzinfo:
    stated = (node for key, node in tree.items() if fold(key) == "time_zone" and not is_blank(node))
    name = next((node for node in stated if isinstance(node, Text)), Text(default or "UTC", tree.place))
    try:
        return find_zone(name.strip())
    except Unreadable as fault:
        raise InputError([fault.at(name.place)]) from None


def _columns(written: dict[str, str], fields: Field, place: Place) -> dict[str, str]:
    if not written:
        raise refusal(place, "The register does not say which column holds which field.", _EXAMPLE)
    problems: list[Problem] = []
    columns = spread(by_key(written, fields, place, problems))
    for row in fewer_than_named(columns):
        problems.append(Problem(place, f"No column is of '{row}', though one is of the next.", "Number them from 1."))
    if problems:
        raise InputError(problems)
    return columns


def _every_row(register: Map, columns: dict[str, str], fields: Field) -> dict[str, Text]:
    """The values that the sheet leaves out because each row of a list has the same."""
    given = next((node for key, node in register.items() if fold(key) == _EVERY_ROW), Map(register.place))
    if is_blank(given):
        return {}
    if not isinstance(given, Map) or not all(isinstance(each, Text) for each in given.values()):
        cure = "Write it like every_row: {runs.duration: 5 min}."
        raise refusal(given.place, f"'{_EVERY_ROW}' needs a value for each dotted key.", cure)
    problems: list[Problem] = []
    written = {key: node for key, node in given.items() if isinstance(node, Text) and not is_blank(node)}
    values = {
        key: each for key, each in by_key(written, fields, given.place, problems).items() if isinstance(each, Text)
    }
    matched = set(map(plain_key, columns))
    filled = {table for key in columns for table in lists_above(key, fields)}
    for key, text in values.items():
        if key in matched or key != plain_key(key) or filled.isdisjoint(lists_above(key, fields)[-1:]):
            cure = "Give here only a field that has no column, of a list that has one, and name no row."
            problems.append(Problem(text.place, f"{quoted(key)} cannot be given for every row.", cure))
    if problems:
        raise InputError(problems)
    return values
