"""Keeps an output from taking the place of a file that the run reads."""

import re
from collections.abc import Iterable, Sequence
from contextlib import suppress
from pathlib import Path

from ...engine._intake import RECORD_SUFFIXES, TABLE_SUFFIXES, WORKBOOK_SUFFIXES
from ...engine._model import Place, refusal
from .discovery import RecordPath
from .job import RecordOutcome

_LARGEST_SEARCHED = 2**24
_MOST_PARTS_SEARCHED = 100  # Of a workbook's archive.
_COMMENT = re.compile(rb"(?:^|\s)#.*")


class InputGuard:
    """Knows the files that each reviewed record read. A record not yet reviewed is searched for the output's name."""

    def __init__(self, records: Sequence[RecordPath] = (), others: Iterable[Path] = ()) -> None:
        self._unread = {each.path for each in records}
        self._read = {*self._unread, *map(str, others)}
        self._unidentified = set(self._read)
        self._identities: set[tuple[int, int]] = set()
        self._lines_by_suffix: dict[str, dict[str, bytes]] = {}

    def add(self, outcome: RecordOutcome) -> None:
        if outcome.files:
            self._unread.discard(outcome.record.path)
        self._unidentified.update(name for name in outcome.files if name not in self._read)
        self._read.update(outcome.files)

    def protect(self, target: Path) -> None:
        """Call it just before the target is replaced."""
        self.protect_known(target)
        if not target.is_file() or target.stat().st_size == 0:
            return
        for path in {target, target.resolve()}:
            name = re.escape(path.name.lower().encode(errors="replace"))
            for record, text in self._lines_with(path.suffix.lower()).items():
                if record in self._unread and re.search(rb"(?<![\w.-])%s(?![\w.-])" % name, text):
                    raise _would_be_lost(target, f"{record} names this file, which would be lost.")

    def protect_known(self, target: Path) -> None:
        """Refuses a target that was read so far, under any of its names, or that looks like an input."""
        if not target.is_file():
            return
        while self._unidentified:
            with suppress(OSError):
                self._identities.add(_identity(Path(self._unidentified.pop())))
        if _identity(target) in self._identities or _holds_data(target):
            raise _would_be_lost(target)

    def _lines_with(self, suffix: str) -> dict[str, bytes]:
        """For each unread record, its lines that may name a file with this ending, without their comments."""
        if suffix not in self._lines_by_suffix:
            ending = suffix.encode(errors="replace")
            found = {
                record: b"\n".join(_COMMENT.sub(b"", line) for line in _text_of(Path(record)) if ending in line)
                for record in self._unread
            }
            self._lines_by_suffix[suffix] = {record: text for record, text in found.items() if text}
        return self._lines_by_suffix[suffix]


def _identity(path: Path) -> tuple[int, int]:
    status = path.stat()
    return status.st_dev, status.st_ino or hash(path.resolve())  # Some disks number no files.


def _text_of(record: Path) -> list[bytes]:
    """In lower case, by line or by cell."""
    from zipfile import ZipFile, is_zipfile

    try:
        if not record.is_file():
            return []
        if record.suffix.lower() in WORKBOOK_SUFFIXES and is_zipfile(record):
            with ZipFile(record) as book:
                parts = (book.open(name).read(_LARGEST_SEARCHED) for name in book.namelist()[:_MOST_PARTS_SEARCHED])
                return [cell for part in parts for cell in part.lower().split(b"<") if b"." in cell]
        with record.open("rb") as file:
            return file.read(_LARGEST_SEARCHED).replace(b"\0", b"").lower().splitlines()  # UTF-16 too.
    except Exception:  # A damaged file fails in many ways, and its own review says how.
        return []


def _would_be_lost(path: Path, cause: str = "This file is no report, and would be lost.") -> Exception:
    return refusal(Place(str(path)), cause, "Name another file to write.")


def _holds_data(path: Path) -> bool:
    """Whether this may be a record, a table, a reviewer's decisions or a ledger."""
    from .other_files import is_report

    try:
        with path.open("rb") as file:
            start = file.read(16)
    except OSError:
        return False
    if start and path.suffix.lower() in (*RECORD_SUFFIXES, *TABLE_SUFFIXES):
        return not is_report(path)
    return start == b"SQLite format 3\0"
