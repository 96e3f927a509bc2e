"""The review of one record, in this process or in a worker."""

import os
from collections.abc import Iterator
from functools import lru_cache
from pathlib import Path
from time import time_ns
from typing import TYPE_CHECKING, NamedTuple

from ...engine._evaluation import evaluation_of
from ...engine._judge import ManyTests, Reviewer
from ...engine._model import Decision, InputError, Place, Review, refusal
from ...engine._packs import Catalog
from ...reports import render
from ...reports._legible import legible
from .._exits import UNREADABLE, explain_fault
from .discovery import RecordPath

if TYPE_CHECKING:
    from ...reports._digest import Digest
    from .._saving import PendingEntry, SaveOptions

_BEGAN = time_ns()  # Before this process read any record or rule.


class Job(NamedTuple):
    """What is the same for every record. Relative paths start at `folder`, which a remote worker is not in."""

    folder: Path
    rules: tuple[Path, ...]
    agency: Path | None
    decisions: tuple[Decision, ...]
    provisional: bool
    audit: bool
    format: str | None  # None where a record has no report of its own.
    verbose: bool
    enclosure: str  # The name of the workbook that goes with a letter, if one does.
    save: "SaveOptions | None"
    run: bytes  # Differs between runs, so that a long-lived worker reads the rules afresh.


class RecordOutcome:
    """A review with its report, or else an `error` that says why there is none."""

    def __init__(
        self, record: RecordPath, code: int, *, review: Review | None = None, error: str = "", error_kind: str = ""
    ) -> None:
        self.record = record
        self.code = code
        self.review = review  # Only in the process that made it.
        self.error = error
        self._error_kind = error_kind  # What a summary shows in place of a verdict.
        self.content = b""
        self.pending: PendingEntry | None = None
        self.files: list[str] = []  # The real paths of all that was read: records, tables, logs and rules.
        self.tests = 1  # How many its record stands for.
        self._digest: Digest | None = None

    def digest(self) -> "Digest":
        """It is made when first asked for, since one record that is only printed needs none."""
        if self._digest is None:
            from ...reports._digest import Digest, digest_of

            if self.review:
                self._digest = digest_of(self.review, self.record.name)
            else:
                self._digest = Digest(self.record.name, self._error_kind, self.error)
        return self._digest

    def detach(self) -> None:
        """Takes from the review all that another process needs, since a review cannot be pickled."""
        self.digest()
        if self.pending:
            self.pending.detach()
        self.review = None


def review_in_worker(job: Job, record: RecordPath) -> list[RecordOutcome]:
    """As `review_here`, with outcomes that can pass to another process."""
    outcomes = []
    for outcome in review_here(job, record):
        try:
            outcome.detach()
            outcomes.append(outcome)
        except Exception as error:
            outcomes.append(_failure(job, outcome.record, error))
    return outcomes


def review_here(job: Job, record: RecordPath) -> Iterator[RecordOutcome]:
    """One outcome, or one for each test of a register. Never raises: what goes wrong is that test's outcome."""
    try:
        path = job.folder / record.path
        root = job.folder / record.root if record.root else None
        if root and not path.resolve().is_relative_to(root.resolve()):
            cause = "This is a link to a file outside the folder."
            raise refusal(Place(str(path)), cause, "Put the record itself here.")
        catalog = _catalog(job.folder, job.rules, job.agency, job.run)
        reviewer = Reviewer(catalog, decisions=job.decisions, provisional=job.provisional, root=root)
        try:
            yield _outcome(job, record, reviewer.review(path))
        except ManyTests:
            tests = list(reviewer.review_each(path))
            for id, review in tests:
                outcome = _outcome(job, record._replace(test=id), review)
                outcome.tests = len(tests)
                yield outcome
    except Exception as error:
        yield _failure(job, record, error)


@lru_cache(maxsize=4)
def _catalog(folder: Path, rules: tuple[Path, ...], agency: Path | None, _run: bytes) -> Catalog:
    return Catalog([folder / each for each in rules], folder / agency if agency else None)


def _outcome(job: Job, record: RecordPath, review: Review | InputError) -> RecordOutcome:
    if isinstance(review, InputError):
        return _failure(job, record, review)
    try:
        if job.audit:
            from ...engine._audit import audit

            review = audit(review)
        if job.enclosure:
            review = review._replace(enclosure=job.enclosure)
        outcome = RecordOutcome(record, review.exit_code, review=review)
        outcome.files = _files_read(review)
        if job.save:
            outcome.pending = job.save.prepare(review, began=_BEGAN, format=job.format, verbose=job.verbose)
        draws_after_saving = outcome.pending and outcome.pending.paper_format
        if job.format and not draws_after_saving:
            outcome.content = render(review, job.format, verbose=job.verbose)
        return outcome
    except Exception as error:
        return _failure(job, record, error)


def _files_read(review: Review) -> list[str]:
    files: list[Path] = []
    for evaluation in map(evaluation_of, review.family()):
        files += [path.resolve() for path in evaluation.record.files]
        files += [*evaluation.pack.files, *evaluation.pack.agency_files.values()]
    return [str(path) for path in files]


def _failure(job: Job, record: RecordPath, error: Exception) -> RecordOutcome:
    if isinstance(error, InputError):
        problems = (each._replace(place=_as_typed(each.place, job.folder, record)) for each in error.problems)
        return RecordOutcome(record, UNREADABLE, error="\n".join(map(str, problems)), error_kind="unreadable")
    code, cause = explain_fault(error)
    return RecordOutcome(record, code, error=f"{legible(record.name)}: {cause}", error_kind="not reviewed")


def _as_typed(place: Place, folder: Path, record: RecordPath) -> Place:
    """Names the file by a relative path, if the user named the record by one."""
    name = place.file if Path(record.path).is_absolute() else place.file.removeprefix(f"{folder}{os.sep}")
    return place._replace(file=legible(name))
