"""Finds the simplest known mistakes that would give a reported figure, unless it could fit them by chance."""

import math
from collections.abc import Iterable
from decimal import Decimal
from itertools import combinations

from .._judge import ReportedFigure
from .catalogue import Mistake
from .rerun import Reruns, Variant
from .variants import variants_for

# A figure of three digits is explained only where mistakes cover at most this share of the figures within a quarter
# of it; and any figure by a pair only where pairs cover this little of those within twice its error.
_CHANCE_AT_THREE_DIGITS = 0.10
_CHANCE_FOR_A_PAIR = 0.03
_MOST_CAUSES = 4
_Outcomes = list[tuple[tuple[Variant, ...], Decimal]]  # Mistakes made together, and the figure that they give.


def causes_of(figure: ReportedFigure, mistakes: Iterable[Mistake], reruns: Reruns) -> list[tuple[Variant, ...]]:
    digits = len(figure.number.as_tuple().digits)
    if digits < 3 or figure.result is None:
        return []
    ours = figure.as_reported(figure.result.value)

    def outcome(*variants: Variant) -> Decimal | None:
        value = reruns.value(figure.spec.definition, figure.item, variants)
        return None if value is None else figure.as_reported(Decimal(f"{value:.14g}"))

    def fitting(outcomes: _Outcomes) -> list[tuple[Variant, ...]]:
        """Of one family's ways to the very same value, only the first; and rounding only as a last resort."""
        fits: dict[object, tuple[Variant, ...]] = {}
        for variants, value in sorted(outcomes, key=lambda each: bool(each[0][0].passes_on)):
            if figure.agrees_with(value) and not (fits and variants[0].passes_on):
                fits.setdefault((*(each.mistake.family for each in variants), f"{value:.9g}"), variants)
        return list(fits.values())[:_MOST_CAUSES]

    def chance(outcomes: _Outcomes, middle: Decimal, reach: Decimal) -> float:
        taken = {figure.at_its_digits(value) for _, value in outcomes if abs(value - middle) <= reach}
        return len(taken) / max(float(2 * reach / figure.last_place), 1)

    tried = (((variant,), outcome(variant)) for variant in variants_for(mistakes, reruns, figure.result.derivation()))
    singles: _Outcomes = [
        (variants, value)
        for variants, value in tried
        if value is not None and not math.isclose(value, ours, rel_tol=1e-9)
    ]
    if found := fitting(singles):
        telling = digits > 3 or chance(singles, figure.number, abs(figure.number) / 4) <= _CHANCE_AT_THREE_DIGITS
        return found if telling else []
    if digits == 3:  # Too few to tell a pair by.
        return []
    # Rounding could bridge almost any small remainder, and a mistake that does not show by itself explains nothing.
    pairable = [
        variant
        for (variant,), value in singles
        if not variant.passes_on and figure.at_its_digits(value) != figure.at_its_digits(ours)
    ]
    pairs = [pair for pair in combinations(pairable, 2) if pair[0].mistake.family != pair[1].mistake.family]
    doubles: _Outcomes = [(pair, value) for pair in pairs if (value := outcome(*pair)) is not None]
    telling = chance(singles + doubles, ours, 2 * abs(figure.number - ours)) <= _CHANCE_FOR_A_PAIR
    return fitting(doubles) if telling else []
