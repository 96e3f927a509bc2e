"""Parses the text of an expression into a syntax tree. The grammar is in docs/expressions.md."""

from collections.abc import Callable
from decimal import Decimal
from functools import lru_cache
from typing import NamedTuple

from .._model import UnitTable, Unreadable, current_units
from .lexer import Token, located, tokens

COMPARISONS = ("<=", ">=", "==", "!=", "<", ">")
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
        self.index = 0
        self.depth = 0

    def take(self, *kinds: str) -> Token | None:
        token = self.tokens[self.index]
        if token.kind not in kinds:
            return None
        if token.kind != "end":
            self.index += 1
        return token

    def need(self, kind: str, what: str = "") -> Token:
        if token := self.take(kind):
            return token
        raise self.unexpected(what or f"'{kind}'")

    def unexpected(self, what: str) -> Unreadable:
        token = self.tokens[self.index]
        found = "the expression ends" if token.kind == "end" else f"'{token.text}' stands"
        fault = Unreadable(f"Where {what} is due, {found}.", "Check the brackets and the signs around it.")
        return located(fault, self.source, token.start)

    def made(self, token: Token, op: str, args: tuple[Syntax, ...] = (), value: str = "") -> Syntax:
        return Syntax(op, args, value, token.unit, self.source, token.start)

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
        if plain := self.plain_value():
            return plain
        value = self.deeper(self.either)
        if not (token := self.take("if")):
            return value
        condition = self.either()
        self.need("else")
        return self.made(token, "if", (condition, value, self.deeper(self.expression)))

    def plain_value(self) -> Syntax | None:
        """A figure or a path that stands alone, as most arguments do, is spared the descent through the operators."""
        if self.tokens[self.index].kind not in ("name", "number", "text"):
            return None
        end = self.index + 1
        while self.tokens[end].kind == "." and self.tokens[end + 1].kind == "name":
            end += 2
        return self.power() if self.tokens[end].kind in (",", ")", "]", "for", "end") else None

    def either(self) -> Syntax:
        return self.joined("or", self.both)

    def both(self) -> Syntax:
        return self.joined("and", self.negation)

    def joined(self, word: str, part: Callable[[], Syntax]) -> Syntax:
        parts = [part()]
        while self.take(word):
            parts.append(part())
        return Syntax(word, tuple(parts)) if len(parts) > 1 else parts[0]

    def negation(self) -> Syntax:
        return Syntax("not", (self.deeper(self.negation),)) if self.take("not") else self.comparison()

    def comparison(self) -> Syntax:
        sides, signs = [self.labelled()], []
        if token := self.take("in"):
            return self.made(token, "in", (sides[0], self.labelled()))
        if self.take("not"):
            return Syntax("not", (self.made(self.need("in"), "in", (sides[0], self.labelled())),))
        first = self.tokens[self.index]
        while sign := self.take(*COMPARISONS):
            signs.append(sign.text)
            sides.append(self.labelled())
        return self.made(first, "compare", tuple(sides), " ".join(signs)) if signs else sides[0]

    def labelled(self) -> Syntax:
        value = self.chain(("+", "-"), lambda: self.chain(("*", "/"), self.signed))
        if token := self.take("as"):
            return self.made(token, "as", (value,), self.need("text", "a label in quotes").text[1:-1])
        return value

    def chain(self, signs: tuple[str, str], part: Callable[[], Syntax]) -> Syntax:
        value, depth = part(), self.depth
        while sign := self.take(*signs):
            value = self.made(sign, sign.text, (value, self.deeper(part)))
            self.depth += 1
        self.depth = depth
        return value

    def signed(self) -> Syntax:
        if not (minus := self.take("-")):
            return self.power()
        value = self.deeper(self.signed)
        if value.op == "number" and self.tokens[self.index - 2] is minus:
            return value._replace(value="-" + value.value, start=minus.start)
        return self.made(minus, "negative", (value,))

    def power(self) -> Syntax:
        value = self.atom()
        while self.take("."):
            name = self.need("name", "a field's name")
            value = self.made(name, "member", (value,), name.text)
        has_unit = self.tokens[self.index - 1].unit
        if not (sign := self.take("^")):
            return value
        if has_unit:  # `5 ft^3` would be 125 cubic feet.
            fault = Unreadable("A power cannot follow a unit.", "Write the unit like ft3, or the figure in brackets.")
            raise located(fault, self.source, sign.start)
        return self.made(sign, "^", (value, self.deeper(self.signed)))

    def atom(self) -> Syntax:
        if token := self.take("number", "date"):
            return self.made(token, token.kind, value=token.text)
        if token := self.take("text"):
            return self.made(token, "text", value=token.text[1:-1])
        if token := self.take("true", "false"):
            return self.made(token, "truth", value=token.text)
        if token := self.take("name"):
            if self.take("("):
                return self.made(token, "call", self.sequence(")"), token.text)
            return self.made(token, "name", value=token.text)
        if self.take("("):
            value = self.expression()
            self.need(")")
            return value
        if token := self.take("["):
            parts = self.sequence("]")
            return parts[0] if len(parts) == 1 and parts[0].op == "each" else self.made(token, "list", parts)
        raise self.unexpected("a value")

    def sequence(self, closing: str) -> tuple[Syntax, ...]:
        parts = [self.expression()]
        if self.take("for"):
            parts = [Syntax("each", (parts[0], self.loops("for")))]
        else:
            while self.take(","):
                parts.append(self.expression())
        self.need(closing)
        return tuple(parts)

    def loops(self, separator: str) -> Syntax:
        """Gives the `loop`s, then the filter if there is one."""
        parts: list[Syntax] = []
        while not parts or self.take(separator):
            name = self.need("name", "a name for each row").text
            self.need("in")
            parts.append(Syntax("loop", (self.deeper(self.signed),), name))
        if self.take("if"):
            parts.append(self.deeper(self.either))
        return Syntax("loops", tuple(parts))
