"""The three questions before a sheet is reviewed: its procedure, its columns and its shared facts."""

from contextlib import suppress
from typing import Annotated, NamedTuple

from fastapi import APIRouter, Depends, Request, Response

from .....engine._intake import ColumnProposal, propose_columns, worksheets_in
from .....engine._model import InputError, Place, Problem, Procedure
from .....engine._packs import Pack
from ...desk import CurrentDesk, Desk
from ...drafting.opening import open_upload
from ...refusals import Refused, not_found
from ...rendering import go_to, page
from ...sheets.columns import SheetColumn, columns_as_set_up, field_options, proposed_headers, read_columns
from ...sheets.facts import fact_sections, inputs_by_key, take_facts, to_remember
from ...sheets.model import SheetSetup, UploadedSheet
from ...sheets.opening import apply_known_layout, headers_of
from ...sheets.record import fact_problems
from ..shared import go_to_draft
from .reviewing import first_tests, lacked_by_all

_MOST_FIELDS = 5000

router = APIRouter(prefix="/sheets/{id}")


async def _sent_form(request: Request) -> dict[str, str]:
    """Boxes that share a name give one text."""
    async with request.form(max_files=0, max_fields=_MOST_FIELDS) as form:
        return {name: ", ".join(map(str, form.getlist(name))) for name in form}


SentForm = Annotated[dict[str, str], Depends(_sent_form)]


class ProcedureOption(NamedTuple):
    about: Procedure
    matched: int  # The number of columns that its fields fit.


def _single_sheet(desk: Desk, id: str) -> UploadedSheet:
    sheet = desk.sheets.read(id)
    if not sheet.file:
        raise not_found("single sheet among these files")
    return sheet


def _proposals(desk: Desk, sheet: UploadedSheet, pack: Pack) -> list[ColumnProposal]:
    return propose_columns(desk.sheets.files(sheet) / sheet.file, pack.fields, sheet.worksheet or None)


def _worksheets(desk: Desk, sheet: UploadedSheet) -> list[str]:
    return worksheets_in(desk.sheets.files(sheet) / sheet.file)


@router.get("/procedure")
def ask_procedure(desk: CurrentDesk, id: str) -> Response:
    with desk.lock:
        sheet = _single_sheet(desk, id)
        headers = headers_of(desk.sheets.files(sheet), sheet)
        options = []
        for pack in desk.readable_packs().values():
            matched = [each for each in _proposals(desk, sheet, pack) if set(each.keys) - {"id"}]
            options.append(ProcedureOption(pack.about, len(matched)))
    options.sort(key=lambda each: -each.matched)
    return page("sheets/procedure", sheet=sheet, headers=headers, procedures=options)


@router.post("/procedure")
def take_procedure(desk: CurrentDesk, id: str, form: SentForm) -> Response:
    with desk.lock:
        sheet = _single_sheet(desk, id)
        procedure = desk.pack(form.get("procedure", "")).about.id
        if procedure != sheet.setup.procedure:
            known = desk.sheets.recall(headers_of(desk.sheets.files(sheet), sheet))
            sheet.setup = known if known and known.procedure == procedure else SheetSetup(procedure=procedure)
            sheet.saved = {}
            sheet.columns_confirmed = sheet.facts_confirmed = False
        sheet.record = ""
        desk.sheets.write(sheet)
    return go_to(f"{sheet.address}/columns")


@router.post("/worksheet")
def take_worksheet(desk: CurrentDesk, id: str, form: SentForm) -> Response:
    with desk.lock:
        sheet = _single_sheet(desk, id)
        if form.get("worksheet") not in _worksheets(desk, sheet):
            raise not_found("such worksheet")
        sheet.worksheet = form["worksheet"]
        sheet.saved = {}
        sheet.setup.columns = {}
        apply_known_layout(desk.sheets, desk.catalog(), sheet, headers_of(desk.sheets.files(sheet), sheet))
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
        setup = sheet.setup if sheet.setup.columns else SheetSetup(columns=proposed_headers(proposals))
        return _columns_page(desk, sheet, pack, columns_as_set_up(proposals, setup, pack.fields), problems=[])


