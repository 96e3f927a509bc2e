"""Deciding and overruling on a draft."""

from collections.abc import Iterator
from typing import Annotated

from fastapi import APIRouter, Body

from .....engine._model import Decision
from ...desk import CurrentDesk
from ...drafting.judging import JudgedDraft
from ...drafting.model import DraftDecision
from ...questions import Answer, ReviewerQuestion, decision_on, questions_in, require_one_finding
from ...refusals import Refused
from ...rendering import fragment
from .actions import BodyText, Reply, editing, judge_safely, keep_and_reply

QuestionKey = Annotated[tuple[str, str, str | None], Body(embed=True)]

router = APIRouter(prefix="/drafts/{id}")


def _question(judged: JudgedDraft, key: tuple[str, str, str | None]) -> ReviewerQuestion:
    if judged.review is None or not judged.has_verdict:
        raise Refused(409, "Nothing can be decided while the draft has no verdict.", "Correct what is listed first.")
    for question in questions_in(judged.review):
        if question.key == key:
            return question
    raise Refused(409, "This finding is no longer open.", "Read the review again.")


def _key_of(decision: Decision) -> tuple[str | None, str, str | None]:
    return decision.record, decision.rule, decision.subject


@router.post("/ask-decision")
def ask(desk: CurrentDesk, id: str, key: QuestionKey) -> Reply:
    """A decision that has lapsed offers its reason again."""
    with editing(desk, id) as editor:
        judged = judge_safely(desk, editor.draft)
        question = _question(judged, key)
        earlier = question.finding.decision or next((each for each in judged.lapsed if _key_of(each) == key), None)
        return {"dialog": fragment("draft/decide", question=question, earlier=earlier, draft=editor.draft)}


@router.post("/decide")
def decide(
    desk: CurrentDesk, id: str, key: QuestionKey, decision: BodyText, by: BodyText = "", reason: BodyText = ""
) -> Reply:
    """`withdraw` takes a decision back."""
    with editing(desk, id) as editor:
        draft = editor.draft
        judged = judge_safely(desk, draft)
        question = _question(judged, key)
        draft.rulings = list(_other_decisions(judged, question))
        if decision == "withdraw":
            return keep_and_reply(desk, draft, undoable=True, message="The decision is withdrawn.")
        made = decision_on(question, Answer(decision, by, reason))
        draft.rulings.append(DraftDecision(decision=made if question.linked else made._replace(record=None)))
        if review := judge_safely(desk, draft).review:
            require_one_finding(made, review)
        draft.reviewer = draft.reviewer or made.reviewer
        return keep_and_reply(desk, draft, undoable=True, message="Decided.")


def _other_decisions(judged: JudgedDraft, question: ReviewerQuestion) -> Iterator[DraftDecision]:
    """Those that hold get a fresh basis. One decision may change what another's findings say, though no value has."""
    assert judged.review
    for each in judged.draft.rulings:
        decision = each.for_record(judged.review.id)
        if decision != question.finding.decision and _key_of(decision) != question.key:
            yield DraftDecision(decision=each.decision) if decision in judged.decisions else each
