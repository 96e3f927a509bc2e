"""The instruments, cylinders and facilities that the ledger knows, offered to a draft."""

import json
from collections.abc import Iterator
from typing import NamedTuple

from ....engine._bundle import VALUES
from ....engine._intake import slots
from ....engine._ledger import Ledger, cases_of
from ....engine._model import KINDS, Field, sentence, squeezed
from ..matching.values import value_for
from .addresses import columns_of, is_scalar

_MOST_OFFERED = 8


class KnownItem(NamedTuple):
    """As the latest entry that has it describes it."""

    name: str
    about: str
    entry: int


class Detail(NamedTuple):
    """A value, or the rows of a list. One that is not `lasting` may belong to that test alone."""

    key: str
    label: str
    text: str
    lasting: bool
    rows: tuple[dict[str, str], ...] = ()


def is_followed(field: Field) -> bool:
    return bool(field.equipment) or field.name == "facility"


def known_for(ledger: Ledger, field: Field, text: str) -> list[KnownItem]:
    """The latest first, and of those the ones that were put to the same use."""
    found: dict[str, tuple[bool, KnownItem]] = {}
    for submission in reversed(cases_of(ledger).submissions()):
        if field.equipment:
            uses = [each for each in submission.tests[0]["equipment"] if each["kind"] == field.equipment]
            listed = [(use["serial"], sentence(use["label"]), use["label"] != field.item_label) for use in uses]
        else:
            site = submission.site
            listed = [(site["name"], ", ".join(list(site.values())[1:]), False)] if "name" in site else []
        for name, about, other_use in listed:
            if squeezed(text) in squeezed(name + about):
                key = squeezed(name if field.equipment else name + about)
                found.setdefault(key, (other_use, KnownItem(name, about, submission.number)))
    return [known for _, known in sorted(found.values(), key=lambda each: each[0])][:_MOST_OFFERED]


def details_of(ledger: Ledger, field: Field, known: KnownItem) -> list[Detail]:
    """Only what this field has a place for, and could read."""
    values: dict[str, str] = json.loads(ledger.read(ledger.entry(known.entry), VALUES))
    serials = (path for path, text in values.items() if path.endswith(".serial") and text == known.name)
    start = next(serials, "").removesuffix("serial") if field.equipment else "facility."
    return list(
        _details(field, {path.removeprefix(start): text for path, text in values.items() if path.startswith(start)})
    )


def _details(holder: Field, values: dict[str, str]) -> Iterator[Detail]:
    for slot in slots(holder):
        field, label = slot.field, sentence(slot.field.label)
        if is_scalar(field) and slot.key in values and value_for(field, values[slot.key]):
            yield Detail(slot.key, label, values[slot.key], len(slot.path) == 1 and _lasts(field, holder))
        elif field.type == "list" and all(each.type != "time" for each in field.descendants()):
            columns, rows = {each.key: each.field for each in columns_of(field)}, dict[str, dict[str, str]]()
            for path, text in values.items():
                row, _, key = path.rpartition("].")
                if row.startswith(f"{slot.key}[") and key in columns and value_for(columns[key], text):
                    rows.setdefault(row, {})[key] = text
            ordered = tuple(rows[row] for row in sorted(rows, key=lambda row: (len(row), row)))
            if ordered:
                shown = "; ".join(", ".join(row[key] for key in columns if key in row) for row in ordered)
                yield Detail(slot.key, label, shown, True, ordered)


def _lasts(field: Field, holder: Field) -> bool:
    """What was attested or counted at one test, and what was left in a cylinder then, says nothing of another."""
    is_pressure = field.unit is not None and field.unit.kind == KINDS["pressure"]
    if holder.equipment and field.type in ("yes_no", "count", "time"):
        return False
    return not (holder.equipment == "cylinder" and is_pressure)
