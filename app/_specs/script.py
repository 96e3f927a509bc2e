"""Turns a scenario's steps into checks, each of which stands by itself."""

import re
from collections.abc import Iterator
from functools import cache
from itertools import product
from pathlib import Path
from typing import NamedTuple

from ...engine._intake import PackEntry, place_of, read_yaml
from ...engine._model import refusal
from .grammar import IS, StepFailure, StepTable, StepText, parts, splits

_PLACEHOLDER = re.compile(r"\{(\w[\w ]*)\}")
_MENTION = re.compile(r'the reason (?P<verb>mentions|does not mention) "(?P<words>.+)"')
_DEEPEST_PHRASE = 8


class Mention(NamedTuple):
    words: str
    wanted: bool  # Whether a reason must have them, or lack them.


class Check(NamedTuple):
    """A Then step, with the Given steps that hold for it."""

    folder: Path
    setup: tuple[StepText, ...]
    claim: StepText
    mention: Mention | None = None
    change: str = ""  # What a `when` changed, for messages.


class _Phrase(NamedTuple):
    """An entry of phrases.yaml: a sentence of the author's that stands for some steps."""

    pattern: re.Pattern[str]
    steps: tuple[str, ...]
    has_when: bool


class Script:
    """One scenario, taken a step at a time."""

    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self._phrases = _phrase_book(folder / "phrases.yaml")
        self._setup: tuple[StepText, ...] = ()
        self._last_checks: list[Check] = []  # What `the reason mentions` speaks of.
        self.ends_unchecked = True  # Whether any Given step has no Then after it.

    def given(self, step: StepText) -> None:
        self._setup += tuple(self._expanded(step))
        self.ends_unchecked = True

    def then(self, step: StepText) -> list[Check]:
        self.ends_unchecked = False
        return self._checks(step, self._setup, change="")

    def _checks(self, step: StepText, setup: tuple[StepText, ...], *, change: str) -> list[Check]:
        claim, changes = next(splits(step.text, " when "), (step.text, ""))
        is_phrase = any(each.has_when and each.pattern.fullmatch(step.text) for each in self._phrases)
        if changes and not is_phrase:
            return self._checks_when(claim, changes, step.table, setup)
        checks = []
        for each in self._expanded(step):
            if any(splits(each.text, " when ")):
                checks += self._checks(each, setup, change="")
            else:
                checks += self._plain_checks(each, setup, change=change)
        return checks

    def _checks_when(self, claim: str, changes: str, table: StepTable, setup: tuple[StepText, ...]) -> list[Check]:
        """`CLAIM when A; B` is checked with A and B as further Given steps, in each way that their `or`s allow."""
        checks = []
        for choice in product(*map(self._alternatives, parts(changes, "; (?:and )?"))):
            changed = setup
            for text in choice:
                changed += tuple(self._expanded(_step(text, table)))
            checks += self._checks(StepText(claim), changed, change="; ".join(choice))
        self._last_checks = checks
        return checks

    def _plain_checks(self, step: StepText, setup: tuple[StepText, ...], *, change: str) -> list[Check]:
        match = _MENTION.fullmatch(step.text)
        if match is None:
            self._last_checks = [Check(self._folder, setup, claim=step, change=change)]
            return self._last_checks
        if not self._last_checks or change:
            raise StepFailure("This speaks of the Then step before it, and takes no `when` of its own.")
        mention = Mention(match["words"], wanted=match["verb"] == "mentions")
        return [check._replace(mention=mention) for check in self._last_checks]

    def _alternatives(self, change: str) -> list[str]:
        """`X is A or B` gives `X is A` and `X is B`."""
        cuts = list(splits(change, f"(?<= ){IS} "))
        head, values = cuts[-1] if cuts else ("", "")
        if not head or change.lower().startswith("the tester ") or self._steps_of_phrase(change):
            return [change]
        return [change.removesuffix(values) + value for value in parts(values, " or ")]

    def _steps_of_phrase(self, text: str) -> list[str] | None:
        """With their placeholders filled in; None if the text is no phrase."""
        for phrase in self._phrases:
            if match := phrase.pattern.fullmatch(text):
                return [_PLACEHOLDER.sub(lambda name: match[_group_name(name)], step) for step in phrase.steps]
        return None

    def _expanded(self, step: StepText, depth: int = 0) -> Iterator[StepText]:
        """The step itself; or if it is a phrase, the steps that it stands for."""
        texts = self._steps_of_phrase(step.text)
        if texts is None:
            yield step
            return
        if depth > _DEEPEST_PHRASE:
            raise StepFailure(f"The phrase '{step.text}' stands for itself.")
        if step.table and not any(text.endswith(":") for text in texts):
            raise StepFailure("No step of this phrase takes a table.")
        for text in texts:
            yield from self._expanded(_step(text, step.table), depth + 1)


def _step(text: str, table: StepTable) -> StepText:
    """The table goes to a step that ends with a colon."""
    return StepText(text, table if text.endswith(":") else ())


def _group_name(placeholder: re.Match[str]) -> str:
    return "_" + placeholder[1].replace(" ", "_")


@cache
def _phrase_book(path: Path) -> list[_Phrase]:
    if not path.is_file():
        return []
    book = PackEntry(read_yaml(path), "phrase book", None)
    phrases = []
    for phrase in book.tree:
        steps = book.strings(phrase)
        used = {name for step in steps for name in _PLACEHOLDER.findall(step)}
        if not steps or sorted(_PLACEHOLDER.findall(phrase)) != sorted(used):
            cure = "List its steps, and use in them just the {placeholders} that it has, once each."
            raise refusal(place_of(phrase, book.tree), "This phrase and its steps do not fit.", cure)
        phrases.append(_Phrase(_pattern_of(phrase), steps, has_when=" when " in phrase))
    return phrases


def _pattern_of(phrase: str) -> re.Pattern[str]:
    pattern, done = "", 0
    for placeholder in _PLACEHOLDER.finditer(phrase):
        pattern += re.escape(phrase[done : placeholder.start()]) + f"(?P<{_group_name(placeholder)}>.+?)"
        done = placeholder.end()
    return re.compile(pattern + re.escape(phrase[done:]), re.IGNORECASE)
