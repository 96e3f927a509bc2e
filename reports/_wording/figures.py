"""Words single figures: our results in any unit, limits, and the tester's figures where they differ from ours."""

from decimal import Decimal, localcontext

from ...engine._model import (
    EXACT,
    Agreement,
    AuditedFigure,
    Bound,
    Figure,
    Finding,
    Limit,
    Result,
    Review,
    Unit,
    counted,
    number_text,
    sentence,
)
from . import provisional_mark

_SIGNS = {"<=": "at most", ">=": "at least", "<": "under", ">": "over"}
_MOST_DIGITS = 1000  # More than any value has, so that rounding one never fails.


def result_text(result: Result) -> str:
    text = f"{result.rounded} {result.display_unit.shown}".rstrip()
    return f"at most {text}" if result.at_most else text


def marked_result(result: Result, review: Review) -> str:
    """Says "(provisional)" unless the review released it."""
    return result_text(result) + provisional_mark(result.key not in review.results)


def limit_text(limit: Limit | Bound) -> str:
    return f"{_SIGNS[limit.sign]} {number_text(limit.limit)} {limit.unit.shown}".rstrip()


def judged_value(finding: Finding, review: Review) -> str:
    """The value that a standard was judged on, in the unit of its limit."""
    limit = finding.limit
    assert limit
    result = review.results.get(limit.result or "") or review.provisional_results.get(limit.result or "")
    if result and result.display_unit.kind == limit.unit.kind:
        return marked_result(_restated(result, limit.value, limit.unit, apart_from=[limit.limit]), review)
    text = f"{number_text(limit.value, [limit.limit])} {limit.unit.shown}".rstrip()
    return text + provisional_mark(finding.provisional)


def result_in(unit: Unit, figure: Figure) -> Result:
    """The figure's result, for comparing with the tester's figure and the limits that are in this unit."""
    result, reported = figure.result, figure.reported
    assert result
    with localcontext(EXACT):
        value = unit.from_base(result.display_unit.to_base(result.value))
    apart_from = []
    for bound in figure.bounds:
        if bound.unit == unit:
            apart_from.append(bound.limit)
            if bound.finding.limit:
                value = bound.finding.limit.value  # A procedure may round its result before it is judged.
    if figure.agreement != "match" and reported and reported.number is not None and reported.unit == unit:
        apart_from.append(reported.number)
    return _restated(result, value, unit, apart_from=apart_from)


def _restated(result: Result, value: Decimal, unit: Unit, *, apart_from: list[Decimal]) -> Result:
    """Shows `value`, which is in `unit`, as finely as the result is shown in its own unit.

    Digits are added for as long as rounding would put the value on or across a number that it is `apart_from`.
    """

    def misleads(shown: Decimal) -> bool:
        return any(shown.compare(each) != value.compare(each) for each in apart_from)

    own_unit, own_number = result.display_unit, Decimal(result.rounded)
    if unit == own_unit and not misleads(own_number):
        return result
    with localcontext(EXACT, prec=_MOST_DIGITS):
        own_step = Decimal(1).scaleb(int(own_number.as_tuple().exponent))
        step = unit.from_base(own_unit.to_base(own_step)) - unit.from_base(own_unit.to_base(Decimal(0)))
        decimals = -step.adjusted()
        while misleads(rounded := value.quantize(Decimal(1).scaleb(-decimals))):
            decimals += 1
    return result._replace(rounded=number_text(rounded, whole_up_to=_MOST_DIGITS), display_unit=unit)


def reported_text(figure: Figure) -> str:
    reported = figure.reported
    if reported is None:
        return ""
    if reported.number is None or reported.unit is None:
        return str(reported.text)
    text = f"{reported.number:f} {reported.unit.shown}".rstrip()
    return f"under {text}" if reported.below else text


def differences(review: Review, agreement: Agreement = "mismatch") -> list[str]:
    """A sentence for each reported figure that is a `mismatch` with ours, or that differs by a `minor` amount."""
    if review.audit is not None:
        figures = (each for each in review.audit if each.result != "verdict")
        return [_audited_difference(each) for each in figures if each.status == agreement]
    differing = (each for each in review.figures() if each.agreement == agreement and each.key in review.results)
    return [_difference(each) for each in differing]


def _difference(figure: Figure) -> str:
    assert figure.result and figure.reported
    unit = figure.reported.unit
    if unit is None or unit.kind != figure.result.display_unit.kind:
        unit = figure.result.display_unit
    ours = result_text(result_in(unit, figure))
    return f"{sentence(figure.label)}: reported as {reported_text(figure)}; we find {ours}."


def _audited_difference(comparison: AuditedFigure) -> str:
    ours = f"{comparison.recomputed}{provisional_mark(comparison.provisional)}"
    text = f"{sentence(comparison.label)}: reported as {comparison.reported}; we find {ours}. {comparison.explanation}"
    return f"{text} It is {comparison.causes[0]}." if comparison.causes else text


def differences_in_brief(review: Review) -> str:
    """Empty if there are none."""
    number = len(differences(review))
    return f"In the tester's report, {counted(number, 'figure differs', 'figures differ')} from ours." if number else ""


def corrections(review: Review) -> list[str]:
    """What the tester's report must change: its figures, and a claimed fail that the audit does not bear out."""
    claims = [each.explanation for each in review.mismatches if each.result == "verdict" and review.claim != "pass"]
    return [*differences(review), *claims]
