"""Prompts about how many tests one calibration of an instrument has served."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from itertools import accumulate

from .._bundle import Use
from .._model import counted
from .filings import Listing, Prompt, before, prompt

_MOST_NAMED = 10


class CalibrationCounts:
    """`latest` are the listings of one serial number in each test's last submission."""

    def __init__(self, latest: list[Listing]) -> None:
        dated = {each.filing.case: each for each in latest if each.filing.test["first_day"]}
        self._tests = sorted(dated.values(), key=_order)
        self._orders = [_order(each) for each in self._tests]
        self._days = [day for day, _, _ in self._orders]
        self._positions = {each.filing.case: at for at, each in enumerate(self._tests)}
        self._on_the_day: dict[str, list[int]] = {}  # A test on the very day counts if it cites that calibration.
        for at, each in enumerate(self._tests):
            if each.use["calibrated"] == self._days[at]:
                self._on_the_day.setdefault(self._days[at], []).append(at)
        self._over = [at for at, each in enumerate(self._tests) if _excess(each.use, self._earlier(each)[0])]
        cited = [self._tests[at].use["calibrated"] or "" for at in self._over]
        self._oldest_cited_from = list(accumulate(reversed(cited), min))[::-1]

    def prompts(self, ours: Listing) -> Iterator[Prompt]:
        """For our test; or else for the first later one that ours helps to put over the count."""
        if not (day := ours.filing.test["first_day"]):
            return
        if _excess(ours.use, self._earlier(ours)[0]):
            yield self._prompt(ours)
            return
        for index in range(bisect_left(self._over, bisect_right(self._orders, _order(ours))), len(self._over)):
            if self._oldest_cited_from[index] > day:
                return
            later = self._tests[self._over[index]]
            since = later.use["calibrated"]
            counts = before(since, day) or since == day == ours.use["calibrated"]
            if counts and later.filing.case != ours.filing.case:
                yield self._prompt(later)
                return

    def _earlier(self, subject: Listing) -> tuple[int, list[int]]:
        """How many other tests came between its calibration and it, and the positions of the last few."""
        if not (since := subject.use["calibrated"]):
            return 0, []
        own = self._positions.get(subject.filing.case)
        end = own if own is not None and self._tests[own] is subject else bisect_left(self._orders, _order(subject))
        after = range(bisect_right(self._days, since), end)
        on_the_day = self._on_the_day.get(since, [])
        same_day = bisect_left(on_the_day, end)
        own_is_counted = own is not None and own < end and (own in after or own in on_the_day)
        last = [*on_the_day[max(same_day - _MOST_NAMED, 0) : same_day], *after[-_MOST_NAMED:]]
        return same_day + len(after) - own_is_counted, [at for at in last if at != own][-_MOST_NAMED:]

    def _prompt(self, subject: Listing) -> Prompt:
        count, positions = self._earlier(subject)
        earlier = [self._tests[at].filing for at in positions]
        numbers = sorted({each.number for each in earlier})
        named = f"{'entries' if numbers[1:] else 'entry'} {', '.join(map(str, numbers))}"
        if count > len(earlier):
            named = f"the last of them in {named}"
        since = subject.use["calibrated"]
        text = (
            f"Since its {subject.calibration} on {since}, {subject.name} was used in {counted(count, 'test')} "
            f"({named}) before {subject.filing}{_excess(subject.use, count)}."
        )
        facts = [subject.use["key"], since, subject.filing.identity]
        return prompt("tests_since_calibration", [*earlier, subject.filing], text, facts)


def _order(listing: Listing) -> tuple[str, str, str]:
    """The order of testing. It is not by entry, so that a resubmission does not move a test."""
    test = listing.filing.test
    return test["first_day"] or "", test["start"] or "", test["id"]


def _excess(use: Use, earlier: int) -> str:
    allowed, stated = use["tests_allowed"], use["tests_stated"]
    text = f", which states {stated}" if stated is not None and earlier > stated else ""
    return text + (f"; one calibration covers {allowed}" if allowed is not None and earlier >= allowed else "")
