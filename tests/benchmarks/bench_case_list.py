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
PAGES = {
    "first list": "/cases",
    "list": "/cases",
    "first search": SEARCH,
    "search": SEARCH,
    "facilities": "/facilities",
    "history, searched": "/entries?find=station+12",
}


def cpu_times(path):
    with Ledger(str(path)) as ledger:
        client = TestClient(create_site(Desk(ledger)), base_url="http://127.0.0.1:8201")

        def cpu_time(address):
            began = time.process_time()
            assert client.get(address).status_code == 200
            return time.process_time() - began

        times = {name: cpu_time(address) for name, address in PAGES.items()}
        add_note(ledger, "comment", 1, "Reviewer A", "Invented.")
        return times | {"list after a change": cpu_time("/cases"), "search after a change": cpu_time(SEARCH)}


def main():
    found = []
    with tempfile.TemporaryDirectory() as folder:
        for size in (10, 1000, 10_000):  # The first only loads the templates.
            write_ledger(path := Path(folder) / f"{size}.sqlite", size, faults=False)
            found.append(cpu_times(path))
    _, few, many = found
    for what in few:
        print(f"  {what:24} {few[what]:6.3f} s CPU at 1,000  {many[what]:6.3f} s at 10,000")
    searches = [name for name in few if "search" in name]
    targets = [
        held("Ten times the entries, all pages", sum(many.values()) / sum(few.values()), most=13),
        held("Ten times the entries, searches", sum(map(many.get, searches)) / sum(map(few.get, searches)), most=13),
    ]
    return all(targets)


if __name__ == "__main__":
    sys.exit(not main())
