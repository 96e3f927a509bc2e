"""Limits: those that the record brings, and the two sides of any that is judged."""

from collections.abc import Iterator
from decimal import Decimal
from typing import NamedTuple

from .._intake import Map, Text
from .._language import Env, Node, Truth, result_key, shown_type
from .._model import Item, NoRows, Unit, Unknown, bare, sentence
from .._packs import Pack, ResultSpec, Rule, RuleReader, WrittenLimit
from .conditions import Judgement


class LimitComparison(NamedTuple):
    """A standard that is one comparison. `value` and `limit` are in base units, and are shown in `unit`."""

    label: str
    result: str | None  # The key of the result, unless the value is the record's own.
    value: Decimal
    sign: str
    limit: Decimal
    unit: Unit
    written_in: Unit  # The limit's.
    measured_in: Unit
    result_name: str | None

    @property
    def is_upper_limit(self) -> bool:
        return "<" in self.sign

    @property
    def margin(self) -> Decimal:
        """Positive on the passing side."""
        return self.limit - self.value if self.is_upper_limit else self.value - self.limit


def rules_in_force(pack: Pack, facts: Item) -> list[Rule]:
    return pack.rules_under(facts.get("standards", [])) + list(_permit_limits(pack, facts))


def _permit_limits(pack: Pack, facts: Item) -> Iterator[Rule]:
    """The record's limits; and for a result that it does not limit, the agency's."""
    limits = facts["limits"] if "limits" in facts.readings else None
    for name in pack.results:
        if limits is None or name not in limits.readings:
            defaults = (each for each in pack.default_limits if each.result == name)
            yield from (_limit_rule(pack, each, "the agency's limit")._replace(origin="agency") for each in defaults)
            continue
        limit = limits[name]
        place = limits.readings[name].place
        source = limit.get("source", "the record's limit, for which it gives no source")
        # A limit that gives no figure is judged as an upper one, and so is `missing`.
        for bound in [each for each in ("at_most", "at_least") if each in limit.readings] or ["at_most"]:
            written = WrittenLimit(result=name, bound=bound, figure=_figure(limit, bound), source=source, place=place)
            yield _limit_rule(pack, written, "the limit on record")


def _limit_rule(pack: Pack, limit: WrittenLimit, called: str) -> Rule:
    """`called` is what its titles call the limit."""
    spec = pack.results[limit.result]
    side, sign = ("over", "<=") if limit.bound == "at_most" else ("under", ">=")
    written = {
        "id": f"limit-{limit.result}-{limit.bound}".replace("_", "-"),
        "kind": "standard",
        "title": f"{sentence(spec.definition.label)} within {called}",
        "found": f"The {spec.definition.label} is {side} {called}",
        "source": limit.source,
        "require": f"{limit.result} {sign} {limit.figure}",
        "remedy": "Correct the system and repeat the test.",
    }
    tree = Map(limit.place)
    tree.update((key, Text(text, limit.place)) for key, text in written.items())
    rule = RuleReader(pack.names, pack.results, pack.about, approvable=False).read(tree)
    return rule._replace(sections=spec.definition.sections, require=_if_due(rule.require, spec))


def _if_due(require: Node, spec: ResultSpec) -> Node:
    """A result that this test does not yield meets no limit, even where its inputs happen to be given."""

    def run(env: Env) -> Truth:
        holds: Truth = require.run(env)
        if isinstance(holds, bool) and spec.when and spec.when.run(env) is False:
            return Unknown(NoRows(f"the tests that yield the {spec.definition.label}"))
        return holds

    return require.running(run)


def _figure(limit: Item, bound: str) -> str:
    """In the unit that the permit uses, so that the margin is too. An absent figure stays a field, to be asked for."""
    value, reading = limit.get(bound), limit.readings.get(bound)
    if not isinstance(value, Decimal) or reading is None or reading.unit is None:
        return limit.path_to(bound)
    return f"{reading.unit.from_base(value):f} {reading.unit.symbol if reading.unit.shown else ''}"


def comparison_in(judgement: Judgement) -> LimitComparison | None:
    """None unless the rule was judged, and holds one quantity against an upper or a lower limit."""
    if judgement.basis is not judgement.rule.require:
        return None
    node, env = judgement.rule.require.meaning(judgement.env)
    unit = shown_type(node, env).unit if node.sign not in ("", "==", "!=") else None
    if unit is None:
        return None
    left, right = node.args
    measure = left.measure
    written_in = _written_unit(right, env)
    read_in = None if measure.result else measure.written_unit(env)
    if read_in:  # One of the record's own values is shown as it was read.
        if written_in is None and right.branch(env).is_stated:
            written_in = unit
        unit = read_in
    return LimitComparison(
        label=bare(measure.noun(env)),
        result=result_key(measure.result, measure.args[0].run(env)) if measure.result else None,
        value=left.run(env),
        sign=node.sign,
        limit=right.run(env),
        unit=unit,
        written_in=written_in or unit,
        measured_in=read_in or measure.type.unit or unit,
        result_name=measure.result.name if measure.result else None,
    )


def _written_unit(limit: Node, env: Env) -> Unit | None:
    """The unit in which the record gives the limit, if the limit is one of its fields."""
    limit, env = limit.meaning(env)
    reading = limit.args[0].run(env).readings.get(limit.field.name) if limit.field else None
    return reading.unit if reading and reading.unit and reading.unit.kind == limit.type.kind else None
