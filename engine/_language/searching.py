"""Looks for one sort of read, such as of an absent field, without going through every row of a long table."""

from collections.abc import Callable, Iterator
from copy import copy
from typing import Any

from .._model import Field
from .dependencies import definitions_behind, fields_behind
from .nodes import Definition, Env, Node
from .operations.logic import IfElse
from .reads import Read, ReadFinder

_LONG = 50  # Rows.


class ReadSearch(ReadFinder):
    """`is_sought` tests a read, and `may_be_sought` says whether it could be true of any read of a field.

    After the first row of a long list, the rest are passed over if they could add neither such a read nor a
    definition that has an interpretation.
    """

    def __init__(
        self, is_sought: Callable[[Read], bool], may_be_sought: Callable[[Field], bool], *, calculated: bool
    ) -> None:
        super().__init__(calculated=calculated)
        self._is_sought = is_sought
        self._may_be_sought = may_be_sought
        self._found: set[Read] = set()

    def among(self, reads: Iterator[Read]) -> Iterator[Read]:
        for read in filter(self._is_sought, reads):
            self._found.add(read)
            yield read

    def rows_to_read(self, each: Node, rows: list[Any], env: Env) -> Iterator[Any]:
        yield from rows[:1]
        assert each.loops
        parts = filter(None, (each.args[0], each.loops.condition))
        keys = frozenset(each.loops.keys)
        if len(rows) < _LONG or any(self._could_add(part, env, keys) for part in parts):
            yield from rows[1:]

    def _could_add(self, node: Node, env: Env, keys: frozenset[str]) -> bool:
        if node.uses.isdisjoint(keys):  # It reads the same for every row, though the first may not have reached it.
            return self._adds_something(node, env)
        if isinstance(node, IfElse) and node.args[0].uses.isdisjoint(keys):
            chosen = self.peek(node.args[0], env)
            if isinstance(chosen, bool):
                condition, yes, no = node.args
                return self._could_add(condition, env, keys) or self._could_add(yes if chosen else no, env, keys)
        if node.definition:  # Of the row itself, so that any of its branches may be taken.
            behind = definitions_behind([node], results=self.calculated)
            if any(map(self._is_new, behind)):
                return True
            return any(map(self._may_be_sought, fields_behind([node], results=self.calculated)))
        if (node.field and self._may_be_sought(node.field)) or (node.applied and self._is_new(node.applied)):
            return True
        inner = keys.union(node.loops.keys) if node.loops else keys
        return any(self._could_add(part, env, inner) for part in node.args)

    def _adds_something(self, node: Node, env: Env) -> bool:
        """Reads the node with a copy of this search, which is left as it was."""
        trial = copy(self)
        trial.seen = set(self.seen)
        trial.definitions = {}
        trial.lookups = []
        reads = filter(self._is_sought, trial.reads(node, env))
        return not self._found.issuperset(reads) or any(map(self._is_new, trial.definitions))

    def _is_new(self, definition: Definition) -> bool:
        return bool(definition.interpretations) and definition not in self.definitions
