"""The numbers of a table, each rewritten with its unit and a decimal point."""

import re

from .._model import NUMBER, Place, Problem, Unreadable
from .keys import with_unit
from .layout.layout import Layout
from .layout.numbers import settle_mark
from .layout.rows import FileRow
from .quantities import is_sentinel, split_quantity
from .tree import Text

PLAIN_NUMBER = re.compile(r"\d{1,15}(?:\.\d{1,15})?", re.ASCII)  # It is no sentinel, and needs no further check.


class Numbers:
    """`texts` and `places` have the cells of each field. `problems` has the faults of their units."""

    def __init__(
        self, layout: Layout, rows: list[FileRow], texts: dict[str, list[str]], places: dict[str, list[Place]]
    ) -> None:
        self._layout, self._texts, self._places = layout, dict(texts), places
        self.problems: list[Problem] = []
        self._units: dict[str, str] = {}
        for name, heading in layout.header.measured.items():
            if heading.unit_at is not None:
                units = (row.cell(heading.unit_at) for row in rows)
                self._texts[name] = [_beside(text, unit) for text, unit in zip(texts[name], units, strict=True)]
            self._units[name] = self._unit(name)
            self._check_percents(name)

    def settle_mark(self, with_time: bool) -> bool:
        """Whether the numbers have a decimal comma. Elapsed times have their say too."""
        names = [*self._units, *["time"] * with_time]
        if not any("," in "".join(self._texts[name]) for name in names):
            return False
        firsts: dict[str, Place] = {}
        for name in names:
            for text, place in zip(self._texts[name], self._places[name], strict=True):
                firsts.setdefault(text, place)
        decimal_comma, noted = settle_mark(firsts.items(), thousands_usual=self._layout.delimiter in (",", ""))
        self._layout.remarks += noted
        return decimal_comma

    def with_units(self, decimal_comma: bool) -> dict[str, list[str]]:
        columns = {}
        for name, unit in self._units.items():
            written = {text: _quantity(text, unit, decimal_comma) for text in set(self._texts[name])}
            columns[name] = [written[text] for text in self._texts[name]]
        return columns

    def _unit(self, name: str) -> str:
        """The unit for a column's bare numbers."""
        header = self._layout.header
        unit = header.fields[name].unit
        if unit is None or (unit.kind == NUMBER and not header.has_unit(name)):
            return ""
        try:
            has_bare = any(map(_is_bare, self._texts[name]))
            if (has_bare or header.has_unit(name)) and (spelling := header.unit(name)):
                return "" if unit.kind == NUMBER else spelling
            if has_bare:
                self.problems.append(header.no_unit(name))
        except Unreadable as error:
            self.problems.append(error.at(header.place(name)))
        return ""

    def _check_percents(self, name: str) -> None:
        """Cells such as `35 %` under a header in %LEL."""
        field = self._layout.header.fields[name]
        if not (field.accepts and self._units[name]):
            return
        for text, place in zip(self._texts[name], self._places[name], strict=True):
            try:
                if text.endswith("%"):
                    with_unit(Text(text, place), self._units[name], field)
            except Unreadable as fault:
                self.problems.append(fault.at(place))


def _is_bare(text: str) -> bool:
    parts = split_quantity(text)
    return parts is not None and not parts[1] and not is_sentinel(text)


def _beside(text: str, unit: str) -> str:
    return f"{text} {unit}" if unit and _is_bare(text) else text


def _quantity(text: str, unit: str, decimal_comma: bool) -> str:
    if PLAIN_NUMBER.fullmatch(text):
        return f"{text} {unit}".rstrip()
    parts = split_quantity(text)
    if parts is None or is_sentinel(text):
        return text
    number, own_unit = parts
    if decimal_comma and "," in number:
        number = number.replace(".", "").replace(",", ".")
    return f"{number} {own_unit or unit}".rstrip()
