"""Numbers and quantities as people write them."""

import re
from decimal import Decimal
from typing import Literal, NamedTuple

from .._model import EXACT, NUMBER, Field, Unit, Unreadable, units_spelled
from .tape import TapeLength, tape_length
from .tree import quoted

MOST_DIGITS = 30
# What loggers and spreadsheets write in place of a reading. The words are in lower case.
SENTINEL_NUMBERS = frozenset(
    map(Decimal, ("-999", "-999.9", "-999.99", "-9999", "-9999.9", "-9999.99", "-99999", "-6999", "-7999", "-888.88"))
)
# These mark a reading over the logger's range, unless the readings beside them come within a tenth of them.
OVER_RANGE = frozenset(-number for number in SENTINEL_NUMBERS if number < -1000)
NEAR_OVER_RANGE = Decimal("0.1")
SENTINEL_WORDS = frozenset(
    (
        "nan",
        "inf",
        "-inf",
        "na",
        "n/a",
        "-",
        "--",
        "---",
        "#n/a",
        "#value!",
        "#div/0!",
        "#ref!",
        "#num!",
        "#name?",
        "#null!",
    )
)

PLAIN_NUMBER = re.compile(r"\d{1,15}(?:\.\d{1,15})?", re.ASCII)  # One that needs no further check.

Mark = Literal["point", "comma", "either"]

_TYPOGRAPHIC = str.maketrans("−–—‐‑‒－＜≤\u00a0\u202f\u2009", "-------<<   ")
FULL_WIDTH = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)}  # East Asian forms of digits and signs.
_TYPOGRAPHIC |= FULL_WIDTH
_ACCOUNTANTS = re.compile(r"\(\d[\d.,]*\).*|\d[\d.,]* ?-(?: \D.*)?")
_QUANTITY = re.compile(
    r"(?P<below><)? ?(?P<sign>[-+]?) ?(?P<digits>[1-9]\d{0,2}(?: \d{3})+(?:[.,]\d+)?(?![\d.,])|[.,]?\d[\d.,]*)"
    r"(?P<exponent>[eE][-+]?\d+)? ?(?P<unit>.*)",
    re.ASCII,
)
_MORE_DIGITS = re.compile(r"(?:[-:/]|to)? ?\d")  # After the first number of 5:00, 10-12 or 17 1/2.
_POINT = re.compile(r"\d*(\.\d*)?|[1-9]\d{0,2}(,\d{3})+(\.\d*)?")
_COMMA = re.compile(r"\d*(,\d+)?|[1-9]\d{0,2}(\.\d{3})+,\d+")
_EITHER = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")


class Quantity(NamedTuple):
    number: Decimal  # With its digits as written.
    unit: Unit
    below: bool = False  # A non-detect.
    step: Decimal | None = None  # The finest division of a length that was read from a tape.


def _tidy(text: str) -> str:
    return " ".join(text.translate(_TYPOGRAPHIC).split())


def _number(parts: re.Match[str], decimal_comma: bool) -> Decimal:
    digits, exponent = parts["digits"].replace(" ", ""), parts["exponent"] or ""
    if _COMMA.fullmatch(digits) and (decimal_comma or not _POINT.fullmatch(digits)):
        digits = digits.replace(".", "").replace(",", ".")
    elif _POINT.fullmatch(digits):
        digits = digits.replace(",", "")
    else:
        raise Unreadable(f"{quoted(parts['digits'])} is not a number.", "Write it like 1250.5 or 1,250.5.")
    if len(exponent) <= 5 and len(digits) <= 3 * MOST_DIGITS:
        number = Decimal(parts["sign"] + digits + exponent)
        if len(number.as_tuple().digits) <= MOST_DIGITS and abs(number.adjusted()) <= MOST_DIGITS:
            return number or number.copy_abs()
    raise Unreadable(
        f"{quoted(parts.string)} is too long, large or small to be a measurement.",
        f"Use at most {MOST_DIGITS} digits, between 1e-{MOST_DIGITS} and 1e{MOST_DIGITS}.",
    )


def parse_number(text: str, decimal_comma: bool = False) -> Decimal:
    """A number with its digits as written. `1,5` is one and a half; `1,500` is that only with `decimal_comma`."""
    parts = _QUANTITY.fullmatch(_tidy(text))
    if not parts or parts["below"] or parts["unit"]:
        raise Unreadable(f"{quoted(text)} is not a plain number.", "Write it like 12 or 1250.5, with no unit.")
    return _number(parts, decimal_comma)


def split_quantity(text: str) -> tuple[str, str] | None:
    """The number (with any `<`) and the unit, both unchecked; None if the text does not start with a number."""
    text = _tidy(text)
    if (length := tape_length(text)) and not length.feet:
        return length.figure, length.unit
    parts = _QUANTITY.fullmatch(text)
    return (parts.string[: parts.start("unit")].strip(), parts["unit"]) if parts else None


def number_and_unit(text: str) -> tuple[str, str]:
    """As a form sets them side by side. Feet and inches stay together, as does a text that is no quantity."""
    length = tape_length(_tidy(text))
    return (text, "") if length and length.feet else split_quantity(text) or (text, "")


