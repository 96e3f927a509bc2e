"""Where reviews go: standard output, one file, or a folder with a file for each record."""

import json
import re
import sys
from contextlib import ExitStack
from pathlib import Path
from typing import Self

from ...engine._model import NewFile, Place, Review, counted, refusal, save
from ...reports._digest import Digest, Tally, digest_line
from ...reports._legible import legible
from .._exits import is_closed_pipe
from .._terminal import clear_of_progress, discard
from .destination import SUFFIXES, Destination
from .inputs import Inputs
from .job import Outcome


class Output:
    """All that a run writes. A file takes its place only at the end, and only if it is no input."""

    def __init__(self, where: Destination, inputs: Inputs, *, several: bool, enclosure: Path | None = None) -> None:
        self.tally = Tally()
        self._where, self._inputs, self._several = where, inputs, several
        self._format = "text" if where.is_folder else where.format  # Of the stream.
        self._started = False
        self._broken = False  # A stream that lost a write must not take the earlier file's place.
        self._names_taken: set[str] = set()
        self._reviews: list[Review] = []  # With the next, what a combined paper is drawn from.
        self._unreadable: list[tuple[str, str]] = []
        self._enclosure = enclosure

    def __enter__(self) -> Self:
        """The files are begun now, so that a long batch does not find at its end that they cannot be written."""
        path = None if self._where.is_folder else self._where.output
        with ExitStack() as stack:
            self._file = self._begin(stack, path)
            self._summary_file = self._begin(stack, self._where.summary)
            self._enclosure_file = self._begin(stack, self._enclosure)
            self._summary = None
            if self._summary_file:
                from ...engine._bundle import scratch_folder
                from ...reports._summary_workbook import SummaryWorkbook

                with self._summary_file.writing():
                    self._summary = SummaryWorkbook(self.tally, stack.enter_context(scratch_folder()))
            self._stack = stack.pop_all()
        return self

    def _begin(self, stack: ExitStack, path: Path | None) -> NewFile | None:
        if path is None:
            return None
        self._inputs.protect_known(path)
        return stack.enter_context(NewFile(path, overwrite=True))

    def __exit__(self, *_: object) -> None:
        self._stack.close()

    def add(self, outcome: Outcome) -> None:
        self._inputs.add(outcome)
        if self._where.is_folder and self._where.output:
            if outcome.content:
                path = self._where.output / self._name_for(outcome)
                self._inputs.protect(path)
                save(path, outcome.content, overwrite=True)
            outcome = outcome._replace(content=b"")
        if self._enclosure_file and outcome.review:
            from ...engine._forms import marked_workbook

            self._enclosure_file.write(marked_workbook(outcome.review))
        self._add_to_stream(outcome)
        self.tally.add(outcome.digest)
        if self._summary and self._summary_file:
            with self._summary_file.writing():
                self._summary.add(outcome.digest)

    def _name_for(self, outcome: Outcome) -> str:
        test = "" if outcome.found.test is None else "." + re.sub(r"[^\w.-]+", "_", outcome.found.test)[:60]
        stem = name = f"{outcome.found.within.with_suffix('')}{test}.review"
        copy = 1
        while name.casefold() in self._names_taken:
            copy += 1
            name = f"{stem}-{copy}"
        self._names_taken.add(name.casefold())
        return name + SUFFIXES[self._where.format]

    def _add_to_stream(self, outcome: Outcome) -> None:
        if self._where.is_combined:
            if outcome.review:
                self._reviews.append(outcome.review)
            else:
                self._unreadable.append((outcome.found.test or outcome.found.path, outcome.digest.summary))
        elif self._format == "junit":
            self._add_suites(outcome.content.decode(), outcome.digest)
        elif self._format == "text" and self._several:
            if outcome.content:
                self._write(f"=== {legible(outcome.digest.file)}\n".encode() + outcome.content + b"\n")
            else:
                self._write(digest_line(outcome.digest).encode())
        elif outcome.content:
            self._write(outcome.content)

    def _add_suites(self, document: str, digest: Digest) -> None:
        from ...reports._junit import OPENING, suites_of

        self._write((("" if self._started else OPENING) + suites_of(document, digest)).encode())

    def _write(self, content: bytes) -> None:
        self._started = True
        try:
            if self._file:
                self._file.write(content)
            else:
                write_to_standard_output(content)
        except Exception:
            self._broken = True
            raise

    def finish(self) -> None:
        """Ends the stream, and puts the files in place. If the run has stopped early, `tally.stopped` says so."""
        refused = []
        for step in (self._finish_enclosure, self._finish_stream, self._finish_summary):
            try:
                step()
            except Exception as error:  # One file's fault must not leave the other stale.
                refused.append(error)
        if refused:
            raise refused[0]

    def _finish_enclosure(self) -> None:
        if self._enclosure_file and self._enclosure_file.file.tell() and not self.tally.stopped:
            self._inputs.protect(self._enclosure_file.path)
            self._enclosure_file.commit()

    def _finish_stream(self) -> None:
        if self._broken:
            return
        stopped = self.tally.stopped
        if self._where.is_combined:
            self._write_combined()
        elif self._format == "junit":
            from ...reports._junit import CLOSING

            if stopped:
                self._add_suites("", Digest("the whole run", "stopped", stopped))
            self._write(CLOSING.encode())
        elif self._format == "json" and stopped and self._several:
            line = {"format": 1, "procedure": None, "id": None, "verdict": None, "stopped": stopped}
            self._write(f"{json.dumps(line)}\n".encode())
        if self._where.is_combined:
            if stopped:
                print(stopped, file=sys.stderr)
        elif self._several and self._format == "text":
            self._write(self.tally.as_text().encode())
        elif self._several:
            print(self.tally.as_text(), end="", file=sys.stderr)
        if self._file and self._started:
            self._inputs.protect(self._file.path)
            self._file.commit()

    def _write_combined(self) -> None:
        """Nothing, if the sheet itself could not be read."""
        from ...reports._many import render_many

        if self._reviews or self._unreadable[1:]:
            stopped = [("The other tests", self.tally.stopped)] if self.tally.stopped else []
            self._write(render_many(self._reviews, self._format, unreadable=[*self._unreadable, *stopped]))

    def _finish_summary(self) -> None:
        if self._summary and self._summary_file:
            with self._summary_file.writing():
                self._summary_file.write(self._summary.finished())
            self._inputs.protect(self._summary_file.path)
            self._summary_file.commit()

    def written(self) -> list[str]:
        """What was put in place, as in `Wrote memo.pdf.`"""
        files = self._file, self._enclosure_file, self._summary_file
        names = [str(each.path) for each in files if each and each.committed]
        if self._where.is_folder:
            names.insert(0, f"{counted(len(self._names_taken), 'file')} in {self._where.output}")
        return names


def write_to_standard_output(content: bytes) -> None:
    try:
        with clear_of_progress():
            sys.stdout.flush()
            sys.stdout.buffer.write(content)
            sys.stdout.buffer.flush()
    except OSError as error:
        if is_closed_pipe(error):
            raise
        discard(sys.stdout)
        cause = f"It cannot be written: {error.strerror}."
        raise refusal(Place("standard output"), cause, "Name a file with --output.") from None
