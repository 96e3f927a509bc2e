"""The margin to each limit, and whether rounding would have mattered."""

from collections.abc import Iterator
from decimal import Decimal

from .._language import SIGNS
from .._model import EXACT, TEMPERATURE, Limit, Unit, number_text
from .._packs import ResultSpec, Rounding
from .drafts import DraftFinding
from .standards import Compared, compared

_MARGIN = Rounding(4, significant=True)
_FIRST_DIGIT = Rounding(1, significant=True)


def with_margin(draft: DraftFinding, results: dict[str, ResultSpec]) -> Iterator[DraftFinding]:
    """A judged standard with its margin; then an advisory, if rounding to the limit's digits would turn it."""
    found = compared(draft.judgement) if draft.judgement and draft.finding.kind == "standard" else None
    if found is None:
        yield draft
        return
    unit, written = found.unit, found.written_in
    value, bound = unit.from_base(found.value), unit.from_base(found.limit)
    margin = bound - value if "<" in found.sign else value - bound
    limit = Limit(found.label, found.result, value, found.sign, bound, unit, margin)
    spec = results.get(found.result_name or "")
    sentences = [_margin_sentence(limit, _places(found, spec, unit))]
    for other in dict.fromkeys((written, found.measured_in)):
        if other.symbol != unit.symbol:
            sentences.append(_in_another_unit(found, other, _places(found, spec, other)))
    if draft.finding.indicative:
        sentences.append("The comparison is indicative, as this limit prescribes another test method.")
    yield draft.adding(" ".join(sentences), limit=limit)
    if found.result:
        value, bound = written.from_base(found.value), written.from_base(found.limit)
        yield from _rounding_advisory(draft, found.sign, value, bound, written)


def _places(found: Compared, spec: ResultSpec | None, unit: Unit) -> int | None:
    """The decimal places that the result's rounding warrants in this unit. None if the value is no result."""
    if spec is None:
        return None
    rounded = spec.rounding.apply(spec.unit.from_base(found.value))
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


def _in_another_unit(found: Compared, unit: Unit, places: int | None) -> str:
    value, limit = unit.from_base(found.value), unit.from_base(found.limit)
    if places is not None:
        is_as_written = unit.symbol == found.written_in.symbol
        for digits in range(places, EXACT.prec):  # More only where the two would look alike, or change sides.
            rounding = Rounding(digits, significant=False)
            short_value, short_limit = rounding.apply(value), limit if is_as_written else rounding.apply(limit)
            if short_value.compare(short_limit) == value.compare(limit):
                value, limit = short_value, short_limit
                break
    return f"In {unit.shown}, it is {number_text(value, [limit])} against {number_text(limit, [value])}."


def _rounding_advisory(
    draft: DraftFinding, sign: str, value: Decimal, limit: Decimal, unit: Unit
) -> Iterator[DraftFinding]:
    places = -int(limit.as_tuple().exponent)
    if not 0 <= places <= 15:
        return
    rounded, finding = Rounding(places, significant=False).apply(value), draft.finding
    if SIGNS[sign](rounded, limit) != SIGNS[sign](value, limit):
        turned = "miss" if SIGNS[sign](value, limit) else "meet"
        rationale = ("Provisional: " if finding.provisional else "") + (
            f"Rounded to the digits of the limit, {number_text(value, [limit])} {unit.shown} would be {rounded:f} and "
            f"would {turned} it. No such rounding is prescribed, so none was applied ({finding.citation})."
        )
        advice = {
            "title": "Rounding to the limit's digits would change the outcome",
            "condition": "Rounding to the limit's digits would not change the outcome",
            "rationale": rationale,
        }
        remedy = "Check how the agency rounds before it compares with this limit."
        changed = draft.changed(
            rule=f"{finding.rule}-rounding", kind="advisory", outcome="violated", remedy=remedy, **advice
        )
        yield DraftFinding(changed.finding._replace(deciding=False))
