"""Keeps each sheet in a folder among the drafts, and remembers the setup of each layout, or set of headers."""

import shutil
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from pydantic import ValidationError

from ....engine._bundle import fingerprint, writing_in
from ....engine._intake import fold
from ..refusals import Refused
from ..storage import DRAFTS_FOLDER, is_id, new_id, now, write_whole
from ..uploads import names_in
from .model import SheetSetup, UploadedSheet

_PREFIX = "sheet_"
_STATE = "sheet.json"


class SheetStore:
    def __init__(self, folder: Path) -> None:
        self._folder = folder

    def new(self) -> UploadedSheet:
        return UploadedSheet(id=new_id())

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
        if not is_id(id) or not path.is_file():
            raise Refused(404, "There is no such sheet on this desk.", "If its tests were saved, they are under Cases.")
        try:
            return UploadedSheet.model_validate_json(path.read_bytes()).model_copy(update={"id": id})
        except (OSError, ValidationError):
            raise Refused(409, "What the desk kept of this sheet is damaged.", "Drop the sheet in again.") from None

    def write(self, sheet: UploadedSheet) -> None:
        sheet.revision += 1
        sheet.changed_at = now()
        write_whole(self.files(sheet).with_name(_STATE), sheet)

    def add_files(self, sheet: UploadedSheet, folder: Path) -> None:
        """Each takes the place of any file of its name."""
        with writing_in(DRAFTS_FOLDER):
            shutil.copytree(folder, self.files(sheet), dirs_exist_ok=True)

    def discard(self, id: str) -> None:
        if is_id(id):
            shutil.rmtree(self._folder / (_PREFIX + id), ignore_errors=True)

    def remember(self, headers: Iterable[str], setup: SheetSetup) -> None:
        write_whole(self._layout(headers), setup)

    def recall(self, headers: Iterable[str]) -> SheetSetup | None:
        with suppress(OSError, ValidationError):  # A layout that cannot be read is matched afresh.
            return SheetSetup.model_validate_json(self._layout(headers).read_bytes())
        return None

    def _layout(self, headers: Iterable[str]) -> Path:
        return self._folder / "layouts" / f"{fingerprint(sorted(map(fold, headers)))[:32]}.json"
