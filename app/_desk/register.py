"""A line for each entry, kept in memory so that a page need not read the whole ledger."""

from threading import Lock
from typing import Any, NamedTuple

from ...engine._bundle import INPUTS, RULES, Damaged, Entry, fingerprint
from ...engine._ledger import Ledger


class Line(NamedTuple):
    number: int
    saved_at: str
    saved_by: str
    verdict: str
    procedure: str
    id: str
    site: str
    first_day: str | None
    submission: str  # Equal where the files, the rules and the options are.
    decisions: list[dict[str, Any]]
    carried_on_by: int | None = None  # The last entry of the same submission, with these decisions and perhaps more.

    def mentions(self, text: str) -> bool:
        told = f"{self.saved_by} {self.verdict} {self.procedure} {self.id} {self.site} {self.first_day or ''}"
        return all(word in told.casefold() for word in text.casefold().split())


def _line_of(entry: Entry) -> Line:
    content, test = entry.content, entry.test
    files = {name: digest for name, digest in content["files"].items() if name.startswith((INPUTS, RULES))}
    return Line(
        entry.number,
        entry.saved_at,
        entry.saved_by,
        content["verdict"],
        test["procedure"],
        test["id"],
        test["site"].get("name", ""),
        test["first_day"],
        fingerprint([content["record"], files, content["provisional"], content["audit"]]),
        content["decisions"],
    )


class Register:
    """Entries are only ever added, by this desk or by others, so only the new ones are read."""

    def __init__(self, ledger: Ledger) -> None:
        self._ledger = ledger
        self._lines: dict[int, Line] = {}
        self._submissions: dict[str, list[int]] = {}
        self._last = 0
        self._lock = Lock()
        self.damaged: list[int] = []

    def lines(self) -> list[Line]:
        """Newest first."""
        with self._lock:
            for row in self._ledger.rows(after=self._last):
                try:
                    self._add(_line_of(self._ledger.checked(row)))
                except Damaged:
                    self.damaged.append(row.number)
                self._last = row.number
            return list(reversed(self._lines.values()))

    def _add(self, line: Line) -> None:
        numbers = self._submissions.setdefault(line.submission, [])
        for earlier in map(self._lines.__getitem__, numbers):
            if line.decisions[: len(earlier.decisions)] == earlier.decisions:
                self._lines[earlier.number] = earlier._replace(carried_on_by=line.number)
        numbers.append(line.number)
        self._lines[line.number] = line

    def line(self, entry: Entry) -> Line:
        self.lines()
        return self._lines.get(entry.number) or _line_of(entry)

    def successor(self, entry: Entry) -> Line | None:
        number = self.line(entry).carried_on_by
        return self._lines[number] if number else None

    def of_same_test(self, entry: Entry) -> list[Line]:
        """The other entries with its procedure, id and site."""
        ours = self.line(entry)
        test = ours.procedure, ours.id, ours.site
        return [each for each in self.lines() if each != ours and (each.procedure, each.id, each.site) == test]
