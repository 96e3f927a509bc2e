"""Each review in brief, and the summary of a batch."""

from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from ..engine._model import Review, counted, number_text
from ._lines import line
from ._wording import as_words, provisional_mark
from ._wording.figures import differences
from ._wording.findings import limits_with_a_margin, with_outcome
from ._wording.verdict import claims_a_false_pass, is_pass, summary

_MOST_LISTED = 10  # Of rules, and of margins.
_MOST_DISAGREEMENTS = 3


class Margin(NamedTuple):
    """Ordered by `share`, the margin as a fraction of the limit: the lowest is furthest past it."""

    share: float
    file: str
    label: str
    value: str
    limit: str
    provisional: bool
    verdict: str


class ViolatedRule(NamedTuple):
    id: str
    title: str
    citation: str


class Digest(NamedTuple):
    """For a record that was not reviewed, `procedure` is None and `summary` says why."""

    file: str
    verdict: str
    summary: str
    procedure: str | None = None
    id: str = ""
    violated: tuple[ViolatedRule, ...] = ()
    margin: Margin | None = None  # The smallest.
    mismatches: int = 0
    disagreements: tuple[str, ...] = ()  # With what the tester reports.

    @property
    def heading(self) -> str:
        differing = f", {counted(self.mismatches, 'reported figure')} in mismatch" if self.mismatches else ""
        return f"{as_words(self.verdict).upper()}: {self.file}{differing}"


def digest_of(review: Review, file: str) -> Digest:
    violations = (each for each in with_outcome(review, "violated") if not each.provisional)
    rules = (ViolatedRule(each.rule, each.condition or each.title, each.citation) for each in violations)
    disagreements = differences(review)
    if claims_a_false_pass(review):
        disagreements.append("The tester reports a pass.")
    return Digest(
        file=file,
        verdict=review.verdict,
        summary=summary(review),
        procedure=review.procedure,
        id=review.id,
        violated=tuple(dict.fromkeys(rules)),
        margin=_smallest_margin(review, file),
        mismatches=len(review.mismatches),
        disagreements=tuple(disagreements),
    )


def _smallest_margin(review: Review, file: str) -> Margin | None:
    limits = limits_with_a_margin(review)
    if not limits:
        return None
    finding, limit = limits[0]
    return Margin(
        share=limit.share,
        file=file,
        label=limit.label,
        value=f"{number_text(limit.value, [limit.limit])} {limit.unit.shown}",
        limit=f"{number_text(limit.limit)} {limit.unit.shown}",
        provisional=finding.provisional,
        verdict=review.verdict,
    )


def digest_line(digest: Digest) -> str:
    """Why a record was not reviewed is left out, since that goes to standard error."""
    lines = [line(digest.heading)]
    if digest.procedure is not None and not is_pass(digest.verdict):
        lines.append(line(digest.summary, 1))
    lines += [line(each, 1) for each in digest.disagreements[:_MOST_DISAGREEMENTS]]
    if len(digest.disagreements) > _MOST_DISAGREEMENTS:
        lines.append(line(f"And {len(digest.disagreements) - _MOST_DISAGREEMENTS:,} more.", 1))
    return "\n".join(lines) + "\n"


class Tally:
    """Keeps counts and the few smallest margins, so it does not grow with the number of records."""

    def __init__(self) -> None:
        self.verdicts: Counter[str] = Counter()
        self.rules: Counter[ViolatedRule] = Counter()
        self.margins: list[Margin] = []
        self.mismatched = 0  # Records.
        self.stopped = ""  # If the run ended early: after how many records, and why.

    def add(self, digest: Digest) -> None:
        self.verdicts[digest.verdict] += 1
        self.rules.update(digest.violated)
        if digest.mismatches:
            self.mismatched += 1
        if digest.margin:
            self.margins = sorted([*self.margins, digest.margin])[:_MOST_LISTED]

    def as_text(self) -> str:
        return "\n".join(self._lines()) + "\n"

    def _lines(self) -> Iterator[str]:
        yield ""
        if self.stopped:
            yield line(self.stopped)
        yield f"Summary of {counted(self.verdicts.total(), 'record')}"
        yield from (f"{number:>8,}  {as_words(verdict)}" for verdict, number in self.verdicts.most_common())
        if self.mismatched:
            yield f"{self.mismatched:>8,}  with a reported figure in mismatch"
        if self.rules:
            yield "\nMost violated rules, by number of records"
        for rule, number in self.rules.most_common(_MOST_LISTED):
            yield line(f"{rule.title} [{rule.id}] ({rule.citation})", mark=f"{number:>8,}  ")
        if self.margins:
            yield "\nSmallest margins, as a share of the limit (below zero is past it)"
        for each in self.margins:
            text = f"{each.file}: {each.label} {each.value} against {each.limit}{provisional_mark(each.provisional)}"
            if each.verdict not in ("accepted", "failed"):  # The margin is then not what decided it.
                text += f"; the verdict is {as_words(each.verdict)}"
            yield line(text, mark=f"{each.share:>+8.1%}  ")
