"""An operator or a function as written, with the checks of its arguments that declarations share."""

from typing import NamedTuple, Protocol

from .._model import Field, Kind, Unreadable, counted
from .nodes import Loops, Node
from .parser import Syntax
from .types import Type, mismatch


class Compiler(Protocol):
    """What a declaration may ask of the compiler. A `hint` settles what a literal such as `5 %` measures."""

    def compile(self, syntax: Syntax, hint: Kind | None = None) -> Node: ...
    def typed(self, syntax: Syntax, due: Type) -> Node: ...
    def alike(self, parts: tuple[Syntax, ...], hint: Kind | None = None) -> list[Node]: ...
    def named(self, call: "Call") -> Node: ...
    def member(self, base: Node, name: str) -> Node: ...
    def loops(self, syntax: Syntax) -> tuple[Loops, "Compiler"]: ...
    def as_compared(self, side: Node) -> Node: ...


class Call(NamedTuple):
    scope: Compiler
    syntax: Syntax
    hint: Kind | None

    @property
    def name(self) -> str:
        return self.syntax.value

    @property
    def args(self) -> tuple[Syntax, ...]:
        return self.syntax.args

    def expect(self, number: int) -> None:
        if len(self.args) != number:
            raise Unreadable(
                f"'{self.name}' takes {counted(number, 'value')}, not {len(self.args)}.",
                "See the list of functions in docs/expressions.md.",
            )

    def typed(self, *types: Type) -> tuple[Node, ...]:
        self.expect(len(types))
        return tuple(map(self.scope.typed, self.args, types))

    def first(self, *allowed: str, arity: int = 1) -> Node:
        """The first argument, whose type must have one of these names. `arity` is how many the call must have."""
        self.expect(arity)
        node = self.scope.compile(self.args[0], self.hint)
        if node.type.name not in allowed:
            raise mismatch(node.type, f"a {' or '.join(allowed)}")
        return node

    def rows(self, *allowed: str, arity: int = 1) -> tuple[Node, Type]:
        """The first argument as a list, with the type of its elements."""
        node = self.first("list", arity=arity)
        element = node.type.element
        if element is None or (allowed and element.name not in allowed):
            raise mismatch(element or node.type, f"a list of {' or '.join(allowed)} values")
        return node, element

    def field(self, arity: int = 1) -> tuple[Node, Field]:
        """The first argument, which must name a field."""
        self.expect(arity)
        node = self.scope.compile(self.args[0])
        if node.field is None:
            raise Unreadable(f"'{self.name}' applies to a field of the record.", "Name the field itself.")
        return node, node.field

    def text(self, index: int) -> str:
        """An argument that must be text in quotes."""
        node = self.scope.compile(self.args[index])
        if not isinstance(node.constant, str):
            raise Unreadable(f"'{self.name}' needs text in quotes as value {index + 1}.", "Put it in quotes.")
        return node.constant
