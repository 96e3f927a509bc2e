"""Local times in a series that runs through the start or end of daylight saving time."""

from datetime import timedelta, timezone, tzinfo
from itertools import pairwise
from typing import NamedTuple

from ..._model import Unreadable
from ..times import DAY, SECOND, offset_at, wall_datetime


class ClockChange(NamedTuple):
    """The wall times from `start` up to `end` were skipped, or happened twice. Offsets are from UTC."""

    start: int
    end: int
    before: int
    after: int
    zone: tzinfo

    def meets(self, first: int, last: int) -> bool:
        return first < self.end and last >= self.start

    def first_pass(self, walls: list[int], earlier: bool, later: bool) -> int:
        """How many of a series' times within the change came before it.

        `earlier` and `later` say whether the series has times on either side. Raises `Unreadable`.
        """
        if self.after > self.before:
            raise self._doubt(walls[0], "was skipped", "but the file has a reading then")
        steps = [second - first for first, second in pairwise(walls)]
        # Hourly readings repeat a time; others step back.
        turns = [at for at, step in enumerate(steps, 1) if step < 0] or ([1] if steps == [0] else [])
        if len(turns) == 1:
            return turns[0]
        if not turns and earlier != later:
            return len(walls) if earlier else 0
        raise self._doubt(walls[0], "happened twice", "and the order of the rows does not show which is meant")

    def _doubt(self, wall: int, what: str, why: str) -> Unreadable:
        standard, summer = (timezone(timedelta(microseconds=offset)) for offset in sorted((self.before, self.after)))
        return Unreadable(
            f"{wall_datetime(wall)} {what} when the clocks changed in {self.zone}, {why}.",
            f"If the logger's clock never changes, give its offset beside 'file:': time_zone: {standard} if it "
            f"keeps standard time, or time_zone: {summer} if it keeps daylight saving time. "
            "Otherwise write each time in that hour with its offset.",
        )


def changes(zone: tzinfo, first: int, last: int) -> list[ClockChange]:
    """The clock changes from a day before one wall time to a day after another."""
    found = []
    for low in range(first - first % DAY - DAY, last + DAY, DAY):
        high = low + DAY
        before, after = offset_at(low, zone), offset_at(high, zone)
        if before != after:
            while high - low > SECOND:
                middle = (low + high) // (2 * SECOND) * SECOND
                low, high = (middle, high) if offset_at(middle, zone) == before else (low, middle)
            found.append(ClockChange(high - abs(after - before), high, before, after, zone))
    return found
