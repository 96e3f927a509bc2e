"""The rows of a form's table, to be found again by the rows of the tables within it."""

import re
from typing import NamedTuple

from .._model import Field, Place, Unreadable, suggest
from .keys import fold
from .quantities import split_quantity
from .tree import Map, Seq, Text, quoted

_ROW_NUMBER = re.compile(r"(?:row|#)_?([0-9]{1,7})")


class _ListedRow(NamedTuple):
    tree: Map
    is_struck: bool


class FormRows:
    """The rows of one table within one row of its parent."""

    def __init__(self, place: Place) -> None:
        self.counted = Seq(place)
        self._all: list[_ListedRow] = []
        self._named: dict[str, list[_ListedRow]] = {}

    def add(self, row: Map, field: Field, *, is_struck: bool, counts: bool) -> None:
        self._all.append(_ListedRow(row, is_struck))
        if counts:
            self.counted.append(row)
        if isinstance(name := row.get(field.key), Text):
            self._named.setdefault(fold(name), []).append(self._all[-1])

    def find(self, pointer: Text, field: Field, *, is_struck: bool) -> Map:
        """By name or number. Of two with one name, a struck row belongs to the struck one."""
        wanted = fold(pointer)
        what = field.item_label
        found = self._named.get(wanted, []) if wanted else self._all
        found = found or self._by_number(wanted)
        found = [row for row in found if row.is_struck == is_struck] or found
        if len(found) == 1:
            return found[0].tree
        by_number = f"Give the {what}'s name, or write 'row 1' for the first."
        if not wanted:
            raise Unreadable(f"This row does not say which {what} it belongs to.", by_number)
        if found:
            raise Unreadable(f"More than one {what} is called {quoted(pointer)}.", "Write 'row 1' for the first.")
        cure = suggest(pointer, self._named) if self._named else f"Add it to its own sheet. {by_number}"
        raise Unreadable(f"There is no {what} called {quoted(pointer)}.", cure)

    def _by_number(self, pointer: str) -> list[_ListedRow]:
        """`row 2` or `#2`. Where the rows have no names, `2` is enough."""
        match = _ROW_NUMBER.fullmatch(pointer if self._named else f"#{pointer.removeprefix('row')}")
        number = int(match[1]) if match else 0
        return [self._all[number - 1]] if 1 <= number <= len(self._all) else []


def is_prefilled(row: Map, field: Field) -> bool:
    """Whether a row holds only what the blank form had written in it."""
    return all(
        isinstance(cell, Text) and _comparable(cell) in map(_comparable, field.prefill.get(name, ()))
        for name, cell in row.items()
    )


def _comparable(text: str) -> str:
    """Without a unit or trailing zeros, which a form keeps elsewhere."""
    number, _ = split_quantity(text) or (fold(text), "")
    return number.rstrip("0").rstrip(".") if "." in number else number
