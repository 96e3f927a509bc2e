"""A finished review: everything that a report may show."""

from collections.abc import Callable
from pathlib import Path
from typing import Literal, NamedTuple

from .errors import Place
from .exhibits import Exhibits
from .facts import Assumption
from .findings import Finding
from .results import AuditedFigure, Figure, Result, ToVerify, Voided, Withheld

Verdict = Literal["not_applicable", "precluded", "invalid", "incomplete", "failed", "accepted", "valid"]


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
        return f"{self.short} {', '.join(map(_with_section_sign, sections))}" if sections else ""


def _with_section_sign(section: str) -> str:
    """A name such as `Table 1` or `(b)(2)` takes no sign."""
    return section if section.startswith("(") or " " in section else f"§{section}"


class Interpretation(NamedTuple):
    id: str
    sections: tuple[str, ...]
    text: str


class Clause(NamedTuple):
    section: str
    title: str
    no_condition: str  # Why there is nothing to check, if so.
    not_checked: str  # What the clause requires that no rule checks.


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


class RowName(NamedTuple):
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
    audit: tuple[AuditedFigure, ...] | None = None
    particulars: tuple[tuple[str, str], ...] = ()  # Who and what was tested, when and by whom: labels and values.
    to_verify: Callable[[], ToVerify] = ToVerify  # Found when it is first asked for, since that recalculates.
    claim: str | None = None  # The tester's own verdict: `pass` or `fail`.
    figures: Callable[[], tuple[Figure, ...]] = tuple  # This and the next three are worked out when asked for, too.
    exhibits: Callable[[], Exhibits] = Exhibits
    rows: Callable[[], dict[str, RowName]] = dict  # By path, the rows that lie in no other row.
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
        return sorted((each for each in self.findings if each.doubt), key=_importance, reverse=True)

    @property
    def mismatches(self) -> list[AuditedFigure]:
        return [each for each in self.audit or () if each.status == "mismatch"]

    @property
    def exit_code(self) -> int:
        if self.mismatches:
            return 1
        return {"accepted": 0, "valid": 0, "incomplete": 3}.get(self.verdict, 1)


def _importance(finding: Finding) -> tuple[bool, float]:
    assert finding.doubt
    return finding.doubt.matters, finding.doubt.weight
