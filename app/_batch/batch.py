"""Takes the outcomes of a run in order: saves each, and passes it to the output."""

from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import TYPE_CHECKING

from ...engine._intake import WORKBOOK_SUFFIXES
from ...engine._model import InputError, counted, progress
from ...reports._legible import legible
from .._exits import UNREADABLE, explain_fault, is_closed_pipe
from .._terminal import print_message
from .job import RecordOutcome
from .output import Output

if TYPE_CHECKING:
    from .._saving import Saver


class Batch:
    def __init__(self, output: Output, *, files: int) -> None:
        self._output = output
        self._files = files
        self._total = files  # Of tests, so it grows as registers are met.
        self._done = 0
        self.codes: set[int] = set()
        self.last: RecordOutcome | None = None

    def take(self, outcomes: Iterable[RecordOutcome], saver: "Saver | None") -> None:
        files_seen: set[str] = set()
        with progress("Reviewing", self._files, " records") as reached:
            for outcome in _without_other_files(outcomes):
                if outcome.record.path not in files_seen:
                    files_seen.add(outcome.record.path)
                    self._total += outcome.tests - 1
                self._take_one(outcome, saver)
                reached(len(files_seen))

    def _take_one(self, outcome: RecordOutcome, saver: "Saver | None") -> None:
        receipt = ""
        if saver:  # First, so that a reader who stops early (`| head`) does not lose the entry.
            outcome, receipt = _save(saver, outcome)
        self.codes.add(outcome.code)
        self.last = outcome
        if outcome.error:
            print_message(outcome.error)
        try:
            self._output.add(outcome)
        finally:
            if receipt:
                print_message(receipt)
        self._done += 1

    def stopped_by(self, error: BaseException) -> str:
        """What the reports of a run that ended early say."""
        if isinstance(error, KeyboardInterrupt):
            why = "The run was interrupted."
        elif is_closed_pipe(error):
            why = "The output was closed."
        elif isinstance(error, InputError):
            why = str(error)
        else:
            _, why = explain_fault(error)
        return f"Stopped after {self._done:,} of {counted(self._total, 'record')}. {why}"


def _save(saver: "Saver", outcome: RecordOutcome) -> tuple[RecordOutcome, str]:
    """The outcome with its entry's number, and the receipt.

    A decision on a superseded submission costs only its own record. A fault of the ledger stops the run.
    """
    from ...engine._ledger import Conflict

    if outcome.pending is None:
        return outcome, ""
    try:
        saved = saver.save(outcome.pending)
    except Conflict as conflict:
        error = f"{legible(outcome.record.name)}: {conflict}"
        refused = RecordOutcome(outcome.record, UNREADABLE, error=error, error_kind="not saved")
        refused.files = outcome.files
        return refused, ""
    if saved.paper:
        outcome.content = saved.paper
    if outcome.review:
        outcome.review = outcome.review._replace(entry=saved.number)
    return outcome, saved.receipt


def _without_other_files(outcomes: Iterable[RecordOutcome]) -> Iterator[RecordOutcome]:
    """Leaves out the files of a folder that are no records, such as earlier reports.

    An unreadable workbook may be a later record's table or log. So it comes last, and only if no record read it.
    """
    workbooks_read: set[str] = set()
    unreadable_workbooks = []
    for outcome in outcomes:
        record = outcome.record
        workbooks_read.update(filter(_is_workbook, outcome.files))
        if outcome.code != UNREADABLE or not record.root or record.test:
            yield outcome
            continue
        from .other_files import kind_of_other_file

        if kind := kind_of_other_file(Path(record.path)):
            print_message(f"{legible(record.path)}: Skipped, as it is {kind}.")
        elif _is_workbook(record.path):
            unreadable_workbooks.append(outcome)
        else:
            yield outcome
    for outcome in unreadable_workbooks:
        if str(Path(outcome.record.path).resolve()) not in workbooks_read:
            yield outcome


def _is_workbook(name: str) -> bool:
    return name.lower().endswith(WORKBOOK_SUFFIXES)
