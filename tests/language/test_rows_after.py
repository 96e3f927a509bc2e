import pytest
from made_up import judged
from vaporgate.engine import InputError

RECORD = "runs: [{name: a, mass: 2 lb, fill: 10 %}, {name: b, mass: 4 lb}, {name: c, mass: 9 lb}]"


@pytest.mark.parametrize(
    ("require", "outcome"),
    [
        ("same([r.mass for r in rows_after(runs, first(runs))], [4 lb, 9 lb])", "met"),
        ("count(rows_after(runs, last(runs))) == 0", "met"),
        ("count(rows_after([r for r in runs if r.mass > 2 lb], first(runs))) == 0", "met"),
        ("count(rows_after([r for r in runs if r.fill > 0 %], first(runs))) == 0", "missing"),
    ],
)
def test_outcome(tmp_path, require, outcome):
    assert judged(tmp_path, require, RECORD).outcome == outcome


def test_it_needs_a_row(tmp_path):
    with pytest.raises(InputError, match="a row of that list"):
        judged(tmp_path, "count(rows_after(runs, 1)) == 0", RECORD)
