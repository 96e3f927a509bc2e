"""The units of sums and products."""

from fractions import Fraction
from functools import lru_cache

from .._model import (
    DURATION,
    KINDS,
    NUMBER,
    PERCENT,
    TEMPERATURE,
    TEMPERATURE_DIFFERENCE,
    Kind,
    Unit,
    Unreadable,
    current_units,
    units_of,
)
from .types import Type

_AT_STANDARD = {KINDS[name]: KINDS[f"standard_{name}"] for name in ("volume", "flow")}


def step_kind(of: Type) -> Kind | None:
    """The kind of what may be added to a value of this type."""
    if of.name in ("date", "time"):
        return DURATION
    return TEMPERATURE_DIFFERENCE if of.kind == TEMPERATURE else of.kind


def on_the_scale_of(unit: Unit, term: Type) -> Unit:
    """The unit for a term of a sum in `unit`. Only among temperatures and their differences can it be another."""
    if term.kind is None or term.kind == unit.kind or term.kind not in (TEMPERATURE, TEMPERATURE_DIFFERENCE):
        return unit
    return next(each for each in units_of(term.kind) if each.factor == unit.factor)


def unit_of_product(one: Unit, other: Unit, power: int) -> Unit:
    """Of `one * other` with a `power` of 1, and of `one / other` with -1."""
    if other.kind in (NUMBER, PERCENT):
        return other if one.kind == NUMBER and power == 1 else one
    if one.kind in (NUMBER, PERCENT) and power == 1:
        return other
    if (one.kind.unrelated_unit or other.kind.unrelated_unit) and not (one.kind == other.kind and power == -1):
        cure = "Use in_unit() for a plain number, or say under `units` what the unit `is`."
        raise Unreadable(f"Nothing says how {one.shown} and {other.shown} combine.", cure)
    if any(one.kind.dimensions) and not any(other.kind.dimensions):
        return one
    if any(other.kind.dimensions) and not any(one.kind.dimensions) and power == 1:
        return other
    mass, length, time, heat = (a + power * b for a, b in zip(one.kind.dimensions, other.kind.dimensions, strict=True))
    kind = current_units().kind_with((mass, length, time, heat))
    if not {one.kind, other.kind}.isdisjoint(_AT_STANDARD.values()):
        kind = _AT_STANDARD.get(kind, kind)
    units = units_of(kind)
    size = _size(one) * _size(other) ** power
    return next((unit for unit in units if _size(unit) == size), units[0])


@lru_cache(maxsize=1024)
def _size(unit: Unit) -> Fraction:
    return Fraction(unit.factor) * unit.kind.si
