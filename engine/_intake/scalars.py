"""Converts one piece of text by its field's declared type."""

import re
from datetime import tzinfo
from decimal import Decimal
from typing import Any
from unicodedata import normalize

from .._model import Field, Reading, Unreadable, suggest
from .keys import fold, spelled
from .quantities import base_value, is_sentinel, parse_number, parse_quantity
from .times import parse_date, parse_time, split_stamp
from .tree import Seq, Text, Tree, quoted

YES_NO = {"yes": True, "true": True, "y": True, "no": False, "false": False, "n": False}


def reading_without_value(text: Text, field: Field) -> Reading | None:
    """The reading, if the text stands in place of a value: one of the field's words, or a mark such as #N/A."""
    if field.words and (word := spelled(text, field.words)):
        return Reading(text.strip(), text.place, word=word)
    if is_sentinel(text) and not spelled(text, field.choices):
        return Reading(text.strip(), text.place)
    return None


def choice(text: str, field: Field) -> str:
    chosen = text if text in field.choices else spelled(text, field.choices)
    if chosen:
        return str(chosen)
    cause = f"{quoted(text)} is not one of the choices for '{field.name}'."
    raise Unreadable(cause, suggest(text, (*field.choices, *field.words)))


def choices(node: Tree, field: Field) -> list[str]:
    """From a list or from text with commas, in the pack's order."""
    parts: list[Any] = node if isinstance(node, Seq) else [node]
    if isinstance(node, Text) and not spelled(node, field.choices):
        if fold(node) == "none":
            return []
        parts = re.split("[,;\n]", node.strip(",; ") or node)
    if not all(isinstance(part, str) for part in parts):
        raise Unreadable(f"'{field.name}' needs a list of choices.", "Write their names in brackets, with commas.")
    chosen = {choice(part.strip(), field) for part in parts}
    return [name for name in field.choices if name in chosen]


def convert(text: Text, field: Field, zone: tzinfo, decimal_comma: bool) -> tuple[Any, Reading]:
    """The value of a scalar field, and how it was written."""
    written = text.strip()
    if field.type == "quantity":
        number, unit, below, step = parse_quantity(written, field, decimal_comma)
        reading = Reading(written, text.place, number, unit, below=below, step=step)
        return base_value(number, unit, field), reading
    if field.type == "count":
        number = parse_number(written, decimal_comma)
        if number != int(number):
            raise Unreadable(f"'{field.name}' is a count, but {quoted(written)} is not whole.", "Give a whole number.")
        return Decimal(int(number)), Reading(written, text.place, number, field.unit)
    if field.type in ("date", "time") and text.place.cell and re.fullmatch(r"[0-9]{5}(\.[0-9]+)?", written):
        raise Unreadable(f"{quoted(written)} is a spreadsheet's number for a date.", "Format the cell as a date.")
    if field.date_alone:
        _, clock = split_stamp(written)
        if not clock:
            return parse_time(f"{written} 00:00", zone), Reading(written, text.place, date_alone=True)
    return _plain_value(written, field, zone), Reading(written, text.place)


def _plain_value(text: str, field: Field, zone: tzinfo) -> Any:
    match field.type:
        case "time":
            return parse_time(text, zone)
        case "date":
            return parse_date(text)
        case "choice":
            return choice(text, field)
        case "yes_no":
            if fold(text) not in YES_NO:
                cure = "Write yes or no, or leave it blank if it is not known."
                raise Unreadable(f"'{field.name}' needs yes or no, not {quoted(text)}.", cure)
            return YES_NO[fold(text)]
    return normalize("NFC", text).replace("\u00a0", " ")
