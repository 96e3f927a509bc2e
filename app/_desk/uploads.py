"""Puts uploaded files in a folder of their own, under their uploaded names."""

import re
from collections.abc import Callable, Coroutine, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path, PureWindowsPath
from shutil import copyfileobj
from typing import Any

from fastapi import Request, Response, UploadFile
from fastapi.routing import APIRoute

from ...engine._bundle import scratch_folder, writing_in
from ...engine._model import InputError, Place, Unreadable, refusal
from ...reports._legible import legible
from .refusals import NOWHERE

MOST_BYTES = 500_000_000  # In one request.
MOST_FILES = 500
_LONGEST_PART = 255  # In bytes, as is the next.
_LONGEST_NAME = 700
# Windows' names for devices. The standard library's test for them differs between Python versions.
_DEVICE = re.compile(r"(CON|PRN|AUX|NUL|CONIN\$|CONOUT\$|(COM|LPT)[1-9¹²³]) *($|[.:])", re.IGNORECASE)


class BoundedFormRoute(APIRoute):
    """Reads a form before FastAPI does, which offers no way to bound its number of files."""

    def get_route_handler(self) -> Callable[[Request], Coroutine[Any, Any, Response]]:
        handle = super().get_route_handler()

        async def bounded(request: Request) -> Response:
            async with request.form(max_files=MOST_FILES, max_fields=20):
                return await handle(request)

        return bounded


@contextmanager
def received(files: Sequence[UploadFile]) -> Iterator[Path]:
    """The folder lasts as long as the block. Nothing is written unless every name is sound."""
    named = _by_name(files)
    with scratch_folder() as folder:
        for name, file in named.items():
            with writing_in(name):
                (folder / name).parent.mkdir(parents=True, exist_ok=True)
                with (folder / name).open("xb") as copy:
                    copyfileobj(file.file, copy)
        yield folder


def names_in(folder: Path) -> list[str]:
    return sorted(path.relative_to(folder).as_posix() for path in folder.rglob("*") if path.is_file())


def _by_name(files: Sequence[UploadFile]) -> dict[str, UploadFile]:
    named: dict[str, UploadFile] = {}
    problems = []
    for file in files:
        if not file.filename and not file.size:  # A file field that was left empty.
            continue
        try:
            name = _safe_name(file.filename or "")
            refuse_clash(name, list(named))
            named[name] = file
        except Unreadable as fault:
            problems.append(fault.at(Place(legible(file.filename or "")[:200])))
    if problems:
        raise InputError(problems)
    if not named:
        raise refusal(NOWHERE, "No file was chosen.", "Choose a workbook, or a record with its logs.")
    return named


def _safe_name(sent: str) -> str:
    """With forward slashes. It must be a name that Windows can keep too, since the ledger may be read there."""
    name = sent.replace("\\", "/")
    parts = name.split("/")
    if any(not part.strip(". ") or PureWindowsPath(part).drive for part in parts):
        raise Unreadable("This name does not stay within the upload.", "Name the file by its place in the folder.")
    if legible(name) != name or any(_DEVICE.match(part) for part in parts):
        raise Unreadable("A file cannot be kept under this name.", "Rename it.")
    if re.search('[<>:"|?*]', name) or any(part.endswith((".", " ")) for part in parts):
        cure = 'Rename it without < > : " | ? or *, and with no full stop or space at its end.'
        raise Unreadable("Windows cannot keep a file under this name.", cure)
    if len(name.encode()) > _LONGEST_NAME or any(len(part.encode()) > _LONGEST_PART for part in parts):
        raise Unreadable("This name is too long.", "Shorten it, or its folders' names.")
    return name


def refuse_clash(name: str, others: list[str]) -> None:
    """Without regard to case, as some disks have none."""
    ours = f"{name.casefold()}/"
    for other in others:
        theirs = f"{other.casefold()}/"
        if ours.startswith(theirs) or theirs.startswith(ours):
            raise Unreadable(f"This name clashes with '{other}'.", "Rename one of them, or leave it out.")
