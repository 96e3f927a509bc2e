"""The papers of a saved review: the memo as it was issued, and whatever must be drawn anew."""

import json
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import UTC, datetime
from typing import NamedTuple

from ..engine._bundle import JSON, MEMO, Entry
from ..engine._ledger import Conflict, Ledger, Note, cases_of, in_substance, sign_off
from ..engine._model import Comment, Headnote, Problem, Review
from ..reports import render


class IssuedPaper(NamedTuple):
    content: bytes
    anew: bool  # Whether it was drawn just now, in today's wording.


def paper(ledger: Ledger, entry: Entry, format: str) -> IssuedPaper:
    """`entry` is a review or a sign-off. A PDF is the one that was stored, if one was."""
    if format == "pdf" and entry.memo:
        return IssuedPaper(ledger.read(entry, MEMO), anew=False)
    submission = ledger.entry(entry.note["entry"]) if entry.note else entry
    with as_saved(ledger, submission) as review:
        if entry.note:
            review = _signed(review, _comments(ledger, submission.number, until=entry.number))
        if not entry.memo:
            notice = (
                f"This was drawn anew from entry {review.entry}, which was saved before the ledger kept memos. "
                "Its findings and results are as saved; its wording may differ from the memo that was issued."
            )
            review = review._replace(headnotes=(Headnote("paper", notice), *review.headnotes))
        return IssuedPaper(render(review, format), anew=True)


@contextmanager
def as_saved(ledger: Ledger, entry: Entry) -> Iterator[Review]:
    """A replay, with its entry's number and its case's comments. One that differs in substance is refused."""
    with ledger.reviewed_again(entry) as review:
        stored, replayed = ledger.read(entry, JSON), render(review, "json")
        if stored != replayed and in_substance(json.loads(stored), json.loads(replayed)):
            cause = (
                f"This version of vaporgate does not reach the findings and results that entry {entry.number} holds, "
                "so it draws no paper of it."
            )
            cure = "The review is kept as it was saved. Review the record again for a new entry."
            raise Conflict([Problem(ledger.database.place, cause, cure)])
        yield review._replace(entry=entry.number, comments=_comments(ledger, entry.number))


def sign(ledger: Ledger, number: int, by: str, text: str = "", *, seen: int | None = None) -> Note:
    """Signs the submission in that entry. The sign-off keeps the memo, with the comments made until then."""
    with as_saved(ledger, ledger.entry(number)) as review:

        def draw(note: int) -> bytes:
            signature = _signature(by.strip(), text.strip(), datetime.now(UTC).isoformat(), note)
            return render(_signed(review, (*_comments(ledger, number), signature)), "pdf")

        return sign_off(ledger, number, by, text, draw=draw, seen=seen)


def _signed(review: Review, comments: tuple[Comment, ...]) -> Review:
    """The last comment is the sign-off, which is also stated beside the verdict."""
    notice = Headnote("paper", f"Reviewed and signed off by {comments[-1].author} on {comments[-1].date}.")
    return review._replace(comments=comments, headnotes=(notice, *review.headnotes))


def _comments(ledger: Ledger, number: int, *, until: int | None = None) -> tuple[Comment, ...]:
    """With the sign-off last, if this submission's still stands. `until` gives them as they stood at that entry."""
    case = cases_of(ledger).of(number)
    if until is not None:
        case = case._replace(
            submissions=tuple(each for each in case.submissions if each.number <= number),
            notes=tuple(each for each in case.notes if each.number <= until),
        )
    comments = case.comments_until(number)
    signed = case.sign_off
    if signed and signed.entry == number:
        return (*comments, _signature(signed.by, signed.text, signed.at, signed.number))
    return comments


def _signature(by: str, text: str, at: str, note: int) -> Comment:
    return Comment(by, f"Signed off in ledger entry {note}. {text}".rstrip(), at[:10])
