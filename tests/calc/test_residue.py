"""What division leaves at the fiftieth digit is no part of a result."""

from decimal import Decimal

import pytest
from made_up import review_of, rule, write_pack

CITED = {"sections": ["9"]}


def test_an_efficiency_of_nothing_is_zero_in_the_result_and_in_its_step(tmp_path):
    """With no carbon dioxide made, the dilution factor is the inlet over the exhaust, and nothing was burned."""
    dilution = "carbon_dilution_factor(hc, 30 ppm, 400 ppm, 400 ppm)"
    results = {"efficiency": {"is": f"incinerator_efficiency({dilution}, 30 ppm, hc)", **CITED}}
    write_pack(tmp_path, [rule("sealed")], results=results)
    for inlet in (31, 34, 37):
        result = review_of(tmp_path, f"sealed: yes\nhc: {inlet} %").results["efficiency"]
        assert (result.value, Decimal(result.rounded), result.derivation().value) == (0, 0, 0)


@pytest.mark.parametrize(
    ("sign", "verdict"), [(">=", "accepted"), ("<=", "accepted"), ("<", "failed"), (">", "failed")]
)
def test_a_result_that_is_on_its_limit_stays_on_it(tmp_path, sign, verdict):
    results = {"whole": {"is": "volume / 7 * 3 + volume / 7 * 4", "unit": "ft3", **CITED}}
    write_pack(tmp_path, [rule(f"whole {sign} volume", kind="standard")], results=results)
    assert {review_of(tmp_path, f"volume: {each} ft3").verdict for each in range(1, 12)} == {verdict}


def test_a_result_that_is_truly_small_keeps_its_digits(tmp_path):
    write_pack(tmp_path, [rule("sealed")], results={"trace": {"is": "volume / 3", "unit": "ft3", **CITED}})
    result = review_of(tmp_path, "sealed: yes\nvolume: 1e-15 ft3").results["trace"]
    assert abs(result.value * 3 / Decimal("1e-15") - 1) < Decimal("1e-45")
