"""Keeps each sheet in a folder among the drafts, and remembers the setup of each layout."""

import os
import re
import shutil
from collections.abc import Iterable
from contextlib import suppress
from datetime import UTC, datetime
from pathlib import Path
from secrets import token_hex

from pydantic import BaseModel, ValidationError

from ....engine._bundle import fingerprint, writing_in
from ....engine._intake import fold
from ..refusals import Refused
from ..uploads import names_in
from .model import SheetSetup, UploadedSheet

_ID = re.compile("[0-9a-f]{12}")
_PREFIX, _STATE = "sheet_", "sheet.json"


class SheetStore:
    def __init__(self, folder: Path) -> None:
        self._folder = folder

    def new(self) -> UploadedSheet:
        return UploadedSheet(id=token_hex(6))

    def files(self, sheet: UploadedSheet) -> Path:
        return self._folder / (_PREFIX + sheet.id) / "files"

    def names(self, sheet: UploadedSheet) -> list[str]:
        return names_in(self.files(sheet))

    def all(self) -> list[UploadedSheet]:
        """The latest first. One whose file is damaged is listed by its id, and says so when it is opened."""
        sheets = []
        for path in self._folder.glob(f"{_PREFIX}*/{_STATE}"):
            id = path.parent.name.removeprefix(_PREFIX)
            try:
                sheets.append(self.read(id))
            except Refused:
                sheets.append(UploadedSheet(id=id, file=f"A sheet that cannot be read ({id})"))
        return sorted(sheets, key=lambda each: each.changed_at, reverse=True)

    def read(self, id: str) -> UploadedSheet:
        path = self._folder / (_PREFIX + id) / _STATE
        if not _ID.fullmatch(id) or not path.is_file():
            raise Refused(404, "There is no such sheet on this desk.", "If its tests were saved, they are under Cases.")
        try:
            return UploadedSheet.model_validate_json(path.read_bytes()).model_copy(update={"id": id})
        except (OSError, ValidationError):
            raise Refused(409, "What the desk kept of this sheet is damaged.", "Drop the sheet in again.") from None

    def write(self, sheet: UploadedSheet) -> None:
        sheet.revision += 1
        sheet.changed_at = datetime.now(UTC).isoformat(timespec="milliseconds")
        _write_whole(self.files(sheet).with_name(_STATE), sheet)

    def add_files(self, sheet: UploadedSheet, folder: Path) -> None:
        """Each takes the place of any file of its name."""
        with writing_in("the folder of drafts"):
            shutil.copytree(folder, self.files(sheet), dirs_exist_ok=True)

    def discard(self, id: str) -> None:
        if _ID.fullmatch(id):
            shutil.rmtree(self._folder / (_PREFIX + id), ignore_errors=True)

    def remember(self, headers: Iterable[str], setup: SheetSetup) -> None:
        _write_whole(self._layout(headers), setup)

    def recall(self, headers: Iterable[str]) -> SheetSetup | None:
        with suppress(OSError, ValidationError):  # A layout that cannot be read is matched afresh.
            return SheetSetup.model_validate_json(self._layout(headers).read_bytes())
        return None

    def _layout(self, headers: Iterable[str]) -> Path:
        return self._folder / "layouts" / f"{fingerprint(sorted(map(fold, headers)))[:32]}.json"


def _write_whole(path: Path, state: BaseModel) -> None:
    with writing_in("the folder of drafts"):
        path.parent.mkdir(parents=True, exist_ok=True)
        with (partial := path.with_name(f"{token_hex(6)}.partial")).open("wb") as file:
            file.write(state.model_dump_json(exclude_defaults=True).encode())
            file.flush()
            os.fsync(file.fileno())
        partial.replace(path)
