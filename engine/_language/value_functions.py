"""Functions of one value, and of how a field was written."""

import re
from collections.abc import Callable
from datetime import date, timedelta
from decimal import Decimal
from typing import Any

from .._model import (
    BEYOND_THE_CALENDAR,
    TEMPERATURE,
    Absent,
    Impossible,
    Reading,
    Unknown,
    Unreadable,
    find_unit,
    local_time,
    same_name,
    squeezed,
    suggest,
    units_of,
)
from .arithmetic import add, step_kind
from .calls import Call, Function
from .logic import choose
from .nodes import RUN, Env, Link, Node, strict
from .parser import Syntax
from .types import DATE, PLAIN, TEXT, TIME, TRUTH, list_of, mismatch, quantity
from .wording import noun

_MOST_DAYS = 3660
_SECONDS = re.compile(r"(?<![-+\d])\d\d?:\d\d:\d\d")


def _abs(call: Call) -> Node:
    value, (written,) = call.first("quantity"), call.args
    if value.type.kind == TEMPERATURE and written.op == "-":  # In `abs(warm - 20 degC)`, the figure is no difference.
        value = add("-", value.args[0], call.scope.compile(written.args[1], TEMPERATURE)) or value
    if value.type.kind == TEMPERATURE:
        raise mismatch(value.type, "a temperature difference")
    run = value.run
    return Node("abs", value.type, lambda env: abs(run(env)), (value,), "the size of {}")


def _sqrt(call: Call) -> Node:
    def root(value: Decimal) -> Decimal | Unknown:
        return value.sqrt() if value >= 0 else Unknown(Impossible("a negative number has no square root"))

    return strict("sqrt", PLAIN, root, call.typed(PLAIN), "the square root of {}")


def _in_unit(call: Call) -> Node:
    value = call.first("quantity", of=2)
    assert value.type.kind
    unit = find_unit(call.text(1), value.type.kind)
    if unit is None:
        symbols = [each.symbol for each in units_of(value.type.kind)]
        raise Unreadable(f"'{call.text(1)}' is not a unit of {value.type.kind.words}.", suggest("", symbols))
    shown = Node("shown", value.type._replace(unit=unit), value.run, (value,), "{}")
    return strict("in_unit", PLAIN, unit.from_base, (shown,), f"{{}} in {unit.shown}")


def _squeezed(call: Call) -> Node:
    text = call.first("text")
    return strict("squeezed", text.type, squeezed, (text,), "{} without case or punctuation")


def _day(call: Call) -> Node:
    (moment,) = call.typed(TIME)

    def run(env: Env) -> Any:
        seconds = moment.run(env)
        if type(seconds) is Unknown:
            return seconds
        local = local_time(seconds, env[RUN].zone)
        return local.date() if local else Unknown(Impossible(f"{noun(moment)} is {BEYOND_THE_CALENDAR}"))

    return Node("day", DATE, run, (moment,), "the day of {}")


def _days(call: Call) -> Node:
    def days(first: date, last: date) -> list[date] | Unknown:
        if not 0 <= (last - first).days <= _MOST_DAYS:
            return Unknown(Impossible(f"no test runs from {first} to {last}"))
        return [first + timedelta(offset) for offset in range((last - first).days + 1)]

    return strict("days", list_of(DATE), days, call.typed(DATE, DATE), "the days from {}")


def _about_reading(
    op: str, field: Node, answer: Callable[[Reading], bool], absent: bool | None, data: str = ""
) -> Node:
    """A question about how a field was written. `absent` is the answer for an absent field; None for unknown."""
    get, name = field.args[0].run, field.data.name

    def run(env: Env) -> Any:
        item = get(env)
        if type(item) is Unknown:
            return item if absent is None else absent
        if reading := item.readings.get(name):
            unreadable = reading.word is None and name not in item  # A mark such as -9999 or #N/A.
            return Unknown(Absent(item, name)) if unreadable and absent is None else answer(reading)
        if op == "given" and isinstance(item, Link) and item.turns_on_verdict(name):
            return True  # It is withheld, not left out, so no default may stand in for it.
        if name in item and field.data.type != "group":  # A value that a function or a link supplied.
            return op in ("given", "recorded") and type(item[name]) is not Unknown
        return Unknown(Absent(item, name)) if absent is None else absent

    return Node(op, TRUTH, run, (field,), data)


def _given(call: Call) -> Node:
    return _about_reading("given", call.field(), lambda reading: reading.word is None, absent=False)


def _recorded(call: Call) -> Node:
    return _about_reading("recorded", call.field(), lambda reading: reading.word is None, absent=None)


def _given_or(call: Call) -> Node:
    call.expect(2)
    return choose(call.scope.compile(Syntax("call", call.args[:1], "given")), *call.scope.alike(call.args, call.hint))


def _says(call: Call) -> Node:
    field, word = call.field(of=2), call.text(1)
    if word not in field.data.words:
        raise Unreadable(f"'{word}' is not among this field's `words`.", suggest(word, field.data.words))
    return _about_reading("says", field, lambda reading: reading.word == word, absent=None, data=word)


def _metric(call: Call) -> Node:
    return _about_reading("metric", call.field(), lambda reading: bool(reading.unit and reading.unit.metric), None)


def _non_detect(call: Call) -> Node:
    return _about_reading("non_detect", call.field(), lambda reading: reading.below, absent=None)


def _last_digit(call: Call) -> Node:
    """The step of a figure as it was written: 0.1 ft3 for `24.0 ft3`, and a minute for a time without seconds."""
    field = call.field()
    if field.type.name not in ("quantity", "time") or field.args[0].type.members:
        raise mismatch(field.type, "a quantity or a time of the record")
    get, name = field.args[0].run, field.data.name

    def run(env: Env) -> Any:
        value = field.run(env)
        if type(value) is Unknown:
            return value
        reading = get(env).readings.get(name)
        if field.type.name == "time":
            return Decimal(60 if value % 60 == 0 and not (reading and _SECONDS.search(reading.text)) else 1)
        if reading is None or reading.number is None:
            return Decimal(0)
        step = Decimal(1).scaleb(min(int(reading.number.as_tuple().exponent), 0))
        return step * reading.unit.factor if reading.unit else step

    kind = step_kind(field.type)
    assert kind
    step_type = field.type if kind == field.type.kind else quantity(units_of(kind)[0])
    return Node("last_digit", step_type, run, (field,), "the last digit of {}")


def _same_name(call: Call) -> Node:
    return strict("same_name", TRUTH, same_name, call.typed(TEXT, TEXT), "whether {} is the same name")


FUNCTIONS: dict[str, Function] = {
    "abs": _abs,
    "sqrt": _sqrt,
    "in_unit": _in_unit,
    "squeezed": _squeezed,
    "same_name": _same_name,
    "last_digit": _last_digit,
    "day": _day,
    "days": _days,
    "given": _given,
    "given_or": _given_or,
    "recorded": _recorded,
    "says": _says,
    "metric": _metric,
    "non_detect": _non_detect,
}
