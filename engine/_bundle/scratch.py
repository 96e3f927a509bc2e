"""Writes stored files into a folder, and reviews them there."""

import os
import sys
import time
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from shutil import rmtree
from tempfile import gettempdir, mkdtemp

from .._judge import Reviewer
from .._model import Decision, Place, Review, refusal
from .._packs import Catalog, Pack, PackFolder
from .gathering import pack_folder
from .model import ATTACHMENTS, INPUTS, REVIEW, ReviewInputs

SCRATCH_PREFIX = "vaporgate-scratch-"
_DAY = 24 * 3600


@contextmanager
def writing_in(folder: Path | str) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        cure = "Check that there is room on the disk, and that you may write there."
        raise refusal(Place(str(folder)), f"Files cannot be written here: {error.strerror}.", cure) from None


@contextmanager
def scratch_folder() -> Iterator[Path]:
    """It is locked while in use. The lock ends with its process, so the next run clears what a killed one left."""
    with ExitStack() as locks:
        with writing_in("the temporary folder"):
            clear_abandoned()
            while True:  # Another process may clear a new folder before it is locked.
                folder = Path(mkdtemp(prefix=SCRATCH_PREFIX)).resolve()
                with suppress(BlockingIOError, FileNotFoundError):
                    _lock(folder, locks)
                    if folder.is_dir():
                        break
        try:
            yield folder
        finally:
            rmtree(folder, ignore_errors=True)


def clear_abandoned() -> None:
    """Where folders cannot be locked, one counts as abandoned after a day."""
    for folder in Path(gettempdir()).glob(f"{SCRATCH_PREFIX}*"):
        with suppress(OSError), ExitStack() as locks:
            if _lock(folder, locks) or time.time() - folder.stat().st_mtime > _DAY:
                rmtree(folder, ignore_errors=True)


def _lock(folder: Path, locks: ExitStack) -> bool:
    """False if the system has no such locks. Raises `BlockingIOError` if another holds this one."""
    if sys.platform == "win32":
        return False
    import fcntl

    descriptor = os.open(folder, os.O_RDONLY | os.O_DIRECTORY | os.O_NOFOLLOW)
    locks.callback(os.close, descriptor)
    try:
        fcntl.flock(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except BlockingIOError:
        raise
    except OSError:
        return False
    return True


def _inside(folder: Path, name: str) -> Path:
    """The path of a stored file. Its name comes from the ledger, so it is not trusted."""
    is_plain = "\0" not in name and {"", ".", ".."}.isdisjoint(name.split("/"))
    if not is_plain or not (folder / name).resolve().is_relative_to(folder.resolve()):
        raise refusal(Place(repr(name)), "This stored name leads out of its folder.", "Do not trust this ledger.")
    return folder / name


def write_files(files: Iterable[str], blocks: Callable[[str], Iterable[bytes]], folder: Path) -> None:
    """`blocks` gives the content of a name. Nothing is overwritten, and no file is left half written."""
    with writing_in(folder):
        paths = {name: _inside(folder, name) for name in files}  # All are checked before any is written.
        for name, path in paths.items():
            path.parent.mkdir(parents=True, exist_ok=True)
            file = path.open("xb")
            try:
                with file:
                    file.writelines(blocks(name))
            except BaseException:
                path.unlink()
                raise


class StoredRules(Catalog):
    """Never falls back on today's built-in files."""

    checks_policy = False

    def __init__(self, folder: Path, made_from: ReviewInputs) -> None:
        self._folder = folder
        self._built_in = made_from["packs"]
        super().__init__(agency=_inside(folder, made_from["agency"]) if "agency" in made_from else None)

    def procedures(self) -> list[str]:
        return sorted({key.partition("@")[0] for key in self._built_in})

    def folders(self, procedure: str) -> list[PackFolder]:
        found = []
        for key, built_in in self._built_in.items():
            if key.partition("@")[0] == procedure:
                path = self._folder / pack_folder(key)
                found.append(PackFolder(path, (path,), built_in))
        return found

    def editions(self, procedure: str, asked_at: Place | None = None) -> list[Pack]:
        if not self.folders(self._called(procedure)):
            cause = f"No rules for '{procedure}' were stored with this review."
            raise refusal(asked_at or Place(str(self._folder)), cause, "Review the record again.")
        return super().editions(procedure, asked_at)


def sources_in(made_from: ReviewInputs) -> list[str]:
    """The names of the files that a review reads."""
    return [name for name in made_from["files"] if not name.startswith((REVIEW, ATTACHMENTS))]


def are_stored_copies(sources: Mapping[str, Path]) -> bool:
    """Whether these files, by their names in an entry, lie under just those names in one scratch folder."""
    first_name, first_path = next(iter(sources.items()))
    folder = Path(first_path.as_posix().removesuffix(first_name))
    return folder.name.startswith(SCRATCH_PREFIX) and all(path == folder / name for name, path in sources.items())


def review_in(
    folder: Path, made_from: ReviewInputs, *, catalog: Catalog | None = None, decisions: Iterable[Decision] = ()
) -> Review:
    """By the stored rules, unless a catalog is given. `decisions` follow the stored ones."""
    reviewer = Reviewer(
        catalog or StoredRules(folder, made_from),
        decisions=(*(Decision(**each) for each in made_from["decisions"]), *decisions),
        provisional=made_from["provisional"],
        root=folder / INPUTS,
    )
    path = _inside(folder, made_from["record"])
    review = reviewer.review_test(path, made_from["test"]) if "test" in made_from else reviewer.review(path)
    if made_from["audit"]:
        from .._audit import audit

        return audit(review)
    return review
