"""What the rule language may ask of a long log. Times are seconds since 1970 UTC, values are in base units."""

from decimal import Decimal
from typing import Literal, NamedTuple, Protocol

from .errors import Place

FaultKind = Literal["gap", "unreadable", "duplicate", "backward", "stuck"]


class Summary(NamedTuple):
    """The readable readings of a span."""

    start: Decimal
    end: Decimal
    readings: int
    interval: Decimal  # The usual (median) time between readings.
    lowest: Decimal
    highest: Decimal


class Band(NamedTuple):
    """The time spent above `low` and at or below `high`."""

    low: Decimal
    high: Decimal
    duration: Decimal
    effective: Decimal  # The square of the time-weighted mean of square roots: exact for a flow that goes as √P.


class Period(NamedTuple):
    start: Decimal
    end: Decimal
    peak: Decimal


class Fault(NamedTuple):
    kind: FaultKind
    start: Decimal
    end: Decimal
    place: Place


class Log(Protocol):
    """One quantity over time. A reading holds until the next, and the last until the end of the span.

    No reading holds through a gap: a stretch of over three usual intervals with no reading, at either end of the
    span too, or a run of unreadable readings. That time is in `faults` and in no band or period.
    """

    def summary(self, start: Decimal | None = None, end: Decimal | None = None) -> Summary | None:
        """None if fewer than two readings in the span can be read."""

    def bands(self, start: Decimal, end: Decimal, width: Decimal) -> list[Band]:
        """The occupied ranges above zero, lowest first."""

    def periods_above(self, start: Decimal, end: Decimal, level: Decimal) -> list[Period]:
        """The unbroken periods with readings strictly above `level`."""

    def faults(self, start: Decimal, end: Decimal, stuck_after: Decimal) -> list[Fault]:
        """In time order. A sensor is stuck once it has held one value for longer than `stuck_after`.

        Where a kind has very many, neighbours become one that starts with the first and lasts as long as all of them.
        """

    def envelope(self, start: Decimal, end: Decimal, points: int) -> list[tuple[float, float, float]]:
        """For charts: the time, lowest and highest value in each of up to `points` slices that has readings."""
