"""Doubts that must not be lost: behind a finding that stops nothing, or among many rows."""

import pytest
from judgement.stack import amended, finding, review, run, write
from vaporgate.engine import check

CITED = {"sections": ["1"], "title": "It holds"}


@pytest.mark.parametrize(
    "rule",
    [
        {"kind": "advisory", "require": "delivered / given_or(pumped, 0 gal) <= 2"},
        {
            "kind": "validity",
            "for_each": "run in runs",
            "require": "run.duration > 0 min",
            "impossible": True,
            "blocks": ["vapor"],
        },
    ],
    ids=["an advisory that divides by zero", "impossible data in a void row"],
)
def test_impossible_data_that_do_not_shut_the_gate_leave_doubts_to_be_weighed(tmp_path, rule):
    record = write(tmp_path, run(metered="90 ft3"), run("2", hc="0 %", duration="0 min"))
    reviewed = check(record, rules=amended(tmp_path, {"id": "odd", **CITED, **rule}))
    assert (reviewed.verdict, finding(reviewed, "volume-metered").deciding) == ("incomplete", True)


def test_an_advisory_that_cannot_be_worked_out_does_not_hold_back_provisional_results(tmp_path):
    rules = amended(tmp_path, {"id": "odd", **CITED, "kind": "advisory", "require": "delivered / pumped <= 2"})
    assert check(write(tmp_path, pumped="0 gal"), rules=rules, provisional=True).provisional_results["mass"].value == 1


def test_a_procedure_with_no_result_and_no_standard_weighs_its_doubts(tmp_path):
    (tmp_path / "leaks").mkdir()
    (tmp_path / "leaks" / "pack.yaml").write_text(
        "format: 2\nprocedure: leaks\ntitle: Invented\nedition: First\nstatus: Invented\n"
        "fields: {stated: {type: lel}, highest: {type: lel}}\n"
        "rules:\n"
        "- {id: tight, kind: preclusion, sections: ['1'], title: Tight, require: stated <= 100 %LEL}\n"
        "- {id: agree, origin: cross_check, title: They agree, require: stated == highest,\n"
        "   other_reading: {says: with the highest reading, set: {stated: highest}}}\n"
    )
    for highest, verdict in (("20 %LEL", "valid"), ("120 %LEL", "incomplete")):
        (tmp_path / "record.yaml").write_text(f"procedure: leaks\nstated: 10 %LEL\nhighest: {highest}\n")
        assert check(tmp_path / "record.yaml", rules=tmp_path).verdict == verdict


@pytest.mark.parametrize(("limit", "verdict"), [("21 lb/kgal", "incomplete"), ("300 lb/kgal", "accepted")])
def test_doubts_on_many_rows_that_pull_opposite_ways_do_not_cancel(tmp_path, limit, verdict):
    runs = [run(str(n), metered="15 ft3" if n % 2 else "5 ft3") for n in range(20)]  # Ten of them add 5 lb to 20.
    assert review(tmp_path, *runs, limit=limit).verdict == verdict


@pytest.mark.parametrize(("hc", "verdict"), [("30 %", "incomplete"), ("0.1 %", "accepted")])
def test_among_many_void_rows_one_with_no_figure_does_not_hide_the_others(tmp_path, hc, verdict):
    void = [run(f"short {n}", hc=each, duration="10 min") for n, each in enumerate([None, hc, *["0 %"] * 12])]
    reviewed = review(tmp_path, run(), *void)
    assert reviewed.verdict == verdict
    assert "With the void rows counted" in finding(reviewed, "voided-rows").rationale


def test_a_cross_check_alone_is_no_standard_to_be_accepted_by(tmp_path):
    second = {"origin": "cross_check", "kind": "standard", "require": "factor <= 5 lb/kgal", "review_if": "true"}
    rules = amended(tmp_path, {"id": "second", **CITED, **second})
    assert check(write(tmp_path, limit=None), rules=rules).verdict == "valid"
    assert check(write(tmp_path), rules=rules).verdict == "accepted"


def test_no_total_of_void_rows_is_released_while_another_result_is_withheld(tmp_path):
    blocking = {"id": "named", **CITED, "kind": "validity", "require": 'stack == "A"', "blocks": ["vapor"]}
    (tmp_path / "decisions.yaml").write_text(
        "- {rule: enough-runs, decision: overrule, reviewer: A reviewer, reason: Seen.}\n"
        "- {rule: voided-rows, decision: accept, reviewer: A reviewer, reason: Seen.}\n"
        "- {rule: credible-factor, decision: accept, reviewer: A reviewer, reason: Seen.}\n"
    )
    record = write(tmp_path, run(duration="5 min"))
    reviewed = check(record, rules=amended(tmp_path, blocking), decisions=tmp_path / "decisions.yaml")
    assert (reviewed.verdict, reviewed.results) == ("invalid", {})


def test_an_other_value_that_lands_on_the_limit_is_judged_as_on_it(tmp_path):
    """A third of 1 g is stored a little short, so that three of them come to 0.999... g."""
    (tmp_path / "scale").mkdir()
    (tmp_path / "scale" / "pack.yaml").write_text(
        "format: 2\nprocedure: scale\ntitle: Invented\nedition: First\nstatus: Invented\n"
        "fields: {stated: {unit: g}, weighed: {unit: g}}\n"
        "results: {mass: {sections: ['1'], is: stated}}\n"
        "rules:\n"
        "- {id: light, kind: standard, sections: ['1'], title: Light, require: mass < 1 g}\n"
        "- {id: agree, origin: cross_check, title: They agree, require: stated == weighed,\n"
        "   other_reading: {says: with the weighed mass, set: {mass: weighed / 3 * 3}}}\n"
    )
    (tmp_path / "record.yaml").write_text("procedure: scale\nstated: 0.99 g\nweighed: 1 g\n")
    assert check(tmp_path / "record.yaml", rules=tmp_path).verdict == "incomplete"