@router.post("/columns")
def take_columns(desk: CurrentDesk, id: str, form: SentForm) -> Response:
    with desk.lock:
        sheet = _single_sheet(desk, id)
        pack = desk.pack(sheet.setup.procedure)
        proposals = _proposals(desk, sheet, pack)
        if any(form.get(f"header-{at}") != each.header for at, each in enumerate(proposals)):
            raise Refused(409, "The sheet was changed in another window.", "Open its columns again.")
        shown, columns, problems = read_columns(form, proposals, pack.fields)
        units = {each.header: each.unit for each in shown if each.unit}
        if not problems:
            without_facts = SheetSetup(procedure=sheet.setup.procedure, columns=columns, column_units=units)
            problems = _problems_of_all_tests(desk, sheet.model_copy(update={"setup": without_facts}))
        if problems:
            desk.sheets.write(sheet)  # A new revision, since the record on disk is now the one that was tried.
            return _columns_page(desk, sheet, pack, shown, problems=problems)
        sheet.setup.columns = columns
        sheet.setup.column_units = units
        sheet.columns_confirmed = True
        sheet.facts_confirmed = False
        sheet.saved = {}
        _write_and_remember(desk, sheet, pack)
    return go_to(sheet.address)


def _columns_page(
    desk: Desk, sheet: UploadedSheet, pack: Pack, columns: list[SheetColumn], *, problems: list[Problem]
) -> Response:
    return page(
        "sheets/columns",
        422 if problems else 200,
        sheet=sheet,
        about=pack.about,
        columns=columns,
        options=field_options(pack.fields),
        worksheets=_worksheets(desk, sheet),
        problems=problems,
    )


def _problems_of_all_tests(desk: Desk, sheet: UploadedSheet) -> list[Problem]:
    """The record is the desk's own, so a place in it, or a cure that edits it, would mean nothing to the reviewer."""
    try:
        first_tests(desk, sheet)
    except InputError as error:
        instead = "Match the column otherwise, or correct its header in the sheet."
        return [
            Problem(
                Place("") if place.file == sheet.written_as else place, cause, instead if "columns" in cure else cure
            )
            for place, cause, cure in desk.problems_of(error)
        ]
    return []


def _write_and_remember(desk: Desk, sheet: UploadedSheet, pack: Pack) -> None:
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
def take_shared_facts(desk: CurrentDesk, id: str, form: SentForm) -> Response:
    """What was typed is kept even if it cannot be read, but the tests are then not reviewed."""
    with desk.lock:
        sheet = _single_sheet(desk, id)
        pack = desk.pack(sheet.setup.procedure)
        before = sheet.setup.model_copy(deep=True)
        take_facts(form, pack, sheet.setup)
        sheet.facts_confirmed = False
        if sheet.setup != before:
            sheet.saved = {}
        desk.sheets.write(sheet)
        if adding_to := form.get("add-row"):
            return _facts_page(desk, sheet, pack, adding_to=adding_to)
        if found := fact_problems(sheet, pack, desk.sheets.files(sheet)):
            inputs = inputs_by_key(pack, sheet.setup)
            faults = {key: desk.problems_of(InputError([each]))[0] for key, each in found.items()}
            titled = [each._replace(place=Place(inputs[key].title)) for key, each in faults.items()]
            return _facts_page(desk, sheet, pack, faults=faults, problems=titled)
        if problems := _problems_of_all_tests(desk, sheet):
            return _facts_page(desk, sheet, pack, problems=problems)
        sheet.facts_confirmed = True
        sheet.setup.remembered_from = ""
        _write_and_remember(desk, sheet, pack)
    return go_to(sheet.address)


def _facts_page(
    desk: Desk,
    sheet: UploadedSheet,
    pack: Pack,
    *,
    adding_to: str = "",
    faults: dict[str, Problem] | None = None,
    problems: list[Problem] | None = None,
) -> Response:
    lacked: set[str] = set()
    with suppress(InputError):  # The error is shown when the form is sent.
        lacked = lacked_by_all(first_tests(desk, sheet))
    return page(
        "sheets/facts",
        422 if problems else 200,
        sheet=sheet,
        about=pack.about,
        sections=fact_sections(pack, sheet.setup, lacked=lacked, adding_to=adding_to),
        names=desk.sheets.names(sheet),
        faults=faults or {},
        problems=problems or [],
    )
