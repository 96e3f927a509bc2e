"""The rules that a desk judges by."""

from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from ...engine._packs import Catalog


class _LoadedRules(NamedTuple):
    hashes: dict[Path, int]
    catalog: Catalog


class RuleFolders:
    """They are loaded again when a file of theirs changes, so that an edit takes effect at once."""

    def __init__(self, folders: Iterable[Path], agency: Path | None) -> None:
        self._folders = [each.resolve() for each in folders]
        self._agency = agency.resolve() if agency else None
        self.paths = [*self._folders, self._agency] if self._agency else self._folders
        self._loaded: _LoadedRules | None = None

    def catalog(self) -> Catalog:
        hashes = self._hashes()
        if self._loaded is None or self._loaded.hashes != hashes:
            self._loaded = _LoadedRules(hashes, Catalog(self._folders, self._agency))
        return self._loaded.catalog

    def _hashes(self) -> dict[Path, int]:
        """Of every file of rules. A folder that is itself a pack has its shared files beside it."""
        files = [self._agency] if self._agency else []
        for folder in self._folders:
            files += (*folder.rglob("*.yaml"), *folder.parent.glob("_*/*.yaml"))
        hashes = {}
        for path in files:
            with suppress(OSError):
                hashes[path] = hash(path.read_bytes())
        return hashes
