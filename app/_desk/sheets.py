"""What a page shows of one review."""

from typing import NamedTuple

from markupsafe import Markup

from ...engine._model import Review, counted
from ...reports._html import body
from .questions import Question, questions_in
from .refusals import absent


class Member(NamedTuple):
    id: str
    procedure: str
    verdict: str
    summary: str


class Sheet(NamedTuple):
    family: list[Member]  # The record, then those linked from it.
    shown: int  # Whose memo this is.
    memo: Markup
    questions: list[Question]
    mismatch: str  # What the audit disagrees with, if anything.


def member(review: Review, place: int) -> Review:
    """The review itself at place 0, then each linked one."""
    family = review.family()[::-1]
    if not 0 <= place < len(family):
        raise absent("such linked record")
    return family[place]


def sheet_of(review: Review, shown: int) -> Sheet:
    """The review's files must still be in place."""
    family = [Member(each.id, each.about.short, each.verdict, each.summary) for each in reversed(review.family())]
    subject = member(review, shown)
    return Sheet(family, shown, body(subject), questions_in(review), _mismatch(subject))


def _mismatch(review: Review) -> str:
    claim = any(each.result == "verdict" for each in review.mismatches)
    figures = len(review.mismatches) - claim
    return " and ".join([counted(figures, "reported figure")] * bool(figures) + ["the claimed outcome"] * claim)
