"""Exit codes, and the words for a fault that is not in the input."""

import errno
import os
import sys
from collections.abc import Iterable

UNREADABLE, FAULT, INTERRUPTED, READER_GONE = 2, 70, 130, 141
_WORST_FIRST = (FAULT, UNREADABLE, 1, 3, 0)
_NO_MEMORY = "The computer ran out of memory. Close other programs, or review fewer records at once (--jobs)."
_NO_ROOM = "The output cannot be written: the disk is full. Free some space."
_TOO_MANY = "The computer allows no more open files or processes. Close other programs, or lower --jobs."
_OF_THE_MACHINE = {
    errno.ENOMEM: _NO_MEMORY,
    errno.ENOSPC: _NO_ROOM,
    errno.EDQUOT: _NO_ROOM,
    errno.EFBIG: _NO_ROOM,
    errno.EMFILE: _TOO_MANY,
    errno.ENFILE: _TOO_MANY,
    errno.EAGAIN: _TOO_MANY,
    errno.EIO: "A disk or a device failed to read or write. Check it, and try again.",
    errno.EROFS: "The disk cannot be written to. Write somewhere else.",
    errno.EBADF: "The output cannot be written: it is closed. Name a file with --output.",
}


def worst(codes: Iterable[int]) -> int:
    return min(codes, key=_WORST_FIRST.index)


def is_closed_pipe(fault: BaseException) -> bool:
    """Windows reports one as an invalid argument, with no file's name."""
    on_windows = sys.platform == "win32" and isinstance(fault, OSError) and fault.filename is None
    return isinstance(fault, BrokenPipeError) or (on_windows and getattr(fault, "errno", None) == errno.EINVAL)


def explain_fault(fault: BaseException) -> tuple[int, str]:
    """The exit code and the words. A fault of the machine is not called ours."""
    if isinstance(fault, MemoryError):
        return UNREADABLE, _NO_MEMORY
    if isinstance(fault, OSError) and fault.errno in _OF_THE_MACHINE:
        return UNREADABLE, _OF_THE_MACHINE[fault.errno]
    if isinstance(fault, RuntimeError) and str(fault) == "can't start new thread":
        return UNREADABLE, _TOO_MANY
    return FAULT, describe_fault(fault)


def describe_fault(fault: BaseException) -> str:
    if os.environ.get("VAPORGATE_TRACEBACK"):
        from traceback import format_exception

        return "".join(format_exception(fault))
    where = "".join(f" {note}" for note in getattr(fault, "__notes__", ()))
    return (
        f"vaporgate failed{where}: {type(fault).__name__}: {fault}. No verdict was reached. "
        "This is a fault in vaporgate; set VAPORGATE_TRACEBACK=1 for the details to report."
    )
