"""Text from files, however Windows, a spreadsheet or a logger saved it."""

import codecs
import re
from collections.abc import Generator, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO

from .._model import Place, refusal
from .limits import check_record_file

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),  # Before UTF-16, whose mark it starts with.
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
    (codecs.BOM_UTF8, "utf-8"),
)
_SIGNATURES = (b"PK\x03\x04", b"%PDF-", b"\xd0\xcf\x11\xe0", b"\x1f\x8b", b"\x89PNG", b"\xff\xd8\xff")
_PADDING = b"\0\x1a"  # Loggers and DOS leave these at the end of a file.
_SNIFFED = 1024
_FIRST_BLOCK = 1 << 16
_LONGEST_LINE = 1 << 20
_AS_WINDOWS = "vaporgate-windows-1252"
_SAVE_AS_TEXT = "Save it as plain text, such as 'CSV UTF-8'."


def read_text(path: Path, largest: int | None = None) -> str:
    """The whole file, with `\\n` line ends. `largest` is the largest size allowed, in bytes."""
    with _opened(path) as file:
        if largest is not None and path.stat().st_size > largest:
            raise refusal(
                Place(str(path)),
                f"The file is larger than {largest / 1e6:.3g} MB.",
                "Check that it is the right file, and keep long logs in files of their own.",
            )
        data = b"".join(block for block, _ in _blocks(file, path, 1 << 24))
    if b"\0" in data:
        raise refusal(Place(str(path)), "This is not a text file.", _SAVE_AS_TEXT)
    return decode(data)


def read_document_text(path: Path) -> str:
    """Of a YAML or JSON file. One that was copied from a page of Markdown may have kept its fence."""
    check_record_file(path)
    text = read_text(path)
    return re.sub(r"(?m)^```\w* *$", "", text) if text.lstrip().startswith("```") else text


def read_blocks(path: Path, size: int) -> Generator[tuple[bytes, int], None, None]:
    """Whole lines for `decode`, about `size` bytes at a time, each with how far into the file it ends."""
    with _opened(path) as file:
        yield from _blocks(file, path, size, longest=_LONGEST_LINE)


def decode(block: bytes) -> str:
    """What is not UTF-8 is Windows-1252. A file that was added to by another program may hold both."""
    return block.decode(errors=_AS_WINDOWS)


def _as_windows(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeDecodeError)
    return error.object[error.start : error.end].decode("cp1252", "replace"), error.end


codecs.register_error(_AS_WINDOWS, _as_windows)


@contextmanager
def _opened(path: Path) -> Iterator[BinaryIO]:
    place = Place(str(path))
    try:
        if not path.exists():
            raise refusal(place, "There is no such file.", "Check its name and folder.")
        if not path.is_file():
            raise refusal(place, "This is a folder or a device, not a file.", "Name a file.")
        with path.open("rb") as file:
            yield file
    except OSError as error:
        cure = "Check its permissions, and close it in other programs."
        raise refusal(place, f"The file cannot be read: {error.strerror}.", cure) from None
    except UnicodeDecodeError:
        raise refusal(place, "The file is cut short or is not a text file.", _SAVE_AS_TEXT) from None


def _encoding(head: bytes, path: Path) -> tuple[str, int]:
    """The encoding, and the length of its mark. `utf-8` stands for Windows-1252 too."""
    for mark, name in _MARKS:
        if head.startswith(mark):
            return name, len(mark)
    # In UTF-16, every other byte of Latin text is zero.
    even, odd = head[::2].count(0), head[1::2].count(0)
    if max(even, odd) > len(head) / 4 > min(even, odd) * 4:
        return ("utf-16-le" if odd > even else "utf-16-be"), 0
    if b"\0" in (head.rstrip(_PADDING) or head) or head.startswith(_SIGNATURES):
        raise refusal(Place(str(path)), "This is not a text file.", _SAVE_AS_TEXT)
    return "utf-8", 0


def _blocks(file: BinaryIO, path: Path, size: int, longest: int | None = None) -> Iterator[tuple[bytes, int]]:
    encoding, mark = _encoding(file.read(_SNIFFED), path)
    file.seek(mark)
    wide = None if encoding == "utf-8" else codecs.getincrementaldecoder(encoding)()
    rest = b""
    wanted = min(size, _FIRST_BLOCK)  # A short first block lets a file in the wrong form be refused at once.
    while data := file.read(wanted):
        wanted = size
        if wide:
            data = wide.decode(data).encode()
        else:
            data += file.readline(_SNIFFED)  # Ending on a whole line saves two copies of the block.
        data = rest + data
        # A last "\r" waits for the next block, which may start with its "\n".
        end = (data.rfind(b"\n") + 1) or (data.rfind(b"\r", 0, -1) + 1)
        rest = data[end:]
        if longest and len(rest) > longest:
            raise refusal(Place(str(path)), "A line is over a million characters long.", _SAVE_AS_TEXT)
        if end:
            yield _plain_line_ends(data[:end]), file.tell()
    if wide:
        wide.decode(b"", final=True)
    if rest := rest.rstrip(_PADDING):
        yield _plain_line_ends(rest), file.tell()


def _plain_line_ends(data: bytes) -> bytes:
    return data.replace(b"\r\n", b"\n").replace(b"\r", b"\n") if b"\r" in data else data
