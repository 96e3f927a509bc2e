"""Whether a file writes 1.5 or 1,5."""

from collections.abc import Iterable

from ..._model import Assumption, Place, refusal
from ..quantities import decimal_mark, is_sentinel
from ..tree import quoted


def settle_mark(cells: Iterable[tuple[str, Place]], thousands_usual: bool) -> tuple[bool, list[Assumption]]:
    """Whether the numbers have a decimal comma. One that shows it settles those, like 1,500, that do not.

    Where none shows it, 1,500 is refused unless `thousands_usual`.
    """
    first: dict[str, tuple[str, Place]] = {}
    for text, place in cells:
        if (mark := decimal_mark(text)) and not is_sentinel(text):
            doubtful = "1,500" if "," in text else "1.500"
            first.setdefault(doubtful if mark == "either" else mark, (text, place))
    if "comma" in first:
        text, place = first["comma"]
        if other := first.get("point") or first.get("1.500"):
            cause = f"{quoted(text)} has a decimal comma, but {quoted(other[0])} ({other[1]}) has a point."
            raise refusal(place, cause, "Use one decimal mark throughout, and no mark between thousands.")
        return True, [Assumption(place, f"Numbers such as {quoted(text)} were read with a decimal comma.")]
    if "1,500" not in first:
        return False, []
    text, place = first["1,500"]
    if "point" not in first and not thousands_usual:
        cause = f"The comma in {quoted(text)} could mark decimals or thousands, and no other number shows which."
        raise refusal(place, cause, "Write the numbers with a decimal point, and no mark between thousands.")
    return False, [Assumption(place, f"The comma in numbers such as {quoted(text)} was read as marking thousands.")]
