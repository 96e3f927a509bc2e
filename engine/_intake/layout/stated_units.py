"""Which of the units that titles and notes state belong to a column."""

import re

from ..._model import Field, units_spelled
from .headings import Heading, contrary_words, is_unit_for, named, words_of
from .statements import Statement

_OF_ANY_COLUMN = {
    *("all", "the", "value", "values", "reading", "readings", "data", "y", "engineering", "eng", "display"),
    *("measurement", "measurements", "channel", "sensor", "result", "results", "output"),
}


def stated_units(
    statements: list[Statement], heading: Heading, field: Field, headings: list[Heading]
) -> list[Statement]:
    """Those that name the column or its field. Failing that, those of its kind that name no column."""
    own, general = [], []
    for statement in statements:
        if statement.topic != "unit":
            continue
        is_right_kind = is_unit_for(statement.value, field)
        subject = [word for word in words_of(statement.subject) if not _is_general(word)]
        if statement.position is not None:
            is_own = statement.position == heading.position and is_right_kind
        elif subject:  # `Tank unit: 7` gives a number and no unit.
            is_own = _is_about(subject, heading, field) and (is_right_kind or not statement.value.isdigit())
        elif named_before := named(headings, statement.line_before):
            is_own = any(each.position == heading.position for each in named_before)
        else:
            is_own = False
            if is_right_kind and not contrary_words(words_of(statement.line_before), field):
                general.append(statement)
        if is_own:
            own.append(statement)
    if own:
        return own
    # A general unit does not contradict the header's if it is the unit of any column.
    in_header = {unit for each in headings for note in each.notes for unit in units_spelled(note)}
    if heading.has_unit and any(in_header.intersection(units_spelled(each.value)) for each in general):
        return []
    return general


def _is_general(word: str) -> bool:
    return word in _OF_ANY_COLUMN or bool(re.fullmatch(r"(ch|chan|channel)?\d*", word))


def _is_about(subject: list[str], heading: Heading, field: Field) -> bool:
    """Words are compared by their first four letters, so that `Pressures` is about `Press`."""
    stems = {word[:4] for word in (*words_of(heading.name), *words_of(field.name), *words_of(field.label))}
    return all(word[:4] in stems for word in subject)
