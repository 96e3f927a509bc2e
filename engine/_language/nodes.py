"""A compiled expression, and the state in which it runs."""

from collections.abc import Callable, Iterable, Iterator
from copy import copy
from decimal import Decimal
from typing import Any, NamedTuple

from .._model import Field, Held, Item, Place, Record, Review, Unit, Unknown, unknown_among
from .types import Type

Env = dict[str, Any]
Runner = Callable[[Env], Any]
RUN, RECORD = "$run", "$record"

# Marks in `Node.uses`, beside the `Definition` of each result read, the `Field` of each list whose survivors are
# counted, and the key of each loop variable.
ATTESTED, MEASURED, EQUATION = "$attested", "$measured", "$equation"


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
        self.told: dict[object, Any] = {}  # Explanations that many findings share.
        self.env: Env = {RUN: self, RECORD: record.facts}

    def void(self, rows: Iterable[Item]) -> None:
        self.voided = frozenset(rows)
        self.memo.clear()
        self.told.clear()

    def hold(self, results: Iterable["Definition"]) -> None:
        self.held = frozenset(results)
        self.told.clear()
        self.memo = {key: value for key, value in self.memo.items() if not key[0].is_gated}

    def supposing(self, result: "Definition", item: Item, value: Decimal) -> "Run":
        """This run with another value for one result. The other results stay as they are."""
        twin = copy(self)
        twin.env, twin.told = {**self.env, RUN: twin}, {}
        twin.memo = {key: known for key, known in self.memo.items() if key[0].is_result} | {(result, item): value}
        return twin

    def is_void(self, item: Item) -> bool:
        """Whether it is a voided row, or lies within one."""
        return bool(self.voided) and not self.voided.isdisjoint(item.lineage())

    def survivors(self, rows: list[Item] | Unknown) -> list[Item] | Unknown:
        if isinstance(rows, Unknown) or not self.voided:
            return rows
        return [row for row in rows if not (isinstance(row, Item) and self.is_void(row))]


class Node:
    """`run` gives the value. The rest lets the same tree be explained, traced and searched."""

    __slots__ = ("args", "data", "depth", "op", "run", "type", "uses")

    def __init__(self, op: str, type: Type, run: Runner, args: tuple["Node", ...] = (), data: Any = None) -> None:
        self.op = op
        self.type = type
        self.run = run
        self.args = args
        self.data = data
        self.uses: frozenset[object] = frozenset()
        self.depth = 0  # Of the tree beneath it, through definitions too.
        for arg in args:
            self.uses |= arg.uses
            self.depth = max(self.depth, arg.depth + 1)

    def using(self, *marks: object) -> "Node":
        self.uses = self.uses.union(marks)
        return self

    @property
    def results(self) -> set["Definition"]:
        return {mark for mark in self.uses if isinstance(mark, Definition)}

    @property
    def survivor_lists(self) -> set[Field]:
        return {mark for mark in self.uses if isinstance(mark, Field)}


def strict(op: str, type: Type, function: Callable[..., Any], args: tuple[Node, ...], data: Any = None) -> Node:
    """A node whose function is called only when all of its arguments are known."""
    runners = [arg.run for arg in args]

    def run(env: Env) -> Any:
        values = [runner(env) for runner in runners]
        unknown = unknown_among(values)
        return function(*values) if unknown is None else unknown

    return Node(op, type, run, args, data)


class Loops(NamedTuple):
    """`for a in x for b in a.y if condition`."""

    keys: tuple[str, ...]
    sources: tuple[Node, ...]
    condition: Node | None

    def scopes(self, env: Env, depth: int = 0) -> Iterator[Env | Unknown]:
        """The scope of each row, before the condition is applied; an `Unknown` for a list that is not known."""
        rows, key = self.sources[depth].run(env), self.keys[depth]
        if type(rows) is Unknown:
            yield rows
        elif depth + 1 == len(self.keys):
            for row in rows:
                yield {**env, key: row}
        else:
            for row in rows:
                yield from self.scopes({**env, key: row}, depth + 1)

    def chosen(self, env: Env) -> Iterator[Env]:
        """The scopes of the rows that are known to meet the condition."""
        for scope in self.scopes(env):
            if not isinstance(scope, Unknown) and (self.condition is None or self.condition.run(scope) is True):
                yield scope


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
        self.body: Node | None = None

    @property
    def is_gated(self) -> bool:
        return self.is_result or bool(self.body and self.body.results)

    def scope(self, item: Item, env: Env) -> Env:
        scope = dict(env[RUN].env)
        for name, field in self.rows.items():
            scope[name] = next(row for row in item.lineage() if row.field is field)
        return scope

    def value(self, item: Item | Unknown, env: Env) -> Any:
        if isinstance(item, Unknown):
            return item
        run = env[RUN]
        value = run.memo.get((self, item))
        if value is None:
            if self in run.held or (self.is_result and run.is_void(item)):
                return Unknown(Held(self.label))
            assert self.body is not None
            value = run.memo[self, item] = self.body.run(self.scope(item, env))
            for other, scope in run.replaced.get((self, item), ()) if run.replaced else ():
                value = run.memo[self, item] = other.run({**scope, RUN: run})
        return value


class Row(Item):
    """A row that a function makes, such as a pair of readings or a period."""

    __slots__ = ("_label",)

    def __init__(self, field: Field, label: Callable[[], str], **values: Any) -> None:
        super().__init__(field)
        self._label = label
        self.update(values)

    @property
    def label(self) -> str:
        return self._label()

    own_label = path = label


class Link(Item):
    """What a record may read of another. `provisional` is its twin with the provisional results."""

    __slots__ = ("provisional", "review", "withheld")
    provisional: Item
    review: Review
    withheld: frozenset[str]

    def turns_on_verdict(self, name: str) -> bool:
        """Whether this is the verdict or a withheld result, which only that record's findings can explain."""
        return name == "verdict" or name in self.withheld
