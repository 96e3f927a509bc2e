"""What a pack's scenarios must show of each rule, and what its equivalent.yaml excuses."""

import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from ...engine._intake import Entry, Problems, read_yaml
from ...engine._model import Place, Problem
from ...engine._packs import Pack
from .grammar import StepFailure
from .labels import rule_named, titles_of
from .script import Check
from .thens import OUTCOMES, RULE_OUTCOME

_DUE = {"met": ("met",), "violated": ("violated", "review"), "missing": ("missing", "withheld")}


class Excuses(NamedTuple):
    """The place of each entry: mutants by name and change, outcomes by rule and outcome."""

    mutants: dict[tuple[str, str], Place]
    outcomes: dict[tuple[str, str], Place]


def read_excuses(folder: Path) -> Excuses:
    path, excuses, problems = folder / "equivalent.yaml", Excuses({}, {}), Problems()
    if not path.is_file():
        return excuses
    whole = Entry(read_yaml(path), "list of equivalents", Excuses._fields)
    for name, keys in (("mutants", ("in", "now")), ("outcomes", ("rule", "never"))):
        for row in whole.rows(name):
            with problems.noting(row.place):
                entry = Entry(row, "listed equivalent", (*keys, "reason"))
                entry.text("reason")
                if name == "outcomes":
                    entry.one_of("never", _DUE)
                getattr(excuses, name)[tuple(" ".join(entry.text(key).split()) for key in keys)] = row.place
    problems.refuse()
    return excuses


def unshown_outcomes(pack: Pack, checks: Iterable[Check], excuses: Excuses) -> Iterator[Problem]:
    """It goes by what the scenarios state, so it means something only while they pass."""
    titles, shown = titles_of(pack), set()
    for check in checks:
        claim = re.sub(r" is (a note|a doubt that matters)$", " is left to a reviewer", check.claim.text)
        if match := re.fullmatch(RULE_OUTCOME, claim):
            with suppress(StepFailure):  # One of the engine's own findings.
                shown.add((rule_named(match[1], titles), OUTCOMES[match[3]]))
    lacking = {
        (rule.id, due): rule.place
        for rule in pack.rules
        for due, outcomes in _DUE.items()
        if not any((rule.id, outcome) in shown for outcome in outcomes)
        and due != ("met" if rule.caution else "missing" if rule.origin == "cross_check" else "")
    }
    for (rule, due), place in lacking.items():
        if (rule, due) not in excuses.outcomes:
            cure = "Add one, or list it under `outcomes` in equivalent.yaml."
            yield Problem(place, f"No scenario shows '{rule}' {due}.", cure)
    for (rule, due), place in excuses.outcomes.items():
        if (rule, due) not in lacking:
            yield Problem(
                place, f"'{rule}' is listed as never {due}, but is shown so, or is gone.", "Remove the entry."
            )
