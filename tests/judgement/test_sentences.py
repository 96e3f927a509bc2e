"""A rule's own sentences, and what lint says of them."""

import shutil
from pathlib import Path

import pytest
from judgement.stack import RULES, finding, review, run
from vaporgate.engine import InputError, check
from vaporgate.engine._authoring import lint
from vaporgate.engine._packs import Catalog


def test_a_sentence_names_the_row_furthest_past_its_limit(tmp_path):
    runs = [run(str(n), leak=f"{leak} %LEL") for n, leak in enumerate((120, 40, 150, 90), 1)]
    leaking = finding(review(tmp_path, *runs), "no-leak")
    assert (leaking.title, leaking.condition) == ("There was a leak", "Nothing leaked")
    assert leaking.rationale == (
        "2 of the runs leaked. The worst was run '3', at 150 % LEL, where 100 % LEL is allowed (Stack §2)."
    )
    assert "runs[3].leak" in [each.path for each in leaking.sources]
    tight = finding(review(tmp_path, runs[1], runs[3]), "no-leak")
    assert tight.rationale == "The highest leak was 90 % LEL, in run '4', and 100 % LEL is allowed (Stack §2)."


def test_the_first_sentence_whose_figures_are_known_is_used(tmp_path):
    assert finding(review(tmp_path), "no-leak").rationale == "No leak was found (Stack §2)."


def test_a_figure_keeps_the_unit_that_it_was_written_in(tmp_path):
    assert finding(review(tmp_path, lost_time="5 s"), "no-gap").rationale.startswith("5 s were lost")


def test_the_particulars_are_those_that_the_record_gives(tmp_path):
    reviewed = review(tmp_path, stack="North", facility={"name": "A depot", "permit": "P-1"})
    assert reviewed.particulars == (
        ("Facility", "A depot"),
        ("Stack", "North"),
        ("Permit", "P-1"),
        ("Test date", "2026-05-01"),
    )


def test_a_list_in_the_particulars_has_no_stray_quotes():
    reviewed = check(Path(__file__).parents[2] / "examples" / "oregon-submerged-fill" / "passing.yaml")
    names = [tank["name"] for tank in reviewed.evaluation.record.facts["tanks"]]
    assert dict(reviewed.particulars)["Tanks"] == f"{', '.join(names[:-1])} and {names[-1]}"


def remarks(tmp_path, was, now):
    shutil.copytree(RULES, tmp_path, dirs_exist_ok=True)
    path = tmp_path / "stack" / "pack.yaml"
    assert was in path.read_text()
    path.write_text(path.read_text().replace(was, now))
    return [each.cause for each in lint(Catalog([tmp_path]).pack("stack"))]


@pytest.mark.parametrize(
    ("was", "now", "remark"),
    [
        ("where {limit} is", "where 100 %LEL is", "The sentence has the figure 100 % typed in."),
        ("where {limit} is", "where {100 %LEL} is", "The sentence has the figure 100 %LEL typed in."),
        ("no run is valid", "fewer than 1 run is valid", "The sentence has the figure 1 typed in."),
        ("    not_met: no run is valid\n", "", "The rule 'enough-runs' is more than a simple comparison"),
        ("    found: A run was too short\n", "", "The rule 'duration' has no heading"),
        ("both figures agree", "agreement is required", "A cross-check requires nothing."),
    ],
)
def test_lint_refuses_a_typed_limit_and_a_compound_rule_without_a_sentence(tmp_path, was, now, remark):
    assert remarks(tmp_path, was, was) == []
    (found,) = remarks(tmp_path, was, now)
    assert found.startswith(remark)


def test_a_fault_in_a_sentence_is_found_when_the_pack_loads(tmp_path):
    with pytest.raises(InputError, match=r"line \d+: 'volum' is not a field of the run\..* Did you mean 'volume'"):
        remarks(tmp_path, "{run.volume}", "{run.volum}")
