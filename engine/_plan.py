"""Before a test: what its rules will ask for, and what will have lapsed by its day."""

from collections.abc import Iterator
from datetime import date
from decimal import localcontext
from typing import NamedTuple

from ._evaluation import evaluation_of
from ._judge import judge
from ._language import fields_read
from ._model import EXACT, Field, Review
from ._packs import Pack, Rule


class Task(NamedTuple):
    rule: Rule
    fields: tuple[Field, ...]  # What to record that no earlier task asked for.


class Due(NamedTuple):
    """Something that lapses, such as a calibration. `good_through` is None where the record gives no date."""

    rule: Rule
    subject: str
    good_through: date | None


class Plan(NamedTuple):
    pack: Pack
    day: date
    tasks: tuple[Task, ...]
    for_the_calculation: tuple[Field, ...]
    dues: tuple[Due, ...]
    has_record: bool


def plan(pack: Pack, day: date, review: Review | None = None) -> Plan:
    """With a partial record, rules that its own facts rule out are dropped from the checklist."""
    named = evaluation_of(review).record.facts.get("standards", []) if review else []
    rules = [rule for rule in pack.rules_under(named) if not rule.impossible]
    with localcontext(EXACT):
        if review:
            rules = [rule for rule in rules if not _is_ruled_out(rule, review)]
        dues = tuple(due for rule in rules for due in _dues(rule, review))
    asked = set(pack.fields.fields["approvals"].descendants())  # Rules may look at these, but no test needs one.

    def not_yet_asked(fields: list[Field]) -> tuple[Field, ...]:
        new = tuple(field for field in fields if field not in asked)
        asked.update(new)
        return new

    tasks = tuple(Task(rule, not_yet_asked(fields_read(rule.conditions))) for rule in rules)
    bodies = filter(None, (spec.definition.body for spec in pack.results.values()))
    return Plan(
        pack,
        day,
        tasks,
        for_the_calculation=not_yet_asked(fields_read(bodies)),
        dues=dues,
        has_record=review is not None,
    )


def _is_ruled_out(rule: Rule, review: Review) -> bool:
    """By a stated choice, such as the sort of test; not by something that has yet to be measured."""
    condition = rule.guard if rule.loops else rule.when
    evaluation = evaluation_of(review)
    if condition is None or condition.run(evaluation.facts.env) is not False:
        return False
    given = {item.field.fields[name] for item in evaluation.items for name in item.readings}
    read = fields_read([condition])
    return bool(read) and given.issuperset(read)


def _dues(rule: Rule, review: Review | None) -> Iterator[Due]:
    if rule.lapses is None:
        return
    if review is None:
        yield Due(rule, subject="", good_through=None)
        return
    for judgement in judge([rule], evaluation_of(review).facts):
        if judgement.outcome == "not_applicable":
            continue
        last_day = rule.lapses.run(judgement.env) if judgement.has_its_rows else None
        subject = "" if judgement.subject is None else judgement.subject.label
        yield Due(rule, subject, good_through=last_day if isinstance(last_day, date) else None)
