"""Typing in a draft's form, and adding and removing its rows."""

from typing import Annotated

from fastapi import APIRouter, Body

from ...desk import CurrentDesk
from ...drafting.addresses import holder_of, parts_of, title_of
from ...drafting.form import rows_per_page
from ...refusals import not_found
from .actions import BodyText, Reply, editing, judge_safely, keep_and_reply, state_of

BodyTexts = Annotated[dict[str, str], Body(embed=True, default_factory=dict)]

router = APIRouter(prefix="/drafts/{id}")


@router.post("/state")
def state(desk: CurrentDesk, id: str) -> Reply:
    with editing(desk, id) as editor:
        return state_of(desk, judge_safely(desk, editor.draft), form=True)


@router.post("/values")
def type_in(
    desk: CurrentDesk,
    id: str,
    values: BodyTexts,
    units: BodyTexts,
    about: BodyTexts,
    form: Annotated[bool, Body()] = False,
) -> Reply:
    """`about` has the reviewer's name and comments."""
    with editing(desk, id) as editor:
        draft = editor.draft
        for address, symbol in units.items():
            editor.choose_unit(address, symbol)
        for address, text in values.items():
            editor.type_in(address, text)
        draft.reviewer = about.get("reviewer", draft.reviewer)
        draft.comments = about.get("comments", draft.comments)
        return keep_and_reply(desk, draft, form=form)


@router.post("/add-row")
def add_row(desk: CurrentDesk, id: str, address: BodyText) -> Reply:
    with editing(desk, id) as editor:
        editor.table(address)
        position = max(len(editor.draft.rows.get(address, ())), 1)  # An empty table already shows one.
        editor.draft.first_rows[address] = position
        return keep_and_reply(desk, editor.draft, focus=editor.row_at(address, position))


@router.post("/remove")
def remove(desk: CurrentDesk, id: str, address: BodyText) -> Reply:
    with editing(desk, id) as editor:
        title = title_of(editor.draft, editor.fields, address)
        is_row = parts_of(editor.fields, address)[-1].row is not None
        editor.remove(address)
        focus = holder_of(address) if is_row else address
        return keep_and_reply(desk, editor.draft, undoable=True, message=f"Removed: {title}.", focus=focus)


@router.post("/undo")
def undo(desk: CurrentDesk, id: str) -> Reply:
    with editing(desk, id) as editor:
        return keep_and_reply(desk, desk.drafts.undone(editor.draft), message="Undone.")


@router.post("/reach")
def reach(desk: CurrentDesk, id: str, address: BodyText) -> Reply:
    """Turns each long table on the way to the rows that hold this address."""
    with editing(desk, id) as editor:
        for part in parts_of(editor.fields, address):
            table = holder_of(part.address)
            ids = editor.draft.rows.get(table, [])
            if part.row in ids:
                editor.draft.first_rows[table] = ids.index(part.row)
        return keep_and_reply(desk, editor.draft, focus=address)


@router.post("/turn")
def turn(desk: CurrentDesk, id: str, address: BodyText, by: Annotated[int, Body()]) -> Reply:
    """Shows later rows of a long table, or earlier ones if `by` is negative."""
    with editing(desk, id) as editor:
        page_size = rows_per_page(editor.table(address))
        page = editor.draft.first_rows.get(address, 0) // page_size
        editor.draft.first_rows[address] = max(page + by, 0) * page_size
        return keep_and_reply(desk, editor.draft, focus=address)


@router.post("/seen")
def note_as_seen(desk: CurrentDesk, id: str, position: Annotated[int, Body(embed=True)]) -> Reply:
    with editing(desk, id) as editor:
        if not 0 <= position < len(editor.draft.loose_ends):
            raise not_found("such note")
        editor.draft.loose_ends[position].seen = True
        return keep_and_reply(
            desk, editor.draft, form=False, undoable=True, message="Noted in the memo, among the comments."
        )
