import pytest
from made_up import judged, review_of, rule, write_pack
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


@pytest.mark.parametrize(
    "require",
    [
        "all(later.later.mass < 5 lb for step in pairs(runs) for later in rows_after(pairs(runs), step))",
        "first(pairs(runs)) != first(pairs(runs))",
    ],
)
def test_rows_that_two_calls_made_are_not_taken_for_different_ones(tmp_path, require):
    with pytest.raises(InputError, match="one definition"):
        judged(tmp_path, require, RECORD)


def test_rows_that_one_definition_made_can_be_told_apart(tmp_path):
    require = "first(rows_after(steps, first(steps))) == last(steps)"
    write_pack(tmp_path, [rule(require)], define={"steps": "pairs(runs)"})
    assert review_of(tmp_path, RECORD).verdict == "valid"


def test_it_needs_a_row(tmp_path):
    with pytest.raises(InputError, match="a row of that list"):
        judged(tmp_path, "count(rows_after(runs, 1)) == 0", RECORD)
