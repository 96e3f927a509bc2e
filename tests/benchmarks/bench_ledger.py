"""`ledger history` and `ledger cases` at 10,000 entries, against 1,000. The tests are invented.

Every test uses the same instruments, and one in five is resubmitted. In the ledger with faults, every test also
repeats the same readings and one in ten cites an old calibration, so nearly every entry has prompts. The commands
run in this process, so that start-up does not flatter the ratios.
"""

import gc
import json
import sys
import tempfile
import time
from contextlib import redirect_stdout
from datetime import date, timedelta
from hashlib import sha256
from io import StringIO
from pathlib import Path
from statistics import mean, median

from measuring import WORKED_EXAMPLE, held
from sqlalchemy import insert
from vaporgate.app._main import main as vaporgate
from vaporgate.app._saving import bundle
from vaporgate.engine import check
from vaporgate.engine._bundle import NO_HASH, Entry
from vaporgate.engine._ledger import Ledger, tables

ROUNDS = 3
COMMANDS = {False: ["history", "cases", "cases station 12"], True: ["history"]}  # By whether the ledger has faults.


def content_of(template, number, faults):
    content = json.loads(template)
    test = content["tests"][0]
    index = number - number // 6  # Every sixth entry resubmits the test before it.
    day = date(2020, 1, 1) + timedelta(days=index // 4)
    name = f"T-{index} Rev 1" if number % 6 == 0 else f"T-{index}"
    test |= {"id": name, "first_day": str(day), "last_day": str(day)}
    test["site"]["name"] = f"Station {index % 700}"
    content["files"][content["record"]] = sha256(str(number).encode()).hexdigest()
    calibrated = day.replace(day=1)
    if faults and index % 10 == 0:
        calibrated -= timedelta(days=200)
    for use in test["equipment"]:
        use |= {"calibrated": str(calibrated), "tests_allowed": 5 if faults else 200}
    for series in test["series"]:
        series |= {"day": str(day), "key": series["key"] if faults else f"{series['key']}{index}"}
    return content


def write_ledger(path, size, faults):
    """In one transaction, and without the files, which these commands do not read."""
    template = json.dumps(bundle(check(WORKED_EXAMPLE)).content)
    previous = NO_HASH
    rows = []
    for number in range(1, size + 1):
        entry = Entry("", number, previous, "Reviewer A", "2026-01-01T00:00:00Z", content_of(template, number, faults))
        previous = sha256(entry.body.encode()).hexdigest()
        rows.append({"number": number, "hash": previous, "content_hash": entry.content_hash, "body": entry.body})
    with Ledger(str(path), create=True) as ledger, ledger.database.writing() as connection:
        connection.execute(insert(tables.entries), rows)


def cpu_time(words, ledger):
    gc.collect()  # What the last run left is not this one's cost.
    began = time.process_time()
    with redirect_stdout(StringIO()) as printed:
        assert vaporgate(["ledger", *words, "--ledger", str(ledger)]) == 0
    return time.process_time() - began, printed.getvalue().count("\n")


def growth(words, small, large):
    """Each round times the small ledger ten times and the large one once, so that both meet the same load."""
    cpu_time(words, small)  # It imports the command.
    rounds = []
    for _ in range(ROUNDS):
        small_times = [cpu_time(words, small)[0] for _ in range(5)]
        large_time, lines = cpu_time(words, large)
        small_times += [cpu_time(words, small)[0] for _ in range(5)]
        rounds.append((mean(small_times), large_time))
    least_small, least_large = map(min, zip(*rounds, strict=True))
    name = f"{' '.join(words)}, {large.stem}"
    print(f"  {name:46} {least_large:5.2f} s CPU ({least_small:.2f} at a tenth)  {lines:9,} lines")
    return median(large_time / small_time for small_time, large_time in rounds)


def main():
    targets = []
    with tempfile.TemporaryDirectory() as name:
        for faults, commands in COMMANDS.items():
            kind = "entries with faults" if faults else "entries"
            small, large = Path(name, f"1,000 {kind}.sqlite"), Path(name, f"10,000 {kind}.sqlite")
            write_ledger(small, 1000, faults)
            write_ledger(large, 10_000, faults)
            for command in commands:
                ratio = growth(command.split(), small, large)
                targets.append(held(f"Time of `{command}` for ten times the entries", ratio, most=13))
    return 0 if all(targets) else 1


if __name__ == "__main__":
    sys.exit(main())
