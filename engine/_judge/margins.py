"""The margin to each limit, and whether rounding would have mattered."""

from collections.abc import Iterator
from decimal import Decimal

from .._language import SIGNS
from .._model import TEMPERATURE, Limit, Unit, number_text
from .._packs import Rounding
from .findings import Case
from .standards import compared

_MARGIN = Rounding(4, significant=True)


def with_margin(case: Case) -> Iterator[Case]:
    """A judged standard with its margin; then an advisory, if rounding to the limit's digits would turn it."""
    found = compared(case.judgement) if case.judgement and case.finding.kind == "standard" else None
    if found is None:
        yield case
        return
    value, limit, unit = found.value, found.limit, found.unit
    ours, theirs = unit.from_base(value), unit.from_base(limit)
    margin = theirs - ours if "<" in found.sign else ours - theirs
    size = f"{number_text(_MARGIN.apply(abs(margin)).normalize())} {unit.shown}".rstrip()
    share = f" ({abs(margin / theirs):.1%} of it)" if theirs and unit.kind != TEMPERATURE else ""
    told = (
        f"That is {size} {'within' if margin > 0 else 'past'} the limit{share}." if margin else "That is on the limit."
    )
    written = found.written_in
    for other in dict.fromkeys((written, found.measured_in)):
        if other.symbol != unit.symbol:
            figures = (number_text(other.from_base(each)) for each in (value, limit))
            told += " In {}, it is {} against {}.".format(other.shown, *figures)
    if case.finding.indicative:
        told += " The comparison is indicative, as this limit prescribes another test method."
    yield case.adding(told, limit=Limit(found.label, found.result, ours, found.sign, theirs, unit, margin))
    if found.result:
        yield from _rounding_advisory(case, found.sign, written.from_base(value), written.from_base(limit), written)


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
        advice = {
            "title": "Rounding to the limit's digits would change the outcome",
            "condition": "Rounding to the limit's digits would not change the outcome",
            "rationale": told,
        }
        remedy = "Check how the agency rounds before it compares with this limit."
        changed = case.changed(
            rule=f"{finding.rule}-rounding", kind="advisory", outcome="violated", remedy=remedy, **advice
        )
        yield Case(changed.finding._replace(deciding=False))
