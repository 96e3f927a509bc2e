"""Finds the records among the files and folders that the user names."""

import os
from collections.abc import Iterable, Iterator
from itertools import chain
from pathlib import Path
from typing import NamedTuple

from ...engine._intake import RECORD_SUFFIXES, WORKBOOK_SUFFIXES, fold, open_document
from ...engine._model import Field, InputError, Place, refusal

_LARGEST_REGISTER = 2**24


class RecordPath(NamedTuple):
    """Paths are kept as text, since a large archive has many."""

    path: str
    root: str | None = None  # The folder under review, if the record was found in one.
    test: str | None = None  # The id of one of its tests, if the record stands for many.

    @property
    def name(self) -> str:
        return self.path if self.test is None else f"{self.path}, {self.test}"

    @property
    def relative_path(self) -> Path:
        """From the folder under review; or just its name, if the record was named by itself."""
        return Path(os.path.relpath(self.path, self.root) if self.root else Path(self.path).name)


def find_records(named: Iterable[Path], leave_out: Iterable[Path]) -> list[RecordPath]:
    """In the order named, and by name within a folder. `leave_out` are the run's own files, such as its output."""
    own = {path.resolve() for path in leave_out}
    found = []
    for path in chain.from_iterable(map(_expand_wildcards, named)):
        if not path.is_dir():
            found.append(RecordPath(str(path)))
        elif inside := [RecordPath(str(each), str(path)) for each in _records_in(path, own)]:
            found += inside
        else:
            raise no_record_in(path)
    return found


def is_register(path: Path) -> bool:
    """Whether the record has `register:`. Only a file with that word in it is parsed."""
    try:
        if path.suffix.lower() in WORKBOOK_SUFFIXES or not path.is_file() or path.stat().st_size > _LARGEST_REGISTER:
            return False
        if b"register" not in path.read_bytes().replace(b"\0", b"").lower():
            return False
        return "register" in map(fold, open_document(path).tree(Field("", "group", "", Place(""))))
    except (InputError, OSError):  # Its review says why.
        return False


def no_record_in(folder: Path) -> InputError:
    cure = f"Name a folder that holds records, as {', '.join(RECORD_SUFFIXES)} files."
    return refusal(Place(str(folder)), "There is no record in this folder.", cure)


def _expand_wildcards(path: Path) -> list[Path]:
    """The shells of Windows leave `*.xlsx` for the program to expand."""
    if {"*", "?"}.isdisjoint(path.name) or os.path.lexists(path):
        return [path]
    from fnmatch import fnmatch

    return [path.parent / name for name in _names_in(path.parent) if fnmatch(name, path.name)] or [path]


def _names_in(folder: Path) -> list[str]:
    """Without hidden files, and those by which Excel marks an open workbook."""
    try:
        return sorted(path.name for path in folder.iterdir() if not path.name.startswith((".", "~$")))
    except OSError as error:
        cause = f"The folder cannot be read: {error.strerror}."
        raise refusal(Place(str(folder)), cause, "Check its name and its permissions.") from None


def _records_in(folder: Path, own: set[Path]) -> Iterator[Path]:
    for path in map(folder.joinpath, _names_in(folder)):
        if own and path.resolve() in own:
            continue
        if path.is_dir() and not path.is_symlink():
            yield from _records_in(path, own)
        elif path.suffix.lower() in RECORD_SUFFIXES:
            yield path
