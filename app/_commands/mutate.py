"""`vaporgate mutate`."""

import json
from argparse import ArgumentParser, Namespace
from collections import Counter

from ...engine._model import COMMAND_LINE, Problem, counted, progress, refusal, suggest
from ...engine._packs import Catalog, Pack
from .._options import add_features_option, add_rules_option
from .._specs.checker import Checker
from .._specs.completeness import read_equivalents, unshown_outcomes
from .._specs.mutant_runner import MutantRunner
from .._specs.mutants import Mutant, mutants_of
from .._specs.running import checks_of, scenario_folder
from .._terminal import clear_of_progress


def configure(parser: ArgumentParser) -> None:
    parser.add_argument(
        "procedures", nargs="*", metavar="PROCEDURE", help="by default those under --rules, or else all built-in ones"
    )
    add_rules_option(parser)
    add_features_option(parser)
    parser.add_argument("--results", action="store_true", help="change the calculation too")
    parser.add_argument(
        "--only", action="append", metavar="NAME", help="keep to this rule or definition; may be repeated"
    )


def run(arguments: Namespace) -> int:
    catalog = Catalog(arguments.rules)
    procedures = arguments.procedures or catalog.own_procedures() or catalog.procedures()
    complete = [_mutate(catalog, catalog.pack(procedure), arguments) for procedure in procedures]
    return 0 if all(complete) else 1


def _mutate(catalog: Catalog, pack: Pack, arguments: Namespace) -> bool:
    """Prints what the scenarios of one procedure leave open. True if there is nothing."""
    procedure = pack.about.id
    folder = scenario_folder(procedure, arguments.features)
    checks = checks_of(procedure, folder)
    equivalents = read_equivalents(folder)
    mutants, untried = _chosen(pack, arguments)
    runner = MutantRunner(pack, Checker(catalog, remembered=None), checks)
    unused = {key: place for key, place in equivalents.mutants.items() if key not in untried}
    counts: Counter[str] = Counter()
    with progress(procedure, len(mutants), " mutants") as reached:
        for done, mutant in enumerate(mutants):
            reached(done)
            caught = runner.catches(mutant)
            if caught is None:
                continue
            if caught:
                counts["caught"] += 1
            elif (mutant.name, mutant.now) in unused:
                counts["equivalent"] += 1
                del unused[mutant.name, mutant.now]
            else:
                counts["survived"] += 1
                with clear_of_progress():
                    print(_survivor(mutant))
    problems = [
        Problem(place, f"'{now}' in {name} is caught, or is gone.", "Remove the entry.")
        for (name, now), place in unused.items()
    ]
    if not arguments.only:
        problems += unshown_outcomes(pack, (check for _, check in checks), equivalents)
    tally = f"{counts['caught']} caught, {counts['equivalent']} listed as equivalent, {counts['survived']} survived"
    if untried and not arguments.only:
        print(f"Not tried: {counted(len(untried), 'mutant')} of the calculation. Add --results to try them.")
    print(*problems, f"{procedure}: {counts.total()} mutants, {tally}.", sep="\n", flush=True)
    return not problems and counts["survived"] == 0


def _chosen(pack: Pack, arguments: Namespace) -> tuple[list[Mutant], set[tuple[str, str]]]:
    """The mutants that were asked for, and the names of the rest."""
    possible = mutants_of(pack, results=True)
    names = dict.fromkeys(each.name for each in possible)
    for name in arguments.only or ():
        if name not in names:
            raise refusal(COMMAND_LINE, f"{pack.about.id} has nothing to change in '{name}'.", suggest(name, names))
    if arguments.only:
        chosen = [each for each in possible if each.name in arguments.only]
    else:
        chosen = mutants_of(pack, results=arguments.results)
    return chosen, {(each.name, each.now) for each in possible} - {(each.name, each.now) for each in chosen}


def _survivor(mutant: Mutant) -> str:
    """In the form that equivalent.yaml takes."""
    now = json.dumps(mutant.now, ensure_ascii=False)
    return f"{mutant.place}: No scenario catches this change to: {mutant.was}\n  - in: {mutant.name}\n    now: {now}"
