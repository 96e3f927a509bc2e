"""One case: its status, its history, and all that a reviewer does about it.

Any of its entries leads to its page. A form is sent to the entry that the page showed.
"""

from typing import Annotated, Literal, NamedTuple

from fastapi import APIRouter, Form, Response

from ....engine._ledger import Case, Note, Submission, add_note, dismiss, prompts
from ....engine._model import InputError, Problem
from ....reports._cases import note_text, subject_of
from ..._issued import paper, sign
from ..desk import CurrentDesk, Desk
from ..downloads import attachment, stored_formats
from ..questions import Answer, checked_name
from ..refusals import Refused, not_found, status_of
from ..rendering import go_to, page
from ..uploads import BoundedFormRoute
from .shared import FormText, UnsavedDecision

NoteAction = Literal["comment", "assign", "await", "sign", "reopen", "join", "separate", "dismiss"]

router = APIRouter(prefix="/cases/{number}", route_class=BoundedFormRoute)


class UnsavedNote(NamedTuple):
    """It is shown again, so that nothing typed is lost."""

    action: NoteAction
    by: str
    text: str
    problems: list[Problem]


def _case(desk: Desk, number: int) -> Case:
    cases = desk.cases()
    if number not in cases and number not in cases.damaged:
        raise not_found(f"case {number}")
    return cases.of(number)


@router.get("")
def show(desk: CurrentDesk, number: int, linked: int = 0, saved: int = 0) -> Response:
    return _case_page(desk, _case(desk, number), linked=linked, saved=saved)


@router.get("/signed")
def signed_memo(desk: CurrentDesk, number: int, format: Literal["pdf", "docx"]) -> Response:
    """With the comments that were made until it was signed."""
    case = _case(desk, number)
    if not case.sign_off:
        raise Refused(409, f"Case {case.number} is not signed.", "Its page offers the memo as it stands.")
    with desk.lock:
        content = paper(desk.ledger, desk.ledger.entry(case.sign_off.number, notes=True), format).content
    return attachment(content, case.current.id, f".signed.{format}")


@router.post("/notes")
def note(
    desk: CurrentDesk,
    number: int,
    action: Annotated[NoteAction, Form()],
    seen: Annotated[int, Form()],
    by: FormText = "",
    text: FormText = "",
    target: FormText = "",
) -> Response:
    """`seen` is the case's last entry when its page was drawn. `target` is an entry, or the key of a prompt."""
    _case(desk, number)  # An unknown case is not found, whatever the form holds.
    try:
        added = _add_note(desk, action, number, by=checked_name(by), text=text, target=target, seen=seen)
    except InputError as error:
        unsaved = UnsavedNote(action, by, text, desk.problems_of(error))
        return _case_page(desk, _case(desk, number), status_of(error, unsaved.problems), unsaved=unsaved)
    return go_to(f"/cases/{desk.cases().of(number).number}?saved={added.number}")


def _add_note(desk: Desk, action: NoteAction, number: int, *, by: str, text: str, target: str, seen: int) -> Note:
    """A comment or a dismissal displaces nothing, so it is taken from a stale page too."""
    ledger = desk.ledger
    match action:
        case "comment":
            return add_note(ledger, action, number, by, text)
        case "dismiss":
            return dismiss(ledger, target, by, text)
        case "sign":
            with desk.lock:
                return sign(ledger, number, by, text, seen=seen)
        case "join":
            return add_note(ledger, action, number, by, text, other=_entry_number(desk, target), seen=seen)
        case "separate":
            other = _entry_number(desk, target)
            if desk.cases().of(other).number != desk.cases().of(number).number:
                raise Refused(409, f"Entry {other} is not in this case.", "Read its history again.")
            return add_note(ledger, action, other, by, text, seen=seen)
    return add_note(ledger, action, number, by, text, seen=seen)


def _entry_number(desk: Desk, typed: str) -> int:
    typed = typed.strip()
    if not (typed.isdecimal() and len(typed) < 10 and int(typed) in desk.entry_list):
        raise Refused(422, f"There is no case or entry '{typed[:20]}'.", "Take its number from the list of cases.")
    return int(typed)


@router.post("/decisions")
def settle(
    desk: CurrentDesk,
    number: int,
    question: Annotated[int, Form()],
    decision: FormText = "",
    by: FormText = "",
    reason: FormText = "",
) -> Response:
    entry = desk.entry(number)
    answer = Answer(decision, by, reason)
    asked = desk.question(entry, question)
    try:
        added, _ = desk.settle(entry, asked, answer)
    except InputError as error:
        unsaved_decision = UnsavedDecision(asked, answer, desk.problems_of(error))
        return _case_page(
            desk, _case(desk, number), status_of(error, unsaved_decision.problems), unsaved_decision=unsaved_decision
        )
    return go_to(f"/cases/{desk.cases().of(number).number}?saved={added.number}")


def _case_page(
    desk: Desk,
    case: Case,
    code: int = 200,
    *,
    linked: int = 0,
    saved: int = 0,
    unsaved: UnsavedNote | None = None,
    unsaved_decision: UnsavedDecision | None = None,
) -> Response:
    entry = desk.ledger.entry(case.current.number)
    shown = None
    history_prompts = []
    problems = []  # The case is shown even if its review or its history cannot be.
    try:
        shown = desk.shown_review(entry, linked)
    except InputError as error:
        problems += desk.problems_of(error)
    try:
        history_prompts = prompts(desk.ledger, entry)
    except InputError as error:
        problems += desk.problems_of(error)
    events: list[Submission | Note] = [*case.submissions, *case.notes]
    return page(
        "cases/case",
        code,
        shown=shown,
        prompts=history_prompts,
        problems=problems,
        case=case,
        entry=entry,
        events=sorted(events, key=lambda each: each.number, reverse=True),
        alike=desk.cases().alike(case),
        stored=stored_formats(entry),
        saved=saved if saved in (each.number for each in events) else 0,
        unsaved=unsaved,
        unsaved_decision=unsaved_decision,
        note_text=note_text,
        subject_of=subject_of,
    )
