"""Typing in a draft's form, and adding and removing its rows."""

from typing import Annotated

from fastapi import APIRouter, Body

from ...desk import CurrentDesk
from ...drafting.addresses import is_grid, parts_of, title_of
from ...drafting.form import CARDS_SHOWN, ROWS_SHOWN
from ...refusals import not_found
from .actions import Reply, editing, judge_safely, keep_and_answer, state_of

BodyText = Annotated[str, Body(embed=True)]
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
            editor.type(address, text)
        draft.reviewer, draft.comments = about.get("reviewer", draft.reviewer), about.get("comments", draft.comments)
        return keep_and_answer(desk, draft, form=form)


@router.post("/add-row")
def add_row(desk: CurrentDesk, id: str, address: BodyText) -> Reply:
    with editing(desk, id) as editor:
        editor.table(address)
        position = max(len(editor.draft.rows.get(address, ())), 1)  # An empty table already shows one.
        editor.draft.first_rows[address] = position
        return keep_and_answer(desk, editor.draft, focus=editor.row_at(address, position))


@router.post("/remove")
def remove(desk: CurrentDesk, id: str, address: BodyText) -> Reply:
    with editing(desk, id) as editor:
        title, step = title_of(editor.draft, editor.fields, address), parts_of(editor.fields, address)[-1]
        editor.remove(address)
        focus = address.rpartition(".")[0] if step.row else address
        return keep_and_answer(desk, editor.draft, undoable=True, message=f"Removed: {title}.", focus=focus)


@router.post("/undo")
def undo(desk: CurrentDesk, id: str) -> Reply:
    with editing(desk, id) as editor:
        return keep_and_answer(desk, desk.drafts.undone(editor.draft), message="Undone.")


@router.post("/reach")
def reach(desk: CurrentDesk, id: str, address: BodyText) -> Reply:
    """Turns each long table on the way to the rows that hold this address."""
    with editing(desk, id) as editor:
        for step in parts_of(editor.fields, address):
            table = step.address.rpartition(".")[0]
            if step.row in (ids := editor.draft.rows.get(table, [])):
                editor.draft.first_rows[table] = ids.index(step.row)
        return keep_and_answer(desk, editor.draft, focus=address)


@router.post("/turn")
def turn(desk: CurrentDesk, id: str, address: BodyText, by: Annotated[int, Body()]) -> Reply:
    with editing(desk, id) as editor:
        most, firsts = ROWS_SHOWN if is_grid(editor.table(address)) else CARDS_SHOWN, editor.draft.first_rows
        firsts[address] = max(firsts.get(address, 0) // most + by, 0) * most
        return keep_and_answer(desk, editor.draft, focus=address)


@router.post("/seen")
def note_as_seen(desk: CurrentDesk, id: str, position: Annotated[int, Body(embed=True)]) -> Reply:
    with editing(desk, id) as editor:
        if not 0 <= position < len(editor.draft.loose_ends):
            raise not_found("such note")
        editor.draft.loose_ends[position].seen = True
        return keep_and_answer(
            desk, editor.draft, form=False, undoable=True, message="Noted in the memo, among the comments."
        )
