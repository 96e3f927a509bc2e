"""The gate's policy, as both chainers read it."""

from collections.abc import Iterable, Mapping
from functools import cache
from pathlib import Path
from typing import NamedTuple

from .._intake import Map, PackEntry, Tree, read_yaml
from .._model import refusal

Value = int | str
Fact = tuple[tuple[str, Value], ...]  # Sorted properties, one of which is `is`.


def fact(sort: str, **properties: Value) -> Fact:
    return tuple(sorted({"is": sort, **properties}.items()))


class Pattern(NamedTuple):
    """Describes facts of one sort. A fact matches if it has the constants, and agrees with what is bound so far."""

    constants: tuple[tuple[str, str], ...]
    variables: tuple[tuple[str, str], ...]  # A property, and the variable that it binds or must equal.

    @property
    def sort(self) -> str:
        return dict(self.constants)["is"]

    def admits(self, properties: Mapping[str, Value]) -> bool:
        return all(properties.get(name) == value for name, value in self.constants)

    def filled(self, bound: Mapping[str, Value]) -> Fact:
        return tuple(sorted((*self.constants, *((name, bound[variable]) for name, variable in self.variables))))


class PolicyStep(NamedTuple):
    """Concludes `then` wherever facts match all of `when` and none of `unless`."""

    name: str
    when: tuple[Pattern, ...]
    unless: tuple[Pattern, ...]
    then: Pattern


class Stratum(NamedTuple):
    """Steps that run to their end before any later one looks for the absence of their conclusions."""

    name: str
    per: str  # Facts that differ in this property cannot meet, so each value is chained by itself.
    steps: tuple[PolicyStep, ...]


Policy = tuple[Stratum, ...]


def load_policy(path: Path) -> Policy:
    return _load(path, path.stat().st_mtime_ns)


@cache
def _load(path: Path, modified: int) -> Policy:
    """`modified` is there so that a changed file is not served from the cache."""
    return tuple(map(_stratum, PackEntry(read_yaml(path), "policy", ("strata",)).rows("strata")))


def _stratum(tree: Tree) -> Stratum:
    entry = PackEntry(tree, "stratum", ("name", "per", "steps"))
    return Stratum(entry.prose("name"), entry.prose("per"), tuple(map(_step, entry.rows("steps"))))


def _step(tree: Tree) -> PolicyStep:
    entry = PackEntry(tree, "step", ("name", "when", "unless", "then"))
    (then,) = _patterns([entry.mapping("then")])
    return PolicyStep(entry.prose("name"), _patterns(entry.rows("when")), _patterns(entry.rows("unless")), then)


def _patterns(rows: Iterable[Tree]) -> tuple[Pattern, ...]:
    patterns = []
    for row in rows:
        if not isinstance(row, Map) or "is" not in row:
            raise refusal(row.place, "A pattern says what a fact `is`.", "Write it as {is: finding, ...}.")
        pairs = [(str(name), str(value)) for name, value in row.items()]
        constants = tuple((name, value) for name, value in pairs if not value.startswith("$"))
        variables = tuple((name, value) for name, value in pairs if value.startswith("$"))
        patterns.append(Pattern(constants, variables))
    return tuple(patterns)
