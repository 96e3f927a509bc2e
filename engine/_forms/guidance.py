"""What a form says beside a field."""

from collections.abc import Iterable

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


def in_words(choice: str, field: Field | None = None) -> str:
    """With spaces for underscores, which a record accepts too. With its field, abbreviations are in capitals."""
    abbreviations = field.abbreviations if field else frozenset()
    return " ".join(word.upper() if word.upper() in abbreviations else word for word in choice.split("_"))


def choices_in_words(field: Field, chosen: Iterable[str] | None = None) -> list[str]:
    """All of the field's, unless some are `chosen`."""
    return [in_words(choice, field) for choice in (field.choices if chosen is None else chosen)]


def clauses(field: Field) -> str:
    return ", ".join(f"§{section}" if section[:1].isdigit() else section for section in field.sections)


def hint(field: Field) -> str:
    """How to write the value, where its unit does not say it all."""
    forms = [_HINTS.get(field.type, "")]
    if field.choices:
        how_many = "any" if field.type == "choices" else "one"
        forms = [f"{how_many} of {', '.join(choices_in_words(field))}"]
    if field.non_detect and field.unit and field.unit.kind == CONCENTRATION:
        forms.append("a non-detect as <5")
    if field.words:
        forms.append(f"or {' or '.join(map(repr, field.words))}")
    return "; ".join(filter(None, forms))
