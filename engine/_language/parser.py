"""Parses the text of an expression into a syntax tree. The grammar is in docs/expressions.md."""

import re
from collections.abc import Callable
from decimal import Decimal
from functools import lru_cache
from typing import NamedTuple

from .._model import UnitTable, Unreadable, current_units
from .suggestions import unit_cure

COMPARISONS = ("<=", ">=", "==", "!=", "<", ">")
MONTHS = ("month", "months", "year", "years")  # Spans on the calendar.
KEYWORDS = frozenset({"and", "or", "not", "if", "else", "for", "in", "as", "true", "false"})
_LONGEST = 400  # Tokens in one expression. With _DEEPEST, this keeps every walk of the tree shallow.
_DEEPEST = 24
_EXCERPT = 36

_TOKEN = re.compile(
    r"""\s*(?:(?P<date>(?:19|2[01])[0-9]{2}-[0-9]{2}-[0-9]{2}(?![\w.]))
            |(?P<number>[0-9]{1,30}(?:\.[0-9]{1,30})?(?:[eE][-+]?[0-9]{1,2})?)
            |(?P<name>[A-Za-z_][A-Za-z0-9_]*)
            |(?P<text>"[^"]*"|'[^']*')
            |(?P<mark><=|>=|==|!=|\*\*|[-+*/^<>()\[\],.])
            |(?P<end>\Z))""",
    re.VERBOSE,
)
_UNIT = re.compile(r"\s*((%[A-Za-z]*|[A-Za-z°µ][A-Za-z0-9_]*)(/[A-Za-z][A-Za-z0-9]*)?)")


class Token(NamedTuple):
    kind: str  # number, date, name, text or end; a mark or keyword is its own kind.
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
    source: str = ""  # The whole expression, and where in it this part is named.
    start: int = 0

    @property
    def number(self) -> Decimal:
        return Decimal(self.value)


class Located(Unreadable):
    """A fault that already says where in its expression it is."""


def located(fault: Unreadable, source: str, start: int) -> Unreadable:
    if isinstance(fault, Located) or not source:
        return fault
    rest = " ".join(source[start:].split())
    if not rest:
        before = " ".join(source.split())
        where = f"its end, after `{'...' * (len(before) > _EXCERPT)}{before[-_EXCERPT:]}`"
    else:
        where = f"`{rest[:_EXCERPT]}{'...' * (len(rest) > _EXCERPT)}`"
    line, column = source.count("\n", 0, start) + 1, start - source.rfind("\n", 0, start)
    position = f"line {line}, column {column}" if "\n" in source.strip() else f"column {column}"
    return Located(f"{fault.cause} See {position} of the expression, at {where}.", fault.cure)


def tokens(source: str) -> list[Token]:
    found: list[Token] = []
    position = 0
    while len(found) < _LONGEST:
        match = _TOKEN.match(source, position)
        if not match or not match.lastgroup:
            rest = source[position:].lstrip()
            stray = rest[0]
            cure = "Write == to compare." if stray == "=" else "Remove it, or close the quotation that it opens."
            raise located(Unreadable(f"The sign {stray} has no meaning here.", cure), source, len(source) - len(rest))
        kind, position, unit = match.lastgroup, match.end(), ""
        text, start = match[kind], match.start(kind)
        if kind == "number":
            unit, position = _unit_after(source, position)
        elif kind == "mark" or (kind == "name" and text in KEYWORDS):
            kind = "^" if text == "**" else text
        found.append(Token(kind, text, start, position, unit))
        if kind == "end":
            return found
    raise Unreadable("The expression is too long.", "Give its parts names under `define`.")


def _unit_after(source: str, position: int) -> tuple[str, int]:
    match, units = _UNIT.match(source, position), current_units()
    if not match:
        return "", position
    start = match.start(1)
    for spelling in units.declared:  # Such as `in-lb`, which would otherwise be a subtraction.
        end = start + len(spelling)
        if source.startswith(spelling, start) and end >= match.end(1) and not re.match(r"\w", source[end : end + 1]):
            return spelling, end
    if match[1] in MONTHS or units.spelled(match[1]):
        return match[1], match.end(1)
    if match[2] in MONTHS or units.spelled(match[2]):  # It may be divided by a field, as in `5 gal/time`.
        return match[2], match.end(2)
    if match[2] in KEYWORDS:
        return "", position
    symbols = (unit.symbol for kind in units.kinds.values() for unit in units.of(kind))
    raise located(Unreadable(f"'{match[1]}' is not a known unit.", unit_cure(match[1], symbols)), source, start)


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
        value = self.deeper(self.either)
        if not (token := self.take("if")):
            return value
        condition = self.either()
        self.need("else")
        return self.made(token, "if", (condition, value, self.deeper(self.expression)))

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
