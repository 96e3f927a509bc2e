"""Joins the reports on several records into one. Each kind says so if the run stopped early."""

import json
import sys

from ...engine._model import Review
from ...reports._digest import Digest, Tally, digest_line
from ...reports._junit import CLOSING, OPENING, suites_of
from ...reports._legible import legible
from .destination import Destination
from .job import RecordOutcome
from .output_files import OutputFile
from .report import Report


def joined_report(where: Destination, file: OutputFile | None) -> Report:
    if where.is_combined:
        return _CombinedPaper(file, where)
    if where.format == "junit":
        return _JUnitSuites(file, where)
    if where.format == "json":
        return _JsonLines(file, where)
    return _TextList(file, where)


class _TalliedReport(Report):
    def __init__(self, file: OutputFile | None, where: Destination) -> None:
        super().__init__(file)
        self._where = where
        self._tally = Tally()

    def add(self, outcome: RecordOutcome) -> None:
        self._write_record(outcome)
        self._tally.add(outcome.digest())

    def _write_record(self, outcome: RecordOutcome) -> None:
        super().add(outcome)

    def _summary(self, stopped: str) -> str:
        self._tally.stopped = stopped
        return self._tally.as_text()


class _TextList(_TalliedReport):
    """Each review as text, or in brief if it has no text or goes to a file of its own. Then their summary."""

    def _write_record(self, outcome: RecordOutcome) -> None:
        if outcome.content and not self._where.is_folder:
            self._write(f"=== {legible(outcome.record.name)}\n".encode() + outcome.content + b"\n")
        else:
            self._write(digest_line(outcome.digest()).encode())

    def _write_ending(self, stopped: str) -> None:
        self._write(self._summary(stopped).encode())


class _JsonLines(_TalliedReport):
    def _write_ending(self, stopped: str) -> None:
        if stopped:
            line = {"format": 1, "procedure": None, "id": None, "verdict": None, "stopped": stopped}
            self._write(f"{json.dumps(line)}\n".encode())
        print(self._summary(stopped), end="", file=sys.stderr)


class _JUnitSuites(_TalliedReport):
    """It serves one record too, since an unreadable record or a stopped run must show as an error."""

    def _write_record(self, outcome: RecordOutcome) -> None:
        self._write_suites(outcome.content.decode(), outcome.digest())

    def _write_ending(self, stopped: str) -> None:
        if stopped:
            self._write_suites("", Digest("the whole run", "stopped", stopped))
        self._write(CLOSING.encode())
        if self._where.several:
            print(self._summary(stopped), end="", file=sys.stderr)

    def _write_suites(self, document: str, digest: Digest) -> None:
        opening = "" if self._started else OPENING
        self._write((opening + suites_of(document, digest)).encode())


class _CombinedPaper(Report):
    """One table, memo or letter for all the tests of a register."""

    def __init__(self, file: OutputFile | None, where: Destination) -> None:
        super().__init__(file)
        self._format = where.format
        self._reviews: list[Review] = []
        self._unreadable: list[tuple[str, str]] = []  # Each test's name, and why.

    def add(self, outcome: RecordOutcome) -> None:
        if outcome.review:
            self._reviews.append(outcome.review)
        else:
            self._unreadable.append((outcome.record.test or outcome.record.path, outcome.error))

    def _write_ending(self, stopped: str) -> None:
        """A failure with nothing else is usually the sheet's own, and gives no paper."""
        from ...reports._register import render_register

        if self._reviews or len(self._unreadable) > 1:
            not_reached = [("The other tests", stopped)] if stopped else []
            self._write(render_register(self._reviews, self._format, unreadable=self._unreadable + not_reached))
        if stopped:
            print(stopped, file=sys.stderr)
