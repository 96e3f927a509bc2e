"""Local times in a series that runs through the start or end of daylight saving time."""

from datetime import timedelta, timezone, tzinfo
from itertools import pairwise
from typing import NamedTuple

from ..._model import Unreadable
from ..wall_times import DAY, SECOND, offset_at, wall_datetime


class ClockChange(NamedTuple):
    """The wall times from `start` up to `end` were skipped, or happened twice. Offsets are from UTC."""

    start: int
    end: int
    before: int
    after: int
    zone: tzinfo

    def overlaps(self, first: int, last: int) -> bool:
        return first < self.end and last >= self.start

    def count_before(self, walls: list[int], *, has_earlier: bool, has_later: bool) -> int:
        """How many of a series' times within the change came before it. Raises `Unreadable`.

        `has_earlier` and `has_later` say whether the series also has times on either side.
        """
        if self.after > self.before:
            raise self._unreadable(walls[0], "was skipped", "but the file has a reading then")
        steps = [second - first for first, second in pairwise(walls)]
        if steps == [0]:  # Hourly readings repeat a time, where others step back.
            return 1
        steps_back = [at for at, step in enumerate(steps, 1) if step < 0]
        if len(steps_back) == 1:
            return steps_back[0]
        if not steps_back and has_earlier != has_later:
            return len(walls) if has_earlier else 0
        raise self._unreadable(walls[0], "happened twice", "and the order of the rows does not show which is meant")

    def _unreadable(self, wall: int, what: str, why: str) -> Unreadable:
        standard, summer = (timezone(timedelta(microseconds=offset)) for offset in sorted((self.before, self.after)))
        return Unreadable(
            f"{wall_datetime(wall)} {what} when the clocks changed in {self.zone}, {why}.",
            f"If the logger's clock never changes, give its offset beside 'file:': time_zone: {standard} if it "
            f"keeps standard time, or time_zone: {summer} if it keeps daylight saving time. "
            "Otherwise write each time in that hour with its offset.",
        )


def clock_changes(zone: tzinfo, first: int, last: int) -> list[ClockChange]:
    """The clock changes from a day before one wall time to a day after another."""
    found = []
    for low in range(first - first % DAY - DAY, last + DAY, DAY):
        high = low + DAY
        before, after = offset_at(low, zone), offset_at(high, zone)
        if before != after:
            while high - low > SECOND:  # Halves the day until the second of the change is found.
                middle = (low + high) // (2 * SECOND) * SECOND
                if offset_at(middle, zone) == before:
                    low = middle
                else:
                    high = middle
            found.append(ClockChange(start=high - abs(after - before), end=high, before=before, after=after, zone=zone))
    return found
