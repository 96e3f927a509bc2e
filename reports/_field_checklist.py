"""The field checklist of `vaporgate plan`."""

from collections.abc import Iterable, Iterator

from ..engine._model import Field, counted, sentence
from ..engine._plan import Due, Plan
from ._lines import bullet, line

_REMARKS = {"preclusion": " If not, the method cannot be used.", "advisory": " (Advised, not required.)"}


def field_checklist(plan: Plan) -> str:
    about, day = plan.pack.about, plan.day
    lapsed, still_good, undated = [], [], []
    for due in plan.dues:
        if due.good_through is None:
            undated.append(_due(due, "no date given"))
        elif due.good_through < day:
            days = counted((day - due.good_through).days, "day")
            lapsed.append(_due(due, f"lapsed: good through {due.good_through}, {days} earlier"))
        else:
            still_good.append(_due(due, f"good through {due.good_through}"))
    owners = dict(_owners(plan.pack.fields, name=""))
    sections = {
        f"Will have lapsed by {day}": lapsed,
        f"Still good on {day}": still_good,
        "Dates to confirm": undated,
        "Checklist": list(_tasks(plan, owners)),
        "Also record, for the calculation": list(_to_record(plan.for_the_calculation, owners)),
    }
    lines = [line(f"Field checklist for {about.short}, {about.title}, on {day}")]
    lines += map(line, (f"Edition: {about.edition}. Status: {about.status}.", *about.notices))
    for heading, body in sections.items():
        if body:
            lines += ["", heading, *body]
    if plan.dues and not plan.has_record:
        lines += ["", "Name a partial record to see which of its calibrations will have lapsed."]
    return "\n".join(lines) + "\n"


def _due(due: Due, state: str) -> str:
    about = f"{due.subject}: {state}" if due.subject else state
    return bullet(f"{sentence(about)}. {due.rule.title} ({due.rule.citation}).")


def _tasks(plan: Plan, owners: dict[Field, str]) -> Iterator[str]:
    for rule, fields in plan.tasks:
        yield line(f"{rule.title} ({rule.citation}).{_REMARKS.get(rule.kind, '')}", 1, "[ ] ")
        yield from _to_record(fields, owners)


def _owners(group: Field, name: str) -> Iterator[tuple[Field, str]]:
    """Each field within the group, at any depth, with the name of the group or list that holds it."""
    for field in group.fields.values():
        yield field, name
        yield from _owners(field, f"each {field.item_label}" if field.type == "list" else f"the {field.label}")


def _to_record(fields: Iterable[Field], owners: dict[Field, str]) -> Iterator[str]:
    labels_by_owner: dict[str, list[str]] = {}
    for field in fields:
        if field.type != "yes_no":  # Ticking the box answers that.
            unit = f" ({field.unit.shown})" if field.unit and field.unit.shown else ""
            labels_by_owner.setdefault(owners.get(field, ""), []).append(field.label + unit)
    for owner, labels in labels_by_owner.items():
        opening = f"Record for {owner}" if owner else "Record"
        yield line(f"{opening}: {', '.join(labels)}", 3)
