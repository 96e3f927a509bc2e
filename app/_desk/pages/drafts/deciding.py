"""Deciding and overruling on a draft."""

from typing import Annotated

from fastapi import APIRouter, Body

from .....engine._model import Decision
from ...desk import CurrentDesk
from ...drafting.judging import JudgedDraft
from ...drafting.model import DraftDecision
from ...questions import Answer, Question, decision_on, questions_in, refuse_wider_reach
from ...refusals import Refused
from ...rendering import fragment
from .actions import Reply, editing, judge_safely, keep_and_answer
from .values import BodyText

Key = Annotated[tuple[str, str, str | None], Body(embed=True)]

router = APIRouter(prefix="/drafts/{id}")


def _question(judged: JudgedDraft, key: tuple[str, str, str | None]) -> Question:
    if not judged.is_whole:
        raise Refused(409, "Nothing can be decided while the draft has no verdict.", "Correct what is listed first.")
    for question in questions_in(judged.review) if judged.review else ():
        if question.key == key:
            return question
    raise Refused(409, "This finding is no longer open.", "Read the review again.")


def _scope(decision: Decision) -> tuple[str | None, str, str | None]:
    return decision.record, decision.rule, decision.subject


@router.post("/ask-decision")
def ask(desk: CurrentDesk, id: str, key: Key) -> Reply:
    """A decision that has lapsed offers its reason again."""
    with editing(desk, id) as editor:
        judged = judge_safely(desk, editor.draft)
        question = _question(judged, key)
        earlier = question.finding.decision or next((each for each in judged.lapsed if _scope(each) == key), None)
        return {"dialog": fragment("draft/decide", question=question, earlier=earlier, draft=editor.draft)}


@router.post("/decide")
def decide(desk: CurrentDesk, id: str, key: Key, decision: BodyText, by: BodyText = "", reason: BodyText = "") -> Reply:
    """`withdraw` takes a decision back."""
    with editing(desk, id) as editor:
        draft, judged = editor.draft, judge_safely(desk, editor.draft)
        question = _question(judged, key)
        own_id, rulings = judged.review.id if judged.review else "", []
        for ruling in draft.rulings:
            named = ruling.decision._replace(record=ruling.decision.record or own_id)
            if named != question.finding.decision and _scope(named) != key:
                # One decision may change what another's findings say, though no value has changed.
                rulings.append(DraftDecision(decision=ruling.decision) if named in judged.decisions else ruling)
        draft.rulings = rulings
        if decision != "withdraw":
            made = decision_on(question, Answer(decision, by, reason))
            draft.rulings.append(DraftDecision(decision=made if question.linked else made._replace(record=None)))
            if review := judge_safely(desk, draft).review:
                refuse_wider_reach(made, review)
            draft.reviewer = draft.reviewer or made.reviewer
        told = "The decision is withdrawn." if decision == "withdraw" else "Decided."
        return keep_and_answer(desk, draft, undoable=True, message=told)
