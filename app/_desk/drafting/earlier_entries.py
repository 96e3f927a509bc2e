"""The instruments, cylinders and facilities that the ledger knows, offered to a draft."""

import json
from collections.abc import Iterator
from typing import NamedTuple

from ....engine._bundle import VALUES
from ....engine._intake import Slot, slots
from ....engine._ledger import Ledger, Submission, cases_of
from ....engine._model import KINDS, Field, sentence, squeezed
from ..matching.values import value_for
from .addresses import columns_of, is_scalar

_MOST_OFFERED = 8


class KnownItem(NamedTuple):
    """An instrument, a cylinder or a facility, with the latest entry that has it."""

    name: str
    about: str  # The use that equipment was put to, or the address of a facility.
    entry: int


class KnownDetail(NamedTuple):
    """A value, or the rows of a list. One that is not `lasting` may belong to that test alone."""

    key: str
    label: str
    text: str
    lasting: bool
    rows: tuple[dict[str, str], ...] = ()


def has_history(field: Field) -> bool:
    return bool(field.equipment) or field.name == "facility"


def known_items(ledger: Ledger, field: Field, text: str) -> list[KnownItem]:
    """Those that `text` finds. The ones that were put to this field's use come first, and then the latest."""
    found: dict[str, KnownItem] = {}
    for submission in reversed(cases_of(ledger).submissions()):
        for item in _items_in(submission, field):
            if squeezed(text) in squeezed(item.name + item.about):
                found.setdefault(squeezed(item.name if field.equipment else item.name + item.about), item)
    return sorted(found.values(), key=lambda each: each.about != sentence(field.item_label))[:_MOST_OFFERED]


def _items_in(submission: Submission, field: Field) -> list[KnownItem]:
    if field.equipment:
        uses = [each for each in submission.tests[0]["equipment"] if each["kind"] == field.equipment]
        return [KnownItem(use["serial"], sentence(use["label"]), submission.number) for use in uses]
    site = submission.site
    whereabouts = ", ".join(text for part, text in site.items() if part != "name")
    return [KnownItem(site["name"], whereabouts, submission.number)] if "name" in site else []


def details_of(ledger: Ledger, field: Field, known: KnownItem) -> list[KnownDetail]:
    """Only what this field has a place for, and could read."""
    values: dict[str, str] = json.loads(ledger.read(ledger.entry(known.entry), VALUES))
    start = "facility."
    if field.equipment:
        serials = [path for path, text in values.items() if path.endswith(".serial") and text == known.name]
        if not serials:
            return []
        start = serials[0].removesuffix("serial")
    own = {path.removeprefix(start): text for path, text in values.items() if path.startswith(start)}
    return list(_details(field, own))


def _details(holder: Field, values: dict[str, str]) -> Iterator[KnownDetail]:
    for slot in slots(holder):
        field = slot.field
        label = sentence(field.label)
        if is_scalar(field) and slot.key in values and value_for(field, values[slot.key]):
            yield KnownDetail(slot.key, label, values[slot.key], lasting=len(slot.path) == 1 and _lasts(field, holder))
        elif field.type == "list":
            is_timed = any(each.type == "time" for each in field.descendants())  # Such checks belong to their test.
            if not is_timed and (rows := _rows_of(slot, values)):
                text = "; ".join(", ".join(row.values()) for row in rows)
                yield KnownDetail(slot.key, label, text, lasting=True, rows=rows)


def _rows_of(table: Slot, values: dict[str, str]) -> tuple[dict[str, str], ...]:
    """In order, each with its cells in the order of the columns. `values` go by paths such as `points[2].error`."""
    columns = {each.key: each.field for each in columns_of(table.field)}
    rows: dict[str, dict[str, str]] = {}
    for path, text in values.items():
        row, _, key = path.rpartition("].")
        if row.startswith(f"{table.key}[") and key in columns and value_for(columns[key], text):
            rows.setdefault(row, {})[key] = text
    names = sorted(rows, key=lambda name: (len(name), name))  # So that 10 follows 9.
    return tuple({key: rows[name][key] for key in columns if key in rows[name]} for name in names)


def _lasts(field: Field, holder: Field) -> bool:
    """What was attested or counted at one test, and what was left in a cylinder then, says nothing of another."""
    is_pressure = field.unit is not None and field.unit.kind == KINDS["pressure"]
    if holder.equipment and field.type in ("yes_no", "count", "time"):
        return False
    return not (holder.equipment == "cylinder" and is_pressure)
