"""Files for the browser to save, never to show."""

import re
from typing import Literal
from urllib.parse import quote

from fastapi import Response

from ...engine._bundle import JSON, VERBOSE, Entry
from ...engine._model import Review
from ...reports import render
from ...reports._legible import legible
from .._batch.destination import SUFFIXES
from .desk import Desk
from .sheets import member

Format = Literal["pdf", "xlsx", "letter", "html", "text", "json"]
_STORED = {"json": JSON, "text": VERBOSE}
_LONGEST_STEM = 80
_TYPES = {
    ".pdf": "application/pdf",
    ".xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    ".json": "application/json",
    ".txt": "text/plain",
}


def attachment(content: bytes, stem: str, suffix: str) -> Response:
    """Both parts of the name may be a user's text."""
    name = re.sub(r'[\\/:*?"<>|]', "_", legible(stem[:_LONGEST_STEM] + suffix)).strip(". ") or "file"
    in_ascii = re.sub(r"[^\w. -]", "_", name, flags=re.ASCII)
    disposition = f"attachment; filename=\"{in_ascii}\"; filename*=UTF-8''{quote(name, safe='')}"
    media_type = _TYPES.get(suffix[suffix.rfind(".") :], "application/octet-stream")
    return Response(content, media_type=media_type, headers={"Content-Disposition": disposition})


def report(review: Review, format: Format, mark: str) -> Response:
    return _named(render(review, format, verbose=True), review.id, mark, format)


def saved_report(desk: Desk, entry: Entry, format: Format, shown: int = 0) -> Response:
    mark = f"entry-{entry.number}"
    if format in _STORED and not shown:
        return _named(desk.ledger.read(entry, _STORED[format]), entry.test["id"], mark, format)
    with desk.as_saved(entry) as review:
        return report(member(review, shown), format, mark)


def _named(content: bytes, record: str, mark: str, format: Format) -> Response:
    return attachment(content, record, f".{mark}{SUFFIXES[format]}")
