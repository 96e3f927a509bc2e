"""The files that a run writes. Each takes its place only once it is whole, and only if it is no input."""

import re
from contextlib import ExitStack
from pathlib import Path

from ...engine._model import NewFile, counted, save
from .destination import SUFFIXES
from .input_guard import InputGuard
from .job import RecordOutcome

_LONGEST_TEST_NAME = 60


class OutputFile(NewFile):
    def __init__(self, path: Path, guard: InputGuard) -> None:
        guard.protect_known(path)
        super().__init__(path, overwrite=True)
        self._guard = guard

    def commit(self) -> None:
        self._guard.protect(self.path)
        super().commit()

    def written(self) -> str | None:
        return str(self.path) if self.committed else None


class ReportFolder:
    """A file for each record, named after it."""

    def __init__(self, folder: Path, format: str, guard: InputGuard) -> None:
        self._folder = folder
        self._suffix = SUFFIXES[format]
        self._guard = guard
        self._names_taken: set[str] = set()

    def add(self, outcome: RecordOutcome) -> None:
        if outcome.content:
            path = self._folder / self._free_name(outcome)
            self._guard.protect(path)
            save(path, outcome.content, overwrite=True)

    def _free_name(self, outcome: RecordOutcome) -> str:
        stem = str(outcome.record.relative_path.with_suffix(""))
        if outcome.record.test is not None:
            stem += "." + re.sub(r"[^\w.-]+", "_", outcome.record.test)[:_LONGEST_TEST_NAME]
        name = f"{stem}.review"
        copy = 1
        while name.casefold() in self._names_taken:
            copy += 1
            name = f"{stem}.review-{copy}"
        self._names_taken.add(name.casefold())
        return name + self._suffix

    def finish(self, stopped: str) -> None:
        """Each file is already in its place."""

    def written(self) -> str:
        return f"{counted(len(self._names_taken), 'file')} in {self._folder}"


class EnclosureFile:
    """The record as a workbook with its gaps marked, to go with a letter."""

    def __init__(self, file: OutputFile) -> None:
        self._file = file
        self._filled = False

    def add(self, outcome: RecordOutcome) -> None:
        from ...engine._forms import marked_workbook

        if outcome.review:
            self._file.write(marked_workbook(outcome.review))
            self._filled = True

    def finish(self, stopped: str) -> None:
        if self._filled and not stopped:
            self._file.commit()

    def written(self) -> str | None:
        return self._file.written()


class SummaryFile:
    """The workbook of `--summary`. Its rows wait in a folder that lasts as long as `stack`."""

    def __init__(self, file: OutputFile, stack: ExitStack) -> None:
        from ...engine._bundle import scratch_folder
        from ...reports._digest import Tally
        from ...reports._summary_workbook import SummaryWorkbook

        self._file = file
        self._tally = Tally()
        with file.writing():
            self._workbook = SummaryWorkbook(self._tally, stack.enter_context(scratch_folder()))

    def add(self, outcome: RecordOutcome) -> None:
        self._tally.add(outcome.digest())
        with self._file.writing():
            self._workbook.add(outcome.digest())

    def finish(self, stopped: str) -> None:
        self._tally.stopped = stopped
        with self._file.writing():
            self._file.write(self._workbook.finished())
        self._file.commit()

    def written(self) -> str | None:
        return self._file.written()
