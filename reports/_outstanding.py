"""All that is left to do on a record and on those that it links."""

from collections.abc import Iterator
from typing import Literal, NamedTuple

from ..engine._model import Finding, Review
from ._phrases import needs_by_owner, request


class Task(NamedTuple):
    record: str  # The id of the record in which it arises.
    action: Literal["repeat or correct", "await a decision", "supply"]
    text: str


def outstanding(review: Review) -> list[Task]:
    """Each task once, under the record that it arises in. The linked records come first."""
    return list(dict.fromkeys(task for each in review.family() if each.exit_code for task in _tasks(each)))


def _tasks(review: Review) -> Iterator[Task]:
    own = [each for each in review.findings if not any(reason.record for reason in each.because)]
    deciding = [each for each in own if each.deciding]
    voiding = {(reason.rule, reason.subject) for row in review.voided for reason in row.reasons}
    if not any(each.because for each in deciding):
        voiding.clear()  # Enough valid rows remain.
    for finding in sorted(own, key=lambda each: each.deciding):  # What voided a row, then what follows from that.
        if finding.outcome == "violated" and (finding.deciding or (finding.rule, finding.subject) in voiding):
            yield Task(review.id, "repeat or correct", _told(finding))
    yield from (Task(review.id, "await a decision", _told(each)) for each in deciding if each.outcome == "review")
    for owner, needs in needs_by_owner(deciding).items():
        if asked := "; ".join(request(need) for need in needs if not need.record):
            yield Task(review.id, "supply", f"{asked} (for {owner})." if owner else f"{asked}.")


def _told(finding: Finding) -> str:
    return f"{finding.rationale} {finding.remedy}".strip()
