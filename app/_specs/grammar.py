"""A step's sentence, and the tables that match sentences to functions."""

import re
from collections.abc import Callable, Iterable, Iterator
from difflib import get_close_matches
from inspect import signature
from typing import Generic, NamedTuple, TypeVar

StepTable = tuple[tuple[str, ...], ...]
_R = TypeVar("_R")
_QUOTED = re.compile(r'"[^"]*"')
IS = "(?:is|are|was|were)"
RULE = '"(.+?)"(?= |$)'


class StepText(NamedTuple):
    """A step without its keyword, and the table under it."""

    text: str
    table: StepTable = ()


class StepFailure(AssertionError):
    """A step cannot be understood, or what it states is not so."""


def plain(text: str) -> str:
    """One spelling for a label, whatever its article, capitals and spaces."""
    return " ".join(text.casefold().split()).removeprefix("the ")


def unquoted(text: str) -> str:
    return text[1:-1] if _QUOTED.fullmatch(text) else text


def splits(text: str, separator: str) -> Iterator[tuple[str, str]]:
    """What stands before and after each match of the separator that is not within quotes."""
    masked = _QUOTED.sub(lambda match: "_" * len(match[0]), text)
    for match in re.finditer(separator, masked):
        yield text[: match.start()], text[match.end() :]


def parts(text: str, separator: str) -> list[str]:
    """The text, cut at each match of the separator that is not within quotes."""
    for head, rest in splits(text, separator):
        return [head, *parts(rest, separator)]
    return [text]


def nearest(text: str, known: Iterable[str]) -> str:
    """A sentence that suggests the known names that are most like the text."""
    names = list(dict.fromkeys(known))
    close = get_close_matches(text, names, n=4, cutoff=0.4) or names[:8]
    return f"The nearest: {'; '.join(close)}." if close else "There are none."


def first_understood(attempts: Iterable[Callable[[], _R]], otherwise: str) -> _R:
    """The first attempt that does not fail, or else the first failure.

    Labels may hold words such as `is` and `for`, so a sentence can be cut in several places.
    """
    failure = None
    for attempt in attempts:
        try:
            return attempt()
        except StepFailure as fault:
            failure = failure or fault
    raise failure or StepFailure(otherwise)


class Grammar(Generic[_R]):
    """The first pattern that matches a whole sentence wins. Its groups are passed to the function.

    A step with a table matches only a function that has a parameter `table`.
    """

    def __init__(self, keyword: str) -> None:
        self._keyword = keyword
        self._steps: list[tuple[re.Pattern[str], Callable[..., _R]]] = []

    def __call__(self, pattern: str) -> Callable[[Callable[..., _R]], Callable[..., _R]]:
        def add(function: Callable[..., _R]) -> Callable[..., _R]:
            self._steps.append((re.compile(pattern, re.IGNORECASE), function))
            return function

        return add

    def run(self, subject: object, step: StepText) -> _R:
        if bool(step.table) != step.text.endswith(":"):
            raise StepFailure("A step takes a table if, and only if, it ends with a colon.")
        for pattern, function in self._steps:
            match = pattern.fullmatch(step.text)
            if match and not step.table:
                return function(subject, *match.groups())
            if match and "table" in signature(function).parameters:
                return function(subject, *match.groups(), table=step.table)
        kind = f"a {self._keyword} step that takes a table" if step.table else f"a {self._keyword} step or a phrase"
        raise StepFailure(f"This is not {kind}. docs/specifications.md lists the steps.")
