"""Values that are written out."""

from datetime import UTC, date
from decimal import Decimal
from typing import Any

from ..._model import Item, Unit, Unreadable, find_unit, units_spelled
from ..calls import Call
from ..declarations import Operation
from ..explain import Explained, Explainer
from ..lexer import MONTHS
from ..nodes import Env, Node, Runner
from ..types import DATE, PLAIN, TEXT, TRUTH, Type, quantity
from ..wording import value_text


class Literal(Operation):
    notation = None
    is_literal = is_direct = is_stated = is_named = True

    def __init__(self, type: Type, constant: Any) -> None:
        self.constant = constant
        super().__init__(type)

    def runner(self) -> Runner:
        constant = self.constant
        return lambda env: constant

    def written_unit(self, env: Env) -> Unit | None:
        return self.type.unit

    def noun(self, env: Env | None = None, subject: Item | None = None) -> str:
        return value_text(self.constant, self.type, UTC)


class Number(Literal, operator="number"):
    @classmethod
    def build(cls, call: Call) -> Node:
        number, spelling = call.syntax.number, call.syntax.unit
        if spelling in MONTHS:
            return cls(Type("months"), _whole(number * (12 if "year" in spelling else 1)))
        if not spelling:
            return cls(PLAIN, number)
        unit = (find_unit(spelling, call.hint) if call.hint else None) or units_spelled(spelling)[0]
        return cls(quantity(unit), unit.to_base(number))


def _whole(number: Decimal) -> Decimal:
    if abs(number) > 1200 or number % 1:
        raise Unreadable(f"{number} months is not a usable span.", "Give a whole number, up to 1200.")
    return number


class Date(Literal, operator="date"):
    @classmethod
    def build(cls, call: Call) -> Node:
        try:
            return cls(DATE, date(*map(int, call.syntax.value.split("-"))))
        except ValueError:
            raise Unreadable(
                f"There is no date {call.syntax.value}.", "Write the year, the month and the day."
            ) from None


class Quotation(Literal, operator="text"):
    @classmethod
    def build(cls, call: Call) -> Node:
        return cls(TEXT, call.syntax.value)


class TrueOrFalse(Literal, Explained, operator="truth"):
    @classmethod
    def build(cls, call: Call) -> Node:
        return cls(TRUTH, call.syntax.value == "true")

    def explain(self, explainer: Explainer, env: Env, wanted: bool | None) -> str:
        return "nothing more is required" if self.constant is wanted else "the procedure does not allow this"
