"""Opening a draft, its pages and papers, and saving or discarding it."""

from typing import Annotated

from fastapi import APIRouter, Body, Response

from .....engine._model import Review
from ...desk import CurrentDesk, Desk
from ...downloads import Format, drawn_report
from ...drafting.finishing import final_review
from ...drafting.model import Draft
from ...questions import checked_name
from ...refusals import Refused
from ...rendering import fragment, go_to, page
from ...shown_review import NOT_SAVED, record_at, show_review, with_caution
from ...uploads import BoundedFormRoute
from ..shared import FormText, address_of_saved, go_to_draft
from .actions import Reply, judge_safely, state_of

router = APIRouter(prefix="/drafts", route_class=BoundedFormRoute)


@router.get("/new")
def choose_procedure(desk: CurrentDesk) -> Response:
    return page("draft/choose", draft=None, packs=desk.readable_packs())


@router.post("/new")
def start_blank(desk: CurrentDesk, procedure: FormText) -> Response:
    draft = desk.drafts.new()
    draft.procedure = desk.pack(procedure).about.id
    desk.drafts.write(draft)
    return go_to_draft(draft)


@router.post("/{id}/procedure")
def set_procedure(desk: CurrentDesk, id: str, procedure: FormText) -> Response:
    """Only while nothing is entered."""
    with desk.lock:
        draft = desk.drafts.read(id)
        if not draft.values:
            draft.procedure = desk.pack(procedure).about.id
            draft.edition = ""
            draft.rows = {}
            desk.drafts.write(draft)
    return go_to_draft(draft)


@router.get("/{id}")
def show(desk: CurrentDesk, id: str, choose: bool = False) -> Response:
    with desk.lock:
        draft = desk.drafts.read(id)
        if not draft.procedure or (choose and not draft.values):
            return page("draft/choose", draft=draft, names=desk.drafts.names(draft), packs=desk.readable_packs())
        stored = draft.model_copy(deep=True)
        judged = judge_safely(desk, draft)
        if draft != stored:
            desk.drafts.write(draft)
        state = state_of(desk, judged, form=True)
    current = _current_entry(desk, draft)
    later = current if draft.follows and current != draft.follows.number else None
    return page("draft/page", draft=draft, about=judged.pack.about, state=state, later=later)


def _current_entry(desk: Desk, draft: Draft) -> int | None:
    """Of the case that the draft corrects. None if this ledger does not hold the entry that it was made from."""
    cases = desk.cases()
    if draft.follows and draft.follows in ((each.number, each.hash) for each in cases.submissions()):
        return cases.of(draft.follows.number).current.number
    return None


def _reviewed(desk: Desk, draft: Draft) -> Review:
    return final_review(judge_safely(desk, draft), desk.catalog(), desk.drafts.files(draft))


def _for_papers(desk: Desk, draft: Draft) -> Review:
    review = desk.with_earlier_comments(_reviewed(desk, draft), _current_entry(desk, draft))
    return with_caution(review, "Practice on an invented example." if draft.practice else NOT_SAVED)


@router.get("/{id}/memo")
def memo(desk: CurrentDesk, id: str, linked: int = 0) -> Response:
    with desk.lock:
        draft = desk.drafts.read(id)
        return page("draft/memo", draft=draft, shown=show_review(_for_papers(desk, draft), linked))


@router.get("/{id}/report")
def download(desk: CurrentDesk, id: str, format: Format, linked: int = 0) -> Response:
    with desk.lock:
        return drawn_report(record_at(_for_papers(desk, desk.drafts.read(id)), linked), format, "draft")


@router.post("/{id}/save")
def save(
    desk: CurrentDesk, id: str, revision: Annotated[int, Body()], after: Annotated[int | None, Body()] = None
) -> Reply:
    """`revision` is the one that the page shows, and `after` a later entry of the case that the page has named."""
    with desk.lock:
        draft = desk.drafts.read(id)
        if draft.practice:
            raise Refused(409, "Practice on an example is never saved in the ledger.", "Download its memo instead.")
        if revision != draft.revision:
            raise Refused(409, "The draft was changed in another window.", "Reload this page, and read it again.")
        if not draft.values.get("id", "").strip():
            raise Refused(
                409, "The test has no identifier, by which the ledger lists it.", "Give it at the form's top."
            )
        by = checked_name(draft.reviewer)
        current = _current_entry(desk, draft)
        if draft.follows and current not in (None, draft.follows.number, after):
            cause = f"Entry {current} was saved for this test while the draft was open, so the draft was not saved."
            raise Refused(409, cause, "Reload this page, and read that entry first.")
        review = _reviewed(desk, draft)
        folder = desk.drafts.files(draft)
        names = [name for name in desk.drafts.names(draft) if name != draft.written_as]
        attachments = {name: folder / name for name in names}
        entry, added = desk.save(review, by, folder=folder, attachments=attachments, follows=current)
        desk.drafts.discard(id)
    return {"go": address_of_saved(entry, added=added)}


@router.post("/{id}/ask-discard")
def ask_discard(id: str) -> Reply:
    return {"dialog": fragment("draft/ask-discard")}


@router.post("/{id}/discard")
def discard(desk: CurrentDesk, id: str) -> Reply:
    with desk.lock:
        desk.drafts.discard(id)
    return {"go": "/"}


@router.post("/{id}/drop")
def discard_by_form(desk: CurrentDesk, id: str) -> Response:
    return go_to(discard(desk, id)["go"])
