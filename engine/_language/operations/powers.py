"""Powers, exponentials and logarithms."""

import math
from collections.abc import Callable
from decimal import Decimal, Overflow

from ..._model import NUMBER, PERCENT, RAISING, Impossible, Item, Notation, Unknown, Unreadable
from ..calls import Call
from ..declarations import Operation
from ..derive import Calculated
from ..nodes import Env, Node
from ..types import PLAIN
from .arithmetic import Product

_LARGEST, _SMALLEST = Decimal("1e100"), Decimal("1e-300")  # What JSON and a spreadsheet can carry onward.


def _within_reach(node: Node, calculate: Callable[[], Decimal]) -> Decimal | Unknown:
    try:
        number = calculate()
    except Overflow:
        number = _LARGEST
    if abs(number) >= _LARGEST:
        return Unknown(Impossible(f"{node.noun()} is too large to be calculated"))
    return number if abs(number) >= _SMALLEST else Decimal(0)


class Power(Operation, Calculated, operator="^"):
    """Of a plain number. A quantity can be squared or cubed, which is multiplying it by itself."""

    notation = Notation("{0} ^ {1}", "POWER({0},{1})", math.pow, RAISING, ufunc="power")

    @classmethod
    def build(cls, call: Call) -> Node:
        base, exponent = call.scope.compile(call.args[0]), call.scope.typed(call.args[1], PLAIN)
        if base.type.name == "quantity" and base.type.kind in (NUMBER, PERCENT):
            return cls(PLAIN, base, exponent)
        if base.type.name != "quantity" or exponent.constant not in (2, 3):
            cause = f"'^' cannot raise {base.type.words} to this power."
            raise Unreadable(cause, "A quantity can be squared or cubed. Use in_unit() for a plain number.")
        return Product(base, base) if exponent.constant == 2 else Product(Product(base, base), base)

    def value(self, base: Decimal, exponent: Decimal) -> Decimal | Unknown:
        if (base < 0 and exponent != exponent.to_integral_value()) or (not base and exponent <= 0):
            return Unknown(Impossible(f"{self.noun()} has no value, as {self.args[0].noun()} is not above zero"))
        return _within_reach(self, lambda: base**exponent)

    def noun(self, env: Env | None = None, subject: Item | None = None) -> str:
        base, exponent = (arg.noun(env, subject) for arg in self.args)
        return f"the square of {base}" if self.args[1].constant == 2 else f"{base} to the power of {exponent}"


class Exponential(Operation, Calculated, function="exp"):
    takes, gives = (PLAIN,), PLAIN
    words = "e to the power of {0}"
    notation = Notation("exp({0})", "EXP({0})", math.exp, ufunc="exp")

    def value(self, number: Decimal) -> Decimal | Unknown:
        return _within_reach(self, number.exp)


class Logarithm(Operation, Calculated, function="ln"):
    takes, gives = (PLAIN,), PLAIN
    words = "the natural logarithm of {0}"
    notation = Notation("ln({0})", "LN({0})", math.log, ufunc="log")

    def value(self, number: Decimal) -> Decimal | Unknown:
        if number <= 0:
            return Unknown(Impossible(f"{self.args[0].noun()} is not above zero, so it has no logarithm"))
        return number.ln()
