"""What a pack's scenarios must show of each rule, and what its equivalent.yaml exempts."""

import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from ...engine._intake import PackEntry, ProblemList, read_yaml
from ...engine._model import Place, Problem
from ...engine._packs import Pack, Rule
from .grammar import StepFailure
from .labels import rule_named, titles_of
from .script import Check
from .thens import OUTCOMES, RULE_OUTCOME

# The three ways in which each rule must be shown, and the outcomes that count as each.
_TO_SHOW = {"met": ("met",), "violated": ("violated", "review"), "missing": ("missing", "withheld")}


class Equivalents(NamedTuple):
    """What equivalent.yaml lists, with the place of each entry."""

    mutants: dict[tuple[str, str], Place]  # By the name of the rule or definition, and the changed text.
    outcomes: dict[tuple[str, str], Place]  # By rule, and the outcome that it can never have.


def read_equivalents(folder: Path) -> Equivalents:
    equivalents = Equivalents(mutants={}, outcomes={})
    path = folder / "equivalent.yaml"
    if not path.is_file():
        return equivalents
    problems = ProblemList()
    whole = PackEntry(read_yaml(path), "list of equivalents", Equivalents._fields)
    for row in whole.rows("mutants"):
        with problems.noting(row.place):
            entry = PackEntry(row, "listed equivalent", ("in", "now", "reason"))
            entry.text("reason")
            equivalents.mutants[_on_one_line(entry.text("in")), _on_one_line(entry.text("now"))] = row.place
    for row in whole.rows("outcomes"):
        with problems.noting(row.place):
            entry = PackEntry(row, "listed equivalent", ("rule", "never", "reason"))
            entry.text("reason")
            entry.one_of("never", _TO_SHOW)
            equivalents.outcomes[_on_one_line(entry.text("rule")), _on_one_line(entry.text("never"))] = row.place
    problems.refuse()
    return equivalents


def _on_one_line(text: str) -> str:
    return " ".join(text.split())


def unshown_outcomes(pack: Pack, checks: Iterable[Check], equivalents: Equivalents) -> Iterator[Problem]:
    """It goes by what the scenarios state, so it means something only while they pass."""
    shown = _outcomes_stated(pack, checks)
    unshown: dict[tuple[str, str], Place] = {}
    for rule in pack.rules:
        for way, outcomes in _TO_SHOW.items():
            if way != _exempt_way(rule) and not any((rule.id, outcome) in shown for outcome in outcomes):
                unshown[rule.id, way] = rule.place
    for (rule_id, way), place in unshown.items():
        if (rule_id, way) not in equivalents.outcomes:
            cure = "Add one, or list it under `outcomes` in equivalent.yaml."
            yield Problem(place, f"No scenario shows '{rule_id}' {way}.", cure)
    for (rule_id, way), place in equivalents.outcomes.items():
        if (rule_id, way) not in unshown:
            cause = f"'{rule_id}' is listed as never {way}, but is shown so, or is gone."
            yield Problem(place, cause, "Remove the entry.")


def _outcomes_stated(pack: Pack, checks: Iterable[Check]) -> set[tuple[str, str]]:
    titles = titles_of(pack)
    stated: set[tuple[str, str]] = set()
    for check in checks:
        claim = re.sub(r" is (a note|a doubt that matters)$", " is left to a reviewer", check.claim.text)
        if match := re.fullmatch(RULE_OUTCOME, claim, re.IGNORECASE):
            rule, _provisionally, outcome, _row = match.groups()
            with suppress(StepFailure):  # One of the engine's own findings.
                stated.add((rule_named(rule, titles), OUTCOMES[outcome.lower()]))
    return stated


def _exempt_way(rule: Rule) -> str | None:
    """A caution is never met, and a cross-check never asks for what is missing."""
    if rule.caution:
        return "met"
    return "missing" if rule.origin == "cross_check" else None
