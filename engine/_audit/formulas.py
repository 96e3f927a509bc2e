"""Works out a step's printed formula, in floats. A rerun needs only to reach a reported figure's digits."""

import ast
import math
import operator
from collections.abc import Callable, Mapping
from functools import lru_cache

from .._model import Unreadable

Formula = Callable[[Mapping[str, float]], float]
_SIGNS = {ast.Add: operator.add, ast.Sub: operator.sub, ast.Mult: operator.mul, ast.Div: operator.truediv}
_FUNCTIONS: dict[str, Callable[..., float]] = {"sqrt": math.sqrt, "abs": abs, "max": max, "min": min}


@lru_cache(maxsize=4096)
def compiled(formula: str) -> Formula:
    try:
        return _closure(ast.parse(formula.strip(), mode="eval").body)
    except (SyntaxError, KeyError):
        raise Unreadable(f"'{formula}' is not a formula.", "Use symbols, numbers, + - * / and sqrt.") from None


def _closure(node: ast.expr) -> Formula:
    match node:
        case ast.Constant(int() | float() as number):
            return lambda _: number
        case ast.Name(symbol):
            return operator.itemgetter(symbol)
        case ast.UnaryOp(ast.USub(), operand):
            inner = _closure(operand)
            return lambda values: -inner(values)
        case ast.BinOp(left, sign, right):
            apply, one, other = _SIGNS[type(sign)], _closure(left), _closure(right)
            return lambda values: apply(one(values), other(values))
        case ast.Call(ast.Name(name), arguments, []):
            function, parts = _FUNCTIONS[name], list(map(_closure, arguments))
            return lambda values: function(*(part(values) for part in parts))
    raise SyntaxError
