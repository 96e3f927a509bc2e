"""Expected values are worked out from the equations as Methods 30 and 31 print them."""

from decimal import Decimal

import pytest
from vaporgate.calc import oregon
from vaporgate.calc.equation import NoResult


def worked(equation, numbers):
    return equation(*map(Decimal, numbers.split()))


@pytest.mark.parametrize(
    ("equation", "numbers", "expected"),
    [
        (oregon.metered_standard_volume, "100 68 29.92", 100),
        (oregon.metered_standard_volume, "100 140 14.96", 44),  # 100 * 528/600 * 1/2
        (oregon.returned_vapor_volume, "1000 68 0.42 29.50", 133.7),
        (oregon.returned_vapor_volume, "1000 20 -0.08 30.00", 147.07),  # 133.7 * 528/480
        (oregon.station_efficiency, "450 0.4 20", 90),  # 180 / (180 + 20)
        (oregon.bulk_plant_efficiency, "450 0.4 20", 800 / 9),  # (180 - 20) / 180
        (oregon.station_efficiency, "100 0.4 60", 40),
        (oregon.bulk_plant_efficiency, "100 0.4 60", -50),
        (oregon.vapor_per_gallon, "120 1500", 0.08),
        (oregon.inlet_mass_per_gallon, "500000 0.08", 2.072),
        (oregon.carbon_dilution_factor, "300000 200 29800 400", 30),  # 300,000 / (200 + 9,800)
        (oregon.exhaust_mass_per_gallon, "30 200 1.5 300000", 0.03),
        (oregon.incinerator_efficiency, "30 200 300000", 98),
    ],
)
def test_value(equation, numbers, expected):
    assert float(worked(equation, numbers)) == pytest.approx(expected, rel=1e-12)


@pytest.mark.parametrize(
    ("equation", "numbers", "reason"),
    [
        (oregon.metered_standard_volume, "100 -460 29.92", "absolute temperature"),
        (oregon.returned_vapor_volume, "1000 68 -29.92 29.92", "absolute pressure"),
        (oregon.returned_vapor_volume, "0 68 0 29.92", "volume of gasoline"),
        (oregon.station_efficiency, "450 0 0", "returned and vented"),
        (oregon.bulk_plant_efficiency, "450 0 20", "hydrocarbon returned"),
        (oregon.vapor_per_gallon, "120 0", "volume of gasoline"),
        (oregon.carbon_dilution_factor, "300000 10 370 400", "carbon balance is impossible"),
        (oregon.carbon_dilution_factor, "0 200 29800 400", "inlet concentration"),
        (oregon.exhaust_mass_per_gallon, "30 200 1.5 0", "inlet concentration"),
        (oregon.incinerator_efficiency, "30 200 0", "inlet concentration"),
    ],
)
def test_impossible_data_have_no_result(equation, numbers, reason):
    with pytest.raises(NoResult, match=reason):
        worked(equation, numbers)
