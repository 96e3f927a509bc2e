"""What the declaration of an operator or a function must hold. docs/extending.md shows how to add one."""

from collections.abc import Callable, Hashable, Iterator
from functools import lru_cache
from typing import Any, ClassVar

from .._model import Applied, Item, Notation, Term, Unknown, Unreadable, suggest, unknown_among
from .calls import Call
from .derive import Calculated, Traced
from .explain import Explained
from .nodes import Env, Node, Runner
from .parser import Syntax, parse
from .types import TRUTH, Type

OPERATORS: dict[str, type["Operation"]] = {}  # By the parser's name for each.
FUNCTIONS: dict[str, type["Operation"]] = {}


class Operation(Node):
    """A subclass declares one operator or function, and its instances are the nodes of expressions.

    | part | declare | or, where that is too little |
    | --- | --- | --- |
    | types | `takes` and `gives` | `build` |
    | value | `value`, which is given known values only | `runner` |
    | words | `words`, with `{0}` for the first argument's | `noun`; for a condition, `Explained.explain` |
    | formula and spreadsheet form | `notation`, with `Calculated` | `Traced.step` |

    With `notation = None`, its value enters a derivation as a plain figure.
    """

    name: ClassVar[str] = ""
    takes: ClassVar[tuple[Type, ...]]
    gives: ClassVar[Type]
    words: ClassVar[str]
    notation: ClassVar[Notation | None]
    value: Callable[..., Any]

    def __init_subclass__(cls, *, operator: str = "", function: str = "", shared: bool = False) -> None:
        """A `shared` class holds what several declarations have in common, and need not be complete."""
        cls.name = operator or function
        lacking = [] if shared else list(_lacking(cls))
        if lacking:
            raise TypeError(f"The declaration {cls.__name__} lacks {'; '.join(lacking)}.")
        declared = OPERATORS if operator else FUNCTIONS
        if cls.name in declared:
            raise TypeError(f"'{cls.name}' is declared twice.")
        if cls.name:
            declared[cls.name] = cls

    def __init__(self, type: Type, *args: Node) -> None:
        self.type, self.args = type, args
        Node.__init__(self, type, self.runner(), args)

    def __getstate__(self) -> tuple[Any, ...]:
        """The names of its attributes, and then their values. `run` is a closure, so it is made again from the rest."""
        state = {**vars(self), "uses": _first_equal(self.uses)}
        del state["run"]
        return _first_equal(tuple(state)), *state.values()

    def __setstate__(self, state: tuple[Any, ...]) -> None:
        for name, value in zip(state[0], state[1:]):  # noqa: B905 (`strict` would slow start-up.)
            setattr(self, name, value)
        self.run = self.runner()

    @classmethod
    def build(cls, call: Call) -> Node:
        """Checks the arguments, and makes the node."""
        return cls(cls.gives, *call.typed(*cls.takes))

    def runner(self) -> Runner:
        function, runners = self.value, [arg.run for arg in self.args]

        def of_one(env: Env) -> Any:
            value = runners[0](env)
            return value if type(value) is Unknown else function(value)

        def run(env: Env) -> Any:
            values = [runner(env) for runner in runners]
            return unknown_among(values) if Unknown in map(type, values) else function(*values)

        return of_one if len(runners) == 1 else run

    def noun(self, env: Env | None = None, subject: Item | None = None) -> str:
        return self.words.format(*[arg.noun(env, subject) for arg in self.args])


@lru_cache(maxsize=4096)
def _first_equal(value: Hashable) -> Hashable:
    """Lets many nodes share one object, which is then pickled and read once."""
    return value


def _lacking(declared: type[Operation]) -> Iterator[str]:
    bases = (Operation, Node, Explained, Traced, Calculated)  # What they define are only defaults.
    defined = {name for each in declared.__mro__ if each not in bases for name in vars(each)}

    def has(*names: str) -> bool:
        return not defined.isdisjoint(names)

    if declared.name and not (has("build") or (has("takes") and has("gives"))):
        yield "its types (`takes` and `gives`, or `build`)"
    if not has("value", "runner"):
        yield "its value (`value` or `runner`)"
    if not has("words", "noun"):
        yield "its words (`words` or `noun`)"
    if getattr(declared, "gives", None) == TRUTH and not has("explain"):
        yield "its reason (`explain`)"
    if not has("notation", "step", "term"):
        yield "its formula and spreadsheet form (`notation`, which may be None)"
    elif getattr(declared, "notation", None) and not issubclass(declared, Calculated | Traced):
        yield "the base class `Calculated`, which puts its notation into derivations"


@lru_cache(maxsize=1024)
def read_formula(text: str, symbols: tuple[str, ...]) -> Term:
    """The printed form of an equation, in the notations that the declarations give."""

    def term(syntax: Syntax) -> Term:
        if syntax.op == "number" and not syntax.unit:
            return syntax.number
        if syntax.op == "name":
            if syntax.value not in symbols:
                raise Unreadable(f"'{syntax.value}' is not one of the symbols.", suggest("", symbols))
            return syntax.value
        declared = FUNCTIONS.get(syntax.value) if syntax.op == "call" else OPERATORS.get(syntax.op)
        notation: Notation | None = getattr(declared, "notation", None)
        if notation is None or not ("{all}" in notation.text or notation.text.count("{") == len(syntax.args)):
            raise Unreadable(f"'{text}' is not a formula.", "Use symbols, plain numbers and arithmetic.")
        return Applied(notation, tuple(map(term, syntax.args)))

    return term(parse(text))
