"""The desk's list of cases at 10,000 entries, against 1,000. The tests are invented."""

import sys
import tempfile
import time
from pathlib import Path

from bench_ledger import write_ledger
from fastapi.testclient import TestClient
from measuring import held
from vaporgate.app._desk.desk import Desk
from vaporgate.app._desk.site import create_site
from vaporgate.engine._ledger import Ledger, add_note

SEARCH = "/cases?find=station+12"


def cpu_times(path):
    with Ledger(str(path)) as ledger:
        client = TestClient(create_site(Desk(ledger)), base_url="http://127.0.0.1:8201")

        def cpu_time(address):
            began = time.process_time()
            assert client.get(address).status_code == 200
            return time.process_time() - began

        times = {"first list": cpu_time("/cases"), "list": cpu_time("/cases")}
        times |= {"first search": cpu_time(SEARCH), "search": cpu_time(SEARCH), "facilities": cpu_time("/facilities")}
        add_note(ledger, "comment", 1, "Reviewer A", "Invented.")
        return times | {"list after a change": cpu_time("/cases"), "search after a change": cpu_time(SEARCH)}


def main():
    found = []
    with tempfile.TemporaryDirectory() as folder:
        for size in (1000, 10_000):
            write_ledger(path := Path(folder) / f"{size}.sqlite", size, False)
            found.append(cpu_times(path))
    few, many = found
    for what in few:
        print(f"  {what:24} {few[what]:6.2f} s CPU at 1,000  {many[what]:6.2f} s at 10,000")
    return held("Ten times the entries, all pages", sum(many.values()) / sum(few.values()), most=13)


if __name__ == "__main__":
    sys.exit(not main())
