"""Lengths as a tape reads them: `139 1/4 in`, `11 ft 7 in` and `11' 7"`."""

import re
from decimal import Decimal
from typing import NamedTuple
from unicodedata import normalize

from .._model import EXACT, Unreadable
from .tree import quoted

_INCHES_IN_A_FOOT = 12
_DIVISIONS = (2, 4, 8, 16, 32, 64)
_FEET = r"(?P<feet>\d{1,6}) ?(?:['’′]|ft(?!3$)\.?|foot|feet),? ?-? ?"
_ONE_SIGN = "[¼½¾⅛⅜⅝⅞]"
_FRACTION = rf"(?P<fraction>(?<!\d)\d\d?[/⁄]\d\d?|{_ONE_SIGN})"
_LENGTH = re.compile(
    rf"(?P<figure>(?P<sign>[-+]?)(?:{_FEET})?(?:(?P<whole>\d{{1,6}})(?P<decimals>[.,]\d{{1,6}})?)?"
    rf"(?:(?(whole)[ -]?){_FRACTION})?) ?(?P<unit>[a-z\"”″][a-z.]*|)",
    re.ASCII | re.IGNORECASE,
)


class TapeLength(NamedTuple):
    """The parts as they were written. With `feet`, the others are inches."""

    figure: str  # All but the unit at the end.
    sign: str
    feet: str
    whole: str
    decimals: str
    fraction: str
    unit: str

    def number_and_step(self) -> tuple[Decimal, Decimal]:
        """The length in its last unit, and the finest division that it shows."""
        number = Decimal((self.whole or "0") + self.decimals.replace(",", "."))
        step = Decimal(1).scaleb(int(number.as_tuple().exponent))
        if self.fraction:
            numerator, denominator = map(int, re.split("[/⁄]", normalize("NFKC", self.fraction)))
            if denominator not in _DIVISIONS or numerator >= denominator or self.decimals:
                cure = "Use a whole number with halves, quarters and so on to 64ths, or write a decimal."
                raise Unreadable(f"{quoted(self.figure)} is not a length as a tape reads it.", cure)
            number = EXACT.add(number, EXACT.divide(numerator, denominator))
            step = EXACT.divide(1, denominator)
        if self.feet:
            if number >= _INCHES_IN_A_FOOT:
                cause = f"{quoted(self.figure)} has {_INCHES_IN_A_FOOT} or more inches after its feet."
                raise Unreadable(cause, "Check the reading, or give it in inches alone.")
            number = EXACT.add(number, int(self.feet) * _INCHES_IN_A_FOOT)
        if self.sign == "-":
            number = EXACT.minus(number)
        return number, step


def tape_length(text: str) -> TapeLength | None:
    """None unless the text has a fraction, or feet and then inches. A bare `3/4` may be a date, so it is none."""
    found = _LENGTH.fullmatch(text)
    if not found:
        return None
    length = TapeLength(**found.groupdict(""))
    if length.whole:
        return length if length.feet or length.fraction else None
    if not length.fraction:
        return None
    if length.feet:
        return length
    # The zero keeps it a length once its unit has moved to a cell of its own.
    return length._replace(figure=f"{length.sign}0 {length.fraction}") if length.unit else None
