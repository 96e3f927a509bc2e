"""Prompts about how many tests one calibration of an instrument has served."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from itertools import accumulate
from typing import NamedTuple

from .._bundle import EquipmentUse
from .._model import counted
from .filed_tests import Listing, Prompt, before, prompt

_MOST_NAMED = 10


class _Earlier(NamedTuple):
    """The other tests that came between a test's calibration and that test."""

    total: int
    last_few: list[int]  # Their positions, in the order of testing.


class CalibrationCounts:
    """`latest` are the listings of one serial number in each test's last submission."""

    def __init__(self, latest: list[Listing]) -> None:
        dated = {each.filing.case: each for each in latest if each.filing.test["first_day"]}
        self._tests = sorted(dated.values(), key=_order)  # A position, below, is an index into this.
        self._orders = [_order(each) for each in self._tests]
        self._days = [day for day, _, _ in self._orders]
        self._positions = {each.filing.case: at for at, each in enumerate(self._tests)}
        self._on_the_day: dict[str, list[int]] = {}  # A test on the very day counts if it cites that calibration.
        for at, each in enumerate(self._tests):
            if each.use["calibrated"] == self._days[at]:
                self._on_the_day.setdefault(self._days[at], []).append(at)
        self._over = [at for at, each in enumerate(self._tests) if self._is_over(each)]
        # For each test that is over its count, the oldest calibration that it or any later such test cites.
        cited = [self._tests[at].use["calibrated"] or "" for at in self._over]
        self._oldest_cited_from = list(accumulate(reversed(cited), min))[::-1]

    def prompts(self, ours: Listing) -> Iterator[Prompt]:
        """For our test; or else for the first later one that ours helps to put over the count."""
        day = ours.filing.test["first_day"]
        if not day:
            return
        if self._is_over(ours):
            yield self._prompt(ours)
            return
        after_ours = bisect_right(self._orders, _order(ours))
        for index in range(bisect_left(self._over, after_ours), len(self._over)):
            if self._oldest_cited_from[index] > day:  # All the rest were calibrated after our test.
                return
            later = self._tests[self._over[index]]
            since = later.use["calibrated"]
            ours_counts = before(since, day) or since == day == ours.use["calibrated"]
            if ours_counts and later.filing.case != ours.filing.case:
                yield self._prompt(later)
                return

    def _is_over(self, subject: Listing) -> bool:
        """Whether more tests came before it than it states, or than one calibration covers."""
        if subject.use["tests_allowed"] is None and subject.use["tests_stated"] is None:
            return False
        return bool(_excess_in_words(subject.use, self._earlier(subject).total))

    def _earlier(self, subject: Listing) -> _Earlier:
        since = subject.use["calibrated"]
        if not since:
            return _Earlier(total=0, last_few=[])
        own = self._positions.get(subject.filing.case)  # Of its test's last submission, which it may not be.
        end = own if own is not None and self._tests[own] is subject else bisect_left(self._orders, _order(subject))
        on_later_days = range(bisect_right(self._days, since), end)
        on_the_day = self._on_the_day.get(since, [])
        same_day = bisect_left(on_the_day, end)
        total = same_day + len(on_later_days)
        if own is not None and own < end and (own in on_later_days or own in on_the_day):
            total -= 1
        last = [*on_the_day[max(same_day - _MOST_NAMED, 0) : same_day], *on_later_days[-_MOST_NAMED:]]
        return _Earlier(total, last_few=[at for at in last if at != own][-_MOST_NAMED:])

    def _prompt(self, subject: Listing) -> Prompt:
        count, positions = self._earlier(subject)
        earlier = [self._tests[at].filing for at in positions]
        numbers = sorted({each.number for each in earlier})
        named = f"{'entries' if len(numbers) > 1 else 'entry'} {', '.join(map(str, numbers))}"
        if count > len(earlier):
            named = f"the last of them in {named}"
        since = subject.use["calibrated"]
        text = (
            f"Since its {subject.calibration} on {since}, {subject.name} was used in {counted(count, 'test')} "
            f"({named}) before {subject.filing}{_excess_in_words(subject.use, count)}."
        )
        facts = [subject.use["key"], since, subject.filing.identity]
        return prompt("tests_since_calibration", [*earlier, subject.filing], text, facts)


def _order(listing: Listing) -> tuple[str, str, str]:
    """The order of testing. It is not by entry, so that a resubmission does not move a test."""
    test = listing.filing.test
    return test["first_day"] or "", test["start"] or "", test["id"]


def _excess_in_words(use: EquipmentUse, earlier: int) -> str:
    """The end of the prompt's sentence; empty if that many earlier tests are in order."""
    allowed, stated = use["tests_allowed"], use["tests_stated"]
    text = ""
    if stated is not None and earlier > stated:
        text += f", which states {stated}"
    if allowed is not None and earlier >= allowed:
        text += f"; one calibration covers {allowed}"
    return text
