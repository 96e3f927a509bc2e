"""Parses the text of an expression into a syntax tree. The grammar is in docs/expressions.md."""

from collections.abc import Callable
from decimal import Decimal
from functools import lru_cache
from typing import NamedTuple

from .._model import UnitTable, Unreadable, current_units, make_tuple
from .lexer import Token, located, tokens

COMPARISONS = ("<=", ">=", "==", "!=", "<", ">")
_ADDING, _MULTIPLYING = ("+", "-"), ("*", "/")
_DEEPEST = 24


class Syntax(NamedTuple):
    """`value` holds a name, a text, a number, or the operators of a comparison joined by spaces."""

    op: str
    args: tuple["Syntax", ...] = ()
    value: str = ""
    unit: str = ""
    source: str = ""  # The whole expression, and where in it this part is named.
    start: int = 0

    @property
    def number(self) -> Decimal:
        return Decimal(self.value)


def parse(source: str) -> Syntax:
    return _parsed(str(source), current_units())


@lru_cache(maxsize=8192)
def _parsed(source: str, units: UnitTable) -> Syntax:
    parser = _Parser(source)
    return parser.whole(parser.expression())


def parse_loops(source: str) -> Syntax:
    """The text of a `for_each`: `test in decay_tests, tank in test.tanks if ...`."""
    parser = _Parser(source)
    return parser.whole(parser.loops(","))


