"""Runs every scenario, and checks that those of each built-in pack show all of its rules."""

from pathlib import Path

import pytest
from pytest_bdd import scenarios
from vaporgate.app._specs.completeness import read_excuses, unshown_outcomes
from vaporgate.app._specs.features import checks_in
from vaporgate.engine._authoring.lint import lint
from vaporgate.engine._packs.catalog import Catalog

FEATURES = Path(__file__).parents[1] / "features"
PROCEDURES = Catalog().procedures()

scenarios(str(FEATURES))


@pytest.mark.parametrize("procedure", PROCEDURES)
def test_every_rule_is_shown_met_violated_and_missing(procedure):
    folder = FEATURES / procedure
    checks = [check for _, check in checks_in(folder)]
    assert [str(each) for each in unshown_outcomes(Catalog().pack(procedure), checks, read_excuses(folder))] == []


@pytest.mark.parametrize("procedure", PROCEDURES)
def test_every_clause_is_accounted_for(procedure):
    assert [str(each) for each in lint(Catalog().pack(procedure))] == []


def test_no_general_scenario_is_lost_to_a_namesake():
    assert list(checks_in(FEATURES / "general"))
