"""Numbers and quantities as people write them."""

import re
from decimal import Decimal
from typing import TYPE_CHECKING, Literal, NamedTuple

from .._model import EXACT, NUMBER, Field, Kind, Unit, Unreadable, units_spelled
from .tree import quoted

if TYPE_CHECKING:
    from .tape import TapeLength

MOST_DIGITS = 30
# What loggers and spreadsheets write in place of a reading. The words are in lower case.
SENTINEL_NUMBERS = frozenset(
    map(Decimal, ("-999", "-999.9", "-999.99", "-9999", "-9999.9", "-9999.99", "-99999", "-6999", "-7999", "-888.88"))
)
# These mark a reading over the logger's range, unless other readings come within a tenth of them.
OVER_RANGE = frozenset(-number for number in SENTINEL_NUMBERS if number < -1000)
NEAR_OVER_RANGE = Decimal("0.1")
_SPREADSHEET_ERRORS = ("#n/a", "#value!", "#div/0!", "#ref!", "#num!", "#name?", "#null!")
_SENTINEL_WORDS = frozenset(("nan", "inf", "-inf", "na", "n/a", "-", "--", "---", *_SPREADSHEET_ERRORS))

Mark = Literal["point", "comma", "either"]

FULL_WIDTH = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)}  # East Asian forms of digits and signs.
_TYPOGRAPHIC = str.maketrans("−–—‐‑‒≤\u00a0\u202f\u2009", "------<   ") | FULL_WIDTH
_SIGNS_IN_UNITS = frozenset("°º³²₂µμ·”″’′¼½¾")  # Any other suggests a code page that was misread.
_TAPE_SIGNS = frozenset("/⁄¼½¾⅛⅜⅝⅞'’′fF")  # A length from a tape has a fraction or feet.

# A number that needs no further check, and perhaps one word after it. Nearly every value is written so.
_PLAIN = re.compile(r"(-?\d{1,15}(?:\.\d{1,15})?)(?: ([A-Za-z%°][\w/%°]*))?", re.ASCII)
_QUANTITY = (
    r"(?a)(?P<below><)? ?(?P<sign>[-+]?) ?(?P<digits>[1-9]\d{0,2}(?: \d{3})+(?:[.,]\d+)?(?![\d.,])|[.,]?\d[\d.,]*)"
    r"(?P<exponent>[eE][-+]?\d+)? ?(?P<unit>.*)"
)
_ACCOUNTANTS_NEGATIVE = r"\(\d[\d.,]*\).*|\d[\d.,]* ?-(?: \D.*)?"  # (0.25) or 0.25-
_MORE_DIGITS = r"(?:[-:/]|to)? ?\d"  # After the first number of 5:00, 10-12 or 17 1/2.
_WITH_POINT = r"\d*(\.\d*)?|[1-9]\d{0,2}(,\d{3})+(\.\d*)?"
_WITH_COMMA = r"\d*(,\d+)?|[1-9]\d{0,2}(\.\d{3})+,\d+"
_WITH_EITHER = r"[1-9]\d{0,2}[.,]\d{3}"


class Quantity(NamedTuple):
    number: Decimal  # With its digits as written.
    unit: Unit
    below: bool = False  # A non-detect.
    step: Decimal | None = None  # The finest division of a length that was read from a tape.


def _tidy(text: str) -> str:
    """With single spaces, and the ASCII form of each sign and digit."""
    return " ".join((text if text.isascii() else text.translate(_TYPOGRAPHIC)).split())


def _tape_length(text: str) -> "TapeLength | None":
    if _TAPE_SIGNS.isdisjoint(text):
        return None
    from .tape import tape_length

    return tape_length(text)


def _no_negative_zero(number: Decimal) -> Decimal:
    return number or number.copy_abs()


