"""A recalculation that reuses unchanged definitions gives what one from nothing gives, with less work."""

from random import Random

import pytest
from judgement.stack import review, run
from simulator.harness import models, reviewed
from vaporgate.engine._judge.recalculating import Recalculator
from vaporgate.engine._judge.reusing import Reuse
from vaporgate.engine._language import Definition
from vaporgate.engine._model import Unknown


def figures(recalculation):
    values = {key: each.value for key, each in recalculation.results.items()}
    values = {key: "unknown" if isinstance(value, Unknown) else value for key, value in values.items()}
    return values, recalculation.standards, recalculation.precluded


@pytest.fixture
def compared(monkeypatch):
    """Makes every recalculation in both ways. It lists the suppositions for which they were found equal."""
    under, suppositions = Recalculator.under, []

    def both_ways(recalculator, supposed):
        with monkeypatch.context() as patch:
            patch.setattr(Reuse, "carry_over", lambda *_: None)
            afresh = under(recalculator, supposed)
        reusing = under(recalculator, supposed)
        assert figures(reusing) == figures(afresh)
        suppositions.append(supposed)
        return reusing

    monkeypatch.setattr(Recalculator, "under", both_ways)
    return suppositions


@pytest.mark.parametrize("model", ["phase_one", "oregon_31", "tp_201_2f"])
def test_reuse_changes_no_figure_of_a_simulated_slip(compared, model):
    for slip in models()[model].SLIPS:
        reviewed(slip.plant(Random(1)))
    assert any(each.values for each in compared)
    assert any(each.definitions for each in compared)


def test_reuse_changes_no_figure_where_doubts_of_every_sort_meet(compared, tmp_path):
    void = run("3", hc="0.1 %", duration="5 min")
    doubted = review(
        tmp_path, run(metered="10.1 ft3"), run("2", hc="<0.1 %"), void, lost_time="0.5 min", credit="0.001 lb"
    )
    assert doubted.to_verify().slips
    assert any(each.values and each.definitions and each.put_back for each in compared)


@pytest.mark.parametrize(
    ("doubt", "times"),
    [({"lost_time": "1 min"}, 1), ({"credit": "0.01 lb"}, 1), ({"runs": [run(metered="10.2 ft3")]}, 2)],
    ids=["it adds to the total", "it is not in the table", "it is in the table"],
)
def test_a_table_is_added_up_again_only_for_a_doubt_that_changes_it(monkeypatch, tmp_path, doubt, times):
    value, sums = Definition.value, []

    def counting(definition, item, env):
        if definition.name == "total" and (definition, item) not in env["$run"].memo:
            sums.append(item)
        return value(definition, item, env)

    monkeypatch.setattr(Definition, "value", counting)
    assert len(review(tmp_path, **doubt).doubts) == 1
    assert len(sums) == times
