"""Which of a channel's numbers can be readings at all. The others become null, as unreadable ones are."""

import polars as pl

from ..._model import CONCENTRATION, Field, Unit
from ..quantities import MOST_DIGITS, NEAR_OVER_RANGE, OVER_RANGE, SENTINEL_NUMBERS, is_dial
from .frames import bounds, null_where

_SENTINELS = [float(number) for number in SENTINEL_NUMBERS]
_OVER_RANGE = [float(number) for number in OVER_RANGE]
# An analyzer's noise reaches under zero by this share of its highest reading, or of the least range that one has.
_NOISE_SHARE = 0.02
_LEAST_RANGE = 0.001  # 1,000 ppm.


class PossibleValues:
    """The bounds of a field, for numbers in `unit`."""

    def __init__(self, field: Field, unit: Unit) -> None:
        assert field.unit
        kind = field.unit.kind
        least = kind.least if field.least is None else field.least
        most = kind.most if field.most is None else field.most
        self._has_noise = kind == CONCENTRATION and least == 0
        self._least_range = _LEAST_RANGE / float(unit.factor)
        largest = 10.0**MOST_DIGITS
        self._least = -largest if least is None or self._has_noise else float(unit.from_base(least))
        self._most = largest if most is None else float(unit.from_base(most))

    def within_bounds(self, numbers: pl.Series) -> pl.Series:
        """A concentration under zero stays, until `within_noise` has seen all the readings."""
        lowest, highest = bounds(numbers)
        if lowest is None or (self._least <= lowest and highest <= self._most and not numbers.is_nan().any()):
            return numbers
        return null_where(numbers, ~numbers.is_between(self._least, self._most))

    def within_noise(self, numbers: pl.Series) -> pl.Series:
        """All of a file's readings, without those that are further under zero than an analyzer's noise."""
        if not self._has_noise or not numbers.count():
            return numbers
        lowest, highest = bounds(numbers)
        least = -_NOISE_SHARE * max(highest, self._least_range)
        return numbers if lowest >= least else null_where(numbers, numbers < least)


def without_logger_marks(numbers: pl.Series, field: Field) -> pl.Series:
    """Without what loggers write for a reading that is missing, or over their range."""
    lowest, highest = bounds(numbers)
    if lowest is None:
        return numbers
    if lowest <= max(_SENTINELS):
        numbers = null_where(numbers, numbers.is_in(_SENTINELS))
    if highest < min(_OVER_RANGE):
        return numbers
    is_mark = numbers.is_in(_OVER_RANGE).fill_null(False)
    if not is_mark.any():
        return numbers
    others = null_where(numbers, is_mark)
    if not is_dial(field):
        reached = [mark for mark in _OVER_RANGE if ((others - mark).abs() <= float(NEAR_OVER_RANGE) * mark).any()]
        return null_where(numbers, is_mark & ~numbers.is_in(reached))
    # A dial passes every figure at some time, so only the readings beside the mark count.
    for beside in (others.fill_null(strategy="forward"), others.fill_null(strategy="backward")):
        is_mark &= ((beside - numbers).abs() > float(NEAR_OVER_RANGE) * numbers).fill_null(True)
    return null_where(numbers, is_mark)
