"""One entry: its memo, its decisions and its files."""

from pathlib import PurePosixPath
from typing import Annotated

from fastapi import APIRouter, Form, Response

from ....engine._bundle import ATTACHMENTS, INPUTS, MEMO, VERBOSE, Entry
from ....engine._ledger import add_note, dismiss, prompts
from ....engine._model import InputError
from ..desk import CurrentDesk, Desk, ReviewsDiffer
from ..downloads import Format, attachment, saved_report, stored_formats
from ..drafting.opening import open_entry
from ..pdf.document import is_report
from ..questions import Answer, checked_name
from ..refusals import Refused, not_found, status_of
from ..rendering import go_to, page
from ..sheets.opening import open_sheet_of
from ..uploads import BoundedFormRoute
from .shared import FormText, UnsavedDecision, go_to_draft, go_to_saved

router = APIRouter(prefix="/entries/{number}", route_class=BoundedFormRoute)


@router.get("")
def show(desk: CurrentDesk, number: int, linked: int = 0, saved: str = "") -> Response:
    return _entry_page(desk, desk.entry(number), linked=linked, saved=saved)


@router.post("/decisions")
def settle(
    desk: CurrentDesk,
    number: int,
    question: Annotated[int, Form()],
    decision: FormText = "",
    by: FormText = "",
    reason: FormText = "",
) -> Response:
    entry = desk.entry(number)
    answer = Answer(decision, by, reason)
    asked = desk.question(entry, question)
    try:
        return go_to_saved(desk.settle(entry, asked, answer))
    except InputError as error:
        unsaved_decision = UnsavedDecision(asked, answer, desk.problems_of(error))
        last = desk.entry_list.successor(entry)
        code = status_of(error, unsaved_decision.problems)
        return _entry_page(desk, desk.entry(last.number) if last else entry, code, unsaved_decision=unsaved_decision)


@router.post("/again")
def review_again(desk: CurrentDesk, number: int, by: FormText = "") -> Response:
    return go_to_saved(desk.review_again(desk.entry(number), checked_name(by)))


@router.get("/report")
def report(desk: CurrentDesk, number: int, format: Format, linked: int = 0) -> Response:
    return saved_report(desk, desk.entry(number), format, linked)


@router.get("/file")
def input_file(desk: CurrentDesk, number: int, name: str) -> Response:
    entry = desk.entry(number)
    path = PurePosixPath(name)
    for stored in (INPUTS + name, ATTACHMENTS + name):
        if stored in entry.content["files"]:
            return attachment(desk.ledger.read(entry, stored), path.stem, path.suffix)
    raise not_found("such file in this entry")


@router.get("/memo.pdf")
def stored_memo(desk: CurrentDesk, number: int) -> Response:
    entry = desk.entry(number)
    if not entry.memo:
        raise not_found("stored memo in this entry")
    return attachment(desk.ledger.read(entry, MEMO), entry.test["id"], f".entry-{number}.as-saved.pdf")


@router.post("/draft")
def correct(desk: CurrentDesk, number: int) -> Response:
    """A draft of this entry that is already open is taken up again. One test of a sheet opens the whole sheet."""
    entry = desk.entry(number)
    if "test" in entry.content:
        return go_to(open_sheet_of(desk.sheets, desk.ledger, entry).address)
    with desk.lock:
        drafts, _ = desk.drafts.all()
        draft = next((each for each in drafts if each.follows == (number, entry.hash)), None)
        if draft is None:
            draft = open_entry(desk.drafts, desk.catalog(), desk.ledger, entry)
            desk.drafts.write(draft)
    return go_to_draft(draft)


@router.post("/comments")
def comment(desk: CurrentDesk, number: int, by: FormText = "", text: FormText = "") -> Response:
    add_note(desk.ledger, "comment", desk.entry(number).number, checked_name(by), text)
    return go_to(f"/entries/{number}")


@router.post("/dismissals")
def dismiss_prompt(
    desk: CurrentDesk, number: int, key: FormText = "", by: FormText = "", reason: FormText = ""
) -> Response:
    desk.entry(number)  # An unknown entry is not found, and nothing is dismissed.
    dismiss(desk.ledger, key, checked_name(by), reason)
    return go_to(f"/entries/{number}")


def _entry_page(
    desk: Desk,
    entry: Entry,
    code: int = 200,
    *,
    linked: int = 0,
    saved: str = "",
    unsaved_decision: UnsavedDecision | None = None,
) -> Response:
    values: dict[str, object] = {
        "entry": entry,
        "address": f"/entries/{entry.number}",
        "saved": saved,
        "case": desk.cases().of(entry.number),
        "later": desk.entry_list.successor(entry),
        "others": desk.entry_list.of_same_test(entry),
        "files": [*entry.inputs, *entry.attachments],
        "reports": list(filter(is_report, entry.attachments)),
        "stored": stored_formats(entry),
        "prompts": [],
        "history_problems": [],
    }
    try:
        values["prompts"] = prompts(desk.ledger, entry)
    except InputError as error:  # Damage to another entry must not hide this one.
        values["history_problems"] = desk.problems_of(error)
    try:
        shown = desk.shown_review(entry, linked)
    except InputError as error:
        if isinstance(error, Refused) and not isinstance(error, ReviewsDiffer):
            raise
        lines = desk.ledger.read(entry, VERBOSE).decode().splitlines()
        differs = isinstance(error, ReviewsDiffer)
        return page("entry-as-text", code, **values, lines=lines, problems=desk.problems_of(error), differs=differs)
    return page("entry", code, **values, shown=shown, unsaved_decision=unsaved_decision)
