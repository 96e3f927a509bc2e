"""Sets a pack's clause list beside its rules and definitions. A cross-check accounts for no clause."""

from collections.abc import Iterator
from typing import Literal, NamedTuple

from .._model import Clause
from .._packs import Pack, Rule

Basis = Literal["measured", "attested", "equation", "no condition", "not checked", "unaccounted"]


class Covered(NamedTuple):
    clause: Clause
    basis: Basis
    rules: tuple[Rule, ...]
    definitions: tuple[str, ...]  # The results and definitions that calculate it.


def coverage(pack: Pack) -> Iterator[Covered]:
    named = [*pack.names.definitions.values(), *pack.names.tables.values()]
    for section, clause in pack.clauses.items():
        rules = tuple(rule for rule in pack.rules if section in rule.sections and rule.origin != "cross_check")
        definitions = tuple(each.name for each in named if section in each.sections)
        basis: Basis
        if rules:
            basis = "attested" if all(rule.attested for rule in rules) else "measured"
        elif definitions:
            basis = "equation"
        elif clause.not_checked:
            basis = "not checked"
        else:
            basis = "no condition" if clause.no_condition else "unaccounted"
        yield Covered(clause, basis, rules, definitions)
