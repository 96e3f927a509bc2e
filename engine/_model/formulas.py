"""The formula of a step, as a tree that can be printed, written for a spreadsheet or worked out."""

from collections.abc import Callable
from decimal import Decimal
from typing import Any, NamedTuple

# How tightly a notation binds its parts. One with brackets of its own is `ENCLOSED`.
ADDING, MULTIPLYING, NEGATING, RAISING, ENCLOSED = range(5)


class Notation(NamedTuple):
    """`{0}` and `{1}` stand for the parts, and `{all}` for any number of them."""

    text: str
    sheet: str
    in_floats: Callable[..., Any]  # An audit needs only to reach a reported figure's digits.
    binding: int = ENCLOSED
    ufunc: str = ""  # NumPy's name for it, if it has one. This only speeds up the audit of a long table.


class Applied(NamedTuple):
    notation: Notation
    parts: tuple["Term", ...]


Term = Applied | Decimal | str  # A string is the symbol of an input.


def formula_text(term: Term, put: Callable[[str], str] = str, *, sheet: bool = False) -> str:
    """`put` gives what stands for each symbol, such as its number or its cell."""
    if not isinstance(term, Applied):
        return put(term) if isinstance(term, str) else f"{term:f}"
    notation = term.notation
    texts = []
    for position, part in enumerate(term.parts):
        text = formula_text(part, put, sheet=sheet)
        texts.append(f"({text})" if _needs_brackets(part, text, notation, position) else text)
    if sheet:
        return notation.sheet.format(*texts, all=",".join(texts))
    return notation.text.format(*texts, all=", ".join(texts))


def _needs_brackets(part: Term, text: str, within: Notation, position: int) -> bool:
    if within.binding == ENCLOSED:
        return False
    if text.startswith("-"):
        return True
    binding = part.notation.binding if isinstance(part, Applied) else ENCLOSED
    return binding < within.binding or (binding == within.binding and (position > 0 or binding == RAISING))


def worked_out(term: Term, value_of: Callable[[str], float]) -> float:
    if isinstance(term, Applied):
        value: float = term.notation.in_floats(*[worked_out(part, value_of) for part in term.parts])
        return value
    return value_of(term) if isinstance(term, str) else float(term)


def with_symbols(term: Term, put: Callable[[str], Term]) -> Term:
    """The formula with each symbol replaced."""
    if isinstance(term, Applied):
        return Applied(term.notation, tuple(with_symbols(part, put) for part in term.parts))
    return put(term) if isinstance(term, str) else term


def with_numbers(term: Term, change: Callable[[Decimal], Decimal]) -> Term:
    """The formula with each written number replaced."""
    if isinstance(term, Applied):
        return Applied(term.notation, tuple(with_numbers(part, change) for part in term.parts))
    return term if isinstance(term, str) else change(term)
