"""Each review in brief, and the summary of many."""

from collections import Counter
from typing import NamedTuple

from ..engine._model import Review, counted, number_text
from ._headlines import claims_a_false_pass, differences, summary
from ._lines import line
from ._phrases import having, provisional_mark, words

_LISTED = 10


class Margin(NamedTuple):
    """Ordered by `share`, the margin as a fraction of the limit: the lowest is furthest past it."""

    share: float
    file: str
    label: str
    value: str
    limit: str
    provisional: bool


class Digest(NamedTuple):
    """For a record that was not reviewed, `procedure` is None and `summary` says why."""

    file: str
    verdict: str
    summary: str
    procedure: str | None = None
    id: str = ""
    violated: tuple[tuple[str, str, str], ...] = ()  # The id, title and citation of each rule, once.
    margin: Margin | None = None
    mismatches: int = 0
    disagreements: tuple[str, ...] = ()  # With what the tester reports.

    @property
    def heading(self) -> str:
        differing = f", {self.mismatches} reported figure(s) in mismatch" if self.mismatches else ""
        return f"{words(self.verdict).upper()}: {self.file}{differing}"


def digest_of(review: Review, file: str) -> Digest:
    violated = {
        (each.rule, each.condition or each.title, each.citation): None
        for each in having(review, "violated")
        if not each.provisional
    }
    margins = [
        Margin(
            limit.share,
            file,
            limit.label,
            f"{number_text(limit.value)} {limit.unit.shown}",
            f"{number_text(limit.limit)} {limit.unit.shown}",
            each.provisional,
        )
        for each in review.findings
        if each.kind == "standard" and (limit := each.limit) and limit.limit
    ]
    mismatches = len(review.mismatches)
    notes = (*differences(review), *["The tester reports a pass."] * claims_a_false_pass(review))
    least = min(margins, default=None)
    return Digest(
        file, review.verdict, summary(review), review.procedure, review.id, tuple(violated), least, mismatches, notes
    )


def digest_line(digest: Digest) -> str:
    passed = digest.verdict in ("accepted", "valid") or digest.procedure is None
    details = [*([] if passed else [digest.summary]), *digest.disagreements[:3]]
    return "".join(f"{each}\n" for each in (line(digest.heading), *(line(text, 1) for text in details)))


class Tally:
    """Keeps counts and the few smallest margins, so it does not grow with the number of records."""

    def __init__(self) -> None:
        self.verdicts: Counter[str] = Counter()
        self.rules: Counter[tuple[str, str, str]] = Counter()
        self.margins: list[Margin] = []
        self.mismatched = 0
        self.stopped = ""  # If the run ended early: after how many records, and why.

    def add(self, digest: Digest) -> None:
        self.verdicts[digest.verdict] += 1
        self.rules.update(digest.violated)
        self.mismatched += bool(digest.mismatches)
        if digest.margin:
            self.margins = sorted([*self.margins, digest.margin])[:_LISTED]

    def as_text(self) -> str:
        total = self.verdicts.total()
        lines = ["", *([line(self.stopped)] if self.stopped else []), f"Summary of {counted(total, 'record')}"]
        lines += [f"{number:>8,}  {words(verdict)}" for verdict, number in self.verdicts.most_common()]
        if self.mismatched:
            lines.append(f"{self.mismatched:>8,}  with a reported figure in mismatch")
        if self.rules:
            lines += ["", "Most violated rules, by number of records"]
            for (rule, title, citation), number in self.rules.most_common(_LISTED):
                lines.append(line(f"{title} [{rule}] ({citation})", 0, f"{number:>8,}  "))
        if self.margins:
            lines += ["", "Smallest margins, as a share of the limit (below zero is past it)"]
            for each in self.margins:
                description = (
                    f"{each.file}: {each.label} {each.value} against {each.limit}{provisional_mark(each.provisional)}"
                )
                lines.append(line(description, 0, f"{each.share:>+8.1%}  "))
        return "\n".join(lines) + "\n"
