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


class Level(NamedTuple):
    """A run of equal readings, or of nearly equal ones with their median."""

    start: Decimal
    end: Decimal
    value: Decimal
    jump: Decimal  # The larger of the steps from the readable reading before it, and to the one after it.


class Fault(NamedTuple):
    kind: FaultKind
    start: Decimal
    end: Decimal
    place: Place


class BlockValues(NamedTuple):
    """Of the readings that hold at some time within a block. The mean is weighted by how long each holds."""

    mean: Decimal
    lowest: Decimal
    highest: Decimal
    first: Decimal
    last: Decimal


class Block(NamedTuple):
    start: Decimal
    end: Decimal
    readings: int  # Those that hold, taken from its start up to but not at its end.
    covered: Decimal  # The time for which a reading holds.
    values: BlockValues | None  # None if that is no time.


class Window(NamedTuple):
    start: Decimal
    end: Decimal
    covered: Decimal
    mean: Decimal | None


class Log(Protocol):
    """One quantity over time: of a log with several channels, the first that it has.

    A reading holds until the next, and the last until the end of the span.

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

    def levels(self, start: Decimal, end: Decimal, at_least: Decimal, zero_band: Decimal) -> list[Level]:
        """The runs that last so long, in time order; of very many, the longest. Within the band, a reading is zero."""

    def stalls(self, start: Decimal, end: Decimal, at_least: Decimal, noise: Decimal) -> list[Level]:
        """The runs that stay within `noise` for so long, from the start, a break or a larger step. In time order."""

    def copies(self, start: Decimal, end: Decimal) -> list[tuple[Decimal, Decimal, Decimal]]:
        """The start and end of each stretch that repeats earlier readings, noise and all, and when those began."""

    def channel(self, name: str) -> "Log | None":
        """One of the quantities by itself. None if the log does not have it."""

    def blocks(self, start: Decimal, end: Decimal, length: Decimal) -> list[Block]:
        """One after another from `start`. The last is cut short at `end`."""

    def advances(self, start: Decimal, end: Decimal, length: Decimal) -> list[Decimal | None]:
        """How far a meter's dial went on in each of those blocks. Between two readings it goes on evenly.

        None where the dial falls, or moves during a gap longer than a block that takes in one of the block's ends.
        """

    def rolling(self, start: Decimal, end: Decimal, step: Decimal, steps: int) -> list[Window]:
        """Each whole window of so many steps, a step after the one before."""

    def envelope(self, start: Decimal, end: Decimal, points: int) -> list[tuple[float, float, float]]:
        """For charts: the time, lowest and highest value in each of up to `points` slices that has readings."""
