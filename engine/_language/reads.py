"""Which fields an expression reads, found without doing any of its calculation."""

from collections.abc import Iterator

from .._model import Item, Unknown
from .nodes import EQUATION, Definition, Env, Loops, Node

Read = tuple[Item, str]


class Reader:
    """Follows the branches that the record takes, and enters each definition once.

    With `calculated`, results are entered too and may be computed; without it, none is.
    """

    def __init__(self, *, calculated: bool) -> None:
        self._calculated = calculated
        self._seen: set[tuple[Definition, Item]] = set()
        self.definitions: dict[Definition, None] = {}  # Those entered, in order.

    def _peek(self, node: Node, env: Env) -> object:
        """The value, or None where finding it would mean calculating."""
        return node.run(env) if self._calculated or not (EQUATION in node.uses or node.results) else None

    def reads(self, node: Node, env: Env) -> Iterator[Read]:
        match node.op:
            case "field" if node.args[0].op in ("record", "variable"):  # The commonest case, spared two calls.
                if isinstance(item := node.args[0].run(env), Item):
                    yield item, node.data.name
            case "field":
                yield from self.reads(node.args[0], env)
                if isinstance(item := self._peek(node.args[0], env), Item):
                    yield item, node.data.name
            case "definition":
                yield from self.reads(node.args[0], env)
                item = self._peek(node.args[0], env)
                if isinstance(item, Item) and (self._calculated or not node.data.is_result):
                    yield from self.enter(node.data, item, env)
            case "given":
                if self._peek(node, env) is True:
                    yield from self.reads(node.args[0], env)
            case "says":
                if self._peek(node, env) is not True:
                    yield from self.reads(node.args[0], env)
            case "if":
                yield from self.reads(node.args[0], env)
                chosen = self._peek(node.args[0], env)
                for branch, taken in zip(node.args[1:], (True, False), strict=True):
                    if chosen is None or chosen is taken:
                        yield from self.reads(branch, env)
            case "and" | "or":
                deciding = [part for part in node.args if self._peek(part, env) is (node.op == "or")]
                for part in deciding[:1] or node.args:
                    yield from self.reads(part, env)
            case "each":
                yield from self._rows(node.args[0], node.data, env, 0)
            case _:
                if node.op == "use":
                    self.definitions[node.data[0]] = None
                for part in node.args:
                    if part.op != "literal":
                        yield from self.reads(part, env)

    def enter(self, definition: Definition, item: Item, env: Env) -> Iterator[Read]:
        if (definition, item) not in self._seen and definition.body:
            self._seen.add((definition, item))
            self.definitions[definition] = None
            yield from self.reads(definition.body, definition.scope(item, env))

    def _rows(self, body: Node, loops: Loops, env: Env, depth: int) -> Iterator[Read]:
        if depth == len(loops.keys):
            if loops.condition:
                yield from self.reads(loops.condition, env)
            if loops.condition is None or self._peek(loops.condition, env) is not False:
                yield from self.reads(body, env)
            return
        yield from self.reads(loops.sources[depth], env)
        rows = self._peek(loops.sources[depth], env)
        for row in rows if isinstance(rows, list) else ():
            if not isinstance(row, Unknown):
                yield from self._rows(body, loops, {**env, loops.keys[depth]: row}, depth + 1)
