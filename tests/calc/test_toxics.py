from decimal import Decimal as D

import pytest
from vaporgate.calc import toxics
from vaporgate.calc.equation import NoResult


def test_the_exhaust_carries_the_carbon_that_went_in():
    # 10 scf of 40 % propane hold 12 scf of carbon, and the exhaust is 5 % carbon above the air's.
    exhaust = {"HCe": D(100), "CO2e": D(49_900), "COe": D(100)}
    assert toxics.exhaust_gas_volume(Vis=D(10), K=D(3), HCi=D(400_000), CO2a=D(300), **exhaust) == 240


def test_an_exhaust_with_no_more_carbon_than_the_air_has_no_volume():
    with pytest.raises(NoResult):
        toxics.exhaust_gas_volume(Vis=D(10), K=D(3), HCi=D(400_000), HCe=D(0), CO2e=D(420), COe=D(0), CO2a=D(420))


def test_flow_is_volume_over_run_time():
    assert toxics.exhaust_gas_flow(D(240), D(6)) == 40
    with pytest.raises(NoResult):
        toxics.exhaust_gas_flow(D(240), D(0))


def test_one_pound_mole_a_minute_at_one_part_in_a_million():
    assert float(toxics.compound_mass_rate(D("78.11"), D("1e-6"), D(385))) == pytest.approx(78.11e-6)


def test_a_year_of_burning():
    # 1,000 hours are 60,000 minutes.
    assert toxics.yearly_emission(m=D("1e-5"), t=D(1000)) == D("0.6")
