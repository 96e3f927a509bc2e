"""Works out what `--format`, `--output` and `--summary` mean together, before any record is reviewed."""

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
_ONE_FILE_EACH = ("html", "pdf", "docx", "xlsx", "letter", "letter-pdf", "letter-docx")
_COMBINED = tuple(each for each in _ONE_FILE_EACH if each != "xlsx")
_NOT_TEXT = ("pdf", "docx", "xlsx", "letter-pdf", "letter-docx")
_BY_ENDING = {ending: name for name, ending in SUFFIXES.items()} | {".jsonl": "json", ".htm": "html"}
_PLAIN_ENDINGS = ("", ".log", ".out", ".text")


class Destination(NamedTuple):
    format: str
    output: Path | None  # None for standard output.
    summary: Path | None
    several: bool  # Whether a folder, a register or more than one record is reviewed.
    enclosure: Path | None = None
    is_folder: bool = False  # Whether `output` gets a file for each record.
    is_combined: bool = False  # One table, memo or letter for all the tests of a register.

    @property
    def writes_files(self) -> bool:
        return bool(self.output or self.summary or self.enclosure)

    @property
    def needs_finishing(self) -> bool:
        """Whether a run that is cut short has files to clear away, or a report that must say so."""
        return self.writes_files or self.several or self.format == "junit"


def destination_for(
    format: str | None, output: str | None, *, summary: Path | None = None, several: bool = False
) -> Destination:
    """`output` is as it was typed, since a slash at its end asks for a folder."""
    if output is None:
        where = Destination(format or "text", output=None, summary=summary, several=several)
        _check_standard_output(where)
    else:
        where = _to_path(format, output, summary, several=several)
    if where.summary and where.summary.suffix.lower() != ".xlsx":
        raise refusal(Place(str(where.summary)), "The summary is a workbook.", "End its name with .xlsx.")
    if where.summary and where.output and _same_path(where.summary, where.output):
        raise refusal(Place(str(where.summary)), "--output and --summary name one file.", "Give each its own.")
    return where


def destination_for_register(
    format: str | None, output: str | None, *, summary: Path | None, verbose: bool
) -> Destination:
    """A memo or a letter covers all its tests, unless it goes to a folder. Other formats are as for a folder."""
    names_a_folder = False
    if output is not None and not Path(output).suffix:
        names_a_folder = format in _ONE_FILE_EACH or Path(output).is_dir()
    if not names_a_folder:
        where = destination_for(format, output, summary=summary)
        is_table = where.format == "text" and not verbose
        if not where.is_folder and (where.format in _COMBINED or is_table):
            return where._replace(several=True, is_combined=True)
    return destination_for(format, output, summary=summary, several=True)


def with_enclosure(where: Destination, path: Path) -> Destination:
    if where.several or not where.format.startswith("letter"):
        raise refusal(Place("--enclose"), "It goes with the letter on one test.", "Name one, with --format letter.")
    if path.suffix.lower() != ".xlsx" or (where.summary and _same_path(path, where.summary)):
        raise refusal(Place(str(path)), "The enclosure is a workbook.", "Give it a name of its own that ends in .xlsx.")
    return where._replace(enclosure=path)


def _same_path(one: Path, other: Path) -> bool:
    return os.path.realpath(one) == os.path.realpath(other)


def _check_standard_output(where: Destination) -> None:
    if where.several and where.format in _ONE_FILE_EACH:
        cause = f"Several records give several {where.format} files."
        raise refusal(Place("--format"), cause, "Name a folder for them with --output.")
    if where.format in _NOT_TEXT and sys.stdout.isatty():
        cause = f"A {where.format} file cannot be shown here."
        raise refusal(Place("--format"), cause, "Name a file with --output.")


def _to_path(format: str | None, output: str, summary: Path | None, *, several: bool) -> Destination:
    path = Path(output)
    if path.is_dir() or output.endswith(("/", os.sep)):
        if format not in _ONE_FILE_EACH:
            cure = "Name a file, or add --format html, pdf, docx, xlsx or letter."
            raise refusal(Place(output), "This is a folder.", cure)
        return Destination(format, path, summary, several=several, is_folder=True)
    by_ending = _format_by_ending(output)
    format = _agreed_format(format, by_ending, output)
    if not several or format not in _ONE_FILE_EACH:
        return Destination(format, path, summary, several=several)
    if by_ending == "xlsx" and not summary:  # One workbook for several records is their summary.
        return Destination("text", output=None, summary=path, several=True)
    if by_ending or path.exists():
        cure = f"Name a folder for them, as in --format {format} --output memos."
        raise refusal(Place(output), f"Several records give several {format} files.", cure)
    return Destination(format, path, summary, several=True, is_folder=True)


def _format_by_ending(name: str) -> str | None:
    """The longest ending decides, so `a.letter.pdf` is a letter and not a memo."""
    endings = [each for each in _BY_ENDING if name.lower().endswith(each)]
    return _BY_ENDING[max(endings, key=len)] if endings else None


def _agreed_format(format: str | None, by_ending: str | None, name: str) -> str:
    """Refuses a `--format` that the file's name contradicts. A name that ends in .txt suits any."""
    suffix = Path(name).suffix.lower()
    letter = f"letter-{suffix.removeprefix('.')}"
    if letter in SUFFIXES and format in ("letter", letter):
        return letter
    if not (format or by_ending or suffix in _PLAIN_ENDINGS):
        cure = "End it with .txt, .json, .html, .pdf, .docx, .xlsx or .xml, or give --format."
        raise refusal(Place(name), f"No report is written as {suffix}.", cure)
    if format and by_ending not in (None, format, "text"):
        raise refusal(Place(name), f"This name is for {by_ending}, but --format is {format}.", "Change one of them.")
    return format or by_ending or "text"
