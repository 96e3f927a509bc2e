"""The first page, where files are dropped."""

from contextlib import suppress
from typing import Annotated
from urllib.parse import urlencode

from fastapi import APIRouter, File, Response, UploadFile

from ....engine._model import InputError
from ..._saving import login_name
from ..desk import CurrentDesk, Desk
from ..drafting.opening import open_upload
from ..questions import checked_name
from ..refusals import status_of
from ..rendering import go_to, page
from ..sheets.opening import open_lone_sheet, open_registers
from ..submissions import review_all, unread_files
from ..uploads import BoundedFormRoute, received
from .examples import examples_by_procedure
from .shared import FormText, go_to_draft, go_to_saved
from .sheets.table import go_to_sheets, save_sheet

Files = Annotated[list[UploadFile] | None, File()]

_RECENT = 8

router = APIRouter(route_class=BoundedFormRoute)


@router.get("/")
def start(desk: CurrentDesk) -> Response:
    by = ""
    with suppress(InputError):
        by = login_name()
    return _first_page(desk, by)


@router.post("/")
def upload(desk: CurrentDesk, files: Files = None, by: FormText = "") -> Response:
    try:
        name = checked_name(by)
        with received(files or ()) as folder, desk.lock:
            if sheets := open_registers(desk.sheets, folder):
                return save_sheet(desk, sheets[0], name) if len(sheets) == 1 else go_to_sheets(sheets)
            reviews = review_all(desk.catalog(), folder, "auto")
            attachments = unread_files(folder, reviews)
            saved = [desk.save(each, name, folder=folder, attachments=attachments) for each in reviews]
    except InputError as error:
        return _first_page(desk, by, error)
    if len(saved) == 1:
        return go_to_saved(saved[0])
    return go_to("/entries?" + urlencode([("only", entry.number) for entry, _ in saved]))


@router.post("/drafts")
def open_as_drafts(desk: CurrentDesk, files: Files = None, by: FormText = "") -> Response:
    try:
        with received(files or ()) as folder, desk.lock:
            sheets = open_registers(desk.sheets, folder) or open_lone_sheet(desk.sheets, desk.catalog(), folder)
            if sheets:
                return go_to_sheets(sheets)
            drafts = open_upload(desk.drafts, desk.catalog(), folder)
    except InputError as error:
        return _first_page(desk, by, error, as_draft=True)
    return go_to_draft(drafts[0]) if len(drafts) == 1 else go_to("/#drafts")


def _first_page(desk: Desk, by: str, error: InputError | None = None, *, as_draft: bool = False) -> Response:
    recent = desk.entry_list.lines()[:_RECENT]
    drafts, damaged = desk.drafts.all()
    problems = desk.problems_of(error) if error else []
    return page(
        "start",
        status_of(error, problems) if error else 200,
        by=by,
        problems=problems,
        as_draft=as_draft,
        recent=recent,
        drafts=drafts,
        damaged=damaged,
        sheets=desk.sheets.all(),
        examples=[] if recent or drafts or error else examples_by_procedure(desk),
    )
