"""A call of one of the equations in `calc/`."""

from decimal import Decimal

from ....calc.equation import Equation, NoResult
from ..._model import Impossible, Item, Step, Unit, Unknown, units_spelled, without_residue
from ..calls import Call
from ..declarations import Operation, read_formula
from ..derive import Traced, Tracer, converted, of_its_rows
from ..nodes import EQUATION, Env
from ..types import quantity


class EquationValue(Operation, Traced):
    shows_operands = True
    equation: Equation

    def __init__(self, equation: Equation, call: Call) -> None:
        self.equation = equation
        self._units = [units_spelled(each)[0] for each in equation.inputs.values()]
        self._unit = units_spelled(equation.unit)[0]
        super().__init__(quantity(self._unit), *call.typed(*map(quantity, self._units)))
        self.using(EQUATION)

    def value(self, *values: Decimal) -> Decimal | Unknown:
        try:
            return self._unit.to_base(self.equation.function(*map(Unit.from_base, self._units, values)))
        except NoResult as reason:
            return Unknown(Impossible(f"the {self.equation.title} has no value, because {reason}"))

    def noun(self, env: Env | None = None, subject: Item | None = None) -> str:
        return f"the {self.equation.title}"

    def step(self, tracer: Tracer, env: Env, unit: Unit) -> Step:
        equation = self.equation
        title = equation.title
        first = self.args[0]
        if first.field and first.type.kind == self.type.kind:  # A correction of one reading.
            title += f" ({first.field.label})"
        value = self._unit.from_base(without_residue(self.run(env)))
        step = Step("equation", of_its_rows(title, self, env), value, self._unit)
        step.equation = equation.name
        step.symbol = equation.symbol
        step.citation = equation.source
        step.term = read_formula(equation.formula, tuple(equation.inputs))
        for symbol, argument, its_unit in zip(equation.inputs, self.args, self._units, strict=True):
            step.inputs[symbol] = tracer.step(argument, env, its_unit)
        return converted(step, unit)
