"""A quantity in the unit and the digits that a tester would use. Generated reasons and a pack's own share this."""

from collections.abc import Sequence
from decimal import Decimal

from .._model import CONCENTRATION, DURATION, Unit, number_text, units_of
from .nodes import Env, Node, Runner
from .types import YEAR_SYMBOL

_DIGITS = 4  # To which a calculated value is shortened, if it has more than `_WHOLE`.
_WHOLE = 6
_ZERO, _HUNDREDTH, _ONE, _THOUSAND = map(Decimal, ("0", "0.01", "1", "1000"))
_RESCALED = (DURATION.name, CONCENTRATION.name)  # A small one of these is given in a smaller unit.


def stated_unit(value: Node, limit: Node) -> Unit | None:
    """The `shared_unit`, where no record can change it."""
    return shared_unit(value, limit, {}) if limit.is_literal and limit.constant else None


def shared_unit(value: Node, limit: Node, env: Env) -> Unit | None:
    """The unit for both sides of a comparison: that of a stated limit, or else the value's."""
    own = value.type.unit
    if own is None or own.symbol == YEAR_SYMBOL:
        return own
    stated = limit if limit.is_direct else limit.meaning(env)[0]
    if stated.is_stated and stated.constant != 0:
        return stated.type.unit
    return value.written_unit(env) or value.branch(env).type.unit


def is_short(value: Decimal, unit: Unit) -> bool:
    """Whether it is shown whole, whatever it is compared with."""
    return len(unit.from_base(value).as_tuple().digits) <= _WHOLE


def figure_text(node: Node, env: Env, value: Decimal, unit: Unit | None = None, others: Sequence[Runner] = ()) -> str:
    """In `unit` unless that suits it badly, and with enough digits to tell it from the values of `others`."""
    unit = unit or node.written_unit(env) or node.type.unit
    assert unit
    number = unit.from_base(value) if unit.offset else value / unit.factor
    text = str(number)
    shown = unit.shown
    if len(text) <= _WHOLE and "E" not in text and shown and not node.results:  # As most are, so this part is quick.
        if number >= _THOUSAND:
            return f"{number:,} {shown}" if "." in text else f"{text[:-3]},{text[-3:]} {shown}"
        if number >= _ONE or (number > _ZERO and unit.kind.name not in _RESCALED):
            return f"{text} {shown}"
    written = node.written_unit(env)
    if unit.kind.name in _RESCALED and not _suits(unit, value):
        unit = written or _smaller(unit, value)
    return in_unit_text(node, env, value, unit, others, as_written=unit is written)


def in_unit_text(
    node: Node, env: Env, value: Decimal, unit: Unit, others: Sequence[Runner] = (), *, as_written: bool = False
) -> str:
    """In just this unit. With `as_written`, it keeps all the digits that the record gives."""
    number = unit.from_base(value)
    compared = (run(env) for run in others)
    limits = [unit.from_base(each) for each in compared if type(each) is Decimal]
    named = node.branch(env).unlabelled
    if unit.symbol == YEAR_SYMBOL:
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
    if unit.kind == CONCENTRATION:
        return size >= _HUNDREDTH
    return size * 10 >= 1 and size % _HUNDREDTH == 0  # 0.25 h will do, but not 0.333 h.


def _smaller(unit: Unit, value: Decimal) -> Unit:
    """5 s, not 0.0014 h."""
    smaller = sorted((each for each in units_of(unit.kind) if each.factor < unit.factor), key=lambda each: -each.factor)
    fitting = (each for each in smaller if abs(value) >= each.factor)
    return next(fitting, smaller[-1]) if smaller else unit
