"""A value's address is the names that lead to it, with the id of each row on the way: `tanks.2.capacity`.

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


def holder_of(address: str) -> str:
    """The address without its last part. That of a row gives its table's."""
    return address.rpartition(".")[0]


def file_options(table: Field) -> dict[str, Field]:
    """As text fields, so that the form shows them like any other."""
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
    """From the outermost inwards. An address that names no field is refused."""
    found = [AddressPart("", fields)]
    for name in address.split("."):
        outer = found[-1]
        if outer.field.type in TABLE_TYPES and outer.row is None:
            if _ROW_ID.fullmatch(name):
                found.append(AddressPart(within(outer.address, name), outer.field, row=name))
                continue
            field = file_options(outer.field).get(name)
        else:
            field = None if outer.field.type == "link" else outer.field.fields.get(name)
        if field is None:
            raise not_found("such field in this draft")
        found.append(AddressPart(within(outer.address, name), field))
    return found[1:]


def field_at(fields: Field, address: str) -> Field:
    return parts_of(fields, address)[-1].field


def names_files(fields: Field, address: str) -> bool:
    """Whether the value there names a linked record, or a table's files, one to a line."""
    return address.endswith(FILE) or field_at(fields, address).type == "link"


def is_scalar(field: Field) -> bool:
    return field.type not in ("group", *TABLE_TYPES)


def columns_of(table: Field) -> list[Slot]:
    """The fields of a row that take one value each, with its groups flattened."""
    return [slot for slot in slots(table) if is_scalar(slot.field)]


def is_grid(table: Field) -> bool:
    """Whether its rows fit one line each. Otherwise each row is a form of its own."""
    inner = [slot.field for slot in slots(table) if slot.path[0] != "reported"]
    is_nested = any(each.type in (*TABLE_TYPES, "link") or (each.fields and each.words) for each in inner)
    return not is_nested and not table.equipment and sum(map(is_scalar, inner)) <= _WIDEST_GRID


def unit_address(fields: Field, address: str) -> str:
    """Where a value's unit is kept. The cells of a grid's column share one, as in `tanks.*.capacity`."""
    for part in reversed(parts_of(fields, address)):
        if part.row is not None and is_grid(part.field):
            return f"{holder_of(part.address)}.*{address.removeprefix(part.address)}"
    return address


def filled_within(draft: Draft, address: str) -> Iterator[str]:
    start = f"{address}."
    return (each for each in draft.values if each.startswith(start))


def row_title(draft: Draft, row: AddressPart) -> str:
    """Such as `tank 'regular'`, or `tank 2`."""
    table = row.field
    name = draft.values.get(f"{row.address}.{table.key}", "").strip()
    if name and table.fields[table.key].type == "text":
        return f"{table.item_label} '{name}'"
    ids = draft.rows.get(holder_of(row.address), [])
    if row.row in ids:
        return f"{table.item_label} {ids.index(row.row) + 1}"
    last_id = int(ids[-1]) if ids else 0
    return f"{table.item_label} {len(ids) + int(row.row or 0) - last_id}"  # It is yet to be added.


def title_of(draft: Draft, fields: Field, address: str) -> str:
    """Such as `Decay test 'before', tank 2, capacity`."""
    titles: list[str] = []
    for part in parts_of(fields, address):
        if part.row is None:
            titles.append(part.field.label)
        else:
            titles[-1] = row_title(draft, part)  # In place of its table's.
    return sentence(", ".join(titles))
