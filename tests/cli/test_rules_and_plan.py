import json

import pytest
from made_up import rule, write_pack
from vaporgate.app._examples import EXAMPLES
from vaporgate.app._main import main

PASSING = str(EXAMPLES / "carb-tp-201.2f" / "passing.yaml")


def printed(capsys, *words, code=0):
    assert main(list(map(str, words))) == code
    return " ".join("".join(capsys.readouterr()).split())


def test_list_show_coverage_and_schema(capsys):
    assert "TP-201.2F: Pressure-Related Fugitive Emissions" in printed(capsys, "rules", "list")
    assert "ambient-swing validity" in printed(capsys, "rules", "list", "carb-tp-201.2f")
    assert "<= 5.0 degF A violation: voids that decay test" in printed(capsys, "rules", "show", "carb-tp-201.2f", "7.8")
    assert "6.1.3 attested Ground strap" in printed(capsys, "rules", "coverage", "carb-tp-201.2f")
    assert "standard_volume(Vm, T, P, Pbar)" in printed(capsys, "rules", "equations")
    assert "decay_tests" in json.loads(printed(capsys, "rules", "schema", "carb-tp-201.2f"))["properties"]


def test_lint_tells_a_gap_in_the_clause_list_from_a_pack_that_does_not_load(tmp_path, capsys):
    write_pack(tmp_path, [rule("sealed", remedy="Seal it.")], clauses={"1": "Sealing"})
    assert printed(capsys, "rules", "lint", tmp_path) == "made-up: no problems"
    write_pack(tmp_path, [rule("sealed", remedy="Seal it.")], clauses={"2": "Venting"})
    said = printed(capsys, "rules", "lint", "--rules", tmp_path, code=1)
    assert "Section 1 is not in the clause list" in said
    assert "Nothing accounts for clause 2" in said
    write_pack(tmp_path, [rule("sealt")])
    assert "Did you mean 'sealed'" in printed(capsys, "rules", "--rules", tmp_path, "lint", code=2)


@pytest.mark.parametrize(("day", "heading"), [("2026-07-04", "Still good on"), ("2026-07-05", "Will have lapsed by")])
def test_plan_says_what_will_have_lapsed(capsys, day, heading):
    said = printed(capsys, "plan", "carb-tp-201.2f", "--date", day, PASSING)  # Calibrated on 5 January; 180 days.
    assert f"{heading} {day} - " in said
    assert "through 2026-07-04" in said


def test_plan_needs_no_record(capsys):
    said = printed(capsys, "plan", "carb-tp-201.2f", "--date", "2027-01-15")
    assert "[ ] A ground strap was used (TP-201.2F §6.1.3" in said
    assert "Dates to confirm" in said
    assert "for each approval" not in said


def test_plan_refuses_a_bad_date_and_another_procedures_record(capsys):
    assert "--date" in printed(capsys, "plan", "carb-tp-201.2f", "--date", "soon", code=2)
    assert "not of oregon-32" in printed(capsys, "plan", "oregon-32", "--date", "2027-01-15", PASSING, code=2)


def test_examples_are_copied_but_never_over_a_changed_file(tmp_path, capsys):
    printed(capsys, "examples", tmp_path)
    copy = tmp_path / "carb-tp-201.2f" / "passing.yaml"
    printed(capsys, "check", copy)
    copy.write_text("mine")
    printed(capsys, "examples", tmp_path, code=2)
    assert copy.read_text() == "mine"
