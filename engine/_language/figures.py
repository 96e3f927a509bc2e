"""A quantity in the unit and the digits that a tester would use. Generated reasons and a pack's own share this."""

from collections.abc import Sequence
from decimal import Decimal

from .._model import CONCENTRATION, DURATION, Item, Unit, number_text, units_of
from .nodes import Env, Node
from .types import YEAR

_DIGITS = 4  # To which a calculated value is shortened, if it has more than `_WHOLE`.
_WHOLE = 6
_HUNDREDTH = Decimal("0.01")


def written_unit(node: Node, env: Env) -> Unit | None:
    """The unit in which the pack or the record gives this very figure."""
    kind = node.type.kind
    node, env = node.meaning(env)
    unit = node.type.unit if node.is_literal else None
    if node.field and isinstance(item := node.args[0].run(env), Item):
        reading = item.readings.get(node.field.name)
        unit = reading.unit if reading else None
    return unit if unit and unit.kind == kind else None


def shared_unit(value: Node, limit: Node, env: Env) -> Unit | None:
    """The unit for both sides of a comparison: that of a stated limit, or else the value's."""
    if value.type == YEAR:
        return YEAR.unit
    stated = limit.meaning(env)[0]
    if stated.is_stated and stated.constant != 0:
        return stated.type.unit
    return written_unit(value, env) or value.branch(env).type.unit


def figure_text(node: Node, env: Env, value: Decimal, unit: Unit | None = None, others: Sequence[Decimal] = ()) -> str:
    """In `unit` unless that suits it badly, and with enough digits to tell it from the `others`."""
    written = written_unit(node, env)
    unit = unit or written or node.type.unit
    assert unit
    if unit.kind in (DURATION, CONCENTRATION) and not _suits(unit, value):
        unit = written or _smaller(unit, value)
    return in_unit_text(node, env, value, unit, others, as_written=unit is written)


def in_unit_text(
    node: Node, env: Env, value: Decimal, unit: Unit, others: Sequence[Decimal] = (), *, as_written: bool = False
) -> str:
    number, limits = unit.from_base(value), [unit.from_base(each) for each in others]
    named = node.branch(env).unlabelled
    if unit is YEAR.unit:
        text = f"{number:f}"
    elif as_written:
        text = number_text(number, limits, whole_up_to=15)
    elif (rounded := _as_the_result_is_shown(named, number, unit, limits)) is not None:
        text = f"{rounded:,f}"
    else:
        text = number_text(number, limits, _DIGITS, _WHOLE)
    return f"{text} {unit.shown}" if unit.shown else text


def _as_the_result_is_shown(node: Node, number: Decimal, unit: Unit, limits: list[Decimal]) -> Decimal | None:
    """None unless it is a result whose rounding leaves it on the same side of each limit."""
    result = node.result
    if not (result and result.rounded and unit == node.type.unit):
        return None
    rounded = result.rounded(number)
    sides_kept = all(rounded.compare(each) == number.compare(each) for each in (*limits, Decimal(0)))
    return rounded if sides_kept and -6 <= rounded.adjusted() < 15 else None


def _suits(unit: Unit, value: Decimal) -> bool:
    size = abs(unit.from_base(value))
    if not size or size >= 1:
        return True
    return size >= _HUNDREDTH if unit.kind == CONCENTRATION else size * 10 >= 1 and not size % _HUNDREDTH


def _smaller(unit: Unit, value: Decimal) -> Unit:
    """5 s, not 0.0014 h."""
    smaller = sorted((each for each in units_of(unit.kind) if each.factor < unit.factor), key=lambda each: -each.factor)
    return next((each for each in smaller if abs(value) >= each.factor), smaller[-1] if smaller else unit)
