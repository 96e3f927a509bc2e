"""Linked records: TP-201.2 with its fugitives, and a certification with its tests."""

import json
import shutil

import pytest
from editing import edit
from made_up import review_of, rule, write_pack
from vaporgate.app._examples import EXAMPLES
from vaporgate.engine import InputError, check
from vaporgate.reports import render

WHOLE, PHASE_TWO, FUGITIVES = "passing.yaml", "tests/passing-phase-two.yaml", "tests/passing-fugitives.yaml"
WARM = ("ambient_end: 63 degF", "ambient_end: 68 degF")
UNATTESTED = (" ground_strap: yes,", "")
LINK = "record: passing-fugitives.yaml"


@pytest.fixture
def folder(tmp_path):
    return shutil.copytree(EXAMPLES / "carb-certification", tmp_path / "application")


def causes(reasons):
    """The record and rule of each reason, at any depth."""
    return {pair for each in reasons for pair in {(each.record, each.rule), *causes(each.because)}}


def refusal(path, **options):
    with pytest.raises(InputError) as error:
        check(path, **options)
    return str(error.value)


def closing_list(path):
    text = render(check(path), "text").decode()
    return " ".join(text.partition("What the applicant must still supply or repeat\n")[2].split())


def test_an_invalid_link_is_traced_to_the_original_finding(folder):
    edit(folder / FUGITIVES, *WARM)
    review = check(folder / PHASE_TWO)
    withheld = {each.name: causes(each.reasons) for each in review.withheld}
    assert set(withheld) == {"fugitive_factor", "emission_factor", "efficiency"}
    assert all(("fugitives", "ambient-swing") in found for found in withheld.values())
    assert {"nozzle_factor", "return_factor", "vent_factor", "processor_factor"} <= set(review.results)


@pytest.mark.parametrize("fault", [WARM, UNATTESTED])
@pytest.mark.parametrize("name", [PHASE_TWO, WHOLE])
def test_a_number_withheld_in_a_link_appears_nowhere(folder, name, fault):
    def reports():
        review = check(folder / name)
        return (render(review, "json") + render(review, "text", verbose=True)).decode()

    assert "0.04455" in reports()
    edit(folder / FUGITIVES, *fault)
    assert not any(number in reports() for number in ("0.04455", "0.0446", "0.16455", "97.6"))


@pytest.mark.parametrize(("fault", "verdict"), [(WARM, "invalid"), (UNATTESTED, "incomplete")])
def test_provisional_results_cross_a_link_and_leave_the_verdict(folder, fault, verdict):
    edit(folder / FUGITIVES, *fault)
    review = check(folder / PHASE_TWO, provisional=True)
    assert review.verdict == check(folder / WHOLE, provisional=True).verdict == verdict
    assert float(review.provisional_results["emission_factor"].value) == pytest.approx(0.164557, rel=1e-5)
    assert "emission_factor" not in review.results
    assert [(each.outcome, each.provisional) for each in review.findings if each.kind == "standard"] == [
        ("met", True)
    ] * 2


def test_impossible_data_in_a_link_give_no_provisional_number(folder):
    edit(folder / FUGITIVES, "gasoline: 4000 gal", "gasoline: 14000 gal")
    review = check(folder / PHASE_TWO, provisional=True)
    assert (review.verdict, review.provisional_results) == ("invalid", {})


def test_what_a_link_lacks_is_asked_for_once(folder):
    edit(folder / FUGITIVES, *UNATTESTED)
    missing = {path for each in check(folder / PHASE_TWO).findings for path in each.missing}
    assert missing == {"fugitives.record.setup.ground_strap"}
    assert closing_list(folder / WHOLE) == "In 'fugitives': - Supply: whether a ground strap was used (for set-up)."
    assert "1 fact is missing" in check(folder / WHOLE).summary


def test_a_decision_reaches_a_linked_record_only_by_naming_it(folder):
    edit(folder / FUGITIVES, "final_pressure: 1.90", "final_pressure: 2.01")
    edit(folder / "tests/decay.csv", "20,1.90", "20,2.01")
    assert check(folder / WHOLE).verdict == "incomplete"
    assert closing_list(folder / WHOLE).startswith("In 'fugitives': - Await a decision: Decay test 'before'")
    (referred,) = {each.rule for each in check(folder / FUGITIVES).findings if each.outcome == "review"}
    decisions = folder / "decisions.yaml"
    decision = f"rule: {referred}, decision: accept, reviewer: Reviewer A, reason: Noise."
    decisions.write_text(f"- {{{decision}}}", "utf-8")
    review = check(folder / WHOLE, decisions=decisions)
    assert review.verdict == "incomplete"
    assert any("give its id as `record`" in notice for notice in review.notices)
    assert check(folder / FUGITIVES, decisions=decisions).verdict == "valid"
    decisions.write_text(f"- {{{decision}, record: fugitives}}", "utf-8")
    review = check(folder / WHOLE, decisions=decisions)
    assert review.verdict == "accepted"
    assert not any("matches no finding" in notice for notice in review.notices)


