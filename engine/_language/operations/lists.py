"""Making lists, and the functions that count or choose their rows."""

import operator
from collections.abc import Iterator
from decimal import Decimal
from typing import Any, ClassVar

from ..._model import Item, NoRows, Unknown, bare, counted, listing, unknown_among
from ..calls import Call
from ..declarations import Operation
from ..explain import Explainer
from ..nodes import RUN, Env, Loops, Node, Runner
from ..reads import Read, ReadFinder, ReadsSelectively
from ..types import PLAIN, TRUTH, list_of, mismatch
from ..wording import value_text
from .logic import Condition, Truth, settle


class WrittenList(Operation, operator="list"):
    notation = None
    shows_operands = True

    @classmethod
    def build(cls, call: Call) -> Node:
        parts = call.scope.alike(call.args, call.hint)
        return cls(list_of(parts[0].type), *parts)

    def runner(self) -> Runner:
        runners = [part.run for part in self.args]
        return lambda env: [runner(env) for runner in runners]

    @property
    def may_be_a_figure(self) -> bool:
        return all(part.may_be_a_figure for part in self.args)

    def noun(self, env: Env | None = None, subject: Item | None = None) -> str:
        return listing([part.noun(env, subject) for part in self.args])

    def terms(self, env: Env) -> Iterator[tuple[Node, Env]]:
        return ((part, env) for part in self.args)


class Each(Operation, ReadsSelectively, operator="each"):
    """`value for row in list if condition`."""

    notation = None
    loops: Loops

    def __init__(self, body: Node, loops: Loops) -> None:
        self.loops = loops
        super().__init__(list_of(body.type), body, *loops.parts)

    @classmethod
    def build(cls, call: Call) -> Node:
        loops, scope = call.scope.loops(call.args[1])
        return cls(scope.compile(call.args[0], call.hint), loops)

    def runner(self) -> Runner:
        body = self.args[0].run
        loops = self.loops
        condition = loops.condition
        source = loops.sources[0].run
        key, *inner_keys = loops.keys

        def every_row(env: Env) -> Any:
            """For one list with no condition, as in the totals of a long table. One scope serves all the rows."""
            rows = source(env)
            if type(rows) is Unknown:
                return rows
            scope = dict(env)
            values = []
            for row in rows:
                scope[key] = row
                values.append(body(scope))
            return values

        def run(env: Env) -> Any:
            values, unknowns = [], []
            for scope in loops.scopes(env):
                if isinstance(scope, Unknown):
                    unknowns.append(scope)
                    continue
                chosen = condition.run(scope) if condition else True
                if chosen is True:
                    values.append(body(scope))
                elif chosen is not False:
                    unknowns.append(chosen)
            return unknown_among([*unknowns, *values]) if unknowns else values

        return run if inner_keys or condition else every_row

    def noun(self, env: Env | None = None, subject: Item | None = None) -> str:
        rows = self.loops.noun(env, subject)
        return rows if self.args[0].key else f"{self.args[0].noun()} among {rows}"

    def terms(self, env: Env) -> Iterator[tuple[Node, Env]]:
        return ((self.args[0], scope) for scope in self.loops.chosen(env))

    def reads(self, reader: ReadFinder, env: Env, depth: int = 0) -> Iterator[Read]:
        keys, sources, condition = self.loops
        if depth == len(keys):
            if condition:
                yield from reader.reads(condition, env)
            if condition is None or reader.peek(condition, env) is not False:
                yield from reader.reads(self.args[0], env)
            return
        yield from reader.reads(sources[depth], env)
        rows = reader.peek(sources[depth], env)
        if not isinstance(rows, list):
            return
        is_innermost = depth + 1 == len(keys)
        for row in reader.rows_to_read(self, rows, env) if is_innermost else rows:
            if not isinstance(row, Unknown):
                yield from self.reads(reader, {**env, keys[depth]: row}, depth + 1)


class Count(Operation, function="count"):
    notation = None

    @classmethod
    def build(cls, call: Call) -> Node:
        return cls(PLAIN, call.rows()[0])

    def value(self, rows: list[Any]) -> Decimal:
        return Decimal(len(rows))

    def noun(self, env: Env | None = None, subject: Item | None = None) -> str:
        return f"the number of {bare(self.args[0].noun(env, subject))}"


