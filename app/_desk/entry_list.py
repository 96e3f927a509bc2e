"""A line for each saved review, for the lists of entries."""

from typing import Any, NamedTuple

from ...engine._bundle import Entry
from ...engine._ledger import Case, Cases


class EntryLine(NamedTuple):
    number: int
    saved_at: str
    saved_by: str
    verdict: str
    procedure: str
    id: str
    site: str
    first_day: str | None
    decisions: list[dict[str, Any]]
    mismatch: str  # What the audit disagrees with, if anything.
    carried_on_by: int | None  # The last entry of the same files, with these decisions and perhaps more.
    current: int  # The last entry of its case.


def _carried_on_by(case: Case) -> dict[int, int]:
    """For each entry, the last later one with the same files whose decisions begin with this one's."""
    carriers = {}
    latest: dict[tuple[str, str], int] = {}  # By files, and by any beginning of a list of decisions.
    for each in reversed(case.submissions):
        if carrier := latest.get((each.inputs, repr(each.decisions))):
            carriers[each.number] = carrier
            continue
        for count in range(len(each.decisions) + 1):
            latest.setdefault((each.inputs, repr(each.decisions[:count])), each.number)
    return carriers


class EntryList:
    """Of the ledger as it stood when `cases` were read."""

    def __init__(self, cases: Cases) -> None:
        self.cases = cases
        self.damaged = cases.damaged
        self._lines: dict[int, EntryLine] = {}
        carriers: dict[int, int] = {}
        for each in cases.submissions():
            case = cases.of(each.number)
            if each.number == case.number and len(case.submissions) > 1:
                carriers |= _carried_on_by(case)
            self._lines[each.number] = EntryLine(
                number=each.number,
                saved_at=each.saved_at,
                saved_by=each.saved_by,
                verdict=each.verdict,
                procedure=each.procedure,
                id=each.id,
                site=each.site.get("name", ""),
                first_day=each.first_day,
                decisions=each.decisions,
                mismatch=each.mismatch_text,
                carried_on_by=carriers.get(each.number),
                current=case.current.number,
            )

    def __contains__(self, number: int) -> bool:
        return number in self._lines

    def lines(self) -> list[EntryLine]:
        """Newest first."""
        return list(reversed(self._lines.values()))

    def found(self, text: str) -> list[EntryLine]:
        """Every entry of the cases that the search finds."""
        numbers = {each.number for case in self.cases.find(text) for each in case.submissions}
        return [each for each in self.lines() if each.number in numbers]

    def line(self, entry: Entry) -> EntryLine:
        return self._lines[entry.number]

    def successor(self, entry: Entry) -> EntryLine | None:
        """The current entry of its case, if that is a later one."""
        current = self.line(entry).current
        return self._lines[current] if current != entry.number else None

    def of_same_test(self, entry: Entry) -> list[EntryLine]:
        others = self.cases.of(entry.number).submissions
        return [self._lines[each.number] for each in reversed(others) if each.number != entry.number]
