"""Functions of one quantity."""

import math
from decimal import Decimal
from fractions import Fraction

from ..._model import (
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
from ..derive import Calculated, TermOf, scaled
from ..nodes import Env, Node, Runner
from ..types import PLAIN, mismatch
from .arithmetic import Subtraction


class Size(Operation, Calculated, function="abs"):
    notation = Notation("abs({0})", "ABS({0})", abs)

    @classmethod
    def build(cls, call: Call) -> Node:
        value = call.first("quantity")
        if value.type.kind == TEMPERATURE and isinstance(value, Subtraction) and len(call.args[0].args) == 2:
            other = call.scope.compile(call.args[0].args[1], TEMPERATURE)  # In `abs(warm - 20 degC)`, no difference.
            value = Subtraction(Subtraction.result_of(value.type, other.type) or value.type, value.args[0], other)
        if value.type.kind == TEMPERATURE:
            raise mismatch(value.type, "a temperature difference")
        node = cls(value.type, value)
        node.is_named = value.is_named
        return node

    def runner(self) -> Runner:
        value = self.args[0].run
        return lambda env: abs(value(env))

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
    notation = Notation("sqrt({0})", "SQRT({0})", math.sqrt)

    def value(self, number: Decimal) -> Decimal | Unknown:
        return number.sqrt() if number >= 0 else Unknown(Impossible("a negative number has no square root"))


class InUnit(Operation, Calculated, function="in_unit"):
    def __init__(self, value: Node, unit: Unit) -> None:
        self._unit = unit
        super().__init__(PLAIN, value)

    @classmethod
    def build(cls, call: Call) -> Node:
        value = call.first("quantity", of=2)
        return cls(value, unit_named(call.text(1), value))

    def value(self, value: Decimal) -> Decimal:
        return self._unit.from_base(value)

    def noun(self, env: Env | None = None, subject: Item | None = None) -> str:
        return f"{self.args[0].noun(env, subject)} in {self._unit.shown}"

    def term(self, term_of: TermOf, unit: Unit) -> Term:
        return scaled(term_of(self.args[0], self._unit), 1 / Fraction(unit.factor))


def unit_named(spelling: str, value: Node) -> Unit:
    kind = value.type.kind
    assert kind
    unit = find_unit(spelling, kind)
    if unit is None:
        symbols = [each.symbol for each in units_of(kind)]
        raise Unreadable(f"'{spelling}' is not a unit of {kind.words}.", suggest("", symbols))
    return unit
