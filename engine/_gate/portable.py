"""A forward chainer in plain Python, for where durable-rules cannot be installed."""

from collections.abc import Iterator

from .policy import Fact, Pattern, PolicyStep, Stratum, Value

Bindings = dict[str, Value]


def conclude(stratum: Stratum, facts: list[Fact]) -> set[Fact]:
    known = {each: dict(each) for each in facts}
    concluded: set[Fact] = set()
    while True:
        so_far = list(known.values())
        fresh = {each for step in stratum.steps for each in _conclusions(step, so_far)} - concluded
        if not fresh:
            return concluded
        concluded |= fresh
        known.update((each, dict(each)) for each in fresh)


def _conclusions(step: PolicyStep, facts: list[Bindings]) -> Iterator[Fact]:
    for bound in _matches(step.when, facts, {}):
        if not any(_has_match(pattern, facts, bound) for pattern in step.unless):
            yield step.then.filled(bound)


def _has_match(pattern: Pattern, facts: list[Bindings], bound: Bindings) -> bool:
    return next(_matches((pattern,), facts, bound), None) is not None


def _matches(patterns: tuple[Pattern, ...], facts: list[Bindings], bound: Bindings) -> Iterator[Bindings]:
    """Each way to add to `bound` so that every pattern matches one of the facts."""
    if not patterns:
        yield bound
        return
    first = patterns[0]
    for properties in filter(first.admits, facts):
        wider = dict(bound)
        if all(wider.setdefault(variable, properties[name]) == properties[name] for name, variable in first.variables):
            yield from _matches(patterns[1:], facts, wider)