class _Parser:
    def __init__(self, source: str) -> None:
        self.source = source
        self.tokens = tokens(source)
        self.kinds = [token.kind for token in self.tokens]
        self.index = 0
        self.next = self.kinds[0]  # The kind of the token at `index`.
        self.depth = 0

    def take(self) -> Token:
        token = self.tokens[self.index]
        if self.next != "end":
            self.index += 1
            self.next = self.kinds[self.index]
        return token

    def need(self, kind: str, what: str = "") -> Token:
        if self.next == kind:
            return self.take()
        raise self.unexpected(what or f"'{kind}'")

    def unexpected(self, what: str) -> Unreadable:
        token = self.tokens[self.index]
        found = "the expression ends" if token.kind == "end" else f"'{token.text}' stands"
        fault = Unreadable(f"Where {what} is due, {found}.", "Check the brackets and the signs around it.")
        return located(fault, self.source, token.start)

    def made(self, token: Token, op: str, args: tuple[Syntax, ...] = (), value: str = "") -> Syntax:
        return make_tuple(Syntax, (op, args, value, token.unit, self.source, token.start))

    def whole(self, syntax: Syntax) -> Syntax:
        self.need("end", "the end of the expression")
        return syntax

    def deeper(self, part: Callable[[], Syntax]) -> Syntax:
        self.depth += 1
        if self.depth > _DEEPEST:
            raise Unreadable("The expression is nested too deeply.", "Give its parts names under `define`.")
        syntax = part()
        self.depth -= 1
        return syntax

    def expression(self) -> Syntax:
        if self.is_at_a_plain_value():
            return self.power()
        value = self.deeper(self.either)
        if self.next != "if":
            return value
        token, condition = self.take(), self.either()
        self.need("else")
        return self.made(token, "if", (condition, value, self.deeper(self.expression)))

    def is_at_a_plain_value(self) -> bool:
        """A figure or a path that stands alone, as most arguments do, is spared the descent through the operators."""
        if self.next not in ("name", "number", "text"):
            return False
        end = self.index + 1
        while self.kinds[end] == "." and self.kinds[end + 1] == "name":
            end += 2
        return self.kinds[end] in (",", ")", "]", "for", "end")

    def either(self) -> Syntax:
        first = self.both()
        return self.joined(first, "or", self.both) if self.next == "or" else first

    def both(self) -> Syntax:
        first = self.negation()
        return self.joined(first, "and", self.negation) if self.next == "and" else first

    def joined(self, first: Syntax, word: str, part: Callable[[], Syntax]) -> Syntax:
        parts = [first]
        while self.next == word:
            self.take()
            parts.append(part())
        return Syntax(word, tuple(parts))

    def negation(self) -> Syntax:
        if self.next != "not":
            return self.comparison()
        self.take()
        return Syntax("not", (self.deeper(self.negation),))

    def comparison(self) -> Syntax:
        left = self.labelled()
        if self.next == "in":
            return self.made(self.take(), "in", (left, self.labelled()))
        if self.next == "not":
            self.take()
            return Syntax("not", (self.made(self.need("in"), "in", (left, self.labelled())),))
        first, sides, signs = self.tokens[self.index], [left], []
        while self.next in COMPARISONS:
            signs.append(self.take().text)
            sides.append(self.labelled())
        return self.made(first, "compare", tuple(sides), " ".join(signs)) if signs else left

    def labelled(self) -> Syntax:
        value = self.product()
        if self.next in _ADDING:
            value = self.chain(value, _ADDING, self.product)
        if self.next == "as":
            return self.made(self.take(), "as", (value,), self.need("text", "a label in quotes").text[1:-1])
        return value

    def product(self) -> Syntax:
        value = self.signed()
        return self.chain(value, _MULTIPLYING, self.signed) if self.next in _MULTIPLYING else value

    def chain(self, value: Syntax, signs: tuple[str, str], part: Callable[[], Syntax]) -> Syntax:
        depth = self.depth
        while self.next in signs:
            sign = self.take()
            value = self.made(sign, sign.text, (value, self.deeper(part)))
            self.depth += 1
        self.depth = depth
        return value

    def signed(self) -> Syntax:
        if self.next != "-":
            return self.power()
        minus, value = self.take(), self.deeper(self.signed)
        if value.op == "number" and self.tokens[self.index - 2] is minus:
            return value._replace(value="-" + value.value, start=minus.start)
        return self.made(minus, "negative", (value,))

    def power(self) -> Syntax:
        value = self.atom()
        while self.next == ".":
            self.take()
            name = self.need("name", "a field's name")
            value = self.made(name, "member", (value,), name.text)
        if self.next != "^":
            return value
        has_unit, sign = self.tokens[self.index - 1].unit, self.take()
        if has_unit:  # `5 ft^3` would be 125 cubic feet.
            fault = Unreadable("A power cannot follow a unit.", "Write the unit like ft3, or the figure in brackets.")
            raise located(fault, self.source, sign.start)
        return self.made(sign, "^", (value, self.deeper(self.signed)))

    def atom(self) -> Syntax:
        kind = self.next
        if kind not in ("name", "number", "date", "text", "true", "false", "(", "["):
            raise self.unexpected("a value")
        token = self.take()
        if kind == "name" and self.next == "(":
            self.take()
            return self.made(token, "call", self.sequence(")"), token.text)
        if kind in ("name", "number", "date"):
            return self.made(token, kind, value=token.text)
        if kind == "text":
            return self.made(token, "text", value=token.text[1:-1])
        if kind == "(":
            value = self.expression()
            self.need(")")
            return value
        if kind == "[":
            parts = self.sequence("]")
            return parts[0] if len(parts) == 1 and parts[0].op == "each" else self.made(token, "list", parts)
        return self.made(token, "truth", value=token.text)

    def sequence(self, closing: str) -> tuple[Syntax, ...]:
        parts = [self.expression()]
        if self.next == "for":
            self.take()
            parts = [Syntax("each", (parts[0], self.loops("for")))]
        else:
            while self.next == ",":
                self.take()
                parts.append(self.expression())
        self.need(closing)
        return tuple(parts)

    def loops(self, separator: str) -> Syntax:
        """Gives the `loop`s, then the filter if there is one."""
        parts = [self.loop()]
        while self.next == separator:
            self.take()
            parts.append(self.loop())
        if self.next == "if":
            self.take()
            parts.append(self.deeper(self.either))
        return Syntax("loops", tuple(parts))

    def loop(self) -> Syntax:
        name = self.need("name", "a name for each row").text
        self.need("in")
        return Syntax("loop", (self.deeper(self.signed),), name)
