"""Whether a doubt is a note or goes to the reviewer. Every expected figure follows from the `stack` pack."""

import json
import shutil
from decimal import Decimal

import pytest
from editing import edit
from judgement.stack import RULES, finding, review, run, write
from vaporgate.engine import check
from vaporgate.reports import render


def test_a_small_doubt_is_a_note_with_its_range(tmp_path):
    reviewed = review(tmp_path, run(metered="10.3 ft3"))  # 0.03 lb is 1.5 % of the limit.
    note = finding(reviewed, "volume-metered")
    assert (reviewed.verdict, note.outcome, note.deciding, note.origin) == ("accepted", "review", False, "cross_check")
    assert note.rationale == (
        "Run '1': the stated volume is 10.0 ft³, but the meter shows 10.3 ft³ (our cross-check, for Stack §5). "
        "With the metered volume, the factor would be 1.030 lb/kgal in place of 1.000 lb/kgal. "
        "That cannot change the verdict."
    )
    (said,) = (each for each in json.loads(render(reviewed, "json"))["findings"] if "doubt" in each)
    assert said["doubt"]["ranges"]["factor"] == {"low": 1, "high": 1.03, "unit": "lb/kgal"}
    assert reviewed.results["factor"].value == 1


@pytest.mark.parametrize(
    ("metered", "limit", "verdict"),
    [
        ("10.4 ft3", "2.00 lb/kgal", "accepted"),  # Exactly 2 % of the limit.
        ("10.41 ft3", "2.00 lb/kgal", "incomplete"),
        ("5 ft3", "2.00 lb/kgal", "accepted"),  # A favourable other reading moves nothing that matters.
        ("10.2 ft3", None, "valid"),  # With no limit, 2 % of itself.
        ("10.3 ft3", None, "incomplete"),
        ("10.15 ft3", "1.01 lb/kgal", "incomplete"),  # Small, but across the limit.
        ("90 ft3", "0.50 lb/kgal", "failed"),  # It fails either way.
        ("6 ft3", "0.50 lb/kgal", "failed"),
        ("4 ft3", "0.50 lb/kgal", "incomplete"),  # It might pass.
    ],
)
def test_a_doubt_matters_if_it_could_change_the_answer(tmp_path, metered, limit, verdict):
    assert review(tmp_path, run(metered=metered), limit=limit).verdict == verdict


def test_small_doubts_add_up_and_the_largest_is_named(tmp_path):
    reviewed = review(tmp_path, run(metered="10.3 ft3"), lost_time="2 min")  # 1.5 % and 1 % of the limit.
    assert reviewed.verdict == "incomplete"
    assert [(each.rule, each.deciding) for each in reviewed.doubts] == [("volume-metered", True), ("no-gap", False)]
    assert "and with the other doubts, the factor is worse by more than 2 % of its limit" in reviewed.summary


def test_doubts_that_pull_opposite_ways_do_not_cancel(tmp_path):
    reviewed = review(tmp_path, run("1", metered="15 ft3"), run("2", metered="5 ft3"), limit="2.20 lb/kgal")
    doubt = finding(reviewed, "volume-metered")
    assert (reviewed.verdict, doubt.subject, doubt.rows) == ("incomplete", None, ("runs[1]", "runs[2]"))
    assert doubt.rationale.endswith("With the metered volume, the factor is over its limit.")


def test_many_rows_give_one_finding(tmp_path):
    reviewed = review(tmp_path, *(run(str(n), metered="11 ft3") for n in range(20)), limit="21 lb/kgal")
    assert "The same is found for 19 more rows." in finding(reviewed, "volume-metered").rationale
    assert reviewed.verdict == "incomplete"


def test_a_withheld_number_appears_only_when_it_is_asked_for(tmp_path):
    changes = {"lost_time": "137 min"}
    assert b"2.37" not in render(review(tmp_path, **changes), "json")
    said = finding(review(tmp_path, provisional=True, **changes), "no-gap").rationale
    assert said.endswith("The factor would be 2.370 lb/kgal in place of 1.000 lb/kgal (provisional).")


