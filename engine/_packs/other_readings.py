"""Reads a doubt's other reading: what would be so if the doubt were well founded."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from .._intake import PackEntry, Text, Tree, errors_at, place_of
from .._language import Definition, Loops, Names, Node, Variables, definitions_behind
from .._model import Unreadable, refusal

_CHANGES = ("set", "without", "put_back", "leave_out")


class OtherReading(NamedTuple):
    says: str  # Such as "with the average from the readings".
    loops: Loops | None  # The changes are made for each of these rows.
    replaced: tuple[tuple[Node, Node], ...]  # A field or a definition, and its other value.
    without: tuple[Node, ...]  # Fields that are taken as not given.
    put_back: tuple[Node, ...]  # Rows, or lists of them.
    left_out: tuple[Node, ...]

    @property
    def nodes(self) -> list[Node]:
        rows = self.loops.parts if self.loops else ()
        pairs = (node for pair in self.replaced for node in pair)
        return [*rows, *pairs, *self.without, *self.put_back, *self.left_out]


class OtherReadings(Sequence[OtherReading]):
    """A rule's other readings. They are compiled when they are first needed, since most tests raise no doubt."""

    def __init__(self, trees: list[Tree], names: Names, variables: Variables) -> None:
        self._trees = trees
        self._names = names
        self._variables = variables
        self._compiled: list[OtherReading] | None = None

    def compiled(self) -> list[OtherReading]:
        if self._compiled is None:
            self._compiled = [_other_reading(tree, self._names, self._variables) for tree in self._trees]
        return self._compiled

    def __len__(self) -> int:
        return len(self._trees)

    def __getitem__(self, index: Any) -> Any:
        return self.compiled()[index]


def _other_reading(tree: Tree, names: Names, variables: Variables) -> OtherReading:
    entry = PackEntry(tree, "doubt's other reading", ("says", "for_each", *_CHANGES))
    if not any(entry.tree.get(key) for key in _CHANGES):
        raise refusal(entry.place, "This other reading changes nothing.", f"Add one of: {', '.join(_CHANGES)}.")
    loops = None
    if text := entry.optional("for_each"):
        with errors_at(text):
            loops, variables = names.loops(text, variables)
    values = PackEntry(entry.mapping("set"), "list of other values", None)
    targets = (Text(key, place_of(key, values.tree)) for key in values.tree)
    return OtherReading(
        says=" ".join(entry.text("says").split()),
        loops=loops,
        replaced=tuple(_replacement(target, values.text(target), names, variables) for target in targets),
        without=tuple(_field(text, names, variables) for text in entry.texts("without")),
        put_back=tuple(_rows(text, names, variables) for text in entry.texts("put_back")),
        left_out=tuple(_rows(text, names, variables) for text in entry.texts("leave_out")),
    )


def _replacement(target: Text, value: Text, names: Names, variables: Variables) -> tuple[Node, Node]:
    with errors_at(target):
        node = names.compile(target, variables)
        if not (node.field or node.definition) or node.args[0].type.members:
            raise Unreadable(f"'{target}' cannot be given another value.", "Name a field, a definition or a result.")
    with errors_at(value):
        other = names.compile(value, variables, node.type)
        if node.definition:
            _refuse_cycle(node.definition, other)
    return node, other


def _refuse_cycle(replaced: Definition, other: Node) -> None:
    for each in definitions_behind([other]):
        if each.body and replaced in definitions_behind([each.body]):
            cause = f"The other value of '{replaced.name}' uses '{each.name}', which is calculated from it."
            raise Unreadable(cause, f"Use '{replaced.name}' itself, or what it is calculated from.")


def _field(text: Text, names: Names, variables: Variables) -> Node:
    with errors_at(text):
        node = names.compile(text, variables)
        if node.field is None:
            raise Unreadable(f"'{text}' is not a field of the record.", "Name the field that is to be left out.")
    return node


def _rows(text: Text, names: Names, variables: Variables) -> Node:
    with errors_at(text):
        node = names.compile(text, variables)
        field = (node.type.element or node.type).field
        if field is None or field.type != "list":
            raise Unreadable(f"'{text}' is not a row of the record, nor a list of rows.", "Name one from `for_each`.")
    return node
