"""The field checklist of `vaporgate plan`."""

from collections.abc import Iterable, Iterator

from ..engine._model import Field, sentence
from ..engine._plan import Due, Plan
from ._lines import line

_KINDS = {"preclusion": " If not, the method cannot be used.", "advisory": " (Advised, not required.)"}


def render(plan: Plan) -> str:
    about, day = plan.pack.about, plan.day
    lines = [line(f"Field checklist for {about.short}, {about.title}, on {day}")]
    lines += map(line, (f"Edition: {about.edition}. Status: {about.status}.", *about.notices))
    dated = [(due, due.good_through) for due in plan.dues if due.good_through]
    owners = dict(_owners(plan.pack.fields, ""))
    sections = {
        f"Will have lapsed by {day}": [
            _due(due, f"lapsed: good through {last}, {(day - last).days:,} day(s) earlier")
            for due, last in dated
            if last < day
        ],
        f"Still good on {day}": [_due(due, f"good through {last}") for due, last in dated if last >= day],
        "Dates to confirm": [_due(due, "no date given") for due in plan.dues if not due.good_through],
        "Checklist": [
            text
            for rule, fields in plan.tasks
            for text in (
                line(f"{rule.title} ({rule.citation}).{_KINDS.get(rule.kind, '')}", 1, "[ ] "),
                *_record(fields, owners),
            )
        ],
        "Also record, for the calculation": list(_record(plan.for_the_calculation, owners)),
    }
    for heading, body in sections.items():
        if body:
            lines += ["", heading, *body]
    if plan.dues and not plan.has_record:
        lines += ["", "Name a partial record to see which of its calibrations will have lapsed."]
    return "\n".join(lines) + "\n"


def _due(due: Due, state: str) -> str:
    about = f"{sentence(due.subject)}: {state}" if due.subject else sentence(state)
    return line(f"{about}. {due.rule.title} ({due.rule.citation}).", 1, "- ")


def _owners(group: Field, name: str) -> Iterator[tuple[Field, str]]:
    for field in group.fields.values():
        yield field, name
        yield from _owners(field, f"each {field.item_label}" if field.type == "list" else f"the {field.label}")


def _record(fields: Iterable[Field], owners: dict[Field, str]) -> Iterator[str]:
    groups: dict[str, list[str]] = {}
    for field in fields:
        if field.type != "yes_no":  # The tick is the answer.
            unit = f" ({field.unit.shown})" if field.unit and field.unit.shown else ""
            groups.setdefault(owners.get(field, ""), []).append(field.label + unit)
    for owner, labels in groups.items():
        yield line(f"Record{f' for {owner}' if owner else ''}: {', '.join(labels)}", 3)
