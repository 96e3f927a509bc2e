"""Functions of dates."""

from datetime import date, timedelta, tzinfo
from decimal import Decimal

from ..._model import BEYOND_THE_CALENDAR, Impossible, Unknown, local_time
from ..calls import Call
from ..declarations import Operation
from ..nodes import RUN, Node
from ..types import DATE, TEXT, TIME, list_of

ZONE = Node(TEXT, lambda env: env[RUN].zone)  # As a last argument, it gives a function the record's time zone.
_MOST_DAYS = 3660


class Day(Operation, function="day"):
    words = "the day of {0}"
    notation = None

    @classmethod
    def build(cls, call: Call) -> Node:
        return cls(DATE, *call.typed(TIME), ZONE)

    def value(self, seconds: Decimal, zone: tzinfo) -> date | Unknown:
        local = local_time(seconds, zone)
        return local.date() if local else Unknown(Impossible(f"{self.args[0].noun()} is {BEYOND_THE_CALENDAR}"))


class Days(Operation, function="days"):
    takes, gives = (DATE, DATE), list_of(DATE)
    words = "the days from {0} to {1}"
    notation = None

    def value(self, first: date, last: date) -> list[date] | Unknown:
        if not 0 <= (last - first).days <= _MOST_DAYS:
            return Unknown(Impossible(f"no test runs from {first} to {last}"))
        return [first + timedelta(offset) for offset in range((last - first).days + 1)]
