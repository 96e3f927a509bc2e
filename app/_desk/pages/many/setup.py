"""The three questions before a sheet is reviewed: its procedure, its columns and its shared facts."""

from contextlib import suppress
from typing import Annotated, NamedTuple

from fastapi import APIRouter, Depends, Request, Response

from .....engine._intake import Proposal, propose_columns, worksheets_in
from .....engine._model import InputError, Place, Problem, Procedure
from .....engine._packs import Pack
from ...desk import AtDesk, Desk
from ...drafting.opening import open_upload
from ...many.columns import Column, choices_of, columns_of, proposed, read_columns
from ...many.facts import asks_by_key, sections_of, take_facts, to_remember
from ...many.model import Lot, Setup
from ...many.opening import headers_of, recall
from ...many.record import faults_in
from ...refusals import Refused, absent
from ...rendering import go_to, page
from ..drafts.screens import go_to_draft
from .reviewing import first_tests, lacked_by_all

_MOST_FIELDS = 5000

router = APIRouter(prefix="/sheets/{id}")


async def _sent(request: Request) -> dict[str, str]:
    """Boxes that share a name give one text."""
    async with request.form(max_files=0, max_fields=_MOST_FIELDS) as form:
        return {name: ", ".join(map(str, form.getlist(name))) for name in form}


Sent = Annotated[dict[str, str], Depends(_sent)]


class Fit(NamedTuple):
    about: Procedure
    matched: int


def _lot(desk: Desk, id: str) -> Lot:
    if not (lot := desk.lots.read(id)).file:
        raise absent("single sheet among these files")
    return lot


def _proposals(desk: Desk, lot: Lot, pack: Pack) -> list[Proposal]:
    return propose_columns(desk.lots.files(lot) / lot.file, pack.fields, lot.worksheet or None)


def _worksheets(desk: Desk, lot: Lot) -> list[str]:
    return worksheets_in(desk.lots.files(lot) / lot.file)


@router.get("/procedure")
def ask_procedure(desk: AtDesk, id: str) -> Response:
    with desk.working:
        lot, fits = _lot(desk, id), []
        headers = headers_of(desk.lots.files(lot), lot)
        for name in desk.catalog().procedures():
            with suppress(InputError):  # Rules and forms says what is wrong with it.
                pack = desk.pack(name)
                fits.append(Fit(pack.about, sum(bool(set(each.keys) - {"id"}) for each in _proposals(desk, lot, pack))))
    return page("many/procedure", lot=lot, headers=headers, fits=sorted(fits, key=lambda each: -each.matched))


@router.post("/procedure")
def take_procedure(desk: AtDesk, id: str, form: Sent) -> Response:
    with desk.working:
        lot, procedure = _lot(desk, id), desk.pack(form.get("procedure", "")).about.id
        if procedure != lot.setup.procedure:
            known = desk.lots.recall(headers_of(desk.lots.files(lot), lot))
            lot.setup = known if known and known.procedure == procedure else Setup(procedure=procedure)
            lot.saved = {}
            lot.columns_confirmed = lot.facts_confirmed = False
        lot.record = ""
        desk.lots.write(lot)
    return go_to(f"{lot.address}/columns")


@router.post("/worksheet")
def take_worksheet(desk: AtDesk, id: str, form: Sent) -> Response:
    with desk.working:
        lot = _lot(desk, id)
        if form.get("worksheet") not in _worksheets(desk, lot):
            raise absent("such worksheet")
        lot.worksheet, lot.saved, lot.setup.columns = form["worksheet"], {}, {}
        recall(desk.lots, desk.catalog(), lot, headers_of(desk.lots.files(lot), lot))
        lot.columns_confirmed = False
        desk.lots.write(lot)
    return go_to(f"{lot.address}/columns")


@router.post("/draft")
def open_as_one_test(desk: AtDesk, id: str) -> Response:
    with desk.working:
        lot = _lot(desk, id)
        if lot.setup.procedure or lot.record:
            raise Refused(409, "This is already being reviewed as a sheet of many tests.", "Discard it first.")
        draft, *_ = open_upload(desk.drafts, desk.catalog(), desk.lots.files(lot))
        desk.lots.discard(id)
    return go_to_draft(draft)


@router.get("/columns")
def ask_columns(desk: AtDesk, id: str) -> Response:
    with desk.working:
        lot = _lot(desk, id)
        if lot.record or lot.next_step == "procedure":
            return go_to(f"{lot.address}/procedure")
        pack = desk.pack(lot.setup.procedure)
        proposals = _proposals(desk, lot, pack)
        setup = lot.setup if lot.setup.columns else Setup(columns=proposed(proposals))
        return _columns_page(desk, lot, pack, columns_of(proposals, setup, pack.fields), [])


