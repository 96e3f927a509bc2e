"""Finds the simplest known mistakes that would give a reported figure, unless it could fit them by chance."""

import math
from collections.abc import Iterable, Iterator
from decimal import Decimal
from itertools import combinations
from typing import NamedTuple

from .._judge import ReportedFigure
from .catalogue import Mistake
from .rerun import MistakeVariant, Reruns
from .variants import variants_for

# No cause is named if mistakes would explain more than this share of arbitrary figures near the reported one.
_CHANCE_AT_THREE_DIGITS = 0.10  # Of those within a quarter of it.
_CHANCE_FOR_A_PAIR = 0.03  # Of those whose error is at most twice its own.
_MOST_CAUSES = 4

Mistakes = tuple[MistakeVariant, ...]  # One, or two that are made together.


class _WrongFigure(NamedTuple):
    mistakes: Mistakes
    value: Decimal  # In the reported unit.

    @property
    def is_by_rounding(self) -> bool:
        return any(each.mistake.round_to for each in self.mistakes)


def causes_of(figure: ReportedFigure, catalogue: Iterable[Mistake], reruns: Reruns) -> list[Mistakes]:
    digits = len(figure.number.as_tuple().digits)
    if digits < 3 or figure.result is None:
        return []
    ours = figure.as_reported(figure.result.value)
    variants = variants_for(catalogue, reruns, figure.result.derivation())
    singles = _wrong_figures(figure, ((variant,) for variant in variants), reruns)
    changing = [each for each in singles if not math.isclose(each.value, ours, rel_tol=1e-9)]
    if causes := _fitting(figure, changing):
        chance = _share_explained(figure, changing, middle=figure.number, reach=abs(figure.number) / 4)
        return causes if digits > 3 or chance <= _CHANCE_AT_THREE_DIGITS else []
    if digits == 3:  # Too few to tell a pair by.
        return []
    # Rounding could bridge almost any small remainder, and a mistake that does not show by itself explains nothing.
    showing = [each for each in changing if figure.at_its_digits(each.value) != figure.at_its_digits(ours)]
    pairable = [variant for each in showing if not each.is_by_rounding for variant in each.mistakes]
    pairs = [(one, other) for one, other in combinations(pairable, 2) if one.mistake.family != other.mistake.family]
    doubles = list(_wrong_figures(figure, pairs, reruns))
    chance = _share_explained(figure, changing + doubles, middle=ours, reach=2 * abs(figure.number - ours))
    return _fitting(figure, doubles) if chance <= _CHANCE_FOR_A_PAIR else []


def _wrong_figures(figure: ReportedFigure, tried: Iterable[Mistakes], reruns: Reruns) -> Iterator[_WrongFigure]:
    for mistakes in tried:
        value = reruns.value(figure.spec.definition, figure.item, mistakes)
        if value is not None:
            yield _WrongFigure(mistakes, figure.as_reported(Decimal(f"{value:.14g}")))


def _fitting(figure: ReportedFigure, wrong: list[_WrongFigure]) -> list[Mistakes]:
    """Where one family gives the very same value in several ways, only the first. Rounding is the last resort."""
    fitting = [each for each in wrong if figure.agrees_with(each.value)]
    fitting = [each for each in fitting if not each.is_by_rounding] or fitting[:1]
    distinct: dict[object, Mistakes] = {}
    for mistakes, value in fitting:
        families = tuple(each.mistake.family for each in mistakes)
        distinct.setdefault((families, f"{value:.9g}"), mistakes)
    return list(distinct.values())[:_MOST_CAUSES]


def _share_explained(figure: ReportedFigure, wrong: list[_WrongFigure], *, middle: Decimal, reach: Decimal) -> float:
    """Of all the figures with the reported digits that lie within `reach` of `middle`."""
    explained = {figure.at_its_digits(each.value) for each in wrong if abs(each.value - middle) <= reach}
    return len(explained) / max(float(2 * reach / figure.last_place), 1)
