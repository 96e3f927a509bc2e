"""Parses the text of an expression into a syntax tree. The grammar is in docs/expressions.md."""

import re
from collections.abc import Callable
from decimal import Decimal
from functools import lru_cache
from typing import NamedTuple

from .._model import Unreadable, units_spelled

COMPARISONS = ("<=", ">=", "==", "!=", "<", ">")
MONTHS = ("month", "months")
KEYWORDS = frozenset({"and", "or", "not", "if", "else", "for", "in", "as", "true", "false"})
_LONGEST = 400  # Tokens in one expression. With _DEEPEST, this keeps every walk of the tree shallow.
_DEEPEST = 24

_TOKEN = re.compile(
    r"""\s*(?:(?P<number>[0-9]{1,30}(?:\.[0-9]{1,30})?(?:[eE][-+]?[0-9]{1,2})?)
            |(?P<name>[A-Za-z_][A-Za-z0-9_]*)
            |(?P<text>"[^"]*"|'[^']*')
            |(?P<mark><=|>=|==|!=|[-+*/<>()\[\],.])
            |(?P<end>\Z))""",
    re.VERBOSE,
)
_UNIT = re.compile(r"\s*((%[A-Za-z]*|[A-Za-z°µ][A-Za-z0-9_]*)(/[A-Za-z][A-Za-z0-9]*)?)")


class Token(NamedTuple):
    kind: str  # number, name, text or end; a mark or keyword is its own kind.
    text: str
    start: int
    end: int
    unit: str = ""


class Syntax(NamedTuple):
    """`value` holds a name, a text, a number, or the operators of a comparison joined by spaces."""

    op: str
    args: tuple["Syntax", ...] = ()
    value: str = ""
    unit: str = ""

    @property
    def number(self) -> Decimal:
        return Decimal(self.value)


def tokens(source: str) -> list[Token]:
    found: list[Token] = []
    position = 0
    while len(found) < _LONGEST:
        match = _TOKEN.match(source, position)
        if not match or not match.lastgroup:
            stray = source[position:].strip()[0]
            cure = "Write == to compare." if stray == "=" else "Remove it, or close the quotation that it opens."
            raise Unreadable(f"The sign {stray} has no meaning here.", cure)
        kind, position, unit = match.lastgroup, match.end(), ""
        text, start = match[kind], match.start(kind)
        if kind == "number":
            unit, position = _unit_after(source, position)
        elif kind == "mark" or (kind == "name" and text in KEYWORDS):
            kind = text
        found.append(Token(kind, text, start, position, unit))
        if kind == "end":
            return found
    raise Unreadable("The expression is too long.", "Give its parts names under `define`.")


def _unit_after(source: str, position: int) -> tuple[str, int]:
    match = _UNIT.match(source, position)
    if not match:
        return "", position
    for group in (1, 2):
        if match[group] in MONTHS or units_spelled(match[group]):
            return match[group], match.end(group)
    if match[2] in KEYWORDS:
        return "", position
    raise Unreadable(f"'{match[1]}' is not a known unit.", "Use a unit such as inH2O, degF, gal, min or %.")


@lru_cache(maxsize=8192)
def parse(source: str) -> Syntax:
    parser = _Parser(source)
    return parser.whole(parser.expression())


def parse_loops(source: str) -> Syntax:
    """The text of a `for_each`: `test in decay_tests, tank in test.tanks if ...`."""
    parser = _Parser(source)
    return parser.whole(parser.loops(","))


class _Parser:
    def __init__(self, source: str) -> None:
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
        return Unreadable(f"Where {what} is due, {found}.", "Check the brackets and the signs around it.")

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
        value = self.deeper(self.either)
        if not self.take("if"):
            return value
        condition = self.either()
        self.need("else")
        return Syntax("if", (condition, value, self.deeper(self.expression)))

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
        if self.take("in"):
            return Syntax("in", (sides[0], self.labelled()))
        if self.take("not"):
            self.need("in")
            return Syntax("not", (Syntax("in", (sides[0], self.labelled())),))
        while sign := self.take(*COMPARISONS):
            signs.append(sign.text)
            sides.append(self.labelled())
        return Syntax("compare", tuple(sides), " ".join(signs)) if signs else sides[0]

    def labelled(self) -> Syntax:
        value = self.chain(("+", "-"), lambda: self.chain(("*", "/"), self.signed))
        if self.take("as"):
            return Syntax("as", (value,), self.need("text", "a label in quotes").text[1:-1])
        return value

    def chain(self, signs: tuple[str, str], part: Callable[[], Syntax]) -> Syntax:
        value, depth = part(), self.depth
        while sign := self.take(*signs):
            value = Syntax(sign.text, (value, self.deeper(part)))
            self.depth += 1
        self.depth = depth
        return value

    def signed(self) -> Syntax:
        if self.take("-"):
            if number := self.take("number"):
                return Syntax("number", value="-" + number.text, unit=number.unit)
            return Syntax("negative", (self.deeper(self.signed),))
        value = self.atom()
        while self.take("."):
            value = Syntax("member", (value,), self.need("name", "a field's name").text)
        return value

    def atom(self) -> Syntax:
        if token := self.take("number"):
            return Syntax("number", value=token.text, unit=token.unit)
        if token := self.take("text"):
            return Syntax("text", value=token.text[1:-1])
        if token := self.take("true", "false"):
            return Syntax("truth", value=token.text)
        if token := self.take("name"):
            if self.take("("):
                return Syntax("call", self.sequence(")"), token.text)
            return Syntax("name", value=token.text)
        if self.take("("):
            value = self.expression()
            self.need(")")
            return value
        if self.take("["):
            parts = self.sequence("]")
            return parts[0] if len(parts) == 1 and parts[0].op == "each" else Syntax("list", parts)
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
