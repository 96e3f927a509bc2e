from pathlib import Path

import pytest
from editing import edit
from vaporgate.app._main import main
from vaporgate.app._specs.mutants import mutants_of
from vaporgate.engine._packs.catalog import Catalog

FEATURE, PACK = Path("features/hose-check/hoses.feature"), Path("rules/hose-check/pack.yaml")
EQUIVALENT = Path("features/hose-check/equivalent.yaml")
UNTRIED = "Not tried: 1 mutant of the calculation. Add --results to try them.\n"
PRESSURE = "9.0 inH2O <= hose.start <= 11.0 inH2O"


@pytest.fixture
def mutate(project, capsys):
    def run(*words):
        code = main(["mutate", "--rules", "rules", *words])
        return code, "".join(capsys.readouterr())

    return run


def survivors(output):
    return [line.split("now: ")[1].strip('"') for line in output.splitlines() if line.startswith("    now: ")]


def test_a_boundary_that_no_scenario_touches_is_reported_with_its_line(mutate):
    edit(FEATURE, "| 11.0 inH2O ", "| 10.0 inH2O ")
    code, output = mutate()
    assert code == 1
    assert survivors(output) == ["9.0 inH2O <= hose.start < 11.0 inH2O", "9.0 inH2O <= hose.start <= 10.9 inH2O"]
    line = next(number for number, text in enumerate(PACK.read_text().splitlines(), 1) if PRESSURE in text)
    assert f"{PACK}, line {line}: " in output


def test_a_scenario_far_past_the_boundary_does_not_pin_it(mutate):
    edit(FEATURE, "8.9 inH2O", "8.8 inH2O")
    assert survivors(mutate()[1]) == ["8.9 inH2O <= hose.start <= 11.0 inH2O"]


def test_a_changed_outcome_that_no_step_looks_at_is_not_a_catch(mutate):
    edit(FEATURE, '    And "No hose lost over 2.0 inH2O" is violated\n    And the verdict is failed\n', "")
    code, output = mutate()
    assert (code, survivors(output)) == (1, ["worst_loss >= 2.0 inH2O", "worst_loss <= 2.1 inH2O"])
    assert "No scenario shows 'loss' violated." in output


def test_a_rule_with_no_scenario_can_be_dropped(mutate):
    edit(FEATURE, '"The hoses were drained" is <outcome>', "nothing is void")
    output = mutate()[1]
    assert survivors(output) == ["dropped"]
    assert all(f"No scenario shows 'drained' {outcome}." in output for outcome in ("met", "violated", "missing"))


@pytest.mark.parametrize(
    ("use", "definition"),
    [
        ("hose.in_range", f"in_range: {{for_each: hose in hoses, is: {PRESSURE}}}"),
        ("in_range(hose)", f"in_range: {{takes: [hose], is: {PRESSURE}}}"),
    ],
)
def test_definitions_are_changed_and_put_back(mutate, use, definition):
    edit(PACK, f"require: {PRESSURE}", f"require: {use}")
    edit(PACK, "results:", f"define:\n  {definition}\nresults:")
    assert mutate() == (0, f"{UNTRIED}hose-check: 13 mutants, 13 caught, 0 listed as equivalent, 0 survived.\n")
    edit(FEATURE, "11.1 inH2O", "12 inH2O")
    assert "- in: in_range" in mutate()[1]


def test_a_definition_that_chooses_the_rows_is_changed(mutate):
    edit(PACK, "for_each: hose in hoses", "for_each: hose in hoses if was_filled(hose)")
    edit(PACK, "results:", "define:\n  was_filled: {takes: [hose], is: hose.start >= 8.9 inH2O}\nresults:")
    # The scenario at 8.9 inH2O catches each change that leaves that hose out.
    assert survivors(mutate("--only", "was_filled")[1]) == ["hose.start >= 8.8 inH2O"]


