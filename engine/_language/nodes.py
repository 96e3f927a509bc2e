"""A compiled expression, and the state in which it runs."""

from collections.abc import Callable, Iterable, Iterator
from copy import copy
from decimal import Decimal
from functools import cached_property
from typing import Any, NamedTuple, Self

from ...calc.equation import Equation
from .._model import Field, Item, NotReleased, Place, Record, Unit, Unknown, without_residue
from .types import Type

Env = dict[str, Any]
Runner = Callable[[Env], Any]
RUN, RECORD = "$run", "$record"

# `Node.uses` says what lies anywhere beneath a node. It holds these marks, the `Definition` of each result read, the
# `Field` of each list whose valid rows are counted, the key of each loop variable, and "group", "list" or "link"
# where such a field is read. It is empty only if the node reads nothing at all.
ATTESTED, MEASURED, EQUATION, TABLE = "$attested", "$measured", "$equation", "$table"
_NO_MARKS: frozenset[object] = frozenset()


class Run:
    """One pass over a record.

    When `calculating`, every list leaves out its voided rows. Results in `held` are unknown and never computed.
    When `provisional`, linked records give their provisional results.
    """

    def __init__(self, record: Record, *, calculating: bool = False, provisional: bool = False) -> None:
        self.zone = record.zone
        self.calculating = calculating
        self.provisional = provisional
        self.voided: frozenset[Item] = frozenset()
        self.held: frozenset[Definition] = frozenset()
        # Under an other reading: what a definition is taken to be. Each expression sees the value before it.
        self.replaced: dict[tuple[Definition, Item], list[tuple[Node, Env]]] = {}
        self.memo: dict[tuple[Definition, Item], Any] = {}
        self.row_names: dict[Item, tuple[str, str, str]] = {}  # A subject's path, label and opening words.
        self.shared_words: dict[object, Any] = {}  # Explanations and sources that many findings give.
        self.env: Env = {RUN: self, RECORD: record.facts}

    def void(self, rows: Iterable[Item]) -> None:
        self.voided = frozenset(rows)
        self.memo.clear()
        self.shared_words.clear()

    def hold(self, results: Iterable["Definition"]) -> None:
        self.held = frozenset(results)
        self.shared_words.clear()
        self.memo = {(named, row): known for (named, row), known in self.memo.items() if not named.is_gated}

    def supposing(self, result: "Definition", item: Item, value: Decimal) -> "Run":
        """This run with another value for one result. The other results stay as they are."""
        other = copy(self)
        other.env = {**self.env, RUN: other}
        other.shared_words = {}
        other.memo = {(named, row): known for (named, row), known in self.memo.items() if named.is_result}
        other.memo[result, item] = value
        return other

    def is_void(self, item: Item) -> bool:
        """Whether it is a voided row, or lies within one."""
        return bool(self.voided) and not self.voided.isdisjoint(item.lineage())

    def survivors(self, rows: list[Item] | Unknown) -> list[Item] | Unknown:
        if isinstance(rows, Unknown) or not self.voided:
            return rows
        return [row for row in rows if not (isinstance(row, Item) and self.is_void(row))]


class Node:
    """`run` gives the value. The rest are the questions that other code may ask, with their usual answers.

    Each operator and function is a subclass, in `operations/`.
    """

    field: Field | None = None  # The field that it reads, of the item that `args[0]` gives.
    definition: "Definition | None" = None  # Likewise.
    applied: "Definition | None" = None  # The definition or the table that it gives values to.
    equation: Equation | None = None
    loops: "Loops | None" = None  # Of `x for x in list`, whose `x` is `args[0]`.
    key: str | None = None  # Of a variable or the record, in the scope.
    constant: Any = None  # The value of a literal.
    sign = ""  # Of a comparison, whose limit is `args[1]`.
    is_literal = False
    is_stated = False  # Whether the pack gives it: a literal, a parameter or a row of a table.
    is_named = False  # Whether its words are a name, not a description of its parts.
    is_simple = False  # Whether it is a condition that needs no sentence from the pack.
    is_product = False  # Whether it may be declared as any kind of its dimensions.
    is_direct = False  # Whether it is a field or a literal, so that there is nothing behind it to describe.
    shows_operands = False  # Whether a reason lists the values that it is made of.

    def __init__(self, type: Type, run: Runner, args: tuple["Node", ...] = ()) -> None:
        self.type = type
        self.run = run
        self.args = args
        uses, depth = _NO_MARKS, 0
        for arg in args:
            if not arg.uses <= uses:  # Most nodes can share the set of one of their arguments.
                uses = uses | arg.uses if uses else arg.uses
            if arg.depth >= depth:
                depth = arg.depth + 1
        self.uses: frozenset[object] = uses
        self.depth: int = depth  # Of the tree beneath it, through definitions too.

    def using(self, *marks: object) -> Self:
        """Adds to `uses`, on a node that has just been made."""
        if not self.uses.issuperset(marks):
            self.uses = self.uses.union(marks)
        return self

    def running(self, run: Runner) -> Self:
        """A copy that finds its value in another way."""
        other = copy(self)
        other.run = run
        return other

    @cached_property
    def results(self) -> frozenset["Definition"]:
        return frozenset(mark for mark in self.uses if isinstance(mark, Definition))

    @cached_property
    def calculates(self) -> bool:
        """Whether it goes through an equation or a result, which only the gate can allow."""
        return EQUATION in self.uses or bool(self.results)

    @property
    def survivor_lists(self) -> set[Field]:
        return {mark for mark in self.uses if isinstance(mark, Field)}

    @property
    def result(self) -> "Definition | None":
        """The result that it reads, if that is all that it does."""
        return self.definition if self.definition and self.definition.is_result else None

    @property
    def unlabelled(self) -> "Node":
        return self

    @property
    def measure(self) -> "Node":
        """Without the rounding that the procedure prescribes."""
        return self

    @property
    def conjuncts(self) -> tuple["Node", ...]:
        """The parts of an `and`."""
        return (self,)

    @property
    def conditions(self) -> tuple["Node", ...]:
        """The parts in which its comparisons stand, in the order written."""
        return ()

    @property
    def may_be_a_figure(self) -> bool:
        """Whether it is written out, or only names or chooses among figures that are."""
        return self.is_literal

    def noun(self, env: Env | None = None, subject: Item | None = None) -> str:
        """What it is called, without its value. With `env`, fields are named with their rows."""
        return "the value"

    def qualifier(self) -> str | None:
        """For a condition that chooses rows, words to follow their name: `whose gas is 'butane'`."""
        return None

    def branch(self, env: Env) -> "Node":
        """The chosen branch, if it is a choice."""
        return self

    def meaning(self, env: Env) -> tuple["Node", Env]:
        """The expression in force: the chosen branch, and what a name stands for."""
        return self, env

    def written_unit(self, env: Env) -> Unit | None:
        """The unit in which the pack or the record gives this very figure."""
        meant, scope = self.meaning(env)
        unit = None if meant is self else meant.written_unit(scope)
        return unit if unit and unit.kind == self.type.kind else None

    def terms(self, env: Env) -> Iterator[tuple["Node", Env]]:
        """For a list that is written out or made row by row, the expression of each element."""
        return iter(())

    def distance(self, env: Env) -> Decimal:
        """For a condition, how far its value is from its limit."""
        return Decimal(0)

    def origin(self, env: Env) -> str:
        """For a figure that the pack supplies, where it comes from."""
        return ""


