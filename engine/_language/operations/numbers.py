"""Functions of one quantity."""

import math
from decimal import Decimal
from fractions import Fraction

from ..._model import (
    EXACT,
    NUMBER,
    TEMPERATURE,
    Applied,
    Impossible,
    Item,
    Notation,
    Term,
    Unit,
    Unknown,
    Unreadable,
    find_unit,
    suggest,
    units_of,
)
from ..calls import Call
from ..declarations import Operation
from ..derive import Calculated, TermOf, in_other_unit, scaled
from ..nodes import Env, Node, Runner
from ..types import PLAIN, mismatch, quantity
from .arithmetic import Subtraction


class Absolute(Operation, Calculated, function="abs"):
    notation = Notation("abs({0})", "ABS({0})", abs)

    @classmethod
    def build(cls, call: Call) -> Node:
        value = call.first("quantity")
        if value.type.kind == TEMPERATURE and isinstance(value, Subtraction) and len(call.args[0].args) == 2:
            # `warm - 20 degC` is a temperature 20 degrees lower. Within `abs`, 20 degC must be meant as a temperature.
            other = call.scope.compile(call.args[0].args[1], TEMPERATURE)
            value = Subtraction(Subtraction.result_of(value.type, other.type) or value.type, value.args[0], other)
        if value.type.kind == TEMPERATURE:
            raise mismatch(value.type, "a temperature difference")
        node = cls(value.type, value)
        node.is_named = value.is_named
        return node

    def runner(self) -> Runner:
        value = self.args[0].run
        return lambda env: abs(value(env))

    def written_unit(self, env: Env) -> Unit | None:
        return self.args[0].written_unit(env)

    def noun(self, env: Env | None = None, subject: Item | None = None) -> str:
        (value,) = self.args
        if isinstance(value, Subtraction):
            return "the difference between {} and {}".format(*(side.noun(env, subject) for side in value.args))
        return f"the size of {value.noun(env, subject)}"

    def term(self, term_of: TermOf, unit: Unit) -> Term:
        assert self.notation
        return Applied(self.notation, (term_of(self.args[0], unit),))


class SquareRoot(Operation, Calculated, function="sqrt"):
    takes, gives = (PLAIN,), PLAIN
    words = "the square root of {0}"
    notation = Notation("sqrt({0})", "SQRT({0})", math.sqrt, ufunc="sqrt")

    def value(self, number: Decimal) -> Decimal | Unknown:
        return number.sqrt() if number >= 0 else Unknown(Impossible("a negative number has no square root"))


class InUnit(Operation, Calculated, function="in_unit"):
    def __init__(self, value: Node, unit: Unit) -> None:
        self._unit = unit
        super().__init__(PLAIN, value)

    @classmethod
    def build(cls, call: Call) -> Node:
        value = call.first("quantity", arity=2)
        return cls(value, unit_named(call.text(1), value))

    def value(self, value: Decimal) -> Decimal:
        return self._unit.from_base(value)

    def noun(self, env: Env | None = None, subject: Item | None = None) -> str:
        return f"{self.args[0].noun(env, subject)} in {self._unit.shown}"

    def term(self, term_of: TermOf, unit: Unit) -> Term:
        return scaled(term_of(self.args[0], self._unit), 1 / Fraction(unit.factor))


def _rounded(number: Decimal, decimals: int) -> Decimal:
    """Halves go away from zero."""
    if number.adjusted() + decimals >= EXACT.prec:  # It has no digits that far down.
        return number
    return EXACT.quantize(number, Decimal(1).scaleb(-decimals)) + 0  # Adding zero turns -0 into 0.


def _rounded_float(number: float, decimals: float) -> float:
    return float(_rounded(Decimal(f"{number:.14g}"), int(decimals)))


class Rounded(Operation, Calculated, function="round"):
    """`round(value, decimals, "unit")`. A field or a definition is by default rounded in its declared unit."""

    notation = Notation("round({0}, {1})", "ROUND({0},{1})", _rounded_float)

    def __init__(self, value: Node, decimals: int, unit: Unit) -> None:
        self._decimals, self._unit = decimals, unit
        self.is_named = value.is_named
        super().__init__(quantity(unit), value)

    @classmethod
    def build(cls, call: Call) -> Node:
        value = call.first("quantity", arity=min(len(call.args), 3))
        decimals = call.scope.typed(call.args[1], PLAIN).constant if len(call.args) > 1 else 0
        if decimals not in range(-15, 16):
            raise Unreadable("'round' needs a whole number of decimals, up to 15.", "Write it like round(value, 2).")
        names_its_unit = len(call.args) == 3
        unit = unit_named(call.text(2), value) if names_its_unit else value.type.unit
        assert unit
        if not (names_its_unit or value.field or value.definition or unit.kind == NUMBER):
            cure = f'Name it, as in round(value, {decimals}, "{unit.symbol}").'
            raise Unreadable("Nothing says in which unit this is to be rounded.", cure)
        return cls(value, int(decimals), unit)

    def value(self, value: Decimal) -> Decimal:
        return self._unit.to_base(_rounded(self._unit.from_base(value), self._decimals))

    def noun(self, env: Env | None = None, subject: Item | None = None) -> str:
        step = f"{Decimal(1).scaleb(-self._decimals):,f} {self._unit.shown}".rstrip()
        return f"{self.args[0].noun(env, subject)} to the nearest {'whole number' if step == '1' else step}"

    def term(self, term_of: TermOf, unit: Unit) -> Term:
        assert self.notation
        rounded = Applied(self.notation, (term_of(self.args[0], self._unit), Decimal(self._decimals)))
        return in_other_unit(rounded, self._unit, unit)


def unit_named(spelling: str, value: Node) -> Unit:
    kind = value.type.kind
    assert kind
    unit = find_unit(spelling, kind)
    if unit is None:
        symbols = [each.symbol for each in units_of(kind)]
        raise Unreadable(f"'{spelling}' is not a unit of {kind.words}.", suggest("", symbols))
    return unit
