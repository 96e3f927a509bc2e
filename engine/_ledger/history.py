"""What only a history shows. A prompt asks a reviewer to look; it never changes a verdict."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import cache
from weakref import WeakKeyDictionary

from .._bundle import Entry, keys_of, serial_key
from .._model import squeezed
from .calibration_counts import CalibrationCounts
from .cases import Cases, cases_of
from .equipment_dates import EquipmentDates
from .filed_tests import FiledTest, Listing, Prompt
from .names import identity_of
from .repeated_readings import RepeatedReadings
from .store import Ledger


class _History:
    """Indexes the tests by equipment and by series, so that no test is set against every other."""

    def __init__(self, cases: Cases) -> None:
        self.filings: dict[int, list[FiledTest]] = defaultdict(list)
        self.listings: dict[str, list[Listing]] = defaultdict(list)
        self._holders: dict[str, list[FiledTest]] = defaultdict(list)
        self._last: dict[object, int] = {}  # The entry with each test's last submission.
        self._dismissals = {each.prompt: each for each in cases.notes() if each.action == "dismiss"}
        for filing in _filings(cases):
            self.filings[filing.number].append(filing)
            self._last[filing.case] = filing.number
            for use in filing.test["equipment"]:
                self.listings[use["key"]].append(Listing(filing, use))
            for key in {each["key"] for each in filing.test["series"]}:
                self._holders[key].append(filing)
        self._equipment = cache(self._index_equipment)
        self._repeats = cache(lambda key: RepeatedReadings(key, self._holders[key]))

    def _index_equipment(self, key: str) -> tuple[EquipmentDates, CalibrationCounts]:
        latest = [each for each in self.listings[key] if self._last[each.filing.case] == each.filing.number]
        return EquipmentDates(self.listings[key], latest), CalibrationCounts(latest)

    def prompts(self, numbers: Iterable[int], *, dismissed: bool) -> list[Prompt]:
        """Each once. Where several submissions of a test give the same one, it names the last of them."""
        found: dict[str, Prompt] = {}
        for number in numbers:
            for filing in self.filings[number]:
                found.update((each.key, each) for each in self._about(filing))
        for key in found.keys() & self._dismissals.keys():
            note = self._dismissals[key]
            found[key] = found[key]._replace(dismissed=f"{note.by}, {note.at[:10]}: {note.text}")
        return [each for each in found.values() if dismissed or not each.dismissed]

    def _about(self, filing: FiledTest) -> Iterator[Prompt]:
        for use in filing.test["equipment"]:
            for index in self._equipment(use["key"]):
                yield from index.prompts(Listing(filing, use))
        repeats: dict[object, Prompt] = {}  # One for each other test, however many series it shares.
        for key in sorted({each["key"] for each in filing.test["series"]}):
            for other, prompt in self._repeats(key).against(filing):
                repeats.setdefault(other.case, prompt)
        yield from repeats.values()


def _filings(cases: Cases) -> Iterator[FiledTest]:
    """A linked test counts with the case in which it was saved by itself, if there is one."""
    submissions = cases.submissions()
    case_numbers = {each.identity: cases.number_of(each.number) for each in submissions}
    for each in submissions:
        own, *linked = each.tests
        yield FiledTest(each.number, own, each.identity, case=cases.number_of(each.number))
        for test in linked:
            identity = identity_of(test)
            yield FiledTest(each.number, test, identity, case=case_numbers.get(identity, identity))


_HISTORIES: WeakKeyDictionary[Cases, _History] = WeakKeyDictionary()


def _history(ledger: Ledger, keys: set[str] | None) -> _History:
    """Refused if a damaged entry lists any of these keys; with None, if any entry is damaged."""
    cases = cases_of(ledger)
    damaged = set(cases.damaged)
    if damaged and keys is not None:
        damaged &= ledger.numbers_with(keys)
    if damaged:
        raise ledger.database.damaged(f"Entry {min(damaged)} was altered or removed.")
    if cases not in _HISTORIES:
        _HISTORIES[cases] = _History(cases)
    return _HISTORIES[cases]


def prompts(ledger: Ledger, entry: Entry, *, dismissed: bool = False) -> list[Prompt]:
    """Sets the entry against all others, earlier and later. `dismissed` keeps those that were set aside."""
    return _history(ledger, keys_of(entry)).prompts([entry.number], dismissed=dismissed)


def all_prompts(ledger: Ledger, *, dismissed: bool = False) -> list[Prompt]:
    history = _history(ledger, keys=None)
    return history.prompts(list(history.filings), dismissed=dismissed)


def equipment_log(ledger: Ledger, kind: str, serial: str | None = None) -> list[list[Listing]]:
    """For each cylinder or instrument, every listing of it in the order of saving."""
    key = None if serial is None else serial_key(kind, serial)
    listings = _history(ledger, keys={key} if key else None).listings
    wanted = [listings.get(key, [])] if key else list(listings.values())
    logs = [log for log in wanted if log and log[0].use["kind"] == kind]
    return sorted(logs, key=lambda log: squeezed(log[0].use["serial"]))
