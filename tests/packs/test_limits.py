"""Limits from a record and from the built-in sets. The sets' own boundaries are in features/oregon-32 and -33.

The example's factor, by hand: 39,500 ft3 at 63 °F and 30.02 inHg is 40,010.9 scf; at 1.6 % propane and 410,000 gal
that is 0.181271 lb/kgal. A pound per 1,000 gal is 453.59237 / 3.785411784 = 119.8264 mg/L, so it is 21.7210 mg/L.
"""

from functools import cache
from pathlib import Path

import pytest
from made_up import review_of, rule, write_pack
from vaporgate.engine import InputError
from vaporgate.engine._judge.reviewer import Reviewer
from vaporgate.engine._packs.catalog import Catalog

ROOT = Path(__file__).parents[2]
EXAMPLE = (ROOT / "examples/oregon-33/passing.yaml").read_text("utf-8").replace("standards: [oregon-terminals]\n", "")
PERMIT = "limit-emission-factor-at-most"
UNATTESTED = {"terminal: yes\n": ""}
catalog = cache(Catalog)


@pytest.fixture
def review(tmp_path):
    def reviewed(added, changes=None, provisional=False):
        text = EXAMPLE
        for old, new in (changes or {}).items():
            assert old in text
            text = text.replace(old, new)
        (tmp_path / "record.yaml").write_text(f"{text}{added}\n", "utf-8")
        return Reviewer(catalog(), provisional=provisional).review(tmp_path / "record.yaml")

    return reviewed


def permit(figures):
    return f"limits: {{emission_factor: {{{figures}}}}}"


def found(review, name):
    return next((each for each in review.findings if each.rule == name), None)


@pytest.mark.parametrize("added", ["", "standards: []", permit("at_most: , source: ")])
def test_with_no_limit_a_sound_test_is_valid(review, added):
    assert review(added).verdict == "valid"


@pytest.mark.parametrize(
    ("figure", "verdict", "unit", "value", "margin"),
    [
        ("0.182 lb/kgal", "accepted", "lb/kgal", 0.181271, 0.000729),
        ("0.181 lb/1000 gal", "failed", "lb/kgal", 0.181271, -0.000271),
        ("21.73 mg/L", "accepted", "mg/L", 21.7210, 0.0090),
        ("21.72 mg/L", "failed", "mg/L", 21.7210, -0.0010),
        ("1e2 mg/L", "accepted", "mg/L", 21.7210, 78.279),
        ("0.08 g/gal", "failed", "g/gal", 0.082223, -0.002223),
        ("0 mg/L", "failed", "mg/L", 21.7210, -21.721),
    ],
)
def test_a_permits_limit_is_judged_in_its_own_unit(review, figure, verdict, unit, value, margin):
    judged = review(permit(f"at_most: {figure}"))
    limit = found(judged, PERMIT).limit
    assert (judged.verdict, limit.unit.symbol, limit.result) == (verdict, unit, "emission_factor")
    assert float(limit.value) == pytest.approx(value, rel=1e-5)
    assert float(limit.margin) == pytest.approx(margin, rel=0.05)


def test_the_reason_gives_the_source_the_margin_and_both_units(review):
    message = found(review(permit("at_most: 25 mg/L, source: Permit condition 4")), PERMIT).rationale
    assert "is 21.72 mg/L; at most 25 mg/L is allowed (Permit condition 4)" in message
    assert "3.3 mg/L within the limit (13.1% of it)" in message
    assert "In lb/kgal, it is 0.181 against 0.209" in message


def test_a_margin_finer_than_the_rounding_still_shows(review):
    reason = found(review(permit("at_most: 21.73 mg/L")), PERMIT).rationale
    assert "0.009 mg/L within the limit" in reason
    assert "In lb/kgal, it is 0.18127 against 0.18135" in reason  # Both are 0.1813.


def test_an_own_value_stands_beside_its_limit_in_the_unit_it_was_read_in():
    findings = Reviewer(catalog()).review(ROOT / "examples/oregon-32/passing.yaml").findings
    front, rear = (each for each in findings if each.rule == "pressure-held")
    assert front.limit.unit.symbol == "inH2O"
    assert (rear.limit.value, rear.limit.limit, rear.limit.unit.symbol) == (4100, 3750, "Pa")
    assert rear.rationale.endswith("That is 350 Pa within the limit (9.3% of it).")
    _, vacuum = (each for each in findings if each.rule == "vacuum-held")  # Its size is judged, whatever its sign.
    assert "went from 1,500 Pa to 1,250 Pa" in vacuum.rationale
    assert (vacuum.limit.value, vacuum.limit.limit, vacuum.limit.unit.symbol) == (1250, 750, "Pa")


def test_a_range_has_a_rule_for_each_end_and_its_floor_is_doubted(review):
    judged = review(permit("at_least: 0.2 lb/kgal, at_most: 0.3 lb/kgal"))
    outcomes = [found(judged, name).outcome for name in ("limit-direction", "limit-emission-factor-at-least", PERMIT)]
    assert (judged.verdict, outcomes) == ("incomplete", ["review", "withheld", "withheld"])


@pytest.mark.parametrize("figures", ["source: Permit", "at_most: n/a, at_least: 0.1 lb/kgal", "at_most: -9999 mg/L"])
def test_a_limit_with_no_figure_is_asked_for(review, figures):
    judged = review(permit(figures))
    assert judged.verdict == "incomplete"
    assert found(judged, PERMIT).missing == ("limits.emission_factor.at_most",)


