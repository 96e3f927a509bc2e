"""The first page, where files are dropped."""

from contextlib import suppress
from typing import Annotated
from urllib.parse import urlencode

from fastapi import APIRouter, File, Form, Response, UploadFile

from ....engine._model import InputError
from ..._saving import login_name
from ..desk import AtDesk, Desk
from ..questions import signer
from ..refusals import status_of
from ..rendering import go_to, page
from ..submissions import review_all
from ..uploads import FewFiles, received
from .entries import go_to_saved
from .examples import shelves

_RECENT = 8

router = APIRouter(route_class=FewFiles)


@router.get("/")
def start(desk: AtDesk) -> Response:
    by = ""
    with suppress(InputError):
        by = login_name()
    return _start(desk, by)


@router.post("/")
def upload(
    desk: AtDesk, files: Annotated[list[UploadFile] | None, File()] = None, by: Annotated[str, Form()] = ""
) -> Response:
    try:
        name = signer(by)
        with received(files or ()) as folder, desk.working:
            saved = desk.save(review_all(desk.catalog(), folder, "auto"), name)
    except InputError as error:
        return _start(desk, by, error)
    if len(saved) == 1:
        return go_to_saved(*saved[0])
    return go_to("/entries?" + urlencode([("only", entry.number) for entry, _ in saved]))


def _start(desk: Desk, by: str, error: InputError | None = None) -> Response:
    recent = desk.register.lines()[:_RECENT]
    problems = desk.told(error) if error else []
    code = status_of(error, problems) if error else 200
    offered = [] if recent or error else shelves(desk)
    return page("start", code, by=by, problems=problems, recent=recent, shelves=offered)
