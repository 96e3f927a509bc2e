"""Turns the cells of a table into items, a column at a time. Each distinct text is converted once."""

from collections.abc import Callable
from decimal import Decimal
from typing import Any

from .._model import Field, Item, Place, Problem, Reading, Unit, Unreadable, make_tuple
from . import scalars
from .layout.header import cell_fields
from .quantities import base_value
from .table_numbers import PLAIN_NUMBER
from .tables import CellColumn, Cells
from .tree import Text
from .wall_times import to_seconds

Convert = Callable[[Item, Field, Text], tuple[Any, Reading]]
# A value, or None; and the parts of its reading that come after the text and the place.
_Converted = tuple[Any, tuple[Any, ...]]
_AFTER_PLACE = Reading._fields.index("place") + 1
_DEFAULTS_AFTER_PLACE = Reading("", Place(""))[_AFTER_PLACE:]
_DEFAULTS_AFTER_UNIT = Reading("", Place(""))[Reading._fields.index("unit") + 1 :]


def table_rows(
    cells: Cells, parent: Item, field: Field, *, convert: Convert, report: Callable[[Problem], None]
) -> list[Item]:
    rows = [Item(field, parent) for _ in cells.places]
    for name, leaf in cell_fields(field):
        column = cells.columns.get(name)
        if column is None:
            continue
        if name == "time" and cells.instants:
            for row, instant, text, place in zip(rows, cells.instants, *column, strict=True):
                row["time"] = to_seconds(instant)
                row.readings["time"] = make_tuple(Reading, (text, place, *_DEFAULTS_AFTER_PLACE))
            continue
        holders = rows
        for group in name.split(".")[:-1]:
            holders = [_group(holder, group, text, place) for holder, text, place in zip(holders, *column, strict=True)]
        _fill(holders, column, _CellConverter(parent, leaf, convert), report)
    return rows


def _group(holder: Item, name: str, text: str, place: Place) -> Item:
    if not text:
        return holder  # Nothing will be put in it.
    holder.readings.setdefault(name, Reading("", place))
    group: Item = holder[name]
    return group


def _fill(
    items: list[Item], column: CellColumn, converter: "_CellConverter", report: Callable[[Problem], None]
) -> None:
    known: dict[str, _Converted] = {}
    name = converter.field.name
    for item, text, place in zip(items, *column, strict=True):
        if not text:
            continue
        if (found := known.get(text)) is None:
            try:
                found = known[text] = converter.convert(text, place)
            except Unreadable as fault:
                report(fault.at(place))
                continue
        value, rest = found
        item.readings[name] = make_tuple(Reading, (text, place, *rest))
        if value is not None:
            item[name] = value


class _CellConverter:
    def __init__(self, parent: Item, field: Field, convert: Convert) -> None:
        self._parent = parent
        self.field = field
        self._convert = convert
        self._units: dict[str, Unit] = {}  # By the spellings that have proved right for the field.

    def convert(self, text: str, place: Place) -> _Converted:
        """A plain number in a unit that an earlier cell had needs no parsing."""
        digits, _, spelling = text.partition(" ")
        is_plain = self.field.type == "quantity" and PLAIN_NUMBER.fullmatch(digits)
        if is_plain and (unit := self._units.get(spelling)):
            number = Decimal(digits)
            return base_value(number, unit, self.field), (number, unit, *_DEFAULTS_AFTER_UNIT)
        if reading := scalars.reading_without_value(Text(text, place), self.field):
            return None, reading[_AFTER_PLACE:]
        value, reading = self._convert(self._parent, self.field, Text(text, place))
        if is_plain and reading.unit and reading.step is None and not spelling[:1].isdigit():
            self._units[spelling] = reading.unit
        return value, reading[_AFTER_PLACE:]
