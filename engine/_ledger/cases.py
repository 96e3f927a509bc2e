"""The cases of a ledger: listed, searched, and gathered by facility."""

import re
from functools import cached_property
from threading import Lock
from typing import Self, get_args
from weakref import WeakKeyDictionary

from .._bundle import SITE, Damaged
from .._model import Place, Problem, Verdict, refusal, squeezed
from .case import Case, Facility, Note, Status, Submission
from .database import RESTORE
from .names import folded, plain_id, plain_name, words_in
from .sorting import CaseSorter
from .store import Ledger

# These are searched for in the verdict, the status and the audit alone, and as whole words.
_STANDINGS = (*(each.replace("_", " ") for each in get_args(Verdict)), "in review", "awaiting", "signed", "mismatch")
_DAY = re.compile(r"\b\d{4}-\d\d-\d\d\b")
_STANDING = re.compile(rf"(?<!\S)(?:{'|'.join(_STANDINGS)})(?!\S)")


class Cases:
    """As they stood when the ledger's last entry was `head`. Entries in `damaged` could not be read."""

    def __init__(self, sorter: CaseSorter, place: Place) -> None:
        self.head = sorter.head
        self.damaged = tuple(sorter.damaged)
        self._place = place
        self._submissions = dict(sorter.submissions)
        self._notes = {each.number: each for each in sorter.notes}
        self._first = {number: group[0] for number, group in sorter.groups.items()}

    @cached_property
    def _cases(self) -> dict[int, Case]:
        submissions: dict[int, list[Submission]] = {}
        notes: dict[int, list[Note]] = {}
        for submission in self._submissions.values():
            submissions.setdefault(self._first[submission.number], []).append(submission)
        for note in self._notes.values():
            notes.setdefault(self._first[note.entry], []).append(note)
        facilities = _facility_keys([each[-1].site for each in submissions.values()])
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
        return self._first[submission]

    def of(self, number: int) -> Case:
        """The case that an entry belongs to."""
        if number in self.damaged:
            raise self._damage(number)
        if number not in self:
            raise refusal(self._place, f"There is no entry {number}.", "Take the number from the list of cases.")
        return self._cases[self._first[self._notes[number].entry if number in self._notes else number]]

    def find(self, text: str = "", *, status: Status | None = None, facility: str | None = None) -> list[Case]:
        """Those that have every word of `text`. `facility` is a facility's key."""
        found = [each for each in self.all() if status in (None, each.status) and facility in (None, each.facility)]
        query = " ".join(folded(text).replace("not_applicable", "not applicable").split())
        for standing in _STANDING.findall(query):
            found = [each for each in found if f" {standing} " in _status_words(each)]
        for term in _STANDING.sub("", query).split():
            if words_in(term):
                found = self._having(term, found)
        return found

    def _having(self, term: str, cases: list[Case]) -> list[Case]:
        """A word may be only begun, but a number must be whole: unit 12 is not unit 120, nor the 12th of a month."""
        words = words_in(term)
        pattern = re.compile(" " + " ?".join(map(re.escape, words)) + (" " if words[-1].isdigit() else ""))
        unspaced = f" {squeezed(term)} "

        def has(case: Case) -> bool:
            names, current = self._names(case), case.current
            if len(unspaced.strip()) > 3 or not unspaced.strip().isdigit():
                names += _spelled([current.procedure, current.first_day or ""])
            return bool(pattern.search(names)) or unspaced in names

        return list(filter(has, cases))

    @cached_property
    def _searched(self) -> dict[int, str]:
        return {}

    def _names(self, case: Case) -> str:
        if case.number not in self._searched:
            texts = [case.reviewer, *(text for each in case.notes for text in (each.by, each.text))]
            for each in case.submissions:
                texts += [each.id, each.saved_by, *each.site.values()]
                texts += [*each.outline["names"], *(_DAY.sub("", value) for _, value in each.particulars)]
                texts += [*(comment.text for comment in each.comments), *(test["id"] for test in each.tests)]
            self._searched[case.number] = _spelled(texts)
        return self._searched[case.number]

    def facilities(self) -> list[Facility]:
        """By name. Each is described as its latest cases describe it."""
        gathered: dict[str, list[Case]] = {}
        for case in self.all():
            if case.facility:
                gathered.setdefault(case.facility, []).append(case)
        found = []
        for key, cases in gathered.items():
            site = {part: text for each in reversed(cases) for part, text in each.current.site.items()}
            name, address, city = (site.get(part, "") for part in SITE)
            found.append(Facility(key, name, address, city, tuple(cases)))
        return sorted(found, key=lambda each: (folded(each.name), each.key))

    def alike(self, case: Case) -> list[Case]:
        """Other cases that may be the same test: under its procedure, with its id, or its facility and day."""
        ours = case.current

        def is_alike(other: Case) -> bool:
            theirs = other.current
            same_visit = bool(case.facility) and (other.facility, theirs.first_day) == (case.facility, ours.first_day)
            return theirs.procedure == ours.procedure and (same_visit or plain_id(theirs.id) == plain_id(ours.id))

        return [each for each in self.all() if each.number != case.number and is_alike(each)]


def _spelled(texts: list[str]) -> str:
    """Each text as separate words, and again with nothing between them."""
    return "".join(f"| {' '.join(words_in(text))} | {squeezed(text)} " for text in dict.fromkeys(texts))


def _status_words(case: Case) -> str:
    audit = "mismatch" if case.current.mismatches else ""
    return f" {case.current.verdict.replace('_', ' ')} {case.status} {audit} "


def _facility_keys(sites: list[dict[str, str]]) -> list[str]:
    """A site that leaves out its address or city is the one fuller site that it fits, if there is just one."""
    plain = [tuple(plain_name(site.get(part, "")) for part in SITE) for site in sites]
    by_name: dict[str, set[tuple[str, ...]]] = {}
    for site in plain:
        by_name.setdefault(site[0], set()).add(site)
    keys = {}
    for site in set(plain):
        fitting = [site]
        if site[0] and not all(site):
            fitting = [each for each in by_name[site[0]] if _within(site, each)]
        fullest = max(fitting, key=lambda each: sum(map(bool, each)))
        chosen = fullest if all(_within(each, fullest) for each in fitting) else site
        keys[site] = "-".join(chosen) if site[0] or site[1] else ""
    return [keys[site] for site in plain]


def _within(site: tuple[str, ...], fuller: tuple[str, ...]) -> bool:
    return all(part in ("", other) for part, other in zip(site, fuller, strict=True))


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
            cached.sorter, cached.cases = CaseSorter(), None
        cached.sorter.read_on(ledger)
        if cached.cases is None or cached.cases.head != cached.sorter.head:
            cached.cases = Cases(cached.sorter, ledger.database.place)
        return cached.cases
