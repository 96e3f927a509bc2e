"""What TP-201.1A's scenarios cannot show: faults in a real CSV file, and the labels of results."""

import shutil
from pathlib import Path

import pytest
from vaporgate.engine import check

ROOT = Path(__file__).parents[2]
EXAMPLES = ROOT / "examples" / "carb-tp-201.1a"


def reviewed_with(tmp_path, row, written):
    readings = (EXAMPLES / "vent.csv").read_text("utf-8")
    assert row in readings
    (tmp_path / "vent.csv").write_text(readings.replace(row, written), "utf-8")
    return check(shutil.copy(EXAMPLES / "passing.yaml", tmp_path))


@pytest.mark.parametrize(
    ("written", "rule", "outcome", "time", "verdict"),
    [
        ("10:00:45,840.25,18.51", "readings-distinct", "review", "10:00:45", "accepted"),
        ("10:00:05,840.25,18.51", "readings-in-order", "violated", "10:00:05", "invalid"),
    ],
)
def test_a_faulty_time_in_the_file_is_a_finding(tmp_path, written, rule, outcome, time, verdict):
    review = reviewed_with(tmp_path, "10:00:30,840.25,18.51", written)
    assert any((each.rule, each.outcome) == (rule, outcome) and time in each.rationale for each in review.findings)
    assert review.verdict == verdict


@pytest.mark.parametrize("written", ["10:04:00,843.98,-9999", "10:04:00,#N/A,32.82"])
def test_one_unreadable_figure_loses_no_volume(tmp_path, written):
    review = reviewed_with(tmp_path, "10:04:00,843.98,32.82", written)
    notes = {each.rule for each in review.findings if each.outcome in ("review", "violated")}
    assert notes == {"transfer-interval", "readings-readable"}
    assert float(review.results["emission_factor"].value) == pytest.approx(0.0497583, rel=1e-3)


def test_an_unreadable_first_reading_is_asked_for(tmp_path):
    review = reviewed_with(tmp_path, "10:00:00,840.00", "10:00:00,#N/A")
    assert any(each.outcome == "missing" and "10:00:00" in each.rationale for each in review.findings)
    assert not review.results


@pytest.mark.parametrize("name", ["vent_mass", "processor_mass", "emission_factor"])
def test_a_result_says_when_it_is_not_corrected_for_drift(name):
    unchecked = check(ROOT / "tests" / "cases" / "tp-201.1a-incinerator.yaml", provisional=True)
    assert "not corrected for drift" in unchecked.provisional_results[name].label
    assert "drift" not in check(EXAMPLES / "passing-incinerator.yaml").results[name].label
