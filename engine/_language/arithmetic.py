"""Arithmetic with checked units, and on the calendar."""

from calendar import monthrange
from datetime import date, timedelta
from decimal import Decimal
from fractions import Fraction
from typing import Any

from .._model import (
    BEYOND_THE_CALENDAR,
    DURATION,
    KINDS,
    NUMBER,
    PERCENT,
    TEMPERATURE,
    TEMPERATURE_DIFFERENCE,
    Impossible,
    Kind,
    Unit,
    Unknown,
    Unreadable,
    kind_with,
    units_of,
)
from .nodes import Env, Node, strict
from .types import DATE, DAYS, MINUTES, TIME, Type, quantity
from .wording import noun

_DAY = 86400
_AT_STANDARD = {KINDS[name]: KINDS[f"standard_{name}"] for name in ("volume", "flow")}


def step_kind(of: Type) -> Kind | None:
    """The kind of what may be added to a value of this type."""
    if of.name in ("date", "time"):
        return DURATION
    return TEMPERATURE_DIFFERENCE if of.kind == TEMPERATURE else of.kind


def add(sign: str, left: Node, right: Node) -> Node | None:
    """A sum or a difference; None if the two cannot be combined."""
    one, other = left.type, right.type
    if one.name == "date":
        return _shift_date(sign, left, right)
    if one.name == "time" and other.name == "time" and sign == "-":
        result = MINUTES
    elif one.name == "time" and other.kind == DURATION:
        result = TIME
    elif one.name != "quantity" or other.name != "quantity":
        return None
    elif one.kind == other.kind == TEMPERATURE and sign == "-":
        result = quantity(units_of(TEMPERATURE_DIFFERENCE)[0])
    elif other.kind == step_kind(one) or (one.kind != TEMPERATURE and one.agrees_with(other)):
        result = one
    else:
        return None
    a, b = left.run, right.run
    return Node(
        sign, result, (lambda env: a(env) + b(env)) if sign == "+" else lambda env: a(env) - b(env), (left, right)
    )


def _shift_date(sign: str, left: Node, right: Node) -> Node | None:
    direction, sides = 1 if sign == "+" else -1, (left, right)
    months = right.type.name == "months"

    def shifted(day: date, span: Decimal) -> date | Unknown:
        try:
            return add_months(day, direction * int(span)) if months else day + timedelta(direction * int(span // _DAY))
        except (OverflowError, ValueError):
            return Unknown(Impossible(f"{noun(right)} leads to {BEYOND_THE_CALENDAR}"))

    if months or right.type.kind == DURATION:
        return strict(sign, DATE, shifted, sides)
    if right.type.name == "date" and sign == "-":
        return strict(sign, DAYS, lambda later, earlier: Decimal((later - earlier).days * _DAY), sides)
    return None


def add_months(day: date, months: int) -> date:
    """By the calendar. A day that the later month lacks becomes its last."""
    year, month = divmod(day.year * 12 + day.month - 1 + months, 12)
    return date(year, month + 1, min(day.day, monthrange(year, month + 1)[1]))


def multiply(sign: str, left: Node, right: Node) -> Node:
    """A product or a quotient. Its `data` converts the product of base values into the result's base unit."""
    one, other = left.type.unit, right.type.unit
    if (
        not one
        or not other
        or {left.type.name, right.type.name} != {"quantity"}
        or TEMPERATURE in (one.kind, other.kind)
    ):
        raise Unreadable(
            f"'{sign}' cannot be applied to {left.type.words} and {right.type.words}.",
            "Use mean([a, b]) for an average, or in_unit() for a plain number.",
        )
    power = 1 if sign == "*" else -1
    unit = _unit_of_product(one, other, power)
    scale = one.kind.si * other.kind.si**power / unit.kind.si
    a, b, above, below = left.run, right.run, scale.numerator, scale.denominator

    def product(env: Env) -> Any:
        return a(env) * b(env) if above == below else a(env) * b(env) * above / below

    def quotient(env: Env) -> Any:
        dividend, divisor = a(env), b(env)
        if type(divisor) is Decimal and not divisor:
            return Unknown(Impossible(f"{noun(right)} is zero, and cannot be divided by"))
        return dividend * above / (divisor * below)

    return Node(sign, quantity(unit), product if power == 1 else quotient, (left, right), scale)


def _unit_of_product(one: Unit, other: Unit, power: int) -> Unit:
    if other.kind in (NUMBER, PERCENT):
        return other if one.kind == NUMBER and power == 1 else one
    if one.kind in (NUMBER, PERCENT) and power == 1:
        return other
    if any(one.kind.dimensions) and not any(other.kind.dimensions):
        return one
    if any(other.kind.dimensions) and not any(one.kind.dimensions) and power == 1:
        return other
    mass, length, time, heat = (a + power * b for a, b in zip(one.kind.dimensions, other.kind.dimensions, strict=True))
    kind = kind_with((mass, length, time, heat))
    if not {one.kind, other.kind}.isdisjoint(_AT_STANDARD.values()):
        kind = _AT_STANDARD.get(kind, kind)
    units = units_of(kind)
    size = _size(one) * _size(other) ** power
    return next((unit for unit in units if _size(unit) == size), units[0])


def _size(unit: Unit) -> Fraction:
    return Fraction(unit.factor) * unit.kind.si
