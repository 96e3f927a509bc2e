"""The reference records in cases/, whose results come from a separate implementation of the equations."""

import json
import re
from pathlib import Path

import pytest
from command import vaporgate
from vaporgate.engine import check

CASES = Path(__file__).parent / "cases"
EXAMPLES = Path(__file__).parents[1] / "examples"
EXPECTED = {
    "tp-201.2f": "mean_flow 3.698754 cfh, mass_rate 0.1517604 lb/h, emission_factor 0.4284999 lb/kgal",
    "tp-201.1a-vent": "vent_mass 0.2210480 lb, emission_factor 0.04605167 lb/kgal",
    "tp-201.1a-incinerator": "vent_mass 0.2210480 lb, processor_mass 0.06384960 lb, emission_factor 0.05935367 lb/kgal",
    "tp-201.2": "nozzle_factor 0.1036199 lb/kgal, nozzle_factor_orvr 0.01624379 lb/kgal, "
    "nozzle_factor_non_orvr 0.1753132 lb/kgal, return_factor 4.191392 lb/kgal, emission_factor 0.1716886 lb/kgal, "
    "efficiency 96.06497 %",
    "tp-201.2h": "exhaust_flow 84.74651 scfm, benzene_rate 5.433761e-6 lb/min, butadiene_rate 2.711913e-7 lb/min, "
    "formaldehyde_rate 5.607576e-6 lb/min, acetaldehyde_rate 2.500216e-6 lb/min",
    "oregon-30-filling": "efficiency 95.71151 %",
    "oregon-30-incinerator": "dilution_factor 24.73927, inlet_mass 1.437740 g/gal, exhaust_mass 0.02301500 g/gal, "
    "efficiency 98.39922 %",
    "epa-27": "pressure_change[whole tank] 0.8 inH2O, vacuum_change[whole tank] 0.45 inH2O",
    "oregon-31": "efficiency 93.72013 %",
    "oregon-33-vent": "emission_factor 0.1812709 lb/kgal",
    "oregon-33-incinerator": "excess_air 1.700937, emission_factor 0.02521929 lb/kgal",
}
COMPLETE = {"oregon-submerged-fill": ("accepted",), "tp-201.2": ("accepted", "incomplete")}


@pytest.mark.parametrize("name", sorted(path.stem for path in CASES.glob("*.yaml") if path.stem != "fleet"))
def test_a_case_violates_no_rule(name):
    review = check(CASES / f"{name}.yaml", provisional=True)
    assert [each.rationale for each in review.findings if each.outcome == "violated"] == []
    assert review.verdict in COMPLETE.get(name, ("incomplete",))


@pytest.mark.parametrize("name", EXPECTED)
def test_a_case_gives_its_results(name):
    review = check(CASES / f"{name}.yaml", provisional=True)
    results = review.results | review.provisional_results
    for key, value, unit in re.findall(r"(\w+(?:\[.*?\])?) ([\d.e-]+) ?([^,]*)", EXPECTED[name]):
        assert (float(results[key].value), results[key].unit) == (pytest.approx(float(value), rel=1e-5), unit)


@pytest.mark.parametrize(
    ("name", "met"),
    [
        ("oregon-32", [("7.1.10", "front"), ("7.1.10", "rear"), ("8.6", "front"), ("8.6", "rear")]),
        ("oregon-submerged-fill", [("(5)", "regular"), ("(6)", "bulk 1")]),
    ],
)
def test_a_case_meets_its_standards(name, met):
    findings = [
        each for each in check(CASES / f"{name}.yaml").findings if (each.kind, each.outcome) == ("standard", "met")
    ]
    for section, row in met:
        assert any(section in each.sections and f"[{row}]" in (each.subject or "") for each in findings)


def test_a_sheet_of_cargo_tanks_is_reviewed_by_method_27():
    reviewed = vaporgate("check", EXAMPLES / "epa-27" / "sheet" / "fleet.yaml", "--format", "json")
    verdicts = {each["id"]: each["verdict"] for each in map(json.loads, reviewed.stdout.splitlines())}
    assert verdicts == {"T-301": "accepted", "T-302": "failed", "T-303": "accepted"}
