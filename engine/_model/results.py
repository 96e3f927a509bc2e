"""A review's results, and how they stand beside the tester's figures and the limits."""

from collections.abc import Callable
from decimal import Decimal
from typing import Literal, NamedTuple

from .errors import Place
from .facts import Reading
from .findings import Finding, Reason, Source
from .steps import Step
from .units import Unit

Agreement = Literal["match", "minor", "mismatch"]


class Result(NamedTuple):
    key: str  # The name, with the row if it has one: `ullage[before]`.
    name: str
    label: str
    value: Decimal  # Unrounded, in `display_unit`.
    rounded: str
    display_unit: Unit
    sections: tuple[str, ...]
    intermediate: bool
    at_most: bool  # A non-detect was carried at its limit.
    derivation: Callable[[], Step]

    @property
    def unit(self) -> str:
        return "" if self.display_unit.symbol == "number" else self.display_unit.symbol


class Withheld(NamedTuple):
    name: str
    label: str
    intermediate: bool
    reasons: tuple[Reason, ...]


class Voided(NamedTuple):
    subject: str
    label: str
    reasons: tuple[Reason, ...]


class AuditedFigure(NamedTuple):
    """A reported figure beside the recomputed one, which is in the reported unit."""

    result: str
    label: str
    reported: str
    status: Literal["match", "minor", "mismatch", "unverifiable"]
    explanation: str
    recomputed: str | None = None
    provisional: bool = False
    crosses_limit: bool = False
    first_difference: bool = False
    causes: tuple[str, ...] = ()
    place: Place | None = None


class Slip(NamedTuple):
    """A typed figure, and an ordinary slip in it that would hide a failure."""

    label: str
    source: Source
    instead: str  # What the field sheet would have to show for the test to fail: "480 gal".


class ToVerify(NamedTuple):
    slips: tuple[Slip, ...] = ()
    complete: bool = True  # False if the record was too large to try every figure.


class Bound(NamedTuple):
    """A limit on a figure, in `unit`, with the finding that judges it or waits to."""

    sign: str
    limit: Decimal
    unit: Unit
    finding: Finding


class Figure(NamedTuple):
    """A result beside what the tester reported and its limits. With no `key`, it is a value of the record's own."""

    key: str
    label: str
    main: bool
    bounds: tuple[Bound, ...]
    result: Result | None = None  # Released or provisional.
    withheld: bool = False
    reported: Reading | None = None
    agreement: Agreement | None = None  # Of the reported figure with the result.
