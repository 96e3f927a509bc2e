from datetime import UTC
from math import isnan

import pytest
from command import vaporgate
from made_up import review_of, rule, write_pack
from vaporgate.engine import InputError, check
from vaporgate.engine._exhibits.charts import plots_of
from vaporgate.engine._exhibits.loader import load_exhibits
from vaporgate.engine._exhibits.values import ExhibitValues
from vaporgate.engine._packs.catalog import Catalog
from vaporgate.reports import render

RULES = [
    rule("grounded", remedy="Ground it."),
    rule("run.fill < 80 %", id="fill", for_each="run in runs", voids="run"),
    rule("count(valid(runs)) >= 1", id="enough"),
]
DEFINE = {"factor": {"takes": ["mass"], "is": "mass_per_thousand_gallons(mass, 500 gal)"}, "hidden": "factor(1 lb)"}
RESULTS = {"each": {"for_each": "run in runs", "sections": ["1"], "round": "1 decimal", "is": "factor(run.mass)"}}
RUNS = "runs: [{name: a, mass: 3.1 lb, fill: 50 %}, {name: b, mass: 4.2 lb, fill: 90 %}]\n"
FORM = """
exhibits:
  - form: Runs
    parts:
      - tables:
          - rows: run in runs
            columns:
              Mass: run.mass
              Result: run.each
              Tied: {is: factor(run.mass) * 10, released_with: each, decimals: 0}
"""


def write(folder, exhibits):
    write_pack(folder, RULES, define=DEFINE, results=RESULTS)
    (folder / "made-up" / "exhibits.yaml").write_text(exhibits, "utf-8")


def entry(value):
    return f"exhibits:\n  - form: F\n    parts:\n      - entries: {{It: {value}}}\n"


def marks(*written):
    return f"exhibits:\n  - chart: C\n    panels:\n      - {{label: L, marks: [{', '.join(written)}]}}\n"


@pytest.mark.parametrize(
    ("grounded", "provisional", "first"),
    [
        ("yes", False, "6.2 lb/kgal 62 lb/kgal"),
        ("no", False, "withheld withheld"),
        ("no", True, "6.2 lb/kgal (provisional) 62 lb/kgal (provisional)"),
    ],
)
def test_readings_always_show_and_calculations_pass_the_gate(tmp_path, text_of, grounded, provisional, first):
    write(tmp_path, FORM)
    review = review_of(tmp_path, f"{RUNS}grounded: {grounded}", provisional=provisional)
    assert f"Mass Result Tied 3.1 lb {first} 4.2 lb withheld withheld" in text_of(review, "html")


def test_a_chart_leaves_out_what_is_withheld(tmp_path):
    write(tmp_path, marks("{draw: bars, rows: run in runs, y: run.each}"))
    assert plots(review_of(tmp_path, f"{RUNS}grounded: yes"), 0).panels[0].series[0].points == [(6.2,)]
    assert plots(review_of(tmp_path, f"{RUNS}grounded: no"), 0).panels == []


def plots(review, number):
    values = ExhibitValues(review.evaluation, review.results.values(), review.provisional_results.values())
    return plots_of(load_exhibits(review.evaluation.pack)[number], values, values.env, UTC)


def test_no_line_crosses_a_gap_in_a_log(example):
    log, gap, _ = plots(example("carb-tp-201.2f/log-gap"), 1).panels[0].series
    ((start, end),) = gap.points
    assert end - start == 2 * 3600
    assert [time for time, value in log.points if isnan(value)] == [end]
    assert not [time for time, _ in log.points if start < time < end]


@pytest.mark.parametrize(
    ("exhibits", "cause"),
    [
        (entry("factor(2 lb)"), "calls an equation"),
        (entry("hidden * 2"), "calls an equation"),
        (entry("{is: hidden, released_with: eech}"), "There is no result 'eech'. Did you mean 'each'?"),
        (entry("{is: flow, unit: gal}"), "'gal' is not a unit of this value"),
        (entry("runs"), "This gives a list"),
        (marks('{draw: bars, rows: "it in [hidden]", y: it}'), "cannot depend on a result or an equation"),
        (marks("{draw: bars, rows: run in runs if run.each > 1 lb/kgal, y: run.mass}"), "cannot depend on a result"),
        (marks("{draw: level, y: flow}", "{draw: level, y: volume}"), "volume where a quantity of flow is due"),
        (marks("{draw: line, y: flow}"), "has no `x`"),
        (marks("{draw: pie, y: flow}"), "'pie' is not a possible `draw`"),
    ],
)
def test_a_faulty_exhibit_is_refused_at_its_line(tmp_path, exhibits, cause):
    write(tmp_path, exhibits)
    with pytest.raises(InputError) as refused:
        load_exhibits(Catalog([tmp_path]).pack("made-up"))
    (problem,) = refused.value.problems
    assert cause in str(problem)
    assert problem.place.line == 4


def test_only_a_memo_and_lint_read_exhibits(tmp_path):
    write(tmp_path, "exhibits: [not: {even: yaml")
    review = review_of(tmp_path, f"{RUNS}grounded: yes")
    assert review.verdict == "valid"
    assert tmp_path / "made-up" / "exhibits.yaml" in review.evaluation.pack.files
    with pytest.raises(InputError, match=r"exhibits\.yaml"):
        render(review, "html")
    linted = vaporgate("rules", "lint", tmp_path)
    assert linted.returncode == 2
    assert "exhibits.yaml" in linted.stderr


@pytest.mark.parametrize("procedure", Catalog().procedures())
def test_a_built_in_packs_memo_survives_an_empty_record(tmp_path, text_of, procedure):
    (tmp_path / "empty.yaml").write_text(f"procedure: {procedure}\n")
    assert "△ Incomplete" in text_of(check(tmp_path / "empty.yaml", provisional=True), "html")
