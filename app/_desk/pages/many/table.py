"""A sheet's table of verdicts, its one memo and letter, each test's own review, and saving them."""

from collections import Counter
from pathlib import PurePosixPath
from typing import Annotated, Literal

from fastapi import APIRouter, File, Form, Response, UploadFile

from .....engine._model import Headnote, InputError, Review
from .....reports._many import render_many, standings
from ...desk import AtDesk, Desk
from ...downloads import DOWNLOADS, Format, attachment, report
from ...many.model import Lot
from ...many.opening import take_corrected
from ...questions import signer
from ...refusals import Refused, absent, status_of
from ...rendering import go_to, page
from ...sheets import member, sheet_of
from ...uploads import FewFiles, received
from .reviewing import Reviewed, lacked_by_all, other_files, reviewed, save_all

router = APIRouter(prefix="/sheets/{id}", route_class=FewFiles)


def go_to_lots(lots: list[Lot]) -> Response:
    return go_to(lots[0].address if len(lots) == 1 else "/#sheets")


@router.get("")
def show(desk: AtDesk, id: str, added: int | None = None) -> Response:
    with desk.working:
        lot = desk.lots.read(id)
        return go_to(f"{lot.address}/{lot.next_step}") if lot.next_step else _table_page(desk, lot, added=added)


def _table_page(
    desk: Desk, lot: Lot, *, added: int | None = None, error: InputError | None = None, by: str = ""
) -> Response:
    try:
        found = reviewed(desk, lot)
    except InputError as fault:
        found, error = Reviewed([], [], {}), error or fault
    problems, rows = desk.told(error) if error else [], standings(found.reviews, found.unreadable)
    particulars = [each.particulars for each in found.reviews]
    return page(
        "many/table",
        status_of(error, problems) if error else 200,
        lot=lot,
        found=found,
        rows=rows,
        places={each.id: at for at, each in enumerate(found.reviews)},
        tally=Counter(each.verdict for each in rows),
        shared=[each for each in particulars[0] if all(each in other for other in particulars)] if particulars else [],
        lacking=len(lacked_by_all(found.reviews)),
        others=list(other_files(desk, lot, found.reviews)),
        problems=problems,
        added=added,
        by=by,
    )


def _ready(desk: Desk, id: str) -> Lot:
    if (lot := desk.lots.read(id)).next_step:
        raise Refused(
            409, "This sheet's columns or shared facts are not yet confirmed.", "Open it from the first page."
        )
    return lot


@router.get("/report")
def download(desk: AtDesk, id: str, format: Literal["pdf", "docx", "letter-pdf", "letter-docx"]) -> Response:
    with desk.working:
        found = reviewed(desk, lot := _ready(desk, id))
        content = render_many(found.reviews, format, unreadable=found.unreadable)
    return attachment(content, PurePosixPath(lot.title).stem, DOWNLOADS[format].suffix)


def _test(desk: Desk, lot: Lot, place: int) -> Review:
    found = reviewed(desk, lot)
    if not 0 <= place < len(found.reviews):
        raise absent("such test in this sheet")
    review = found.reviews[place]
    if review.id in found.cases:
        return review
    return review._replace(
        headnotes=(Headnote("caution", "This review is not saved in the ledger."), *review.headnotes)
    )


@router.get("/tests/{place}")
def show_test(desk: AtDesk, id: str, place: int, linked: int = 0) -> Response:
    with desk.working:
        lot = _ready(desk, id)
        review = _test(desk, lot, place)
        case = reviewed(desk, lot).cases.get(review.id)
        return page("many/test", lot=lot, place=place, sheet=sheet_of(review, linked), case=case)


@router.get("/tests/{place}/report")
def download_test(desk: AtDesk, id: str, place: int, format: Format, linked: int = 0) -> Response:
    with desk.working:
        return report(member(_test(desk, _ready(desk, id), place), linked), format, "sheet")


@router.post("/save")
def save(desk: AtDesk, id: str, revision: Annotated[int, Form()], by: Annotated[str, Form()] = "") -> Response:
    """`revision` is the one that the page showed."""
    with desk.working:
        lot = _ready(desk, id)
        try:
            if revision != lot.revision and not lot.saved:
                raise Refused(409, "The sheet was changed in another window.", "Read the table again, and then save.")
            return save_lot(desk, lot, signer(by))
        except InputError as error:
            return _table_page(desk, lot, error=error, by=by)


def save_lot(desk: Desk, lot: Lot, by: str) -> Response:
    return go_to(f"{lot.address}?added={save_all(desk, lot, by)}")


@router.post("/files")
def correct(desk: AtDesk, id: str, files: Annotated[list[UploadFile] | None, File()] = None) -> Response:
    with desk.working:
        lot = _ready(desk, id)
        try:
            with received(files or ()) as folder:
                take_corrected(desk.lots, lot, folder)
        except InputError as error:
            return _table_page(desk, desk.lots.read(id), error=error)
    return go_to(lot.address)


@router.post("/discard")
def discard(desk: AtDesk, id: str) -> Response:
    with desk.working:
        desk.lots.discard(id)
    return go_to("/")
