"""Finds the keys and values on a form's sheets."""

from collections.abc import Iterator
from typing import NamedTuple

from .._model import Field, units_spelled
from .form_layout import KEY, TABLE_MARK, UNIT, VALUE
from .keys import fold, spelled, split_key
from .quantities import split_quantity
from .remarks import FileQuestion, Remarks
from .scalars import YES_NO
from .tree import Text
from .workbook import Worksheet

TOP_ROWS = 20  # Where a sheet's mark and header are looked for.


class KeyedValue(NamedTuple):
    key: Text
    value: Text
    unit: Text | None


def front_values(sheet: Worksheet, remarks: Remarks, other: FileQuestion | None = None) -> Iterator[KeyedValue]:
    """Without the form's headings, column A holds the keys, B the values and C the units."""
    first, key_at, value_at, unit_at = 0, 0, 1, 2
    width = len(sheet.grid[0])
    has_headings = False
    for number, row in enumerate(sheet.grid[:TOP_ROWS]):
        headings = [fold(cell) for cell in row]
        if fold(VALUE) in headings:
            has_headings = True
            first = number + 1
            value_at = headings.index(fold(VALUE))
            key_at = headings.index(fold(KEY)) if fold(KEY) in headings else 0
            unit_at = headings.index(fold(UNIT)) if fold(UNIT) in headings else width
            break
    if value_at >= width:
        return
    for cells, _, counts in sheet.body(first=first, columns=[value_at], key_column=None, other=other, remarks=remarks):
        unit = cells[unit_at] if unit_at < width else None
        has_value_as_unit = has_headings and unit and _is_value(unit)  # It is reported later.
        if counts and (cells[value_at] or has_value_as_unit):
            yield KeyedValue(cells[key_at] or cells[0], cells[value_at], unit)


def _is_value(text: str) -> bool:
    return not units_spelled(text) and (fold(text) in YES_NO or split_quantity(text) is not None)


def table_mark(sheet: Worksheet) -> Text | None:
    marks = (cell for row in sheet.grid[:TOP_ROWS] for cell in row if cell.startswith(TABLE_MARK))
    return next((Text(cell.removeprefix(TABLE_MARK).strip(), cell.place) for cell in marks), None)


def resolve_key(key: str, group: Field) -> tuple[list[str], Field | None, str]:
    """The names along a dotted key, its field if it has one, and any unit written after it."""
    path: list[str] = []
    while True:
        written, unit = split_key(key)
        if name := spelled(written, group.fields):
            return [*path, name], group.fields[name], unit
        first, _, rest = key.partition(".")
        name = spelled(first, group.fields)
        if not name or not group.fields[name].fields:
            return [*path, key], None, ""
        path.append(name)
        key = rest
        group = group.fields[name]
        if group.type != "group":  # An option of the table's file, such as `time_zone` or `columns.pressure`.
            return [*path, *key.split(".", 1)], None, ""


def header_likeness(row: list[Text], known: list[str]) -> tuple[int, int]:
    """How much a row is like the header. Exact keys count first, so that the labels above them lose."""
    names = [without_unit(cell) for cell in row if cell]
    return len([name for name in names if name in known]), len([name for name in names if spelled(name, known)])


def without_unit(key: str) -> str:
    name, _ = split_key(key)
    return name


def is_row_of_units(row: list[Text], keys: list[Text], group: Field) -> bool:
    """Whether it is filled only under quantities, and with at least one unit."""
    has_unit = False
    for key, cell in zip(keys, row, strict=True):
        if key and cell:
            _, field, _ = resolve_key(key, group)
            if field is None or field.type != "quantity":
                return False
            has_unit = has_unit or bool(units_spelled(cell))
    return has_unit
