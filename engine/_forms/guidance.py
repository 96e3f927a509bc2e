"""What a form says beside a field."""

from .._model import CONCENTRATION, Field

_HINTS = {
    "count": "a whole number",
    "yes_no": "yes or no",
    "date": "a date, such as 2026-04-14",
    "time": "a date and time, such as 2026-04-14 13:05",
    "link": "the file name of another record",
}


def unit_of(field: Field) -> str:
    """The usual unit's symbol; empty if the field takes none."""
    return field.unit.symbol if field.unit and field.takes_unit else ""


def in_words(choice: str) -> str:
    """Reads back as the choice itself."""
    return choice.replace("_", " ")


def clauses(field: Field) -> str:
    return ", ".join(f"§{section}" if section[:1].isdigit() else section for section in field.sections)


def hint(field: Field) -> str:
    """How to write the value, where its unit does not say it all."""
    forms = [_HINTS.get(field.type, "")]
    if field.choices:
        forms = [f"{'any' if field.type == 'choices' else 'one'} of {', '.join(map(in_words, field.choices))}"]
    if field.non_detect and field.unit and field.unit.kind == CONCENTRATION:
        forms.append("a non-detect as <5")
    if field.words:
        forms.append(f"or {' or '.join(map(repr, field.words))}")
    return "; ".join(filter(None, forms))
