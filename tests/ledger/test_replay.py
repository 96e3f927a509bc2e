"""`replay` and `diff`."""

import shutil

import pytest
from editing import edit
from ledger.office import RULES
from vaporgate.app._examples import EXAMPLES
from vaporgate.app._main import main
from vaporgate.app._saving import bundle
from vaporgate.engine import check
from vaporgate.engine._ledger import save
from vaporgate.engine._packs import catalog


@pytest.fixture
def rules(tmp_path):
    return shutil.copytree(RULES, tmp_path / "rules")


def amend(rules, old, new):
    edit(rules / "bench/pack.yaml", old, new)


def changes(office, *words):
    return {
        (each["topic"], each["name"]): (each["before"], each["after"]) for each in office.data(*words)[0]["changes"]
    }


def test_replay_needs_neither_the_files_nor_any_of_todays_rules(office, rules, monkeypatch, tmp_path):
    office.write("earlier.json", id="T-0", flow="9 cfm")
    office.keep(office.review(office.write(flow="7 cfm", earlier="earlier.json"), rules=rules, provisional=True))
    shutil.rmtree(office.folder)
    shutil.rmtree(rules)
    monkeypatch.setattr(catalog, "BUILT_IN", tmp_path / "nowhere")
    assert office.run("replay", 1) == (0, "SAME: entry 1, replayed by its stored rules, is invalid.\n")


def test_replay_by_todays_rules_shows_the_difference(office, rules):
    office.save(flow="4 cfm")
    amend(rules, "5 cfm", "3 cfm")
    assert office.run("replay", 1, "--rules", rules)[0] == 1
    found = changes(office, "replay", 1, "--rules", rules)
    assert found["verdict", "verdict"] == ("valid", "invalid")
    assert found["findings", "flow"] == ("met", "violated")
    assert found["results", "doubled_flow"] == ("8.000 cfm (8.0)", "withheld")
    code, said = office.run("replay", 1, "--current-rules")
    assert code == 2 and "entry 1, inputs/record.json, line 2: There is no procedure 'bench'" in said


def test_a_change_beyond_the_rounded_digits_is_a_difference(file_office, rules):
    file_office.save()
    amend(rules, "2 * flow", "2.000001 * flow")
    code, said = file_office.run("replay", 1, "--rules", rules)
    assert code == 1 and "doubled flow: 4.000 cfm (4) → 4.000 cfm (4.000002)" in said


def test_new_wording_is_reported_but_is_the_same_review(file_office, rules):
    file_office.save()
    amend(rules, "flow: {unit: cfm}", "flow: {unit: cfm, label: nitrogen flow}")
    code, said = file_office.run("replay", 1, "--rules", rules)
    assert code == 0 and said.startswith("SAME") and "Wording only" in said and "nitrogen flow" in said


@pytest.mark.parametrize("name", ["../escaped", "inputs/../../escaped", "{tmp}/escaped", "inputs/\0"])
def test_a_stored_name_cannot_lead_out_of_its_folder(file_office, tmp_path, name):
    made = bundle(file_office.review(file_office.write()))
    stored = made.content["files"]
    stored[name.format(tmp=tmp_path)] = stored["inputs/record.json"]
    with file_office.open(create=True) as ledger:
        save(ledger, made, "Reviewer A")
    for words in (["replay", 1], ["export", "--output", tmp_path / "out"]):
        code, said = file_office.run(*words)
        assert code == 2 and "leads out of its folder" in said
    assert not list(tmp_path.rglob("escaped"))


def test_diff_shows_what_a_resubmission_changed(office):
    office.write("earlier.json", id="T-0")
    office.save(flow="7 cfm", tester="Firm A")
    office.save(flow="3 cfm", earlier="earlier.json")
    found = changes(office, "diff", 1, 2)
    assert found["verdict", "verdict"] == ("invalid", "valid")
    assert found["values", "flow"] == ("7 cfm", "3 cfm")
    assert found["values", "tester"] == ("Firm A", None)
    assert found["findings", "flow"] == ("violated", "met")
    assert found["results", "doubled_flow"] == ("withheld", "6.000 cfm (6.0)")
    assert ("findings", "steady") not in found
    said = office.run("diff", 1, 2)[1]
    assert "flow: 7 cfm → 3 cfm" in said and "inputs/earlier.json: added" in said
    assert office.run("diff", 2, 2) == (0, "From entry 2 to entry 2: 0 changes.\n")


@pytest.mark.parametrize("procedure", catalog.Catalog().procedures())
def test_an_example_of_every_procedure_saves_and_replays(file_office, procedure):
    file_office.keep(check(min((EXAMPLES / procedure).glob("passing*.yaml"))))
    assert file_office.run("replay", 1)[0] == file_office.run("replay", 1, "--current-rules")[0] == 0


def test_a_workbook_saves_and_replays(file_office, tmp_path):
    assert main(["convert", str(EXAMPLES / "carb-tp-201.2f/passing.yaml"), str(tmp_path / "test.xlsx")]) == 0
    file_office.keep(check(tmp_path / "test.xlsx"))
    assert file_office.run("replay", 1)[0] == 0


def test_an_audit_replays_as_an_audit(file_office):
    file_office.main("audit", EXAMPLES / "carb-tp-201.2f/warm-morning.yaml", "--save", "--by", "Auditor A")
    (review,) = file_office.data("show", 1)
    assert review["audit"] and review["provisional_results"]
    assert file_office.run("replay", 1)[0] == 0
