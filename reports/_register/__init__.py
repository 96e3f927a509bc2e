"""One table, one memo or one letter for a register, which is a sheet of many tests."""

from collections.abc import Iterable

from ...engine._model import Review
from .._layouts import LETTER_LAYOUTS, MEMO_LAYOUTS, lay_out
from .letter import letter_on
from .memo import memo_on
from .tests import RegisterTests
from .text import as_text
from .verdicts import UnreadableTest, verdict_lines

__all__ = ["FORMATS", "UnreadableTest", "render_register", "verdict_lines"]

FORMATS = ("text", *MEMO_LAYOUTS, *LETTER_LAYOUTS)


def render_register(
    reviews: Iterable[Review], format: str = "text", *, unreadable: Iterable[UnreadableTest] = ()
) -> bytes:
    if format not in FORMATS:
        raise ValueError(f"'{format}' is not a format for many tests; use one of {', '.join(FORMATS)}")
    tests = RegisterTests(reviews, unreadable)
    if format == "text":
        return as_text(tests).encode()
    return lay_out(memo_on(tests) if format in MEMO_LAYOUTS else letter_on(tests), format)
