"""The review of one record, as a worker does it."""

import os
from collections.abc import Iterator
from functools import lru_cache
from pathlib import Path
from time import time_ns
from typing import Any, NamedTuple

from ...engine._evaluation import evaluation_of
from ...engine._judge import ManyTests, Reviewer
from ...engine._model import Decision, InputError, Place, Review, refusal
from ...engine._packs import Catalog
from ...reports import render
from ...reports._digest import Digest, digest_of
from ...reports._legible import legible
from .._exits import UNREADABLE, explain_fault
from .discovery import Found

_BEGAN = time_ns()  # Before this process read any record or rule.


class Job(NamedTuple):
    """What is the same for every record. Relative paths start at `folder`, which a remote worker is not in."""

    folder: Path
    rules: tuple[Path, ...]
    agency: Path | None
    decisions: tuple[Decision, ...]
    provisional: bool
    audit: bool
    format: str | None  # None where only the digest is shown.
    verbose: bool
    save: bool
    attachments: dict[str, Path]
    run: str  # Differs between runs, so that a long-lived worker reads the rules afresh.


class Outcome(NamedTuple):
    found: Found
    code: int
    digest: Digest
    content: bytes = b""
    bundle: Any = None  # For the ledger.
    files: tuple[str, ...] = ()  # The real paths of all that was read: records, tables, logs and rules.
    review: Review | None = None  # Only in the process that made it.
    tests: int = 1  # How many its record stands for.


def failure(found: Found, code: int, message: str) -> Outcome:
    return Outcome(found, code, Digest(found.name, "unreadable" if code == UNREADABLE else "not reviewed", message))


@lru_cache(maxsize=4)
def _catalog(folders: tuple[Path, ...], agency: Path | None, _run: str) -> Catalog:
    return Catalog(folders, agency)


def review_one(job: Job, found: Found) -> list[Outcome]:
    """For another process to take over."""
    return [each._replace(review=None) for each in review_here(job, found)]


def review_here(job: Job, found: Found) -> Iterator[Outcome]:
    """One outcome, or one for each test of a register. Never raises: what goes wrong is that test's outcome."""
    try:
        path, root = job.folder / found.path, job.folder / found.root if found.root else None
        if root and not path.resolve().is_relative_to(root.resolve()):
            cause = "This is a link to a file outside the folder."
            raise refusal(Place(str(path)), cause, "Put the record itself here.")
        catalog = _catalog(tuple(map(job.folder.joinpath, job.rules)), job.agency and job.folder / job.agency, job.run)
        reviewer = Reviewer(catalog, decisions=job.decisions, provisional=job.provisional, root=root)
        try:
            yield _outcome(job, found, reviewer.review(path))
        except ManyTests:
            tests = list(reviewer.review_each(path))
            for id, review in tests:
                yield _outcome(job, found._replace(test=id), review)._replace(tests=len(tests))
    except Exception as error:
        yield _failed(job, found, error)


def _outcome(job: Job, found: Found, review: Review | InputError) -> Outcome:
    if isinstance(review, InputError):
        return _failed(job, found, review)
    try:
        if job.audit:
            from ...engine._audit import audit

            review = audit(review)
        content = render(review, job.format, verbose=job.verbose) if job.format else b""
        bundle = None
        if job.save:
            from .._saving import bundle as make_bundle

            bundle = make_bundle(review, job.attachments, began=_BEGAN)
        evaluations = [evaluation_of(each) for each in review.family()]
        files = [str(path.resolve()) for each in evaluations for path in each.record.files]
        files += [str(path) for each in evaluations for path in (*each.pack.files, *each.pack.agency_files.values())]
        return Outcome(found, review.exit_code, digest_of(review, found.name), content, bundle, tuple(files), review)
    except Exception as error:
        return _failed(job, found, error)


def _failed(job: Job, found: Found, error: Exception) -> Outcome:
    if isinstance(error, InputError):
        problems = (each._replace(place=_as_typed(each.place, job.folder, found)) for each in error.problems)
        return failure(found, UNREADABLE, "\n".join(map(str, problems)))
    code, cause = explain_fault(error)
    return Outcome(found, code, Digest(found.name, "not reviewed", f"{legible(found.name)}: {cause}"))


def _as_typed(place: Place, folder: Path, found: Found) -> Place:
    name = place.file if Path(found.path).is_absolute() else place.file.removeprefix(f"{folder}{os.sep}")
    return place._replace(file=legible(name))
