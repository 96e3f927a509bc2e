"""Addresses. One gives the names that lead to a value, with the id of each row on the way: `tanks.2.capacity`.

A row keeps its id when others are removed. The options of a table's file follow an `@`, as in `readings.@file`.
"""

import re
from collections.abc import Iterator
from typing import NamedTuple

from ....engine._intake import TABLE_TYPES, Slot, slots
from ....engine._model import Field, sentence
from ..refusals import not_found
from .model import Draft

FILE = "@file"
_ROW_ID = re.compile("[0-9]{1,9}")
_WIDEST_GRID = 12


class AddressPart(NamedTuple):
    """One part of an address. A row has the field of its list."""

    address: str
    field: Field
    row: str | None = None


def within(address: str, name: str) -> str:
    return f"{address}.{name}" if address else name


def file_options(table: Field) -> dict[str, Field]:
    labels = {
        FILE: "file",
        "@sheet": "sheet, in a workbook",
        "@time_zone": "time zone of its clock",
        "@start": "date and time at which it begins",
    }
    for name, column in table.fields.items():
        if not column.fields:
            labels[f"@columns@{name}"] = f"header of the column for {column.label}"
    return {name: Field(name, "text", label, table.place) for name, label in labels.items()}


def parts_of(fields: Field, address: str) -> list[AddressPart]:
    found = [AddressPart("", fields)]
    for part in address.split("."):
        at, field, row = found[-1]
        is_table = field.type in TABLE_TYPES and row is None
        if is_table and _ROW_ID.fullmatch(part):
            found.append(AddressPart(within(at, part), field, part))
            continue
        inner = file_options(field) if is_table else {} if field.type == "link" else field.fields
        if part not in inner:
            raise not_found("such field in this draft")
        found.append(AddressPart(within(at, part), inner[part]))
    return found[1:]


def field_at(fields: Field, address: str) -> Field:
    return parts_of(fields, address)[-1].field


def is_scalar(field: Field) -> bool:
    return field.type not in ("group", *TABLE_TYPES)


def columns_of(table: Field) -> list[Slot]:
    """The fields of a row that take one value each, with its groups flattened."""
    return [slot for slot in slots(table) if is_scalar(slot.field)]


def is_grid(table: Field) -> bool:
    """Whether its rows fit one line each. Otherwise each row is a form of its own."""
    inner = [slot for slot in slots(table) if slot.path[0] != "reported"]
    plain = all(each.type not in (*TABLE_TYPES, "link") and not (each.fields and each.words) for _, each in inner)
    return plain and not table.equipment and sum(is_scalar(each) for _, each in inner) <= _WIDEST_GRID


def unit_address(fields: Field, address: str) -> str:
    """Where a value's unit is kept. The cells of a grid's column share one, as in `tanks.*.capacity`."""
    for step in reversed(parts_of(fields, address)):
        if step.row is not None and is_grid(step.field):
            return f"{step.address.rpartition('.')[0]}.*{address.removeprefix(step.address)}"
    return address


def filled_within(draft: Draft, address: str) -> Iterator[str]:
    start = f"{address}."
    return (each for each in draft.values if each.startswith(start))


def row_title(draft: Draft, step: AddressPart) -> str:
    """Such as `tank 'regular'`, or `tank 2`."""
    table, ids = step.field, draft.rows.get(step.address.rpartition(".")[0], [])
    name = draft.values.get(f"{step.address}.{table.key}", "").strip()
    if name and table.fields[table.key].type == "text":
        return f"{table.item_label} '{name}'"
    if step.row in ids:
        return f"{table.item_label} {ids.index(step.row) + 1}"
    return f"{table.item_label} {len(ids) + int(step.row or 0) - int(ids[-1] if ids else 0)}"  # It is yet to be added.


def title_of(draft: Draft, fields: Field, address: str) -> str:
    """Such as `Decay test 'before', tank 2, capacity`."""
    path = parts_of(fields, address)
    parts = [
        step.field.label if step.row is None else row_title(draft, step)
        for step, after in zip(path, [*path[1:], None], strict=True)
        if after is None or after.row is None
    ]
    return sentence(", ".join(parts))