def test_included_groups_and_sets_of_limits_are_changed(mutate):
    Path("rules/_shared").mkdir()
    Path("rules/_limits").mkdir()
    rule = "id: {}, kind: standard, source: A permit, title: {}, require: 'worst_loss < {}'"
    Path("rules/_shared/cap.yaml").write_text(f"takes: {{cap: a}}\nbody: {{{rule.format('cap', 'Cap', '${cap}')}}}")
    Path("rules/_limits/local.yaml").write_text(f"title: Local\nrules: [{{{rule.format('local', 'L', '7.5 inH2O')}}}]")
    edit(PACK, "rules:\n", "standards: [{set: local}]\nrules:\n  - {include: cap, with: {cap: 8.5 inH2O}}\n")
    assert {"worst_loss < 8.6 inH2O", "worst_loss < 7.4 inH2O"} <= set(survivors(mutate()[1]))


def test_the_calculation_is_changed_on_request(mutate):
    edit(PACK, "hose.start - hose.end for", "(hose.start - hose.end) * 1 for")
    assert "13 mutants, 13 caught" in mutate()[1]
    assert "15 mutants, 15 caught" in mutate("--results")[1]
    assert "2 mutants, 2 caught" in mutate("--only", "worst_loss")[1]


def test_equivalents_are_exempt_until_they_are_caught(mutate):
    EQUIVALENT.write_text(
        "mutants: [{in: starting-pressure, now: 8.9 inH2O <= hose.start <= 11.0 inH2O, reason: Why.}]\n"
    )
    code, output = mutate()
    assert code == 1
    assert "equivalent.yaml, line 1: " in output and "Remove the entry" in output
    edit(FEATURE, "8.9 inH2O", "8.8 inH2O")
    assert mutate() == (0, f"{UNTRIED}hose-check: 13 mutants, 12 caught, 1 listed as equivalent, 0 survived.\n")


def test_an_exempt_outcome_that_is_shown_is_reported(mutate):
    EQUIVALENT.write_text("outcomes: [{rule: drained, never: missing, reason: Why.}]\n")
    code, output = mutate()
    assert code == 1
    assert "'drained' is listed as never missing" in output


@pytest.mark.parametrize(
    ("path", "content", "words", "complaint"),
    [
        (EQUIVALENT, "mutants: [{in: loss, now: dropped}]", (), "has no `reason`"),
        (FEATURE, "Feature: A\n Scenario: B\n  Given the passing example\n  Then the verdict is failed", (), "line 4"),
        (FEATURE, "Feature: A\n Scenario: B\n  Given the passing example\n  Whatever", (), "not Gherkin"),
        (FEATURE, "", (), "hoses.feature"),
        (EQUIVALENT, "mutants:", ("--features", "nowhere"), "No scenarios of hose-check"),
        (EQUIVALENT, "mutants:", ("--only", "los"), "Did you mean 'loss'?"),
    ],
)
def test_bad_input_is_refused(mutate, path, content, words, complaint):
    path.write_text(content)
    code, output = mutate(*words)
    assert code == 2
    assert complaint in output


@pytest.mark.parametrize(
    ("figure", "nudged"),
    [
        ("5.0 inH2O", ["5.1 inH2O", "4.9 inH2O"]),
        ("2000 inH2O", ["2001 inH2O", "1999 inH2O"]),
        ("0.5 inH2O", ["0.51 inH2O", "0.49 inH2O"]),
        ("0 inH2O", ["0.1 inH2O", "-0.1 inH2O"]),
        ("worst_loss * 3", ["worst_loss * 4", "worst_loss * 2"]),
    ],
)
def test_how_far_a_figure_is_moved(project, figure, nudged):
    edit(PACK, "worst_loss <= 2.0 inH2O", f"worst_loss <= {figure}")
    changes = [each.now for each in mutants_of(Catalog(["rules"]).pack("hose-check"), results=False)]
    assert changes[-2:] == [f"worst_loss <= {each}" for each in nudged]