def test_an_option_is_weighed_without_it(tmp_path):
    assert review(tmp_path, credit="0.03 lb").verdict == "accepted"
    assert review(tmp_path, credit="0.5 lb").verdict == "incomplete"


def test_a_doubt_with_no_other_reading_always_goes_to_the_reviewer(tmp_path):
    assert review(tmp_path, pumped="999 gal").verdict == "incomplete"
    settled = review(tmp_path, pumped="999 gal", decisions=[{"rule": "delivery-pumped", "decision": "accept"}])
    assert settled.verdict == "accepted"


def test_a_cross_check_on_a_result_does_not_show_it(tmp_path):
    reviewed = review(tmp_path, run(hc="37 ppm"))
    assert (reviewed.verdict, reviewed.results) == ("incomplete", {})
    assert finding(reviewed, "credible-factor").rationale.startswith("The factor is under 0.001 lb/kgal")


@pytest.mark.parametrize(
    ("void", "verdict"),
    [
        (run("2", hc="0.1 %"), "accepted"),
        (run("2", hc="30 %"), "incomplete"),
        (run("2", hc=None), "accepted"),  # A run that was abandoned has no figure to put back.
    ],
)
def test_a_voided_row_is_put_back(tmp_path, void, verdict):
    reviewed = review(tmp_path, run(), void | {"duration": "10 min"})
    assert (reviewed.verdict, finding(reviewed, "voided-rows").outcome) == (verdict, "review")


def test_a_non_detect_over_the_limit_has_neither_passed_nor_failed(tmp_path):
    assert review(tmp_path, run(), run("2", hc="<15 %")).verdict == "incomplete"
    assert review(tmp_path, run(), run("2", hc="<5 %")).verdict == "accepted"
    assert review(tmp_path, run(hc="25 %"), run("2", hc="<5 %")).verdict == "failed"


@pytest.mark.parametrize(
    ("hc", "range", "verdict"),
    [
        ("-0.2 %", None, "accepted"),  # 2 % of the other run's reading.
        ("-0.21 %", None, "invalid"),
        ("-1.0 %", "50 %", "accepted"),
        ("-1.1 %", "50 %", "invalid"),
    ],
)
def test_a_reading_a_little_under_zero_counts_as_zero(tmp_path, hc, range, verdict):
    reviewed = review(tmp_path, run(), run("2", hc=hc), range=range)
    assert reviewed.verdict == verdict
    if verdict == "accepted":
        assert reviewed.results["mass"].value == 1
        assert any("under zero" in each.text for each in reviewed.assumptions)


@pytest.mark.parametrize("limits", [{"factor": {"at_least": "0.5 lb/kgal"}}, {"vapor": {"at_most": "99 ft3"}}])
def test_a_limit_that_any_system_would_meet_is_a_doubt(tmp_path, limits):
    reviewed = review(tmp_path, limits=limits)
    assert (reviewed.verdict, finding(reviewed, "limit-direction").deciding) == ("incomplete", True)


@pytest.mark.parametrize(("authority", "verdict"), [("The agency", "accepted"), ("ACME Testing, Inc.", "incomplete")])
def test_an_approval_by_the_tester_is_a_doubt(tmp_path, authority, verdict):
    approval = {"rule": "run-length", "authority": authority, "date": "2026-04-01", "reference": "L-1"}
    short = run() | {"duration": "50 min"}
    assert review(tmp_path, short, tester="Acme Testing", approvals=[approval]).verdict == verdict


def test_an_overruled_violation_stands_as_a_deviation_and_heads_the_review(tmp_path):
    short = run() | {"duration": "50 min"}
    assert review(tmp_path, short).verdict == "invalid"
    reviewed = review(tmp_path, short, decisions=[{"rule": "duration", "decision": "overrule"}])
    kept = finding(reviewed, "duration")
    assert (reviewed.verdict, kept.outcome) == ("accepted", "waived")
    assert "50 min" in kept.rationale
    assert reviewed.notices[0] == "Overruled by A reviewer: A run was too short (run '1'). Reason: Seen."


