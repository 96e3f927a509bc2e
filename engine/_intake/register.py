"""A record with `register:` stands for many tests: its own facts hold for all, and a sheet gives the rest."""

from datetime import tzinfo
from functools import cache, partial
from pathlib import Path

from .._model import Field, InputError, Place, Problem, Unreadable, refusal, suggest
from .dotted_keys import given_to_each_row, lists_above, plain_key, skipped_rows, with_pack_spelling
from .keys import is_blank, key_for, text_under
from .register_rows import facts_of, fill_every_row, with_shared
from .register_sheet import RegisterSheet, read_sheet
from .remarks import FileQuestion
from .sources import read_file_options, request_for
from .time_zones import find_zone
from .tree import Map, SheetTree, Text, Tree, quoted

_EVERY_ROW = "every_row"
_EXAMPLE = "Write it like register: {file: tests.csv, columns: {id: Unit}}."


def register_in(tree: Map, fields: Field) -> Tree | None:
    """What the record has under `register`, unless its pack has a field of that name."""
    key = key_for("register", tree)
    return None if key is None or "register" in fields.fields else tree[key]


class Register:
    """Raises `InputError` for a fault of the whole sheet. A fault of one row is raised by its test's `tree`."""

    def __init__(self, tree: Map, path: Path, fields: Field, *, root: Path, default_zone: str | None) -> None:
        given = register_in(tree, fields)
        assert given is not None
        if not isinstance(given, Map) or key_for("file", given) is None:
            raise refusal(given.place, "'register' needs a file and its columns.", _EXAMPLE)
        self._fields = fields
        self.shared = tree.without(key_for("register", tree), key_for("id", tree))  # The facts of every test.
        zone = _zone(tree, default_zone)
        beside_file = given.without(key_for(_EVERY_ROW, given))
        options = read_file_options(beside_file, fields, folder=path.parent, root=root, record_zone=zone)
        if len(options.paths) > 1:
            raise refusal(given.place, "A register is one sheet.", "Give each sheet a record of its own.")
        self.file = options.paths[0]
        options = options._replace(columns=_columns(options.columns, fields, given.place))
        self._every_row = _every_row(given, options.columns, fields)

        @cache
        def read(other: FileQuestion | None) -> RegisterSheet:
            with fields.units.in_use():
                return read_sheet(request_for(options, fields, record_zone=zone, other=other))

        self._read = read
        self._sheet: RegisterSheet = self._read(other=None)

    @property
    def ids(self) -> list[str]:
        """In the order of the sheet."""
        return [each.id for each in self._sheet.tests.values()]

    def tree(self, test_id: str) -> SheetTree:
        """The record of one test. What the sheet hides or strikes is a doubt only for the tests that it changes."""
        tree = self._tree(test_id, other=None)
        tree.assumptions += self._sheet.remarks
        for doubt in self._sheet.remarks.doubts:
            if self._differs(test_id, doubt.question):
                tree.assumptions.doubts.append(doubt)
        return tree

    def _differs(self, test_id: str, other: FileQuestion) -> bool:
        """Whether the test has other rows under the other reading."""
        try:
            theirs = self._read(other=other).test(test_id)
        except InputError:
            return True
        ours = self._sheet.test(test_id)
        return theirs is not None and ours is not None and theirs.rows != ours.rows

    def _tree(self, test_id: str, other: FileQuestion | None) -> SheetTree:
        test = self._read(other=other).test(test_id)
        if test is None:
            raise refusal(
                Place(str(self.file)), f"The sheet has no test {quoted(test_id)}.", suggest(test_id, self.ids)
            )
        problems = list(test.problems)
        tree = SheetTree(self.shared.place, partial(self._other_tree, test_id))
        with self._fields.units.in_use():
            facts = facts_of(test.rows, self._fields, test.place, problems)
            for key, text in self._every_row.items():
                fill_every_row(facts, self._fields, key, text)
            facts["id"] = Text(test.id, test.place)
            tree.update(with_shared(facts, self.shared, self._fields, problems))
        if problems:
            raise InputError(problems)
        return tree

    def _other_tree(self, test_id: str, other: FileQuestion) -> SheetTree:
        """What cannot be read under the other reading is not known there."""
        try:
            return self._tree(test_id, other)
        except InputError:
            return SheetTree(self.shared.place)


def _zone(tree: Map, default: str | None) -> tzinfo:
    name = text_under("time_zone", tree) or Text(default or "UTC", tree.place)
    try:
        return find_zone(name)
    except Unreadable as fault:
        raise InputError([fault.at(name.place)]) from None


def _columns(written: dict[str, str], fields: Field, place: Place) -> dict[str, str]:
    if not written:
        raise refusal(place, "The register does not say which column holds which field.", _EXAMPLE)
    problems: list[Problem] = []
    columns = given_to_each_row(with_pack_spelling(written, fields, place, problems))
    for row in skipped_rows(columns):
        problems.append(Problem(place, f"No column is of '{row}', though one is of the next.", "Number them from 1."))
    if problems:
        raise InputError(problems)
    return columns


def _every_row(register: Map, columns: dict[str, str], fields: Field) -> dict[str, Text]:
    """The values that the sheet leaves out because each row of a list has the same."""
    given = register.get(key_for(_EVERY_ROW, register) or _EVERY_ROW)
    if given is None or is_blank(given):
        return {}
    if not isinstance(given, Map) or not all(isinstance(each, Text) for each in given.values()):
        cure = "Write it like every_row: {runs.duration: 5 min}."
        raise refusal(given.place, f"'{_EVERY_ROW}' needs a value for each dotted key.", cure)
    problems: list[Problem] = []
    written = {key: node for key, node in given.items() if isinstance(node, Text) and not is_blank(node)}
    values = {
        key: each
        for key, each in with_pack_spelling(written, fields, given.place, problems).items()
        if isinstance(each, Text)
    }
    matched = set(map(plain_key, columns))
    filled = {table for key in columns for table in lists_above(key, fields)}
    for key, text in values.items():
        innermost_list = lists_above(key, fields)[-1:]
        if key in matched or key != plain_key(key) or filled.isdisjoint(innermost_list):
            cure = "Give here only a field that has no column, of a list that has one, and name no row."
            problems.append(Problem(text.place, f"{quoted(key)} cannot be given for every row.", cure))
    if problems:
        raise InputError(problems)
    return values
