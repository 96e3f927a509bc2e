"""A cell's value as the text that a person would type for it."""

import re
from datetime import date, datetime, time, timedelta
from decimal import Decimal
from functools import lru_cache
from typing import Any

from ..._model import Place, units_spelled
from ..tree import Numeric, Text

_LONGEST_FORMAT = 255
_LITERAL = re.compile(r'"[^"]*"|\\.|\[[^\]]*\]|[_*].')
_ESCAPED = re.compile("_x(00[01][0-9A-Fa-f])_")  # How Open XML stores a control character, such as a line end.
# A time of day that rounds up to 24:00 comes as the first day of one of the two date systems.
_FIRST_DAYS = (date(1899, 12, 31), date(1900, 1, 1), date(1904, 1, 2))


def cell_text(value: Any, number_format: str, place: Place) -> Text:
    if isinstance(value, bool):
        return Text("yes" if value else "no", place)
    if isinstance(value, int | float):
        return Numeric(_number(value, number_format[:_LONGEST_FORMAT]), place)
    if isinstance(value, date | time | timedelta):
        return Text(_moment(value, number_format[:_LONGEST_FORMAT]), place)
    text = _ESCAPED.sub(lambda code: chr(int(code[1], 16)), str(value or ""))
    return Text(text.replace("\r\n", "\n").strip(), place)


@lru_cache(maxsize=4096, typed=True)
def _number(value: float, number_format: str) -> str:
    """All of a cell's digits, with the trailing zeros, the percent sign or the unit that its format shows."""
    number_format = number_format.partition(";")[0]
    code = _LITERAL.sub("", number_format)
    number = Decimal(f"{value:.15g}")  # A spreadsheet keeps 15 digits; any more are noise from arithmetic.
    unit = "".join(part.strip('"\\') for part in _LITERAL.findall(number_format) if part[0] in '"\\').strip()
    if "%" in code:
        number = number.scaleb(2)
        unit = f"%{unit}" if "LEL" in unit.upper() else "%"
    if not number.is_finite() or abs(number.adjusted()) > 15:
        return str(number)
    whole, _, decimals = f"{number:f}".partition(".")
    if zeros := re.search(r"\.(0+)(?![0#]*[eE])", code):
        decimals = decimals.ljust(min(len(zeros[1]), 12), "0")
    elif re.fullmatch("00+", code):  # A serial number such as 0042.
        whole = whole.zfill(len(code))
    digits = f"{whole}.{decimals}" if decimals else whole
    return f"{digits} {unit}" if units_spelled(unit) else digits


def _moment(value: date | time | timedelta, number_format: str) -> str:
    """To the nearest second, unless the format shows fractions: a time is stored as an inexact part of a day."""
    code = _LITERAL.sub("", number_format).lower()
    if isinstance(value, time):
        return _clock(datetime.combine(datetime.min, value) - datetime.min, code)
    if isinstance(value, timedelta):
        return _clock(value, code)
    moment = value if isinstance(value, datetime) else datetime.combine(value, time())
    if moment.date() in _FIRST_DAYS and "y" not in code:
        return _clock(moment - datetime.combine(moment, time()) + timedelta(days=1), code)
    if "s.0" not in code:
        moment = (moment + timedelta(seconds=0.5)).replace(microsecond=0)
    if moment.time() == time() and "h" not in code:
        return str(moment.date())
    return moment.isoformat(" ", "auto" if moment.second or "s" in code else "minutes")


def _clock(since_midnight: timedelta, code: str) -> str:
    decimals = 3 if "s.0" in code else 0
    whole, milliseconds = divmod(round(round(since_midnight.total_seconds(), decimals) * 1000), 1000)
    minutes, seconds = divmod(whole, 60)
    text = f"{minutes // 60:02}:{minutes % 60:02}:{seconds:02}"
    return f"{text}.{milliseconds:03}" if milliseconds else text
