"""The functions that choose among readings in time, at the edges that the packs' scenarios do not reach."""

from decimal import Decimal

import pytest
from vaporgate.engine._language.operations.readings import Complete, Covering, Spaced
from vaporgate.engine._language.operations.texts import Parts


def chosen(function, times, *figures):
    rows = [{"time": Decimal(time)} for time in times]
    return [row["time"] for row in function.value(None, rows, *map(Decimal, figures))]


@pytest.mark.parametrize(
    ("times", "start", "end", "expected"),
    [
        ([0, 10, 20, 30, 40], 10, 30, [10, 20, 30]),
        ([0, 10, 20, 30, 40], 11, 29, [10, 20, 30]),
        ([0, 10, 20, 30, 40], 9, 31, [0, 10, 20, 30, 40]),
        ([10, 20], 0, 99, [10, 20]),
        ([10, 20], 50, 99, [20]),
        ([10, 20], 0, 5, [10]),
        ([0, 10, 900, 30, 40, 50], 10, 40, [10, 900, 30, 40]),
        ([], 0, 5, []),
    ],
)
def test_covering_reaches_the_readings_on_either_side(times, start, end, expected):
    assert chosen(Covering, times, start, end) == expected


@pytest.mark.parametrize(
    ("times", "expected"),
    [(range(36), [0, 10, 20, 35]), ([0, 15, 30], [0, 15, 30]), ([0, 1], [0, 1]), ([5, 5], [5]), ([], [])],
)
def test_spaced_keeps_both_ends_and_no_short_step_between(times, expected):
    assert chosen(Spaced, times, 10) == expected


def test_complete_needs_every_field_that_is_named():
    rows = [{"a": 1, "b": 2}, {"a": 1, "c": 3}, {"a": 1, "b": 2, "c": 3}]
    assert Complete.value(None, rows, "a", "b") == [rows[0], rows[2]]


@pytest.mark.parametrize(("text", "expected"), [("A-1", ["A-1"]), ("A 1 , B,", ["A 1", "B"]), (",", [","])])
def test_a_text_always_has_a_part(text, expected):
    assert Parts.value(None, text) == expected
