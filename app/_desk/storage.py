"""What the stores of drafts and of sheets share."""

import os
import re
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import UTC, datetime
from pathlib import Path
from secrets import token_hex
from typing import NamedTuple

from pydantic import BaseModel

from ...engine._bundle import ATTACHMENTS, INPUTS, Entry, scratch_folder, write_files, writing_in
from ...engine._ledger import Ledger

DRAFTS_FOLDER = "the folder of drafts"  # As errors name it.


class EntryLink(NamedTuple):
    """The hash tells whether the number is still this entry's, once a backup has been restored."""

    number: int
    hash: str


def new_id() -> str:
    return token_hex(6)


def is_id(text: str) -> bool:
    """An id comes from an address and names a folder, so nothing else may pass for one."""
    return bool(re.fullmatch("[0-9a-f]{12}", text))


def now() -> str:
    return datetime.now(UTC).isoformat(timespec="milliseconds")


def write_whole(path: Path, state: BaseModel) -> None:
    """If writing fails, the earlier file stays as it was."""
    partial = path.with_name(f"{new_id()}.partial")
    with writing_in(DRAFTS_FOLDER):
        path.parent.mkdir(parents=True, exist_ok=True)
        try:
            with partial.open("wb") as file:
                file.write(state.model_dump_json(exclude_defaults=True).encode())
                file.flush()
                os.fsync(file.fileno())
            partial.replace(path)
        finally:
            partial.unlink(missing_ok=True)


@contextmanager
def files_of_entry(ledger: Ledger, entry: Entry) -> Iterator[tuple[Path, str]]:
    """A folder with its files and attachments, laid out as they were uploaded; and the record's name there."""
    stored = {name: ATTACHMENTS + name for name in entry.attachments} | {name: INPUTS + name for name in entry.inputs}
    with scratch_folder() as folder:
        write_files(stored, lambda name: ledger.blocks(entry, stored[name]), folder)
        yield folder, entry.content["record"].removeprefix(INPUTS)
