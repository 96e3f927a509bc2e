"""The cases of a ledger: listed, searched, and gathered by facility."""

from functools import cached_property
from threading import Lock
from typing import Self
from weakref import WeakKeyDictionary

from .._bundle import Damaged
from .._model import Place, Problem, refusal
from .case import Case, Facility, Note, Status, Submission
from .database import RESTORE
from .facilities import facilities_of, facility_keys
from .names import plain_id
from .searching import CaseSearch
from .sorting import CaseSorter
from .store import Ledger


class Cases:
    """As they stood when the ledger's last entry was `head`. Entries in `damaged` could not be read."""

    def __init__(self, sorter: CaseSorter, place: Place) -> None:
        self.head = sorter.head
        self.damaged = tuple(sorter.damaged)
        self._place = place
        self._submissions = dict(sorter.submissions)
        self._notes = {each.number: each for each in sorter.notes}
        self._case_numbers = {number: group[0] for number, group in sorter.groups.items()}  # By submission.
        self._search = CaseSearch()

    @cached_property
    def _cases(self) -> dict[int, Case]:
        submissions: dict[int, list[Submission]] = {}
        notes: dict[int, list[Note]] = {}
        for submission in self._submissions.values():
            submissions.setdefault(self._case_numbers[submission.number], []).append(submission)
        for note in self._notes.values():
            notes.setdefault(self._case_numbers[note.entry], []).append(note)
        facilities = facility_keys([each[-1].site for each in submissions.values()])
        return {
            number: Case(tuple(each), tuple(notes.get(number, ())), facility)
            for (number, each), facility in zip(submissions.items(), facilities, strict=True)
        }

    def intact(self) -> Self:
        """Refused if any entry is damaged, since a list without it would pass for the whole."""
        if self.damaged:
            raise self._damage(self.damaged[0])
        return self

    def _damage(self, number: int) -> Damaged:
        return Damaged([Problem(self._place, f"Entry {number} was altered or removed.", RESTORE)])

    def all(self) -> list[Case]:
        """The one that changed last comes first."""
        return sorted(self._cases.values(), key=lambda each: each.last_entry, reverse=True)

    def submissions(self) -> list[Submission]:
        """Of every case, oldest first."""
        return list(self._submissions.values())

    def notes(self) -> list[Note]:
        return list(self._notes.values())

    def __contains__(self, number: int) -> bool:
        return number in self._submissions or number in self._notes

    def number_of(self, submission: int) -> int:
        """The number of its case."""
        return self._case_numbers[submission]

    def of(self, number: int) -> Case:
        """The case that an entry belongs to."""
        if number in self.damaged:
            raise self._damage(number)
        if number not in self:
            raise refusal(self._place, f"There is no entry {number}.", "Take the number from the list of cases.")
        submission = self._notes[number].entry if number in self._notes else number
        return self._cases[self._case_numbers[submission]]

    def find(self, text: str = "", *, status: Status | None = None, facility: str | None = None) -> list[Case]:
        """Those that have every word of `text`. `facility` is a facility's key."""
        found = [each for each in self.all() if status in (None, each.status) and facility in (None, each.facility)]
        return self._search.having(text, found)

    def facilities(self) -> list[Facility]:
        return facilities_of(self.all())

    def alike(self, case: Case) -> list[Case]:
        """Other cases that may be the same test: under its procedure, with its id, or its facility and day."""
        ours = case.current

        def is_alike(other: Case) -> bool:
            theirs = other.current
            same_visit = bool(case.facility) and (other.facility, theirs.first_day) == (case.facility, ours.first_day)
            return theirs.procedure == ours.procedure and (same_visit or plain_id(theirs.id) == plain_id(ours.id))

        return [each for each in self.all() if each.number != case.number and is_alike(each)]


class _CachedCases:
    def __init__(self) -> None:
        self.lock = Lock()
        self.sorter = CaseSorter()
        self.cases: Cases | None = None


_CACHED: WeakKeyDictionary[Ledger, _CachedCases] = WeakKeyDictionary()


def cases_of(ledger: Ledger) -> Cases:
    """The cases as they now stand. Only new entries are read, unless a backup has been restored."""
    cached = _CACHED.setdefault(ledger, _CachedCases())
    with cached.lock:
        if cached.sorter.damaged or not ledger.still_has(cached.sorter.head):
            cached.sorter = CaseSorter()
            cached.cases = None
        cached.sorter.read_new(ledger)
        if cached.cases is None or cached.cases.head != cached.sorter.head:
            cached.cases = Cases(cached.sorter, ledger.database.place)
        return cached.cases
