"""Cuts an expression into tokens, and says where in it a fault lies."""

import re
from typing import NamedTuple

from .._model import Unreadable, current_units
from .suggestions import unit_cure

MONTHS = ("month", "months", "year", "years")  # Spans on the calendar.
KEYWORDS = frozenset({"and", "or", "not", "if", "else", "for", "in", "as", "true", "false"})
_LONGEST = 400  # Tokens in an expression. With the parser's limit on nesting, it keeps every walk of the tree shallow.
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
_UNIT = re.compile(r"\s*(?P<whole>(?P<numerator>%[A-Za-z]*|[A-Za-z°µ][A-Za-z0-9_]*)(/[A-Za-z][A-Za-z0-9]*)?)")


class Token(NamedTuple):
    kind: str  # number, date, name, text or end; a mark or keyword is its own kind.
    text: str
    start: int
    end: int
    unit: str = ""


class Located(Unreadable):
    """A fault that already says where in its expression it is."""


def located(fault: Unreadable, source: str, start: int) -> Unreadable:
    if isinstance(fault, Located) or not source:
        return fault
    rest = " ".join(source[start:].split())
    if not rest:
        before = " ".join(source.split())
        where = f"its end, after `...{before[-_EXCERPT:]}`" if len(before) > _EXCERPT else f"its end, after `{before}`"
    else:
        where = f"`{rest[:_EXCERPT]}...`" if len(rest) > _EXCERPT else f"`{rest}`"
    line = source.count("\n", 0, start) + 1
    column = start - source.rfind("\n", 0, start)
    position = f"line {line}, column {column}" if "\n" in source.strip() else f"column {column}"
    return Located(f"{fault.cause} See {position} of the expression, at {where}.", fault.cure)


def tokens(source: str) -> list[Token]:
    found: list[Token] = []
    position = 0
    for _ in range(_LONGEST):
        match = _TOKEN.match(source, position)
        if match is None or match.lastgroup is None:
            raise _stray_sign(source, position)
        kind = match.lastgroup
        text = match[kind]
        unit = ""
        start, position = match.span(kind)
        if kind == "number":
            unit, position = _unit_after(source, position)
        elif kind == "mark" or text in KEYWORDS:
            kind = "^" if text == "**" else text
        found.append(Token(kind, text, start, position, unit))
        if kind == "end":
            return found
    raise Unreadable("The expression is too long.", "Give its parts names under `define`.")


def _stray_sign(source: str, position: int) -> Unreadable:
    rest = source[position:].lstrip()
    cure = "Write == to compare." if rest[0] == "=" else "Remove it, or close the quotation that it opens."
    return located(Unreadable(f"The sign {rest[0]} has no meaning here.", cure), source, len(source) - len(rest))


def _unit_after(source: str, position: int) -> tuple[str, int]:
    """The unit that follows a number, if one does, and the position after it."""
    match = _UNIT.match(source, position)
    if not match:
        return "", position
    units = current_units()
    start = match.start("whole")
    for spelling in units.declared:  # Such as `in-lb`, which would otherwise be a subtraction.
        end = start + len(spelling)
        if source.startswith(spelling, start) and end >= match.end("whole") and _ends_a_word(source, end):
            return spelling, end
    for part in ("whole", "numerator"):  # A unit may be divided by a field, as in `5 gal/time`.
        if match[part] in MONTHS or units.spelled(match[part]):
            return match[part], match.end(part)
    if match["numerator"] in KEYWORDS:
        return "", position
    symbols = (unit.symbol for kind in units.kinds.values() for unit in units.of(kind))
    spelling = match["whole"]
    raise located(Unreadable(f"'{spelling}' is not a known unit.", unit_cure(spelling, symbols)), source, start)


def _ends_a_word(source: str, position: int) -> bool:
    return not re.match(r"\w", source[position : position + 1])
