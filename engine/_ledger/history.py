"""What only a history shows. A prompt asks a reviewer to look; it never changes a verdict."""

from collections.abc import Iterable, Iterator
from typing import Literal, NamedTuple

from .._bundle import SITE, Entry, Series, Trace, Use, keys_of, serial_key
from .._model import squeezed
from .store import Ledger


class Prompt(NamedTuple):
    kind: Literal["conflicting_dates", "used_after_service", "tests_since_calibration", "repeated_readings"]
    entries: tuple[int, ...]
    text: str


class Filing(NamedTuple):
    """One test as one entry holds it, whether as its record or as a linked one."""

    number: int
    test: Trace
    identity: tuple[str | None, ...]

    def __str__(self) -> str:
        test = self.test
        site = ", ".join(test["site"][part] for part in SITE if part in test["site"])
        about = filter(None, (f"'{test['id']}'", site, test["first_day"]))
        return f"entry {self.number} ({'; '.join(about)})"


class Listing(NamedTuple):
    filing: Filing
    use: Use

    @property
    def name(self) -> str:
        return f"the {self.use['label']} {self.use['serial']}"

    @property
    def calibration(self) -> str:
        return "assay" if self.use["kind"] == "cylinder" else "calibration"


def equipment_log(ledger: Ledger, kind: str, serial: str | None = None) -> list[list[Listing]]:
    """For each cylinder or instrument, every listing of it in the order of saving."""
    key = None if serial is None else serial_key(kind, serial)
    logs: dict[str, list[Listing]] = {}
    for each in _listings(_filings(ledger.entries_with([key]) if key else ledger.entries())):
        if each.use["kind"] == kind and key in (None, each.use["key"]):
            logs.setdefault(squeezed(each.use["serial"]), []).append(each)
    return [logs[name] for name in sorted(logs)]


def prompts(ledger: Ledger, entry: Entry) -> list[Prompt]:
    """Sets the entry against all others, earlier and later."""
    ours = _filings([entry])
    everyone = _filings(each for each in ledger.entries_with(keys_of(entry.content)) if each.number != entry.number)
    found: list[Prompt] = []
    for at, filing in enumerate(ours):
        others = everyone + ours[at + 1 :]
        for listing in _listings([filing]):
            found += _about_equipment(listing, _listings(others, listing.use["key"]))
            found += _tests_since_calibration(listing, _listings(everyone + ours, listing.use["key"]))
        repeats = {other.identity: prompt for other in others for prompt in _repeated_readings(filing, other)}
        found += repeats.values()
    return list(dict.fromkeys(found))


def _filings(entries: Iterable[Entry]) -> list[Filing]:
    return [Filing(entry.number, test, _identity(test)) for entry in entries for test in entry.content["tests"]]


def _listings(filings: list[Filing], key: str | None = None) -> list[Listing]:
    return [Listing(each, use) for each in filings for use in each.test["equipment"] if key in (None, use["key"])]


def _differ(one: str | None, other: str | None) -> bool:
    """What is not stated differs from nothing."""
    return bool(one and other and one != other and squeezed(one) != squeezed(other))


def _other_site(one: Trace, other: Trace) -> bool:
    return any(_differ(text, other["site"].get(part)) for part, text in one["site"].items())


def _before(earlier: str | None, later: str | None) -> bool:
    return bool(earlier and later and earlier < later)


def _other_days(one: Trace, other: Trace) -> bool:
    return _before(one["last_day"], other["first_day"]) or _before(other["last_day"], one["first_day"])


def _identity(test: Trace) -> tuple[str | None, ...]:
    """What the submissions of one test share. A file's name stands for the id only if nothing else can."""
    site = squeezed(test["site"].get("name") or test["site"].get("address", ""))
    name = squeezed(test["id"]) if test["named"] or not test["first_day"] else test["start"]
    return test["procedure"], site, test["first_day"], name


def _latest(listings: list[Listing]) -> list[Listing]:
    """Those of each test's last submission."""
    last = {each.filing.identity: each.filing.number for each in listings}
    return [each for each in listings if last[each.filing.identity] == each.filing.number]


def _numbers(*filings: Filing) -> tuple[int, ...]:
    return tuple(sorted({each.number for each in filings}))


def _about_equipment(ours: Listing, others: list[Listing]) -> Iterator[Prompt]:
    """A test that was resubmitted speaks through its last submission, except to its own other submissions."""
    own = [each for each in others if each.filing.identity == ours.filing.identity]
    for other in own + _latest([each for each in others if each.filing.identity != ours.filing.identity]):
        first, second = sorted((other, ours), key=lambda each: each.filing.number)
        yield from _conflicting_dates(first, second)
        yield from _used_after_service(first, second)
        yield from _used_after_service(second, first)


