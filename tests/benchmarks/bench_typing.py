"""What one edit of a draft costs the desk, from the request to the answer, against a plain review of the same record.

CPU time, in one process. The page adds its pause of 60 ms after a key, and its own drawing.
"""

import statistics
import sys
import tempfile
import time
from pathlib import Path

from fastapi.testclient import TestClient
from measuring import EXAMPLES, held
from vaporgate.app._desk.desk import Desk
from vaporgate.app._desk.site import create_site
from vaporgate.app._desk.submissions import review_record
from vaporgate.engine._ledger import Ledger

_EDITS = 7


def median_ms(function):
    times = []
    for number in range(_EDITS):
        began = time.process_time()
        function(number)
        times.append(1000 * (time.process_time() - began))
    return statistics.median(times)


def costs(client, path):
    address = client.post(f"/examples/{path.parent.name}/{path.stem}/draft").url.path
    catalog = client.app.state.desk.catalog()
    edit = median_ms(
        lambda at: client.post(f"{address}/values", json={"values": {"tester": str(at)}}).raise_for_status()
    )
    return edit, median_ms(lambda _: review_record(catalog, path, path.parent, "check"))


def main():
    with tempfile.TemporaryDirectory() as folder, Ledger(str(Path(folder, "ledger.sqlite")), create=True) as ledger:
        client = TestClient(create_site(Desk(ledger)), base_url="http://127.0.0.1")
        found = {path.parent.name: costs(client, path) for path in sorted(EXAMPLES.glob("*/passing.yaml"))}
    for name, (edit, review) in found.items():
        print(f"  {name:28} an edit {edit:5.0f} ms   a review {review:5.0f} ms")
    edits, reviews = zip(*found.values(), strict=True)
    print(f"Median edit: {statistics.median(edits):.0f} ms")
    return 0 if held("Edits over reviews", sum(edits) / sum(reviews), most=2.5) else 1


if __name__ == "__main__":
    sys.exit(main())
