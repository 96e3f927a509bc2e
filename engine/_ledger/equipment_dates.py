"""Prompts about the dates that different tests give for one instrument or cylinder."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from itertools import islice

from .._bundle import EquipmentUse
from .filed_tests import MOST_OTHER_TESTS, Listing, Prompt, before, prompt


class EquipmentDates:
    """`listings` are all those of one serial number, and `latest` those of each test's last submission."""

    def __init__(self, listings: list[Listing], latest: list[Listing]) -> None:
        self._of_test: dict[object, dict[object, Listing]] = {}
        for each in listings:
            dates = each.use["calibrated"], each.use["in_service"], each.use["out_of_service"]
            self._of_test.setdefault(each.filing.case, {})[dates] = each
        self._citing: dict[str, list[Listing]] = {}
        for each in latest:
            if day := each.use["calibrated"]:
                self._citing.setdefault(day, []).append(each)
        self._calibrations = sorted(self._citing)
        self._missing = self._tests_that_miss(latest)
        self._has_service_dates = any(each.use["in_service"] or each.use["out_of_service"] for each in listings)
        self._service_samples = _samples_by_service(latest)

    def _tests_that_miss(self, latest: list[Listing]) -> dict[str, list[Listing]]:
        """For each calibration, the first few tests that began after it and cite an older one."""
        found: dict[str, list[Listing]] = {day: [] for day in self._calibrations}
        unfilled = list(self._calibrations)
        for each in latest:
            missed = _missed_calibrations(unfilled, each)
            for day in unfilled[missed]:
                found[day].append(each)
            unfilled[missed] = [day for day in unfilled[missed] if len(found[day]) < MOST_OTHER_TESTS]
        return found

    def prompts(self, ours: Listing) -> Iterator[Prompt]:
        """Our listing is set against our test's other submissions, and against the last submission of other tests."""
        own = list(self._of_test[ours.filing.case].values())
        missed = _missed_calibrations(self._calibrations, ours)
        newer = self._calibrations[missed.start : min(missed.stop, missed.start + MOST_OTHER_TESTS)]
        conflicting = [self._citing[day][0] for day in newer] + self._missing.get(ours.use["calibrated"] or "", [])
        for other in own + [each for each in conflicting if each.filing.case != ours.filing.case]:
            yield from _conflict(ours, other, "calibrated", f"date of {ours.calibration}")
        if not self._has_service_dates:
            return
        others = own + [each for each in self._service_samples if each.filing.case != ours.filing.case]
        # Each other test may differ in two dates.
        yield from islice((each for other in others for each in _service_conflicts(ours, other)), 2 * MOST_OTHER_TESTS)
        yield from islice((each for other in others for each in _used_after_service(ours, other)), MOST_OTHER_TESTS)
        yield from islice((each for other in others for each in _used_after_service(other, ours)), MOST_OTHER_TESTS)


def _missed_calibrations(calibrations: list[str], listing: Listing) -> slice:
    """Those made after the one that the test cites, and before the test began."""
    cited, began = listing.use["calibrated"], listing.filing.test["first_day"]
    if not (cited and began and cited < began):
        return slice(0, 0)
    return slice(bisect_right(calibrations, cited), bisect_left(calibrations, began))


def _samples_by_service(latest: list[Listing]) -> list[Listing]:
    """Of the tests that give the same dates of service, the first to be saved and the last to be run."""
    ever_left = any(each.use["out_of_service"] for each in latest)
    alike: dict[object, list[Listing]] = {}
    for each in latest:
        calibrated = each.use["calibrated"] if ever_left else None  # It shows whether the equipment has returned.
        alike.setdefault((each.use["in_service"], each.use["out_of_service"], calibrated), []).append(each)
    chosen = []
    for group in alike.values():
        last = max(group, key=lambda each: each.filing.test["last_day"] or "")
        chosen += [group[0]] if last is group[0] else [group[0], last]
    return chosen


def _returned(retired: EquipmentUse, later: EquipmentUse) -> bool:
    """Whether it was recharged or repaired: put in service and calibrated anew after it left."""
    left = retired["out_of_service"]
    if not left:
        return False
    return all(day and day >= left for day in (later["in_service"], later["calibrated"]))


def _service_conflicts(one: Listing, other: Listing) -> Iterator[Prompt]:
    if not (_returned(one.use, other.use) or _returned(other.use, one.use)):
        yield from _conflict(one, other, "in_service", "date of entering service")
        yield from _conflict(one, other, "out_of_service", "date of leaving service")


def _conflict(ours: Listing, theirs: Listing, key: str, what: str) -> Iterator[Prompt]:
    if ours.use.get(key) and theirs.use.get(key) and ours.use.get(key) != theirs.use.get(key):
        one, other = sorted((ours, theirs), key=lambda each: (each.filing.number, each.filing.test["id"]))
        first, second = one.use.get(key), other.use.get(key)
        text = f"For {one.name}, the {what} is {first} in {one.filing}, but {second} in {other.filing}."
        claims = sorted(str((each.filing.identity, each.use.get(key))) for each in (one, other))
        yield prompt("conflicting_dates", [one.filing, other.filing], text, [one.use["key"], key, claims])


def _used_after_service(retired: Listing, user: Listing) -> Iterator[Prompt]:
    """No prompt is needed if the user's own record gives the date of leaving, since its rules then judge it."""
    left, used = retired.use["out_of_service"], user.filing.test["last_day"]
    if before(left, used) and user.use["out_of_service"] != left and not _returned(retired.use, user.use):
        text = f"By {retired.filing}, {retired.name} left service on {left}, but {user.filing} used it on {used}."
        facts = [user.use["key"], left, user.filing.identity, used]
        yield prompt("used_after_service", [retired.filing, user.filing], text, facts)
