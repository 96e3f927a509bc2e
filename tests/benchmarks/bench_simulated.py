"""How often simulated tests get their true verdict: `bench_simulated.py [--from SEED] [--honest N] [MODEL...]`."""

import sys
from argparse import ArgumentParser
from collections import Counter, defaultdict
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[1]))
from simulator.harness import models, slip_outcomes, wrong_verdicts


def share(counts):
    tried = counts["stopped"] + counts["passed"]
    return f"{counts['stopped']} of {tried} stopped ({counts['stopped'] / tried:.1%})" if tried else "none fooled"


def main(words=()):
    parser = ArgumentParser()
    parser.add_argument("names", nargs="*")
    parser.add_argument("--from", dest="first", type=int, default=1000)
    parser.add_argument("--honest", type=int, default=200)
    parser.add_argument("--slips", type=int, default=15)
    options = parser.parse_args(words)
    right, tried, kinds, totals = 0, 0, defaultdict(Counter), defaultdict(Counter)
    for name, model in models().items():
        if options.names and name not in options.names:
            continue
        wrong = list(wrong_verdicts(model, range(options.first, options.first + options.honest)))
        right, tried = right + options.honest - len(wrong), tried + options.honest
        print(f"{name}: {options.honest - len(wrong)} of {options.honest} honest tests get their true verdict")
        print(*(f"  {each[:300]}\n" for each in wrong[:5]), sep="", end="", flush=True)
        for slip in model.SLIPS:
            counts = slip_outcomes(slip, range(options.first, options.first + options.slips))
            kinds[slip.kind, slip.leaves_evidence] += counts
            totals[slip.leaves_evidence] += counts
            if counts["passed"] or not counts["stopped"]:
                print(f"  {slip.name}{'' if slip.leaves_evidence else ' (no evidence)'}: {share(counts)}", flush=True)
    print(f"Honest tests with their true verdict and no reviewer: {right} of {tried} ({right / max(tried, 1):.1%})")
    for (kind, evidence), counts in sorted(kinds.items()):
        print(f"  {kind}{'' if evidence else ', with no evidence in the record'}: {share(counts)}")
    print(f"Slips with evidence in the record: {share(totals[True])}")
    print(f"All slips: {share(totals[True] + totals[False])}")


if __name__ == "__main__":
    main(sys.argv[1:])
