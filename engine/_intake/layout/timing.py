"""What a whole column of times settles: the order of day and month, the zone, and where elapsed time starts."""

import re
from datetime import date, tzinfo
from decimal import Decimal
from itertools import pairwise

from ..._model import DURATION, EXACT, Assumption, Place, Unreadable, find_unit, refusal
from ..quantities import parse_number, split_quantity
from ..times import DAY, SECOND, in_zone, midnight, on_clock, read_day, stated_zone, to_microseconds
from ..tree import quoted
from .detect import Layout
from .headers import MINUTES_AND_SECONDS, letters_of

_NEAR_DAYS = 13  # Swapping day and month moves a date by at least 27 days.
_NEAR_CLOCK = 3 * 3600 * SECOND
LONGEST_ELAPSED = 3660 * DAY
_GIVE_START = "Beside 'file:', write 'start:' with the date and time at which the readings began."


class Timing:
    """`start` is when the record says that the file begins. `near` is the start of what the file is part of."""

    def __init__(self, layout: Layout, zone: tzinfo, start: Decimal | None, near: Decimal | None) -> None:
        self.assumptions: list[Assumption] = []
        self._layout = layout
        self._stated = start is not None
        anchor = near if start is None else start
        self._anchor = None if anchor is None else to_microseconds(anchor)
        self._file_zone = _stated_zone(layout)
        self.zone = self._file_zone or zone
        header = layout.header
        self._heading = header.columns["time"] if header.is_series else None
        self.is_elapsed = bool(self._heading and self._heading.is_elapsed)

    def note(self, text: str, place: Place | None = None) -> None:
        self.assumptions.append(Assumption(place or self._layout.place, text))

    def note_zone(self) -> None:
        self.note(f"Times were read in {self.zone}{', as the file states' if self._file_zone else ''}.")

    def note_newest_first(self) -> None:
        self.note("The rows run newest first, and were read from the last.")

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
        if (anchor := self._anchor) is not None:
            near = [any(abs(midnight(day) - anchor) <= _NEAR_DAYS * DAY for day in days) for days in orders]
            if near[0] != near[1]:
                return near[1], f"only then do they lie near {self._shown(anchor)}"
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
        if self._anchor is None:
            raise refusal(self._layout.place, "The file gives elapsed time, but not from when.", _GIVE_START)
        source = "" if self._stated else ", the start given elsewhere in the record"
        self.note(f"Elapsed time was counted from {self._shown(self._anchor)}{source}.")
        return self._anchor

    def undated_shift(self, first: int) -> int:
        """The whole days to add to times of day, so that the `first` lies nearest the start."""
        if self._anchor is not None:
            local = in_zone(self._anchor, self.zone)
            wall = midnight(local.date()) + (local.hour * 60 + local.minute) * 60 * SECOND
            shift = (wall - first + DAY // 2) // DAY * DAY
            if abs(first + shift - wall) <= _NEAR_CLOCK:
                self.note(f"The times have no date; the first was read as {on_clock(first + shift)}.")
                return shift
        cure = f"{_GIVE_START} If they are elapsed times, head the column 'elapsed (mm:ss)' or the like."
        raise refusal(self._layout.place, "The times have no date, and the record gives no start near the first.", cure)

    def _shown(self, instant: int) -> str:
        return in_zone(instant, self.zone).isoformat(" ")


def _stated_zone(layout: Layout) -> tzinfo | None:
    """A zone in the header of a column of times, or in a title row such as `Time zone: UTC`."""
    header = layout.header
    headings = [heading for name, heading in header.columns.items() if header.fields[name].type == "time"]
    zones = {zone for heading in (*headings, header.date) if heading and (zone := heading.zone)}
    if len(zones) > 1:
        raise refusal(layout.place, "The columns of times name different zones.", "Write them all in one zone.")
    if zones:
        return zones.pop()
    for row in layout.titles:
        stated = re.search(r"(?i)time ?zone[:= ]+([\w/+:-]+(?: ?[+-][\d:]+)?)", " ".join(row.cells))
        if stated and (named := stated_zone(stated[1])):
            return named
    return None
