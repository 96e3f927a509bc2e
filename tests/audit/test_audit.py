import json
import random
from pathlib import Path

import pytest
from planted import MAKERS, arbitrary, plantings
from vaporgate.app._examples import EXAMPLES
from vaporgate.app._main import main
from vaporgate.calc.equation import equations
from vaporgate.engine import audit
from vaporgate.engine._audit.catalogue import read_catalogue
from vaporgate.engine._model import worked_out
from vaporgate.engine._packs.catalog import Catalog

# The worked example: 3.698754 CFH, 0.1517604 lb/h, 0.4284999 lb/kgal.
WORKED = (EXAMPLES / "carb-tp-201.2f" / "passing.yaml").read_text("utf-8").partition("reported:")[0]


@pytest.fixture
def audited(tmp_path):
    def run(record=WORKED, limit=None, **reported):
        limits = f"limits: {{emission_factor: {{at_most: {limit}, source: invented}}}}\n" if limit else ""
        (tmp_path / "r.yaml").write_text(f"{record}{limits}reported: {json.dumps(reported)}\n", "utf-8")
        review = audit(tmp_path / "r.yaml")
        return {each.result: each for each in review.audit}, review.exit_code

    return run


def test_the_case_gives_its_listed_audit(capsys):
    assert main(["audit", str(Path(__file__).parents[1] / "cases" / "tp-201.2f.yaml"), "--format", "json"]) == 3
    listed = [
        [each[key] for key in ("result", "reported", "status", "causes")]
        for each in json.loads(capsys.readouterr().out)["audit"]
    ]
    assert listed == [["mean_flow", "3.700 cfh", "minor", []], ["mass_rate", "0.152 lb/h", "match", []]]


@pytest.mark.parametrize(
    ("reported", "status", "code"),
    [
        ("0.428 lb/kgal", "match", 0),
        ("0.43 lb/kgal", "match", 0),
        ("51.35 mg/L", "match", 0),
        ("4.285e-1 lb/1000 gal", "match", 0),
        ("<0.5 lb/kgal", "match", 0),
        ("0.430 lb/kgal", "minor", 0),
        ("0.4306 lb/kgal", "minor", 0),
        ("0.4307 lb/kgal", "mismatch", 1),
        ("<0.4 lb/kgal", "mismatch", 1),
        ("-0.428 lb/kgal", "mismatch", 1),
        ("#N/A", "unverifiable", 0),
    ],
)
def test_status(audited, reported, status, code):
    found, exit_code = audited(emission_factor=reported)
    assert (found["emission_factor"].status, exit_code) == (status, code)


def test_a_small_difference_across_a_limit_is_a_mismatch(audited):
    found = audited(limit="0.428 lb/kgal", emission_factor="0.427 lb/kgal")[0]["emission_factor"]
    assert (found.status, found.crosses_limit) == ("mismatch", True)
    assert "the reported figure meets it and ours does not" in found.explanation


def test_a_match_that_hides_a_failure_says_so(audited):
    found, code = audited(limit="0.4 lb/kgal", emission_factor="0.4 lb/kgal", verdict="pass")
    assert (found["emission_factor"].status, found["emission_factor"].crosses_limit) == ("match", True)
    assert (found["verdict"].status, code) == ("mismatch", 1)


@pytest.mark.parametrize(
    ("limit", "claim", "status"),
    [
        ("1 lb/kgal", "pass", "match"),
        ("1 lb/kgal", "fail", "mismatch"),
        ("0.1 lb/kgal", "fail", "match"),
        (None, "pass", "unverifiable"),
    ],
)
def test_a_claimed_outcome(audited, limit, claim, status):
    assert audited(limit=limit, verdict=claim)[0]["verdict"].status == status


def test_absent_inputs_leave_only_their_figures_unverifiable(audited):
    found, code = audited(
        WORKED.replace("  throughput: 8500 gal\n", ""), mass_rate="0.152 lb/h", emission_factor="0.428 lb/kgal"
    )
    assert ([each.status for each in found.values()], code) == (["match", "unverifiable"], 3)


def test_it_points_to_the_first_step_that_differs(audited):
    found, _ = audited(mean_flow="3.699 cfh", mass_rate="0.1700 lb/h", emission_factor="0.4800 lb/kgal")
    assert [each.first_difference for each in found.values()] == [False, True, False]
    assert "It follows from the reported mass emission rate" in found["emission_factor"].explanation


def test_a_row_may_report_its_own_figures(audited):
    record = WORKED.replace("duration: 4.5 h}", "duration: 4.5 h, reported: {flow: 4.488 cfh}}")
    found, _ = audited(record, mean_flow="3.699 cfh")
    assert [(key, each.status) for key, each in found.items()] == [
        ("flow[1.5 inH2O]", "mismatch"),
        ("mean_flow", "match"),
    ]


@pytest.mark.parametrize(
    ("reported", "words"),
    [
        ("0.4374", ["379"]),  # × 386.9 / 379
        ("0.437", ["379"]),
        ("0.5766", ["379", "butane"]),  # × 386.9 / 379 × 58.123 / 44.096
        ("0.429", ["early rounding"]),  # From the printed 0.152 lb/h.
        ("0.44", None),
        ("0.4777", None),
    ],
)
def test_causes(audited, reported, words):
    causes = audited(emission_factor=f"{reported} lb/kgal")[0]["emission_factor"].causes
    assert len(causes) == (words is not None)
    assert all(word in cause and cause.startswith("consistent with") for cause in causes for word in words)


@pytest.mark.parametrize("number", range(len(MAKERS)))
def test_planted_mistakes_are_named_and_an_arbitrary_figure_is_not(tmp_path, number):
    rng = random.Random(number)
    found = dict(plantings(tmp_path, rng, MAKERS[number]))
    assert len(found) >= 4
    assert [mistake for mistake, named in found.items() if not named] == []
    assert not arbitrary(tmp_path, rng, MAKERS[number], 0.5)


def test_the_catalogue_names_only_real_equations_symbols_and_results():
    catalog = Catalog()
    for mistake in read_catalogue(catalog.pack("oregon-32").mistakes):
        for name, formula in mistake.formulas.items():
            assert worked_out(formula, dict.fromkeys(equations()[name].inputs, 1000.0).get) is not None
        for procedure, results in mistake.instead.items():
            assert set(results) <= set(catalog.pack(procedure).results)