def test_a_link_that_fails_its_own_limit_still_gives_its_factor(folder):
    edit(folder / FUGITIVES, "id: fugitives", "id: fugitives\nlimits: {emission_factor: {at_most: 0.01 lb/kgal}}")
    assert check(folder / PHASE_TWO).verdict == "accepted"
    assert check(folder / WHOLE).verdict == "failed"


def test_the_closing_list_gives_each_cause_once(folder):
    assert closing_list(folder / WHOLE) == "Nothing."
    assert closing_list(folder / "not-ready.yaml").endswith("Supply: at least one of the TP-201.2H tests.")
    edit(folder / FUGITIVES, *WARM)
    assert closing_list(folder / WHOLE).count("§7.8") == 1
    tasks = json.loads(render(check(folder / WHOLE), "json"))["outstanding"]
    assert (tasks[0]["record"], tasks[0]["action"]) == ("fugitives", "repeat or correct")


def test_a_test_with_no_limit_is_said_to_have_none(folder):
    assert b"fugitives (TP-201.2F): valid, with no limit to judge it by" in render(check(folder / WHOLE), "text")


def test_a_record_linked_twice_is_reviewed_once(folder):
    assert [each.id for each in check(folder / WHOLE).family()] == ["fugitives", "phase-two", "example-system"]


@pytest.mark.parametrize(
    ("target", "message"),
    [
        ("passing-phase-two.yaml", "in a cycle: passing-phase-two.yaml → passing-phase-two.yaml"),
        ("other.yaml", "other.yaml is a record of carb-tp-201.2h"),
        ("absent.yaml", "no ordinary file"),
        ("decay.csv", "decay.csv"),
        ("../passing.yaml", "outside the folder"),
        ("{folder}/passing.yaml", "outside the folder"),
        ("shortcut.yaml", "outside the folder"),
    ],
)
def test_a_bad_link_is_refused(folder, target, message):
    (folder / "tests/other.yaml").write_text("procedure: carb-tp-201.2h", "utf-8")
    if target == "shortcut.yaml":
        (folder / "tests" / target).symlink_to(folder / WHOLE)
    edit(folder / PHASE_TWO, LINK, f"record: {json.dumps(target.format(folder=folder))}")
    assert message in refusal(folder / PHASE_TWO)


def test_a_cycle_through_two_records_is_named(folder):
    edit(folder / PHASE_TWO, LINK, "record: ../passing.yaml")
    assert "passing.yaml → passing-phase-two.yaml → passing.yaml" in refusal(folder / WHOLE)


def test_a_fault_in_a_linked_record_is_placed_there_once(folder):
    edit(folder / FUGITIVES, "manifolded: yes", "manifolded: perhaps")
    assert refusal(folder / WHOLE).count("passing-fugitives.yaml, line 6") == 1


def test_a_deep_tangle_of_links_is_refused_without_following_every_route(tmp_path):
    for depth in range(40):
        tests = f"[{{record: {depth + 1}.yaml}}, {{record: {depth + 1}.yaml}}]"
        (tmp_path / f"{depth}.yaml").write_text(f"procedure: carb-certification\ntests: {tests}", "utf-8")
    assert "linked more than" in refusal(tmp_path / "0.yaml")


def test_a_link_declared_with_the_wrong_kind_is_refused(folder):
    link = {"type": "link", "fields": {"emission_factor": {"unit": "lb"}}}
    write_pack(folder, [rule("other.emission_factor < 1 lb")], fields={"other": link})
    with pytest.raises(InputError, match="is declared here as a quantity of mass"):
        review_of(folder, f"other: {FUGITIVES}")


@pytest.mark.parametrize(("runs", "outcome"), [("[{name: a}]", "met"), ("[]", "missing"), ("", "missing")])
def test_rows_that_are_not_supplied_are_missing(tmp_path, runs, outcome):
    write_pack(tmp_path, [rule("supplied(runs)")])
    assert [each.outcome for each in review_of(tmp_path, f"runs: {runs}").findings] == [outcome]
