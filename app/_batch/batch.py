"""Takes the outcomes of a run in order: saves each, and passes it to the output."""

from argparse import Namespace
from collections.abc import Generator, Iterator
from contextlib import ExitStack, closing
from pathlib import Path

from ...engine._intake import WORKBOOK_SUFFIXES
from ...engine._model import Review, progress
from ...reports import render
from ...reports._digest import Digest
from ...reports._legible import legible
from .. import _saving
from .._exits import UNREADABLE
from .._terminal import tell
from .discovery import no_record_in
from .job import Outcome
from .output import Output


class Batch:
    """`paper` is a format that is drawn only after saving."""

    def __init__(self, arguments: Namespace, output: Output, *, paper: str | None, total: int) -> None:
        self._arguments, self._output, self._paper = arguments, output, paper
        self._counted: set[str] = set()
        self.total = total  # It grows as registers are met.
        self.codes: set[int] = set()
        self.heading = ""  # Of the last outcome.

    def take(self, outcomes: Generator[Outcome, None, None]) -> None:
        with ExitStack() as stack:
            saver = stack.enter_context(_saving.Saver(self._arguments)) if self._arguments.save else None
            reached = stack.enter_context(progress("Reviewing", self.total, " records"))
            for outcome in _of_records(stack.enter_context(closing(outcomes))):
                if outcome.found.path not in self._counted:
                    self._counted.add(outcome.found.path)
                    self.total += outcome.tests - 1
                self._take_one(outcome, saver)
                reached(len(self._counted))
        if not self.codes:
            raise no_record_in(self._arguments.records[0])

    def _take_one(self, outcome: Outcome, saver: _saving.Saver | None) -> None:
        receipt = ""
        if saver and outcome.bundle:  # First, so that a reader who stops early (`| head`) does not lose the entry.
            outcome, receipt = self._saved(saver, outcome)
        elif self._paper and outcome.review:
            outcome = outcome._replace(content=self._drawn(outcome.review))
        self.codes.add(outcome.code)
        self.heading = outcome.digest.heading
        if outcome.digest.procedure is None:
            tell(outcome.digest.summary)
        try:
            self._output.add(outcome)
        finally:
            if receipt:
                tell(receipt)

    def _drawn(self, review: Review) -> bytes:
        enclosure = self._arguments.enclose
        review = review._replace(enclosure=enclosure.name) if enclosure else review
        return render(review, self._paper or "text", verbose=self._arguments.verbose)

    def _saved(self, saver: _saving.Saver, outcome: Outcome) -> tuple[Outcome, str]:
        """A decision on a superseded submission costs only its own record; a fault of the ledger stops the run."""
        from ...engine._ledger import Conflict

        try:
            with saver.saved(outcome.bundle, outcome.review) as saved:
                if self._paper == "pdf" and not self._arguments.verbose and saved.entry.memo:
                    outcome = outcome._replace(content=saved.memo())
                elif self._paper:
                    outcome = outcome._replace(content=self._drawn(saved.review()))
                return outcome._replace(review=outcome.review and saved.review()), saved.receipt
        except Conflict as conflict:
            name = outcome.found.name
            digest = Digest(name, "not saved", f"{legible(name)}: {conflict}")
            return Outcome(outcome.found, UNREADABLE, digest, files=outcome.files), ""


def _of_records(outcomes: Iterator[Outcome]) -> Iterator[Outcome]:
    """Leaves out a folder's other files. Its unreadable workbooks come last, but for those read as tables or logs."""
    used: set[str] = set()
    doubtful = []
    for outcome in outcomes:
        used.update(name for name in outcome.files if _is_workbook(name))
        if outcome.code != UNREADABLE or not outcome.found.root or outcome.found.test or outcome.files:
            yield outcome
            continue
        from .other_files import what_else

        if other := what_else(Path(outcome.found.path)):
            tell(f"{legible(outcome.found.path)}: Skipped, as it is {other}.")
        elif _is_workbook(outcome.found.path):
            doubtful.append(outcome)
        else:
            yield outcome
    yield from (each for each in doubtful if str(Path(each.found.path).resolve()) not in used)


def _is_workbook(name: str) -> bool:
    return name.lower().endswith(WORKBOOK_SUFFIXES)
