"""Each test of a register in one line: the tester's result, our verdict, and why."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from ...engine._model import Review, listing
from .._open_items import missing_facts, open_items
from .._wording.figures import differences, judged_value, limit_text
from .._wording.findings import limits_with_a_margin, need_text, owners_text
from .._wording.verdict import claims_a_false_pass, headnotes, is_pass, short_summary

UnreadableTest = tuple[str, str]  # The name of a test or of its row, and why it could not be read.
_MOST_REASONS = 3
_MOST_FACTS = 3


class VerdictLine(NamedTuple):
    name: str
    claim: str | None  # The tester's `pass` or `fail`.
    verdict: str  # Ours, or `unreadable`.
    why: str
    review: Review | None

    @property
    def passes(self) -> bool:
        return is_pass(self.verdict)

    @property
    def disputed(self) -> bool:
        """The tester passed it, and we do not."""
        return self.claim == "pass" and not self.passes


def verdict_lines(reviews: Iterable[Review], unreadable: Iterable[UnreadableTest] = ()) -> list[VerdictLine]:
    """Those that most need attention come first. Equals keep the sheet's order."""
    lines = [VerdictLine(each.id, each.claim, each.verdict, why=_why(each), review=each) for each in reviews]
    lines += [VerdictLine(name, claim=None, verdict="unreadable", why=why, review=None) for name, why in unreadable]
    return sorted(lines, key=_rank)


def _rank(line: VerdictLine) -> int:
    if line.review and claims_a_false_pass(line.review):
        return 1
    if line.disputed:  # It is incomplete.
        return 2
    if not line.passes:
        return 3
    return 4 if line.claim == "fail" else 5


def _why(review: Review) -> str:
    reasons = list(_reasons(review))
    shown = reasons[:_MOST_REASONS]
    if left_out := len(reasons) - len(shown):
        shown.append(f"And {left_out:,} more.")
    return " ".join([*headnotes(review, "overruling"), *shown])


def _reasons(review: Review) -> Iterator[str]:
    yield from (each.text for each in review.unread)
    yield from (each.rationale for item in open_items(review) for each in item.findings)
    for owners, needs in missing_facts(review, with_linked=True).items():
        owner = owners_text(owners)
        heading = f"Missing for {owner}" if owner else "Missing"
        yield f"{heading}: {listing(list(map(need_text, needs)), most=_MOST_FACTS)}."
    yield from differences(review)
    if review.verdict == "valid":
        yield short_summary(review)
    if review.verdict == "accepted":
        yield from _why_accepted(review)


def _why_accepted(review: Review) -> Iterator[str]:
    if review.claim == "fail":
        yield "The tester reports a fail, though the readings meet the standards."
    if limits := limits_with_a_margin(review):
        finding, limit = limits[0]
        yield f"Nearest its limit: {judged_value(finding, review)}, against {limit_text(limit)}."
