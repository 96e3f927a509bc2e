"""A call as written, with the checks of its arguments that functions share."""

from collections.abc import Callable
from typing import TYPE_CHECKING, NamedTuple

from .._model import Kind, Unreadable, counted
from .nodes import Node
from .parser import Syntax
from .types import Type, mismatch

if TYPE_CHECKING:
    from .compiler import Scope


class Call(NamedTuple):
    scope: "Scope"
    name: str
    args: tuple[Syntax, ...]
    hint: Kind | None

    def expect(self, number: int) -> None:
        if len(self.args) != number:
            raise Unreadable(
                f"'{self.name}' takes {counted(number, 'value')}, not {len(self.args)}.",
                "See the list of functions in the guide to writing rules.",
            )

    def typed(self, *types: Type) -> tuple[Node, ...]:
        self.expect(len(types))
        return tuple(map(self.scope.typed, self.args, types))

    def first(self, *allowed: str, of: int = 1) -> Node:
        """The first of `of` arguments, whose type must have one of these names."""
        self.expect(of)
        node = self.scope.compile(self.args[0], self.hint)
        if node.type.name not in allowed:
            raise mismatch(node.type, f"a {' or '.join(allowed)}")
        return node

    def rows(self, *allowed: str, of: int = 1) -> tuple[Node, Type]:
        """The first argument as a list, with the type of its elements."""
        node = self.first("list", of=of)
        element = node.type.element
        if element is None or (allowed and element.name not in allowed):
            raise mismatch(element or node.type, f"a list of {' or '.join(allowed)} values")
        return node, element

    def field(self, of: int = 1) -> Node:
        self.expect(of)
        node = self.scope.compile(self.args[0])
        if node.op != "field":
            raise Unreadable(f"'{self.name}' applies to a field of the record.", "Name the field itself.")
        return node

    def text(self, index: int) -> str:
        if self.args[index].op != "text":
            raise Unreadable(f"'{self.name}' needs text in quotes as value {index + 1}.", "Put it in quotes.")
        return self.args[index].value


Function = Callable[[Call], Node]
