"""Numbers, times and lists as a sentence gives them."""

import re
from collections.abc import Iterable
from datetime import UTC, datetime, timedelta, tzinfo
from decimal import ROUND_HALF_UP, Context, Decimal
from functools import lru_cache
from unicodedata import normalize

from .units import EXACT, Unit

BEYOND_THE_CALENDAR = "a time beyond the calendar"
_EPOCH = datetime(1970, 1, 1, tzinfo=UTC)
_SAFELY_AFTER_1970 = 1e5  # In seconds. `fromtimestamp` is quicker, but fails before 1970 on Windows.
_NOT_OF_A_NAME = {"the", "and", "of", "no", "inc", "llc", "ltd", "co", "corp", "company", "corporation"}
_AS_WRITTEN = 8  # A value with no more digits than this is shown whole; a longer one to _SHORTENED.
_SHORTENED = 5
_IN_FULL = 15  # A value with more whole digits than this is shown with an exponent.


@lru_cache(maxsize=2**14)
def squeezed(text: str) -> str:
    """Without case, spaces or punctuation: `cc 0412` is `CC-0412`."""
    return "".join(filter(str.isalnum, normalize("NFKC", text).casefold()))


def same_name(one: str, other: str) -> bool:
    """Whether all the words of one name stand in the other: `Acme Testing` is `ACME Testing, Inc.`"""
    fewer, more = sorted((_words_of_name(one), _words_of_name(other)), key=len)
    return bool(fewer) and (fewer <= more or squeezed(one) == squeezed(other))


def _words_of_name(name: str) -> set[str]:
    return set(re.findall(r"[^\W_]+", normalize("NFKC", name).casefold())) - _NOT_OF_A_NAME


def number_text(
    number: Decimal, apart_from: Iterable[Decimal] = (), least_digits: int = _SHORTENED, whole_up_to: int = _AS_WRITTEN
) -> str:
    """Shortened if it is long, but never so far that it looks like a limit which it only comes near."""
    text = str(number)
    if len(text) <= whole_up_to and -1000 < number < 1000 and number and "E" not in text:  # The commonest case.
        return text
    if len(number.as_tuple().digits) > whole_up_to:
        number = _shortened(number, [limit for limit in apart_from if limit != number], least_digits)
    if not number:
        return f"{abs(number):f}" if number.adjusted() > -4 else "0"
    return f"{number:,f}" if -6 <= number.adjusted() < _IN_FULL else f"{number:e}"


def _shortened(number: Decimal, limits: list[Decimal], least_digits: int) -> Decimal:
    """With the fewest digits that keep its whole part and tell it from each of the limits."""
    whole_digits = number.adjusted() + 1 if number.adjusted() < _IN_FULL else 0
    for digits in range(min(max(least_digits, whole_digits), EXACT.prec), EXACT.prec + 1):
        context = Context(prec=digits, rounding=ROUND_HALF_UP)
        rounded = context.plus(number)
        if all(context.plus(limit) != rounded for limit in limits):
            break
    return context.normalize(number) if rounded == number else rounded  # Only zeros were lost, so none are shown.


def quantity_text(value: Decimal, unit: Unit, apart_from: Iterable[Decimal] = ()) -> str:
    return f"{number_text(unit.from_base(value), map(unit.from_base, apart_from))} {unit.shown}".rstrip()


def local_time(seconds: Decimal, zone: tzinfo) -> datetime | None:
    """None beyond the calendar, where an absurd duration can lead."""
    moment = _moment(seconds, zone)
    return moment.replace(tzinfo=None) if moment else None


def _moment(seconds: Decimal, zone: tzinfo) -> datetime | None:
    since = float(seconds)
    try:
        if since > _SAFELY_AFTER_1970:
            return datetime.fromtimestamp(since, zone)
        return (_EPOCH + timedelta(seconds=since)).astimezone(zone)
    except (OverflowError, ValueError, OSError):
        return None


def time_text(seconds: Decimal, zone: tzinfo) -> str:
    if (moment := _moment(seconds, zone)) is None:
        return BEYOND_THE_CALENDAR
    precision = "seconds" if moment.second else "minutes"
    if moment.microsecond:
        precision = "milliseconds"
    return f"{moment.date()} {moment.time().isoformat(precision)}"


def listing(parts: list[str], word: str = "and", most: int = 6) -> str:
    """Such as `a, b and c`. A long one names its first parts and counts the rest."""
    if len(parts) > most + 1:
        parts = [*parts[:most], f"{len(parts) - most:,} more"]
    opening = ", ".join(parts[:-1])
    last = parts[-1] if parts else ""
    return f"{opening} {word} {last}" if opening and last else opening or last


def sentence(text: str) -> str:
    """With a capital first letter."""
    return text[:1].upper() + text[1:]


def sentences(parts: Iterable[str]) -> str:
    """Each distinct part as a sentence. The first keeps its small letter, and the last has no full stop."""
    text, seen = "", [""]
    for part in parts:
        if part not in seen:
            seen.append(part)
            text = f"{text}. {part[0].upper()}{part[1:]}" if text else part
    return text


def counted(number: int, one: str, many: str = "") -> str:
    """Such as `1 file` or `2,000 files`. `many` is for a plural that does not just add an s."""
    return f"1 {one}" if number == 1 else f"{number:,} {many or one + 's'}"


def bare(named: str) -> str:
    """Without its article."""
    return named[4:] if named.startswith(("the ", "its ")) else named