def test_a_negative_limit_passes_nothing(review):
    judged = review(permit("at_least: -1 mg/L"))
    assert (judged.verdict, found(judged, "possible-values").outcome) == ("invalid", "violated")


def test_a_limit_on_a_result_that_the_test_does_not_give_is_no_pass(review):
    assert review("limits: {emission_factor_by_exhaust_flow: {at_most: 80 mg/L}}").verdict == "incomplete"


def test_a_count_can_be_limited(review):
    finding = found(review("limits: {trucks_at_one_psi: {at_most: 0}}"), "limit-trucks-at-one-psi-at-most")
    assert (finding.outcome, finding.limit.margin) == ("met", 0)


@pytest.mark.parametrize(
    ("added", "message"),
    [
        ("standards: [federal-cargo-tanks]", "not one of the choices"),
        ("standards: [oregon-terminal]", "Did you mean 'oregon-terminals'"),
        (permit("at_most: 80"), "no unit"),
        (permit("at_most: 95 %"), "lb/kgal, mg/L"),
        ("limits: {emision_factor: {at_most: 80 mg/L}}", "emission_factor"),
    ],
)
def test_a_limit_that_cannot_be_understood_is_refused(review, added, message):
    with pytest.raises(InputError, match=message):
        review(added)


def test_every_limit_named_must_be_met(review):
    judged = review("standards: [oregon-terminals, federal-major-sources]\n" + permit("at_most: 30 mg/L"))
    outcomes = [found(judged, name).outcome for name in ("oregon-terminals", "federal-major-sources", PERMIT)]
    assert (judged.verdict, outcomes) == ("failed", ["met", "violated", "met"])


def test_a_set_that_does_not_apply_accepts_nothing(review):
    judged = review("standards: [oregon-terminals]", {"395000 gal/day": "20000 gal/day"})
    assert (judged.verdict, found(judged, "oregon-terminals").outcome) == ("valid", "not_applicable")
    assert "do not apply" in judged.summary


@pytest.mark.parametrize(
    ("name", "source", "indicative"),
    [
        ("oregon-terminals", "OAR 340-232-0090(1)", False),
        ("federal-terminals", "40 CFR 60.502(b), (c)", True),
        ("federal-major-sources", "40 CFR 63.422(b)", True),
    ],
)
def test_a_set_cites_its_source_and_a_federal_one_is_indicative(review, name, source, indicative):
    judged = review(f"standards: [{name}]\nexisting_processor: no", {"hc: 1.6 %": "hc: 0.5 %"})
    finding = found(judged, name)
    assert (judged.verdict, finding.indicative) == ("accepted", indicative)
    assert source in finding.rationale
    assert "5.3.3" in finding.sections
    assert ("indicative" in finding.rationale, "indicative" in judged.summary) == (indicative, indicative)


def test_behind_a_closed_gate_a_limit_shows_no_number(review):
    judged = review(permit("at_most: 0.18 lb/kgal"), UNATTESTED)
    assert (found(judged, PERMIT).outcome, found(judged, PERMIT).limit) == ("withheld", None)
    assert not any("0.181" in each.rationale for each in judged.findings)


@pytest.mark.parametrize(("figure", "outcome"), [("0.18 lb/kgal", "violated"), ("0.19 lb/kgal", "met")])
def test_provisional_judging_leaves_the_verdict_alone(review, figure, outcome):
    judged = review(permit(f"at_most: {figure}"), UNATTESTED, provisional=True)
    finding = found(judged, PERMIT)
    assert (judged.verdict, finding.outcome, finding.deciding) == ("incomplete", outcome, False)
    numbered = [each for each in judged.findings if "0.181" in each.rationale]
    assert finding in numbered
    assert all(each.provisional and each.rationale.startswith("Provisional") for each in numbered)


@pytest.mark.parametrize(
    ("figure", "advised"),
    [("0.18 lb/kgal", True), ("0.180 lb/kgal", False), ("21.7 mg/L", True), ("21 mg/L", False), ("22 mg/L", False)],
)
def test_an_advisory_says_when_rounding_would_turn_the_outcome(review, figure, advised):
    assert bool(found(review(permit(f"at_most: {figure}")), f"{PERMIT}-rounding")) is advised


def test_rounding_does_not_rescue_a_test(review):
    judged = review("standards: [oregon-terminals]", {"hc: 1.6 %": "hc: 5.9 %"})  # 80.096 mg/L
    assert judged.verdict == "failed"
    assert "would be 80 and would meet it" in found(judged, "oregon-terminals-rounding").rationale


def test_rounding_can_also_turn_a_pass(tmp_path):
    standard = rule("rate < 2 cfm", kind="standard")
    write_pack(tmp_path, [standard], results={"rate": {"sections": ["1"], "is": "flow"}})
    judged = review_of(tmp_path, "flow: 1.6 cfm")
    assert judged.verdict == "accepted"
    assert "would be 2 and would miss it" in found(judged, "it-rounding").rationale


def test_a_limit_cannot_be_waived(review):
    approval = "approvals: [{rule: federal-major-sources, authority: DEQ, date: 2026-05-01, reference: Letter}]"
    assert review(f"standards: [federal-major-sources]\n{approval}").verdict == "failed"
