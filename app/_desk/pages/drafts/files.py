"""The files of a draft."""

from pathlib import Path, PurePosixPath
from typing import Annotated

from fastapi import APIRouter, File, Form, Response, UploadFile

from .....engine._bundle import writing_in
from .....engine._model import Place, Unreadable, listing, refusal
from ...desk import CurrentDesk, Desk
from ...downloads import attachment
from ...drafting.addresses import FILE, field_at
from ...drafting.model import Draft
from ...pdf.document import is_report, page_sizes
from ...pdf.report import PdfReport
from ...refusals import not_found
from ...uploads import BoundedFormRoute, names_in, received, refuse_clash
from .actions import BodyText, Reply, editing, keep_and_reply

router = APIRouter(prefix="/drafts/{id}", route_class=BoundedFormRoute)


def path_of(desk: Desk, id: str, name: str) -> Path:
    draft = desk.drafts.read(id)
    if name not in desk.drafts.names(draft):
        raise not_found("such file in this draft")
    return desk.drafts.files(draft) / name


def report_of(desk: Desk, id: str, name: str) -> PdfReport:
    return desk.pdf_reports.read(path_of(desk, id, name))


@router.get("/file")
def download(desk: CurrentDesk, id: str, name: str) -> Response:
    return attachment(path_of(desk, id, name).read_bytes(), PurePosixPath(name).stem, PurePosixPath(name).suffix)


@router.post("/add-files")
def add(
    desk: CurrentDesk, id: str, files: Annotated[list[UploadFile], File()], address: Annotated[str, Form()] = ""
) -> Reply:
    """They go beside the record. With an `address`, they become that table's file or that link's record."""
    with received(files) as folder, editing(desk, id) as editor:
        draft = editor.draft
        sent = names_in(folder)
        beside = PurePosixPath(draft.written_as).parent
        for name in sent:
            if is_report(name):
                page_sizes(folder / name, name)  # Refuses what cannot be shown.
            _require_free_name(desk, draft, name, kept_as=str(beside / name))
        if address and field_at(editor.fields, address).type == "link":
            editor.type_in(address, sent[0])
        elif address:
            editor.table(address)
            if editor.rows_in_use(address):
                editor.remove(address)
            editor.type_in(f"{address}.{FILE}", "\n".join(sent))
        for name in sent:
            desk.drafts.add_file(draft, str(beside / name), folder / name)
        shown = next((str(beside / name) for name in sent if is_report(name)), "")
        return keep_and_reply(
            desk, draft, undoable=bool(address), message=f"Added {listing(sent)}.", focus=address, show=shown
        )


def _require_free_name(desk: Desk, draft: Draft, name: str, *, kept_as: str) -> None:
    """A file may replace another of its name, unless values were taken from that one."""
    there = desk.drafts.names(draft)
    is_cited = kept_as in there and any(each.file == kept_as for each in draft.origins.values())
    if is_cited or kept_as in (draft.record, draft.written_as):
        cure = "Give the new file another name, or open it as a draft of its own."
        raise refusal(Place(name), "Values of this draft were taken from a file of this name.", cure)
    try:
        refuse_clash(kept_as, [each for each in there if each != kept_as])
    except Unreadable as fault:
        raise refusal(Place(name), fault.cause, fault.cure) from None


@router.post("/remove-file")
def remove(desk: CurrentDesk, id: str, name: BodyText) -> Reply:
    with editing(desk, id) as editor:
        draft = editor.draft
        path = path_of(desk, id, name)
        cited = {each.file for at, each in draft.origins.items() if at in draft.values}
        if name == draft.record or name in cited:
            raise refusal(Place(name), "Values of this draft were taken from this file.", "It is kept with them.")
        with writing_in(name):
            path.unlink()
        return keep_and_reply(desk, draft, message=f"Removed {name}.")
