"""Keeps the last few reports that were read."""

from pathlib import Path
from threading import Lock

from .document import page_sizes
from .report import PdfReport
from .words import read_pages

_MOST_KEPT = 6


class ReportCache:
    def __init__(self) -> None:
        self._kept: dict[tuple[Path, int, int], PdfReport] = {}
        self._reading = Lock()

    def if_read(self, path: Path) -> PdfReport | None:
        return self._kept.get(_key(path))

    def read(self, path: Path) -> PdfReport:
        if report := self.if_read(path):
            return report
        page_sizes(path, path.name)  # Refuses what cannot be shown.
        with self._reading:
            key = _key(path)
            if key not in self._kept:
                self._kept[key] = PdfReport(read_pages(path))
                if len(self._kept) > _MOST_KEPT:
                    del self._kept[next(iter(self._kept))]
            return self._kept[key]


def _key(path: Path) -> tuple[Path, int, int]:
    stat = path.stat()
    return path, stat.st_mtime_ns, stat.st_size
