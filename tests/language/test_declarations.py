"""An incomplete declaration fails where it is written."""

import math

import pytest
from vaporgate.calc.equation import equation, equations
from vaporgate.engine._language import read_formula
from vaporgate.engine._language.declarations import FUNCTIONS, Operation
from vaporgate.engine._language.derive import Calculated
from vaporgate.engine._language.types import PLAIN, TRUTH
from vaporgate.engine._model import Notation, Unreadable, formula_text, worked_out

PARTS = {
    **{"takes": (PLAIN,), "gives": PLAIN, "value": lambda self, number: number, "words": "the same as {0}"},
    "notation": Notation("same({0})", "{0}", float),
}


def declare(parts, bases=(Operation, Calculated), name="trial"):
    return type("Declared", bases, parts, function=name)


@pytest.mark.parametrize("part", PARTS)
def test_each_part_is_needed(part):
    with pytest.raises(TypeError, match=f"`{part}`"):
        declare({name: each for name, each in PARTS.items() if name != part})
    assert "trial" not in FUNCTIONS


def test_other_faults_of_a_declaration():
    with pytest.raises(TypeError, match="its reason"):
        declare({**PARTS, "gives": TRUTH})
    with pytest.raises(TypeError, match="Calculated"):
        declare(PARTS, bases=(Operation,))
    with pytest.raises(TypeError, match="declared twice"):
        declare(PARTS, name="sqrt")


def test_an_equation_names_its_arguments_in_order():
    def swapped(b, a):
        return a - b

    with pytest.raises(TypeError, match="swapped"):
        equation("difference", "Invented", "d = a - b", "lb", a="lb", b="lb")(swapped)
    assert "swapped" not in equations()


@pytest.mark.parametrize(
    ("text", "sheet", "value"),
    [
        ("a - (b - 2)", "a-(b-2)", 2),
        ("a / (b * 2) + 1", "a/(b*2)+1", 1.5),
        ("-a ^ 2", "-POWER(a,2)", -9),
        ("(a ^ b) ^ (-1)", "POWER((POWER(a,b)),(-1))", 1 / 27),
        ("max(a, sqrt(b), 2.50)", "MAX(a,SQRT(b),2.50)", 3),
        ("a * (-(b + 1))", "a*(-(b+1))", -12),
    ],
)
def test_a_formula_keeps_the_brackets_that_it_needs(text, sheet, value):
    term = read_formula(text, ("a", "b"))
    assert formula_text(term) == text
    assert formula_text(term, sheet=True) == sheet
    assert math.isclose(worked_out(term, lambda symbol: 3.0), value)


@pytest.mark.parametrize("text", ["c + 1", "5 lb * a", "count(a)", "sqrt(a, b)", "a < b"])
def test_what_is_no_formula_is_refused(text):
    with pytest.raises(Unreadable):
        read_formula(text, ("a", "b"))
