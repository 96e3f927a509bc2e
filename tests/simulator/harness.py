"""Reviews simulated tests, whose true result is known, and counts how often the verdict is right.

Each other module in this folder models one procedure. It has `honest(rng)`, which gives a `Simulated`, and `SLIPS`.
A model works out the truth from its own physics, and imports nothing from vaporgate.
"""

import json
from collections import Counter
from collections.abc import Callable
from importlib import import_module
from pathlib import Path
from random import Random
from tempfile import TemporaryDirectory
from typing import NamedTuple

from vaporgate.engine import check

PASSING = ("accepted", "valid")


class Simulated(NamedTuple):
    record: dict  # As it would stand in YAML, with every value a text.
    verdict: str  # By the true figures. These keep clear of the limit by more than the instruments' error.
    files: dict = {}  # noqa: RUF012  The text of each table, log or linked record, by name.
    truth: dict = {}  # noqa: RUF012  True results by key, in the result's unit.


class Slip(NamedTuple):
    """`plant(rng)` gives a test that truly fails, with the slip in its record."""

    kind: str  # As in docs/performance.md: "failed instrument", "cut short", and so on.
    name: str
    plant: Callable
    leaves_evidence: bool = True  # False where nothing else in the record could contradict it.


def models():
    names = sorted(path.stem for path in Path(__file__).parent.glob("*.py") if not path.stem.startswith("test_"))
    found = (import_module(f"simulator.{name}") for name in names)
    return {module.__name__.removeprefix("simulator."): module for module in found if hasattr(module, "SLIPS")}


def reviewed(test, *, provisional=False):
    with TemporaryDirectory() as folder:
        for name, text in {"record.json": json.dumps(test.record), **test.files}.items():
            Path(folder, name).write_text(text, "utf-8")
        return check(Path(folder, "record.json"), provisional=provisional)


def wrong_verdicts(model, seeds):
    """The honest tests that do not get their true verdict unaided, or whose result is over a tenth off."""
    for seed in seeds:
        test = model.honest(Random(seed))
        review = reviewed(test)
        ours = {key: float(review.results[key].value) for key in test.truth if key in review.results}
        if review.verdict != test.verdict:
            yield f"seed {seed}: {review.verdict}, not {test.verdict}. {review.summary}"
        elif any(abs(ours[key] - test.truth[key]) > 0.1 * abs(test.truth[key]) for key in ours):
            yield f"seed {seed}: {ours}, where the truth is {test.truth}"


def slip_outcomes(slip, seeds):
    """Counts `stopped` and `passed`. A slip whose figures still fail would fool no one, and is `harmless`."""
    counts = Counter()
    for seed in seeds:
        review = reviewed(slip.plant(Random(seed)), provisional=True)
        still_fails = any(each.kind == "standard" and each.outcome == "violated" for each in review.findings)
        counts["harmless" if still_fails else "passed" if review.verdict in PASSING else "stopped"] += 1
    return counts
