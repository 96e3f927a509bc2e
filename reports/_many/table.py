"""Each test of a lot in one row: the tester's result, our verdict, and why."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from ...engine._model import Review, listing
from .._figures import judged_value, limit_text
from .._headlines import claims_a_false_pass, differences, gist, headnotes
from .._outstanding import items, lacks
from .._phrases import owners_text, request

Unreadable = tuple[str, str]  # The name of a test or of its row, and why it could not be read.
_UNREADABLE = "unreadable"
_MOST_REASONS = 3


class VerdictLine(NamedTuple):
    name: str
    claim: str | None  # The tester's `pass` or `fail`.
    verdict: str  # Ours, or `unreadable`.
    why: str
    review: Review | None = None

    @property
    def passes(self) -> bool:
        return self.verdict in ("accepted", "valid")

    @property
    def disputed(self) -> bool:
        """The tester's pass is not ours."""
        return self.claim == "pass" and not self.passes


def standings(reviews: Iterable[Review], unreadable: Iterable[Unreadable] = ()) -> list[VerdictLine]:
    """Refused passes, then unconfirmed ones, then the other tests that do not pass; each in the sheet's order."""
    found = [VerdictLine(each.id, each.claim, each.verdict, _why(each), each) for each in reviews]
    found += [VerdictLine(name, None, _UNREADABLE, why) for name, why in unreadable]

    def rank(each: VerdictLine) -> tuple[bool, ...]:
        refused = each.review is not None and claims_a_false_pass(each.review)
        return not refused, not each.disputed, each.passes, each.passes and each.claim != "fail"

    return sorted(found, key=rank)


def _why(review: Review) -> str:
    reasons = [each.text for each in review.unread]
    reasons += [each.rationale for item in items(review) for each in item.findings]
    for owners, needs in lacks(review, with_linked=True):
        owner = owners_text(owners)
        heading = f"Missing for {owner}" if owner else "Missing"
        reasons.append(f"{heading}: {listing(list(map(request, needs)), most=3)}.")
    reasons += [*differences(review), *headnotes(review, "overruling")]
    if review.verdict == "valid":
        reasons.append(gist(review))
    if review.verdict == "accepted":
        reasons += _why_accepted(review)
    rest = len(reasons) - _MOST_REASONS
    return " ".join(reasons[:_MOST_REASONS]) + (f" And {rest:,} more." if rest > 0 else "")


def _why_accepted(review: Review) -> Iterator[str]:
    if review.claim == "fail":
        yield "The tester reports a fail, though the readings meet the standards."
    judged = [(each.limit, each) for each in review.findings if each.kind == "standard" and each.limit]
    if shares := [(limit, finding) for limit, finding in judged if limit.limit]:
        limit, finding = min(shares, key=lambda pair: pair[0].share)
        yield f"Nearest its limit: {judged_value(finding, review)}, against {limit_text(limit)}."
