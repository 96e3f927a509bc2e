"""What the pages of entries, cases and drafts share."""

from typing import Annotated, NamedTuple

from fastapi import Form, Response

from ....engine._bundle import Entry
from ....engine._model import Problem
from ..drafting.model import Draft
from ..questions import Answer, ReviewerQuestion
from ..rendering import go_to

FormText = Annotated[str, Form()]


class UnsavedDecision(NamedTuple):
    """It is shown again, so that nothing typed is lost."""

    question: ReviewerQuestion
    answer: Answer
    problems: list[Problem]


def address_of_saved(entry: Entry, *, added: bool) -> str:
    return f"/entries/{entry.number}?saved={'now' if added else 'before'}"


def go_to_saved(saved: tuple[Entry, bool]) -> Response:
    """`saved` is the entry, and whether it is new."""
    entry, added = saved
    return go_to(address_of_saved(entry, added=added))


def go_to_draft(draft: Draft) -> Response:
    return go_to(f"/drafts/{draft.id}")
