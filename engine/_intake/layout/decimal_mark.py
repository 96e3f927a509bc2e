"""Whether a file writes 1.5 or 1,5."""

from collections.abc import Iterable
from typing import NamedTuple

from ..._model import Assumption, Place, refusal
from ..quantities import decimal_mark, is_sentinel
from ..tree import quoted


class _MarkedNumber(NamedTuple):
    text: str
    place: Place


def has_decimal_comma(
    cells: Iterable[tuple[str, Place]], *, thousands_are_usual: bool
) -> tuple[bool, list[Assumption]]:
    """One number that shows the decimal mark settles those, like 1,500, that do not.

    Where none shows it, 1,500 is refused unless `thousands_are_usual`.
    """
    first: dict[str, _MarkedNumber] = {}  # By the mark that it shows; or "1,500" or "1.500", where it could be either.
    for text, place in cells:
        mark = decimal_mark(text)
        if mark is None or is_sentinel(text):
            continue
        if mark == "either":
            first.setdefault("1,500" if "," in text else "1.500", _MarkedNumber(text, place))
        else:
            first.setdefault(mark, _MarkedNumber(text, place))
    if "comma" in first:
        text, place = first["comma"]
        if other := first.get("point") or first.get("1.500"):
            cause = f"{quoted(text)} has a decimal comma, but {quoted(other.text)} ({other.place}) has a point."
            raise refusal(place, cause, "Use one decimal mark throughout, and no mark between thousands.")
        return True, [Assumption(place, f"Numbers such as {quoted(text)} were read with a decimal comma.")]
    if "1,500" not in first:
        return False, []
    text, place = first["1,500"]
    if "point" not in first and not thousands_are_usual:
        cause = f"The comma in {quoted(text)} could mark decimals or thousands, and no other number shows which."
        raise refusal(place, cause, "Write the numbers with a decimal point, and no mark between thousands.")
    return False, [Assumption(place, f"The comma in numbers such as {quoted(text)} was read as marking thousands.")]
