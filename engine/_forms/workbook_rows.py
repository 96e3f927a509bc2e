"""A record's values, as the rows and cells that a workbook gives them."""

from collections import Counter
from collections.abc import Iterator
from typing import Any, NamedTuple

from .._intake import TABLE_TYPES, FormTable, Slot, fold, number_and_unit, slots
from .._model import Field
from .guidance import choices_in_words, in_words, unit_of
from .plain import Missing, Plain

_FILE_OPTIONS = {
    "time_zone": "time zone of the file",
    "start": "date and time at which the file begins",
    "sheet": "sheet of the file, if that is a workbook",
}


class FormRow(NamedTuple):
    pointers: list[str]  # How it names its row of each outer table.
    values: Plain


class ValueCell(NamedTuple):
    text: str
    unit: str = ""  # Where that can stand in a cell of its own.


def value_at(row: Plain, path: tuple[str, ...]) -> Any:
    value: Any = row
    for name in path:
        value = value.get(name) if isinstance(value, dict) else None
    return value


def rows_of(table: FormTable, record: Plain) -> Iterator[FormRow]:
    """The last of a row's pointers names the row itself, for the tables within it."""
    holders = rows_of(table.parent, record) if table.parent else [FormRow([], record)]
    for pointers, holder in holders:
        rows = value_at(holder, table.slot.path)
        if isinstance(rows, list):
            for name, row in zip(_names(rows, table.field), rows, strict=True):
                yield FormRow([*pointers, name], row)


def _names(rows: list[Plain], field: Field) -> Iterator[str]:
    """A row goes by its name if no other has it, and otherwise by its number."""
    names = [row.get(field.key) for row in rows]
    counts = Counter(fold(name) for name in names if isinstance(name, str))
    for number, name in enumerate(names, 1):
        if isinstance(name, str) and counts[fold(name)] == 1:
            yield name
        elif counts[f"row_{number}"]:  # Another row has that as its name.
            yield f"#{number}"
        else:
            yield f"row {number}"


def is_missing(row: Plain, slot: Slot) -> bool:
    value = value_at(row, slot.path)
    return isinstance(value.get("file") if isinstance(value, dict) else value, Missing)


def cell_of(row: Plain, slot: Slot) -> ValueCell:
    """A group's fields and a table's rows are written elsewhere. A table's own cell has its files, or `none`."""
    value = value_at(row, slot.path)
    is_table = slot.field.type in TABLE_TYPES
    if isinstance(value, dict):
        value = value.get("file") if is_table else None
    elif is_table and isinstance(value, list) and value:
        value = None
    return ValueCell("") if value is None else value_cell(value, slot.field)


def value_cell(value: Any, field: Field) -> ValueCell:
    if isinstance(value, bool):
        return ValueCell("yes" if value else "no")
    if isinstance(value, list):
        listed = ", ".join(choices_in_words(field, value)) if field.type == "choices" else "; ".join(value)
        return ValueCell(listed or "none")
    if value in field.choices:
        return ValueCell(in_words(value, field))
    if unit_of(field) and value not in field.words:
        number, unit = number_and_unit(value)
        if unit:
            return ValueCell(number, unit)
    return ValueCell(value)


def slots_of(group: Field, rows: list[Plain]) -> Iterator[Slot]:
    """The group's slots, and after a table's those for the options of its file."""
    for slot in slots(group):
        yield slot
        if slot.field.type in TABLE_TYPES:
            yield from _option_slots(slot, rows)


def _option_slots(table: Slot, rows: list[Plain]) -> Iterator[Slot]:
    """For the options that any row gives beside `file`. A log always offers the usual ones."""
    paths: list[tuple[str, ...]] = []
    if table.field.type == "log":
        paths = [("time_zone",), ("start",), *(("columns", name) for name in table.field.fields)]
    for row in rows:
        options = value_at(row, table.path)
        if isinstance(options, dict):
            paths += [(name,) for name in options if name in _FILE_OPTIONS]
            paths += [("columns", name) for name in options.get("columns", ())]
    for path in dict.fromkeys(paths):
        name = path[-1]
        label = f"header of the file's column for {name}" if path[0] == "columns" else _FILE_OPTIONS[name]
        field = Field(name, "text", label, table.field.place)
        field.help = "Only if the review asks for it, or reads the file wrongly."
        yield Slot((*table.path, *path), field)
