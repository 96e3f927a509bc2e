"""Limits: those that the record brings, the margin to each, and whether rounding would have mattered."""

from collections.abc import Iterator
from decimal import Decimal

from .._intake import Map, Text
from .._language import SIGNS, Env, Node, Truth, noun, result_key, shown_type, unwrap
from .._model import TEMPERATURE, Item, Lacking, Limit, Unit, Unknown, bare, number_text, sentence
from .._packs import Pack, ResultSpec, Rounding, Rule, RuleReader
from .findings import Case

_MARGIN = Rounding(4, significant=True)


def rules_in_force(pack: Pack, facts: Item) -> list[Rule]:
    return pack.rules_under(facts.get("standards", [])) + list(_permit_limits(pack, facts))


def _permit_limits(pack: Pack, facts: Item) -> Iterator[Rule]:
    limits = facts["limits"] if "limits" in facts.readings else None
    for name, spec in pack.results.items():
        if limits is None or name not in limits.readings:
            continue
        limit, place = limits[name], limits.readings[name].place
        # A limit that gives no figure is judged as an upper one, and so is `missing`.
        for bound in [each for each in ("at_most", "at_least") if each in limit.readings] or ["at_most"]:
            written = {
                "id": f"limit-{name}-{bound}".replace("_", "-"),
                "kind": "standard",
                "title": f"{sentence(spec.definition.label)} within the limit on record",
                "source": limit.get("source", "the record's limit, for which it gives no source"),
                "require": f"{name} {'<=' if bound == 'at_most' else '>='} {_figure(limit, bound)}",
                "remedy": "Correct the system and repeat the test.",
            }
            tree = Map(place)
            tree.update((key, Text(text, place)) for key, text in written.items())
            rule = RuleReader(pack.names, pack.results, pack.about.short, approvable=False).read(tree)
            yield rule._replace(sections=spec.definition.sections, require=_if_due(rule.require, spec))


def _if_due(require: Node, spec: ResultSpec) -> Node:
    """A result that this test does not yield meets no limit, even where its inputs happen to be given."""

    def run(env: Env) -> Truth:
        holds: Truth = require.run(env)
        if isinstance(holds, bool) and spec.when and spec.when.run(env) is False:
            return Unknown(Lacking(f"the tests that yield the {spec.definition.label}"))
        return holds

    return Node(require.op, require.type, run, require.args, require.data)


def _figure(limit: Item, bound: str) -> str:
    """In the unit that the permit uses, so that the margin is too. An absent figure stays a field, to be asked for."""
    value, reading = limit.get(bound), limit.readings.get(bound)
    if not isinstance(value, Decimal) or reading is None or reading.unit is None:
        return limit.path_to(bound)
    return f"{reading.unit.from_base(value):f} {reading.unit.symbol if reading.unit.shown else ''}"


def with_margin(case: Case) -> Iterator[Case]:
    """A judged standard with its margin; then an advisory, if rounding to the limit's digits would turn it."""
    judgement = case.judgement
    if not judgement or case.finding.kind != "standard" or judgement.basis is not judgement.rule.require:
        yield case
        return
    node, env = unwrap(judgement.rule.require, judgement.env)
    unit = shown_type(node, env).unit if node.op == "compare" and node.data not in ("==", "!=") else None
    if unit is None:
        yield case
        return
    left, right = node.args
    value, limit = left.run(env), right.run(env)
    measure = left.args[0] if left.op == "rounded" else left
    is_result = measure.op == "definition" and measure.data.is_result
    result = result_key(measure.data, measure.args[0].run(env)) if is_result else None
    ours, theirs = unit.from_base(value), unit.from_base(limit)
    margin = theirs - ours if "<" in node.data else ours - theirs
    size = f"{number_text(_MARGIN.apply(abs(margin)).normalize())} {unit.shown}".rstrip()
    share = f" ({abs(margin / theirs):.1%} of it)" if theirs and unit.kind != TEMPERATURE else ""
    told = (
        f"That is {size} {'within' if margin > 0 else 'past'} the limit{share}." if margin else "That is on the limit."
    )
    written = _written_unit(right, env) or unit
    for other in dict.fromkeys((written, measure.type.unit or unit)):
        if other.symbol != unit.symbol:
            figures = (number_text(other.from_base(each)) for each in (value, limit))
            told += " In {}, it is {} against {}.".format(other.shown, *figures)
    if case.finding.indicative:
        told += " The comparison is indicative, as this limit prescribes another test method."
    label = bare(noun(measure, env))
    yield case.adding(told, limit=Limit(label, result, ours, node.data, theirs, unit, margin))
    if is_result:
        yield from _rounding_advisory(case, node.data, written.from_base(value), written.from_base(limit), written)


def _written_unit(limit: Node, env: Env) -> Unit | None:
    limit, env = unwrap(limit, env)
    reading = limit.args[0].run(env).readings.get(limit.data.name) if limit.op == "field" else None
    return reading.unit if reading and reading.unit and reading.unit.kind == limit.type.kind else None


def _rounding_advisory(case: Case, sign: str, value: Decimal, limit: Decimal, unit: Unit) -> Iterator[Case]:
    places = -int(limit.as_tuple().exponent)
    if not 0 <= places <= 15:
        return
    rounded, finding = Rounding(places, significant=False).apply(value), case.finding
    if SIGNS[sign](rounded, limit) != SIGNS[sign](value, limit):
        turned = "miss" if SIGNS[sign](value, limit) else "meet"
        told = "Provisional: " * finding.provisional + (
            f"Rounded to the digits of the limit, {number_text(value, [limit])} {unit.shown} would be {rounded:f} and "
            f"would {turned} it. No such rounding is prescribed, so none was applied ({finding.citation})."
        )
        advice = {"title": "Rounding to the limit's digits would not change the outcome", "rationale": told}
        remedy = "Check how the agency rounds before it compares with this limit."
        changed = case.changed(
            rule=f"{finding.rule}-rounding", kind="advisory", outcome="violated", remedy=remedy, **advice
        )
        yield Case(changed.finding._replace(deciding=False))
