"""What one record may read of another that it links to."""

from collections.abc import Iterable, Iterator
from datetime import date
from decimal import localcontext
from typing import Any, NamedTuple

from .._evaluation import evaluation_of
from .._language import Link, Run, Type, type_of
from .._model import EXACT, Field, Item, Reason, Review, Unknown, refusal, squeezed

_NO_SERIAL = ("", "na", "none", "unknown", "tbd")
_OF_THE_REVIEW = ("procedure", "id", "verdict", "summary", "equipment")  # A link does not take these from the facts.


class Equipment(NamedTuple):
    """An instrument or cylinder that a record lists by serial number. `calibrated` is a cylinder's assay date."""

    kind: str
    serial: str
    label: str
    calibrated: date | None
    in_service: date | None
    out_of_service: date | None
    item: Item


def equipment_of(review: Review) -> Iterator[Equipment]:
    for item in evaluation_of(review).items:
        if item.field.equipment and squeezed(item.get("serial", "")) not in _NO_SERIAL:
            yield Equipment(
                kind=item.field.equipment,
                serial=item["serial"],
                label=item.field.item_label,
                calibrated=item.get("calibrated") or item.get("assayed"),
                in_service=item.get("in_service"),
                out_of_service=item.get("out_of_service"),
                item=item,
            )


def link_to(other: Review, field: Field, holder: Item) -> Link:
    """Fills the link's declared fields from the other record's results, definitions and fields of the same name."""
    evaluation = evaluation_of(other)
    link = Link(field, holder)
    link.review = other
    link.withheld = frozenset(each.name for each in other.withheld)
    link.provisional = Item(field, holder)
    for target, run in ((link, evaluation.released), (link.provisional, evaluation.provisional)):
        if run is not None:
            with localcontext(EXACT):
                _copy(evaluation.record.facts, target, other, run)
    link.provisional.update(link)  # A released result is better than a provisional one.
    own = {"procedure": other.procedure, "id": other.id, "verdict": other.verdict, "summary": other.summary}
    if other.verdict == "incomplete":
        del own["verdict"]  # Not known yet, so whatever rests on it is `missing`.
    for target in (link, link.provisional):
        target.update((name, value) for name, value in own.items() if name in field.fields)
        if rows := field.fields.get("equipment"):
            target["equipment"] = [_equipment_row(each, rows, target) for each in equipment_of(other)]
    return link


def linked_value(link: Link, field: Field, run: Run) -> Any:
    """What one of the link's fields would hold, by another run over the linked record. None if that does not say."""
    if field.name in _OF_THE_REVIEW:
        return None
    return _value_for(field, source=evaluation_of(link.review).record.facts, target=link, other=link.review, run=run)


def _equipment_row(equipment: Equipment, field: Field, holder: Item) -> Item:
    row = Item(field, holder, equipment.serial)
    known = {**equipment._asdict(), "identity": f"{equipment.kind} {squeezed(equipment.serial)}"}
    row.update((name, value) for name, value in known.items() if name in field.fields and value)
    return row


def grounds(other: Review, result: str | None = None) -> tuple[Reason, ...]:
    """The findings that stand against a linked record, or against one of its results; not the absent facts."""
    findings = [each for each in other.findings if each.deciding and (each.outcome != "missing" or each.because)]
    if result is not None:
        chains = [reason for held in other.withheld if held.name == result for reason in held.reasons]
        cited = set(_rules_in(chains))
        findings = [each for each in findings if each.rule in cited]
    reasons = (Reason(each.rationale, each.rule, each.subject, because=each.because) for each in findings)
    return tuple(_arising_in(reason, other.id) for reason in reasons)


def _rules_in(reasons: Iterable[Reason]) -> Iterator[str | None]:
    for reason in reasons:
        yield reason.rule
        yield from _rules_in(reason.because)


def _arising_in(reason: Reason, record: str) -> Reason:
    because = tuple(_arising_in(each, record) for each in reason.because)
    return reason._replace(record=reason.record or record, because=because)


def _copy(source: Item, target: Item, other: Review, run: Run) -> Item:
    """Fills each field that `target` declares from the linked record's `source`. What is unknown there stays absent."""
    for name, field in target.field.fields.items():
        if (value := _value_for(field, source=source, target=target, other=other, run=run)) is not None:
            target[name] = value
    return target


def _value_for(field: Field, *, source: Item, target: Item, other: Review, run: Run) -> Any:
    """None if it is not known."""
    value, found = _look_up(source, field.name, other, run)
    if found is None or isinstance(value, Unknown):
        return None
    wanted = type_of(field)
    if (found.name, found.kind) != (wanted.name, wanted.kind):
        cause = f"'{field.name}' is {found.words} in {other.about.short}, but is declared here as {wanted.words}."
        raise refusal(field.place, cause, "Declare it as the linked procedure does.")
    if field.type == "group":
        return _copy(value, Item(field, target), other, run)
    if field.type == "list":
        return [_copy(row, Item(field, target, row.key), other, run) for row in run.survivors(value)]
    return value


def _look_up(source: Item, name: str, other: Review, run: Run) -> tuple[Any, Type | None]:
    """The value and type of a definition or else a field. The type is None if the linked pack has neither."""
    definition = evaluation_of(other).pack.names.definition(source.field, name)
    if definition and definition.body:
        return definition.value(source, run.env), definition.body.type
    field = source.field.fields.get(name)
    return (source[name], type_of(field)) if field and field.type != "link" else (None, None)