def _number(parts: re.Match[str], decimal_comma: bool) -> Decimal:
    """The number in a match of `_QUANTITY`."""
    digits = parts["digits"].replace(" ", "")
    exponent = parts["exponent"] or ""
    fits_point = re.fullmatch(_WITH_POINT, digits)
    if (decimal_comma or not fits_point) and re.fullmatch(_WITH_COMMA, digits):
        digits = digits.replace(".", "").replace(",", ".")
    elif fits_point:
        digits = digits.replace(",", "")
    else:
        raise Unreadable(f"{quoted(parts['digits'])} is not a number.", "Write it like 1250.5 or 1,250.5.")
    if len(exponent) <= 5 and len(digits) <= 3 * MOST_DIGITS:
        number = Decimal(parts["sign"] + digits + exponent)
        if len(number.as_tuple().digits) <= MOST_DIGITS and abs(number.adjusted()) <= MOST_DIGITS:
            return _no_negative_zero(number)
    raise Unreadable(
        f"{quoted(parts.string)} is too long, large or small to be a measurement.",
        f"Use at most {MOST_DIGITS} digits, between 1e-{MOST_DIGITS} and 1e{MOST_DIGITS}.",
    )


def parse_number(text: str, decimal_comma: bool = False) -> Decimal:
    """A number with its digits as written. `1,5` is one and a half; `1,500` is that only with `decimal_comma`."""
    if (plain := _PLAIN.fullmatch(text)) and not plain[2]:
        return _no_negative_zero(Decimal(text))
    parts = re.fullmatch(_QUANTITY, _tidy(text))
    if not parts or parts["below"] or parts["unit"]:
        raise Unreadable(f"{quoted(text)} is not a plain number.", "Write it like 12 or 1250.5, with no unit.")
    return _number(parts, decimal_comma)


def split_quantity(text: str) -> tuple[str, str] | None:
    """The number (with any `<`) and the unit, both unchecked; None if the text does not start with a number."""
    if plain := _PLAIN.fullmatch(text):
        return plain[1], plain[2] or ""
    text = _tidy(text)
    if (length := _tape_length(text)) and not length.feet:
        return length.figure, length.unit
    parts = re.fullmatch(_QUANTITY, text)
    return (parts.string[: parts.start("unit")].strip(), parts["unit"]) if parts else None


def is_bare_number(text: str) -> bool:
    """Whether this is a number with no unit after it."""
    number, unit = split_quantity(text) or ("", "")
    return bool(number) and not unit


def number_and_unit(text: str) -> tuple[str, str]:
    """As a form sets them side by side. Feet and inches stay together, as does a text that is no quantity."""
    length = _tape_length(_tidy(text))
    if length and length.feet:
        return text, ""
    return split_quantity(text) or (text, "")


def decimal_mark(text: str) -> Mark | None:
    """The decimal mark that a quantity shows. `1,500` and `1.500` could have either."""
    parts = re.fullmatch(_QUANTITY, _tidy(text))
    if not parts:
        return None
    digits = parts["digits"].replace(" ", "")
    if digits.isdigit():
        return None
    if re.fullmatch(_WITH_EITHER, parts["digits"]) and not parts["exponent"]:
        return "either"
    return "point" if re.fullmatch(_WITH_POINT, digits) else "comma"


def is_sentinel(text: str) -> bool:
    """Whether this marks a missing reading, with or without a unit after it."""
    if text[:1].isdigit():
        return False
    if plain := _PLAIN.fullmatch(text):
        return Decimal(plain[1]) in SENTINEL_NUMBERS
    text = _tidy(text)
    first, _, rest = text.partition(" ")
    if first.lower() in _SENTINEL_WORDS and (not rest or units_spelled(rest)):
        return True
    parts = re.fullmatch(_QUANTITY, text) if text.startswith("-") else None
    try:
        return parts is not None and _number(parts, decimal_comma=False) in SENTINEL_NUMBERS
    except Unreadable:
        return False


def is_dial(field: Field) -> bool:
    """Whether a series of this quantity is likely to be a meter's running total."""
    return field.unit is not None and field.unit.kind.name in ("volume", "standard_volume", "mass")


def units_for(field: Field) -> list[Unit]:
    """The units that a quantity field takes, its own first."""
    assert field.unit
    other_kind = _other_kind(field)
    others = field.units.of(other_kind) if other_kind else []
    return list(dict.fromkeys([field.unit, *field.units.of(field.unit.kind), *others]))


def _other_kind(field: Field) -> Kind | None:
    """The kind that the field also takes, as a field in %LEL may take a concentration."""
    if field.accepts is None:
        return None
    unit, _ = field.accepts
    return unit.kind


