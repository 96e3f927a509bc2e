"""All that a run writes: its report, and any folder of reports, enclosure and summary."""

from collections.abc import Sequence
from contextlib import ExitStack
from pathlib import Path
from typing import TYPE_CHECKING

from .destination import Destination
from .discovery import RecordPath
from .job import RecordOutcome
from .report import Report

if TYPE_CHECKING:
    from .input_guard import InputGuard
    from .output_files import EnclosureFile, OutputFile, ReportFolder, SummaryFile


class Output:
    """Its files are begun at once, so that a long batch does not find at its end that they cannot be written.

    Those that are not in place when `stack` closes are removed. `other_inputs` are what the run reads besides records.
    """

    def __init__(
        self, where: Destination, stack: ExitStack, *, records: Sequence[RecordPath], other_inputs: Sequence[Path]
    ) -> None:
        self._writers: list[Report | ReportFolder | EnclosureFile | SummaryFile] = []
        self._guard: InputGuard | None = None
        if not where.writes_files:
            self._writers.append(_report(where, file=None))
            return
        from . import input_guard, output_files

        guard = self._guard = input_guard.InputGuard(records, other_inputs)

        def begin(path: Path) -> "OutputFile":
            return stack.enter_context(output_files.OutputFile(path, guard))

        if where.output and where.is_folder:
            self._writers.append(output_files.ReportFolder(where.output, where.format, guard))
            if where.several:  # They are also listed on standard output.
                self._writers.append(_report(where, file=None))
        else:
            self._writers.append(_report(where, begin(where.output) if where.output else None))
        if where.enclosure:
            self._writers.append(output_files.EnclosureFile(begin(where.enclosure)))
        if where.summary:
            self._writers.append(output_files.SummaryFile(begin(where.summary), stack))

    def add(self, outcome: RecordOutcome) -> None:
        if self._guard:
            self._guard.add(outcome)
        for writer in self._writers:
            writer.add(outcome)

    def finish(self, stopped: str = "") -> None:
        """Puts the files in place. If the run ended early, `stopped` says when and why."""
        errors = []
        for writer in self._writers:
            try:
                writer.finish(stopped)
            except Exception as error:  # One file's fault must not leave another stale.
                errors.append(error)
        if errors:
            raise errors[0]

    def written(self) -> list[str]:
        """What was put in place, as in `Wrote memo.pdf.`"""
        names = (writer.written() for writer in self._writers)
        return [name for name in names if name]


def _report(where: Destination, file: "OutputFile | None") -> Report:
    if where.several or where.format == "junit":
        from .joined_reports import joined_report

        return joined_report(where, file)
    return Report(file)
