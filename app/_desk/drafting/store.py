"""Keeps each draft in a folder of its own: `draft.json`, and the uploaded `files`."""

import shutil
from contextlib import suppress
from pathlib import Path

from pydantic import ValidationError

from ....engine._bundle import writing_in
from ..refusals import Refused
from ..storage import DRAFTS_FOLDER, is_id, new_id, now, write_whole
from ..uploads import names_in
from .model import Draft

_NOW = "draft.json"
_BEFORE = "before.json"  # What Undo goes back to.


class DraftStore:
    """The folder is made when the first draft is."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder.resolve()

    def new(self) -> Draft:
        return Draft(id=new_id())

    def files(self, draft: Draft) -> Path:
        return self.folder / draft.id / "files"

    def names(self, draft: Draft) -> list[str]:
        return names_in(self.files(draft))

    def all(self) -> tuple[list[Draft], list[str]]:
        """The latest first; and the ids of those that cannot be read."""
        drafts = []
        damaged = []
        for path in self.folder.glob(f"*/{_NOW}"):
            try:
                drafts.append(self.read(path.parent.name))
            except Refused:
                damaged.append(path.parent.name)
        return sorted(drafts, key=lambda each: each.changed_at, reverse=True), damaged

    def read(self, id: str, name: str = _NOW) -> Draft:
        path = self.folder / id / name
        if not is_id(id) or not path.is_file():
            raise Refused(404, "There is no such draft.", "If it was saved, it is now an entry, under History.")
        try:
            return Draft.model_validate_json(path.read_bytes()).model_copy(update={"id": id})
        except (OSError, ValidationError):
            cure = f"Its uploaded files are still in the folder '{id}' among the drafts. Open them as a new draft."
            raise Refused(409, "This draft's file is damaged.", cure) from None

    def write(self, draft: Draft, *, undoable: bool = False) -> None:
        """Whole or not at all. With `undoable`, the state that it replaces is kept."""
        draft.revision += 1
        draft.changed_at = now()
        folder = self.files(draft).parent
        with writing_in(DRAFTS_FOLDER):
            self.files(draft).mkdir(parents=True, exist_ok=True)
            if undoable:
                shutil.copyfile(folder / _NOW, folder / _BEFORE)
        write_whole(folder / _NOW, draft)

    def undone(self, draft: Draft) -> Draft:
        """The state before the last change, if that was undoable."""
        with suppress(Refused):
            before = self.read(draft.id, _BEFORE)
            if before.revision == draft.revision - 1:
                return before.model_copy(update={"revision": draft.revision})
        raise Refused(409, "That can no longer be undone, as the draft has changed since.", "Enter it again.")

    def add_file(self, draft: Draft, name: str, source: Path) -> None:
        """It takes the place of any file of that name."""
        target = self.files(draft) / name
        with writing_in(name):
            target.parent.mkdir(parents=True, exist_ok=True)
            partial = self.files(draft).with_name("partial")
            shutil.copyfile(source, partial)
            partial.replace(target)

    def discard(self, id: str) -> None:
        if is_id(id):
            with writing_in(DRAFTS_FOLDER):
                (self.folder / id / _NOW).unlink(missing_ok=True)
            shutil.rmtree(self.folder / id, ignore_errors=True)
