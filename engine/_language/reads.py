"""Which fields an expression reads, found without doing any of its calculation."""

from collections.abc import Iterator
from typing import Any

from .._model import Item
from .nodes import Definition, Env, Node

Read = tuple[Item, str]


class ReadFinder:
    """Follows the branches that the record takes, and enters each definition once.

    With `calculated`, results are entered too and may be computed; without it, none is.
    """

    def __init__(self, *, calculated: bool) -> None:
        self.calculated = calculated
        self.seen: set[tuple[Definition, Item]] = set()
        self.definitions: dict[Definition, None] = {}  # Those entered, in order.
        self.lookups: list[tuple[Node, Env]] = []  # The uses of tables and parameters that were met.

    def peek(self, node: Node, env: Env) -> object:
        """The value, or None where finding it would mean calculating."""
        return node.run(env) if self.calculated or not node.calculates else None

    def reads(self, node: Node, env: Env) -> Iterator[Read]:
        return node.reads(self, env) if isinstance(node, ReadsSelectively) else self.reads_of_all(node.args, env)

    def reads_of_all(self, parts: tuple[Node, ...], env: Env) -> Iterator[Read]:
        for part in parts:
            if not part.is_literal:
                yield from self.reads(part, env)

    def rows_to_read(self, each: Node, rows: list[Any], env: Env) -> Iterator[Any]:
        """Of the innermost list of `each`."""
        return iter(rows)

    def enter(self, definition: Definition, item: Item, env: Env) -> Iterator[Read]:
        if (definition, item) not in self.seen and definition.body:
            self.seen.add((definition, item))
            self.definitions[definition] = None
            yield from self.reads(definition.body, definition.scope(item, env))


class ReadsSelectively(Node):
    """A node that reads something other than just what all of its arguments read."""

    def reads(self, reader: ReadFinder, env: Env) -> Iterator[Read]:
        raise NotImplementedError
