"""Traces a sum of very many terms as a few steps.

Rows that take the same branches share one derivation. The first of them is traced in full, and each of its readings
carries the column of that reading in the other rows. A workbook and an audit work from those columns.
"""

from decimal import Decimal
from functools import cache, partial

from .._model import Item, LikeRows, Step, Unit
from .derive import Calculated, Traced, Tracer
from .nodes import Definition, Env, Node

LONG = 1000  # A total of more terms than this is not spelled out.


class _BranchesDiffer(Exception):
    """The rows do not all take the same branch. It holds the positions of those that take each."""


def long_sum(tracer: Tracer, each: Node, scopes: list[Env], total: Decimal, unit: Unit) -> dict[str, Step]:
    """The inputs of the sum: the first term of each sort, and the subtotal of all the rest. `total` is in `unit`."""
    assert each.loops
    body = each.args[0]
    keys = frozenset(each.loops.keys)
    groups = []
    waiting = [scopes]
    while waiting:
        alike = waiting.pop()
        try:
            first = _RowsTracer(tracer, alike, keys).step(body, alike[0], unit)
        except _BranchesDiffer as difference:
            for positions in reversed(difference.args):
                waiting.append([alike[at] for at in positions])
        else:
            names = partial(_row_names, alike, each.loops.keys[-1])
            groups.append(LikeRows(first, len(alike) - 1, partial(_column, body, alike, unit), names))
    inputs = {f"x{number}": group.first for number, group in enumerate(groups, 1)}
    label = f"total of the other {len(scopes) - len(groups):,} terms, which are worked in the same way"
    rest = inputs["rest"] = Step("subtotal", label, total - sum(group.first.value for group in groups), unit)
    rest.like_rows = tuple(group for group in groups if group.others)
    return inputs


def _column(node: Node, scopes: list[Env], unit: Unit) -> list[float]:
    run, from_base = node.run, unit.from_base
    return [float(from_base(run(scope))) for scope in scopes[1:]]


def _row_names(scopes: list[Env], key: str) -> list[str]:
    rows = (scope[key] for scope in scopes[1:])
    return [row.label if isinstance(row, Item) else f"term {number}" for number, row in enumerate(rows, 2)]


class _RowsTracer(Tracer):
    """Traces the first of `scopes`, in which the variables with these `keys` differ."""

    def __init__(self, whole: Tracer, scopes: list[Env], keys: frozenset[str]) -> None:
        super().__init__(whole.cite, whole.locate)
        self._whole = whole
        self._scopes = scopes
        self._keys = keys
        self._steps: dict[tuple[Node, Unit], Step] = {}

    def branch(self, node: Node, env: Env) -> Node:
        chosen = node.branch(env)
        if chosen is not node and not node.uses.isdisjoint(self._keys):
            positions: dict[Node, list[int]] = {}
            for at, scope in enumerate(self._scopes):
                positions.setdefault(node.branch(scope), []).append(at)
            if len(positions) > 1:
                raise _BranchesDiffer(*positions.values())
        return chosen

    def step(self, node: Node, env: Env, unit: Unit) -> Step:
        node = self.branch(node, env)
        if node.uses.isdisjoint(self._keys):
            return self._whole.step(node, env, unit)
        if (node, unit) not in self._steps:
            self.built.clear()  # Two fields may be one reading in the first row alone.
            self._steps[node, unit] = self._varying(node, env, unit)
        return self._steps[node, unit]

    def _varying(self, node: Node, env: Env, unit: Unit) -> Step:
        if node.definition:
            return self._within(node.definition, node.args[0], env, unit)
        if isinstance(node, Calculated) or (isinstance(node, Traced) and node.has_one_shape):
            return super().step(node, env, unit)
        return self.figure(node, env, unit)

    def _within(self, definition: Definition, holder: Node, env: Env, unit: Unit) -> Step:
        """A definition of each row has a scope of its own."""
        assert definition.body
        scopes = [definition.scope(holder.run(scope), scope) for scope in self._scopes]
        keys = frozenset(name for name in definition.rows if any(each[name] is not scopes[0][name] for each in scopes))
        step = _RowsTracer(self._whole, scopes, keys).step(definition.body, scopes[0], unit)
        return self.named(definition, step, holder.run(env))

    def figure(self, node: Node, env: Env, unit: Unit) -> Step:
        step = super().figure(node, env, unit)
        step.column = cache(partial(_column, node, self._scopes, unit))
        return step