def _returned(retired: Use, later: Use) -> bool:
    """Whether it was recharged or repaired: put in service and calibrated anew after it left."""
    left = retired["out_of_service"]
    return bool(left) and all(day and not _before(day, left) for day in (later["in_service"], later["calibrated"]))


def _conflicting_dates(one: Listing, other: Listing) -> Iterator[Prompt]:
    """Two calibration dates conflict if the later had already passed when the earlier was given as the last."""
    stale, fresh = sorted((one, other), key=lambda each: each.use["calibrated"] or "")
    dates = []
    if _before(fresh.use["calibrated"], stale.filing.test["first_day"]) or one.filing.identity == other.filing.identity:
        dates.append((f"date of {one.calibration}", one.use["calibrated"], other.use["calibrated"]))
    if not (_returned(one.use, other.use) or _returned(other.use, one.use)):
        dates.append(("date of entering service", one.use["in_service"], other.use["in_service"]))
        dates.append(("date of leaving service", one.use["out_of_service"], other.use["out_of_service"]))
    for what, first, second in dates:
        if _differ(first, second):
            text = f"For {one.name}, the {what} is {first} in {one.filing}, but {second} in {other.filing}."
            yield Prompt("conflicting_dates", _numbers(one.filing, other.filing), text)


def _used_after_service(retired: Listing, user: Listing) -> Iterator[Prompt]:
    """A record that gives that date itself is judged on it by its own rules."""
    left, used = retired.use["out_of_service"], user.filing.test["last_day"]
    if _before(left, used) and user.use["out_of_service"] != left and not _returned(retired.use, user.use):
        text = f"By {retired.filing}, {retired.name} left service on {left}, but {user.filing} used it on {used}."
        yield Prompt("used_after_service", _numbers(retired.filing, user.filing), text)


def _tests_since_calibration(ours: Listing, everyone: list[Listing]) -> Iterator[Prompt]:
    """For our test; or else for the first later one that ours helps to put over the count."""
    if all(each.use["tests_allowed"] is None and each.use["tests_stated"] is None for each in everyone):
        return
    last = {each.filing.identity: each for each in (*everyone, ours) if each.filing.test["first_day"]}
    tests = sorted(last.values(), key=_in_order_of_testing)
    start = next((at for at, each in enumerate(tests) if each is ours), len(tests))
    for at, subject in enumerate(tests[start:], start):
        since = subject.use["calibrated"]
        if subject is not ours and not _came_after(since, ours):
            continue
        earlier = [each.filing for each in tests[:at] if _came_after(since, each)]
        if excess := _excess(subject.use, len(earlier)):
            numbers = _numbers(*earlier)
            text = (
                f"Since its {subject.calibration} on {since}, {subject.name} was used in {len(earlier)} "
                f"test{'s' * (len(earlier) > 1)} ({'entries' if numbers[1:] else 'entry'} "
                f"{', '.join(map(str, numbers))}) before {subject.filing}{excess}."
            )
            yield Prompt("tests_since_calibration", _numbers(*earlier, subject.filing), text)
            return


def _in_order_of_testing(listing: Listing) -> tuple[str, str, str]:
    """Not by entry, so that a resubmission does not move a test."""
    test = listing.filing.test
    return test["first_day"] or "", test["start"] or "", test["id"]


def _came_after(calibrated: str | None, listing: Listing) -> bool:
    """A test on the very day counts if it cites that calibration."""
    day = listing.filing.test["first_day"]
    return _before(calibrated, day) or calibrated == day == listing.use["calibrated"]


def _excess(use: Use, earlier: int) -> str:
    allowed, stated = use["tests_allowed"], use["tests_stated"]
    told = f", which states {stated}" if stated is not None and earlier > stated else ""
    return told + (f"; one calibration covers {allowed}" if allowed is not None and earlier >= allowed else "")


def _repeated_readings(ours: Filing, other: Filing) -> Iterator[Prompt]:
    one, two = sorted((other, ours), key=lambda each: each.number)
    for series in one.test["series"]:
        copies = [each for each in two.test["series"] if each["key"] == series["key"]]
        if not copies:
            continue
        other_site = _other_site(one.test, two.test)
        days, their_days = _days(one.test["series"], series["key"]), _days(copies, series["key"])
        other_day = _other_days(one.test, two.test) or not (days <= their_days or their_days <= days)
        if filed_for := " and ".join(["another site"] * other_site + ["another day"] * other_day):
            copy = next((each for each in copies if each["label"] == series["label"]), copies[0])
            text = (
                f"The same {series['readings']:,} readings were filed for {filed_for}: as the {_dated(series)} "
                f"in {one}, and as the {_dated(copy)} in {two}."
            )
            yield Prompt("repeated_readings", _numbers(one, two), text)
            return


def _days(series: list[Series], key: str) -> set[str]:
    return {each["day"] for each in series if each["key"] == key and each["day"]}


def _dated(series: Series) -> str:
    return f"{series['label']} on {series['day']}" if series["day"] else series["label"]
