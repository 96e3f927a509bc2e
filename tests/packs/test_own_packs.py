"""The language as an agency's own pack might use it, and the built-in ones do not."""

from datetime import date

import pytest
from made_up import FIELDS, review_of, rule, write_pack
from vaporgate.engine import InputError, audit
from vaporgate.engine._plan import plan
from vaporgate.reports import render

TOTAL = {"is": "sum(run.mass for run in runs)", "sections": ["9"]}


def standard(require, **more):
    return rule(require, kind="standard", **more)


def refusal(folder, rules=(), text="", record="", **more):
    write_pack(folder, [rule("true", id="first"), *rules], text, **more)
    with pytest.raises(InputError) as refused:
        review_of(folder, record)
    assert all(each.place.line for each in refused.value.problems)
    return str(refused.value)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("fields: {limits: {unit: lb}}", "'limits' is kept"),
        ("fields: {standards: {type: text}}", "'standards' is kept"),
        ("fields: {runs: {fields: {reported: {type: yes_no}}}}", "'reported' is kept"),
        ("fields: {facility: {type: text}}", "has no `fields`"),
        ("fields: {facility: {type: list}}", "'facility' is kept"),
        ("time_zone: Pacific", "is not a time zone"),
        ("define: {limits: volume}", "'limits' is kept"),
        ("results: {verdict: {is: volume, sections: ['1']}}", "'verdict' is kept"),
        ("fields: {other: {type: link, fields: {verdict: {type: count}}}}", "is text"),
        ("fields: {meter: {equipment: instrument, fields: {serial: {type: count}}}}", "text field `serial`"),
        (
            "fields: {runs: {fields: {parts: {type: list, fields: {x: {type: count}}}}}}\n"
            "define: {y: {for_each: 'r in runs, r in r.parts', is: r.x}}",
            "Two rows have one name",
        ),
    ],
)
def test_a_clash_with_what_the_engine_reads_is_refused(tmp_path, text, message):
    assert message in refusal(tmp_path, text=text)


def test_a_file_of_rules_is_not_passed_over_for_its_ending(tmp_path):
    write_pack(tmp_path, [rule("true")])
    (tmp_path / "made-up" / "more.yml").write_text("rules: []", "utf-8")
    with pytest.raises(InputError, match=r"more\.yml.*would not be read"):
        review_of(tmp_path, "")


def chain_of(length):
    return {f"v{n}": {"is": f"v{n - 1} + volume" if n else "volume", "sections": ["9"]} for n in range(length)}


@pytest.mark.parametrize("order", [list, reversed])
def test_a_long_chain_is_calculated_and_a_longer_one_refused(tmp_path, order):
    write_pack(tmp_path, [rule("true")], results=dict(order(chain_of(60).items())))
    review = review_of(tmp_path, "volume: 1 ft3")
    assert review.results["v59"].value == 60
    assert render(review, "json")
    message = refusal(tmp_path, results=dict(order(chain_of(400).items())))
    assert message.count("too long a chain") == 1


def test_the_reasons_of_a_lattice_of_results_stay_few(tmp_path):
    results = {
        f"{side}{n}": {"is": f"a{n - 1} + b{n - 1}" if n else "volume", "sections": ["9"]}
        for n in range(12)
        for side in "ab"
    }
    write_pack(tmp_path, [rule("sealed", blocks=["a0", "b0"])], results=results)

    def size(reasons):
        return sum(1 + size(each.because) for each in reasons)

    assert size(review_of(tmp_path, "sealed: no\nvolume: 1 ft3").withheld[-1].reasons) < 2 * len(results)


@pytest.mark.parametrize(
    "require",
    [
        "total >= 5 lb",
        "first(runs).mass + 0.04 lb <= total",
        "5 lb <= total <= 6 lb",
        "sealed and total >= 5 lb",
        "not total < 5 lb",
        'total as "mass" >= 5 lb',
        "all(total >= 5 lb for run in runs)",
    ],
)
def test_every_comparison_of_a_standard_uses_the_prescribed_rounding(tmp_path, require):
    write_pack(
        tmp_path, [standard(require)], results={"total": {**TOTAL, "round": "1 decimal", "judged_rounded": True}}
    )
    assert review_of(tmp_path, "sealed: yes\nruns: [{mass: 4.96 lb}]").verdict == "accepted"


@pytest.mark.parametrize(("sealed", "verdict"), [("yes", "accepted"), ("no", "incomplete")])
def test_a_limit_on_a_result_that_is_not_due_is_not_met(tmp_path, sealed, verdict):
    write_pack(tmp_path, [rule("true")], results={"total": {**TOTAL, "when": "sealed"}})
    record = f"sealed: {sealed}\nruns: [{{mass: 1 lb}}]\nlimits: {{total: {{at_most: 2 lb}}}}"
    assert review_of(tmp_path, record).verdict == verdict


@pytest.mark.parametrize(
    ("record", "missing"), [("sealed: yes", ["runs"]), ("sealed: no", []), ("sealed: yes\nruns: []", [])]
)
def test_a_main_result_of_each_row_asks_for_its_list(tmp_path, record, missing):
    result = {"for_each": "run in runs", "when": "sealed", "is": "run.mass", "intermediate": False, "sections": ["9"]}
    write_pack(tmp_path, [rule("true")], results={"weight": result})
    assert [path for each in review_of(tmp_path, record).findings for path in each.missing] == missing


def test_a_standard_of_each_row_that_does_not_apply(tmp_path):
    each_run = standard("run.mass <= (1 lb if run.used else 2 lb)", for_each="run in runs", when="sealed")
    write_pack(tmp_path, [each_run])
    assert review_of(tmp_path, "sealed: no").verdict == "valid"


