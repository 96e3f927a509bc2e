"""The tester's figures beside ours and the limits."""

from collections.abc import Iterator
from decimal import Decimal, localcontext

from .._evaluation import Evaluation
from .._language import EQUATION, result_key, result_label
from .._model import EXACT, Agreement, Bound, Figure, Finding, Result
from .._packs import Rule
from .reported import ReportedFigure, reported_reading

_ORDERINGS = ("<", "<=", ">", ">=")


def side_by_side(
    evaluation: Evaluation,
    *,
    rules: list[Rule],
    findings: tuple[Finding, ...],
    results: dict[str, Result],
    withheld: set[str],
) -> tuple[Figure, ...]:
    """Each result that is given, withheld or reported; then each of the record's own values that has a limit."""
    with localcontext(EXACT):
        bounds: dict[str | None, list[Bound]] = {}
        for key, bound in (*_judged_bounds(findings), *_unjudged_bounds(evaluation, rules, findings)):
            bounds.setdefault(key, []).append(bound)
        own = [
            Figure("", each.finding.limit.label, main=True, bounds=(each,))
            for each in bounds.get(None, [])  # They are on no result.
            if each.finding.limit
        ]
        return (*_of_results(evaluation, results, withheld, bounds), *own)


def _judged_bounds(findings: tuple[Finding, ...]) -> Iterator[tuple[str | None, Bound]]:
    for finding in findings:
        if (limit := finding.limit) and finding.kind == "standard":
            yield limit.result, Bound(limit.sign, limit.limit, limit.unit, finding)


def _unjudged_bounds(
    evaluation: Evaluation, rules: list[Rule], findings: tuple[Finding, ...]
) -> Iterator[tuple[str, Bound]]:
    """The limits on withheld results, where they are known without calculating."""
    waiting = {each.rule: each for each in findings if each.kind == "standard" and each.outcome == "withheld"}
    for rule in rules:
        if rule.id not in waiting or rule.loops:
            continue
        node, env = rule.require.meaning(evaluation.facts.env)
        if node.sign not in _ORDERINGS:
            continue
        left, right = node.args
        if (result := left.measure.result) and EQUATION not in right.uses:
            limit = right.run(env)
            in_force, _ = right.meaning(env)
            unit = in_force.type.unit
            if isinstance(limit, Decimal) and unit:
                yield result.name, Bound(node.sign, unit.from_base(limit), unit, waiting[rule.id])


def _of_results(
    evaluation: Evaluation, results: dict[str, Result], withheld: set[str], bounds: dict[str | None, list[Bound]]
) -> Iterator[Figure]:
    for name, spec in evaluation.pack.results.items():
        for item in evaluation.by_field.get(spec.owner, ()):
            key = result_key(spec.definition, item)
            result = results.get(key)
            reported = reported_reading(item, name)
            if not (result or reported or (name in withheld and not spec.intermediate)):
                continue
            limits = tuple(bounds.get(key, ()))
            theirs = ReportedFigure(spec, item, key, reading=reported, result=result) if reported else None
            yield Figure(
                key,
                result.label if result else result_label(spec.definition, item),
                main=not spec.intermediate,
                bounds=limits,
                result=result,
                withheld=name in withheld or evaluation.facts.is_void(item),
                reported=reported,
                agreement=_agreement(theirs, limits) if theirs else None,
            )


def _agreement(figure: ReportedFigure, bounds: tuple[Bound, ...]) -> Agreement | None:
    """As the audit would grade it, with no search for a cause."""
    if figure.result is None or figure.reading.number is None:
        return None
    if figure.matches:
        return "match"
    crosses = any(figure.crosses(each.finding.limit) for each in bounds if each.finding.limit)
    return "mismatch" if crosses or figure.is_far_off else "minor"
