"""A memo or a letter in two steps: composing the paper from a review, and laying it out in a format.

A paper can be pickled, so one process can compose it, and another can name its ledger entry and lay it out.
"""

from importlib import import_module

from ..engine._model import Review
from ._blocks import Paper
from ._paper_parts import with_entry

__all__ = ["LETTER_LAYOUTS", "MEMO_LAYOUTS", "compose", "lay_out", "with_entry"]

MEMO_LAYOUTS = {"html": "_html", "pdf": "_pdf", "docx": "_word"}
LETTER_LAYOUTS = {"letter": "_plain", "letter-pdf": "_pdf", "letter-docx": "_word"}


def compose(review: Review, format: str, *, verbose: bool = False) -> Paper:
    if format in LETTER_LAYOUTS:
        from ._letter import letter_on

        return letter_on(review)
    from ._memo import memo_on

    return memo_on(review, verbose=verbose)


def lay_out(paper: Paper, format: str) -> bytes:
    module = (MEMO_LAYOUTS | LETTER_LAYOUTS)[format]
    content: str | bytes = import_module(f".{module}", __package__).lay_out(paper)
    return content.encode() if isinstance(content, str) else content
