"""Runs every scenario, and checks that those of each built-in pack show all of its rules."""

from pathlib import Path

import pytest
from pytest_bdd import scenarios
from reasons import faults_in
from vaporgate.app._specs import checker
from vaporgate.app._specs.completeness import read_equivalents, unshown_outcomes
from vaporgate.app._specs.features import checks_in
from vaporgate.engine import Review
from vaporgate.engine._authoring.lint import lint
from vaporgate.engine._evaluation import evaluation_of
from vaporgate.engine._packs.catalog import Catalog

FEATURES = Path(__file__).parents[1] / "features"
PROCEDURES = Catalog().procedures()

scenarios(str(FEATURES))


@pytest.fixture(autouse=True)
def every_reason_is_plain(monkeypatch):
    """Whatever a scenario is about, all the reasons in its review are read too."""
    judge_by = checker.judge_by

    def and_read(check, review):
        judge_by(check, review)
        if isinstance(review, Review) and evaluation_of(review).pack.format > 1:
            assert faults_in(review) == []

    monkeypatch.setattr(checker, "judge_by", and_read)


@pytest.mark.parametrize("procedure", PROCEDURES)
def test_every_rule_is_shown_met_violated_and_missing(procedure):
    folder = FEATURES / procedure
    checks = [check for _, check in checks_in(folder)]
    assert [str(each) for each in unshown_outcomes(Catalog().pack(procedure), checks, read_equivalents(folder))] == []


@pytest.mark.parametrize("procedure", PROCEDURES)
def test_every_clause_is_accounted_for(procedure):
    assert [str(each) for each in lint(Catalog().pack(procedure))] == []


def test_no_general_scenario_is_lost_to_a_namesake():
    assert list(checks_in(FEATURES / "general"))
