"""The signs of arithmetic, with checked units."""

import operator
from datetime import date
from decimal import Decimal
from fractions import Fraction
from functools import cache
from typing import Any, ClassVar

from ..._model import (
    DURATION,
    NEGATING,
    PERCENT,
    TEMPERATURE,
    TEMPERATURE_DIFFERENCE,
    Applied,
    Impossible,
    Item,
    Kind,
    Notation,
    Term,
    Unit,
    Unknown,
    Unreadable,
    units_of,
)
from ..agreement import bare_number
from ..calendars import SECONDS_IN_A_DAY, shifted
from ..calls import Call
from ..declarations import Operation
from ..derive import MINUS, OVER, PLUS, TIMES, Calculated, TermOf, scaled
from ..dimensions import on_the_scale_of, step_kind, unit_of_product
from ..nodes import Env, Node, Runner
from ..types import DATE, DAYS, MINUTES, PLAIN, TIME, Type, quantity


class _Additive(Operation, Calculated, shared=True):
    direction: ClassVar[int]  # 1 to add, and -1 to subtract.

    @classmethod
    def build(cls, call: Call) -> Node:
        left = call.scope.compile(call.args[0], call.hint)
        right = call.scope.compile(call.args[1], step_kind(left.type))
        if not left.uses and left.type.kind != right.type.kind:
            left = call.scope.compile(call.args[0], right.type.kind)
        result = cls.result_of(left.type, right.type)
        if result is None or bare_number(left, right.type) or bare_number(right, left.type):
            cause = f"'{cls.name}' cannot be applied to {left.type.words} and {right.type.words}."
            raise Unreadable(cause, "Check the fields and their units.")
        return cls(result, left, right)

    @classmethod
    def result_of(cls, one: Type, other: Type) -> Type | None:
        """None if the two cannot be combined."""
        if one.name == "date":
            return DATE if other.name == "months" or other.kind == DURATION else None
        if one.name == "time":
            return TIME if other.kind == DURATION else None
        if one.name != "quantity" or other.name != "quantity":
            return None
        if other.kind == step_kind(one):
            return one
        return one if one.kind != TEMPERATURE and one.agrees_with(other) else None

    def runner(self) -> Runner:
        if self.args[0].type == DATE:
            return super().runner()
        a, b = (arg.run for arg in self.args)
        if self.direction > 0:
            return lambda env: a(env) + b(env)
        return lambda env: a(env) - b(env)

    def value(self, day: date, other: date | Decimal) -> Any:
        """On the calendar."""
        if isinstance(other, date):
            return Decimal((day - other).days * SECONDS_IN_A_DAY)
        return shifted(day, other, self.direction, self.args[1])

    def term(self, term_of: TermOf, unit: Unit) -> Term:
        assert self.notation
        return Applied(self.notation, tuple(term_of(arg, on_the_scale_of(unit, arg.type)) for arg in self.args))


class Addition(_Additive, operator="+"):
    words = "{0} plus {1}"
    notation = PLUS
    direction = 1


class Subtraction(_Additive, operator="-"):
    words = "{0} less {1}"
    notation = MINUS
    direction = -1

    @classmethod
    def result_of(cls, one: Type, other: Type) -> Type | None:
        if one.name == other.name and one.name in ("date", "time"):
            return DAYS if one.name == "date" else MINUTES
        if one.name == other.name == "quantity" and one.kind == other.kind == TEMPERATURE:
            return quantity(units_of(TEMPERATURE_DIFFERENCE)[0])
        return super().result_of(one, other)

    def noun(self, env: Env | None = None, subject: Item | None = None) -> str:
        words = "the time from {1} to {0}" if self.args[1].type.name in ("time", "date") else self.words
        return words.format(self.args[0].noun(env, subject), self.args[1].noun(env, subject))


def _unit_of(sign: str, one: Type, other: Type, power: int) -> Unit:
    if not (one.unit and other.unit) or {one.name, other.name} != {"quantity"} or TEMPERATURE in (one.kind, other.kind):
        raise Unreadable(
            f"'{sign}' cannot be applied to {one.words} and {other.words}.",
            "Use mean([a, b]) for an average, or in_unit() for a plain number.",
        )
    return unit_of_product(one.unit, other.unit, power)


@cache
def _scale(one: Kind, other: Kind, power: int, result: Kind) -> Fraction:
    """What converts the product of base values into the base unit of the result."""
    return one.si * other.si**power / result.si


class _Multiplicative(Operation, Calculated, shared=True):
    is_product = True
    power: ClassVar[int]  # Of the right side: 1 to multiply, and -1 to divide.

    def __init__(self, left: Node, right: Node) -> None:
        unit = _unit_of(self.name, left.type, right.type, self.power)
        assert left.type.unit
        assert right.type.unit
        self._units = left.type.unit, right.type.unit
        self.scale = _scale(left.type.unit.kind, right.type.unit.kind, self.power, unit.kind)
        super().__init__(quantity(unit), left, right)

    @classmethod
    def build(cls, call: Call) -> Node:
        return cls(*(call.scope.compile(arg, TEMPERATURE_DIFFERENCE) for arg in call.args))

    def term(self, term_of: TermOf, unit: Unit) -> Term:
        assert self.notation
        one, other = self._units
        size = Fraction(one.factor) * Fraction(other.factor) ** self.power * self.scale
        return scaled(Applied(self.notation, tuple(map(term_of, self.args, self._units))), size / Fraction(unit.factor))


class Product(_Multiplicative, operator="*"):
    notation = TIMES
    power = 1

    def runner(self) -> Runner:
        a, b = (arg.run for arg in self.args)
        above, below = self.scale.as_integer_ratio()
        if above == below:
            return lambda env: a(env) * b(env)
        return lambda env: a(env) * b(env) * above / below

    def noun(self, env: Env | None = None, subject: Item | None = None) -> str:
        joining = " of " if self.args[0].type.kind == PERCENT else " times "
        return joining.join(arg.noun(env, subject) for arg in self.args)


class Quotient(_Multiplicative, operator="/"):
    words = "{0} divided by {1}"
    notation = OVER
    power = -1

    def runner(self) -> Runner:
        a, b = (arg.run for arg in self.args)
        above, below = self.scale.as_integer_ratio()

        def run(env: Env) -> Any:
            dividend, divisor = a(env), b(env)
            if type(divisor) is Decimal and not divisor:
                return Unknown(Impossible(f"{self.args[1].noun()} is zero, and cannot be divided by"))
            return dividend * above / (divisor * below)

        return run


class Negative(Operation, Calculated, operator="negative"):
    words = "the negative of {0}"
    notation = Notation("-{0}", "-{0}", operator.neg, NEGATING)
    is_product = True

    @classmethod
    def build(cls, call: Call) -> Node:
        value = call.scope.compile(call.args[0], call.hint)
        return cls(quantity(_unit_of("-", PLAIN, value.type, power=1)), value)

    def runner(self) -> Runner:
        value = self.args[0].run
        return lambda env: -value(env)

    def term(self, term_of: TermOf, unit: Unit) -> Term:
        assert self.notation
        return Applied(self.notation, (term_of(self.args[0], unit),))
