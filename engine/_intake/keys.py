"""Matches the keys of a mapping, however they are written, with the names of fields."""

import re
from collections.abc import Iterable
from functools import lru_cache
from unicodedata import normalize

from .._model import Field, Problem, Unreadable, units_spelled
from .quantities import is_sentinel, parse_unit, split_quantity
from .tree import Map, Seq, Text, Tree, given_twice, place_of, quoted

_SEPARATORS = re.compile(r"[\s_-]+")
_WITH_UNIT = re.compile(r"([^(\[,]+)(?:\((.*)\)|\[(.*)\]|,(.*))")


def fold(name: str) -> str:
    """One spelling for `Ambient start`, `ambient-start` and `ambient_start`."""
    return _SEPARATORS.sub("_", normalize("NFKC", name).strip()).casefold()


_fold_known = lru_cache(maxsize=4096)(fold)


def spelled(text: str, names: Iterable[str]) -> str | None:
    """The one of `names` that the text spells."""
    folded = fold(text)
    return next((name for name in names if _fold_known(name) == folded), None)


def split_key(key: str) -> tuple[str, str]:
    """The name and the unit of `meter (ft3)`, `meter [ft3]` or `meter, ft3`."""
    parts = _WITH_UNIT.fullmatch(key.strip())
    return (parts[1].strip(), (parts[2] or parts[3] or parts[4] or "").strip()) if parts else (key, "")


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
    if not parts[1]:
        return type(text)(f"{parts[0]} {spelling}", text.place)
    if parts[1] == "%" and unit.symbol.startswith("%") and unit not in units_spelled("%"):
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
        if unit and name in fields and isinstance(node, Text):
            try:
                if fields[name].type != "quantity":
                    raise Unreadable(f"'{name}' takes no unit.", f"Remove {quoted(unit)} from the key.")
                node = with_unit(node, unit, fields[name])
            except Unreadable as fault:
                problems.append(fault.at(place_of(key, mapping)))
                node = Text("", node.place)
        elif unit and name in fields:
            cause = f"'{name}' holds several values, so its key takes no unit."
            problems.append(Problem(place_of(key, mapping), cause, "Write the unit with each value."))
        named[name] = node
    return named
