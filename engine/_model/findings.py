"""What a rule says of a test, with what was approved, decided or doubted about it."""

from collections.abc import Sequence
from datetime import date
from decimal import Decimal
from typing import Literal, NamedTuple

from .errors import Place
from .units import Unit

RuleKind = Literal["applicability", "preclusion", "validity", "standard", "advisory"]
Outcome = Literal["met", "violated", "waived", "missing", "review", "not_applicable", "withheld"]
Origin = Literal["procedure", "cross_check", "agency"]
GATING: tuple[RuleKind, ...] = ("applicability", "preclusion", "validity")


class Source(NamedTuple):
    """A value as it was written. The place's file is relative to the record's folder."""

    path: str
    text: str
    place: Place


class Need(NamedTuple):
    """Something to ask the tester for."""

    path: str
    label: str
    owner: str  # The group or row that lacks it; empty for the record itself.
    attestation: bool = False
    record: str | None = None  # The linked record that lacks it.


class Reason(NamedTuple):
    """One link in the chain that voided an item or withheld a result."""

    text: str
    rule: str | None = None
    subject: str | None = None
    record: str | None = None  # The linked record in which it arose.
    because: tuple["Reason", ...] = ()
    only_lists_findings: bool = False  # Whether its text merely introduces those under `because`.


class Approval(NamedTuple):
    rule: str
    subject: str | None
    authority: str | None
    date: date | None
    reference: str | None


class Decision(NamedTuple):
    """A reviewer's answer to a `review` finding. One that `overrules` lets a violation stand as a deviation."""

    rule: str
    subject: str | None
    record: str | None
    accepted: bool
    reviewer: str
    reason: str
    overrules: bool = False


class Limit(NamedTuple):
    """A value beside its limit, both in `unit`. `margin` is positive on the passing side."""

    label: str
    result: str | None  # The key of the result, unless the value is the record's own.
    value: Decimal
    sign: str
    limit: Decimal
    unit: Unit
    margin: Decimal

    @property
    def share(self) -> float:
        """The margin as a fraction of the limit, which must not be zero."""
        return float(self.margin / abs(self.limit))


class Spread(NamedTuple):
    """The lowest and the highest value that a result takes under other readings, in `unit`."""

    result: str  # Its key.
    label: str
    low: Decimal
    high: Decimal
    unit: Unit


class Doubt(NamedTuple):
    """What hangs on a `review` finding. One that does not matter is a note."""

    matters: bool
    weight: float  # Orders doubts. It is the share by which a result worsens, and more where the verdict turns.
    consequence: str  # A sentence, with which the finding's rationale ends.
    spreads: tuple[Spread, ...] = ()  # Only of results that the review shows.


class Finding(NamedTuple):
    rule: str
    title: str  # A heading that says what was found.
    kind: RuleKind
    outcome: Outcome
    sections: tuple[str, ...]
    citation: str
    subject: str | None
    subject_label: str
    rationale: str
    needs: tuple[Need, ...] = ()
    remedy: str = ""
    attested: bool = False  # Rests on the tester's word alone.
    deciding: bool = False  # Stands against the verdict.
    provisional: bool = False
    indicative: bool = False  # The limit's source prescribes another test method.
    effect: str = ""  # A sentence on what the gate made of it.
    stops: Literal["nothing", "row", "results", "test"] = "nothing"  # What it voids or withholds.
    sources: Sequence[Source] = ()
    interpretations: tuple[str, ...] = ()
    approval: Approval | None = None
    decision: Decision | None = None
    limit: Limit | None = None
    because: tuple[Reason, ...] = ()
    origin: Origin = "procedure"
    condition: str = ""  # What the rule asks for, whatever was found.
    doubt: Doubt | None = None
    rows: tuple[str, ...] = ()  # The paths of the rows, where one doubt covers several. It then has no `subject`.
    follows: bool = False  # Whether it is only a consequence of those under `because`, in voided rows or a link.

    @property
    def is_note(self) -> bool:
        return self.doubt is not None and not self.doubt.matters

    @property
    def missing(self) -> tuple[str, ...]:
        return tuple(need.path for need in self.needs)
