"""One table, one memo and one letter for a sheet of many tests. Where the tester's pass is not ours comes first."""

from collections.abc import Iterable
from typing import TYPE_CHECKING

from ...engine._model import Review
from .._layouts import LETTER_LAYOUTS, MEMO_LAYOUTS, lay_out
from .lot import Lot
from .table import Unreadable, VerdictLine, standings

if TYPE_CHECKING:
    from markupsafe import Markup

__all__ = ["FORMATS", "Unreadable", "VerdictLine", "body", "render_many", "standings"]

FORMATS = ("text", *MEMO_LAYOUTS, *LETTER_LAYOUTS)


def render_many(reviews: Iterable[Review], format: str = "text", *, unreadable: Iterable[Unreadable] = ()) -> bytes:
    if format not in FORMATS:
        raise ValueError(f"'{format}' is not a format for many tests; use one of {', '.join(FORMATS)}")
    lot = Lot(reviews, unreadable)
    if format == "text":
        return ("\n".join(lot.lines()) + "\n").encode()
    return lay_out(lot.memo() if format in MEMO_LAYOUTS else lot.letter(), format)


def body(reviews: Iterable[Review], *, unreadable: Iterable[Unreadable] = ()) -> "Markup":
    """The memo, for a page to hold."""
    from .._html import article

    return article(Lot(reviews, unreadable).memo())
