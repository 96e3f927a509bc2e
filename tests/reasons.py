"""Reads reasons for what a recipient should never see.

`python tests/reasons.py PROCEDURE [RECORD...]` prints each distinct reason that the procedure's examples and scenarios
give, and those of any other records named, with its faults.
"""

import re
import sys
from contextlib import suppress
from functools import cache
from pathlib import Path

ROOT = Path(__file__).parents[1]
MOST_WORDS = 45
LOGIC = re.compile(
    r"be among|is (not )?among|failing that|, for one\b|\bas as\b|none of the|meets? the condition|that qualify"
    r"|it is not so that|; and |\bas [^.:]*: |, which is (over|under|at least|at most) [01]\b(?![.,]?\d| ?[%°])"
    r"|\b[a-z]+_[a-z_]+\b|\[[\w ]+\]|[<>=!]=|\bnot known\b|\bNot met:|\bthe gate\b"
)
CITATION = re.compile(r" \((?:our cross-check|[^()]*(?:§|CFR|OAR|\(\d+\)))(?:[^()]|\([^()]*\))*\)(?=\.)")


@cache
def fault_in(text):
    plain = CITATION.sub("", text)
    if match := LOGIC.search(re.sub(r"\S+\.(csv|yaml|xlsx)", "", plain)):
        return f"shows logic or a key: '{match[0]}'"
    longest = max(len(each.split()) for each in re.split(r"(?<=[.?]) (?=[A-Z0-9])", plain))
    return f"has a sentence of {longest} words" if longest > MOST_WORDS else None


def faults_in(review):
    texts = ((each.rule, text) for each in review.findings for text in (each.title, each.rationale))
    return [f"{rule} {fault}: {text}" for rule, text in texts if (fault := fault_in(text))]


def reviews_of(procedure, others):
    from vaporgate.app._specs.checker import Checker
    from vaporgate.app._specs.features import checks_in
    from vaporgate.app._specs.grammar import StepFailure
    from vaporgate.engine import InputError, Review, check
    from vaporgate.engine._packs.catalog import Catalog

    for path in (*sorted((ROOT / "examples" / procedure).glob("*.yaml")), *others):
        with suppress(InputError):
            yield check(path)
    checker = Checker(Catalog(), remembered=1)
    for folder, setup in dict.fromkeys(
        (each.folder, each.setup) for _, each in checks_in(ROOT / "features" / procedure)
    ):
        with suppress(StepFailure):
            if isinstance(review := checker.reviewed(folder, setup).review, Review):
                yield review


def main(procedure, *others):
    distinct = {}
    for review in reviews_of(procedure, others):
        for each in review.findings if review.procedure == procedure else ():
            fault = fault_in(each.rationale) or fault_in(each.title)
            if fault or each.outcome not in ("missing", "withheld"):
                shape = re.sub(r"'[^']*'|[\d.,:-]+", "#", each.rationale)
                distinct.setdefault((each.rule, each.outcome, shape), (each, fault))
    for (rule, outcome, _), (each, fault) in sorted(distinct.items()):
        heading = f"[{each.title}] " if outcome in ("violated", "review") else ""
        print(
            f"{rule} {outcome}: {heading}{CITATION.sub('', each.rationale)}" + (f"\n  FAULT: {fault}" if fault else "")
        )
    print(f"{len(distinct)} distinct reasons, {sum(bool(fault) for _, fault in distinct.values())} with a fault")


if __name__ == "__main__":
    main(*sys.argv[1:])
