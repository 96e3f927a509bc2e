"""Compiles a table's cells against the types of the values that it is given, and checks that one row fits at most."""

from collections.abc import Iterator
from contextlib import contextmanager
from datetime import UTC, date, timedelta
from itertools import combinations, pairwise, product
from typing import Any, NamedTuple

from .._model import InputError, Unreadable, listing, refusal, suggest
from .calls import Compiler
from .nodes import Node
from .operations.comparisons import SIGNS
from .parser import parse
from .tables import BOUNDS, LookupCell, LookupRow, LookupTable, RowMatch, period_words
from .types import DATE, Type, mismatch, quantity
from .wording import value_text

_FLAGS = {"yes": True, "true": True, "no": False, "false": False}


class CompiledMatch(NamedTuple):
    """A compiled `RowMatch`."""

    keys: tuple[Any, ...]
    bounds: tuple[tuple[str, Any], ...]  # Each with its sign.
    words: str

    def passes(self, value: Any) -> bool:
        return value in self.keys if self.keys else all(SIGNS[sign](value, edge) for sign, edge in self.bounds)

    def overlaps(self, other: "CompiledMatch") -> bool:
        if self.keys or other.keys:
            return any(map(other.passes, self.keys)) or any(map(self.passes, other.keys))
        bounds = (*self.bounds, *other.bounds)
        lows = [(sign, edge) for sign, edge in bounds if sign in (">", ">=")]
        highs = [(sign, edge) for sign, edge in bounds if sign in ("<", "<=")]
        return all(
            low < high or (low == high and (low_sign, high_sign) == (">=", "<="))
            for (low_sign, low), (high_sign, high) in product(lows, highs)
        )


class CompiledRow(NamedTuple):
    tests: tuple[CompiledMatch, ...]
    value: Node  # A literal.
    written: LookupRow

    @property
    def words(self) -> str:
        return listing([test.words for test in self.tests if test.words])


class CompiledVersion(NamedTuple):
    since: date | None
    until: date | None
    rows: tuple[CompiledRow, ...]

    @property
    def words(self) -> str:
        return period_words(self.since, self.until)

    def covers(self, day: date) -> bool:
        return (self.since or day) <= day <= (self.until or day)


def compile_table(table: LookupTable, scope: Compiler, given: tuple[Type, ...] | None) -> tuple[CompiledVersion, ...]:
    """Without the types `given`, only the dates and the values are compiled."""
    due = quantity(table.unit) if table.unit else None
    versions = []
    for version in table.versions:
        rows = []
        for row in version.rows:
            value = _literal(row.value, scope, due)
            due = due or value.type
            columns = zip(table.takes, row.matches, given or (), strict=False)
            tests = tuple(_test(name, match, scope, of) for name, match, of in columns)
            rows.append(CompiledRow(tests, value, row))
        if given is not None:
            _refuse_overlaps(rows)
        since = _literal(version.since, scope, DATE).constant if version.since else None
        until = _literal(version.until, scope, DATE).constant if version.until else None
        if since and until and until < since:
            raise refusal(version.place, "This ends before it begins.", "Check `from` and `until`.")
        versions.append(CompiledVersion(since, until, tuple(rows)))
    return (*_closed(table, versions), versions[-1])


def _closed(table: LookupTable, versions: list[CompiledVersion]) -> Iterator[CompiledVersion]:
    """All but the last, each with its last day."""
    for (earlier, later), written in zip(pairwise(versions), table.versions[1:], strict=True):
        if later.since is None or later.since <= (earlier.until or earlier.since or date.min):
            cure = "List them from the oldest, and give each but the first a `from`."
            raise refusal(written.place, "This does not begin after the one before it.", cure)
        yield earlier._replace(until=earlier.until or later.since - timedelta(1))


@contextmanager
def _at(cell: LookupCell) -> Iterator[None]:
    try:
        yield
    except Unreadable as fault:
        raise InputError([fault.at(cell.place)]) from None


def _literal(cell: LookupCell, scope: Compiler, due: Type | None) -> Node:
    with _at(cell):
        syntax = parse(cell.source)
        if syntax.op not in ("number", "date", "text", "truth"):
            raise Unreadable(f"'{cell.source}' is not a plain figure.", "Write a number and its unit, or a date.")
        return scope.typed(syntax, due) if due else scope.compile(syntax)


def _test(column: str, match: RowMatch, scope: Compiler, of: Type) -> CompiledMatch:
    keys = [_key(cell, scope, of) for cell in match.keys]
    places = [cell.place for _, cell in match.bounds]
    if places and of.name not in ("quantity", "date"):
        raise InputError([mismatch(of, "a quantity or a date, for a band,").at(places[0])])
    edges = [(name, _literal(cell, scope, of)) for name, cell in match.bounds]
    band = " and ".join(f"{name.replace('_', ' ')} {edge.noun()}" for name, edge in edges)
    bounds = tuple((BOUNDS[name], edge.constant) for name, edge in edges)
    words = listing([each for _, each in keys], "or") or band
    if words and of.name != "text":
        words = f"{column.replace('_', ' ')} {words}"
    test = CompiledMatch(tuple(key for key, _ in keys), bounds, words)
    if not test.overlaps(test):
        raise refusal(places[0], f"Nothing is {band}.", "Check the two ends of the band.")
    return test


def _key(cell: LookupCell, scope: Compiler, of: Type) -> tuple[Any, str]:
    """Its value and its words."""
    if of.name not in ("text", "truth"):
        node = _literal(cell, scope, of)
        return node.constant, node.noun()
    choices = of.field.choices if of.field else ()
    if of.name == "truth":
        choices = tuple(_FLAGS)
    if choices and cell.source not in choices:
        raise refusal(cell.place, f"'{cell.source}' is not one of this field's choices.", suggest(cell.source, choices))
    key = _FLAGS[cell.source] if of.name == "truth" else cell.source
    return key, value_text(key, of, UTC)


def _refuse_overlaps(rows: list[CompiledRow]) -> None:
    for one, other in combinations(rows, 2):
        if all(map(CompiledMatch.overlaps, one.tests, other.tests)):
            cause = f"This row overlaps the one at line {one.written.value.place.line}, so a value could fit both."
            raise refusal(other.written.value.place, cause, "Where two bands meet, write `under` or `over` in one.")
