"""Writes a file whole or not at all, and never over another unless asked to."""

import errno
import os
import stat
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO, Self

from .errors import Place, refusal

_NO_ROOM = (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)


def check_free(path: Path) -> None:
    if os.path.lexists(path):
        raise refusal(Place(str(path)), "This file already exists.", "Choose another name, or pass --force.")


def save(path: Path, content: bytes, *, overwrite: bool = False) -> None:
    with NewFile(path, overwrite=overwrite) as new:
        new.write(content)
        new.commit()


class NewFile:
    """Written under a hidden name beside `path`, and renamed by `commit`. Without that, `path` stays as it was.

    A device or a pipe, such as /dev/stdout, cannot be replaced, so it is written directly.
    """

    def __init__(self, path: Path, *, overwrite: bool) -> None:
        self.path = path
        self.committed = False
        self._overwrite = overwrite
        self._temporary: Path | None = None
        with self.writing():
            if not overwrite:
                check_free(path)
            self.file = self._open()

    def _open(self) -> BinaryIO:
        is_device = self.path.exists() and not self.path.is_file()
        is_stream = self.path.as_posix().startswith(("/dev/std", "/dev/fd/"))
        if is_device or is_stream:
            return self.path.open("ab")
        self._target = Path(os.path.realpath(self.path))  # A symbolic link is written through.
        if self._target.exists() and not os.access(self._target, os.W_OK):
            raise PermissionError(errno.EACCES, os.strerror(errno.EACCES))
        self._target.parent.mkdir(parents=True, exist_ok=True)
        self._temporary = self._target.with_name(f".vaporgate-{os.urandom(6).hex()}.part")
        file = self._temporary.open("xb")
        with suppress(OSError):  # There may be no earlier file, or the disk may keep no permissions.
            self._temporary.chmod(stat.S_IMODE(self._target.stat().st_mode))
        return file

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        with suppress(OSError):
            self.file.close()
        if self._temporary:
            with suppress(OSError):
                self._temporary.unlink()

    def write(self, content: bytes) -> None:
        with self.writing():
            self.file.write(content)
            self.file.flush()

    def commit(self) -> None:
        with self.writing():
            self.file.flush()
            if self._temporary:
                os.fsync(self.file.fileno())
                self.file.close()
                if not self._overwrite:
                    check_free(self.path)
                self._temporary.replace(self._target)
        self.committed = True

    @contextmanager
    def writing(self) -> Iterator[None]:
        """Puts the system's faults in plain words."""
        try:
            yield
        except BrokenPipeError:
            raise
        except OSError as error:
            cure = "Check the folder's permissions, and close the file in other programs."
            if error.errno in _NO_ROOM:
                cure = "Make room on the disk. Any earlier file of this name is as it was."
            raise refusal(Place(str(self.path)), f"The file cannot be written: {error.strerror}.", cure) from None
