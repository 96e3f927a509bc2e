"""The three questions before a sheet is reviewed: its procedure, its columns and its shared facts."""

from contextlib import suppress
from typing import Annotated, NamedTuple

from fastapi import APIRouter, Depends, Request, Response

from .....engine._intake import Proposal, propose_columns, worksheets_in
from .....engine._model import InputError, Place, Problem, Procedure
from .....engine._packs import Pack
from ...desk import CurrentDesk, Desk
from ...drafting.opening import open_upload
from ...refusals import Refused, not_found
from ...rendering import go_to, page
from ...sheets.columns import SheetColumn, choices_of, columns_of, proposed, read_columns
from ...sheets.facts import inputs_by_key, sections_of, take_facts, to_remember
from ...sheets.model import SheetSetup, UploadedSheet
from ...sheets.opening import headers_of, recall
from ...sheets.record import faults_in
from ..drafts.screens import go_to_draft
from .reviewing import first_tests, lacked_by_all

_MOST_FIELDS = 5000

router = APIRouter(prefix="/sheets/{id}")


async def _sent(request: Request) -> dict[str, str]:
    """Boxes that share a name give one text."""
    async with request.form(max_files=0, max_fields=_MOST_FIELDS) as form:
        return {name: ", ".join(map(str, form.getlist(name))) for name in form}


Sent = Annotated[dict[str, str], Depends(_sent)]


class ProcedureOption(NamedTuple):
    about: Procedure
    matched: int


def _single_sheet(desk: Desk, id: str) -> UploadedSheet:
    if not (sheet := desk.sheets.read(id)).file:
        raise not_found("single sheet among these files")
    return sheet


def _proposals(desk: Desk, sheet: UploadedSheet, pack: Pack) -> list[Proposal]:
    return propose_columns(desk.sheets.files(sheet) / sheet.file, pack.fields, sheet.worksheet or None)


def _worksheets(desk: Desk, sheet: UploadedSheet) -> list[str]:
    return worksheets_in(desk.sheets.files(sheet) / sheet.file)


@router.get("/procedure")
def ask_procedure(desk: CurrentDesk, id: str) -> Response:
    with desk.lock:
        sheet, fits = _single_sheet(desk, id), []
        headers = headers_of(desk.sheets.files(sheet), sheet)
        for name in desk.catalog().procedures():
            with suppress(InputError):  # Rules and forms says what is wrong with it.
                pack = desk.pack(name)
                fits.append(
                    ProcedureOption(
                        pack.about, sum(bool(set(each.keys) - {"id"}) for each in _proposals(desk, sheet, pack))
                    )
                )
    return page("sheets/procedure", sheet=sheet, headers=headers, fits=sorted(fits, key=lambda each: -each.matched))


@router.post("/procedure")
def take_procedure(desk: CurrentDesk, id: str, form: Sent) -> Response:
    with desk.lock:
        sheet, procedure = _single_sheet(desk, id), desk.pack(form.get("procedure", "")).about.id
        if procedure != sheet.setup.procedure:
            known = desk.sheets.recall(headers_of(desk.sheets.files(sheet), sheet))
            sheet.setup = known if known and known.procedure == procedure else SheetSetup(procedure=procedure)
            sheet.saved = {}
            sheet.columns_confirmed = sheet.facts_confirmed = False
        sheet.record = ""
        desk.sheets.write(sheet)
    return go_to(f"{sheet.address}/columns")


@router.post("/worksheet")
def take_worksheet(desk: CurrentDesk, id: str, form: Sent) -> Response:
    with desk.lock:
        sheet = _single_sheet(desk, id)
        if form.get("worksheet") not in _worksheets(desk, sheet):
            raise not_found("such worksheet")
        sheet.worksheet, sheet.saved, sheet.setup.columns = form["worksheet"], {}, {}
        recall(desk.sheets, desk.catalog(), sheet, headers_of(desk.sheets.files(sheet), sheet))
        sheet.columns_confirmed = False
        desk.sheets.write(sheet)
    return go_to(f"{sheet.address}/columns")


@router.post("/draft")
def open_as_one_test(desk: CurrentDesk, id: str) -> Response:
    with desk.lock:
        sheet = _single_sheet(desk, id)
        if sheet.setup.procedure or sheet.record:
            raise Refused(409, "This is already being reviewed as a sheet of many tests.", "Discard it first.")
        draft, *_ = open_upload(desk.drafts, desk.catalog(), desk.sheets.files(sheet))
        desk.sheets.discard(id)
    return go_to_draft(draft)


@router.get("/columns")
def ask_columns(desk: CurrentDesk, id: str) -> Response:
    with desk.lock:
        sheet = _single_sheet(desk, id)
        if sheet.record or sheet.next_step == "procedure":
            return go_to(f"{sheet.address}/procedure")
        pack = desk.pack(sheet.setup.procedure)
        proposals = _proposals(desk, sheet, pack)
        setup = sheet.setup if sheet.setup.columns else SheetSetup(columns=proposed(proposals))
        return _columns_page(desk, sheet, pack, columns_of(proposals, setup, pack.fields), [])


