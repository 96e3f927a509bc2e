"""Fills in an instrument, a cylinder or the facility from an earlier entry."""

from typing import Annotated

from fastapi import APIRouter, Body

from .....engine._model import Field, counted
from ...desk import CurrentDesk
from ...drafting.addresses import field_at, filled_within
from ...drafting.earlier_entries import KnownItem, details_of, has_history, known_items
from ...drafting.editing import DraftEditor, NewValue
from ...drafting.model import Origin
from ...refusals import not_found
from ...rendering import fragment
from .actions import BodyText, Reply, editing, keep_and_reply

router = APIRouter(prefix="/drafts/{id}")


def _field_with_history(editor: DraftEditor, address: str) -> Field:
    field = field_at(editor.fields, address)
    if editor.draft.practice or not has_history(field):
        raise not_found("history of this")
    return field


@router.post("/ask-known")
def ask(desk: CurrentDesk, id: str, address: BodyText, find: Annotated[str | None, Body()] = None) -> Reply:
    """At first it looks for what is typed as the serial number or the name."""
    with editing(desk, id) as editor:
        draft = editor.draft
        field = _field_with_history(editor, address)
        if find is None:
            find = draft.values.get(f"{address}.serial" if field.equipment else f"{address}.name", "")
        offered = [(each, details_of(desk.ledger, field, each)) for each in known_items(desk.ledger, field, find)]
        filled = {each.removeprefix(f"{address}.").partition(".")[0] for each in filled_within(draft, address)}
        values = {"address": address, "field": field, "find": find, "filled": filled - {"serial", "name"}}
        return {"dialog": fragment("draft/from-ledger", offered=offered, **values)}


@router.post("/take-known")
def take(
    desk: CurrentDesk,
    id: str,
    address: BodyText,
    name: BodyText,
    entry: Annotated[int, Body()],
    keys: Annotated[list[str], Body()],
) -> Reply:
    with editing(desk, id) as editor:
        origin = Origin(file=f"entry {desk.entry(entry).number} of the ledger")
        details = details_of(desk.ledger, _field_with_history(editor, address), KnownItem(name, "", entry))
        taken = [each for each in details if each.key in keys]
        for detail in taken:
            if detail.rows:
                editor.remove(f"{address}.{detail.key}")
                rows = ({key: NewValue(text, origin) for key, text in row.items()} for row in detail.rows)
                editor.put_rows(f"{address}.{detail.key}", rows, first=0)
            else:
                editor.put(f"{address}.{detail.key}", detail.text, origin)
        message = f"Took {counted(len(taken), 'item')} from entry {entry}. Hold them against this test's report."
        return keep_and_reply(desk, editor.draft, undoable=True, message=message, focus=address)
