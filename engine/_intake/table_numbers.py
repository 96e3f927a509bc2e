"""The numbers of a table, each rewritten with its unit and a decimal point."""

import re

from .._model import NUMBER, Place, Problem, Unreadable
from .keys import with_unit
from .layout.layout import Layout
from .layout.rows import FileRow
from .quantities import is_bare_number, is_sentinel, split_quantity
from .tree import Text

PLAIN_NUMBER = re.compile(r"\d{1,15}(?:\.\d{1,15})?", re.ASCII)  # It is no sentinel, and needs no further check.


class NumberColumns:
    """`texts` and `places` have the cells of each field. `problems` has the faults of their units."""

    def __init__(
        self, layout: Layout, rows: list[FileRow], texts: dict[str, list[str]], places: dict[str, list[Place]]
    ) -> None:
        self._layout = layout
        self._texts = dict(texts)
        self._places = places
        self.problems: list[Problem] = []
        self._units: dict[str, str] = {}
        for name, heading in layout.header.measured.items():
            if heading.unit_position is not None:
                units = (row.cell(heading.unit_position) for row in rows)
                self._texts[name] = [
                    _with_unit_beside(text, unit) for text, unit in zip(texts[name], units, strict=True)
                ]
            self._units[name] = self._unit(name)
            self._check_percents(name)

    def has_decimal_comma(self, *, with_elapsed_times: bool) -> bool:
        names = [*self._units, "time"] if with_elapsed_times else list(self._units)
        if not any("," in "".join(self._texts[name]) for name in names):
            return False
        from .layout.decimal_mark import has_decimal_comma

        firsts: dict[str, Place] = {}
        for name in names:
            for text, place in zip(self._texts[name], self._places[name], strict=True):
                firsts.setdefault(text, place)
        # A file with commas between its cells, or a workbook, seldom has decimal commas.
        thousands_are_usual = self._layout.delimiter in (",", "")
        decimal_comma, assumptions = has_decimal_comma(firsts.items(), thousands_are_usual=thousands_are_usual)
        self._layout.remarks += assumptions
        return decimal_comma

    def with_units(self, *, decimal_comma: bool) -> dict[str, list[str]]:
        columns = {}
        for name, unit in self._units.items():
            written = {text: _rewritten(text, unit, decimal_comma) for text in set(self._texts[name])}
            columns[name] = [written[text] for text in self._texts[name]]
        return columns

    def _unit(self, name: str) -> str:
        """The unit for a column's bare numbers."""
        header = self._layout.header
        unit = header.fields[name].unit
        if unit is None or (unit.kind == NUMBER and not header.has_unit(name)):
            return ""
        try:
            needs_unit = any(map(_lacks_unit, self._texts[name]))
            if (needs_unit or header.has_unit(name)) and (spelling := header.unit(name)):
                return "" if unit.kind == NUMBER else spelling
            if needs_unit:
                self.problems.append(header.no_unit(name))
        except Unreadable as error:
            self.problems.append(error.at(header.place(name)))
        return ""

    def _check_percents(self, name: str) -> None:
        """Refuses cells such as `35 %` under a header in %LEL."""
        field = self._layout.header.fields[name]
        if not (field.accepts and self._units[name]):
            return
        for text, place in zip(self._texts[name], self._places[name], strict=True):
            try:
                if text.endswith("%"):
                    with_unit(Text(text, place), self._units[name], field)
            except Unreadable as fault:
                self.problems.append(fault.at(place))


def _lacks_unit(text: str) -> bool:
    return is_bare_number(text) and not is_sentinel(text)


def _with_unit_beside(text: str, unit: str) -> str:
    return f"{text} {unit}" if unit and _lacks_unit(text) else text


def _rewritten(text: str, unit: str, decimal_comma: bool) -> str:
    if PLAIN_NUMBER.fullmatch(text):
        return f"{text} {unit}".rstrip()
    parts = split_quantity(text)
    if parts is None or is_sentinel(text):
        return text
    number, own_unit = parts
    if decimal_comma and "," in number:
        number = number.replace(".", "").replace(",", ".")
    return f"{number} {own_unit or unit}".rstrip()
