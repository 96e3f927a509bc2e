"""The JSON API. Each route's docstring is its description in OpenAPI."""

import json
from typing import Annotated, Any

from fastapi import APIRouter, File, Form, Query, Response, UploadFile

from ...engine._authoring import json_schema
from ...engine._bundle import JSON, Entry
from ...engine._ledger import between_entries, prompts
from ...reports import render
from .._saving import login_name
from . import api_shapes as shapes
from .desk import CurrentDesk, Desk
from .downloads import DOWNLOADS, Format, saved_report
from .questions import Answer, checked_name
from .refusals import Refused
from .submissions import Mode, review_chosen, unread_files
from .uploads import BoundedFormRoute, received

_REFUSED: dict[str, Any] = {"model": shapes.ApiProblems, "description": "Every problem found"}
_SAVING: dict[str, Any] = {
    "status_code": 201,
    "response_model": shapes.ApiSaved,
    "responses": {200: {"model": shapes.ApiSaved, "description": "The ledger already held it"}},
}
_MODES = "check, provisional or audit, as on the command line; or auto, which audits if figures are reported"

Files = Annotated[list[UploadFile], File(description="The record and the files it names. A name may have folders")]
RecordName = Annotated[str, Form(description="Which file to review, if several records were sent")]
ModeField = Annotated[Mode, Form(description=_MODES)]

router = APIRouter(
    prefix="/api",
    route_class=BoundedFormRoute,
    responses={422: _REFUSED, "default": _REFUSED},
    generate_unique_id_function=lambda route: route.name,
)


@router.post("/reviews", response_model=shapes.ApiReview)
def review(desk: CurrentDesk, files: Files, record: RecordName = "", mode: ModeField = "check") -> Response:
    """Reviews a record and saves nothing. The status is 200 whatever the verdict."""
    with received(files) as folder, desk.lock:
        content = render(review_chosen(desk.catalog(), folder, mode, record), "json")
    return Response(content, media_type="application/json")


@router.post("/entries", **_SAVING)
def save(
    desk: CurrentDesk,
    files: Files,
    record: RecordName = "",
    mode: ModeField = "check",
    by: Annotated[str, Form(description="Who saves it; by default the login name of whoever started the desk")] = "",
) -> Response:
    """Reviews a record and saves it in the ledger, with every file that was sent."""
    name = checked_name(by or login_name())
    with received(files) as folder, desk.lock:
        chosen = review_chosen(desk.catalog(), folder, mode, record)
        entry, added = desk.save(chosen, name, folder=folder, attachments=unread_files(folder, [chosen]))
    return _entry_response(desk, entry, added=added)


@router.get("/entries", response_model=list[shapes.ApiListed])
def list_entries(desk: CurrentDesk) -> list[dict[str, Any]]:
    """Lists the entries, oldest first."""
    lines = desk.entry_list.lines()
    for number in desk.entry_list.damaged:
        desk.ledger.entry(number)  # Raises, so that a list is never silently short.
    return [each._asdict() for each in reversed(lines)]


@router.get("/entries/{number}", response_model=shapes.ApiSaved)
def get_entry(desk: CurrentDesk, number: int) -> Response:
    """Gives an entry with its review as it was saved, and its history prompts."""
    return _entry_response(desk, desk.entry(number), added=False)


@router.get("/entries/{number}/report", response_class=Response)
def get_report(
    desk: CurrentDesk,
    number: int,
    format: Annotated[Format, Query(description=", ".join(DOWNLOADS))] = "json",
) -> Response:
    """Gives an entry's review as a file."""
    return saved_report(desk, desk.entry(number), format)


@router.post("/entries/{number}/decisions", **_SAVING)
def settle(desk: CurrentDesk, number: int, decision: shapes.ApiDecision) -> Response:
    """Settles or overrules a finding, as a new entry. Only the last entry of a test takes decisions."""
    entry = desk.entry(number)
    key = decision.record or entry.test["id"], decision.rule, decision.subject
    question = next((each for each in desk.shown_review(entry).questions if each.key == key), None)
    if question is None or question.is_violation != (decision.decision == "overrule"):
        cure = (
            "Copy the rule and the subject of a finding whose outcome is 'review', or of a violated validity finding "
            "to overrule, and the id of its record."
        )
        raise Refused(422, f"Entry {number} leaves no such finding to a reviewer.", cure)
    decided, added = desk.settle(entry, question, Answer(decision.decision, decision.reviewer, decision.reason))
    return _entry_response(desk, decided, added=added)


@router.get("/diff", response_model=list[shapes.ApiChange])
def diff(
    desk: CurrentDesk,
    before: Annotated[int, Query(description="An entry's number")],
    after: Annotated[int, Query(description="Another entry's number")],
) -> list[dict[str, Any]]:
    """Lists what changed from one entry to another."""
    return [each._asdict() for each in between_entries(desk.ledger, desk.entry(before), desk.entry(after))]


@router.get("/procedures", response_model=list[shapes.ApiProcedure])
def list_procedures(desk: CurrentDesk) -> list[dict[str, Any]]:
    """Lists the procedures."""
    return [desk.pack(name).about._asdict() for name in desk.catalog().procedures()]


@router.get("/procedures/{procedure}/schema")
def get_schema(desk: CurrentDesk, procedure: str) -> dict[str, Any]:
    """Gives the JSON Schema of a procedure's record."""
    return json_schema(desk.pack(procedure).fields)


def _entry_response(desk: Desk, entry: Entry, *, added: bool) -> Response:
    line = desk.entry_list.line(entry)
    data = {
        **{name: getattr(line, name) for name in shapes.ApiListed.model_fields},
        "hash": entry.hash,
        "prompts": [each._asdict() for each in prompts(desk.ledger, entry)],
        "review": json.loads(desk.ledger.read(entry, JSON)),
    }
    return Response(json.dumps(data), 201 if added else 200, media_type="application/json")
