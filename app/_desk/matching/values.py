"""Whether a piece of a paper is a value for a field, and how the field would be given it."""

import re
from datetime import UTC
from functools import lru_cache

from ....engine._intake import YES_NO, Text, convert, fold, parse_date, parse_time, spelled, split_quantity
from ....engine._model import Field, Place, Unreadable, units_spelled
from .wording import terms

_CLOCK = re.compile(r"\d{1,2}:\d\d(:\d\d)?( ?[ap]\.?m\.?)?", re.IGNORECASE)
_NOTE = re.compile(r"\(([^()]*)\)|\[([^\[\]]*)\]|,\s*([^,(\[]*)$")
_TICKS = {"✓": "yes", "✔": "yes", "☑": "yes"}
_LONGEST_TEXT = 120


def is_unit(text: str) -> bool:
    return bool(units_spelled(text.strip("()[]")))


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
    for note in _NOTE.finditer(text):
        if units_spelled(unit := (note[1] or note[2] or note[3] or "").strip()):
            return f"{text[: note.start()]} {text[note.end() :]}".strip(), unit
    words = text.split()
    for at in range(max(len(words) - 3, 1), len(words)):
        if units_spelled(unit := " ".join(words[at:])) and len(unit) > 1 and unit.lower() not in ("in", "number"):
            return " ".join(words[:at]), unit
    return text, text if units_spelled(text) and len(text) > 2 else ""


def value_for(field: Field, text: str, unit: str = "", day: str = "") -> str | None:
    """`unit` is for a bare number, and `day` for a bare time of day. None if the field could not read it."""
    text = text.strip()
    if word := spelled(text, field.words):
        return word
    match field.type:
        case "text":
            return text if 0 < len(text) <= _LONGEST_TEXT else None
        case "yes_no":
            return _TICKS.get(text) or {True: "yes", False: "no", None: None}[YES_NO.get(fold(text))]
        case "choice":
            return spelled(text, field.choices) or _choice_named(text, field)
        case "time":
            alone = text if field.date_alone and is_date(text) else None
            return moment_in(f"{day} {text}" if is_clock(text) else text) or alone
        case "date":
            return text if is_date(text) else None
        case "quantity" | "count":
            parts = split_quantity(text.lstrip("± "))
            text = f"{parts[0]} {parts[1] or unit}".strip() if parts else ""
        case "choices":
            pass
        case _:
            return None
    try:
        if field.type == "choices":
            return text if all(spelled(part, field.choices) for part in text.split(",")) else None
        convert(Text(text, Place("")), field, UTC, False)
    except Unreadable:
        return None
    return text


def _choice_named(text: str, field: Field) -> str | None:
    named = [each for each in field.choices if terms(each) and terms(each) <= terms(text)]
    return named[0] if len(named) == 1 and len(text.split()) < 7 else None
