"""Reviews a long pressure log, and compares the whole process with a bare Polars script that parses and sums it.

    python tests/benchmarks/bench_long_log.py [--short] [--repeats N]

The log is invented: 180 days at 5 s (3.1 million rows), with ISO times and then with two forms of US dates. Without
`--short`, one ten times as long follows, which takes 800 MB of disk for a minute.
"""

import argparse
import json
import subprocess
import sys
import tempfile
from datetime import datetime, timedelta
from pathlib import Path

from measuring import VAPORGATE, held, least_costs, run

DAYS = 180
START = datetime(2026, 4, 7, 12)
ISO = "%Y-%m-%d %H:%M:%S"
US = {"US dates": "%m/%d/%Y %H:%M:%S", "US dates, unpadded, 12-hour clock": "%-m/%-d/%Y %-I:%M:%S %p"}

# A daily swing with noise, logged on the local clock. It is written by a process of its own, because a child's peak
# memory is counted from its parent's.
WRITE = """
import sys, datetime, polars as pl
path, start, days, form = sys.argv[1], datetime.datetime.fromisoformat(sys.argv[2]), int(sys.argv[3]), sys.argv[4]
first, row = pl.lit(start).dt.replace_time_zone("America/Los_Angeles"), pl.col("row")
pressure = (row * (6.283185 / 17280)).sin() * 1.5 + (row.hash(1) % 100) / 1000
pl.LazyFrame().select(row=pl.int_range(days * 17280 + 720)).select(
    (first + pl.duration(seconds=row * 5)).dt.replace_time_zone(None).alias("time"), pressure.alias("pressure (inH2O)")
).sink_csv(path, datetime_format=form, float_precision=3)
"""
SUM = """
pressure = pl.col("pressure (inH2O)")
print(log.select((pressure.clip(0).sqrt() * time.diff().shift(-1).dt.total_seconds()).sum()).item())
"""
# The script that most people would write, and a quicker one that is with_format the form of the times.
BARE = {
    "bare Polars": """
import sys, polars as pl
log, time = pl.read_csv(sys.argv[1], try_parse_dates=True), pl.col("time")
""",
    "bare Polars, format given": """
import sys, polars as pl
log, time = pl.read_csv(sys.argv[1]), pl.col("time").str.to_datetime(sys.argv[2].replace("%-", "%"))
""",
}
DECAY_TEST = """
  - name: {name}
    start: {day} {hour}:00
    duration: 20 min
    tanks: [{{name: regular, capacity: 20000 gal, gasoline: 10000 gal}}]
    initial_pressure: 2.00 inH2O
    final_pressure: 1.52 inH2O
    ambient_start: 61.0 degF
    ambient_end: 63.5 degF
    nitrogen_flow: 2.0 cfm"""
RECORD = """procedure: carb-tp-201.2f
id: long-log
time_zone: America/Los_Angeles
decay_tests:{tests}
hydrocarbon: {{concentration: 36.0 %, calibration_gas: propane}}
monitoring:
  start: {start}
  end: {end}
  throughput: {gallons} gal
  log: {{file: pressure.csv}}
"""


def write_case(folder, days, form):
    end = START + timedelta(days)
    subprocess.run([sys.executable, "-c", WRITE, folder / "pressure.csv", str(START), str(days), form], check=True)
    tests = DECAY_TEST.format(name="before", day=START.date(), hour=10)
    tests += DECAY_TEST.format(name="after", day=end.date(), hour=14)
    (folder / "record.yaml").write_text(RECORD.format(tests=tests, start=START, end=end, gallons=8500 * days))


def measure(days, repeats, scripts, form=ISO):
    """The least cost of each command, over runs taken in turn."""
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        write_case(folder, days, form)
        print(f"{days} days, {(folder / 'pressure.csv').stat().st_size / 1e6:.0f} MB")
        commands = {
            name: [sys.executable, "-c", code + SUM, folder / "pressure.csv", form] for name, code in scripts.items()
        }
        commands["vaporgate"] = [VAPORGATE, "check", "--provisional", "--format", "json", folder / "record.yaml"]
        if "mass_rate" not in json.loads(run(commands["vaporgate"])[1])["provisional_results"]:
            sys.exit("The review has no result, so the log was not reduced.")
        return least_costs(commands, repeats)


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--short", action="store_true")
    parser.add_argument("--repeats", type=int, default=5)
    options = parser.parse_args()
    costs = measure(DAYS, options.repeats, BARE)
    ours = costs.pop("vaporgate")
    targets = [held(f"Time over {name}", ours.wall / cost.wall, 2) for name, cost in costs.items()]
    targets += [held(f"CPU time over {name}", ours.cpu / cost.cpu, 2) for name, cost in costs.items()]
    targets.append(held("Memory, MB", ours.megabytes, 500))
    with_format = "bare Polars, format given"  # Polars does not find the form of US dates by itself.
    for name, form in US.items():
        costs = measure(DAYS, options.repeats, {with_format: BARE[with_format]}, form)
        targets.append(held(f"{name}: time over {with_format}", costs["vaporgate"].wall / costs[with_format].wall, 2))
        targets.append(held(f"{name}: CPU time over {with_format}", costs["vaporgate"].cpu / costs[with_format].cpu, 2))
    if not options.short:
        long = measure(10 * DAYS, 1, {})["vaporgate"]
        targets.append(held("Tenfold time over the first", long.wall / ours.wall, 10))
        targets.append(held("Tenfold memory, MB", long.megabytes, 1500))
    return 0 if all(targets) else 1


if __name__ == "__main__":
    sys.exit(main())
