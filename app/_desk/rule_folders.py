"""The rules that a desk judges by."""

from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from ...engine._packs import Catalog


class RuleFolders:
    """They are loaded again when a file of theirs changes, so that an edit takes effect at once."""

    def __init__(self, folders: Iterable[Path], agency: Path | None) -> None:
        self._folders = [each.resolve() for each in folders]
        self._agency = agency and agency.resolve()
        self.paths = [*self._folders, *filter(None, [self._agency])]
        self._loaded: tuple[object, Catalog] | None = None

    def catalog(self) -> Catalog:
        state, loaded = self._state(), self._loaded
        if loaded is None or loaded[0] != state:
            loaded = self._loaded = state, Catalog(self._folders, self._agency)
        return loaded[1]

    def _state(self) -> dict[Path, int]:
        """A folder that is itself a pack finds its shared files beside it."""
        files = list(filter(None, [self._agency]))
        for folder in self._folders:
            files += (*folder.rglob("*.yaml"), *folder.parent.glob("_*/*.yaml"))
        state = {}
        for path in files:
            with suppress(OSError):
                state[path] = hash(path.read_bytes())
        return state
