"""Files for the browser to save, never to show."""

import re
from typing import Literal, NamedTuple
from urllib.parse import quote

from fastapi import Response

from ...engine._bundle import JSON, MEMO, VERBOSE, Entry
from ...engine._evaluation import evaluation_of
from ...engine._forms import marked_workbook, needed_paths
from ...engine._model import Review
from ...reports import render
from ...reports._legible import legible
from .._issued import paper
from .desk import Desk
from .refusals import Refused
from .shown_review import record_at

Format = Literal[
    "pdf", "docx", "letter-pdf", "letter-docx", "record", "xlsx", "full-pdf", "html", "letter", "text", "json"
]


class Download(NamedTuple):
    label: str
    suffix: str


DOWNLOADS: dict[Format, Download] = {
    "pdf": Download("Memo (PDF)", ".pdf"),
    "docx": Download("Memo (Word)", ".docx"),
    "letter-pdf": Download("Letter (PDF)", ".letter.pdf"),
    "letter-docx": Download("Letter (Word)", ".letter.docx"),
    "record": Download("The record (Excel)", ".record.xlsx"),
    "xlsx": Download("Calculation and findings (Excel)", ".xlsx"),
    "full-pdf": Download("Full review (PDF)", ".full.pdf"),
    "html": Download("Full review (HTML)", ".html"),
    "letter": Download("Letter (text)", ".letter.txt"),
    "text": Download("Text", ".txt"),
    "json": Download("JSON", ".json"),
}
MAIN_FORMATS = ("pdf", "docx", "letter-pdf", "letter-docx", "record", "xlsx")  # A page folds the others away.
_STORED = {"json": JSON, "text": VERBOSE, "pdf": MEMO}
_LONGEST_STEM = 80
_TYPES = {
    ".pdf": "application/pdf",
    ".docx": "application/vnd.openxmlformats-officedocument.wordprocessingml.document",
    ".xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    ".json": "application/json",
    ".txt": "text/plain",
}


def _file_name(stem: str, suffix: str) -> str:
    """Both parts may be a user's text."""
    return re.sub(r'[\\/:*?"<>|]', "_", legible(stem[:_LONGEST_STEM] + suffix)).strip(". ") or "file"


def attachment(content: bytes, stem: str, suffix: str) -> Response:
    name = _file_name(stem, suffix)
    in_ascii = re.sub(r"[^\w. -]", "_", name, flags=re.ASCII)
    disposition = f"attachment; filename=\"{in_ascii}\"; filename*=UTF-8''{quote(name, safe='')}"
    media_type = _TYPES.get("." + suffix.rpartition(".")[2], "application/octet-stream")
    return Response(content, media_type=media_type, headers={"Content-Disposition": disposition})


def drawn_report(review: Review, format: Format, origin: str) -> Response:
    """`origin`, such as `draft`, goes in the file's name.

    A letter that asks for missing facts encloses the record's workbook, in which they are marked.
    """
    is_in_a_sheet = evaluation_of(review).registered is not None
    if format == "record" and is_in_a_sheet:
        raise Refused(409, "This test is part of a sheet, and has no record of its own.", "Take the sheet instead.")
    if format.startswith("letter") and needed_paths(review) and not is_in_a_sheet:
        review = review._replace(enclosure=_file_name(review.id, f".{origin}{DOWNLOADS['record'].suffix}"))
    if format == "record":
        content = marked_workbook(review)
    else:
        content = render(review, format.removeprefix("full-"), verbose=format in ("full-pdf", "html", "text"))
    return _download(content, review.id, origin, format)


def stored_formats(entry: Entry) -> list[str]:
    return [format for format, name in _STORED.items() if name in entry.files]


def saved_report(desk: Desk, entry: Entry, format: Format, linked: int = 0) -> Response:
    """What the ledger keeps is given as it was kept. Anything else is drawn from a replay."""
    origin = f"entry-{entry.number}"
    if not linked and (content := _as_issued(desk, entry, format)) is not None:
        return _download(content, entry.test["id"], origin, format)
    with desk.replayed(entry) as review:
        return drawn_report(record_at(review, linked), format, origin)


def _as_issued(desk: Desk, entry: Entry, format: Format) -> bytes | None:
    """None if it must be drawn anew, as the memo must once a comment has been added to it."""
    if format != "pdf":
        return desk.ledger.read(entry, _STORED[format]) if format in stored_formats(entry) else None
    case = desk.cases().of(entry.number)
    notes = [each for each in case.notes if each.entry == entry.number and each.action in ("comment", "sign")]
    if notes and notes[-1] == case.sign_off:
        entry = desk.ledger.entry(notes[-1].number, notes=True)
    elif notes and entry.memo:
        return None
    if entry.memo:
        return desk.ledger.read(entry, MEMO)
    with desk.lock:
        return paper(desk.ledger, entry, format).content


def _download(content: bytes, record: str, origin: str, format: Format) -> Response:
    return attachment(content, record, f".{origin}{DOWNLOADS[format].suffix}")
