"""A sheet's table of verdicts, its one memo and letter, each test's own review, and saving them."""

from collections import Counter
from pathlib import PurePosixPath
from typing import Annotated, Literal

from fastapi import APIRouter, File, Form, Response, UploadFile

from .....engine._model import Headnote, InputError, Review
from .....reports._many import render_many, standings
from ...desk import CurrentDesk, Desk
from ...downloads import DOWNLOADS, Format, attachment, report
from ...questions import checked_name
from ...refusals import Refused, not_found, status_of
from ...rendering import go_to, page
from ...sheets.model import UploadedSheet
from ...sheets.opening import take_corrected
from ...shown_review import record_at, show_review
from ...uploads import BoundedFormRoute, received
from .reviewing import ReviewedSheet, lacked_by_all, other_files, reviewed, save_all

router = APIRouter(prefix="/sheets/{id}", route_class=BoundedFormRoute)


def go_to_sheets(sheets: list[UploadedSheet]) -> Response:
    return go_to(sheets[0].address if len(sheets) == 1 else "/#sheets")


@router.get("")
def show(desk: CurrentDesk, id: str, added: int | None = None) -> Response:
    with desk.lock:
        sheet = desk.sheets.read(id)
        return go_to(f"{sheet.address}/{sheet.next_step}") if sheet.next_step else _table_page(desk, sheet, added=added)


def _table_page(
    desk: Desk, sheet: UploadedSheet, *, added: int | None = None, error: InputError | None = None, by: str = ""
) -> Response:
    try:
        found = reviewed(desk, sheet)
    except InputError as fault:
        found, error = ReviewedSheet([], [], {}), error or fault
    problems, rows = desk.problems_of(error) if error else [], standings(found.reviews, found.unreadable)
    particulars = [each.particulars for each in found.reviews]
    return page(
        "sheets/table",
        status_of(error, problems) if error else 200,
        sheet=sheet,
        found=found,
        rows=rows,
        places={each.id: at for at, each in enumerate(found.reviews)},
        tally=Counter(each.verdict for each in rows),
        shared=[each for each in particulars[0] if all(each in other for other in particulars)] if particulars else [],
        lacking=len(lacked_by_all(found.reviews)),
        others=list(other_files(desk, sheet, found.reviews)),
        problems=problems,
        added=added,
        by=by,
    )


def _ready(desk: Desk, id: str) -> UploadedSheet:
    if (sheet := desk.sheets.read(id)).next_step:
        raise Refused(
            409, "This sheet's columns or shared facts are not yet confirmed.", "Open it from the first page."
        )
    return sheet


@router.get("/report")
def download(desk: CurrentDesk, id: str, format: Literal["pdf", "docx", "letter-pdf", "letter-docx"]) -> Response:
    with desk.lock:
        found = reviewed(desk, sheet := _ready(desk, id))
        content = render_many(found.reviews, format, unreadable=found.unreadable)
    return attachment(content, PurePosixPath(sheet.title).stem, DOWNLOADS[format].suffix)


def _test(desk: Desk, sheet: UploadedSheet, place: int) -> Review:
    found = reviewed(desk, sheet)
    if not 0 <= place < len(found.reviews):
        raise not_found("such test in this sheet")
    review = found.reviews[place]
    if review.id in found.cases:
        return review
    return review._replace(
        headnotes=(Headnote("caution", "This review is not saved in the ledger."), *review.headnotes)
    )


@router.get("/tests/{place}")
def show_test(desk: CurrentDesk, id: str, place: int, linked: int = 0) -> Response:
    with desk.lock:
        sheet = _ready(desk, id)
        review = _test(desk, sheet, place)
        case = reviewed(desk, sheet).cases.get(review.id)
        return page("sheets/test", sheet=sheet, place=place, shown=show_review(review, linked), case=case)


@router.get("/tests/{place}/report")
def download_test(desk: CurrentDesk, id: str, place: int, format: Format, linked: int = 0) -> Response:
    with desk.lock:
        return report(record_at(_test(desk, _ready(desk, id), place), linked), format, "sheet")


@router.post("/save")
def save(desk: CurrentDesk, id: str, revision: Annotated[int, Form()], by: Annotated[str, Form()] = "") -> Response:
    """`revision` is the one that the page showed."""
    with desk.lock:
        sheet = _ready(desk, id)
        try:
            if revision != sheet.revision and not sheet.saved:
                raise Refused(409, "The sheet was changed in another window.", "Read the table again, and then save.")
            return save_sheet(desk, sheet, checked_name(by))
        except InputError as error:
            return _table_page(desk, sheet, error=error, by=by)


def save_sheet(desk: Desk, sheet: UploadedSheet, by: str) -> Response:
    return go_to(f"{sheet.address}?added={save_all(desk, sheet, by)}")


@router.post("/files")
def correct(desk: CurrentDesk, id: str, files: Annotated[list[UploadFile] | None, File()] = None) -> Response:
    with desk.lock:
        sheet = _ready(desk, id)
        try:
            with received(files or ()) as folder:
                take_corrected(desk.sheets, sheet, folder)
        except InputError as error:
            return _table_page(desk, desk.sheets.read(id), error=error)
    return go_to(sheet.address)


@router.post("/discard")
def discard(desk: CurrentDesk, id: str) -> Response:
    with desk.lock:
        desk.sheets.discard(id)
    return go_to("/")
