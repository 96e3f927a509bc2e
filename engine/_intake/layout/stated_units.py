"""Which of the units that titles and notes state belong to a column."""

import re

from ..._model import Field, units_spelled
from .headers import Heading, fits, named, other_readings, words_of
from .statements import Statement

_ANY_COLUMN = {"all", "the", "value", "values", "reading", "readings", "data", "y", "engineering", "eng", "display"}
_ANY_COLUMN |= {"measurement", "measurements", "channel", "sensor", "result", "results", "output"}


def stated_units(
    statements: list[Statement], heading: Heading, field: Field, headings: list[Heading]
) -> list[Statement]:
    """Those that name the column or its field. Failing that, those of its kind that name nothing."""
    own, general = [], []
    for statement in statements:
        if statement.topic != "unit":
            continue
        subject = [word for word in words_of(statement.subject) if not _is_general(word)]
        if statement.position is not None:
            is_own = statement.position == heading.position and fits(statement.value, field)
        elif subject:
            is_own = _names(subject, heading, field) and (fits(statement.value, field) or not statement.value.isdigit())
        elif under := named(headings, statement.heading):
            is_own = heading.position in (one.position for one in under)
        else:
            is_own = False
            if fits(statement.value, field) and not other_readings(words_of(statement.heading), field):
                general.append(statement)
        if is_own:
            own.append(statement)
    if own or not heading.has_unit:
        return own or general
    # Beside a unit in the header, a general one is at odds only if no column has it.
    in_header = {unit for one in headings for note in one.notes for unit in units_spelled(note)}
    return [] if any(in_header.intersection(units_spelled(one.value)) for one in general) else general


def _is_general(word: str) -> bool:
    return word in _ANY_COLUMN or bool(re.fullmatch(r"(ch|chan|channel)?\d*", word))


def _names(subject: list[str], heading: Heading, field: Field) -> bool:
    stems = {word[:4] for word in (*words_of(heading.name), *words_of(field.name), *words_of(field.label))}
    return all(word[:4] in stems for word in subject)
