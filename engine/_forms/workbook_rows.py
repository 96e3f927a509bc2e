"""A record's values, as the rows and cells that a workbook gives them."""

from collections import Counter
from collections.abc import Iterator
from typing import Any

from .._intake import TABLE_TYPES, FormTable, Slot, fold, slots
from .._model import Field
from .cells import value_and_unit
from .plain import Missing, Plain

_OPTIONS = {"time_zone": "time zone of the file", "start": "date and time at which the file begins"}

SheetRow = tuple[list[str], Plain]  # How the row names its parents, and its values.


def value_at(row: Plain, path: tuple[str, ...]) -> Any:
    value: Any = row
    for name in path:
        value = value.get(name) if isinstance(value, dict) else None
    return value


def rows_of(table: FormTable, record: Plain) -> Iterator[SheetRow]:
    holders = rows_of(table.parent, record) if table.parent else [([], record)]
    for pointers, holder in holders:
        if isinstance(rows := value_at(holder, table.slot.path), list):
            names = [row.get(table.field.key) for row in rows]
            counts = Counter(fold(name) for name in names if isinstance(name, str))
            for number, (name, row) in enumerate(zip(names, rows, strict=True), 1):
                unique = isinstance(name, str) and counts[fold(name)] == 1
                numbered = f"#{number}" if counts[f"row_{number}"] else f"row {number}"
                yield [*pointers, name if unique else numbered], row


def is_missing(row: Plain, slot: Slot) -> bool:
    value = value_at(row, slot.path)
    return isinstance(value.get("file") if isinstance(value, dict) else value, Missing)


def cell_of(row: Plain, slot: Slot) -> tuple[str, str]:
    """The text and the unit of a slot. A group's fields and a table's rows are written elsewhere."""
    value = value_at(row, slot.path)
    if isinstance(value, dict):
        value = value.get("file") if slot.field.type in TABLE_TYPES else None
    elif value and isinstance(value, list) and slot.field.type in TABLE_TYPES:
        value = None
    return ("", "") if value is None else value_and_unit(value, slot.field)


def slots_of(group: Field, rows: list[Plain]) -> Iterator[Slot]:
    """The group's slots, and after a table's the options that any row gives its file. A log always offers them."""
    for slot in slots(group):
        yield slot
        if slot.field.type in TABLE_TYPES:
            options: list[tuple[str, ...]] = []
            if slot.field.type == "log":
                options = [("time_zone",), ("start",), *(("columns", name) for name in slot.field.fields)]
            for source in (value_at(row, slot.path) for row in rows):
                if isinstance(source, dict):
                    options += [(name,) for name in source if name not in ("file", "columns")]
                    options += [("columns", name) for name in source.get("columns", ())]
            for option in dict.fromkeys(options):
                label = f"header of the file's column for {option[1]}" if option[1:] else _OPTIONS[option[0]]
                field = Field(option[-1], "text", label, slot.field.place)
                field.help = "Only if the review asks for it, or reads the file wrongly."
                yield Slot((*slot.path, *option), field)
