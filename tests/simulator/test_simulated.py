"""A few seeds of each model. tests/benchmarks/bench_simulated.py runs many, on other seeds."""

import pytest
from simulator.harness import models, slip_outcomes, wrong_verdicts

MODELS = models()
SLIPS = [(name, slip) for name, model in MODELS.items() for slip in model.SLIPS if slip.leaves_evidence]


@pytest.mark.parametrize("name", MODELS)
def test_honest_tests_get_their_true_verdict(name):
    assert list(wrong_verdicts(MODELS[name], range(12))) == []


@pytest.mark.parametrize("slip", [slip for _, slip in SLIPS], ids=[f"{name}: {slip.name}" for name, slip in SLIPS])
def test_a_slip_that_leaves_evidence_is_stopped(slip):
    counts = slip_outcomes(slip, range(3))
    assert counts["passed"] == 0
    assert counts["stopped"] > 0, "the slip never turned a failure into a pass, so it shows nothing"
