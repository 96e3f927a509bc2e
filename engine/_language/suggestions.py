"""Cures for names that are not known. A suggestion is made only where it is likely to be what was meant."""

import re
from collections.abc import Iterable

from .._model import current_units

_USUAL_NAMES = {
    **{"avg": "mean", "average": "mean", "total": "sum", "len": "count", "length": "count"},
    **{"log": "ln", "std": "stdev", "stddev": "stdev", "minimum": "min", "maximum": "max", "unique": "distinct"},
    **{"networkdays": "business_days", "workday": "add_business_days", "eomonth": "month_end"},
}
_OTHERWISE_WRITTEN = {
    **dict.fromkeys(("pow", "power"), "Write a power as x ^ y."),
    "date": "Write a date as 2024-07-01.",
    **dict.fromkeys(("today", "now"), "A review never reads the clock. Use a date of the record."),
    **dict.fromkeys(("lookup", "vlookup", "interpolate"), "Declare it under `tables`, and call it by its name."),
}


def _nearest(word: str, known: Iterable[str]) -> str | None:
    from difflib import get_close_matches

    return next(iter(get_close_matches(word[:100].lower(), list(known), n=1, cutoff=0.75)), None)


def function_cure(name: str, known: Iterable[str]) -> str:
    if nearest := _USUAL_NAMES.get(name.lower()) or _nearest(name, known):
        return f"Did you mean '{nearest}'?"
    listed = "docs/expressions.md lists the functions, and `vaporgate rules equations` the equations."
    return _OTHERWISE_WRITTEN.get(name.lower(), listed)


def unit_cure(spelling: str, symbols: Iterable[str]) -> str:
    """A spelling made of known units, such as `ft/s`, is to be declared. Any other may be misspelt."""
    parts = re.fullmatch(r"(\w+)([/-])(\w+)", spelling)
    if parts and all(map(current_units().spelled, (parts[1], parts[3]))):
        sign = "/" if parts[2] == "/" else "*"
        return f"Declare it under `units`, as in `{spelling}: 1 {parts[1]} {sign} 1 {parts[3]}`."
    by_case = {symbol.lower(): symbol for symbol in symbols}
    if nearest := _nearest(spelling, by_case):
        return f"Did you mean '{by_case[nearest]}'?"
    return "Use a unit that docs/records.md lists, or declare it under `units`."
