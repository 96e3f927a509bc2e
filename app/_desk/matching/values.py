"""Whether a piece of a paper is a value for a field, and how the field would be given it."""

import re
from datetime import UTC
from functools import lru_cache

from ....engine._intake import YES_NO, Text, convert, fold, parse_date, parse_time, spelled, split_quantity
from ....engine._model import Field, Place, Unreadable, units_spelled
from .wording import terms

_CLOCK = re.compile(r"\d{1,2}:\d\d(:\d\d)?( ?[ap]\.?m\.?)?", re.IGNORECASE)
# What may hold a label's unit: round or square brackets, or all that follows its last comma.
_UNIT_NOTE = re.compile(r"\(([^()]*)\)|\[([^\[\]]*)\]|,\s*([^,(\[]*)$")
_TICKS = ("✓", "✔", "☑")
_LONGEST_TEXT = 120


def is_unit(text: str) -> bool:
    return bool(units_spelled(text.strip("()[]")))


def is_bare_number(text: str) -> bool:
    quantity = split_quantity(text)
    return quantity is not None and not quantity[1]


def is_clock(text: str) -> bool:
    return bool(_CLOCK.fullmatch(text))


@lru_cache(maxsize=2**14)
def is_date(text: str) -> bool:
    try:
        return any(map(str.isdigit, text)) and bool(parse_date(text))
    except Unreadable:
        return False


@lru_cache(maxsize=2**14)
def moment_in(text: str) -> str | None:
    """A date with its time, without the word or the comma between them."""
    plain = re.sub(r",? (at |@ )?(?=\d{1,2}:\d\d)", " ", text)
    try:
        return plain if ":" in plain and parse_time(plain, UTC) else None
    except Unreadable:
        return None


@lru_cache(maxsize=2**14)
def is_figure(text: str) -> bool:
    """A number with or without its unit, a date, a time, or yes or no."""
    parts = split_quantity(text.lstrip("±"))
    if parts and (not parts[1] or units_spelled(parts[1])):
        return True
    return fold(text) in YES_NO or text in _TICKS or is_clock(text) or is_date(text) or bool(moment_in(text))


@lru_cache(maxsize=2**14)
def split_label(text: str) -> tuple[str, str]:
    """A label without its unit, and that unit, from `Pressure (psi)`, `Pressure, psi` or `Pressure psi`."""
    text = text.strip(" :=?")
    for note in _UNIT_NOTE.finditer(text):
        unit = "".join(note.groups(default="")).strip()
        if units_spelled(unit):
            return f"{text[: note.start()]} {text[note.end() :]}".strip(), unit
    words = text.split()
    for at in range(max(len(words) - 3, 1), len(words)):
        unit = " ".join(words[at:])
        if units_spelled(unit) and len(unit) > 1 and unit.lower() not in ("in", "number"):
            return " ".join(words[:at]), unit
    is_only_a_unit = len(text) > 2 and units_spelled(text)
    return text, text if is_only_a_unit else ""


def value_for(field: Field, text: str, *, unit: str = "", day: str = "") -> str | None:
    """The text to give the field; None if it could not read it. `unit` is for a bare number, `day` for a bare time."""
    text = text.strip()
    if word := spelled(text, field.words):
        return word
    match field.type:
        case "text":
            return text if 0 < len(text) <= _LONGEST_TEXT else None
        case "yes_no" if fold(text) in YES_NO:
            return "yes" if YES_NO[fold(text)] else "no"
        case "yes_no" if text in _TICKS:
            return "yes"
        case "choice":
            return spelled(text, field.choices) or _choice_named(text, field)
        case "choices" if all(spelled(part, field.choices) for part in text.split(",")):
            return text
        case "time" | "date" if (field.type == "date" or field.date_alone) and is_date(text):
            return text
        case "time":
            return moment_in(f"{day} {text}" if is_clock(text) else text)
        case "quantity" | "count":
            return _number_for(field, text, unit)
    return None


def _number_for(field: Field, text: str, unit: str) -> str | None:
    if not (quantity := split_quantity(text.lstrip("± "))):
        return None
    number, own_unit = quantity
    value = f"{number} {own_unit or unit}".strip()
    try:
        convert(Text(value, Place("")), field, UTC, decimal_comma=False)
    except Unreadable:
        return None
    return value


def _choice_named(text: str, field: Field) -> str | None:
    """The one choice whose words are all in a short text."""
    named = [each for each in field.choices if terms(each) and terms(each) <= terms(text)]
    return named[0] if len(named) == 1 and len(text.split()) < 7 else None
