"""Finds the cases that have some words."""

import re
from functools import lru_cache
from typing import get_args

from .._model import Verdict, squeezed
from .case import Case
from .names import folded, words_in

# These are looked for only in a case's present verdict, status and audit, and as whole words.
_STATES = (*(each.replace("_", " ") for each in get_args(Verdict)), "in review", "awaiting", "signed", "mismatch")
_STATE = re.compile(rf"(?<!\S)(?:{'|'.join(_STATES)})(?!\S)")
_DAY = re.compile(r"\b\d{4}-\d\d-\d\d\b")
_SHORT_NUMBER = 3  # Digits.


class CaseSearch:
    """It remembers the text of each case that it has searched, so it serves one state of the ledger."""

    def __init__(self) -> None:
        self._texts: dict[int, str] = {}

    def having(self, words: str, cases: list[Case]) -> list[Case]:
        query = " ".join(folded(words).replace("not_applicable", "not applicable").split())
        for state in _STATE.findall(query):
            cases = [each for each in cases if f" {state} " in _state_of(each)]
        for term in _STATE.sub("", query).split():
            if words_in(term):
                cases = self._having_term(term, cases)
        return cases

    def _having_term(self, term: str, cases: list[Case]) -> list[Case]:
        """The first letters of a word are enough, but a number must be whole: unit 12 is not unit 120."""
        words = words_in(term)
        ending = " " if words[-1].isdigit() else ""
        spaced = re.compile(" " + " ?".join(map(re.escape, words)) + ending)
        unspaced = squeezed(term)
        # A short number is not looked for in a procedure's name or a date: unit 12 is not the 12th of a month.
        is_short_number = unspaced.isdigit() and len(unspaced) <= _SHORT_NUMBER
        found = []
        for case in cases:
            text = self._text_of(case)
            if not is_short_number:
                text += _searchable(case.current.procedure) + _searchable(case.current.first_day or "")
            if spaced.search(text) or f" {unspaced} " in text:
                found.append(case)
        return found

    def _text_of(self, case: Case) -> str:
        if case.number not in self._texts:
            texts = [case.reviewer]
            for note in case.notes:
                texts += [note.by, note.text]
            for each in case.submissions:
                texts += [each.saved_by, *each.site.values(), *each.outline["names"]]
                texts += [_without_days(value) for _, value in each.outline["particulars"]]
                texts += [comment.text for comment in each.comments]
                texts += [test["id"] for test in each.tests]
            self._texts[case.number] = "".join(map(_searchable, dict.fromkeys(texts)))
        return self._texts[case.number]


@lru_cache(maxsize=2**16)  # Most names recur from case to case.
def _searchable(text: str) -> str:
    """The text as separate words, and again with nothing between them. The bars keep a match within one text."""
    return f"| {' '.join(words_in(text))} | {squeezed(text)} "


@lru_cache(maxsize=2**16)
def _without_days(text: str) -> str:
    return _DAY.sub("", text)


def _state_of(case: Case) -> str:
    audit = "mismatch" if case.current.mismatches else ""
    return f" {case.current.verdict.replace('_', ' ')} {case.status} {audit} "
