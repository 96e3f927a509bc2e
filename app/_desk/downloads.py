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
    media_type = _TYPES.get(suffix[suffix.rfind(".") :], "application/octet-stream")
    return Response(content, media_type=media_type, headers={"Content-Disposition": disposition})


def report(review: Review, format: Format, mark: str) -> Response:
    """A letter that asks for missing facts encloses the record's workbook, in which they are marked."""
    is_of_a_sheet = evaluation_of(review).registered is not None
    if format == "record" and is_of_a_sheet:
        raise Refused(409, "This test is part of a sheet, and has no record of its own.", "Take the sheet instead.")
    if format.startswith("letter") and needed_paths(review) and not is_of_a_sheet:
        review = review._replace(enclosure=_file_name(review.id, f".{mark}{DOWNLOADS['record'].suffix}"))
    if format == "record":
        content = marked_workbook(review)
    else:
        content = render(review, format.removeprefix("full-"), verbose=format in ("full-pdf", "html", "text"))
    return _named(content, review.id, mark, format)


def stored_formats(entry: Entry) -> list[str]:
    return [format for format, name in _STORED.items() if name in entry.files]


def saved_report(desk: Desk, entry: Entry, format: Format, shown: int = 0) -> Response:
    """What the ledger keeps is given as it was kept. A memo is drawn anew once comments have been added to it."""
    mark, case = f"entry-{entry.number}", desk.cases().of(entry.number)
    noted = [each for each in case.notes if each.entry == entry.number and each.action in ("comment", "sign")]
    if format == "pdf" and not shown and case.sign_off and case.sign_off in noted[-1:]:
        content = paper(desk.ledger, desk.ledger.entry(case.sign_off.number, notes=True), format).content
    elif format in stored_formats(entry) and not shown and not (format == "pdf" and noted):
        content = desk.ledger.read(entry, _STORED[format])
    elif format == "pdf" and not shown and not entry.memo:
        with desk.lock:
            content = paper(desk.ledger, entry, format).content
    else:
        with desk.as_saved(entry) as review:
            return report(record_at(review, shown), format, mark)
    return _named(content, entry.test["id"], mark, format)


def _named(content: bytes, record: str, mark: str, format: Format) -> Response:
    return attachment(content, record, f".{mark}{DOWNLOADS[format].suffix}")