@router.post("/columns")
def take_columns(desk: CurrentDesk, id: str, form: Sent) -> Response:
    with desk.lock:
        sheet = _single_sheet(desk, id)
        pack = desk.pack(sheet.setup.procedure)
        proposals = _proposals(desk, sheet, pack)
        if any(form.get(f"header-{at}") != each.header for at, each in enumerate(proposals)):
            raise Refused(409, "The sheet was changed in another window.", "Open its columns again.")
        shown, columns, problems = read_columns(form, proposals, pack.fields)
        units = {each.header: each.unit for each in shown if each.unit}
        if not problems:
            bare = SheetSetup(procedure=sheet.setup.procedure, columns=columns, column_units=units)
            problems = _faults_of_the_whole(desk, sheet.model_copy(update={"setup": bare}))
        if problems:
            desk.sheets.write(sheet)  # The record on disk is now the one that was tried.
            return _columns_page(desk, sheet, pack, shown, problems)
        sheet.setup.columns, sheet.setup.column_units = columns, units
        sheet.columns_confirmed, sheet.facts_confirmed, sheet.saved = True, False, {}
        _keep(desk, sheet, pack)
    return go_to(sheet.address)


def _columns_page(
    desk: Desk, sheet: UploadedSheet, pack: Pack, columns: list[SheetColumn], problems: list[Problem]
) -> Response:
    return page(
        "sheets/columns",
        422 if problems else 200,
        sheet=sheet,
        about=pack.about,
        columns=columns,
        choices=choices_of(pack.fields),
        worksheets=_worksheets(desk, sheet),
        problems=problems,
    )


def _faults_of_the_whole(desk: Desk, sheet: UploadedSheet) -> list[Problem]:
    """The record is the desk's own, so a place in it, or a cure that edits it, would mean nothing to the reviewer."""
    try:
        first_tests(desk, sheet)
    except InputError as error:
        instead = "MatchedField the column otherwise, or correct its header in the sheet."
        return [
            Problem(
                Place("") if place.file == sheet.written_as else place, cause, instead if "columns" in cure else cure
            )
            for place, cause, cure in desk.problems_of(error)
        ]
    return []


def _keep(desk: Desk, sheet: UploadedSheet, pack: Pack) -> None:
    desk.sheets.write(sheet)
    source = sheet.setup.remembered_from or f"{sheet.file}, reviewed on {sheet.changed_at[:10]}"
    desk.sheets.remember(headers_of(desk.sheets.files(sheet), sheet), to_remember(pack, sheet.setup, source))


@router.get("/facts")
def ask_facts(desk: CurrentDesk, id: str) -> Response:
    with desk.lock:
        sheet = _single_sheet(desk, id)
        if sheet.record or sheet.next_step in ("procedure", "columns"):
            return go_to(sheet.address)
        return _facts_page(desk, sheet, desk.pack(sheet.setup.procedure))


@router.post("/facts")
def take_shared_facts(desk: CurrentDesk, id: str, form: Sent) -> Response:
    """What was typed is kept even if it cannot be read, but the tests are then not reviewed."""
    with desk.lock:
        sheet = _single_sheet(desk, id)
        pack, before = desk.pack(sheet.setup.procedure), sheet.setup.model_copy(deep=True)
        take_facts(form, pack, sheet.setup)
        sheet.facts_confirmed, sheet.saved = False, sheet.saved if sheet.setup == before else {}
        desk.sheets.write(sheet)
        if grown := form.get("add-row"):
            return _facts_page(desk, sheet, pack, grown=grown)
        faults = faults_in(sheet, pack, desk.sheets.files(sheet))
        if faults or (problems := _faults_of_the_whole(desk, sheet)):
            asks = inputs_by_key(pack, sheet.setup)
            told = {key: desk.problems_of(InputError([each]))[0] for key, each in faults.items()}
            named = [each._replace(place=Place(asks[key].title)) for key, each in told.items()]
            return _facts_page(desk, sheet, pack, faults=told, problems=named or problems)
        sheet.facts_confirmed, sheet.setup.remembered_from = True, ""
        _keep(desk, sheet, pack)
    return go_to(sheet.address)


def _facts_page(
    desk: Desk,
    sheet: UploadedSheet,
    pack: Pack,
    *,
    grown: str = "",
    faults: dict[str, Problem] | None = None,
    problems: list[Problem] | None = None,
) -> Response:
    needed: set[str] = set()
    with suppress(InputError):  # It is told when the form is sent.
        needed = lacked_by_all(first_tests(desk, sheet))
    return page(
        "sheets/facts",
        422 if problems else 200,
        sheet=sheet,
        about=pack.about,
        sections=sections_of(pack, sheet.setup, needed, grown),
        names=desk.sheets.names(sheet),
        grown=grown,
        faults=faults or {},
        problems=problems or [],
    )
