"""What a whole column of times settles: the order of day and month, the zone, and where elapsed time starts."""

import re
from datetime import date, tzinfo
from decimal import Decimal
from itertools import pairwise

from ..._model import DURATION, EXACT, Place, Unreadable, find_unit, refusal
from ..quantities import parse_number, split_quantity
from ..sources import Context, FileRequest
from ..times import DAY, SECOND, in_zone, midnight, read_day, to_microseconds, wall_datetime
from ..tree import quoted
from .headers import MINUTES_AND_SECONDS, letters_of
from .layout import Layout
from .stated_times import check_day, check_noted_zones, stated_start, zone_of

_NEAR_DAYS = 13  # Swapping day and month moves a date by at least 27 days.
_NEAR_CLOCK = 3 * 3600 * SECOND
LONGEST_ELAPSED = 3660 * DAY
_GIVE_START = "Beside 'file:', write 'start:' with the date and time at which the readings began."


class Timing:
    """`start` is when the record says that the file begins. `near` is the start of what the file is part of."""

    def __init__(self, layout: Layout, zone: tzinfo, start: Decimal | None, near: Decimal | None, context: Context):
        self._layout = layout
        self._stated = start is not None
        anchor = near if start is None else start
        self._anchor = None if anchor is None else to_microseconds(anchor)
        self._times = [to_microseconds(time) for time in context.times]
        self._zone_is_given = context.zone_is_given
        self._file_zone = zone_of(layout, context.zone_is_given)
        self.zone = self._file_zone or zone
        header = layout.header
        self._heading = header.columns["time"] if header.is_series else None
        self.is_elapsed = bool(self._heading and self._heading.is_elapsed)

    @staticmethod
    def requested(layout: Layout, request: FileRequest) -> "Timing":
        return Timing(layout, zone=request.zone, start=request.start, near=request.near, context=request.context)

    def note(self, text: str, place: Place | None = None) -> None:
        self._layout.remarks.note(place or self._layout.place, text)

    def note_zone(self) -> None:
        """Comes after the rows are read. Raises if a note among them names another zone."""
        check_noted_zones(self._layout, self.zone, self._zone_is_given)
        self.note(f"Times were read in {self.zone}{', as the file states' if self._file_zone else ''}.")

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

    def note_turn(self, place: Place) -> None:
        self.note("The clocks went back: times from this row on were read as after the change.", place)

    def dates_alone(self, place: Place, everywhere: bool) -> None:
        """Some programs leave out a time of 00:00. A file with no other times has lost them."""
        if everywhere:
            cure = "Write them like 2026-04-14 13:05, or head the column with the times of day 'time'."
            raise refusal(place, "The dates have no time of day.", cure)
        self.note("A date with no time of day was read as midnight.", place)

    def day_first(self, days: dict[str, Place]) -> bool:
        """The order of the dates in a file, given each readable one in the order met, and where."""
        read = {text: read_day(text) for text in days}
        needs_day = next((text for text, day in read.items() if day.month_first is None), None)
        needs_month = next((text for text, day in read.items() if day.day_first is None), None)
        doubtful = next((text for text, day in read.items() if day.is_ambiguous), None)
        if needs_day and needs_month:
            cause = f"{quoted(needs_day)} has the day first, but {quoted(needs_month)} ({days[needs_month]}) the month."
            raise refusal(days[needs_day], cause, "Write every date the same way, such as 2026-04-14.")
        if shown := needs_day or needs_month:
            day_first, why = bool(needs_day), f"{quoted(shown)} shows"
        elif shown := doubtful:
            day_first, why = self._likelier([[day.read(order) for day in read.values()] for order in (False, True)])
            if not why:
                day = read[shown]
                cause = f"{quoted(shown)} could be {day.month_first} or {day.day_first}, and no other date shows which."
                cure = "Write the dates like 2026-04-14."
                raise refusal(days[shown], cause, f"{cure} Or: {_GIVE_START}" if self._heading else cure)
        else:
            return False
        self.note(f"Dates were read with the {'day' if day_first else 'month'} first, as {why}.", days[shown])
        return day_first

    def _likelier(self, orders: list[list[date]]) -> tuple[bool, str]:
        if self._heading:
            daily = [all(abs((second - first).days) <= 1 for first, second in pairwise(days)) for days in orders]
            if daily[0] != daily[1]:
                return daily[1], "only then does one day follow another"
        differing = [pair for pair in zip(*orders, strict=True) if pair[0] != pair[1]]
        for times in ([] if self._anchor is None else [self._anchor], self._times):
            month_first, day_first = (
                [time for time in times if any(abs(midnight(day) - time) <= _NEAR_DAYS * DAY for day in days)]
                for days in zip(*differing, strict=True)
            )
            if bool(month_first) != bool(day_first):
                return bool(day_first), f"only then do they lie near {self._shown((month_first or day_first)[0])}"
        return False, ""

    def elapsed_unit(self) -> Decimal | None:
        """The seconds in one unit of a column of elapsed time, if its header says."""
        assert self._heading
        units = (find_unit(text, DURATION) for text in (*self._heading.notes, *self._heading.name.split()[-1:]))
        return next((unit.factor for unit in units if unit), None)

    def elapsed(self, text: str, decimal_comma: bool) -> int:
        """One cell of a column of elapsed time. Raises `Unreadable`."""
        assert self._heading
        if clock := re.fullmatch(r"([0-9]{1,5}):([0-5][0-9])(?::([0-5][0-9](?:\.[0-9]{1,6})?))?", text):
            minutes, form = int(clock[1]) * 60 + int(clock[2]), letters_of("".join(self._heading.notes))
            if not self._heading.says_elapsed:
                cure = "Head the column 'time' for times of day, or 'elapsed'."
                raise Unreadable(f"{quoted(text)} could be a time of day, or the time since the start.", cure)
            if not clock[3] and form not in (*MINUTES_AND_SECONDS, "hhmm", "hmm"):
                cure = "Add '(mm:ss)' or '(hh:mm)' to the header."
                raise Unreadable(f"{quoted(text)} could be minutes and seconds, or hours and minutes.", cure)
            seconds = EXACT.add(minutes * 60, Decimal(clock[3] or 0)) if clock[3] or "h" in form else Decimal(minutes)
        else:
            number, spelling = split_quantity(text) or (text, "")
            own = find_unit(spelling, DURATION)
            count = parse_number(number if own else text, decimal_comma)
            if (factor := own.factor if own else self.elapsed_unit()) is None:
                raise Unreadable("Elapsed time has no unit.", "Add it to the header, such as 'elapsed (s)'.")
            seconds = EXACT.multiply(count, factor)
        if abs(elapsed := to_microseconds(seconds)) > LONGEST_ELAPSED:
            raise Unreadable(f"{quoted(text)} is over ten years of elapsed time.", "Write times like 2026-04-14 13:05.")
        return elapsed

    def origin(self) -> int:
        """The instant from which elapsed time counts."""
        if not self._stated and (own := stated_start(self._layout, self.zone, self._anchor)):
            self.note(f"Elapsed time was counted from {self._shown(own[0])}, the start that the file gives.", own[1])
            return own[0]
        if self._anchor is None:
            raise refusal(self._layout.place, "The file gives elapsed time, but not from when.", _GIVE_START)
        if not self._stated:
            check_day(self._layout, in_zone(self._anchor, self.zone).date(), _GIVE_START)
        source = "" if self._stated else ", the start given elsewhere in the record"
        self.note(f"Elapsed time was counted from {self._shown(self._anchor)}{source}.")
        return self._anchor

    def undated_shift(self, first: int) -> int:
        """The whole days to add to times of day, so that the `first` lies nearest the start."""
        own = None if self._stated else stated_start(self._layout, self.zone, self._anchor)
        shifts = set()
        for anchor in [own[0]] if own else self._times if self._anchor is None else [self._anchor]:
            local = in_zone(anchor, self.zone)
            wall = midnight(local.date()) + (local.hour * 60 + local.minute) * 60 * SECOND
            shift = (wall - first + DAY // 2) // DAY * DAY
            if abs(first + shift - wall) <= _NEAR_CLOCK:
                shifts.add(shift)
        if len(shifts) == 1:
            began = wall_datetime(first + (shift := shifts.pop()))
            if not (self._stated or own):
                check_day(self._layout, began.date(), _GIVE_START)
            self.note(f"The times have no date; the first was read as {began}.")
            return shift
        cure = f"{_GIVE_START} If they are elapsed times, head the column 'elapsed (mm:ss)' or the like."
        raise refusal(self._layout.place, "The times have no date, and the record gives no start near the first.", cure)

    def _shown(self, instant: int) -> str:
        return in_zone(instant, self.zone).isoformat(" ")
