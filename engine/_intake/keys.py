"""Matches the keys of a mapping, however they are written, with the names of fields."""

import re
from collections.abc import Iterable
from functools import lru_cache
from unicodedata import normalize

from .._model import Field, Problem, Unreadable, units_spelled
from .quantities import is_sentinel, parse_unit, split_quantity
from .tree import Map, Seq, Text, Tree, given_twice, place_of, quoted

_SEPARATORS = re.compile(r"[\s_-]+")
_NAME_AND_UNIT = r"([^(\[,]+)(?:\((.*)\)|\[(.*)\]|,(.*))"


def fold(name: str) -> str:
    """One spelling for `Ambient start`, `ambient-start` and `ambient_start`."""
    return _SEPARATORS.sub("_", normalize("NFKC", name).strip()).casefold()


def fold_text(text: str) -> str:
    """One spelling for a user's names that look alike. Unlike in a key, a hyphen is not a space."""
    return " ".join(normalize("NFKC", text).casefold().split())


_fold_known = lru_cache(maxsize=4096)(fold)


def spelled(text: str, names: Iterable[str]) -> str | None:
    """The one of `names` that the text spells."""
    folded = fold(text)
    return next((name for name in names if _fold_known(name) == folded), None)


def key_for(name: str, mapping: Map) -> str | None:
    """The first key of the mapping that spells this name."""
    return next((key for key in mapping if fold(key) == name), None)


def text_under(name: str, tree: Tree) -> Text | None:
    """The text, trimmed, that a mapping gives under this name. None if it gives none."""
    if isinstance(tree, Map) and (key := key_for(name, tree)):
        node = tree[key]
        if isinstance(node, Text) and not is_blank(node):
            return Text(node.strip(), node.place)
    return None


def split_key(key: str) -> tuple[str, str]:
    """The name and the unit of `meter (ft3)`, `meter [ft3]` or `meter, ft3`."""
    parts = re.fullmatch(_NAME_AND_UNIT, key.strip())
    if not parts:
        return key, ""
    name, in_round, in_square, after_comma = parts.groups("")
    return name.strip(), (in_round or in_square or after_comma).strip()


def is_blank(node: Tree) -> bool:
    """Whether nothing is filled in, as in a blank form. An empty list is a statement, not a blank."""
    if isinstance(node, Text):
        return not node.strip()
    if isinstance(node, Seq):
        return bool(node) and all(map(is_blank, node))
    return all(map(is_blank, node.values()))


def with_unit(text: Text, spelling: str, field: Field) -> Text:
    """A value with the unit of its key or column, unless it brings its own."""
    unit = parse_unit(spelling, field)
    parts = split_quantity(text)
    if parts is None or is_sentinel(text):
        return text
    number, own_unit = parts
    if not own_unit:
        return type(text)(f"{number} {spelling}", text.place)
    if own_unit == "%" and unit.symbol.startswith("%") and unit not in units_spelled("%"):
        raise Unreadable(
            f"{quoted(text)} stands under the unit {unit.symbol}, so it could mean either.",
            "Give the plain number, not formatted as a percentage, or write '% by volume'.",
        )
    return text


def by_name(mapping: Map, fields: dict[str, Field], problems: list[Problem]) -> dict[str, Tree]:
    """The entries under their fields' own names, with a key's unit moved to its value. Unknown keys stay."""
    named: dict[str, Tree] = {}
    for key, node in mapping.items():
        name, unit = key, ""
        if key not in fields:
            written, unit = split_key(key)
            name = spelled(written, fields) or key
        if name in named:
            problems.append(given_twice(name, place_of(key, mapping)))
        if unit and name in fields:
            try:
                node = _with_unit_of_key(node, unit, fields[name])
            except Unreadable as fault:
                problems.append(fault.at(place_of(key, mapping)))
                if isinstance(node, Text):
                    node = Text("", node.place)  # So that it is not reported again, as a number with no unit.
        named[name] = node
    return named


def _with_unit_of_key(node: Tree, unit: str, field: Field) -> Text:
    if not isinstance(node, Text):
        cause = f"'{field.name}' holds several values, so its key takes no unit."
        raise Unreadable(cause, "Write the unit with each value.")
    if field.type != "quantity":
        raise Unreadable(f"'{field.name}' takes no unit.", f"Remove {quoted(unit)} from the key.")
    return with_unit(node, unit, field)
