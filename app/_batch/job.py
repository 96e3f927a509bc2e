"""The review of one record, as a worker does it."""

import os
from functools import lru_cache
from pathlib import Path
from typing import Any, NamedTuple

from ...engine._evaluation import evaluation_of
from ...engine._judge import Reviewer
from ...engine._model import Decision, InputError, Place, Review, refusal
from ...engine._packs import Catalog
from ...reports import render
from ...reports._digest import Digest, digest_of
from .._exits import FAULT, UNREADABLE, describe_fault
from .discovery import Found


class Job(NamedTuple):
    """What is the same for every record. Relative paths start at `folder`, which a remote worker is not in."""

    folder: Path
    rules: tuple[Path, ...]
    decisions: tuple[Decision, ...]
    provisional: bool
    audit: bool
    format: str | None  # None where only the digest is shown.
    verbose: bool
    save: bool
    run: str  # Differs between runs, so that a long-lived worker reads the rules afresh.


class Outcome(NamedTuple):
    found: Found
    code: int
    digest: Digest
    content: bytes = b""
    bundle: Any = None  # For the ledger.
    files: tuple[str, ...] = ()  # The real paths of the record and of its tables and logs.


def failure(found: Found, code: int, message: str) -> Outcome:
    return Outcome(found, code, Digest(found.path, "unreadable" if code == UNREADABLE else "not reviewed", message))


@lru_cache(maxsize=4)
def _catalog(folders: tuple[Path, ...], _run: str) -> Catalog:
    return Catalog(folders)


def review_one(job: Job, found: Found) -> Outcome:
    """Never raises: what goes wrong with one record is that record's outcome."""
    try:
        review = _review(job, found)
        content = render(review, job.format, verbose=job.verbose) if job.format else b""
        bundle = None
        if job.save:
            from .._saving import bundle as make_bundle

            bundle = make_bundle(review)
        files = tuple(str(path.resolve()) for path in evaluation_of(review).record.files)
        return Outcome(found, review.exit_code, digest_of(review, found.path), content, bundle, files)
    except InputError as error:
        told = (str(each._replace(place=_as_typed(each.place, job.folder, found))) for each in error.problems)
        return failure(found, UNREADABLE, "\n".join(told))
    except Exception as fault:
        return failure(found, FAULT, f"{found.path}: {describe_fault(fault)}")


def _review(job: Job, found: Found) -> Review:
    path, root = job.folder / found.path, job.folder / found.root if found.root else None
    if root and not path.resolve().is_relative_to(root.resolve()):
        raise refusal(Place(str(path)), "This is a link to a file outside the folder.", "Put the record itself here.")
    catalog = _catalog(tuple(map(job.folder.joinpath, job.rules)), job.run)
    review = Reviewer(catalog, decisions=job.decisions, provisional=job.provisional, root=root).review(path)
    if job.audit:
        from ...engine._audit import audit

        return audit(review)
    return review


def _as_typed(place: Place, folder: Path, found: Found) -> Place:
    if Path(found.path).is_absolute():
        return place
    return place._replace(file=place.file.removeprefix(f"{folder}{os.sep}"))
