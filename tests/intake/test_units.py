"""The unit table, against Pint."""

from decimal import Decimal

import pint
import pytest
from vaporgate.engine._model.units import _TABLE, KINDS, find_unit, units_of

REGISTRY = pint.UnitRegistry()
# Our symbols that Pint spells otherwise, or knows as something else.
PINT = {
    "number": "dimensionless",
    "fraction": "dimensionless",
    "%LEL": "percent",
    "ppb": "ppm * mm / m",
    "in": "inch",
    "ft3": "ft**3",
    "oz/in2": "force_ounce/inch**2",
    "m3": "m**3",
    "kgal": "kilogallon",
    "scf": "ft**3",
    "sm3": "m**3",
    "cfh": "ft**3/hour",
    "cfm": "ft**3/min",
    "scfh": "ft**3/hour",
    "scfm": "ft**3/min",
    "gpm": "gal/min",
    "m3/h": "m**3/hour",
    "sm3/h": "m**3/hour",
    "lb/kgal": "lb/kilogallon",
    "lb/yr": "lb/common_year",
    "kg/yr": "kg/common_year",
}
UNITS = [unit for kind in KINDS.values() for unit in units_of(kind)]


def in_pint(unit):
    prefix = "delta_" if unit.kind.name == "temperature_difference" else ""
    return prefix + PINT.get(unit.symbol, unit.symbol)


@pytest.mark.parametrize("unit", UNITS, ids=lambda unit: f"{unit.kind.name}-{unit.symbol}")
def test_a_unit_converts_as_in_pint(unit):
    usual = units_of(unit.kind)[0]
    expected = REGISTRY.Quantity(37.5, in_pint(unit)).to(in_pint(usual)).magnitude
    assert float(usual.from_base(unit.to_base(Decimal("37.5")))) == pytest.approx(expected, rel=1e-12)


@pytest.mark.parametrize("kind", KINDS.values(), ids=KINDS)
def test_a_kind_has_the_dimensions_and_size_that_it_states(kind):
    unit = units_of(kind)[0]
    pinted = REGISTRY.Quantity(1, in_pint(unit))
    names = ("[mass]", "[length]", "[time]", "[temperature]")
    assert tuple(pinted.dimensionality[name] for name in names) == kind.dimensions
    if not kind.name.startswith("temperature"):  # These stay in °F.
        assert float(unit.factor) * kind.si == pytest.approx(pinted.to_base_units().magnitude, rel=1e-12)


@pytest.mark.parametrize(
    ("kind", "symbol", "spellings"),
    [
        ("pressure", "inH2O", ["in. H2O", '"WC', "inwc", "in. WC", "IN W.C.", "inH₂O", "” H2O", "in. of water"]),
        ("temperature", "degF", ["°F", "F", "deg F", "ºF", "Deg. F"]),
        ("temperature", "degC", ["°C", "℃"]),
        ("volume", "ft3", ["cu ft", "cu. ft.", "ft³", "ft^3"]),
        ("concentration", "ppm", ["ppmv", "PPM"]),
        ("emission_factor", "lb/kgal", ["lb/1000 gal", "lbs/1,000 gallons"]),
    ],
)
def test_a_unit_is_known_by_its_usual_spellings(kind, symbol, spellings):
    assert {find_unit(spelling, KINDS[kind]).symbol for spelling in spellings} == {symbol}


@pytest.mark.parametrize("kind", KINDS.values(), ids=KINDS)
def test_no_spelling_is_taken_for_another_unit_of_its_kind(kind):
    """Case is ignored, so that a new `Mg` would be read as `mg`."""
    for spellings, *_ in _TABLE[kind]:
        names = spellings.split("|")
        assert {find_unit(name, kind).symbol for name in names} == {names[0]}
