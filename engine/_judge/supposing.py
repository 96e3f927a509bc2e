"""Recalculates a test as it would be if some of its facts were otherwise."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from decimal import Decimal
from typing import Any, Literal, NamedTuple

from .._language import Definition, Env, Node, Run, result_key, result_label
from .._model import Item, Record, Unknown
from .._packs import Pack, ResultSpec, Rule
from .conditions import judge
from .standards import Compared, compared, rules_in_force

NOT_GIVEN = object()
Course = Literal["passes", "fails", "is undecided", "is precluded"]


class Supposition(NamedTuple):
    values: tuple[tuple[Item, str, Any], ...] = ()  # An item, a field of it, and another value or `NOT_GIVEN`.
    definitions: tuple[tuple[Definition, Item, Node, Env], ...] = ()
    put_back: tuple[Item, ...] = ()
    left_out: tuple[Item, ...] = ()


def together(suppositions: Iterable[Supposition]) -> Supposition:
    """Where two give one field a value, the later holds."""
    parts = zip(Supposition(), *suppositions, strict=True)
    return Supposition(*(tuple(change for each in part for change in each) for part in parts))


class MainResult(NamedTuple):
    spec: ResultSpec
    label: str
    value: Decimal | Unknown


class Standard(NamedTuple):
    outcome: str
    compared: Compared | None


class Recalculation(NamedTuple):
    """The main results by key, and the standards by rule and subject."""

    figures: dict[str, MainResult]
    standards: dict[tuple[str, str], Standard]
    precluded: frozenset[tuple[str, str]]
    run: Run

    def course(self, usual: "Recalculation") -> Course:
        """A preclusion counts only if the usual reading does not have it too."""
        outcomes = {each.outcome for each in self.standards.values()}
        if self.precluded - usual.precluded:
            return "is precluded"
        return "fails" if "violated" in outcomes else "is undecided" if "review" in outcomes else "passes"


def recalculate(
    pack: Pack, record: Record, rules: list[Rule], voided: frozenset[Item], supposed: Supposition
) -> Recalculation:
    run = Run(record, calculating=True)
    run.void(voided.difference(supposed.put_back).union(supposed.left_out))
    for definition, item, other, scope in supposed.definitions:
        run.replaced.setdefault((definition, item), []).append((other, scope))
    with changed(supposed.values):
        if any(holder.field.name == "limits" for item, _, _ in supposed.values for holder in item.lineage()):
            rules = rules_in_force(pack, record.facts)  # A record's limits are written into its rules.
        standards = {
            (each.rule.id, each.path): Standard(each.outcome, compared(each))
            for each in judge((rule for rule in rules if rule.kind == "standard"), run)
        }
        preclusions = judge((rule for rule in rules if rule.kind == "preclusion"), run)
        precluded = frozenset((each.rule.id, each.path) for each in preclusions if each.outcome == "violated")
        return Recalculation(dict(_main_figures(pack, record, run)), standards, precluded, run)


def _main_figures(pack: Pack, record: Record, run: Run) -> Iterator[tuple[str, MainResult]]:
    for spec in (spec for spec in pack.results.values() if not spec.intermediate):
        definition = spec.definition
        owners = [record.facts] if spec.owner is pack.fields else record.facts.walk()
        for item in (item for item in owners if item.field is spec.owner and not run.is_void(item)):
            due = spec.when.run(definition.scope(item, run.env)) if spec.when else True
            if due is not False:
                value = definition.value(item, run.env) if due is True else due
                yield result_key(definition, item), MainResult(spec, result_label(definition, item), value)


@contextmanager
def changed(values: Iterable[tuple[Item, str, Any]]) -> Iterator[None]:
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
