"""Functions of street addresses."""

import re

from ..._model import same_name
from ..explain import Explainer
from ..nodes import Env
from ..types import TEXT
from .logic import Condition

_HOUSE_NUMBER = re.compile(r"\s*#?(\d+)")
_STREET_WORD = re.compile(r"[^\W_]{4,}")
_OF_ANY_STREET = {"street", "road", "avenue", "boulevard", "blvd", "drive", "lane", "north", "south", "east", "west"}


def _street_words(text: str) -> set[str]:
    return set(_STREET_WORD.findall(text.casefold())) - _OF_ANY_STREET


class SameAddress(Condition, function="same_address"):
    """`12 N. Main St` is `12 North Main Street`: the house numbers are equal, and the streets' names do not differ."""

    takes = (TEXT, TEXT)
    words = "whether {0} is the same address as {1}"

    def value(self, one: str, other: str) -> bool:
        first, second = _HOUSE_NUMBER.match(one), _HOUSE_NUMBER.match(other)
        if not (first and second):
            return same_name(one, other)
        street, other_street = _street_words(one[first.end() :]), _street_words(other[second.end() :])
        streets_differ = bool(street and other_street) and street.isdisjoint(other_street)
        return first[1] == second[1] and not streets_differ

    def explain(self, explainer: Explainer, env: Env, wanted: bool | None) -> str:
        one, other = (arg.noun() if arg.is_literal else explainer.term(arg, env) for arg in self.args)
        return f"{one} and {other}, which are {'the same address' if self.run(env) else 'different addresses'}"
