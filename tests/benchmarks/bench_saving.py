"""`check --save` of a record with a vent table of 36,000 rows, against a plain `check`. The table is invented."""

import csv
import shutil
import sys
import tempfile
from datetime import datetime
from itertools import pairwise
from pathlib import Path

from measuring import EXAMPLES, VAPORGATE, held, least_costs

ROWS = 36_000


def write_record(folder, length=ROWS):
    """The example, with readings filled in evenly between its own."""
    example = EXAMPLES / "carb-tp-201.1a"
    header, *rows = csv.reader((example / "vent.csv").read_text("utf-8").splitlines())
    points = [(datetime.fromisoformat(time), *map(float, values)) for time, *values in rows]
    steps = -(-length // (len(points) - 1))
    lines = [",".join(header)]
    for first, second in pairwise(points):
        for step in range(steps):
            time, *values = (a + (b - a) * step / steps for a, b in zip(first, second, strict=True))
            lines.append(",".join([time.isoformat(" ", "milliseconds"), *(f"{each:.4f}" for each in values)]))
    (folder / "vent.csv").write_text("\n".join([*lines, ",".join(rows[-1])]) + "\n", "utf-8")
    return shutil.copy(example / "passing.yaml", folder)


def main():
    with tempfile.TemporaryDirectory() as name:
        check = [VAPORGATE, "check", write_record(Path(name))]
        rounds = []
        for turn in range(2):  # A new ledger each time, since a review that is already saved costs less.
            saving = [*check, "--save", "--by", "Reviewer A", "--ledger", Path(name, f"{turn}.sqlite")]
            rounds.append(least_costs({"check": check, "check --save": saving}, repeats=1).values())
    plain, saved = (min(costs, key=lambda each: each.cpu) for costs in zip(*rounds, strict=True))
    targets = [
        held("CPU time of saving, in plain checks", saved.cpu / plain.cpu, most=3),
        held("Memory of saving, in MB", saved.megabytes, most=500),
    ]
    return 0 if all(targets) else 1


if __name__ == "__main__":
    sys.exit(main())
