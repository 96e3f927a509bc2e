"""Errors that say where, why and what to do."""

from collections.abc import Callable, Iterable
from typing import NamedTuple, TypeVar

_In = TypeVar("_In")
_Out = TypeVar("_Out")
_MOST_CHOICES = 20  # That a cure lists.


class Place(NamedTuple):
    """A file, with a line of text, a cell of a workbook (`Tanks!B4`) or a page where one is known."""

    file: str
    line: int | None = None
    cell: str | None = None
    page: int | None = None

    def __str__(self) -> str:
        if self.page:
            return f"{self.file}, page {self.page}"
        if self.cell:
            return f"{self.file}, cell {self.cell}"
        return f"{self.file}, line {self.line}" if self.line else self.file


COMMAND_LINE = Place("the command line")


class Problem(NamedTuple):
    """One fault in an input. `cause` and `cure` are whole sentences."""

    place: Place
    cause: str
    cure: str

    def __str__(self) -> str:
        return f"{self.place}: {self.cause} {self.cure}"


class InputError(Exception):
    """A record, rule pack or other input cannot be used. `problems` lists every fault found."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = tuple(dict.fromkeys(problems))
        super().__init__(self.problems)

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


class Unreadable(ValueError):
    """A piece of text is not a valid value. The caller knows its place."""

    def __init__(self, cause: str, cure: str) -> None:
        super().__init__(cause, cure)
        self.cause = cause
        self.cure = cure

    def at(self, place: Place) -> Problem:
        return Problem(place, self.cause, self.cure)


def refusal(place: Place, cause: str, cure: str) -> InputError:
    """The error to raise for a single problem."""
    return InputError([Problem(place, cause, cure)])


def read_each(read: Callable[[_In], _Out], inputs: Iterable[_In]) -> list[_Out]:
    """Goes on past an input that is refused, and then raises the problems of all of them at once."""
    results, problems = [], list[Problem]()
    for each in inputs:
        try:
            results.append(read(each))
        except InputError as error:
            problems += error.problems
    if problems:
        raise InputError(problems)
    return results


def suggest(word: str, known: Iterable[str]) -> str:
    """A cure for an unknown name: the nearest known one, or else the choices."""
    from difflib import get_close_matches

    names = list(known)
    if nearest := get_close_matches(word[:100].lower(), names, n=1):
        return f"Did you mean '{nearest[0]}'?"
    if not names:
        return "Remove it."
    shown = names if len(names) <= _MOST_CHOICES else [*names[:_MOST_CHOICES], "..."]
    return f"Use one of: {', '.join(shown)}."
