"""Thirty invented cargo tanks under Method 32, which allows a fall of 3 inches of water from 18."""

import re

from vaporgate.app._examples import EXAMPLES
from vaporgate.engine import check

LEAK = ("final: 17.2 inH2O", "final: 14.1 inH2O")
ODD = {  # The tester's result, and the change to a tight tank.
    4: ("fail", LEAK),
    9: ("pass", ("final: 17.2 inH2O, ", "")),
    12: ("pass", ("sheltered: yes", "sheltered: no")),
    17: ("pass", LEAK),
    21: ("fail", None),
    26: ("pass", ("sheltered: yes", "sheltered: no")),
}
UNREADABLE = [("T-31", "fleet.csv, line 63: 'eighteen' is not a number.")]


def fleet(folder, **options):
    tight = (EXAMPLES / "oregon-32" / "passing.yaml").read_text("utf-8")
    reviews = []
    for number in range(1, 31):
        claim, change = ODD.get(number, ("pass", None))
        text = re.sub(r"(?m)^id: .*", f"id: T-{number:02}", tight).replace("T-41", f"T-{number:02}")
        text = text.replace("2026-05-18", f"2026-05-{number % 5 + 11}")
        assert change is None or change[0] in text
        path = folder / f"{number}.yaml"
        path.write_text(f"{text.replace(*change) if change else text}reported: {{verdict: {claim}}}\n", "utf-8")
        reviews.append(check(path, **options))
    return reviews
