"""Expected values are worked out from the equations as Method 33 prints them."""

from decimal import Decimal

import pytest
from vaporgate.calc.equation import NoResult
from vaporgate.calc.terminals import excess_air_ratio, incinerator_emission_factor, terminal_emission_factor


def test_a_pound_mole_of_propane_in_44000_gallons_is_a_pound_per_thousand():
    assert terminal_emission_factor(Decimal("0.01"), Decimal(37900), Decimal(44), Decimal(44000)) == 1


@pytest.mark.parametrize(("oxygen", "ratio"), [("0", 0), ("10.56", 1), ("15.84", 3)])
def test_excess_air_is_oxygen_left_over_oxygen_burned(oxygen, ratio):
    assert excess_air_ratio(Decimal(oxygen), Decimal(80)) == ratio  # 80 parts of nitrogen came with 21.12 of oxygen.


@pytest.mark.parametrize("oxygen", ["21.12", "22"])
def test_an_exhaust_in_which_nothing_burned_has_no_excess_air(oxygen):
    with pytest.raises(NoResult, match="oxygen"):
        excess_air_ratio(Decimal(oxygen), Decimal(80))


def test_the_incinerator_equation_multiplies_by_excess_air_as_printed():
    assert incinerator_emission_factor(Decimal(37900), Decimal("0.001"), Decimal(44), Decimal(3), Decimal(4400)) == 3


@pytest.mark.parametrize(("equation", "others"), [(terminal_emission_factor, 3), (incinerator_emission_factor, 4)])
def test_no_gasoline_gives_no_factor(equation, others):
    with pytest.raises(NoResult, match="gasoline"):
        equation(*[Decimal(1)] * others, Decimal(0))