def _unit_taken(spelling: str, field: Field) -> Unit | None:
    assert field.unit
    if unit := field.units.find(spelling, field.unit.kind):
        return unit
    other_kind = _other_kind(field)
    return field.units.find(spelling, other_kind) if other_kind else None


def parse_unit(spelling: str, field: Field) -> Unit:
    """The unit so spelled, if it is of a kind that the field takes."""
    assert field.unit
    kind = field.unit.kind
    if not spelling and kind == NUMBER:
        return field.unit
    if unit := _unit_taken(spelling, field):
        return unit
    if kind == NUMBER:
        raise Unreadable(f"'{field.name}' is a plain number, but {quoted(spelling)} follows it.", "Remove the unit.")
    cure = f"Use one of: {', '.join(unit.symbol for unit in units_for(field))}."
    if "h20" in spelling.lower():
        cure = "Write H2O with the letter O, not a zero."
    if not _SIGNS_IN_UNITS.issuperset(letter for letter in spelling if not letter.isascii()):
        cure += " If the file shows other letters there, save it as UTF-8."
    if others := field.units.spelled(spelling):
        cause = f"{quoted(spelling)} is a unit of {others[0].kind.words}, but '{field.name}' needs one of {kind.words}."
        raise Unreadable(cause, cure)
    raise Unreadable(f"{quoted(spelling)} is not a known unit for '{field.name}'.", cure)


def check_sign(text: str) -> None:
    """Refuses `(0.25)` and `0.25-`. Accountants write negatives so, but brackets may also mark an estimate."""
    if re.fullmatch(_ACCOUNTANTS_NEGATIVE, _tidy(text)):
        cure = "Write negative numbers with a minus sign in front, and others without brackets."
        raise Unreadable(f"{quoted(text)} may be a negative number.", cure)


def _no_unit(text: str, field: Field) -> Unreadable:
    assert field.unit
    cure = f"Write the unit after the number, such as '{_tidy(text)} {field.unit.symbol}'."
    return Unreadable(f"'{field.name}' is {quoted(text)}, with no unit.", cure)


def _from_a_tape(length: "TapeLength", field: Field) -> Quantity:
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
    plain = _PLAIN.fullmatch(text)
    if plain and plain[2] and (unit := _unit_taken(plain[2], field)):
        return Quantity(_no_negative_zero(Decimal(plain[1])), unit)
    if plain and not plain[2] and field.unit.kind == NUMBER:
        return Quantity(_no_negative_zero(Decimal(text)), field.unit)
    symbol = "" if field.unit.kind == NUMBER else f" {field.unit.symbol}"
    check_sign(text)
    if field.unit.kind.name == "length" and (length := _tape_length(_tidy(text))):
        return _from_a_tape(length, field)
    parts = re.fullmatch(_QUANTITY, _tidy(text))
    if not parts or (re.match(_MORE_DIGITS, parts["unit"]) and not units_spelled(parts["unit"])):
        words = "".join(f", or '{word}'" for word in field.words)
        cure = f"Write it like '12.5{symbol}'{words}, or leave it blank."
        needed = "one decimal number" if parts else "a number"
        raise Unreadable(f"'{field.name}' needs {needed}, not {quoted(text)}.", cure)
    number = _number(parts, decimal_comma)
    if parts["below"] and not field.non_detect:
        raise Unreadable(f"'{field.name}' cannot be a non-detect ({quoted(text)}).", "Give the measured value.")
    if symbol and not parts["unit"]:
        raise _no_unit(text, field)
    return Quantity(number, parse_unit(parts["unit"], field), below=bool(parts["below"]))


def same_quantity(one: str, other: str, field: Field) -> bool:
    """Whether both are quantities of the field, and equal in whatever units."""
    if not field.unit:
        return False
    try:
        first, second = parse_quantity(one, field), parse_quantity(other, field)
    except Unreadable:
        return False
    first_value, second_value = (base_value(each.number, each.unit, field) for each in (first, second))
    return first.below == second.below and first_value == second_value


def base_value(number: Decimal, unit: Unit, field: Field) -> Decimal:
    """A reading in the base unit of the field's own kind."""
    value = unit.to_base(number)
    if field.accepts and field.unit and unit.kind != field.unit.kind:
        _, one_of_ours = field.accepts
        return EXACT.divide(value, one_of_ours)
    return value
