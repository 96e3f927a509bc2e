"""Finds the function or equation that a call names."""

from decimal import Decimal
from typing import TYPE_CHECKING, Any

from ...calc.equation import Equation, NoResult, equations
from .._model import Impossible, Kind, Unit, Unknown, units_spelled
from . import list_functions, series_functions, value_functions
from .calls import Call
from .nodes import EQUATION, Node, strict
from .parser import Syntax
from .types import quantity

if TYPE_CHECKING:
    from .compiler import Scope

_BUILT_IN = value_functions.FUNCTIONS | list_functions.FUNCTIONS | series_functions.FUNCTIONS


def function_names() -> list[str]:
    return [*_BUILT_IN, *equations()]


def call(scope: "Scope", syntax: Syntax, hint: Kind | None) -> Node | None:
    written = Call(scope, syntax.value, syntax.args, hint)
    if function := _BUILT_IN.get(syntax.value):
        return function(written)
    equation = equations().get(syntax.value)
    return _apply(equation, written) if equation else None


def equation_unit(spelling: str) -> Unit:
    return units_spelled(spelling)[0]


def _apply(equation: Equation, written: Call) -> Node:
    units, output = [equation_unit(each) for each in equation.inputs.values()], equation_unit(equation.unit)
    args = written.typed(*map(quantity, units))

    def apply(*values: Decimal) -> Any:
        try:
            return output.to_base(equation.function(*map(Unit.from_base, units, values)))
        except NoResult as reason:
            return Unknown(Impossible(f"the {equation.title} has no value, because {reason}"))

    return strict("equation", quantity(output), apply, args, equation).using(EQUATION)
