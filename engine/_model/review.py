"""A finished review: everything that a report may show."""

from collections.abc import Callable, Sequence
from datetime import date
from decimal import Decimal
from pathlib import Path
from typing import Literal, NamedTuple

from .errors import Place
from .exhibits import Exhibits
from .facts import Assumption, Reading
from .steps import Step
from .units import Unit

Verdict = Literal["not_applicable", "precluded", "invalid", "incomplete", "failed", "accepted", "valid"]
RuleKind = Literal["applicability", "preclusion", "validity", "standard", "advisory"]
Outcome = Literal["met", "violated", "waived", "missing", "review", "not_applicable", "withheld"]
Origin = Literal["procedure", "cross_check", "agency"]
Agreement = Literal["match", "minor", "mismatch"]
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

    def cite(self, sections: tuple[str, ...]) -> str:
        marked = (section if section.startswith("(") or " " in section else f"§{section}" for section in sections)
        return f"{self.short} {', '.join(marked)}" if sections else ""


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
    effect: str = ""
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
    follows: bool = False  # It only follows from those under `because`: of voided rows, or in a linked record.

    @property
    def is_note(self) -> bool:
        return self.doubt is not None and not self.doubt.matters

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


class Slip(NamedTuple):
    """A typed figure, and an ordinary slip in it that would hide a failure."""

    label: str
    source: Source
    instead: str  # What the field sheet would have to show for the test to fail: "480 gal".


class ToVerify(NamedTuple):
    slips: tuple[Slip, ...] = ()
    complete: bool = True  # False if the record was too large to try every figure.


class UnreadColumn(NamedTuple):
    """A column that was not read, and that likely holds facts which are missing."""

    place: Place
    text: str  # A sentence on what was not read.
    cure: str
    explains: frozenset[str]  # The paths of the needs that it would meet.


class Agency(NamedTuple):
    """The office whose policy was laid over the pack."""

    name: str
    address: tuple[str, ...]
    signers: tuple[str, ...]  # The titles under the lines for signatures.
    templates: dict[str, Path]  # Word files, for the `letter` and the `memo`.
    changes: tuple[str, ...] = ()  # Sentences on what its policy changed in this procedure.


class Comment(NamedTuple):
    author: str
    text: str
    date: str = ""


class Headnote(NamedTuple):
    """Something that a reader must know before the findings.

    `unused` tells of an approval or a decision that met nothing. `paper` is added by whoever issues the papers.
    """

    kind: Literal["overruling", "procedure", "caution", "linked", "unused", "paper"]
    text: str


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


class Row(NamedTuple):
    list_label: str
    name: str


class HashedFile(NamedTuple):
    name: str
    sha256: str | None  # None if it can no longer be read.
    of_rules: bool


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
    headnotes: tuple[Headnote, ...]
    linked: tuple["Review", ...]
    evaluation: object  # The pack, the facts and the runs. Later stages of the engine get it by `evaluation_of`.
    audit: tuple[Comparison, ...] | None = None
    particulars: tuple[tuple[str, str], ...] = ()  # Who and what was tested, when and by whom: labels and values.
    to_verify: Callable[[], ToVerify] = ToVerify  # Found when it is first asked for, since that recalculates.
    claim: str | None = None  # The tester's own verdict: `pass` or `fail`.
    figures: Callable[[], tuple[Figure, ...]] = tuple  # This and the next three are worked out when asked for, too.
    exhibits: Callable[[], Exhibits] = Exhibits
    rows: Callable[[], dict[str, Row]] = dict  # By path, the rows that lie in no other row.
    files: Callable[[], tuple[HashedFile, ...]] = tuple  # Hashed as they stand at each call.
    entry: int | None = None  # Its number in a ledger. This and the next two are set by whoever issues the papers.
    comments: tuple[Comment, ...] = ()
    enclosure: str = ""  # The name of the workbook that goes with the letter.
    agency: Agency | None = None
    unread: tuple[UnreadColumn, ...] = ()
    edition_chosen: str = ""  # Why this edition of the procedure is used.

    @property
    def procedure(self) -> str:
        return self.about.id

    @property
    def notices(self) -> tuple[str, ...]:
        return tuple(each.text for each in self.headnotes)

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
    def doubts(self) -> list[Finding]:
        """Those that matter, the largest first; then the notes."""
        weighed = [(each, each.doubt) for each in self.findings if each.doubt]
        return [finding for finding, doubt in sorted(weighed, key=lambda pair: (not pair[1].matters, -pair[1].weight))]

    @property
    def mismatches(self) -> list[Comparison]:
        return [each for each in self.audit or () if each.status == "mismatch"]

    @property
    def exit_code(self) -> int:
        if self.mismatches:
            return 1
        return {"accepted": 0, "valid": 0, "incomplete": 3}.get(self.verdict, 1)
