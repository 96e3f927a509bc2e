"""Stretches of a log that were pasted from earlier in it."""

import math
from random import Random

import polars as pl
import pytest
from vaporgate.engine._intake.logs.copies import find_copies

RNG = Random(1)
SMOOTH = [round(math.sin(minute / 200), 2) for minute in range(1440)]
NOISY = [round(value + RNG.gauss(0, 0.01), 2) for value in SMOOTH]
FLICKER = [RNG.choice((0.0, 0.01)) for _ in range(720)]


@pytest.mark.parametrize(
    ("values", "copies"),
    [
        (NOISY, []),
        (NOISY[:720] * 2, [(720, 1439, 0)]),
        (NOISY[:480] * 3, [(480, 1439, 0)]),
        (NOISY[:900] + NOISY[100:400] + NOISY[1200:], [(900, 1199, 100)]),
        (NOISY[:240] * 6, []),
        (SMOOTH[:720] * 2, []),
        (FLICKER * 2, []),
        (NOISY[:5], []),
    ],
    ids=["honest", "twice", "three times", "in part", "a cycle", "smooth", "a flickering digit", "short"],
)
def test_only_noise_that_recurs_is_a_copy(values, copies):
    assert find_copies(pl.Series(values)) == copies
