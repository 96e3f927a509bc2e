"""What a page shows of one review."""

from typing import NamedTuple

from markupsafe import Markup

from ...engine._model import Headnote, Review, counted
from ...reports._html import body
from .questions import ReviewerQuestion, questions_in
from .refusals import not_found

NOT_SAVED = "This review is not saved in the ledger."


class RecordSummary(NamedTuple):
    id: str
    procedure: str
    verdict: str


class ShownReview(NamedTuple):
    family: list[RecordSummary]  # The record, then those linked from it.
    position: int  # In `family`, of the record whose memo this is.
    memo: Markup
    questions: list[ReviewerQuestion]
    mismatch: str  # What the audit disagrees with, if anything.


def record_at(review: Review, position: int) -> Review:
    """The review itself at position 0, then each linked one."""
    family = review.family()[::-1]
    if not 0 <= position < len(family):
        raise not_found("such linked record")
    return family[position]


def show_review(review: Review, position: int) -> ShownReview:
    """The review's files must still be in place."""
    family = reversed(review.family())
    chosen = record_at(review, position)
    return ShownReview(
        family=[RecordSummary(each.id, each.about.short, each.verdict) for each in family],
        position=position,
        memo=body(chosen),
        questions=questions_in(review),
        mismatch=_mismatch(chosen),
    )


def with_caution(review: Review, text: str) -> Review:
    """The text then heads every paper of the review."""
    return review._replace(headnotes=(Headnote("caution", text), *review.headnotes))


def _mismatch(review: Review) -> str:
    figures = [each for each in review.mismatches if each.result != "verdict"]
    parts = [counted(len(figures), "reported figure")] if figures else []
    if len(figures) < len(review.mismatches):
        parts.append("the claimed outcome")
    return " and ".join(parts)
