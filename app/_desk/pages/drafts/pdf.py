"""The tester's report beside the form: its pages, what it proposes, and what a click takes from it."""

from typing import Annotated, NamedTuple

from fastapi import APIRouter, Body, Response

from .....engine._model import counted, refusal
from ...desk import CurrentDesk, Desk
from ...drafting.addresses import field_at, is_scalar, title_of
from ...drafting.editing import DraftEditor
from ...drafting.model import Origin
from ...drafting.proposals import address_of, confirm, open_proposals
from ...matching.columns import Box, FoundCell
from ...matching.values import is_bare_number, is_clock, is_date, is_figure, value_for
from ...pdf.document import page_image, page_sizes
from ...pdf.targets import ValueProposal
from ...refusals import NOWHERE
from ...rendering import fragment
from .actions import BodyText, Reply, editing, keep_and_reply
from .files import path_of, report_of
from .tables import TableSource, match

router = APIRouter(prefix="/drafts/{id}")


class OfferedProposal(NamedTuple):
    key: str
    title: str  # Of its field or table.
    proposal: ValueProposal


@router.get("/pdf/pages")
def pages(desk: CurrentDesk, id: str, name: str) -> Reply:
    return {"pages": fragment("draft/pages", id=id, name=name, sizes=page_sizes(path_of(desk, id, name), name))}


@router.get("/pdf/image")
def image(desk: CurrentDesk, id: str, name: str, page: int) -> Response:
    return Response(page_image(path_of(desk, id, name), name, page), media_type="image/png")


@router.get("/pdf/figures")
def figures(desk: CurrentDesk, id: str, name: str, page: int) -> Reply:
    report = report_of(desk, id, name)
    return {
        "figures": [each._asdict() for each in report.figures(page)],
        "tables": report.table_boxes(page),
    }


@router.get("/pdf/proposals")
def proposals(desk: CurrentDesk, id: str, name: str) -> Reply:
    """By page."""
    report = report_of(desk, id, name)
    report.proposals(desk.pack(desk.drafts.read(id).pack_name).fields)  # Slow, so done without the lock.
    with editing(desk, id) as editor:
        draft, fields = editor.draft, editor.fields
        by_page: dict[int, list[OfferedProposal]] = {}
        for key, proposal in open_proposals(draft, fields, name, report).items():
            title = title_of(draft, fields, address_of(draft, proposal.path))
            by_page.setdefault(proposal.page, []).append(OfferedProposal(key, title, proposal))
    drawn = {page: fragment("draft/proposals", name=name, page=page, offered=each) for page, each in by_page.items()}
    return {"proposals": drawn}


@router.post("/confirm")
def confirm_proposals(desk: CurrentDesk, id: str, name: BodyText, keys: Annotated[list[str], Body()]) -> Reply:
    report = report_of(desk, id, name)
    with editing(desk, id) as editor:
        offered = open_proposals(editor.draft, editor.fields, name, report)
        chosen = [offered[key] for key in keys if key in offered]
        for proposal in chosen:
            confirm(editor, name, proposal)
        message = f"Confirmed {counted(sum(len(each.values) for each in chosen), 'value')}."
        last = address_of(editor.draft, chosen[-1].path) if chosen else ""
        return keep_and_reply(desk, editor.draft, undoable=True, message=message, view=last)


@router.post("/decline")
def decline_proposals(desk: CurrentDesk, id: str, keys: Annotated[list[str], Body(embed=True)]) -> Reply:
    with editing(desk, id) as editor:
        editor.draft.declined += keys
        return keep_and_reply(desk, editor.draft, form=False, undoable=True, message="Declined.")


@router.post("/take")
def take(
    desk: CurrentDesk,
    id: str,
    name: BodyText,
    page: Annotated[int, Body()],
    box: Annotated[Box, Body()],
    address: BodyText = "",
    text: BodyText = "",
) -> Reply:
    """A clicked figure, with its `text`; or a dragged box, which is a table if it holds several rows and columns."""
    report = report_of(desk, id, name)
    cells = [FoundCell(text, page, box)] if text else report.text_in(page, box)
    rows = [] if text else report.table(page, box, follow=True).rows
    if len(rows) > 1 and (len(rows[0]) > 1 or is_figure(rows[-1][0].text)):
        return match(desk, id, TableSource(name=name, page=page, box=box))
    origin = Origin(file=name, page=page, box=box)
    with editing(desk, id) as editor:
        if not address or not is_scalar(field_at(editor.fields, address)):
            raise refusal(NOWHERE, "No field is chosen.", "Click in the field to fill, and then on its figure.")
        if not cells:
            return _mark_on_scan(desk, editor, address, origin)
        unit, day = report.unit_and_day(cells[0])
        written = " ".join(each.text for each in cells)
        return _take_figure(desk, editor, address, origin, written=written, unit=unit, day=day)


def _mark_on_scan(desk: Desk, editor: DraftEditor, address: str, origin: Origin) -> Reply:
    draft = editor.draft
    draft.origins[address] = origin.model_copy(update={"typed": True})
    draft.edited = True
    message = f"{title_of(draft, editor.fields, address)}: type the value from this spot."
    return keep_and_reply(desk, draft, form=False, message=message, focus=address)


def _take_figure(
    desk: Desk, editor: DraftEditor, address: str, origin: Origin, *, written: str, unit: str, day: str
) -> Reply:
    """A date and its time may be clicked one after the other."""
    draft = editor.draft
    field = field_at(editor.fields, address)
    title = title_of(draft, editor.fields, address)
    held = draft.values.get(address, "")
    shown_unit = editor.unit_at(address)
    value = value_for(field, written, unit=unit or shown_unit, day=held if is_date(held) else day)
    if value is None and field.type == "time" and (is_date(written) or is_clock(written)):
        editor.put(address, written, origin.model_copy(update={"typed": True}))
        message = f"{title} needs both a date and a time."
        return keep_and_reply(desk, draft, undoable=True, message=message, focus=address)
    if value is None:
        figure = f"{written} {unit}".strip()
        cause = f"'{figure[:60]}' is not a value for this field: {title}."
        raise refusal(NOWHERE, cause, "Click in the field that it belongs to, or type the value.")
    editor.put(address, value, origin)
    message = f"{title}: {value}."
    if shown_unit and not unit and is_bare_number(written):
        message += " The report gives no unit beside it, so check that."
    return keep_and_reply(desk, draft, undoable=True, message=message, after=address)
