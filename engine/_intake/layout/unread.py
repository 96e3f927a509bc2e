"""The field that a column which was not read most likely holds, and how to have it read."""

import re
from collections.abc import Iterator

from ..._model import Field
from ..remarks import UnmatchedColumn
from ..tree import quoted
from .headings import EXTREME, Heading, contrary_words, has_unit_for, is_unit_for, words_of
from .rows import FileRow

_LIKELY = 1.0  # The least score of a likely field. A unit of the right kind earns this much alone.
_NEAR_NAME = 0.75  # So does a name this near.
_SAME_INITIAL = 0.05


def unread_columns(row: FileRow, headings: list[Heading], absent: dict[str, Field]) -> Iterator[UnmatchedColumn]:
    """Those of the headings that may hold an absent field."""
    if not absent:
        return
    headings = [heading for heading in headings if not heading.is_counter]
    likely = _likely_fields(headings, absent)
    for heading in headings:
        place = row.place_of(heading.position)
        if name := likely.get(heading.position):
            cure = _how_to_read(heading, name, absent[name])
            yield UnmatchedColumn(place, heading.text, likely=absent[name], cure=cure)
        else:
            cure = f"If it holds one of these, head it with that name: {', '.join(list(absent)[:12])}."
            yield UnmatchedColumn(place, heading.text, likely=None, cure=cure)


def _likely_fields(headings: list[Heading], absent: dict[str, Field]) -> dict[int, str]:
    """The name of a field for some of the columns, by position. The likeliest pairs are made first."""
    scores = {
        (heading.position, name): _score(heading, absent[name])
        for heading in headings
        for name in sorted(absent, reverse=True)
    }
    pairs: dict[int, str] = {}
    for position, name in sorted(scores, key=scores.__getitem__, reverse=True):
        if scores[position, name] >= _LIKELY and position not in pairs and name not in pairs.values():
            pairs[position] = name
    return pairs


def _score(heading: Heading, field: Field) -> float:
    contrary = contrary_words(heading.words, field)
    has_right_unit = has_unit_for(heading, field)
    has_wrong_unit = heading.has_unit and field.unit and not has_right_unit
    if has_wrong_unit or any(re.fullmatch(EXTREME, word) for word in contrary):
        return 0
    for_unit = _LIKELY if has_right_unit else 0
    if contrary:
        return for_unit
    given = words_of(heading.name)
    wanted = [*words_of(field.name), *words_of(field.label)]
    nearness = max((_nearness(one, other) for one in given for other in wanted), default=0)
    if any(word[:1] == wanted[0][:1] for word in given):
        nearness += _SAME_INITIAL
    return nearness + (_LIKELY - _NEAR_NAME) + for_unit


def _nearness(given: str, wanted: str) -> float:
    """From 0 to 1."""
    from difflib import SequenceMatcher

    return 1 if len(given) > 2 and wanted.startswith(given) else SequenceMatcher(None, given, wanted).ratio()


def _how_to_read(heading: Heading, name: str, field: Field) -> str:
    """The cure keeps the unit that the column states."""
    unit = next((note for note in heading.notes if is_unit_for(note, field)), None)
    if unit is None and field.takes_unit and heading.unit_position is None:
        assert field.unit
        return (
            f"If it holds the {field.label}, head it {quoted(name)} with the unit that its numbers are in, "
            f"such as '{name} ({field.unit.symbol})'."
        )
    header = f"{name} ({unit})" if unit else name
    return (
        f"If it holds the {field.label}, head it {quoted(header)}, "
        f"or beside 'file:' write columns: {{{name}: {yaml_value(heading.text)}}}."
    )


def yaml_value(text: str) -> str:
    """In quotes, if YAML needs them."""
    if re.fullmatch(r"\w[\w ()%°/.-]*", text):
        return text
    return "'" + text.replace("'", "''") + "'"
