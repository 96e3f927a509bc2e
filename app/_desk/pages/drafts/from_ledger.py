"""Fills in an instrument, a cylinder or the facility from an earlier entry."""

from typing import Annotated

from fastapi import APIRouter, Body

from .....engine._model import Field, counted
from ...desk import CurrentDesk
from ...drafting.addresses import field_at, filled_within
from ...drafting.earlier_entries import KnownItem, details_of, is_followed, known_for
from ...drafting.editing import DraftEditor
from ...drafting.model import Origin
from ...refusals import not_found
from ...rendering import fragment
from .actions import Reply, editing, keep_and_answer
from .values import BodyText

router = APIRouter(prefix="/drafts/{id}")


def _followed(editor: DraftEditor, address: str) -> Field:
    if editor.draft.practice or not is_followed(field := field_at(editor.fields, address)):
        raise not_found("history of this")
    return field


@router.post("/ask-known")
def ask(desk: CurrentDesk, id: str, address: BodyText, find: Annotated[str | None, Body()] = None) -> Reply:
    """At first it looks for what is typed as the serial number or the name."""
    with editing(desk, id) as editor:
        field, draft = _followed(editor, address), editor.draft
        find = draft.values.get(f"{address}.{'serial' if field.equipment else 'name'}", "") if find is None else find
        offered = [(each, details_of(desk.ledger, field, each)) for each in known_for(desk.ledger, field, find)]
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
        details = details_of(desk.ledger, _followed(editor, address), KnownItem(name, "", entry))
        for detail in (taken := [each for each in details if each.key in keys]):
            if detail.rows:
                editor.remove(f"{address}.{detail.key}")
                rows = ({key: (text, origin) for key, text in row.items()} for row in detail.rows)
                editor.put_rows(f"{address}.{detail.key}", rows, 0)
            else:
                editor.put(f"{address}.{detail.key}", detail.text, origin)
        told = f"Took {counted(len(taken), 'item')} from entry {entry}. Hold them against this test's report."
        return keep_and_answer(desk, editor.draft, undoable=True, message=told, focus=address)