@router.post("/columns")
def take_columns(desk: AtDesk, id: str, form: Sent) -> Response:
    with desk.working:
        lot = _lot(desk, id)
        pack = desk.pack(lot.setup.procedure)
        proposals = _proposals(desk, lot, pack)
        if any(form.get(f"header-{at}") != each.header for at, each in enumerate(proposals)):
            raise Refused(409, "The sheet was changed in another window.", "Open its columns again.")
        shown, columns, problems = read_columns(form, proposals, pack.fields)
        units = {each.header: each.unit for each in shown if each.unit}
        if not problems:
            bare = Setup(procedure=lot.setup.procedure, columns=columns, column_units=units)
            problems = _faults_of_the_whole(desk, lot.model_copy(update={"setup": bare}))
        if problems:
            desk.lots.write(lot)  # The record on disk is now the one that was tried.
            return _columns_page(desk, lot, pack, shown, problems)
        lot.setup.columns, lot.setup.column_units = columns, units
        lot.columns_confirmed, lot.facts_confirmed, lot.saved = True, False, {}
        _keep(desk, lot, pack)
    return go_to(lot.address)


def _columns_page(desk: Desk, lot: Lot, pack: Pack, columns: list[Column], problems: list[Problem]) -> Response:
    return page(
        "many/columns",
        422 if problems else 200,
        lot=lot,
        about=pack.about,
        columns=columns,
        choices=choices_of(pack.fields),
        worksheets=_worksheets(desk, lot),
        problems=problems,
    )


def _faults_of_the_whole(desk: Desk, lot: Lot) -> list[Problem]:
    """The record is the desk's own, so a place in it, or a cure that edits it, would mean nothing to the reviewer."""
    try:
        first_tests(desk, lot)
    except InputError as error:
        instead = "Match the column otherwise, or correct its header in the sheet."
        return [
            Problem(Place("") if place.file == lot.written_as else place, cause, instead if "columns" in cure else cure)
            for place, cause, cure in desk.told(error)
        ]
    return []


def _keep(desk: Desk, lot: Lot, pack: Pack) -> None:
    desk.lots.write(lot)
    source = lot.setup.remembered_from or f"{lot.file}, reviewed on {lot.changed_at[:10]}"
    desk.lots.remember(headers_of(desk.lots.files(lot), lot), to_remember(pack, lot.setup, source))


@router.get("/facts")
def ask_facts(desk: AtDesk, id: str) -> Response:
    with desk.working:
        lot = _lot(desk, id)
        if lot.record or lot.next_step in ("procedure", "columns"):
            return go_to(lot.address)
        return _facts_page(desk, lot, desk.pack(lot.setup.procedure))


@router.post("/facts")
def take_shared_facts(desk: AtDesk, id: str, form: Sent) -> Response:
    """What was typed is kept even if it cannot be read, but the tests are then not reviewed."""
    with desk.working:
        lot = _lot(desk, id)
        pack, before = desk.pack(lot.setup.procedure), lot.setup.model_copy(deep=True)
        take_facts(form, pack, lot.setup)
        lot.facts_confirmed, lot.saved = False, lot.saved if lot.setup == before else {}
        desk.lots.write(lot)
        if grown := form.get("add-row"):
            return _facts_page(desk, lot, pack, grown=grown)
        faults = faults_in(lot, pack, desk.lots.files(lot))
        if faults or (problems := _faults_of_the_whole(desk, lot)):
            asks = asks_by_key(pack, lot.setup)
            told = {key: desk.told(InputError([each]))[0] for key, each in faults.items()}
            named = [each._replace(place=Place(asks[key].title)) for key, each in told.items()]
            return _facts_page(desk, lot, pack, faults=told, problems=named or problems)
        lot.facts_confirmed, lot.setup.remembered_from = True, ""
        _keep(desk, lot, pack)
    return go_to(lot.address)


def _facts_page(
    desk: Desk,
    lot: Lot,
    pack: Pack,
    *,
    grown: str = "",
    faults: dict[str, Problem] | None = None,
    problems: list[Problem] | None = None,
) -> Response:
    needed: set[str] = set()
    with suppress(InputError):  # It is told when the form is sent.
        needed = lacked_by_all(first_tests(desk, lot))
    return page(
        "many/facts",
        422 if problems else 200,
        lot=lot,
        about=pack.about,
        sections=sections_of(pack, lot.setup, needed, grown),
        names=desk.lots.names(lot),
        grown=grown,
        faults=faults or {},
        problems=problems or [],
    )
