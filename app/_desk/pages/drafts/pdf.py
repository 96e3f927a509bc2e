"""The tester's report beside the form: its pages, what it proposes, and what a click takes from it."""

from itertools import groupby
from typing import Annotated, Any

from fastapi import APIRouter, Body, Response

from .....engine._forms import unit_of
from .....engine._intake import split_quantity
from .....engine._model import counted, refusal
from ...desk import CurrentDesk
from ...drafting.addresses import field_at, is_scalar, title_of, unit_address
from ...drafting.model import Origin
from ...drafting.proposals import address_of, confirm, open_proposals
from ...matching.columns import Box, FoundCell
from ...matching.values import is_clock, is_date, is_figure, value_for
from ...pdf.document import page_image, page_sizes
from ...refusals import NOWHERE
from ...rendering import fragment
from .actions import Reply, editing, keep_and_answer
from .files import path_of, report_of
from .tables import TableSource, match
from .values import BodyText

Keys = Annotated[list[str], Body()]

router = APIRouter(prefix="/drafts/{id}")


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
    report.proposals(desk.pack(desk.drafts.read(id).pack).fields)  # The slow part holds up no typing.
    with editing(desk, id) as editor:
        draft, fields = editor.draft, editor.fields
        offered: list[dict[str, Any]] = [
            {
                "key": key,
                "proposal": proposal,
                "page": proposal.page,
                "title": title_of(draft, fields, address_of(draft, proposal.path)),
                "rows": len({path[len(proposal.path) :][:1] for path, _ in proposal.values} - {()}),
                "spots": [[cell.page, cell.box] for _, cell in proposal.values],
            }
            for key, proposal in open_proposals(draft, fields, name, report).items()
        ]
    by_page = groupby(offered, lambda each: each["page"])
    return {"proposals": {page: fragment("draft/proposals", name=name, offered=list(each)) for page, each in by_page}}


@router.post("/confirm")
def confirm_proposals(desk: CurrentDesk, id: str, name: BodyText, keys: Keys) -> Reply:
    report = report_of(desk, id, name)
    with editing(desk, id) as editor:
        offered = open_proposals(editor.draft, editor.fields, name, report)
        chosen = [offered[key] for key in keys if key in offered]
        for proposal in chosen:
            confirm(editor, name, proposal)
        told = f"Confirmed {counted(sum(len(each.values) for each in chosen), 'value')}."
        last = address_of(editor.draft, chosen[-1].path) if chosen else ""
        return keep_and_answer(desk, editor.draft, undoable=True, message=told, view=last)


@router.post("/decline")
def decline_proposals(desk: CurrentDesk, id: str, keys: Annotated[list[str], Body(embed=True)]) -> Reply:
    with editing(desk, id) as editor:
        editor.draft.declined += keys
        return keep_and_answer(desk, editor.draft, form=False, undoable=True, message="Declined.")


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
    if rows[1:] and (rows[0][1:] or is_figure(rows[-1][0].text)):
        return match(desk, id, TableSource(name=name, page=page, box=box))
    with editing(desk, id) as editor:
        draft = editor.draft
        if not address or not is_scalar(field := field_at(editor.fields, address)):
            raise refusal(NOWHERE, "No field is chosen.", "Click in the field to fill, and then on its figure.")
        title = title_of(draft, editor.fields, address)
        if not cells:
            draft.origins[address], draft.edited = Origin(file=name, page=page, box=box, typed=True), True
            return keep_and_answer(
                desk, draft, form=False, message=f"{title}: type the value from this spot.", focus=address
            )
        written = " ".join(each.text for each in cells)
        unit, day = report.surroundings(cells[0])
        shown_unit = draft.units.get(unit_address(editor.fields, address), unit_of(field))
        if is_clock(written) and is_date(held := draft.values.get(address, "")):
            day = held
        value = value_for(field, written, unit or shown_unit, day)
        if value is None and field.type == "time" and (is_date(written) or is_clock(written)):
            editor.put(address, written, Origin(file=name, page=page, box=box, typed=True))
            return keep_and_answer(
                desk, draft, undoable=True, message=f"{title} needs both a date and a time.", focus=address
            )
        if value is None:
            cause = f"'{f'{written} {unit}'.strip()[:60]}' is not a value for this field: {title}."
            raise refusal(NOWHERE, cause, "Click in the field that it belongs to, or type the value.")
        editor.put(address, value, Origin(file=name, page=page, box=box))
        is_bare = shown_unit and not unit and not (split_quantity(written) or ("", "word"))[1]
        told = f"{title}: {value}." + " The report gives no unit beside it, so check that." * bool(is_bare)
        return keep_and_answer(desk, draft, undoable=True, message=told, after=address)
