"""A vent table of 36,000 rows, against the first release; then every format at the largest size. It is invented.

`bench_long_table.py FOLDER` takes that release from a checkout. Without it, it is unpacked from git.
"""

import sys
import tempfile
from pathlib import Path

from bench_saving import write_record
from measuring import EXAMPLES, RUN, VAPORGATE, first_release, held, least_costs
from vaporgate.reports import FORMATS

LARGEST = 175_000  # Rows, in just under 10 MB.
# One figure is what the wrong molar volume gives. No mistake gives the other, so every pair of them is tried.
REPORTED = "reported: {vent_mass: 0.1617 lb, emission_factor: 0.06137 lb/kgal}\n"


def speed(folder):
    record, audited = Path(write_record(folder)), folder / "audited.yaml"
    audited.write_text(record.read_text("utf-8") + REPORTED, "utf-8")
    commands = {
        "check, first release": [sys.executable, "-c", RUN, first_release(folder), "check", record],
        "check": [sys.executable, "-c", RUN, EXAMPLES.parent, "check", record],
        "audit": [VAPORGATE, "audit", audited],
    }
    first, check, audit = least_costs(commands, repeats=2).values()
    return [
        held("Speed of check over the first release, in CPU time", first.cpu / check.cpu, least=3),
        held("CPU time of an audit, in checks", audit.cpu / check.cpu, most=2.5),
    ]


def memory(folder):
    record = write_record(folder, LARGEST)
    print(f"The table has {(folder / 'vent.csv').stat().st_size / 1e6:.1f} MB")
    commands = {
        name: [VAPORGATE, "check", record, "--format", name, "--output", folder / f"review.{name}"] for name in FORMATS
    }
    costs = least_costs(commands, repeats=1).values()
    return [held("Memory of the costliest format, in MB", max(each.megabytes for each in costs), most=1000)]


def main():
    with tempfile.TemporaryDirectory() as name:
        return 0 if all([*speed(Path(name)), *memory(Path(name))]) else 1


if __name__ == "__main__":
    sys.exit(main())
