"""`ledger history` and `ledger cases` at 10,000 entries, against 1,000. The tests are invented.

Every test uses the same instruments, and one in five is resubmitted. In the ledger with faults, every test also
repeats the same readings and one in ten cites an old calibration, so nearly every entry has prompts. The commands
run in this process, so that start-up does not flatter the ratios.
"""

import json
import sys
import tempfile
import time
from contextlib import redirect_stdout
from datetime import date, timedelta
from hashlib import sha256
from io import StringIO
from pathlib import Path

from measuring import WORKED_EXAMPLE, held
from sqlalchemy import insert
from vaporgate.app._main import main as vaporgate
from vaporgate.app._saving import bundle
from vaporgate.engine import check
from vaporgate.engine._bundle import NO_HASH, Entry
from vaporgate.engine._ledger import Ledger, tables


def content_of(template, number, faults):
    content, index = json.loads(template), number - number // 6
    test, day = content["tests"][0], date(2020, 1, 1) + timedelta(days=index // 4)
    test |= {"id": f"T-{index}" + " Rev 1" * (number % 6 == 0), "first_day": str(day), "last_day": str(day)}
    test["site"]["name"] = f"Station {index % 700}"
    content["files"][content["record"]] = sha256(str(number).encode()).hexdigest()
    calibrated = day.replace(day=1) - timedelta(days=200 * (faults and index % 10 == 0))
    for use in test["equipment"]:
        use |= {"calibrated": str(calibrated), "tests_allowed": 5 if faults else 200}
    for series in test["series"]:
        series |= {"day": str(day), "key": series["key"] if faults else f"{series['key']}{index}"}
    return content


def write_ledger(path, size, faults):
    """In one transaction, and without the files, which these commands do not read."""
    template, previous, rows = json.dumps(bundle(check(WORKED_EXAMPLE)).content), NO_HASH, []
    for number in range(1, size + 1):
        entry = Entry("", number, previous, "Reviewer A", "2026-01-01T00:00:00Z", content_of(template, number, faults))
        previous = sha256(entry.body.encode()).hexdigest()
        rows.append({"number": number, "hash": previous, "content_hash": entry.content_hash, "body": entry.body})
    with Ledger(str(path), create=True) as ledger, ledger.database.writing() as connection:
        connection.execute(insert(tables.entries), rows)


def cpu_time(words, ledger):
    times = []
    for _ in range(2):
        began = time.process_time()
        with redirect_stdout(StringIO()) as printed:
            assert vaporgate(["ledger", *words, "--ledger", str(ledger)]) == 0
        times.append(time.process_time() - began)
    lines = printed.getvalue().count("\n")
    print(f"  {' '.join(words) + ', ' + ledger.stem:46} {min(times):7.2f} s CPU  {lines:9,} lines")
    return min(times)


def main():
    targets = []
    with tempfile.TemporaryDirectory() as name:
        for faults, commands in ((False, (["history"], ["cases"], ["cases", "station", "12"])), (True, (["history"],))):
            ledgers = {size: Path(name, f"{size:,} entries{' with faults' * faults}.sqlite") for size in (1000, 10_000)}
            for size, path in ledgers.items():
                write_ledger(path, size, faults)
            for words in commands:
                small, large = (cpu_time(words, path) for path in ledgers.values())
                targets.append(held(f"Time of `{' '.join(words)}` for ten times the entries", large / small, most=13))
    return 0 if all(targets) else 1


if __name__ == "__main__":
    sys.exit(main())