class Loops(NamedTuple):
    """`for a in x for b in a.y if condition`."""

    keys: tuple[str, ...]
    sources: tuple[Node, ...]
    condition: Node | None

    @property
    def parts(self) -> tuple[Node, ...]:
        """The lists, and the condition if there is one."""
        return (*self.sources, self.condition) if self.condition else self.sources

    def scopes(self, env: Env, depth: int = 0) -> Iterator[Env | Unknown]:
        """The scope of each row, before the condition is applied; an `Unknown` for a list that is not known."""
        rows = self.sources[depth].run(env)
        key = self.keys[depth]
        if type(rows) is Unknown:
            yield rows
        elif depth + 1 == len(self.keys):
            for row in rows:
                scope = env.copy()
                scope[key] = row
                yield scope
        else:
            for row in rows:
                yield from self.scopes({**env, key: row}, depth + 1)

    def chosen(self, env: Env) -> Iterator[Env]:
        """The scopes of the rows that are known to meet the condition."""
        for scope in self.scopes(env):
            if not isinstance(scope, Unknown) and (self.condition is None or self.condition.run(scope) is True):
                yield scope

    def noun(self, env: Env | None = None, subject: Item | None = None) -> str:
        """Such as `the samples whose container is 'bag'`."""
        rows = self.sources[-1].noun(env if len(self.keys) == 1 else None, subject)
        return f"{rows} {self.condition.qualifier() or 'in question'}" if self.condition else rows


class Definition:
    """A named expression of the record, or of each row of a list. A result is one that the gate controls."""

    def __init__(self, name: str, label: str, source: str, place: Place) -> None:
        self.name = name
        self.label = label
        self.source = source
        self.place = place
        self.unit: Unit | None = None
        self.sections: tuple[str, ...] = ()
        self.interpretations: tuple[str, ...] = ()
        self.takes: tuple[str, ...] = ()  # With parameters, it is compiled afresh at each use.
        self.rows: dict[str, Field] = {}  # The variables of its `for_each`, outermost first, and their lists.
        self.loops: Loops | None = None
        self.is_result = False
        self.rounded: Callable[[Decimal], Decimal] | None = None  # How a result is shown, in its own unit.
        self.body: Node | None = None

    @property
    def is_gated(self) -> bool:
        return self.is_result or bool(self.body and self.body.results)

    def scope(self, item: Item, env: Env) -> Env:
        """The variables of its `for_each`, bound to the item and the rows around it."""
        scope = dict(env[RUN].env)
        row = item
        for name, field in reversed(self.rows.items()):
            while row.field is not field:
                assert row.parent is not None
                row = row.parent
            scope[name] = row
        return scope

    def value(self, item: Item | Unknown, env: Env) -> Any:
        if isinstance(item, Unknown):
            return item
        run = env[RUN]
        value = run.memo.get((self, item))
        if value is None:
            if self in run.held or (self.is_result and run.is_void(item)):
                return Unknown(NotReleased(self.label))
            assert self.body is not None
            value = run.memo[self, item] = self.body.run(self.scope(item, env))
            if run.replaced or self.is_result:
                value = self.finish(item, run, value)
        return value

    def finish(self, item: Item, run: Run, value: Any) -> Any:
        """From the value of its body, finds the one that the run keeps: replaced if it is to be, and tidied."""
        key = self, item
        for other, scope in run.replaced.get(key, ()):
            run.memo[key] = value
            value = other.run({**scope, RUN: run})
        if self.is_result and type(value) is Decimal:
            value = without_residue(value)
        run.memo[key] = value
        return value