@pytest.mark.parametrize(
    ("rule", "changed", "verdict"),
    [
        ("no-leak", run(leak="120 %LEL"), "precluded"),
        ("limit-factor-at-most", run(hc="30 %"), "failed"),
        ("possible-values", run(hc="130 %"), "invalid"),
    ],
)
def test_overruling_reaches_no_preclusion_standard_or_impossible_value(tmp_path, rule, changed, verdict):
    reviewed = review(tmp_path, changed, decisions=[{"rule": rule, "decision": "overrule"}])
    assert reviewed.verdict == verdict
    assert "matches no violation that may be overruled" in reviewed.notices[-1]


def test_overruling_the_count_does_not_let_nothing_pass(tmp_path):
    short = run() | {"duration": "50 min"}
    assert review(tmp_path, short, decisions=[{"rule": "enough-runs", "decision": "overrule"}]).verdict == "invalid"


def test_the_figures_to_verify_are_those_in_which_a_slip_would_hide_a_failure(tmp_path):
    reviewed = review(tmp_path, run(), run("2", volume="0.5 ft3", hc="1 %"))
    slips = {each.source.path: each.instead for each in reviewed.to_verify().slips}
    assert slips == {
        "runs[1].volume": "100 ft³",
        "runs[1].hc": "100 %",
        "delivered": "100.0 gal",
        "limits.factor.at_most": "0.200 lb/kgal",
    }
    assert reviewed.results["factor"].value == Decimal("1.005")
    assert review(tmp_path, run(hc="30 %")).to_verify().slips == ()


def test_a_note_in_a_linked_test_is_weighed_against_the_limit_of_the_one_that_links_to_it(tmp_path):
    site = tmp_path / "site"
    site.mkdir()
    (site / "pack.yaml").write_text(
        "format: 2\nprocedure: site\ntitle: Invented\nedition: First\nstatus: Invented\n"
        "fields: {test: {type: link, fields: {factor: {unit: lb/kgal}}}}\n"
        "results: {total: {sections: ['1'], is: test.factor}}\n"
        "rules: [{id: low, kind: standard, sections: ['1'], title: Low, require: total <= 1.02 lb/kgal}]\n"
    )
    (tmp_path / "site.yaml").write_text("procedure: site\ntest: record.yaml\n")
    write(tmp_path, run(metered="10.3 ft3"), run("2", hc="0 %") | {"duration": "5 min"})
    reviewed = check(tmp_path / "site.yaml", rules=[RULES, site])
    assert (reviewed.linked[0].verdict, reviewed.verdict) == ("accepted", "incomplete")
    assert finding(reviewed, "linked-doubts").deciding
    assert "the meter shows 10.3 ft³" in reviewed.notices[0]
    assert "run '2' is void" in reviewed.notices[1]

    write(tmp_path, pumped="900 gal")
    decisions = tmp_path / "decisions.yaml"
    decisions.write_text("[{rule: linked-record, decision: accept, reviewer: A reviewer, reason: Seen.}]")
    waiting = check(tmp_path / "site.yaml", rules=[RULES, site], decisions=decisions)
    assert (waiting.verdict, waiting.results) == ("incomplete", {})
    assert (finding(waiting, "linked-record").outcome, finding(waiting, "linked-record").follows) == ("review", True)


def test_a_non_detect_that_no_result_reads_is_not_even_a_note(tmp_path):
    assert review(tmp_path, range="<50 %").doubts == []


def test_an_other_reading_may_change_the_limit_on_record(tmp_path):
    shutil.copytree(RULES, tmp_path / "rules")
    tenth = "set: {limits.factor.at_most: limits.factor.at_most / 10}"
    edit(tmp_path / "rules" / "stack" / "pack.yaml", "without: credit", tenth)
    assert check(write(tmp_path, credit="0 lb"), rules=tmp_path / "rules").verdict == "incomplete"
