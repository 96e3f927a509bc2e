"""Declares an equation: a pure function with its citation, units and printed form."""

from collections.abc import Callable
from decimal import Decimal
from functools import cache
from importlib import import_module
from pathlib import Path
from typing import NamedTuple, TypeVar

Function = TypeVar("Function", bound=Callable[..., Decimal])


class NoResult(ArithmeticError):
    """The data are physically impossible, so the equation has no value. The message says why."""


class Equation(NamedTuple):
    """`formula` is the printed form, in the arithmetic of the rule language. A test holds it equal to `function`."""

    name: str
    title: str
    source: str
    symbol: str
    formula: str
    unit: str
    inputs: dict[str, str]  # The unit of each symbol, in the order of the function's arguments.
    function: Callable[..., Decimal]


_DECLARED: dict[str, Equation] = {}


def equation(title: str, source: str, printed: str, unit: str, /, **inputs: str) -> Callable[[Function], Function]:
    def declare(function: Function) -> Function:
        symbol, formula = printed.split(" = ")
        name = function.__name__
        code = function.__code__
        if code.co_varnames[: code.co_argcount] != tuple(inputs):
            raise TypeError(f"The arguments of {name} are not the symbols {', '.join(inputs)}, in that order.")
        if name in _DECLARED:
            raise TypeError(f"The equation {name} is declared twice.")
        _DECLARED[name] = Equation(name, title, source, symbol, formula, unit, inputs, function)
        return function

    return declare


def positive(value: Decimal, what: str) -> Decimal:
    if value <= 0:
        raise NoResult(f"{what} is not above zero")
    return value


@cache
def equations() -> dict[str, Equation]:
    """Every equation in this folder, by name."""
    for module in sorted(Path(__file__).parent.glob("[a-z]*.py")):
        import_module(f"{__package__}.{module.stem}")
    return _DECLARED
