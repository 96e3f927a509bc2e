"""A block's readings as floats in the file's own unit. Null is an unreadable reading."""

from collections.abc import Callable

import polars as pl

from ..._model import NUMBER, Assumption, Field, InputError, Place, Unit, Unreadable
from ..layout.decimal_mark import has_decimal_comma
from ..layout.layout import Layout
from ..layout.rows import FileRow
from ..quantities import check_sign, is_sentinel, parse_number, parse_unit, split_quantity
from ..tree import quoted
from .blocks import LogFile, value_column
from .frames import in_unit
from .possible import PossibleValues, without_logger_marks

_EITHER_MARK = r"^\D*[1-9]\d{0,2}[.,]\d{3}(\D|$)"  # As in 1,500.


class DecimalMark:
    """Follows a file's decimal mark from block to block, by a few examples from each."""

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
                plain = marked.lazy().filter(~pl.col(name).str.contains(_EITHER_MARK)).head(10).collect()
                examples += [(text, self._place(line)) for text, line in (*marked.head(5).rows(), *plain.rows())]
        self.is_comma, self.assumptions = has_decimal_comma(examples, thousands_are_usual=False)
        self._examples = examples


class ChannelReader:
    """Reads one quantity of a file. `column` names it in a block."""

    def __init__(self, file: LogFile, name: str) -> None:
        layout = file.layout
        self.name = name
        self.column = value_column(name)
        self._field = layout.header.fields[name]
        self._place = file.place
        self._remarks = layout.remarks
        self._unit_position = layout.header.columns[name].unit_position
        self.unit, self._takes_bare = _column_unit(layout, name, file.sample)
        self.is_plain = self._takes_bare and self._unit_position is None
        self.possible = PossibleValues(self._field, self.unit)
        self._noted: set[str] = set()

    def read(self, cells: pl.DataFrame, numbers: pl.Series, *, decimal_comma: bool) -> pl.Series:
        """`numbers` has those of its cells that are plain numbers. The others are read one by one."""
        texts = cells[self.column]
        odd = (numbers.is_null() & texts.is_not_null()).arg_true() if numbers.has_nulls() else None
        if self._unit_position is not None:
            units = cells[str(self._unit_position)].fill_null("").str.strip_chars()
            numbers = self._converted(without_logger_marks(numbers, self._field), units, cells["line"])
            texts = texts + " " + units
        elif not self._takes_bare:
            numbers = numbers.clear(len(numbers))
        if odd is not None and odd.len():
            distinct = texts.gather(odd).unique()
            read = pl.Series([self._number(text, decimal_comma=decimal_comma) for text in distinct], dtype=pl.Float64)
            numbers = numbers.clone().scatter(odd, texts.gather(odd).replace_strict(distinct, read))
            self._note_odd_cells(texts.gather(odd), cells["line"].gather(odd), numbers.gather(odd).alias("number"))
        return self.readings_among(numbers.alias(self.column))

    def readings_among(self, numbers: pl.Series) -> pl.Series:
        """Without a logger's marks, infinities and values that the field cannot have."""
        return self.possible.within_bounds(without_logger_marks(numbers, self._field))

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
            result = in_unit(numbers, unit, self.unit).zip_with(rows, result)
        return result

    def _number(self, text: str, *, decimal_comma: bool) -> float | None:
        parts = split_quantity(text)
        if parts is None or is_sentinel(text):
            return None
        digits, spelling = parts
        if not (spelling or self._takes_bare):
            return None
        try:
            number = parse_number(digits.removeprefix("<") if self._field.non_detect else digits, decimal_comma)
            unit = _of_own_kind(spelling, self._field) if spelling else self.unit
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
    cells = (f"{row.cell(heading.position)} {row.cell(heading.unit_position)}" for row in sample)
    quantities = (split_quantity(cell) for cell in cells if not is_sentinel(cell))
    _, own = next(filter(None, quantities), ("", ""))
    try:
        in_header = header.unit(name) if header.has_unit(name) or not own else ""
        if not (in_header or own or field.unit.kind == NUMBER):
            raise InputError([header.no_unit(name)])
        unit = _of_own_kind(in_header or own, field)
    except Unreadable as error:
        raise InputError([error.at(header.place(name))]) from None
    return unit, bool(in_header) or unit.kind == NUMBER
