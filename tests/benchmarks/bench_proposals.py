"""The share of an invented report's values that the desk proposes rightly, and the share that it proposes wrongly.

One model wrote both the reports and the matching, so real reports will do worse. A table has many values that are
found together, so single values are also counted apart.
"""

import re
import sys
import tempfile
from collections import Counter
from pathlib import Path

from measuring import held
from vaporgate.app._desk.pdf.report import PdfReport
from vaporgate.app._desk.pdf.words import read_pages
from vaporgate.engine._packs import Catalog

sys.path.insert(0, str(Path(__file__).parents[1]))
from desk.invented_reports import LAYOUTS, InventedReport

REPORTS = ("fugitives", "tank-truck", "phase-one")
_IN_A_TABLE = re.compile(r"(readings|tanks|pressures|points)\.\d")


def group_of(name, layout):
    if layout == "letter":
        return "layout not tuned on"
    if name == "phase-one":
        return "wording not tuned on"
    return "far wording" if layout == "boxes" else "tuned on"


def counts_of(name, layout, folder):
    invented = InventedReport(name, layout)
    (path := Path(folder, "report.pdf")).write_bytes(invented.pdf())
    fields = Catalog().pack(invented.procedure).fields
    right, wrong, _ = invented.score(fields, PdfReport(read_pages(path)).proposals(fields))
    singles = [sum(not _IN_A_TABLE.search(each) for each in paths) for paths in (invented.truth, right)]
    return Counter(values=len(invented.truth), right=len(right), wrong=len(wrong), singles=singles[0], found=singles[1])


def show(name, counts):
    print(
        f"  {name:24} {counts['values']:5} values: {counts['right'] / counts['values']:4.0%} right, "
        f"{counts['wrong'] / counts['values']:5.1%} wrong; {counts['found'] / counts['singles']:4.0%} of "
        f"{counts['singles']} single values"
    )


def main():
    groups = {}
    with tempfile.TemporaryDirectory() as folder:
        for name, layout in ((name, layout) for name in REPORTS for layout in LAYOUTS):
            show(f"{name}, {layout}", counts := counts_of(name, layout, folder))
            groups.setdefault(group_of(name, layout), Counter()).update(counts)
    print()
    for name, counts in groups.items():
        show(name, counts)
    show("all", total := sum(groups.values(), Counter()))
    targets = [
        held("Proposed rightly, %", 100 * total["right"] / total["values"], least=80),
        held("Proposed wrongly, %", 100 * total["wrong"] / total["values"], most=2),
    ]
    return 0 if all(targets) else 1


if __name__ == "__main__":
    sys.exit(main())
