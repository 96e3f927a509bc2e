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
NO_TERMS: Terms = frozenset()

_ENDING = re.compile(r"(?<=...)(ing|ed|(?<!s)s|e)$")
_IMPLIED = {"date": "date", "time": "date time", "count": "number", "choice": "kind", "text": "name number identifier"}
_REPORTED = "reported results summary"
_HEADING_WEIGHT = 0.8  # What a word counts for if it stands in a heading, and not in the label.
_IMPLIED_WEIGHT = 0.25  # The weight of a word that the value's type or unit says anyway.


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
    words = _vocabulary()
    text = normalize("NFKC", text).casefold()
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


class FieldWords(NamedTuple):
    """The words by which a paper may refer to a field."""

    namings: tuple[Terms, ...]  # Its own: those of its label, and those of its name.
    holders: tuple[Terms, ...]  # Of each group and list that holds it, the outermost first.
    implied: Terms  # What its type or unit says anyway, such as "pressure" or "date".
    known: Terms  # All of these, and those of its help.
    attested: bool  # Whether it is answered yes or no.


def meaning_of(field: Field, holders: Sequence[Field]) -> FieldWords:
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
    return FieldWords(
        namings=tuple(filter(None, namings)),
        # A holder loses the field's own words: "duration" does not name a monitoring period.
        holders=tuple((each - namings[0]) or each for each in around),
        implied=implied,
        known=implied.union(*namings, *around, terms(field.help), terms("test")),
        attested=field.type == "yes_no",
    )


def likeness(label: Terms, headings: Terms, meaning: FieldWords) -> float:
    """From 0 to 1. It rises with the share of the field's name that is said, and of the label that is known."""
    if not meaning.namings or not label & meaning.known or _contradicts(label, meaning):
        return 0
    said = max(_share_said(naming, label, headings, meaning) for naming in meaning.namings)
    return said * (0.45 + 0.55 * len(label & meaning.known) / len(label))


def _share_said(naming: Terms, label: Terms, headings: Terms, meaning: FieldWords) -> float:
    """A name that is wholly implied, such as `pressure`, counts as said if the label names the field's holder."""
    is_implied = naming <= meaning.implied
    if naming.isdisjoint(label) and not (is_implied and names_a_holder(label, meaning)):
        return 0
    said = total = 0.0
    for term in sorted(naming):
        weight = _IMPLIED_WEIGHT if term in meaning.implied else 1
        total += weight
        if term in label:
            said += weight
        elif term in headings or is_implied:
            said += weight * _HEADING_WEIGHT
    share = said / total
    return share**0.6 if len(naming) > 3 else share  # A long name is seldom said whole.


def _contradicts(label: Terms, meaning: FieldWords) -> bool:
    if names_a_limit(label - meaning.known):
        return True
    denying = _listed("denying")
    if meaning.attested and label.isdisjoint(denying) != meaning.namings[0].isdisjoint(denying):
        return True  # Yes to the one would be no to the other.
    own = NO_TERMS.union(*meaning.namings, *meaning.holders)
    for pair in _opposites():
        in_label, in_field = pair & label, pair & own
        if len(in_label) == 1 and len(in_field) == 1 and in_label != in_field:
            return True
    return False


def names_a_limit(words: Terms) -> bool:
    return bool(words & _listed("bounding"))


def names_a_holder(words: Terms, meaning: FieldWords) -> bool:
    """Whether the words name anything that holds the field."""
    return any((words & holder) - terms("test") for holder in meaning.holders)


def holder_likeness(label: Terms, headings: Terms, meaning: FieldWords) -> float:
    """From 0 to 1: how well the words name what holds the field. A field that nothing holds gets a middling score."""
    shares = [_holder_share(holder, label, headings) for holder in meaning.holders if holder]
    return (sum(shares) / len(shares) + min(shares)) / 2 if shares else 0.4


def _holder_share(holder: Terms, label: Terms, headings: Terms) -> float:
    """Any one of its words counts for half, and for more in the label itself."""
    telling = (holder - terms("test")) or holder
    said = telling & (label | headings)
    if not said:
        return 0
    return (0.7 if telling & label else 0.5) + 0.3 * len(said) / len(telling)
