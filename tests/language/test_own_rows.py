"""Rows that a pack makes for itself."""

import pytest
from made_up import judged
from vaporgate.engine import InputError

RECORD = """
grounded: yes
runs:
  - {name: a, start: 2026-04-07 09:00, duration: 5 min, mass: 2 lb, fill: 10 %}
  - {name: b, start: 2026-04-07 09:05, duration: 10 min, mass: 4 lb}
  - {name: c, start: 2026-04-07 10:00, duration: 5 min, mass: 9 lb}
"""
HEAVY = "[r for r in runs if r.mass > 2 lb]"
SPANS = '[interval(r.start, r.start + r.duration, "mass", 2 * r.mass, "fill", r.fill) for r in runs]'
OTHERS = '[interval(r.start, r.start, "mass", 1 kg, "fill", 5 %) for r in runs]'


@pytest.mark.parametrize(
    ("require", "outcome"),
    [
        (f"same([p.right.mass - p.left.mass for p in side_by_side(runs, {HEAVY})], [2 lb, 5 lb])", "met"),
        (f"all(p.left.fill == p.right.fill for p in side_by_side(runs, {HEAVY}))", "missing"),
        (f"sum(each.mass for each in {SPANS}) == 30 lb", "met"),
        (f"max(each.fill for each in {SPANS}) == 10 %", "missing"),
        (f"same([each.duration for each in joined({SPANS})], [15 min, 5 min])", "met"),
        (f"sum(each.mass for each in ({OTHERS} if grounded else {SPANS})) == 3 kg", "met"),
        ("interval(start, end).duration > 0 min", "missing"),
    ],
)
def test_outcome(tmp_path, require, outcome):
    assert judged(tmp_path, require, RECORD).outcome == outcome


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ('interval(start, end, "mass")', "and then pairs"),
        ('interval(start, end, "end", 1)', "have one name"),
        ('interval(start, end, "gas", gas)', "a quantity or a yes or no"),
        ("first(side_by_side(runs, [1, 2])).left", "a list of rows"),
    ],
)
def test_a_wrong_call_is_refused(tmp_path, row, message):
    with pytest.raises(InputError, match=message):
        judged(tmp_path, f"{row}.duration > 0 min", RECORD)
