"""Rows that a pack makes for itself, so that one rule can serve data of two shapes."""

from datetime import tzinfo
from decimal import Decimal
from typing import Any

from ..._model import Item, Unknown, Unreadable, unknown_among
from ..calls import Call
from ..declarations import Operation
from ..nodes import Env, Node, Runner
from ..rows import MadeRow, period, period_type, row_type
from ..types import TIME, Type, list_of, mismatch
from .dates import ZONE


class SideBySide(Operation, function="side_by_side"):
    words = "{0} beside {1}"
    notation = None

    @classmethod
    def build(cls, call: Call) -> Node:
        left, element = call.rows("item", arity=2)
        right = call.scope.compile(call.args[1])
        if right.type.element is None or right.type.element.name != "item":
            raise mismatch(right.type, "a list of rows")
        return cls(list_of(row_type("pair of rows", left=element, right=right.type.element)), left, right)

    def value(self, left: list[Item], right: list[Item]) -> list[MadeRow] | Unknown:
        if (unknown := unknown_among([*left, *right])) is not None:
            return unknown
        return [self._pair(one, other) for one, other in zip(left, right, strict=False)]

    def _pair(self, left: Item, right: Item) -> MadeRow:
        return MadeRow(self.type.row_field, lambda: left.label, left=left, right=right)


class Interval(Operation, function="interval"):
    """A value that is unknown leaves the rest of the row known."""

    words = "the interval from {0} to {1}"
    notation = None

    def __init__(self, type: Type, names: tuple[str, ...], *args: Node) -> None:
        self._names = names
        super().__init__(type, *args)

    @classmethod
    def build(cls, call: Call) -> Node:
        if len(call.args) < 2 or len(call.args) % 2:
            raise Unreadable("'interval' takes a start, an end, and then pairs.", "Give each value after its name.")
        names = tuple(map(call.text, range(2, len(call.args), 2)))
        if len({"start", "end", "duration", *names}) != len(names) + 3:
            raise Unreadable("Two members of this interval have one name.", "It has `start`, `end` and `duration`.")
        span = [call.scope.typed(arg, TIME) for arg in call.args[:2]]
        values = [call.scope.compile(arg) for arg in call.args[3::2]]
        if others := [each.type for each in values if each.type.name not in ("quantity", "truth")]:
            raise mismatch(others[0], "a quantity or a yes or no")
        members = {name: each.type for name, each in zip(names, values, strict=True)}
        return cls(period_type("interval", **members), names, *span, ZONE, *values)

    def runner(self) -> Runner:
        runners = [arg.run for arg in self.args]

        def run(env: Env) -> Any:
            start, end, zone, *values = (runner(env) for runner in runners)
            unknown = unknown_among([start, end])
            return self.value(start, end, zone, values) if unknown is None else unknown

        return run

    def value(self, start: Decimal, end: Decimal, zone: tzinfo, values: list[Any]) -> MadeRow:
        row = period(self.type.row_field, "interval", zone, start, end)
        row.update(zip(self._names, values, strict=True))
        return row
