"""The functions that reduce a list of quantities to one."""

import math
from decimal import Decimal
from typing import Any, ClassVar

from ..._model import (
    TEMPERATURE,
    TEMPERATURE_DIFFERENCE,
    Applied,
    Item,
    NoRows,
    Notation,
    Step,
    Uncovered,
    Unit,
    Unknown,
    Unreadable,
    units_of,
    unknown_among,
)
from ..calls import Call
from ..declarations import Operation
from ..derive import OVER, Traced, Tracer
from ..dimensions import on_the_scale_of
from ..explain import Picking
from ..long_sums import LONG, long_sum
from ..nodes import Env, Node, Runner
from ..parser import Syntax
from ..types import quantity
from .lists import WrittenList, of_a_list

_ZERO, _TWO = Decimal(0), Decimal(2)


class Total(Operation, Traced, shared=True):
    """`words` are the start of its noun, such as `the mean` in `the mean fill among the samples`."""

    shows_operands = True
    fewest: ClassVar[int] = 1  # Values that it needs.

    @classmethod
    def build(cls, call: Call) -> Node:
        rows, element = call.rows("quantity")
        return cls(element, rows)

    def reduce(self, values: list[Any]) -> Any:
        raise NotImplementedError

    def value(self, values: list[Any]) -> Any:
        if len(values) < self.fewest:
            return Unknown(NoRows(self.args[0].noun()))
        return unknown_among(values) if Unknown in map(type, values) else self.reduce(values)

    def noun(self, env: Env | None = None, subject: Item | None = None) -> str:
        return of_a_list(self.words, self.args[0], env, subject)

    @property
    def has_one_shape(self) -> bool:  # type: ignore[override]
        return isinstance(self.args[0], WrittenList)

    def step(self, tracer: Tracer, env: Env, unit: Unit) -> Step:
        step = tracer.figure(self, env, unit)
        rows, rows_scope = self.args[0].meaning(env)
        terms = list(rows.terms(rows_scope))
        if rows.loops and len(terms) > LONG:
            step.label += f" ({len(terms):,} values)"
            self.abridge(step, tracer, rows, [scope for _, scope in terms])
        elif terms:
            steps = (tracer.step(term, scope, on_the_scale_of(unit, term.type)) for term, scope in terms)
            self.make_total(step, {f"x{number}": each for number, each in enumerate(steps, 1)})
        return step

    @classmethod
    def make_total(cls, step: Step, inputs: dict[str, Step]) -> None:
        assert cls.notation
        step.kind = cls.name
        step.inputs = inputs
        step.term = Applied(cls.notation, tuple(inputs))

    def abridge(self, step: Step, tracer: Tracer, each: Node, scopes: list[Env]) -> None:
        """Gives the step of a very long total what inputs it can have. With none, it stays a plain figure."""


class Sum(Total, function="sum"):
    words = "the total"
    notation = Notation("sum({all})", "SUM({all})", lambda *values: sum(values))
    fewest = 0

    @classmethod
    def build(cls, call: Call) -> Node:
        node = super().build(call)
        if node.type.kind == TEMPERATURE:
            raise Unreadable("Temperatures cannot be added up.", "Use mean().")
        return node

    def reduce(self, values: list[Decimal]) -> Decimal:
        return sum(values, _ZERO)

    def abridge(self, step: Step, tracer: Tracer, each: Node, scopes: list[Env]) -> None:
        self.make_total(step, long_sum(tracer, each, scopes, step.value, step.unit))


class Mean(Total, function="mean"):
    words = "the mean"
    notation = Notation("mean({all})", "AVERAGE({all})", lambda *values: sum(values) / len(values))

    def reduce(self, values: list[Decimal]) -> Decimal:
        return sum(values, _ZERO) / len(values)

    def runner(self) -> Runner:
        if not (self.has_one_shape and len(self.args[0].args) == 2):
            return super().runner()
        one, other = (part.run for part in self.args[0].args)  # As between each two readings of a long table.
        return lambda env: (one(env) + other(env)) / _TWO

    def abridge(self, step: Step, tracer: Tracer, each: Node, scopes: list[Env]) -> None:
        total = Step("sum", f"total for the {step.label}", step.value * len(scopes), step.unit)
        Sum.make_total(total, long_sum(tracer, each, scopes, total.value, step.unit))
        step.kind = "arithmetic"
        step.inputs = {"a": total}
        step.term = Applied(OVER, ("a", Decimal(len(scopes))))