class _FirstOrLast(Operation, shared=True):
    notation = None
    index: ClassVar[int]

    @classmethod
    def build(cls, call: Call) -> Node:
        rows, element = call.rows()
        return cls(element, rows)

    def value(self, rows: list[Any]) -> Any:
        return rows[self.index] if rows else Unknown(NoRows(self.args[0].noun()))

    def noun(self, env: Env | None = None, subject: Item | None = None) -> str:
        return of_a_list(f"the {self.name}", self.args[0], env, subject)


class First(_FirstOrLast, function="first"):
    index = 0


class Last(_FirstOrLast, function="last"):
    index = -1


def of_a_list(opening: str, rows: Node, env: Env | None, subject: Item | None) -> str:
    words = rows.noun(env, subject)
    return f"{opening} {bare(words)}" if rows.loops else f"{opening} of {words}"


class Distinct(Operation, function="distinct"):
    words = "the different values of {0}"
    notation = None

    @classmethod
    def build(cls, call: Call) -> Node:
        rows, _ = call.rows("quantity", "text", "date", "time", "truth")
        return cls(rows.type, rows)

    def value(self, values: list[Any]) -> list[Any] | Unknown:
        unknown = unknown_among(values)
        return list(dict.fromkeys(values)) if unknown is None else unknown


class Same(Condition, function="same"):
    """Whether two lists hold equal values in the same order."""

    @classmethod
    def build(cls, call: Call) -> Node:
        one, element = call.rows("quantity", "text", "date", "time", "truth", arity=2)
        other = call.scope.compile(call.args[1], element.kind)
        if not (other.type.element and other.type.element.agrees_with(element)):
            raise mismatch(other.type.element or other.type, f"a list, each value of it {element.words},")
        return cls(TRUTH, one, other)

    def value(self, one: list[Any], other: list[Any]) -> Truth:
        return len(one) == len(other) and settle(map(operator.eq, one, other), deciding=False)

    def explain(self, explainer: Explainer, env: Env, wanted: bool | None) -> str:
        for each in self.args:
            explainer.note(each, env)
        one, other = (each.run(env) for each in self.args)
        names = [explainer.noun(each, env) for each in self.args]
        if self.run(env):
            return f"{names[0]} repeats {names[1]}, value for value ({counted(len(one), 'value')})"
        if len(one) != len(other):
            return f"{names[0]} has {counted(len(one), 'value')}, and {names[1]} has {len(other):,}"
        differing = sum((a == b) is False for a, b in zip(one, other, strict=True))
        return f"{names[0]} differs from {names[1]} in {differing:,} of {counted(len(one), 'value')}"


class Supplied(Condition, function="supplied"):
    """Never false: rows that are not there can still be supplied."""

    @classmethod
    def build(cls, call: Call) -> Node:
        return cls(TRUTH, call.rows()[0])

    def value(self, rows: list[Any]) -> bool | Unknown:
        unknown = unknown_among(rows) if rows else Unknown(NoRows(self.args[0].noun()))
        return True if unknown is None else unknown

    def explain(self, explainer: Explainer, env: Env, wanted: bool | None) -> str:
        (rows,) = self.args
        return f"{explainer.noun(rows, env)} include {value_text(rows.run(env), rows.type, env[RUN].zone)}"


class Valid(Operation, function="valid"):
    notation = None

    @classmethod
    def build(cls, call: Call) -> Node:
        rows, element = call.rows("item")
        return cls(rows.type, rows).using(element.field)

    def runner(self) -> Runner:
        rows = self.args[0].run
        return lambda env: env[RUN].survivors(rows(env))

    def noun(self, env: Env | None = None, subject: Item | None = None) -> str:
        words = self.args[0].noun(env, subject)
        return f"{'its' if words.startswith('its ') else 'the'} valid {bare(words)}"


class Void(Condition, function="void"):
    words = "whether {0} is void"

    @classmethod
    def build(cls, call: Call) -> Node:
        row = call.first("item")
        return cls(TRUTH, row).using(row.type.field)

    def runner(self) -> Runner:
        row = self.args[0].run

        def run(env: Env) -> Any:
            item = row(env)
            return item if type(item) is Unknown else env[RUN].is_void(item)

        return run

    def explain(self, explainer: Explainer, env: Env, wanted: bool | None) -> str:
        return f"{explainer.noun(self.args[0], env)} is {'void' if self.run(env) else 'not void'}"
