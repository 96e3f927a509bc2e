"""A block's readings as floats in the file's own unit. Null is an unreadable reading."""

from collections.abc import Callable

import polars as pl

from ..._model import CONCENTRATION, NUMBER, Assumption, Field, InputError, Place, Unit, Unreadable
from ..layout.layout import Layout
from ..layout.numbers import settle_mark
from ..layout.rows import FileRow
from ..quantities import (
    MOST_DIGITS,
    NEAR_OVER_RANGE,
    OVER_RANGE,
    SENTINEL_NUMBERS,
    check_sign,
    is_sentinel,
    parse_number,
    parse_unit,
    split_quantity,
)
from ..tree import quoted
from .blocks import value_column
from .frames import bounds

_SENTINELS = [float(number) for number in SENTINEL_NUMBERS]
_OVER_RANGE = [float(number) for number in OVER_RANGE]
_EITHER = r"^\D*[1-9]\d{0,2}[.,]\d{3}(\D|$)"
# An analyzer's noise reaches under zero by this share of its highest reading, or of the least range that one has.
_NOISE, _LEAST_RANGE = 0.02, 0.001


class DecimalMark:
    """What all the numbers of a file show."""

    def __init__(self, place: Callable[[int], Place]) -> None:
        self._place = place
        self._examples: list[tuple[str, Place]] = []
        self.is_comma = False
        self.assumptions: list[Assumption] = []

    def settle(self, cells: pl.DataFrame, names: list[str]) -> None:
        examples = self._examples[:100]
        for name in names:
            for mark in ",.":
                marked = cells.select(name, "line").filter(pl.col(name).str.contains(mark, literal=True))
                plain = marked.lazy().filter(~pl.col(name).str.contains(_EITHER)).head(10).collect()
                examples += [(text, self._place(line)) for text, line in (*marked.head(5).rows(), *plain.rows())]
        self.is_comma, self.assumptions = settle_mark(examples, thousands_usual=False)
        self._examples = examples


class Channel:
    """One quantity of a file. `column` names it in a block."""

    def __init__(self, layout: Layout, name: str, sample: list[FileRow], place: Callable[[int], Place]) -> None:
        self.name, self.column = name, value_column(name)
        self._field = field = layout.header.fields[name]
        self._place, self._remarks = place, layout.remarks
        self._unit_at = layout.header.columns[name].unit_at
        self.unit, self._takes_bare = _column_unit(layout, name, sample)
        self.is_plain = self._takes_bare and self._unit_at is None
        least = self.unit.kind.least if field.least is None else field.least
        most = self.unit.kind.most if field.most is None else field.most
        self._has_noise = self.unit.kind == CONCENTRATION and least == 0
        largest = 10.0**MOST_DIGITS
        self._least = -largest if least is None or self._has_noise else float(self.unit.from_base(least))
        self._most = largest if most is None else float(self.unit.from_base(most))
        self._noted: set[str] = set()

    def read(self, cells: pl.DataFrame, numbers: pl.Series, decimal_comma: bool) -> pl.Series:
        """`numbers` has those of its cells that are plain numbers."""
        texts = cells[self.column]
        odd = (numbers.is_null() & texts.is_not_null()).arg_true() if numbers.has_nulls() else None
        if self._unit_at is not None:
            units = cells[str(self._unit_at)].fill_null("").str.strip_chars()
            numbers = self._converted(_without_marks(numbers), units, cells["line"])
            texts = texts + " " + units
        elif not self._takes_bare:
            numbers = numbers.clear(len(numbers))
        if odd is not None and odd.len():
            distinct = texts.gather(odd).unique()
            read = pl.Series([self._number(text, decimal_comma) for text in distinct], dtype=pl.Float64)
            numbers = numbers.clone().scatter(odd, texts.gather(odd).replace_strict(distinct, read))
            self._note_odd_cells(texts.gather(odd), cells["line"].gather(odd), numbers.gather(odd).alias("number"))
        return self.possible(numbers.alias(self.column))

    def possible(self, numbers: pl.Series) -> pl.Series:
        """Without sentinels, infinities and values that the field cannot have."""
        numbers = _without_marks(numbers)
        lowest, highest = bounds(numbers)
        if lowest is None or (self._least <= lowest and highest <= self._most and not numbers.is_nan().any()):
            return numbers
        return numbers.set((~numbers.is_between(self._least, self._most)).fill_null(False), None)

    def within_noise(self, numbers: pl.Series) -> pl.Series:
        """All of a file's readings, without those that are further under zero than an analyzer's noise."""
        if not self._has_noise or not numbers.count():
            return numbers
        lowest, highest = bounds(numbers)
        least = -_NOISE * max(highest, _LEAST_RANGE / float(self.unit.factor))
        return numbers if lowest >= least else numbers.set((numbers < least).fill_null(False), None)

    def _converted(self, numbers: pl.Series, units: pl.Series, lines: pl.Series) -> pl.Series:
        """From the unit that each row gives."""
        result = numbers.clear(len(numbers))
        for spelling in units.filter(numbers.is_not_null()).unique(maintain_order=True):
            rows = (units == spelling) & numbers.is_not_null()
            if not (spelling or self._takes_bare):
                continue
            try:
                unit = _of_own_kind(spelling, self._field) if spelling else self.unit
            except Unreadable as error:
                raise InputError([error.at(self._place(lines.filter(rows)[0]))]) from None
            scale, zero = float(unit.factor) / float(self.unit.factor), float(self.unit.from_base(unit.offset))
            result = (numbers if unit == self.unit else numbers * scale + zero).zip_with(rows, result)
        return result

    def _number(self, text: str, decimal_comma: bool) -> float | None:
        parts = split_quantity(text)
        if parts is None or is_sentinel(text) or not (parts[1] or self._takes_bare):
            return None
        try:
            number = parse_number(parts[0].removeprefix("<") if self._field.non_detect else parts[0], decimal_comma)
            unit = _of_own_kind(parts[1], self._field) if parts[1] else self.unit
        except Unreadable:
            return None
        return float(self.unit.from_base(unit.to_base(number)))

    def _note_odd_cells(self, texts: pl.Series, lines: pl.Series, numbers: pl.Series) -> None:
        """Of the cells that are no plain numbers, notes the first non-detect and the first that cannot be read."""
        firsts = pl.DataFrame([texts, lines, numbers]).filter(texts.is_first_distinct())
        for text, line, number in firsts.iter_rows():
            try:
                check_sign(text)
            except Unreadable as error:
                raise InputError([error.at(self._place(line))]) from None
            if number is None and text.strip() and not is_sentinel(text):
                template = "Cells that are no reading in a known unit, such as {}, count as unreadable."
            elif number is not None and text.lstrip().startswith(("<", "≤")):
                template = "Non-detects such as {} were read at their limit."
            else:
                continue
            if template not in self._noted:
                self._noted.add(template)
                self._remarks.note(self._place(line), template.format(quoted(text.strip())))


