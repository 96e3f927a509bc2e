"""Settles what `--format`, `--output` and `--summary` mean together, before any record is reviewed."""

import os
import sys
from pathlib import Path
from typing import NamedTuple

from ...engine._model import Place, refusal

SUFFIXES = {
    "text": ".txt",
    "json": ".json",
    "html": ".html",
    "pdf": ".pdf",
    "docx": ".docx",
    "xlsx": ".xlsx",
    "junit": ".xml",
    "letter": ".letter.txt",
    "letter-pdf": ".letter.pdf",
    "letter-docx": ".letter.docx",
}
ONE_FILE_EACH = ("html", "pdf", "docx", "xlsx", "letter", "letter-pdf", "letter-docx")
_COMBINED = tuple(each for each in ONE_FILE_EACH if each != "xlsx")
_NOT_TEXT = ("pdf", "docx", "xlsx", "letter-pdf", "letter-docx")
_BY_ENDING = {ending: name for name, ending in SUFFIXES.items()} | {".jsonl": "json", ".htm": "html"}
_PLAIN_ENDINGS = ("", ".log", ".out", ".text")


class Destination(NamedTuple):
    format: str
    output: Path | None
    summary: Path | None
    is_folder: bool = False
    is_combined: bool = False  # One table, memo or letter for all the tests of a register.


def settle_register(format: str | None, written: str | None, summary: Path | None, *, verbose: bool) -> Destination:
    """A memo or a letter covers all its tests, unless it goes to a folder. Other formats are as for a folder."""
    if written is None or Path(written).suffix or not (format in ONE_FILE_EACH or Path(written).is_dir()):
        where = settle(format, written, summary, several=False)
        if not where.is_folder and (where.format in _COMBINED or (where.format == "text" and not verbose)):
            return where._replace(is_combined=True)
    return settle(format, written, summary, several=True)


def settle(format: str | None, written: str | None, summary: Path | None, *, several: bool) -> Destination:
    """`written` is `--output` as typed, since a slash at its end asks for a folder."""
    if written is None:
        where = Destination(format or "text", None, summary)
        _check_standard_output(where.format, several=several)
    else:
        where = _to_path(format, written, summary, several=several)
    if where.summary and where.summary.suffix.lower() != ".xlsx":
        raise refusal(Place(str(where.summary)), "The summary is a workbook.", "End its name with .xlsx.")
    if where.summary and where.output and where.summary.resolve() == where.output.resolve():
        raise refusal(Place(str(where.summary)), "--output and --summary name one file.", "Give each its own.")
    return where


def _check_standard_output(format: str, *, several: bool) -> None:
    if several and format in ONE_FILE_EACH:
        cause = f"Several records give several {format} files."
        raise refusal(Place("--format"), cause, "Name a folder for them with --output.")
    if format in _NOT_TEXT and sys.stdout.isatty():
        raise refusal(Place("--format"), f"A {format} file cannot be shown here.", "Name a file with --output.")


def _to_path(format: str | None, written: str, summary: Path | None, *, several: bool) -> Destination:
    path, place = Path(written), Place(written)
    if path.is_dir() or written.endswith(("/", os.sep)):
        if format not in ONE_FILE_EACH:
            raise refusal(place, "This is a folder.", "Name a file, or add --format html, pdf, docx, xlsx or letter.")
        return Destination(format, path, summary, is_folder=True)
    ending = max((each for each in _BY_ENDING if written.lower().endswith(each)), key=len, default=path.suffix.lower())
    named = _BY_ENDING.get(ending)
    if (layout := path.suffix.lower()[1:]) in ("docx", "pdf") and format in ("letter", f"letter-{layout}"):
        format = named = f"letter-{layout}"
    if not (format or named or ending in _PLAIN_ENDINGS):
        cure = "End it with .txt, .json, .html, .pdf, .docx, .xlsx or .xml, or give --format."
        raise refusal(place, f"No report is written as {ending}.", cure)
    if format and named not in (None, format, "text"):
        raise refusal(place, f"This name is for {named}, but --format is {format}.", "Change one of them.")
    format = format or named or "text"
    if not several or format not in ONE_FILE_EACH:
        return Destination(format, path, summary)
    if named == "xlsx" and not summary:  # One workbook for several records is their summary.
        return Destination("text", None, path)
    if named or path.exists():
        cure = f"Name a folder for them, as in --format {format} --output memos."
        raise refusal(place, f"Several records give several {format} files.", cure)
    return Destination(format, path, summary, is_folder=True)
