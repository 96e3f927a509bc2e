"""The figures that a record reports, each with our result for it."""

from collections.abc import Iterator
from decimal import Decimal
from typing import NamedTuple

from .._evaluation import evaluation_of
from .._language import result_key
from .._model import Item, Reading, Result, Review, Unit
from .._packs import ResultSpec


class Figure(NamedTuple):
    spec: ResultSpec
    item: Item
    key: str
    reading: Reading
    result: Result | None  # None if it could not be recomputed, or the reported figure cannot be read.
    provisional: bool

    @property
    def number(self) -> Decimal:
        return Decimal(0) if self.reading.number is None else self.reading.number

    @property
    def unit(self) -> Unit:
        return self.reading.unit or self.spec.unit

    @property
    def last_place(self) -> Decimal:
        return Decimal(1).scaleb(int(self.number.as_tuple().exponent))

    @property
    def in_our_unit(self) -> Decimal:
        return self.spec.unit.from_base(self.unit.to_base(self.number))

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
        return value < self.number if self.reading.below else self.at_its_digits(value) == self.number


def figures_of(review: Review) -> Iterator[Figure]:
    """In the order of the calculation."""
    evaluation = evaluation_of(review)
    for name, spec in evaluation.pack.results.items():
        for item in evaluation.by_field.get(spec.owner, ()):
            if "reported" in item.readings and (reading := item["reported"].readings.get(name)):
                key = result_key(spec.definition, item)
                result = review.results.get(key) or review.provisional_results.get(key)
                readable = result if reading.number is not None else None
                yield Figure(spec, item, key, reading, readable, key in review.provisional_results)
