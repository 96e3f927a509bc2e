"""Turns a scenario's steps into checks, each of which stands by itself."""

import re
from collections.abc import Iterator
from functools import cache
from itertools import product
from pathlib import Path
from typing import NamedTuple

from ...engine._intake import Entry, place_of, read_yaml
from ...engine._model import refusal
from .grammar import IS, Line, StepFailure, parts, splits

_PLACEHOLDER = re.compile(r"\{(\w[\w ]*)\}")
_MENTION = re.compile(r'the reason (mentions|does not mention) "(.+)"')
_DEEPEST_PHRASE = 8


class Check(NamedTuple):
    """A Then step, with the Given steps that hold for it. `mention` is words that its reason must have, or lack."""

    folder: Path
    setup: tuple[Line, ...]
    claim: Line
    mention: tuple[str, bool] | None = None
    trying: str = ""  # The change that a `when` made, for messages.


class Script:
    """One scenario, taken a step at a time."""

    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self._phrases = _phrase_book(folder / "phrases.yaml")
        self.setup: tuple[Line, ...] = ()
        self._last: list[Check] = []
        self.loose_end = True  # Whether any Given step has no Then after it.

    def given(self, line: Line) -> None:
        self.setup += tuple(self._expanded(line))
        self.loose_end = True

    def then(self, line: Line, setup: tuple[Line, ...] | None = None, trying: str = "") -> list[Check]:
        self.loose_end = False
        setup = self.setup if setup is None else setup
        claim, changes = next(splits(line.text, " when "), (line.text, ""))
        if changes and not self._phrase(line.text, with_when=True):
            checks = []
            for choice in product(*map(self._alternatives, parts(changes, "; (?:and )?"))):
                lines = (Line(each, line.table if each.endswith(":") else ()) for each in choice)
                tried = (*setup, *(step for each in lines for step in self._expanded(each)))
                checks += self.then(Line(claim), tried, "; ".join(choice))
            self._last = checks
            return checks
        return [check for each in self._expanded(line) for check in self._claim(each, setup, trying)]

    def _claim(self, line: Line, setup: tuple[Line, ...], trying: str) -> list[Check]:
        if any(splits(line.text, " when ")):
            return self.then(line, setup)
        if not (match := _MENTION.fullmatch(line.text)):
            self._last = [Check(self._folder, setup, line, None, trying)]
            return self._last
        if not self._last or trying:
            raise StepFailure("This speaks of the Then step before it, and takes no `when` of its own.")
        return [check._replace(mention=(match[2], match[1] == "mentions")) for check in self._last]

    def _alternatives(self, change: str) -> list[str]:
        """`X is A or B` gives `X is A` and `X is B`."""
        cuts = list(splits(change, f"(?<= ){IS} "))
        head, values = cuts[-1] if cuts else ("", "")
        if not head or change.lower().startswith("the tester ") or self._phrase(change):
            return [change]
        return [change.removesuffix(values) + value for value in parts(values, " or ")]

    def _phrase(self, text: str, *, with_when: bool = False) -> list[str] | None:
        for pattern, steps in self._phrases:
            if (match := pattern.fullmatch(text)) and (not with_when or "\\ when\\ " in pattern.pattern):
                return [_PLACEHOLDER.sub(lambda name: match[_group(name)], step) for step in steps]
        return None

    def _expanded(self, line: Line, depth: int = 0) -> Iterator[Line]:
        steps = self._phrase(line.text)
        if steps is None:
            yield line
        elif depth > _DEEPEST_PHRASE:
            raise StepFailure(f"The phrase '{line.text}' stands for itself.")
        elif line.table and not any(step.endswith(":") for step in steps):
            raise StepFailure("No step of this phrase takes a table.")
        for step in steps or ():
            yield from self._expanded(Line(step, line.table if step.endswith(":") else ()), depth + 1)


def _group(placeholder: re.Match[str]) -> str:
    return "_" + placeholder[1].replace(" ", "_")


@cache
def _phrase_book(path: Path) -> list[tuple[re.Pattern[str], tuple[str, ...]]]:
    if not path.is_file():
        return []
    tree = read_yaml(path)
    book = Entry(tree, "phrase book", None)
    phrases = []
    for phrase in book.tree:
        names, steps = _PLACEHOLDER.findall(phrase), book.strings(phrase)
        used = {name for step in steps for name in _PLACEHOLDER.findall(step)}
        if not steps or sorted(names) != sorted(used):
            cure = "List its steps, and use in them just the {placeholders} that it has, once each."
            raise refusal(place_of(phrase, book.tree), "This phrase and its steps do not fit.", cure)
        literals = map(re.escape, _PLACEHOLDER.split(phrase)[::2])
        groups = [f"(?P<{_group(match)}>.+?)" for match in _PLACEHOLDER.finditer(phrase)]
        pattern = "".join(literal + group for literal, group in zip(literals, [*groups, ""], strict=True))
        phrases.append((re.compile(pattern, re.IGNORECASE), steps))
    return phrases
