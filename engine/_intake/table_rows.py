"""Turns the cells of a table into items, a column at a time. Each distinct text is converted once."""

from collections.abc import Callable
from decimal import Decimal
from typing import Any

from .._model import Field, Item, Place, Problem, Reading, Unit, Unreadable
from . import scalars
from .layout.columns import leaves
from .quantities import base_value
from .table_numbers import PLAIN_NUMBER
from .tables import Cells, Column
from .times import to_seconds
from .tree import Text

Convert = Callable[[Item, Field, Text], tuple[Any, Reading]]
# A value, or None; and the parts of its reading that come after the text and the place.
_Converted = tuple[Any, tuple[Any, ...]]
_DEFAULTS = Reading("", Place(""))[2:]
_new_reading = tuple.__new__  # Takes half the time of calling `Reading`.


def table_rows(
    cells: Cells, parent: Item, field: Field, *, convert: Convert, report: Callable[[Problem], None]
) -> list[Item]:
    rows = [Item(field, parent) for _ in cells.places]
    for name, leaf in leaves(field):
        if (column := cells.columns.get(name)) is None:
            continue
        if name == "time" and cells.instants:
            for row, instant, text, place in zip(rows, cells.instants, *column, strict=True):
                row["time"], row.readings["time"] = (
                    to_seconds(instant),
                    _new_reading(Reading, (text, place, *_DEFAULTS)),
                )
            continue
        holders = rows
        for group in name.split(".")[:-1]:
            holders = [_group(*each, group) for each in zip(holders, *column, strict=True)]
        _fill(holders, leaf, column, _Converter(parent, leaf, convert), report)
    return rows


def _group(holder: Item, text: str, place: Place, name: str) -> Item:
    if not text:
        return holder  # Nothing will be put in it.
    holder.readings.setdefault(name, Reading("", place))
    group: Item = holder[name]
    return group


def _fill(
    items: list[Item], field: Field, column: Column, converter: "_Converter", report: Callable[[Problem], None]
) -> None:
    known: dict[str, _Converted] = {}
    name = field.name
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
        item.readings[name] = _new_reading(Reading, (text, place, *rest))
        if value is not None:
            item[name] = value


class _Converter:
    def __init__(self, parent: Item, field: Field, convert: Convert) -> None:
        self._parent, self._field, self._convert = parent, field, convert
        self._units: dict[str, Unit] = {}  # By the spellings that have proved right for the field.

    def convert(self, text: str, place: Place) -> _Converted:
        digits, _, spelling = text.partition(" ")
        is_plain = self._field.type == "quantity" and PLAIN_NUMBER.fullmatch(digits)
        if is_plain and (unit := self._units.get(spelling)):
            number = Decimal(digits)
            return base_value(number, unit, self._field), (number, unit, *_DEFAULTS[2:])
        if reading := scalars.reading_without_value(Text(text, place), self._field):
            return None, reading[2:]
        value, reading = self._convert(self._parent, self._field, Text(text, place))
        if is_plain and reading.unit and reading.step is None and not spelling[:1].isdigit():
            self._units[spelling] = reading.unit
        return value, reading[2:]
