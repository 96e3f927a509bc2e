"""The faults of a pack that no single rule or definition shows."""

from collections.abc import Iterator

from .._language import DATE
from .._model import GATING, Problem, suggest
from .model import Pack, Rule

_DEFINE_FIRST_DAY = "Define `first_day` as the date on which the test began."


def faults_of_names(pack: Pack) -> Iterator[Problem]:
    """These can be found even if some rules failed to load."""
    first: dict[str, Rule] = {}
    for rule in pack.rules:
        if first.setdefault(rule.id, rule) is not rule:
            yield Problem(rule.place, f"The id '{rule.id}' is also used at {first[rule.id].place}.", "Rename one.")
    for user in pack.clause_users:
        for name in user.interpretations:
            if name not in pack.interpretations:
                yield Problem(user.place, f"There is no interpretation '{name}'.", suggest(name, pack.interpretations))


def faults_of_the_whole(pack: Pack) -> Iterator[Problem]:
    """These need all the rules."""
    head = pack.fields.place
    ids = {rule.id for rule in pack.rules}
    for name, successor in pack.retired.items():
        if name in ids or (successor and successor not in ids and successor not in pack.judging.checks):
            cause = f"'{name}' is listed as retired, but it is in use, or its successor is no rule."
            yield Problem(head, cause, "Mend `retired_rules`.")
    defined = {name for _, name in pack.names.definitions}
    for former, present in pack.names.former_names.items():
        if present not in defined:
            yield Problem(head, f"'{former}' is now '{present}', which is no definition.", "Mend `former_names`.")
    if all(rule.kind == "advisory" for rule in pack.rules):
        yield Problem(head, "The pack has no rule, so it would pass anything.", "Add `rules`.")
    yield from _voided_but_never_counted(pack)
    first_day = pack.define("first_day")
    if pack.edition.is_dated and not first_day:
        yield Problem(head, "The edition has dates, but nothing gives the test's date.", _DEFINE_FIRST_DAY)
    gives_a_date = first_day and first_day.body and first_day.body.type == DATE
    if not gives_a_date and any(rule.waivable for rule in pack.rules):
        yield Problem(head, "Rules can be waived, but nothing says whether an approval came first.", _DEFINE_FIRST_DAY)


def _voided_but_never_counted(pack: Pack) -> Iterator[Problem]:
    counted = {field for rule in pack.rules if rule.kind in GATING for field in rule.survivor_lists}
    for rule in pack.rules:
        if rule.voided_list and rule.voided_list not in counted:
            cure = f"Add a validity rule such as `count(valid({rule.voided_list.name})) >= 1`."
            yield Problem(rule.place, f"'{rule.id}' voids rows, but no rule asks that enough remain.", cure)
