"""What a report prints is what was computed."""

import math
import random
import statistics
from decimal import Decimal

import pytest
from vaporgate.app._examples import EXAMPLES
from vaporgate.calc.equation import NoResult, equation, equations
from vaporgate.engine import check
from vaporgate.engine._language import read_formula
from vaporgate.engine._language.declarations import FUNCTIONS
from vaporgate.engine._model import formula_text, in_order, units_spelled

TOTALS = {"sum": math.fsum, "mean": statistics.fmean, "median": statistics.median, "min": min, "max": max}
TOTALS["stdev"] = statistics.stdev


def worked_out(formula, numbers):
    notations = {name: getattr(each, "notation", None) for name, each in FUNCTIONS.items()}
    functions = {name: notation.in_floats for name, notation in notations.items() if notation}
    functions |= {  # These are stated again, so that their declarations are checked too.
        "sqrt": math.sqrt,
        "exp": math.exp,
        "ln": math.log,
        "round": lambda x, places: round(x + x * 1e-14, places),
    }
    return eval(formula.replace("^", "**"), functions, {symbol: float(value) for symbol, value in numbers.items()})


@pytest.mark.parametrize("name", sorted(equations()))
def test_the_printed_form_is_the_function(name):
    equation, rng, compared = equations()[name], random.Random(name), 0
    for _ in range(200):
        numbers = {symbol: Decimal(f"{10 ** rng.uniform(-3, 2):.4g}") for symbol in equation.inputs}
        try:
            value = equation.function(*numbers.values())
        except NoResult:
            continue
        assert float(value) == pytest.approx(worked_out(equation.formula, numbers), rel=1e-9)
        term = read_formula(equation.formula, tuple(numbers))
        assert float(value) == pytest.approx(worked_out(formula_text(term), numbers), rel=1e-9)
        compared += 1
    assert compared >= 5


def test_every_equation_can_be_called_by_a_pack():
    assert equations().keys().isdisjoint(FUNCTIONS)
    units = {unit for each in equations().values() for unit in (each.unit, *each.inputs.values())}
    assert [unit for unit in units if not units_spelled(unit)] == []


def test_a_new_equation_cannot_take_the_place_of_another():
    def hydrocarbon_mass(m):
        return m

    released = equations()["hydrocarbon_mass"]
    with pytest.raises(TypeError, match="declared twice"):
        equation("mass", "Invented", "M = m", "lb", m="lb")(hydrocarbon_mass)
    assert equations()["hydrocarbon_mass"] is released


@pytest.mark.parametrize(
    "path", sorted(EXAMPLES.glob("*/passing*.yaml")), ids=lambda path: f"{path.parent.name}/{path.name}"
)
def test_each_step_of_a_derivation_follows_from_its_inputs(path):
    review = check(path)
    assert review.exit_code == 0
    for result in review.results.values():
        assert result.derivation().value == result.value
    for step in in_order(each.derivation() for each in review.results.values()):
        numbers = {symbol: each.value for symbol, each in step.inputs.items()}
        if numbers:
            expected = (
                worked_out(step.formula, numbers) if step.formula else TOTALS[step.kind](map(float, numbers.values()))
            )
            assert float(step.value) == pytest.approx(expected, rel=1e-9, abs=1e-15), step.label
