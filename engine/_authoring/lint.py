"""What `vaporgate rules lint` checks beyond loading a pack."""

from collections.abc import Iterator

from .._exhibits import load_exhibits
from .._intake import read_yaml
from .._model import Problem, suggest
from .._packs import Pack, faults_of_shape, own_files
from .coverage import coverage
from .wording import faults_of_wording


def lint(pack: Pack) -> Iterator[Problem]:
    """What does not stop a pack from working, but leaves a reviewer without an answer."""
    load_exhibits(pack)  # A plain review never reads them, so their faults are raised here.
    if pack.format > 1:
        yield from (fault for path in own_files(pack.folder) for fault in faults_of_shape(read_yaml(path)))
    for citing in pack.clause_users:
        for section in citing.sections:
            if section not in pack.clauses:
                cure = f"Add it under `clauses`. {suggest(section, pack.clauses) if pack.clauses else ''}".strip()
                yield Problem(citing.place, f"Section {section} is not in the clause list.", cure)
    for each in coverage(pack):
        if each.basis == "unaccounted":
            cure = "Cite it in a rule or result, or give it `no_condition` or `not_checked` with the reason."
            yield Problem(pack.fields.place, f"Nothing accounts for clause {each.clause.section}.", cure)
    for rule in pack.rules:
        if not rule.remedy:
            yield Problem(rule.place, f"The rule '{rule.id}' has no remedy.", "Say what the tester should do.")
        with pack.names.units.in_use():
            faults = list(faults_of_wording(rule, complete=pack.format > 1))
        yield from faults
    used = {name for citing in pack.clause_users for name in citing.interpretations}
    for name, interpretation in pack.interpretations.items():
        if name not in used and interpretation.sections:
            cure = "List it under `interpretations` in the rules or results that it touches."
            yield Problem(pack.fields.place, f"No report would show the interpretation '{name}'.", cure)
