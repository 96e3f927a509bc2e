"""Standard output and standard error: what may reach them, and what happens when they cannot be written."""

import os
import re
import sys
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext, suppress
from typing import Any, TextIO

from ..engine._model import Place, refusal
from ._exits import is_closed_pipe

_CONTROL = "[\x00-\x08\x0b-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]"  # Compiled with the first message.


class _FilteredErrors:
    """Standard error. No name in a message can move the cursor, and a message that is lost changes nothing else."""

    def __init__(self, stream: TextIO) -> None:
        self.unfiltered = stream  # For the progress bar.

    def write(self, text: str) -> int:
        try:
            self.unfiltered.write(re.sub(_CONTROL, "\ufffd", text))
            self.unfiltered.flush()
        except OSError:
            discard(self.unfiltered)
        return len(text)

    def flush(self) -> None:
        self.write("")

    def __getattr__(self, name: str) -> Any:
        return getattr(self.unfiltered, name)


@contextmanager
def standard_streams() -> Iterator[None]:
    """The same bytes on every system. A closed stream gets a stand-in, so that no file takes its descriptor."""
    if sys.stdout is None:  # Opened for reading, so that what is written to it fails and does not pass for seen.
        sys.stdout = os.fdopen(os.open(os.devnull, os.O_RDONLY), "w")
    if sys.stderr is None:
        sys.stderr = os.fdopen(os.open(os.devnull, os.O_WRONLY), "w")
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace", newline="\n")
    errors, sys.stderr = sys.stderr, _FilteredErrors(sys.stderr)
    try:
        yield
    finally:
        sys.stderr = errors


def discard(stream: TextIO) -> None:
    """Drops what could not be written, so that Python does not try again, and change the exit code, as it exits."""
    with suppress(OSError):
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())


def clear_of_progress() -> AbstractContextManager[None]:
    """Takes any bar off the terminal while lines are printed, and draws it again below them."""
    if "tqdm" not in sys.modules:  # It is imported only when a bar is first shown.
        return nullcontext()
    from tqdm import tqdm

    return tqdm.external_write_mode(file=getattr(sys.stderr, "unfiltered", sys.stderr))


def print_message(text: str) -> None:
    with clear_of_progress():
        print(text, file=sys.stderr)


def write_to_standard_output(content: bytes) -> None:
    try:
        with clear_of_progress():
            sys.stdout.flush()
            sys.stdout.buffer.write(content)
            sys.stdout.buffer.flush()
    except OSError as error:
        if is_closed_pipe(error):
            raise
        discard(sys.stdout)
        cause = f"It cannot be written: {error.strerror}."
        raise refusal(Place("standard output"), cause, "Name a file with --output.") from None


def terminal_width() -> int:
    """As `shutil.get_terminal_size` finds it. That module is slow to import."""
    with suppress(KeyError, ValueError):
        if (columns := int(os.environ["COLUMNS"])) > 0:
            return columns
    with suppress(OSError):
        return os.get_terminal_size(1).columns or 80
    return 80
