"""Chains through the policy's strata, on durable-rules where it is installed."""

import sys
from collections.abc import Callable, Iterable, Iterator
from functools import cache
from importlib.util import find_spec

from .policy import Fact, Policy, Stratum, Value

Chainer = Callable[[Stratum, list[Fact]], set[Fact]]
_BATCH = 24  # Joins cost the square of a batch, and each batch has a fixed cost.


@cache
def default_chainer() -> Chainer:
    if sys.version_info < (3, 13) and find_spec("durable_rules_engine"):
        from .durable import conclude
    else:
        from .portable import conclude
    return conclude


def chain(policy: Policy, facts: Iterable[Fact], chainer: Chainer | None = None) -> set[Fact]:
    """Everything that the policy concludes from the facts."""
    conclude = chainer or default_chainer()
    by_sort: dict[Value, list[dict[str, Value]]] = {}

    def learn(new: Iterable[Fact]) -> None:
        for properties in map(dict, new):
            by_sort.setdefault(properties["is"], []).append(properties)

    learn(facts)
    concluded: set[Fact] = set()
    for stratum in policy:
        for batch in list(_batches(stratum, by_sort)):  # All are made before any conclusion is learned.
            fresh = conclude(stratum, batch) - concluded
            concluded |= fresh
            learn(fresh)
    return concluded


def _batches(stratum: Stratum, by_sort: dict[Value, list[dict[str, Value]]]) -> Iterator[list[Fact]]:
    """The facts that the stratum can use, cut down to the properties that it reads. No `per` is split."""
    patterns = [pattern for step in stratum.steps for pattern in (*step.when, *step.unless)]
    read: dict[str, set[str]] = {}  # By the sort of fact.
    for pattern in patterns:
        read.setdefault(pattern.sort, set()).update(name for name, _ in (*pattern.constants, *pattern.variables))
    groups: dict[Value | None, dict[Fact, None]] = {}  # By the value of `per`.
    matched = set()
    for pattern in patterns:
        names = read[pattern.sort]
        for properties in filter(pattern.admits, by_sort.get(pattern.sort, ())):
            matched.add(pattern)
            cut_down = tuple((name, value) for name, value in properties.items() if name in names)
            groups.setdefault(properties.get(stratum.per), {})[cut_down] = None
    if not any(matched.issuperset(step.when) for step in stratum.steps):
        return  # No step can conclude anything.
    batch: list[Fact] = []
    for group in groups.values():
        if len(batch) >= _BATCH:
            yield batch
            batch = []
        batch += group
    yield batch
