"""The field that a column which was not read most likely holds, and how to have it read."""

import re

from ..._model import Field
from ..tree import quoted
from .headers import EXTREME, Heading, fits, letters_of, other_readings, words_of

_COUNTERS = r"|n|no|row|index|id|scan|record|recnbr|ms|line|sample|point"


def is_counter(heading: Heading) -> bool:
    return bool(re.fullmatch(_COUNTERS, letters_of(heading.text)))


def likely_fields(headings: list[Heading], absent: dict[str, Field]) -> dict[int, str]:
    """The name of a field for some of the columns, by position. The likeliest pairs are made first."""
    scores = [(_likeness(one, field), -one.position, name) for one in headings for name, field in absent.items()]
    pairs: dict[int, str] = {}
    for score, position, name in sorted(scores, reverse=True):
        if score >= 1 and -position not in pairs and name not in pairs.values():
            pairs[-position] = name
    return pairs


def _likeness(heading: Heading, field: Field) -> float:
    """At least 1 for a unit of the right kind, or for a near name with no unit of another."""
    others = other_readings(heading.words, field)
    right_kind = any(fits(note, field) for note in heading.notes)
    if any(re.fullmatch(EXTREME, word) for word in others) or (heading.has_unit and field.unit and not right_kind):
        return 0
    given, wanted = words_of(heading.name), [*words_of(field.name), *words_of(field.label)]
    nearest = max((_nearness(one, other) for one in given for other in wanted), default=0)
    if any(word[:1] == wanted[0][:1] for word in given):
        nearest += 0.05
    return (nearest + 0.25 + right_kind) if not others else float(right_kind)


def _nearness(given: str, wanted: str) -> float:
    from difflib import SequenceMatcher

    return 1 if len(given) > 2 and wanted.startswith(given) else SequenceMatcher(None, given, wanted).ratio()


def how_to_read(heading: Heading, name: str, field: Field) -> str:
    """The cure keeps the unit that the column states."""
    if unit := next((note for note in heading.notes if fits(note, field)), None):
        header, chosen = f"{name} ({unit})", heading.text
    elif field.takes_unit and heading.unit_at is None:
        assert field.unit
        return (
            f"If it holds the {field.label}, head it {quoted(name)} with the unit that its numbers are in, "
            f"such as '{name} ({field.unit.symbol})'."
        )
    else:
        header, chosen = name, heading.text
    return (
        f"If it holds the {field.label}, head it {quoted(header)}, "
        f"or beside 'file:' write columns: {{{name}: {as_yaml(chosen)}}}."
    )


def as_yaml(header: str) -> str:
    if re.fullmatch(r"\w[\w ()%°/.-]*", header):
        return header
    return "'" + header.replace("'", "''") + "'"
