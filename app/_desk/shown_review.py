"""What a page shows of one review."""

from typing import NamedTuple

from markupsafe import Markup

from ...engine._model import Review, counted
from ...reports._html import body
from .questions import Question, questions_in
from .refusals import not_found


class RecordSummary(NamedTuple):
    id: str
    procedure: str
    verdict: str
    summary: str


class ShownReview(NamedTuple):
    family: list[RecordSummary]  # The record, then those linked from it.
    position: int  # Whose memo this is.
    memo: Markup
    questions: list[Question]
    mismatch: str  # What the audit disagrees with, if anything.


def record_at(review: Review, place: int) -> Review:
    """The review itself at place 0, then each linked one."""
    family = review.family()[::-1]
    if not 0 <= place < len(family):
        raise not_found("such linked record")
    return family[place]


def show_review(review: Review, shown: int) -> ShownReview:
    """The review's files must still be in place."""
    family = [
        RecordSummary(each.id, each.about.short, each.verdict, each.summary) for each in reversed(review.family())
    ]
    subject = record_at(review, shown)
    return ShownReview(family, shown, body(subject), questions_in(review), _mismatch(subject))


def _mismatch(review: Review) -> str:
    claim = any(each.result == "verdict" for each in review.mismatches)
    figures = len(review.mismatches) - claim
    return " and ".join([counted(figures, "reported figure")] * bool(figures) + ["the claimed outcome"] * claim)
