"""Turns the other readings that a rule declares into suppositions about one record."""

from collections.abc import Iterator
from typing import Any

from .._language import RUN, Env, Node, Run
from .._model import Item, Unknown
from .._packs import OtherReading
from .supposing import NOT_GIVEN, Supposition, together


class _NotKnown(Exception):
    """The record lacks what an other reading is made of."""


def suppose(reading: OtherReading, env: Env, usual: Run) -> Supposition | None:
    """Values come from the record as it stands. `usual` is the run that knows its results."""
    try:
        return together([_for_row(reading, scope, usual) for scope in _scopes(reading, env)])
    except _NotKnown:
        return None


def _scopes(reading: OtherReading, env: Env) -> Iterator[Env]:
    loops = reading.loops
    for scope in loops.scopes(env) if loops else [env]:
        if isinstance(scope, Unknown):
            raise _NotKnown
        if not (loops and loops.condition) or _known(loops.condition.run(scope)):
            yield scope


def _for_row(reading: OtherReading, scope: Env, usual: Run) -> Supposition:
    def value(node: Node) -> Any:
        return _known(node.run({**scope, RUN: usual} if node.results else scope))

    def rows(nodes: tuple[Node, ...]) -> tuple[Item, ...]:
        found = map(value, nodes)
        return tuple(_known(row) for each in found for row in (each if isinstance(each, list) else [each]))

    values = [(value(field.args[0]), field.field.name, NOT_GIVEN) for field in reading.without if field.field]
    definitions = []
    for target, other in reading.replaced:
        if target.field:
            values.append((value(target.args[0]), target.field.name, value(other)))
        elif target.definition:
            definitions.append((target.definition, value(target.args[0]), other, scope))
    return Supposition(tuple(values), tuple(definitions), rows(reading.put_back), rows(reading.left_out))


def _known(value: Any) -> Any:
    if isinstance(value, Unknown):
        raise _NotKnown
    return value
