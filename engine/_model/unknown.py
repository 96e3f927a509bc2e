"""The third truth value, and its causes."""

from collections.abc import Hashable, Iterable
from typing import NamedTuple, NoReturn


class NoRows(NamedTuple):
    """The record has no rows where some are needed."""

    what: str


class Uncovered(NamedTuple):
    """The rules have no figure for what the record gives, as beyond the last row of a table."""

    why: str
    needed: str


class Impossible(NamedTuple):
    """The data admit no number."""

    why: str


class NotReleased(NamedTuple):
    """The gate has not released this result."""

    label: str


Cause = Hashable  # One of the four above, or a field that is `Absent` from an item.


class Unknown:
    """A value that is not known.

    Arithmetic and comparison with it give an `Unknown` that holds the causes of both sides, so compiled
    expressions need no checks of their own. It refuses to be taken as true or false.
    """

    __slots__ = ("causes",)

    def __init__(self, *causes: Cause) -> None:
        self.causes = causes

    def _absorb(self, other: object = None) -> "Unknown":
        return Unknown(*self.causes, *other.causes) if type(other) is Unknown else self

    __add__ = __radd__ = __sub__ = __rsub__ = __mul__ = __rmul__ = __truediv__ = __rtruediv__ = _absorb
    __lt__ = __le__ = __gt__ = __ge__ = __neg__ = __abs__ = __getitem__ = _absorb
    __eq__ = __ne__ = _absorb  # type: ignore[assignment]

    def __bool__(self) -> NoReturn:
        raise TypeError("an unknown value is neither true nor false")

    def __iter__(self) -> NoReturn:
        raise TypeError("an unknown list has no rows to go through")

    def __repr__(self) -> str:
        return f"Unknown{self.causes}"


def unknown_among(values: Iterable[object]) -> Unknown | None:
    """One `Unknown` with the causes of all the unknown values, if there are any."""
    causes = [cause for value in values if type(value) is Unknown for cause in value.causes]
    return Unknown(*dict.fromkeys(causes)) if causes else None
