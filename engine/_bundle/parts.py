"""Files as compressed parts, so that neither a database row nor memory holds a long log whole."""

import zlib
from collections.abc import Iterable, Iterator
from hashlib import sha256
from typing import BinaryIO

from .model import Parts

PART_BYTES = 2**22


def split(file: BinaryIO) -> tuple[str, Parts]:
    """The content's SHA-256, and its parts."""
    digest = sha256()
    parts = []
    while block := file.read(PART_BYTES):
        digest.update(block)
        parts.append(zlib.compress(block, 1))
    return digest.hexdigest(), tuple(parts)


def joined(parts: Iterable[bytes], expected: str) -> Iterator[bytes]:
    """The content, block by block. Raises `ValueError`, at the latest after the last, if it is not as expected."""
    digest = sha256()
    for part in parts:
        inflater = zlib.decompressobj()
        try:
            block = inflater.decompress(part, PART_BYTES + 1)
        except (zlib.error, TypeError):
            raise ValueError("a part is unreadable") from None
        if not block or not inflater.eof or inflater.unused_data:
            raise ValueError("a part has the wrong length")
        digest.update(block)
        yield block
    if digest.hexdigest() != expected:
        raise ValueError("the content has another hash")
