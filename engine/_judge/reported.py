"""A figure that the tester reported, beside our result for it. The review and the audit grade it alike."""

from decimal import Decimal
from typing import NamedTuple

from .._language import SIGNS
from .._model import Item, Limit, Reading, Result, Unit
from .._packs import ResultSpec


def reported_reading(item: Item, name: str) -> Reading | None:
    reading: Reading | None = item["reported"].readings.get(name) if "reported" in item.readings else None
    return reading


class ReportedFigure(NamedTuple):
    spec: ResultSpec
    item: Item
    key: str
    reading: Reading
    result: Result | None  # None if it could not be recomputed, or the reported figure cannot be read.
    provisional: bool = False

    @property
    def number(self) -> Decimal:
        return Decimal(0) if self.reading.number is None else self.reading.number

    @property
    def unit(self) -> Unit:
        return self.reading.unit or self.spec.unit

    @property
    def last_place(self) -> Decimal:
        """One unit of the last digit that was reported."""
        return self.reading.step or Decimal(1).scaleb(int(self.number.as_tuple().exponent))

    @property
    def in_our_unit(self) -> Decimal:
        return self.spec.unit.from_base(self.unit.to_base(self.number))

    @property
    def matches(self) -> bool:
        """Whether ours is the same at the reported digits."""
        assert self.result
        return self.agrees_with(self.as_reported(self.result.value))

    @property
    def is_far_off(self) -> bool:
        """Beyond the pack's tolerance for this result."""
        assert self.result
        return abs(self.in_our_unit - self.result.value) > self.spec.tolerance * abs(self.result.value)

    def as_reported(self, ours: Decimal) -> Decimal:
        """A value in the result's unit, converted to the reported one."""
        return self.unit.from_base(self.spec.unit.to_base(ours))

    def at_its_digits(self, value: Decimal) -> Decimal:
        return (value / self.last_place).to_integral_value() * self.last_place

    def agrees_with(self, value: Decimal) -> bool:
        """`value` is in the reported unit."""
        return value < self.number if self.reading.below else self.at_its_digits(value) == self.number

    def meets(self, limit: Limit) -> bool:
        spec = self.spec
        judged = spec.rounding.apply(self.in_our_unit) if spec.judged_rounded else self.in_our_unit
        return bool(SIGNS[limit.sign](limit.unit.from_base(spec.unit.to_base(judged)), limit.limit))

    def crosses(self, limit: Limit) -> bool:
        """Whether it lies on the other side of the limit from our result."""
        return self.meets(limit) != bool(SIGNS[limit.sign](limit.value, limit.limit))