def decimal_mark(text: str) -> Mark | None:
    """The decimal mark that a quantity shows. `1,500` and `1.500` could have either."""
    parts = _QUANTITY.fullmatch(_tidy(text))
    if not parts or (digits := parts["digits"].replace(" ", "")).isdigit():
        return None
    if _EITHER.fullmatch(parts["digits"]) and not parts["exponent"]:
        return "either"
    return "point" if _POINT.fullmatch(digits) else "comma"


def is_sentinel(text: str) -> bool:
    """Whether this marks a missing reading, with or without a unit after it."""
    text = _tidy(text)
    first, _, rest = text.partition(" ")
    if first.lower() in SENTINEL_WORDS and (not rest or units_spelled(rest)):
        return True
    parts = _QUANTITY.fullmatch(text) if text.startswith("-") else None
    try:
        return parts is not None and _number(parts, False) in SENTINEL_NUMBERS
    except Unreadable:
        return False


def is_dial(field: Field) -> bool:
    """Whether a series of this quantity is likely to be a meter's running total."""
    return field.unit is not None and field.unit.kind.name in ("volume", "standard_volume", "mass")


def units_for(field: Field) -> list[Unit]:
    """The units that a quantity field takes, its own first."""
    assert field.unit
    others = field.units.of(field.accepts[0].kind) if field.accepts else []
    return list(dict.fromkeys([field.unit, *field.units.of(field.unit.kind), *others]))


def parse_unit(spelling: str, field: Field) -> Unit:
    """The unit so spelled, if it is of a kind that the field takes."""
    assert field.unit
    kind = field.unit.kind
    if not spelling and kind == NUMBER:
        return field.unit
    if unit := field.units.find(spelling, kind) or (
        field.accepts and field.units.find(spelling, field.accepts[0].kind)
    ):
        return unit
    if kind == NUMBER:
        raise Unreadable(f"'{field.name}' is a plain number, but {quoted(spelling)} follows it.", "Remove the unit.")
    cure = f"Use one of: {', '.join(unit.symbol for unit in units_for(field))}."
    if "h20" in spelling.lower():
        cure = "Write H2O with the letter O, not a zero."
    if others := field.units.spelled(spelling):
        cause = f"{quoted(spelling)} is a unit of {others[0].kind.words}, but '{field.name}' needs one of {kind.words}."
        raise Unreadable(cause, cure)
    raise Unreadable(f"{quoted(spelling)} is not a known unit for '{field.name}'.", cure)


def check_sign(text: str) -> None:
    """Brackets may also mark an estimate, so neither of an accountant's negatives is taken."""
    if _ACCOUNTANTS.fullmatch(_tidy(text)):
        cure = "Write negative numbers with a minus sign in front, and others without brackets."
        raise Unreadable(f"{quoted(text)} may be a negative number.", cure)


def _no_unit(text: str, field: Field) -> Unreadable:
    assert field.unit
    cure = f"Write the unit after the number, such as '{_tidy(text)} {field.unit.symbol}'."
    return Unreadable(f"'{field.name}' is {quoted(text)}, with no unit.", cure)


def _from_a_tape(length: TapeLength, field: Field) -> Quantity:
    number, step = length.number_and_step()
    unit = parse_unit(length.unit, field) if length.unit else None
    if length.feet and not (unit and unit.symbol == "in"):
        cause = f"{quoted(length.figure)} starts with feet, so it must end in inches."
        raise Unreadable(cause, f"Write it like '{length.figure} in'.")
    if unit is None:
        raise _no_unit(length.figure, field)
    return Quantity(number, unit, step=step)


def parse_quantity(text: str, field: Field, decimal_comma: bool = False) -> Quantity:
    assert field.unit
    symbol = "" if field.unit.kind == NUMBER else f" {field.unit.symbol}"
    check_sign(text)
    if field.unit.kind.name == "length" and (length := tape_length(_tidy(text))):
        return _from_a_tape(length, field)
    parts = _QUANTITY.fullmatch(_tidy(text))
    if not parts or (_MORE_DIGITS.match(parts["unit"]) and not units_spelled(parts["unit"])):
        words = "".join(f", or '{word}'" for word in field.words)
        cure = f"Write it like '12.5{symbol}'{words}, or leave it blank."
        raise Unreadable(f"'{field.name}' needs {'one decimal' if parts else 'a'} number, not {quoted(text)}.", cure)
    number = _number(parts, decimal_comma)
    if parts["below"] and not field.non_detect:
        raise Unreadable(f"'{field.name}' cannot be a non-detect ({quoted(text)}).", "Give the measured value.")
    if symbol and not parts["unit"]:
        raise _no_unit(text, field)
    return Quantity(number, parse_unit(parts["unit"], field), below=bool(parts["below"]))


def base_value(number: Decimal, unit: Unit, field: Field) -> Decimal:
    """A reading in the base unit of the field's own kind."""
    value = unit.to_base(number)
    if field.accepts and field.unit and unit.kind != field.unit.kind:
        return EXACT.divide(value, field.accepts[1])
    return value
