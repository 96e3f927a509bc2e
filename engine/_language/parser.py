"""Parses the text of an expression into a syntax tree. The grammar is in docs/expressions.md."""

from collections.abc import Callable
from decimal import Decimal
from functools import lru_cache
from typing import NamedTuple

from .._model import UnitTable, Unreadable, current_units
from .lexer import Token, located, tokens

COMPARISONS = ("<=", ">=", "==", "!=", "<", ">")
_ADDING, _MULTIPLYING = ("+", "-"), ("*", "/")
_DEEPEST = 25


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
    return parser.at_the_end(parser.expression())


def parse_loops(source: str) -> Syntax:
    """The text of a `for_each`: `test in decay_tests, tank in test.tanks if ...`."""
    parser = _Parser(source)
    return parser.at_the_end(parser.loops(","))


class _Parser:
    """By recursive descent. From `expression` to `atom`, each method reads what binds more tightly than the last."""

    def __init__(self, source: str) -> None:
        self.source = source
        self.tokens = tokens(source)
        self.index = 0
        self.next = self.tokens[0].kind  # The kind of the token at `index`.
        self.depth = 0

    def take(self) -> Token:
        token = self.tokens[self.index]
        if self.next != "end":
            self.index += 1
            self.next = self.tokens[self.index].kind
        return token

    def expect(self, kind: str, what: str = "") -> Token:
        if self.next == kind:
            return self.take()
        raise self.unexpected(what or f"'{kind}'")

    def unexpected(self, what: str) -> Unreadable:
        token = self.tokens[self.index]
        found = "the expression ends" if token.kind == "end" else f"'{token.text}' stands"
        fault = Unreadable(f"Where {what} is due, {found}.", "Check the brackets and the signs around it.")
        return located(fault, self.source, token.start)

    def syntax_at(self, token: Token, op: str, args: tuple[Syntax, ...] = (), value: str = "") -> Syntax:
        return Syntax(op, args, value, token.unit, self.source, token.start)

    def at_the_end(self, syntax: Syntax) -> Syntax:
        self.expect("end", "the end of the expression")
        return syntax

    def nested(self, part: Callable[[], Syntax]) -> Syntax:
        self.depth += 1
        if self.depth > _DEEPEST:
            raise Unreadable("The expression is nested too deeply.", "Give its parts names under `define`.")
        syntax = part()
        self.depth -= 1
        return syntax

    def expression(self) -> Syntax:
        value = self.nested(self.disjunction)
        if self.next != "if":
            return value
        token = self.take()
        condition = self.disjunction()
        self.expect("else")
        return self.syntax_at(token, "if", (condition, value, self.nested(self.expression)))

    def disjunction(self) -> Syntax:
        first = self.conjunction()
        return self.joined(first, "or", self.conjunction) if self.next == "or" else first

    def conjunction(self) -> Syntax:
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
        return Syntax("not", (self.nested(self.negation),))

    def comparison(self) -> Syntax:
        left = self.labelled()
        if self.next == "in":
            return self.syntax_at(self.take(), "in", (left, self.labelled()))
        if self.next == "not":
            self.take()
            return Syntax("not", (self.syntax_at(self.expect("in"), "in", (left, self.labelled())),))
        first = self.tokens[self.index]
        sides, signs = [left], []
        while self.next in COMPARISONS:
            signs.append(self.take().text)
            sides.append(self.labelled())
        return self.syntax_at(first, "compare", tuple(sides), " ".join(signs)) if signs else left

    def labelled(self) -> Syntax:
        value = self.product()
        if self.next in _ADDING:
            value = self.chain(value, _ADDING, self.product)
        if self.next == "as":
            token = self.take()
            label = self.expect("text", "a label in quotes")
            return self.syntax_at(token, "as", (value,), label.text[1:-1])
        return value

    def product(self) -> Syntax:
        value = self.signed()
        return self.chain(value, _MULTIPLYING, self.signed) if self.next in _MULTIPLYING else value

    def chain(self, value: Syntax, signs: tuple[str, str], part: Callable[[], Syntax]) -> Syntax:
        """`a - b - c` nests to the left, so each link counts toward the depth."""
        depth = self.depth
        while self.next in signs:
            sign = self.take()
            value = self.syntax_at(sign, sign.text, (value, self.nested(part)))
            self.depth += 1
        self.depth = depth
        return value

    def signed(self) -> Syntax:
        if self.next != "-":
            return self.power()
        minus = self.take()
        value = self.nested(self.signed)
        if value.op == "number" and self.tokens[self.index - 2] is minus:  # `-5 degF` is a literal; `-(5 degF)` is not.
            return value._replace(value="-" + value.value, start=minus.start)
        return self.syntax_at(minus, "negative", (value,))

    def power(self) -> Syntax:
        value = self.atom()
        while self.next == ".":
            self.take()
            name = self.expect("name", "a field's name")
            value = self.syntax_at(name, "member", (value,), name.text)
        if self.next != "^":
            return value
        base = self.tokens[self.index - 1]
        sign = self.take()
        if base.unit:  # `5 ft^3` would be 125 cubic feet.
            fault = Unreadable("A power cannot follow a unit.", "Write the unit like ft3, or the figure in brackets.")
            raise located(fault, self.source, sign.start)
        return self.syntax_at(sign, "^", (value, self.nested(self.signed)))

    def atom(self) -> Syntax:
        kind = self.next
        if kind not in ("name", "number", "date", "text", "true", "false", "(", "["):
            raise self.unexpected("a value")
        token = self.take()
        if kind == "name" and self.next == "(":
            self.take()
            return self.syntax_at(token, "call", self.sequence(")"), token.text)
        if kind in ("name", "number", "date"):
            return self.syntax_at(token, kind, value=token.text)
        if kind == "text":
            return self.syntax_at(token, "text", value=token.text[1:-1])
        if kind == "(":
            value = self.expression()
            self.expect(")")
            return value
        if kind == "[":
            parts = self.sequence("]")
            return parts[0] if len(parts) == 1 and parts[0].op == "each" else self.syntax_at(token, "list", parts)
        return self.syntax_at(token, "truth", value=token.text)

    def sequence(self, closing: str) -> tuple[Syntax, ...]:
        parts = [self.expression()]
        if self.next == "for":
            self.take()
            parts = [Syntax("each", (parts[0], self.loops("for")))]
        else:
            while self.next == ",":
                self.take()
                parts.append(self.expression())
        self.expect(closing)
        return tuple(parts)

    def loops(self, separator: str) -> Syntax:
        """Gives the `loop`s, then the filter if there is one."""
        parts = [self.loop()]
        while self.next == separator:
            self.take()
            parts.append(self.loop())
        if self.next == "if":
            self.take()
            parts.append(self.nested(self.disjunction))
        return Syntax("loops", tuple(parts))

    def loop(self) -> Syntax:
        name = self.expect("name", "a name for each row").text
        self.expect("in")
        return Syntax("loop", (self.nested(self.signed),), name)
