"""Says how a test would differ under an other reading."""

from collections.abc import Callable, Hashable, Iterable, Iterator
from contextlib import contextmanager
from typing import Any, NamedTuple

from .._language import Definition, Env, Node
from .._model import Item

NOT_GIVEN = object()


class Supposition(NamedTuple):
    """The changes that an other reading makes to one record."""

    values: tuple[tuple[Item, str, Any], ...] = ()  # An item, a field of it, and another value or `NOT_GIVEN`.
    definitions: tuple[tuple[Definition, Item, Node, Env], ...] = ()  # With the expression that takes its place.
    put_back: tuple[Item, ...] = ()
    left_out: tuple[Item, ...] = ()


class WhatIf(NamedTuple):
    """One other reading of one doubt. Those of a doubt that have the same `subject` exclude each other."""

    says: str
    supposed: Callable[[], Supposition | None]  # It gives None if the record lacks what the changes are made of.
    subject: Hashable = None
    may_lack_data: bool = False  # If it then gives no figure, that is no reason to call in a reviewer.
    says_of_many: str = ""  # In place of `says`, if that names a row and many rows are weighed together.


def together(suppositions: Iterable[Supposition]) -> Supposition:
    """Where two give one field a value, the later holds."""
    parts = list(suppositions)
    return Supposition(
        values=tuple(change for part in parts for change in part.values),
        definitions=tuple(change for part in parts for change in part.definitions),
        put_back=tuple(row for part in parts for row in part.put_back),
        left_out=tuple(row for part in parts for row in part.left_out),
    )


@contextmanager
def with_values(values: Iterable[tuple[Item, str, Any]]) -> Iterator[None]:
    """The facts are changed in place, since compiled expressions read them directly, and are then put back."""
    before: dict[Item, tuple[dict[str, Any], Any]] = {}
    try:
        for item, name, value in values:
            if item not in before:
                before[item] = dict(item), item.readings
                item.readings = dict(item.readings)
            if value is NOT_GIVEN or name not in item:
                item.readings.pop(name, None)
            if value is NOT_GIVEN:
                item.pop(name, None)
            else:
                item[name] = value
        yield
    finally:
        for item, (facts, readings) in before.items():
            item.clear()
            item.update(facts)
            item.readings = readings
