"""The tester's figures beside ours and the limits."""

from collections.abc import Iterator
from decimal import Decimal, localcontext
from typing import NamedTuple

from ..engine._evaluation import evaluation_of
from ..engine._judge import rules_in_force
from ..engine._language import EQUATION, result_key, result_label, unwrap
from ..engine._model import (
    EXACT,
    Comparison,
    Finding,
    Item,
    Limit,
    Result,
    Review,
    Unit,
    number_text,
    quantity_text,
    sentence,
)
from ._phrases import PROVISIONAL, figure

_SIGNS = {"<=": "at most", ">=": "at least", "<": "under", ">": "over"}


class Bound(NamedTuple):
    text: str
    finding: Finding


class Figure(NamedTuple):
    label: str
    reported: str
    ours: str
    in_other_units: list[str]  # Ours again, as the tester and the limits write it.
    bounds: list[Bound]
    comparison: Comparison | None
    main: bool

    @property
    def in_words(self) -> str:
        ours = " or ".join([self.ours, *self.in_other_units])
        return f"{self.label}: {ours}" + "".join(f"; limit: {each.text}" for each in self.bounds)


def marked(result: Result, review: Review) -> str:
    return figure(result) + PROVISIONAL * (result.key not in review.results)


def judged_value(finding: Finding) -> str:
    assert finding.limit
    value, unit = finding.limit.value, finding.limit.unit
    return f"{number_text(value, [finding.limit.limit])} {unit.shown}".rstrip() + PROVISIONAL * finding.provisional


def limit_text(limit: Limit) -> str:
    return f"{_SIGNS[limit.sign]} {number_text(limit.limit)} {limit.unit.shown}".rstrip()


def figures(review: Review) -> list[Figure]:
    """Each result that is given, withheld or reported; then each of the record's own values that has a limit."""
    with localcontext(EXACT):
        bounds: dict[str | None, list[Bound]] = {}
        for key, bound in (*_judged_bounds(review), *_unjudged_bounds(review)):
            bounds.setdefault(key, []).append(bound)
        found = list(_of_results(review, bounds))
    for bound in bounds.get(None, []):
        assert bound.finding.limit
        found.append(
            Figure(sentence(bound.finding.limit.label), "", judged_value(bound.finding), [], [bound], None, True)
        )
    return found


def _judged_bounds(review: Review) -> Iterator[tuple[str | None, Bound]]:
    for finding in review.findings:
        if finding.limit and finding.kind == "standard":
            yield finding.limit.result, Bound(limit_text(finding.limit), finding)


def _unjudged_bounds(review: Review) -> Iterator[tuple[str, Bound]]:
    """The limits on withheld results, where they can be told without calculating."""
    waiting = {each.rule: each for each in review.findings if each.kind == "standard" and each.outcome == "withheld"}
    evaluation = evaluation_of(review)
    for rule in rules_in_force(evaluation.pack, evaluation.record.facts) if waiting else ():
        if rule.id not in waiting or rule.loops:
            continue
        node, env = unwrap(rule.require, evaluation.facts.env)
        if node.op != "compare" or node.data not in _SIGNS:
            continue
        left, right = node.args
        measure = left.args[0] if left.op == "rounded" else left
        if measure.op == "definition" and measure.data.is_result and EQUATION not in right.uses:
            limit, unit = right.run(env), unwrap(right, env)[0].type.unit
            if isinstance(limit, Decimal) and unit:
                yield measure.data.name, Bound(f"{_SIGNS[node.data]} {quantity_text(limit, unit)}", waiting[rule.id])


def _of_results(review: Review, bounds: dict[str | None, list[Bound]]) -> Iterator[Figure]:
    evaluation, results = evaluation_of(review), {**review.provisional_results, **review.results}
    withheld = {each.name for each in review.withheld}
    compared = {each.result: each for each in review.audit or ()}
    for name, spec in evaluation.pack.results.items():
        for item in evaluation.by_field.get(spec.owner, ()):
            key = result_key(spec.definition, item)
            result, (reported, unit) = results.get(key), _reported(item, name)
            held = name in withheld or evaluation.facts.is_void(item)
            if not (result or reported or (name in withheld and not spec.intermediate)):
                continue
            if reported and held and not result and review.audit is None:
                reported = "not shown"  # If the tester is right, it is the withheld number.
            label = result.label if result else result_label(spec.definition, item)
            ours = marked(result, review) if result else "withheld" if held else "not calculated"
            own = bounds.get(key, [])
            units = [unit, *(each.finding.limit.unit for each in own if each.finding.limit)]
            others = list(_converted(result, units, review)) if result else []
            yield Figure(sentence(label), reported, ours, others, own, compared.get(key), not spec.intermediate)


def _reported(item: Item, name: str) -> tuple[str, Unit | None]:
    reading = item["reported"].readings.get(name) if "reported" in item.readings else None
    if reading is None:
        return "", None
    if reading.number is None or reading.unit is None:
        return str(reading.text), None
    return f"{'under ' * reading.below}{reading.number:f} {reading.unit.shown}".rstrip(), reading.unit


def _converted(result: Result, units: list[Unit | None], review: Review) -> Iterator[str]:
    own = result.display_unit
    for unit in dict.fromkeys(units):
        if unit and unit.kind == own.kind and unit.symbol != own.symbol:
            rounded = number_text(unit.from_base(own.to_base(result.value)))
            yield marked(result._replace(rounded=rounded, display_unit=unit), review)