def _median(*values: Any) -> Any:
    ordered, middle = sorted(values), len(values) // 2
    return ordered[middle] if len(values) % 2 else (ordered[middle - 1] + ordered[middle]) / 2


class Median(Total, function="median"):
    words = "the median"
    notation = Notation("median({all})", "MEDIAN({all})", _median)

    def reduce(self, values: list[Decimal]) -> Any:
        return _median(*values)


def _deviation(*values: float) -> float:
    mean = math.fsum(values) / len(values)
    return math.sqrt(math.fsum((each - mean) ** 2 for each in values) / (len(values) - 1))


class StandardDeviation(Total, function="stdev"):
    """That of a sample, which divides by one less than the count."""

    words = "the standard deviation"
    notation = Notation("stdev({all})", "STDEV({all})", _deviation)

    @classmethod
    def build(cls, call: Call) -> Node:
        rows, element = call.rows("quantity")
        return cls(quantity(units_of(TEMPERATURE_DIFFERENCE)[0]) if element.kind == TEMPERATURE else element, rows)

    def reduce(self, values: list[Decimal]) -> Decimal | Unknown:
        if len(values) == 1:
            rows = self.args[0].noun()
            return Unknown(Uncovered("one value has no standard deviation", f"a second value of {rows}"))
        mean = sum(values, Decimal(0)) / len(values)
        return (sum(((each - mean) ** 2 for each in values), Decimal(0)) / (len(values) - 1)).sqrt()

    def noun(self, env: Env | None = None, subject: Item | None = None) -> str:
        return f"{self.words} of {self.args[0].noun(env, subject)}"


class _Extreme(Total, Picking, shared=True):
    """Of a list, or of several values."""

    words_in_time: ClassVar[str]

    @classmethod
    def build(cls, call: Call) -> Node:
        if len(call.args) > 1:
            call = call._replace(syntax=call.syntax._replace(args=(Syntax("list", call.args),)))
        rows, element = call.rows("quantity", "time", "date")
        return cls(element, rows)

    @property
    def may_be_a_figure(self) -> bool:
        return self.args[0].may_be_a_figure

    def noun(self, env: Env | None = None, subject: Item | None = None) -> str:
        return of_a_list(self.words if self.type.unit else self.words_in_time, self.args[0], env, subject)

    def abridge(self, step: Step, tracer: Tracer, each: Node, scopes: list[Env]) -> None:
        _, deciding = self.reduce([(each.args[0].run(scope), at) for at, scope in enumerate(scopes)])
        self.make_total(step, {"x1": tracer.step(each.args[0], scopes[deciding], step.unit)})

    def picked(self, env: Env) -> tuple[Item, Node, Env] | None:
        (rows,) = self.args
        if rows.loops is None:
            return None
        best = self.run(env)
        for body, scope in rows.terms(env):
            if (body.run(scope) == best) is True:
                row = scope[rows.loops.keys[-1]]
                return (row, body, scope) if isinstance(row, Item) else None
        return None


class Lowest(_Extreme, function="min"):
    words, words_in_time = "the lowest", "the earliest"
    notation = Notation("min({all})", "MIN({all})", lambda *values: min(values), ufunc="minimum")

    def reduce(self, values: list[Any]) -> Any:
        return min(values)


class Highest(_Extreme, function="max"):
    words, words_in_time = "the highest", "the latest"
    notation = Notation("max({all})", "MAX({all})", lambda *values: max(values), ufunc="maximum")

    def reduce(self, values: list[Any]) -> Any:
        return max(values)
