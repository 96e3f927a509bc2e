"""Where reviews go: standard output, one file, or a folder with a file for each record."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO

from ...engine._forms import save
from ...engine._model import Place, refusal
from ...reports._digest import digest_line
from .job import Outcome

SUFFIXES = {
    "text": ".txt",
    "json": ".json",
    "html": ".html",
    "pdf": ".pdf",
    "xlsx": ".xlsx",
    "junit": ".xml",
    "letter": ".letter.txt",
}
ONE_FILE_EACH = ("html", "pdf", "xlsx", "letter")


class Stream:
    """Reviews one after another. The file is opened only when there is something to write."""

    def __init__(self, path: Path | None, format: str, *, several: bool) -> None:
        self._path = path
        self._format = format
        self._several = several
        self._file: BinaryIO | None = None

    @property
    def started(self) -> bool:
        return self._file is not None

    def add(self, outcome: Outcome) -> None:
        if self._format == "junit":
            from ...reports import _junit

            opening = b"" if self._file else _junit.OPENING.encode()
            self.write(opening + _junit.suites_of(outcome.content.decode(), outcome.digest).encode())
        elif self._format == "text" and self._several:
            if outcome.content:
                heading = f"=== {outcome.found.path}\n".encode(errors="backslashreplace")
                self.write(heading + outcome.content + b"\n")
            else:
                self.write(digest_line(outcome.digest).encode(errors="backslashreplace"))
        elif outcome.content:
            self.write(outcome.content)

    def write(self, content: bytes) -> None:
        with self._writing():
            if self._file is None and self._path:
                self._path.parent.mkdir(parents=True, exist_ok=True)
            self._file = self._file or (self._path.open("wb") if self._path else sys.stdout.buffer)
            self._file.write(content)
            self._file.flush()

    def close(self) -> None:
        if self._file and self._format == "junit":
            from ...reports._junit import CLOSING

            self.write(CLOSING.encode())
        if self._file and self._path:
            with self._writing():
                self._file.close()

    @contextmanager
    def _writing(self) -> Iterator[None]:
        try:
            yield
        except BrokenPipeError:
            raise
        except OSError as error:
            place = Place(str(self._path or "standard output"))
            raise refusal(place, f"It cannot be written: {error.strerror}.", "Name another --output.") from None


class Folder:
    """A file for each record, named after it."""

    def __init__(self, path: Path, format: str) -> None:
        self._path = path
        self._suffix = SUFFIXES[format]
        self._taken: set[str] = set()

    @property
    def written(self) -> int:
        return len(self._taken)

    def add(self, outcome: Outcome) -> None:
        if outcome.content:
            stem = name = f"{outcome.found.within.with_suffix('')}.review"
            copy = 1
            while name.casefold() in self._taken:
                copy += 1
                name = f"{stem}-{copy}"
            self._taken.add(name.casefold())
            save(self._path / f"{name}{self._suffix}", outcome.content, overwrite=True)