def _without_marks(numbers: pl.Series) -> pl.Series:
    """Without what loggers write for a reading that is missing, or over their range."""
    lowest, highest = bounds(numbers)
    if lowest is None:
        return numbers
    if lowest <= max(_SENTINELS):
        numbers = numbers.set(numbers.is_in(_SENTINELS).fill_null(False), None)
    if highest >= min(_OVER_RANGE) and (marks := numbers.is_in(_OVER_RANGE).fill_null(False)).any():
        others = numbers.set(marks, None)
        for beside in (others.fill_null(strategy="forward"), others.fill_null(strategy="backward")):
            marks &= ((beside - numbers).abs() > float(NEAR_OVER_RANGE) * numbers).fill_null(True)
        numbers = numbers.set(marks, None)
    return numbers


def _of_own_kind(spelling: str, field: Field) -> Unit:
    assert field.unit
    unit = parse_unit(spelling, field)
    if unit.kind != field.unit.kind:
        raise Unreadable(f"A log of '{field.name}' cannot be in {unit.symbol}.", f"Give it in {field.unit.symbol}.")
    return unit


def _column_unit(layout: Layout, name: str, sample: list[FileRow]) -> tuple[Unit, bool]:
    """The header's unit, or else the first row's; and whether a bare number is in it."""
    header = layout.header
    field, heading = header.fields[name], header.columns[name]
    assert field.unit
    cells = (f"{row.cell(heading.position)} {row.cell(heading.unit_at)}" for row in sample)
    own = next((parts[1] for cell in cells if (parts := split_quantity(cell)) and not is_sentinel(cell)), "")
    try:
        in_header = header.unit(name) if header.has_unit(name) or not own else ""
        if not (in_header or own or field.unit.kind == NUMBER):
            raise InputError([header.no_unit(name)])
        unit = _of_own_kind(in_header or own, field)
    except Unreadable as error:
        raise InputError([error.at(header.place(name))]) from None
    return unit, bool(in_header) or unit.kind == NUMBER
