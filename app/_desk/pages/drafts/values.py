"""Typing in a draft's form, and adding and removing its rows."""

from typing import Annotated

from fastapi import APIRouter, Body

from ...desk import AtDesk
from ...drafting.addresses import is_grid, steps, title_of
from ...drafting.layout import CARDS_SHOWN, ROWS_SHOWN
from ...refusals import absent
from .answers import Answer, changed, editing, standing_of, state_of

Text = Annotated[str, Body(embed=True)]
Texts = Annotated[dict[str, str], Body(embed=True, default_factory=dict)]

router = APIRouter(prefix="/drafts/{id}")


@router.post("/state")
def state(desk: AtDesk, id: str) -> Answer:
    with editing(desk, id) as editor:
        return state_of(desk, standing_of(desk, editor.draft), form=True)


@router.post("/values")
def type_in(
    desk: AtDesk, id: str, values: Texts, units: Texts, about: Texts, form: Annotated[bool, Body()] = False
) -> Answer:
    """`about` has the reviewer's name and comments."""
    with editing(desk, id) as editor:
        draft = editor.draft
        for address, symbol in units.items():
            editor.choose_unit(address, symbol)
        for address, text in values.items():
            editor.type(address, text)
        draft.reviewer, draft.comments = about.get("reviewer", draft.reviewer), about.get("comments", draft.comments)
        return changed(desk, draft, form=form)


@router.post("/add-row")
def add_row(desk: AtDesk, id: str, address: Text) -> Answer:
    with editing(desk, id) as editor:
        editor.table(address)
        position = max(len(editor.draft.rows.get(address, ())), 1)  # An empty table already shows one.
        editor.draft.first_rows[address] = position
        return changed(desk, editor.draft, focus=editor.row_at(address, position))


@router.post("/remove")
def remove(desk: AtDesk, id: str, address: Text) -> Answer:
    with editing(desk, id) as editor:
        title, step = title_of(editor.draft, editor.fields, address), steps(editor.fields, address)[-1]
        editor.remove(address)
        focus = address.rpartition(".")[0] if step.row else address
        return changed(desk, editor.draft, undoable=True, told=f"Removed: {title}.", focus=focus)


@router.post("/undo")
def undo(desk: AtDesk, id: str) -> Answer:
    with editing(desk, id) as editor:
        return changed(desk, desk.drafts.undone(editor.draft), told="Undone.")


@router.post("/reach")
def reach(desk: AtDesk, id: str, address: Text) -> Answer:
    """Turns each long table on the way to the rows that hold this address."""
    with editing(desk, id) as editor:
        for step in steps(editor.fields, address):
            table = step.address.rpartition(".")[0]
            if step.row in (ids := editor.draft.rows.get(table, [])):
                editor.draft.first_rows[table] = ids.index(step.row)
        return changed(desk, editor.draft, focus=address)


@router.post("/turn")
def turn(desk: AtDesk, id: str, address: Text, by: Annotated[int, Body()]) -> Answer:
    with editing(desk, id) as editor:
        most, firsts = ROWS_SHOWN if is_grid(editor.table(address)) else CARDS_SHOWN, editor.draft.first_rows
        firsts[address] = max(firsts.get(address, 0) // most + by, 0) * most
        return changed(desk, editor.draft, focus=address)


@router.post("/seen")
def note_as_seen(desk: AtDesk, id: str, position: Annotated[int, Body(embed=True)]) -> Answer:
    with editing(desk, id) as editor:
        if not 0 <= position < len(editor.draft.loose_ends):
            raise absent("such note")
        editor.draft.loose_ends[position].seen = True
        return changed(desk, editor.draft, form=False, undoable=True, told="Noted in the memo, among the comments.")
