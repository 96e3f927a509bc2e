"""The files of a draft."""

from pathlib import Path, PurePosixPath
from typing import Annotated

from fastapi import APIRouter, File, Form, Response, UploadFile

from .....engine._bundle import writing_in
from .....engine._model import Place, Unreadable, listing, refusal
from ...desk import CurrentDesk, Desk
from ...downloads import attachment
from ...drafting.addresses import FILE, field_at
from ...pdf.document import is_report, page_sizes
from ...pdf.report import TesterReport
from ...refusals import not_found
from ...uploads import BoundedFormRoute, names_in, received, refuse_clash
from .actions import Reply, editing, keep_and_answer
from .values import BodyText

router = APIRouter(prefix="/drafts/{id}", route_class=BoundedFormRoute)


def path_of(desk: Desk, id: str, name: str) -> Path:
    draft = desk.drafts.read(id)
    if name not in desk.drafts.names(draft):
        raise not_found("such file in this draft")
    return desk.drafts.files(draft) / name


def report_of(desk: Desk, id: str, name: str) -> TesterReport:
    return desk.reports.read(path_of(desk, id, name))


@router.get("/file")
def download(desk: CurrentDesk, id: str, name: str) -> Response:
    return attachment(path_of(desk, id, name).read_bytes(), PurePosixPath(name).stem, PurePosixPath(name).suffix)


@router.post("/add-files")
def add(
    desk: CurrentDesk, id: str, files: Annotated[list[UploadFile], File()], address: Annotated[str, Form()] = ""
) -> Reply:
    """They go beside the record. With an `address`, they become that table's file or that link's record."""
    with received(files) as folder, editing(desk, id) as editor:
        draft, sent = editor.draft, names_in(folder)
        beside, there = PurePosixPath(draft.written_as).parent, desk.drafts.names(draft)
        cited = {each.file for each in draft.origins.values()}
        for name in sent:
            kept_as = str(beside / name)
            if is_report(name):
                page_sizes(folder / name, name)
            if kept_as in (draft.record, draft.written_as) or (kept_as in there and kept_as in cited):
                cure = "Give the new file another name, or open it as a draft of its own."
                raise refusal(Place(name), "Values of this draft were taken from a file of this name.", cure)
            try:
                refuse_clash(kept_as, [each for each in there if each != kept_as])
            except Unreadable as fault:
                raise refusal(Place(name), fault.cause, fault.cure) from None
        if address and field_at(editor.fields, address).type == "link":
            editor.type(address, sent[0])
        elif address:
            editor.table(address)
            if editor.rows_in_use(address):
                editor.remove(address)
            editor.type(f"{address}.{FILE}", "\n".join(sent))
        for name in sent:
            desk.drafts.add_file(draft, str(beside / name), folder / name)
        shown = next((str(beside / name) for name in sent if is_report(name)), "")
        return keep_and_answer(
            desk, draft, undoable=bool(address), message=f"Added {listing(sent)}.", focus=address, show=shown
        )


@router.post("/remove-file")
def remove(desk: CurrentDesk, id: str, name: BodyText) -> Reply:
    with editing(desk, id) as editor:
        draft, path = editor.draft, path_of(desk, id, name)
        cited = {each.file for at, each in draft.origins.items() if at in draft.values}
        if name == draft.record or name in cited:
            raise refusal(Place(name), "Values of this draft were taken from this file.", "It is kept with them.")
        with writing_in(name):
            path.unlink()
        return keep_and_answer(desk, draft, message=f"Removed {name}.")
