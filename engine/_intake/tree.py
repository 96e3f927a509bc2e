"""A document before it is typed: text, mappings and sequences, each with its place."""

from collections.abc import Callable
from typing import TYPE_CHECKING, Self, TypeAlias

from .._model import Place, Problem

if TYPE_CHECKING:
    from .remarks import FileQuestion


class Text(str):
    """A scalar exactly as written. An empty one is an absent value."""

    __slots__ = ("place",)
    place: Place

    def __new__(cls, text: str, place: Place) -> Self:
        self = str.__new__(cls, text)
        self.place = place
        return self

    def __reduce__(self) -> tuple[type[Self], tuple[str, Place]]:
        return type(self), (str(self), self.place)


class Numeric(Text):
    """A number that its file stores as one, so that a point in it is a decimal point."""

    __slots__ = ()


class Map(dict[str, "Tree"]):
    """Keys are `Text` where their place is known."""

    __slots__ = ("place",)
    place: Place

    def __init__(self, place: Place) -> None:
        self.place = place

    def without(self, *keys: str | None) -> "Map":
        rest = Map(self.place)
        rest.update((key, node) for key, node in self.items() if key not in keys)
        return rest


class SheetTree(Map):
    """A record read from a workbook or a register, with the problems and assumptions that its sheets gave.

    `other` reads the record again, with one question decided the opposite way.
    """

    def __init__(self, place: Place, other: "Callable[[FileQuestion], SheetTree] | None" = None) -> None:
        from .remarks import Remarks

        super().__init__(place)
        self.problems: list[Problem] = []
        self.assumptions = Remarks()
        self.other = other


class Seq(list["Tree"]):
    __slots__ = ("place",)
    place: Place

    def __init__(self, place: Place) -> None:
        self.place = place


Tree: TypeAlias = Text | Map | Seq


def quoted(text: str) -> str:
    """A user's text for a message: short, on one line, and without control characters."""
    shown = "".join(letter if letter.isprintable() else " " for letter in text[:60])
    return f"'{shown}...'" if len(text) > 60 else f"'{shown}'"


def place_of(key: str, mapping: Map) -> Place:
    return key.place if isinstance(key, Text) else mapping.place


def given_twice(key: str, place: Place) -> Problem:
    return Problem(place, f"{quoted(key)} is given twice.", "Keep one of them.")
