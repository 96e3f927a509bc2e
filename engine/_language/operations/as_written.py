"""Functions of how a field was written."""

import re
from collections.abc import Iterator
from decimal import Decimal
from typing import Any, ClassVar

from ..._model import Absent, Field, Reading, Unknown, Unreadable, suggest, units_of
from ..calendars import SECONDS_IN_A_DAY
from ..calls import Call
from ..declarations import Operation
from ..dimensions import step_kind
from ..explain import Explainer
from ..nodes import Env, Node, Runner
from ..reads import Read, ReadFinder, ReadsSelectively
from ..rows import Link
from ..types import TRUTH, mismatch, quantity
from .logic import Condition, IfElse
from .numbers import unit_named

_WITH_SECONDS = r"(?<![-+\d])\d\d?:\d\d:\d\d"


class _FieldTest(Condition, shared=True):
    """A question about the first argument, which is a field. `yes` and `no` word its two answers."""

    yes: ClassVar[str]
    no: ClassVar[str]
    if_absent: ClassVar[bool | None] = None  # None for unknown.
    if_supplied: ClassVar[bool] = False  # The answer for a value that a function or a link supplied.

    def __init__(self, value: Node, asked: Field, word: str = "") -> None:
        self.asked, self.word = asked, word
        super().__init__(TRUTH, value)

    @classmethod
    def build(cls, call: Call) -> Node:
        return cls(*call.field())

    def answer(self, reading: Reading) -> bool:
        raise NotImplementedError

    def runner(self) -> Runner:
        holder = self.args[0].args[0].run
        name = self.asked.name
        absent = self.if_absent

        def run(env: Env) -> Any:
            item = holder(env)
            if type(item) is Unknown:
                return item if absent is None else absent
            if reading := item.readings.get(name):
                unreadable = reading.word is None and name not in item  # A mark such as -9999 or #N/A.
                return Unknown(Absent(item, name)) if unreadable and absent is None else self.answer(reading)
            if absent is False and isinstance(item, Link) and item.turns_on_verdict(name):
                return True  # It is withheld, not left out, so no default may stand in for it.
            if name in item and self.asked.type != "group":
                return self.if_supplied and type(item[name]) is not Unknown
            return Unknown(Absent(item, name)) if absent is None else absent

        return run

    def explain(self, explainer: Explainer, env: Env, wanted: bool | None) -> str:
        explainer.note(self.args[0], env)
        named = f"whether {self.asked.label}" if self.asked.type == "yes_no" else explainer.noun(self.args[0], env)
        words = self.no if self.run(env) is False else self.yes
        return words.format(named, word=self.word)


class Recorded(_FieldTest, function="recorded"):
    yes, no = "the record gives {}", "the record gives no figure for {}"
    if_supplied = is_simple = True

    def answer(self, reading: Reading) -> bool:
        return reading.word is None


class Given(Recorded, ReadsSelectively, function="given"):
    no = "the record does not give {}"
    if_absent = False

    def qualifier(self) -> str | None:
        return f"that give {self.args[0].noun()}"

    def reads(self, reader: ReadFinder, env: Env) -> Iterator[Read]:
        return reader.reads_of_all(self.args if reader.peek(self, env) is True else (), env)


class GivenOr(IfElse, function="given_or"):
    @classmethod
    def build(cls, call: Call) -> Node:
        condition = Given(*call.field(arity=2))
        branches = call.scope.alike(call.args, call.hint)
        return cls(branches[0].type, condition, *branches)


class Says(_FieldTest, ReadsSelectively, function="says"):
    yes, no = "the record says '{word}' for {}", "the record does not say '{word}' for {}"

    @classmethod
    def build(cls, call: Call) -> Node:
        value, field = call.field(arity=2)
        word = call.text(1)
        if word not in field.words:
            raise Unreadable(f"'{word}' is not among this field's `words`.", suggest(word, field.words))
        return cls(value, field, word)

    def answer(self, reading: Reading) -> bool:
        return reading.word == self.word

    def reads(self, reader: ReadFinder, env: Env) -> Iterator[Read]:
        return reader.reads_of_all(() if reader.peek(self, env) is True else self.args, env)


class Metric(_FieldTest, function="metric"):
    yes, no = "{} is in a metric unit", "{} is not in a metric unit"

    def answer(self, reading: Reading) -> bool:
        return bool(reading.unit and reading.unit.metric)


class WrittenIn(_FieldTest, function="written_in"):
    yes, no = "{} is given in {word}", "{} is not given in {word}"

    @classmethod
    def build(cls, call: Call) -> Node:
        value, field = call.field(arity=2)
        if value.type.name != "quantity":
            raise mismatch(value.type, "a quantity")
        return cls(value, field, unit_named(call.text(1), value).shown)

    def answer(self, reading: Reading) -> bool:
        return reading.unit is not None and reading.unit.shown == self.word


class NonDetect(_FieldTest, function="non_detect"):
    yes, no = "{} is below detection", "{} was detected"

    def answer(self, reading: Reading) -> bool:
        return reading.below

    def unremarkable(self, env: Env) -> bool:
        return self.run(env) is False


class LastDigit(Operation, function="last_digit"):
    """The step of a figure as it was written: 0.1 ft3 for `24.0 ft3`, and a minute for a time without seconds."""

    words = "the last digit of {0}"
    notation = None

    @classmethod
    def build(cls, call: Call) -> Node:
        value, _ = call.field()
        kind = step_kind(value.type)
        if value.type.name not in ("quantity", "time") or value.args[0].type.members or kind is None:
            raise mismatch(value.type, "a quantity or a time of the record")
        return cls(value.type if kind == value.type.kind else quantity(units_of(kind)[0]), value)

    def runner(self) -> Runner:
        (written,) = self.args
        assert written.field
        get, name = written.args[0].run, written.field.name

        def run(env: Env) -> Any:
            value = written.run(env)
            if type(value) is Unknown:
                return value
            reading = get(env).readings.get(name)
            if reading and reading.date_alone:
                return Decimal(SECONDS_IN_A_DAY)
            if written.type.name == "time":
                has_seconds = value % 60 != 0 or (reading and re.search(_WITH_SECONDS, reading.text))
                return Decimal(1 if has_seconds else 60)
            if reading is None or reading.number is None:
                return Decimal(0)
            step = reading.step or Decimal(1).scaleb(min(int(reading.number.as_tuple().exponent), 0))
            return step * reading.unit.factor if reading.unit else step

        return run
