"""The tester's figures beside ours and the limits, in words."""

from collections.abc import Iterable, Iterator
from decimal import Decimal, localcontext
from typing import NamedTuple

from ..engine._model import EXACT, Comparison, Figure, Finding, Limit, Result, Review, Unit, number_text, sentence
from ._phrases import figure, provisional_mark

_SIGNS = {"<=": "at most", ">=": "at least", "<": "under", ">": "over"}


class WordedBound(NamedTuple):
    text: str
    finding: Finding


class WordedFigure(NamedTuple):
    label: str
    reported: str
    ours: str
    in_other_units: list[str]  # Ours again, as the tester and the limits write it, or with more digits.
    bounds: list[WordedBound]
    comparison: Comparison | None
    main: bool
    agreement: str | None
    as_reported: str  # Ours, in the tester's unit.

    @property
    def is_known(self) -> bool:
        return self.ours not in ("withheld", "not calculated")

    @property
    def in_words(self) -> str:
        ours = " or ".join([self.ours, *self.in_other_units])
        return f"{self.label}: {ours}" + "".join(f"; limit: {each.text}" for each in self.bounds)


def marked(result: Result, review: Review) -> str:
    return figure(result) + provisional_mark(result.key not in review.results)


def judged_value(finding: Finding, review: Review) -> str:
    """In the result's own digits, unless those would hide on which side of the limit it lies."""
    assert finding.limit
    limit, key = finding.limit, finding.limit.result or ""
    result = review.results.get(key) or review.provisional_results.get(key)
    if result and result.display_unit == limit.unit and not _misleads(result, limit):
        return marked(result, review)
    return f"{number_text(limit.value, [limit.limit])} {limit.unit.shown}".rstrip() + provisional_mark(
        finding.provisional
    )


def _misleads(result: Result, limit: Limit) -> bool:
    printed = limit.unit.from_base(result.display_unit.to_base(Decimal(result.rounded)))
    return printed.compare(limit.limit) != limit.value.compare(limit.limit)


def _as_judged(each: Figure, review: Review) -> Iterator[str]:
    """The value with more digits, where rounding puts it on or across a limit."""
    for finding in (bound.finding for bound in each.bounds):
        if each.result and finding.limit and _misleads(each.result, finding.limit):
            yield judged_value(finding, review)


def limit_text(limit: Limit) -> str:
    return _bound_text(limit.sign, limit.limit, limit.unit)


def _bound_text(sign: str, limit: Decimal, unit: Unit) -> str:
    return f"{_SIGNS[sign]} {number_text(limit)} {unit.shown}".rstrip()


def figures(review: Review, chosen: Iterable[Figure] | None = None) -> list[WordedFigure]:
    """All of the review's, unless some are `chosen`."""
    compared = {each.result: each for each in review.audit or ()}
    with localcontext(EXACT):
        return [
            _worded(each, review, compared.get(each.key)) for each in (review.figures() if chosen is None else chosen)
        ]


def _worded(each: Figure, review: Review, comparison: Comparison | None) -> WordedFigure:
    if each.result:
        ours = marked(each.result, review)
    elif each.key:
        ours = "withheld" if each.withheld else "not calculated"
    else:
        ours = judged_value(each.bounds[0].finding, review)
    # If the tester is right, the reported figure is the withheld number.
    hidden = each.reported and each.withheld and not each.result and review.audit is None
    subject = "" if each.key else each.bounds[0].finding.subject_label
    return WordedFigure(
        label=sentence(each.label if subject in each.label else f"{each.label}, {subject}"),
        reported="not shown" if hidden else _reported(each),
        ours=ours,
        in_other_units=list(dict.fromkeys([*_converted(each, review), *_as_judged(each, review)])),
        bounds=[WordedBound(_bound_text(one.sign, one.limit, one.unit), one.finding) for one in each.bounds],
        comparison=comparison,
        main=each.main,
        agreement=comparison.status if comparison else each.agreement if each.key in review.results else None,
        as_reported=next(_converted(each._replace(bounds=()), review), ours),
    )


def _reported(each: Figure) -> str:
    reading = each.reported
    if reading is None:
        return ""
    if reading.number is None or reading.unit is None:
        return str(reading.text)
    written = f"{reading.number:f} {reading.unit.shown}".rstrip()
    return f"under {written}" if reading.below else written


def _converted(each: Figure, review: Review) -> Iterator[str]:
    if not (result := each.result):
        return
    own = result.display_unit
    units = [each.reported.unit if each.reported else None, *(bound.unit for bound in each.bounds)]
    for unit in dict.fromkeys(units):
        if unit and unit.kind == own.kind and unit.symbol != own.symbol:
            rounded = number_text(unit.from_base(own.to_base(result.value)))
            yield marked(result._replace(rounded=rounded, display_unit=unit), review)
