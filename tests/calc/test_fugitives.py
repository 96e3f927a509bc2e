from decimal import Decimal as D

import pytest
from vaporgate.calc import fugitives, gas
from vaporgate.calc.equation import NoResult


@pytest.mark.parametrize(("pressure", "printed"), [("1.5", "4.388"), ("2.0", "5.067"), ("3.0", "6.205")])
def test_the_flows_of_the_worked_example(pressure, printed):
    assert round(fugitives.fugitive_flow(D(10000), D("1.52"), D(pressure)), 3) == D(printed)


@pytest.mark.parametrize(
    ("start", "final", "minutes", "flow"),
    # The first is section 12's. The others were worked out from its equation, apart from this code.
    [("2.00", "1.52", 20, "5.067"), ("2.00", "1.87", 5, "5.212"), ("2.20", "1.52", 20, "7.009")],
)
def test_the_flow_takes_the_recorded_start_and_duration(start, final, minutes, flow):
    assert round(fugitives.fugitive_flow_from_decay(D(10000), D(start), D(final), D(minutes), D(2)), 3) == D(flow)


@pytest.mark.parametrize(("at", "what"), list(enumerate(["ullage", "initial pressure", "final pressure", "duration"])))
def test_a_decay_with_a_zero_in_it_gives_no_flow(at, what):
    figures = [D(10000), D(2), D("1.52"), D(20), D(2)]
    figures[at] = D(0)
    with pytest.raises(NoResult, match=what):
        fugitives.fugitive_flow_from_decay(*figures)


def test_the_mass_rate_of_the_worked_example():
    assert round(fugitives.fugitive_mass_rate(D("3.700"), D(36), D("44.096")), 3) == D("0.152")


def test_the_emission_factor_from_the_examples_rounded_figures():
    assert round(fugitives.fugitive_emission_factor(D("0.152"), D(24), D(8500)), 3) == D("0.429")


def test_the_time_to_pressurize():
    assert round(fugitives.pressurizing_time(D(10000), D(2)), 3) == D("3.285")


def test_no_final_pressure_gives_no_flow():
    with pytest.raises(NoResult, match="final pressure"):
        fugitives.fugitive_flow(D(10000), D(0), D(1))


def test_standard_conditions_change_nothing_and_twice_the_pressure_doubles():
    assert gas.standard_volume(D(10), D(68), D(0), D("29.92")) == 10
    assert gas.standard_volume(D(10), D(68), D("406.912"), D("29.92")) == 20


def test_drift_correction_restores_both_calibration_points():
    zero, span, certified = D("0.01"), D("0.43"), D("0.40")
    assert [gas.drift_corrected(each, zero, span, certified) for each in (zero, span)] == [0, certified]


def test_a_pound_mole_weighs_its_molecular_weight():
    assert gas.hydrocarbon_mass(D(385), D(1), D(44)) == 44
