"""What a whole column of times settles: the order of day and month, the zone, and where elapsed time starts."""

from datetime import date
from itertools import pairwise

from ..._model import InputError, Place, Unreadable, refusal
from ..sources import FileRequest
from ..times import WrittenDate, read_day
from ..tree import quoted
from ..wall_times import DAY, SECOND, in_zone, midnight, to_microseconds, wall_datetime
from .clock_changes import ClockChange
from .headings import Heading
from .layout import Layout
from .stated_times import check_noted_zones, check_stated_day, stated_start, zone_of

_NEAR_DAYS = 13  # Swapping day and month moves a date by at least 27 days.
_NEAR_CLOCK = 3 * 3600 * SECOND
_GIVE_START = "Beside 'file:', write 'start:' with the date and time at which the readings began."


def runs_newest_first(times: list[int]) -> bool:
    """Whether more steps go back than forward."""
    back = sum(1 for first, second in pairwise(times) if first > second)
    return back > 0 and back > sum(1 for first, second in pairwise(times) if first < second)


class Timing:
    """Makes the decisions about one file's times, and notes each among the file's remarks."""

    def __init__(self, layout: Layout, request: FileRequest) -> None:
        self._layout = layout
        self._zone_is_given = request.zone_is_given
        self._file_zone = zone_of(layout, zone_is_given=request.zone_is_given)
        self.zone = self._file_zone or request.zone
        self._start_is_given = request.start is not None
        start = request.start if self._start_is_given else request.near
        self._start = None if start is None else to_microseconds(start)  # The record's best word on when it begins.
        self._other_starts = [to_microseconds(time) for time in request.times]
        self._is_series = layout.header.is_series
        self.is_elapsed = self._is_series and self.heading.is_elapsed

    @property
    def heading(self) -> Heading:
        """Of the times of a series."""
        return self._layout.header.columns["time"]

    def note(self, text: str, place: Place | None = None) -> None:
        self._layout.remarks.note(place or self._layout.place, text)

    def note_zone(self) -> None:
        """Comes after the rows are read. Raises if a note among them names another zone."""
        check_noted_zones(self._layout, self.zone, zone_is_given=self._zone_is_given)
        source = ", as the file states" if self._file_zone else ""
        self.note(f"Times were read in {self.zone}{source}.")

    def note_newest_first(self) -> None:
        self.note("The rows run newest first, and were read from the last.")

    def note_midnight(self, place: Place) -> None:
        self.note("Midnight is written with the day that was ending, here first, and was read as 24:00.", place)

    def note_end_stamps(self, name: str, interval: int) -> None:
        column = quoted(self._layout.header.columns[name].text)
        self.note(
            f"The column {column} holds averages that are stamped at the end of their interval. "
            f"Each was read as starting {interval / SECOND:,g} s before its row's time."
        )

    def note_dates_alone(self, place: Place, *, in_every_row: bool) -> None:
        """Some programs leave out a time of 00:00. A file that has no time of day at all is refused."""
        if in_every_row:
            cure = "Write them like 2026-04-14 13:05, or head the column with the times of day 'time'."
            raise refusal(place, "The dates have no time of day.", cure)
        self.note("A date with no time of day was read as midnight.", place)

    def rows_before_change(
        self, change: ClockChange, walls: list[int], places: list[Place], *, first: int, last: int
    ) -> int:
        """Of the rows whose wall times lie within a clock change, how many came before it.

        `first` and `last` are the earliest and the latest wall time of the whole series.
        """
        try:
            count = change.count_before(walls, has_earlier=first < change.start, has_later=last >= change.end)
        except Unreadable as error:
            raise InputError([error.at(places[0])]) from None
        if count < len(walls):
            self.note("The clocks went back: times from this row on were read as after the change.", places[count])
        return count

    def is_day_first(self, places: dict[str, Place]) -> bool:
        """The order of a file's dates. `places` has each readable one, in the order met."""
        dates = {text: read_day(text) for text in places}
        only_day_first = next((text for text, day in dates.items() if day.month_first is None), None)
        only_month_first = next((text for text, day in dates.items() if day.day_first is None), None)
        ambiguous = next((text for text, day in dates.items() if day.is_ambiguous), None)
        if only_day_first and only_month_first:
            other = f"{quoted(only_month_first)} ({places[only_month_first]})"
            cause = f"{quoted(only_day_first)} has the day first, but {other} the month."
            raise refusal(places[only_day_first], cause, "Write every date the same way, such as 2026-04-14.")
        if example := only_day_first or only_month_first:
            day_first, why = example == only_day_first, f"{quoted(example)} shows"
        elif ambiguous:
            example = ambiguous
            day_first, why = self._likelier_order(
                month_first=[day.read(day_first=False) for day in dates.values()],
                day_first=[day.read(day_first=True) for day in dates.values()],
            )
            if not why:
                raise self._unknown_order(example, dates[example], places[example])
        else:
            return False
        self.note(f"Dates were read with the {'day' if day_first else 'month'} first, as {why}.", places[example])
        return day_first

    def _unknown_order(self, text: str, day: WrittenDate, place: Place) -> InputError:
        cause = f"{quoted(text)} could be {day.month_first} or {day.day_first}, and no other date shows which."
        cure = "Write the dates like 2026-04-14."
        return refusal(place, cause, f"{cure} Or: {_GIVE_START}" if self._is_series else cure)

    def _likelier_order(self, *, month_first: list[date], day_first: list[date]) -> tuple[bool, str]:
        """Whether the day comes first, and why. The reason is empty if nothing shows it."""
        if self._is_series and _follow_daily(month_first) != _follow_daily(day_first):
            return _follow_daily(day_first), "only then does one day follow another"
        differing = [(one, other) for one, other in zip(month_first, day_first, strict=True) if one != other]
        for starts in ([] if self._start is None else [self._start], self._other_starts):
            near_month_first = _starts_near(starts, [one for one, _ in differing])
            near_day_first = _starts_near(starts, [other for _, other in differing])
            if bool(near_month_first) != bool(near_day_first):
                start = (near_month_first or near_day_first)[0]
                return bool(near_day_first), f"only then do they lie near {self._shown(start)}"
        return False, ""

    def origin(self) -> int:
        """The instant from which elapsed time counts."""
        if own := self._start_in_file():
            start, place = own
            self.note(f"Elapsed time was counted from {self._shown(start)}, the start that the file gives.", place)
            return start
        if self._start is None:
            raise refusal(self._layout.place, "The file gives elapsed time, but not from when.", _GIVE_START)
        source = ""
        if not self._start_is_given:
            check_stated_day(self._layout, in_zone(self._start, self.zone).date(), _GIVE_START)
            source = ", the start given elsewhere in the record"
        self.note(f"Elapsed time was counted from {self._shown(self._start)}{source}.")
        return self._start

    def undated_shift(self, first: int) -> int:
        """The whole days, in microseconds, to add to times of day so that the `first` lies nearest the start."""
        own = self._start_in_file()
        if own:
            start, _ = own
            starts = [start]
        else:
            starts = self._other_starts if self._start is None else [self._start]
        shifts = set()
        for start in starts:
            local = in_zone(start, self.zone)
            wall = midnight(local.date()) + (local.hour * 60 + local.minute) * 60 * SECOND
            shift = (wall - first + DAY // 2) // DAY * DAY
            if abs(first + shift - wall) <= _NEAR_CLOCK:
                shifts.add(shift)
        if len(shifts) != 1:
            cause = "The times have no date, and the record gives no start near the first."
            cure = f"{_GIVE_START} If they are elapsed times, head the column 'elapsed (mm:ss)' or the like."
            raise refusal(self._layout.place, cause, cure)
        shift = shifts.pop()
        began = wall_datetime(first + shift)
        if not (self._start_is_given or own):
            check_stated_day(self._layout, began.date(), _GIVE_START)
        self.note(f"The times have no date; the first was read as {began}.")
        return shift

    def _start_in_file(self) -> tuple[int, Place] | None:
        """A `start:` beside `file:` comes before it."""
        return None if self._start_is_given else stated_start(self._layout, self.zone, near=self._start)

    def _shown(self, instant: int) -> str:
        return in_zone(instant, self.zone).isoformat(" ")


def _follow_daily(days: list[date]) -> bool:
    return all(abs((second - first).days) <= 1 for first, second in pairwise(days))


def _starts_near(starts: list[int], days: list[date]) -> list[int]:
    return [start for start in starts if any(abs(midnight(day) - start) <= _NEAR_DAYS * DAY for day in days)]