def test_rows_that_are_impossible_have_nothing_to_show(tmp_path):
    write_pack(tmp_path, [rule("each <= date", for_each="each in days(calibrated, date)", shows=["each"])])
    assert review_of(tmp_path, "calibrated: 2026-02-02\ndate: 2026-01-01").verdict == "invalid"


def test_impossible_data_in_a_standard_do_not_make_a_valid_test(tmp_path):
    write_pack(tmp_path, [standard("volume / duration <= 1 cfm")])
    assert review_of(tmp_path, "volume: 1 ft3\nduration: 0 min").verdict == "invalid"


def test_provisional_findings_replace_only_the_withheld_ones(tmp_path):
    rules = [rule("sealed", id="gate"), standard("run.used and total < 9 lb", for_each="run in runs")]
    write_pack(tmp_path, rules, results={"total": TOTAL})
    record = "runs: [{used: no, mass: 1 lb}, {used: yes, mass: 1 lb}]"
    plain, provisional = (review_of(tmp_path, record, provisional=asked) for asked in (False, True))
    assert provisional.summary == plain.summary
    assert [(each.outcome, each.provisional) for each in provisional.findings if each.kind == "standard"] == [
        ("violated", False),
        ("met", True),
    ]


def test_a_withheld_result_of_a_link_does_not_fall_back_on_a_default(tmp_path):
    fields = {**FIELDS, "other": {"type": "link", "fields": {"total": {"unit": "lb"}}}}
    results = {"total": {**TOTAL, "is": f"{TOTAL['is']} + given_or(other.total, 0 lb)"}}
    write_pack(tmp_path, [rule("sealed")], fields=fields, results=results)
    (tmp_path / "other.yaml").write_text("procedure: made-up\nsealed: no\nruns: [{mass: 9 lb}]", "utf-8")
    review = review_of(tmp_path, "sealed: yes\nruns: []\nother: other.yaml")
    assert (review.verdict, review.results) == ("invalid", {})


@pytest.mark.parametrize(("reported", "status"), [("4.999", "mismatch"), ("5.003", "minor")])
def test_an_audit_sees_a_difference_cross_a_range(tmp_path, reported, status):
    write_pack(tmp_path, [standard("1 lb <= total <= 5 lb")], results={"total": TOTAL})
    review_of(tmp_path, f"runs: [{{mass: 5.001 lb}}]\nreported: {{total: {reported} lb}}")
    (comparison,) = audit(tmp_path / "record.yaml", rules=[tmp_path]).audit
    assert (comparison.status, comparison.crosses_limit) == (status, status == "mismatch")


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ("formulas: {standard_volume: Q}", "cannot stand for"),
        ("formulas: {standard_volume: cube(Vm)}", "cannot stand for"),
        ("formulas: {standard_volumes: Vm}", "Did you mean 'standard_volume'"),
        ("rewrite: {'460': nan}", "A number is due"),
    ],
)
def test_a_faulty_catalogue_of_mistakes_is_refused(tmp_path, change, message):
    (tmp_path / "_mistakes").mkdir()
    (tmp_path / "_mistakes" / "catalogue.yaml").write_text(f"mistakes: [{{id: a, family: b, {change}}}]", "utf-8")
    write_pack(tmp_path, [rule("true")], results={"total": TOTAL})
    review_of(tmp_path, "runs: [{mass: 5 lb}]\nreported: {total: 4.321 lb}")
    with pytest.raises(InputError, match=f"line 1.*{message}"):
        audit(tmp_path / "record.yaml", rules=[tmp_path])


def test_a_limit_taken_from_a_list_is_told_for_each_row_with_both_sources(tmp_path):
    define = {"heaviest": "max(run.mass for run in runs)"}
    write_pack(
        tmp_path, [rule("run.mass >= heaviest / 2 and run.mass <= heaviest", for_each="run in runs")], define=define
    )
    findings = review_of(tmp_path, "runs: [{mass: 2 lb}, {mass: 3 lb}]").findings
    assert all("at most 3 lb (the heaviest, from run 2)" in each.rationale for each in findings)
    assert [each.path for each in findings[0].sources] == ["runs[1].mass", "runs[2].mass"]


def test_a_range_of_a_log_needs_a_width(tmp_path):
    fields = {**FIELDS, "log": {"type": "log", "fields": {"time": {"type": "time"}, "pressure": {"unit": "inH2O"}}}}
    write_pack(tmp_path, [rule("count(log_bands(log, start, end, pressure)) > 0")], fields=fields, time_zone="UTC")
    log = "log: [{time: 2026-01-01 10:00, pressure: 1 inH2O}, {time: 2026-01-01 10:30, pressure: 2 inH2O}]"
    review = review_of(tmp_path, f"{log}\nstart: 2026-01-01 10:00\nend: 2026-01-01 11:00\npressure: 0 inH2O")
    assert "has no width" in review.summary


def test_a_plan_includes_the_limits_that_its_record_names(tmp_path):
    (tmp_path / "_limits").mkdir()
    (tmp_path / "_limits" / "local.yaml").write_text(
        f"title: Local\nrules: [{standard('sealed', id='tight')}]", "utf-8"
    )
    write_pack(tmp_path, [rule("true")], standards=[{"set": "local"}])
    for record, rules in (("", ["it"]), ("standards: [local]", ["it", "tight"])):
        review = review_of(tmp_path, record)
        assert [task.rule.id for task in plan(review.evaluation.pack, date(2026, 1, 1), review).tasks] == rules
