"""Deciding and overruling on a draft."""

from typing import Annotated

from fastapi import APIRouter, Body

from .....engine._model import Decision
from ...desk import AtDesk
from ...drafting.judging import JudgedDraft
from ...drafting.model import Ruling
from ...questions import Answer as Said
from ...questions import Question, decision_on, questions_in, refuse_wider_reach
from ...refusals import Refused
from ...rendering import fragment
from .answers import Answer, changed, editing, standing_of
from .values import Text

Key = Annotated[tuple[str, str, str | None], Body(embed=True)]

router = APIRouter(prefix="/drafts/{id}")


def _question(standing: JudgedDraft, key: tuple[str, str, str | None]) -> Question:
    if not standing.is_whole:
        raise Refused(409, "Nothing can be decided while the draft has no verdict.", "Correct what is listed first.")
    for question in questions_in(standing.review) if standing.review else ():
        if question.key == key:
            return question
    raise Refused(409, "This finding is no longer open.", "Read the review again.")


def _scope(decision: Decision) -> tuple[str | None, str, str | None]:
    return decision.record, decision.rule, decision.subject


@router.post("/ask-decision")
def ask(desk: AtDesk, id: str, key: Key) -> Answer:
    """A decision that has lapsed offers its reason again."""
    with editing(desk, id) as editor:
        standing = standing_of(desk, editor.draft)
        question = _question(standing, key)
        earlier = question.finding.decision or next((each for each in standing.lapsed if _scope(each) == key), None)
        return {"dialog": fragment("draft/decide", question=question, earlier=earlier, draft=editor.draft)}


@router.post("/decide")
def decide(desk: AtDesk, id: str, key: Key, decision: Text, by: Text = "", reason: Text = "") -> Answer:
    """`withdraw` takes a decision back."""
    with editing(desk, id) as editor:
        draft, standing = editor.draft, standing_of(desk, editor.draft)
        question = _question(standing, key)
        own_id, rulings = standing.review.id if standing.review else "", []
        for ruling in draft.rulings:
            named = ruling.decision._replace(record=ruling.decision.record or own_id)
            if named != question.finding.decision and _scope(named) != key:
                # One decision may change what another's findings say, though no value has changed.
                rulings.append(Ruling(decision=ruling.decision) if named in standing.decisions else ruling)
        draft.rulings = rulings
        if decision != "withdraw":
            made = decision_on(question, Said(decision, by, reason))
            draft.rulings.append(Ruling(decision=made if question.linked else made._replace(record=None)))
            if review := standing_of(desk, draft).review:
                refuse_wider_reach(made, review)
            draft.reviewer = draft.reviewer or made.reviewer
        told = "The decision is withdrawn." if decision == "withdraw" else "Decided."
        return changed(desk, draft, undoable=True, told=told)
