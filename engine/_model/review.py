"""A finished review: everything that a report may show."""

from collections.abc import Callable
from datetime import date
from decimal import Decimal
from typing import Literal, NamedTuple

from .errors import Place
from .facts import Assumption
from .steps import Step
from .units import Unit

Verdict = Literal["not_applicable", "precluded", "invalid", "incomplete", "failed", "accepted", "valid"]
RuleKind = Literal["applicability", "preclusion", "validity", "standard", "advisory"]
Outcome = Literal["met", "violated", "waived", "missing", "review", "not_applicable", "withheld"]
GATING: tuple[RuleKind, ...] = ("applicability", "preclusion", "validity")


class Procedure(NamedTuple):
    id: str
    short: str  # As it is cited.
    title: str
    agency: str
    edition: str
    status: str
    notices: tuple[str, ...]  # Shown in every report.
    built_in: bool
    called: str = "test"  # What a summary calls the thing under review.
    closing_list: str = ""  # If given, a report ends with all that is left to do, under this heading.


class Interpretation(NamedTuple):
    id: str
    sections: tuple[str, ...]
    text: str


class Clause(NamedTuple):
    section: str
    title: str
    no_condition: str  # Why there is nothing to check, if so.
    not_checked: str  # What the clause requires that no rule checks.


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


class Approval(NamedTuple):
    rule: str
    subject: str | None
    authority: str | None
    date: date | None
    reference: str | None


class Decision(NamedTuple):
    """A reviewer's answer to a `review` finding."""

    rule: str
    subject: str | None
    record: str | None
    accepted: bool
    reviewer: str
    reason: str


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


class Finding(NamedTuple):
    rule: str
    title: str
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
    effect: str = ""
    sources: tuple[Source, ...] = ()
    interpretations: tuple[str, ...] = ()
    approval: Approval | None = None
    decision: Decision | None = None
    limit: Limit | None = None
    because: tuple[Reason, ...] = ()

    @property
    def missing(self) -> tuple[str, ...]:
        return tuple(need.path for need in self.needs)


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


class Comparison(NamedTuple):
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


class Review(NamedTuple):
    """The outcome of reviewing one record. docs/api.md lists the attributes that are public."""

    about: Procedure
    id: str
    file: str
    verdict: Verdict
    summary: str
    findings: tuple[Finding, ...]
    results: dict[str, Result]
    provisional_results: dict[str, Result]
    withheld: tuple[Withheld, ...]
    voided: tuple[Voided, ...]
    facility: dict[str, str]
    interpretations: tuple[Interpretation, ...]
    not_checked: tuple[Clause, ...]
    assumptions: tuple[Assumption, ...]
    notices: tuple[str, ...]
    linked: tuple["Review", ...]
    evaluation: object  # The pack, the facts and the runs. Later stages of the engine get it by `evaluation_of`.
    audit: tuple[Comparison, ...] | None = None

    @property
    def procedure(self) -> str:
        return self.about.id

    def family(self) -> list["Review"]:
        """The reviews that this one rests on, at any depth, each once; and last, this one."""
        found: dict[int, Review] = {}

        def visit(review: Review) -> None:
            for other in review.linked:
                if id(other) not in found:
                    visit(other)
            found[id(review)] = review

        visit(self)
        return list(found.values())

    @property
    def mismatches(self) -> list[Comparison]:
        return [each for each in self.audit or () if each.status == "mismatch"]

    @property
    def exit_code(self) -> int:
        if self.mismatches:
            return 1
        return {"accepted": 0, "valid": 0, "incomplete": 3}.get(self.verdict, 1)
