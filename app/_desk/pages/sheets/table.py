"""A sheet's table of verdicts, its one memo and letter, each test's own review, and saving them."""

from collections import Counter
from pathlib import PurePosixPath
from typing import Annotated, Literal

from fastapi import APIRouter, File, Form, Response, UploadFile

from .....engine._model import InputError, Review
from .....reports._register import render_register, verdict_lines
from ...desk import CurrentDesk, Desk
from ...downloads import DOWNLOADS, Format, attachment, drawn_report
from ...questions import checked_name
from ...refusals import Refused, not_found, status_of
from ...rendering import go_to, page
from ...sheets.model import UploadedSheet
from ...sheets.opening import take_corrected
from ...shown_review import NOT_SAVED, record_at, show_review, with_caution
from ...uploads import BoundedFormRoute, received
from ..shared import FormText
from .reviewing import ReviewedSheet, lacked_by_all, other_files, review_sheet, save_all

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
        found = review_sheet(desk, sheet)
    except InputError as fault:
        found = ReviewedSheet(reviews=[], unreadable=[], cases={})
        error = error or fault
    problems = desk.problems_of(error) if error else []
    rows = verdict_lines(found.reviews, found.unreadable)
    return page(
        "sheets/table",
        status_of(error, problems) if error else 200,
        sheet=sheet,
        found=found,
        rows=rows,
        positions={each.id: at for at, each in enumerate(found.reviews)},
        tally=Counter(each.verdict for each in rows),
        shared=_shared_particulars(found.reviews),
        lacking=len(lacked_by_all(found.reviews)),
        others=list(other_files(desk, sheet, found.reviews)),
        problems=problems,
        added=added,
        by=by,
    )


def _shared_particulars(reviews: list[Review]) -> list[tuple[str, str]]:
    first = reviews[0].particulars if reviews else ()
    return [each for each in first if all(each in review.particulars for review in reviews)]


def _confirmed_sheet(desk: Desk, id: str) -> UploadedSheet:
    sheet = desk.sheets.read(id)
    if sheet.next_step:
        raise Refused(
            409, "This sheet's columns or shared facts are not yet confirmed.", "Open it from the first page."
        )
    return sheet


@router.get("/report")
def download(desk: CurrentDesk, id: str, format: Literal["pdf", "docx", "letter-pdf", "letter-docx"]) -> Response:
    with desk.lock:
        sheet = _confirmed_sheet(desk, id)
        found = review_sheet(desk, sheet)
        content = render_register(found.reviews, format, unreadable=found.unreadable)
    return attachment(content, PurePosixPath(sheet.title).stem, DOWNLOADS[format].suffix)


def _test(desk: Desk, sheet: UploadedSheet, position: int) -> Review:
    found = review_sheet(desk, sheet)
    if not 0 <= position < len(found.reviews):
        raise not_found("such test in this sheet")
    review = found.reviews[position]
    return review if review.id in found.cases else with_caution(review, NOT_SAVED)


@router.get("/tests/{position}")
def show_test(desk: CurrentDesk, id: str, position: int, linked: int = 0) -> Response:
    with desk.lock:
        sheet = _confirmed_sheet(desk, id)
        review = _test(desk, sheet, position)
        case = review_sheet(desk, sheet).cases.get(review.id)
        return page("sheets/test", sheet=sheet, position=position, shown=show_review(review, linked), case=case)


@router.get("/tests/{position}/report")
def download_test(desk: CurrentDesk, id: str, position: int, format: Format, linked: int = 0) -> Response:
    with desk.lock:
        return drawn_report(record_at(_test(desk, _confirmed_sheet(desk, id), position), linked), format, "sheet")


@router.post("/save")
def save(desk: CurrentDesk, id: str, revision: Annotated[int, Form()], by: FormText = "") -> Response:
    """`revision` is the one that the page showed."""
    with desk.lock:
        sheet = _confirmed_sheet(desk, id)
        try:
            is_sent_again = bool(sheet.saved)  # Any change to the sheet empties `saved`.
            if revision != sheet.revision and not is_sent_again:
                raise Refused(409, "The sheet was changed in another window.", "Read the table again, and then save.")
            return save_sheet(desk, sheet, checked_name(by))
        except InputError as error:
            return _table_page(desk, sheet, error=error, by=by)


def save_sheet(desk: Desk, sheet: UploadedSheet, by: str) -> Response:
    return go_to(f"{sheet.address}?added={save_all(desk, sheet, by)}")


@router.post("/files")
def correct(desk: CurrentDesk, id: str, files: Annotated[list[UploadFile] | None, File()] = None) -> Response:
    with desk.lock:
        sheet = _confirmed_sheet(desk, id)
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
