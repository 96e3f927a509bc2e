"""How well a label says what a field means."""

import re
from collections.abc import Sequence
from functools import cache, lru_cache
from pathlib import Path
from typing import Any, NamedTuple
from unicodedata import normalize

import yaml

from ....engine._model import DURATION, Field

Terms = frozenset[str]

_ENDING = re.compile(r"(?<=...)(ing|ed|(?<!s)s|e)$")
_IMPLIED = {"date": "date", "time": "date time", "count": "number", "choice": "kind", "text": "name number identifier"}
_REPORTED = "reported results summary"
_OF_HEADING = 0.8  # What a word counts for if it stands in a heading, and not in the label.
_OF_IMPLIED = 0.25  # The weight of a word that the value's type or unit says anyway.


@cache
def _vocabulary() -> dict[str, Any]:
    data: dict[str, Any] = yaml.safe_load(Path(__file__).with_name("vocabulary.yaml").read_text("utf-8"))
    data["same"] = {_stem(word): _stem(words[0]) for words in data["same"] for word in words}
    return data


def _stem(word: str) -> str:
    return _ENDING.sub("", _ENDING.sub("", word))


@lru_cache(maxsize=2**14)
def terms(text: str) -> Terms:
    """Its words, without endings, and with one word for all that mean the same."""
    words, text = _vocabulary(), normalize("NFKC", text).casefold()
    for phrase, meaning in words["phrases"].items():
        text = re.sub(rf"(?<![a-z]){re.escape(phrase)}(?![a-z])", f" {meaning} ", " ".join(text.split()))
    stems = (_stem(word) for word in re.findall(r"[a-z][a-z0-9]*", text) if word not in words["empty"])
    return frozenset(words["same"].get(stem, stem) for stem in stems)


@cache
def _listed(name: str) -> Terms:
    return terms(" ".join(_vocabulary()[name]))


@cache
def _opposites() -> list[Terms]:
    return [terms(" ".join(pair)) for pair in _vocabulary()["opposite"]]


class Meaning(NamedTuple):
    """The words for a field: its own, in each way of naming it; those of what holds it; those that its type says."""

    namings: tuple[Terms, ...]
    holders: tuple[Terms, ...]
    implied: Terms
    known: Terms  # All of these, and those of its help.
    attested: bool


def meaning_of(field: Field, holders: Sequence[Field]) -> Meaning:
    implied = terms(_IMPLIED.get(field.type, ""))
    if field.takes_unit and field.unit:
        implied = terms(f"{field.unit.kind.words} reading {'time' if field.unit.kind == DURATION else ''}")
    namings = [terms(field.label)]
    if field.type != "yes_no" or len(terms(field.name)) > 1:
        namings.append(terms(field.name))
    if holders and holders[-1].type == "list" and holders[-1].key == field.name and field.type == "text":
        namings.append(terms(holders[-1].item_label))
    around = tuple(
        terms(_REPORTED if each.name == "reported" else f"{each.name} {each.label} {each.item_label}")
        for each in holders
    )
    known = implied.union(*namings, *around, terms(field.help), terms("test"))
    around = tuple(each - namings[0] or each for each in around)  # "Duration" does not name a monitoring period.
    return Meaning(tuple(filter(None, namings)), around, implied, known, field.type == "yes_no")


def likeness(label: Terms, headings: Terms, meaning: Meaning) -> float:
    """From 0 to 1: how much of the field's name is said, and how much of the label that accounts for."""
    if not label & meaning.known or _contradicts(label, meaning):
        return 0
    said = max((_share_said(naming, label, headings, meaning) for naming in meaning.namings), default=0)
    return said * (0.45 + 0.55 * len(label & meaning.known) / len(label))


def _share_said(naming: Terms, label: Terms, headings: Terms, meaning: Meaning) -> float:
    if naming.isdisjoint(label) and not (naming <= meaning.implied and is_placed(label, meaning)):
        return 0
    weights = {term: _OF_IMPLIED if term in meaning.implied else 1.0 for term in naming}
    share = sum(
        weight * (1 if term in label else _OF_HEADING if term in headings or naming <= meaning.implied else 0)
        for term, weight in weights.items()
    ) / sum(weights.values())
    return share**0.6 if len(naming) > 3 else share  # A long name is seldom said whole.


def _contradicts(label: Terms, meaning: Meaning) -> bool:
    if is_bound(label - meaning.known):
        return True
    if meaning.attested and bool(label & _listed("denying")) != bool(meaning.namings[0] & _listed("denying")):
        return True  # Yes to the one would be no to the other.
    own = frozenset[str]().union(*meaning.namings, *meaning.holders)
    return any(len(pair & label) == len(pair & own) == 1 and not pair & label & own for pair in _opposites())


def is_bound(words: Terms) -> bool:
    return bool(words & _listed("bounding"))


def is_placed(words: Terms, meaning: Meaning) -> bool:
    """Whether the words name anything that holds the field."""
    return any((words & holder) - terms("test") for holder in meaning.holders)


def placing(label: Terms, headings: Terms, meaning: Meaning) -> float:
    """From 0 to 1: how well the words name what holds the field. A field of the record itself is half placed."""
    if not meaning.holders:
        return 0.4
    shares = []
    for holder in meaning.holders:
        telling = holder - terms("test") or holder
        in_label, anywhere = (len(telling & words) / len(telling) for words in (label, label | headings))
        shares.append(0.2 * bool(in_label) + 0.5 * bool(anywhere) + 0.3 * anywhere)
    return (sum(shares) / len(shares) + min(shares)) / 2
