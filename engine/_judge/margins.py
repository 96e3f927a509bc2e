"""The margin to each limit, and whether rounding would have mattered."""

from collections.abc import Iterator
from decimal import Decimal

from .._language import SIGNS
from .._model import EXACT, TEMPERATURE, Limit, Unit, number_text
from .._packs import ResultSpec, Rounding
from .drafts import DraftFinding
from .standards import LimitComparison, comparison_in

_MARGIN = Rounding(4, significant=True)
_FIRST_DIGIT = Rounding(1, significant=True)
_MOST_WRITTEN_PLACES = 15  # A limit with more was calculated or converted, so no one would round to its digits.


def with_margin(draft: DraftFinding, results: dict[str, ResultSpec]) -> Iterator[DraftFinding]:
    """A judged standard with its margin; then an advisory, if rounding to the limit's digits would turn it."""
    comparison = comparison_in(draft.judgement) if draft.judgement and draft.finding.kind == "standard" else None
    if comparison is None:
        yield draft
        return
    unit = comparison.unit
    value, bound = unit.from_base(comparison.value), unit.from_base(comparison.limit)
    margin = bound - value if comparison.is_upper_limit else value - bound
    limit = Limit(
        comparison.label,
        result=comparison.result,
        value=value,
        sign=comparison.sign,
        limit=bound,
        unit=unit,
        margin=margin,
    )
    spec = results.get(comparison.result_name or "")
    sentences = [_margin_sentence(limit, _places(comparison, spec, unit))]
    for other in dict.fromkeys((comparison.written_in, comparison.measured_in)):
        if other.symbol != unit.symbol:
            sentences.append(_in_another_unit(comparison, other, _places(comparison, spec, other)))
    if draft.finding.indicative:
        sentences.append("The comparison is indicative, as this limit prescribes another test method.")
    yield draft.adding(" ".join(sentences), limit=limit)
    if comparison.result:
        yield from _rounding_advisory(draft, comparison)


def _places(comparison: LimitComparison, spec: ResultSpec | None, unit: Unit) -> int | None:
    """The decimal places that the result's rounding warrants in this unit. None if the value is no result."""
    if spec is None:
        return None
    rounded = spec.rounding.apply(spec.unit.from_base(comparison.value))
    step = Decimal(1).scaleb(int(rounded.as_tuple().exponent)) * spec.unit.factor / unit.factor
    return max(-step.adjusted(), 0)


def _margin_sentence(limit: Limit, places: int | None) -> str:
    if not limit.margin:
        return "That is on the limit."
    exact = abs(limit.margin)
    rounding = _MARGIN if places is None else Rounding(places, significant=False)
    shown = rounding.apply(exact) or _FIRST_DIGIT.apply(exact)  # A slight margin must not read as none.
    size = f"{number_text(shown.normalize())} {limit.unit.shown}".rstrip()
    share = f" ({abs(limit.margin / limit.limit):.1%} of it)" if limit.limit and limit.unit.kind != TEMPERATURE else ""
    return f"That is {size} {'within' if limit.margin > 0 else 'past'} the limit{share}."


def _in_another_unit(comparison: LimitComparison, unit: Unit, places: int | None) -> str:
    value, limit = unit.from_base(comparison.value), unit.from_base(comparison.limit)
    if places is not None:
        is_as_written = unit.symbol == comparison.written_in.symbol
        for digits in range(places, EXACT.prec):  # More only where the two would look alike, or change sides.
            rounding = Rounding(digits, significant=False)
            short_value = rounding.apply(value)
            short_limit = limit if is_as_written else rounding.apply(limit)
            if short_value.compare(short_limit) == value.compare(limit):
                value, limit = short_value, short_limit
                break
    return f"In {unit.shown}, it is {number_text(value, [limit])} against {number_text(limit, [value])}."


def _rounding_advisory(draft: DraftFinding, comparison: LimitComparison) -> Iterator[DraftFinding]:
    unit = comparison.written_in
    value, limit = unit.from_base(comparison.value), unit.from_base(comparison.limit)
    places = -int(limit.as_tuple().exponent)
    if not 0 <= places <= _MOST_WRITTEN_PLACES:
        return
    rounded = Rounding(places, significant=False).apply(value)
    meets = SIGNS[comparison.sign]
    if meets(rounded, limit) == meets(value, limit):
        return
    finding = draft.finding
    rationale = (
        f"Rounded to the digits of the limit, {number_text(value, [limit])} {unit.shown} would be {rounded:f} and "
        f"would {'meet' if meets(rounded, limit) else 'miss'} it. "
        f"No such rounding is prescribed, so none was applied ({finding.citation})."
    )
    advisory = finding._replace(
        rule=f"{finding.rule}-rounding",
        kind="advisory",
        outcome="violated",
        title="Rounding to the limit's digits would change the outcome",
        condition="Rounding to the limit's digits would not change the outcome",
        rationale=f"Provisional: {rationale}" if finding.provisional else rationale,
        remedy="Check how the agency rounds before it compares with this limit.",
        deciding=False,
    )
    yield DraftFinding(advisory)
