"""The run's report, on standard output or in the file that `--output` names."""

from typing import TYPE_CHECKING

from .._terminal import write_to_standard_output
from .job import RecordOutcome

if TYPE_CHECKING:
    from .output_files import OutputFile


class Report:
    """The report on one record. The classes in `joined_reports` extend it to several."""

    def __init__(self, file: "OutputFile | None") -> None:
        self._file = file
        self._started = False
        self._lost_a_write = False

    def add(self, outcome: RecordOutcome) -> None:
        if outcome.content:
            self._write(outcome.content)

    def finish(self, stopped: str) -> None:
        """A report that lost a write must not take the earlier file's place."""
        if self._lost_a_write:
            return
        self._write_ending(stopped)
        if self._file and self._started:
            self._file.commit()

    def written(self) -> str | None:
        return self._file.written() if self._file else None

    def _write_ending(self, stopped: str) -> None:
        """One record's report has none."""

    def _write(self, content: bytes) -> None:
        self._started = True
        try:
            if self._file:
                self._file.write(content)
            else:
                write_to_standard_output(content)
        except Exception:
            self._lost_a_write = True
            raise
