"""Keeps the last few reports that were read."""

from pathlib import Path
from threading import Lock

from .document import page_sizes
from .report import TesterReport
from .words import read_pages

_MOST_KEPT = 6


class ReportCache:
    def __init__(self) -> None:
        self._kept: dict[tuple[Path, int, int], TesterReport] = {}
        self._reading = Lock()

    def if_read(self, path: Path) -> TesterReport | None:
        return self._kept.get(_key(path))

    def read(self, path: Path) -> TesterReport:
        if report := self.if_read(path):
            return report
        page_sizes(path, path.name)  # Refuses what cannot be shown.
        with self._reading:
            if (key := _key(path)) not in self._kept:
                self._kept = {**dict(list(self._kept.items())[1 - _MOST_KEPT :]), key: TesterReport(read_pages(path))}
            return self._kept[key]


def _key(path: Path) -> tuple[Path, int, int]:
    stat = path.stat()
    return path, stat.st_mtime_ns, stat.st_size
