"""A block's readings as floats in the file's own unit. Null is an unreadable reading."""

from collections.abc import Callable

import polars as pl

from ..._model import NUMBER, Assumption, InputError, Place, Unit, Unreadable
from ..layout.detect import Layout
from ..layout.numbers import settle_mark
from ..layout.rows import Row
from ..quantities import MOST_DIGITS, SENTINEL_NUMBERS, is_sentinel, parse_number, parse_unit, split_quantity
from .frames import bounds, to_floats

# Loggers also mark a reading over their range with 6999, 9999 and the like.
_SENTINELS = [float(sign * number) for number in SENTINEL_NUMBERS for sign in (1, -1) if sign == 1 or number < -1000]
_SMALLEST_SENTINEL = min(map(abs, _SENTINELS))
_EITHER = r"^\D*[1-9]\d{0,2}[.,]\d{3}(\D|$)"


class Values:
    def __init__(self, layout: Layout, sample: list[Row], place: Callable[[int], Place]) -> None:
        name = next(name for name in layout.header.fields if name != "time")
        self._field = field = layout.header.fields[name]
        self._place = place
        self.unit, self.takes_bare = _column_unit(layout, name, sample)
        least = self.unit.kind.least if field.least is None else field.least
        most = self.unit.kind.most if field.most is None else field.most
        largest = 10.0**MOST_DIGITS
        self._least = -largest if least is None else float(self.unit.from_base(least))
        self._most = largest if most is None else float(self.unit.from_base(most))
        self._examples: list[tuple[str, Place]] = []
        self.decimal_comma = False
        self.assumptions: list[Assumption] = []

    def read(self, cells: pl.DataFrame, elapsed: bool) -> pl.Series:
        """With `elapsed`, the times are numbers too, and have their say on the decimal mark."""
        texts = cells["value"]
        numbers = to_floats(texts, False)
        if self.decimal_comma or elapsed or numbers.has_nulls():
            self._settle_mark(cells, ["value", "time"] if elapsed else ["value"])
        if self.decimal_comma:
            numbers = to_floats(texts, True)
        if not self.takes_bare:
            numbers = numbers.clear(len(numbers))
        if numbers.has_nulls() and (odd := (numbers.is_null() & texts.is_not_null()).arg_true()).len():
            distinct = texts.gather(odd).unique()
            read = pl.Series(list(map(self._number, distinct)), dtype=pl.Float64)
            numbers.scatter(odd, texts.gather(odd).replace_strict(distinct, read))
        return self.possible(numbers.alias("v"))

    def _settle_mark(self, cells: pl.DataFrame, names: list[str]) -> None:
        examples = self._examples[:100]
        for name in names:
            for mark in ",.":
                marked = cells.select(name, "line").filter(pl.col(name).str.contains(mark, literal=True))
                plain = marked.lazy().filter(~pl.col(name).str.contains(_EITHER)).head(10).collect()
                examples += [(text, self._place(line)) for text, line in (*marked.head(5).rows(), *plain.rows())]
        self.decimal_comma, self.assumptions = settle_mark(examples, thousands_usual=False)
        self._examples = examples

    def _number(self, text: str) -> float | None:
        parts = split_quantity(text)
        if parts is None or is_sentinel(text) or not (parts[1] or self.takes_bare):
            return None
        try:
            number = parse_number(parts[0], self.decimal_comma)
            unit = parse_unit(parts[1], self._field) if parts[1] else self.unit
        except Unreadable:
            return None
        return float(self.unit.from_base(unit.to_base(number))) if unit.kind == self.unit.kind else None

    def possible(self, numbers: pl.Series) -> pl.Series:
        """Without sentinels, infinities and values that the field cannot have."""
        if not numbers.count():
            return numbers
        lowest, highest = bounds(numbers)
        plain = self._least <= lowest and highest <= self._most and max(-lowest, highest) < _SMALLEST_SENTINEL
        if plain and not numbers.is_nan().any():
            return numbers
        impossible = ~numbers.is_between(self._least, self._most) | numbers.is_in(_SENTINELS)
        return numbers.set(impossible.fill_null(False), None)


def _column_unit(layout: Layout, name: str, sample: list[Row]) -> tuple[Unit, bool]:
    """The header's unit, or else the first cell's; and whether a bare number is in it."""
    header = layout.header
    field, place = header.fields[name], header.place(name)
    assert field.unit
    cells = (row.cell(header.columns[name].position) for row in sample)
    own = next((parts[1] for cell in cells if (parts := split_quantity(cell)) and not is_sentinel(cell)), "")
    try:
        in_header = header.unit(name) if header.has_unit(name) or not own else ""
        if not (in_header or own or field.unit.kind == NUMBER):
            raise InputError([header.no_unit(name)])
        unit = parse_unit(in_header or own, field)
        if unit.kind != field.unit.kind:
            raise Unreadable(f"A log of '{name}' cannot be in {unit.symbol}.", f"Give it in {field.unit.symbol}.")
    except Unreadable as error:
        raise InputError([error.at(place)]) from None
    return unit, bool(in_header) or unit.kind == NUMBER
