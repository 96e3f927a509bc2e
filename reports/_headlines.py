"""What every report says first: the verdict in brief, what it was judged by, and where the tester's report differs."""

from collections.abc import Iterator

from ..engine._model import Finding, Review, counted, listing
from ._figures import figures
from ._phrases import difference

_NO_PASS = ("not_applicable", "precluded", "invalid", "failed")


def stands(review: Review) -> bool:
    """Whether the test is valid, so that meeting a limit counts for something."""
    return review.verdict in ("accepted", "valid", "failed")


def summary(review: Review) -> str:
    """The review's own, unless unread columns are why facts are missing."""
    if not (review.unread and review.verdict == "incomplete"):
        return review.summary
    return " ".join([*(each.text for each in review.unread[:3]), gist(review)])


def gist(review: Review) -> str:
    """The summary, without the finding that it quotes."""
    if review.verdict == "incomplete":
        return _why_incomplete(review)
    quoted = (each.rationale for each in review.findings if each.outcome == "violated")
    starts = [start for text in quoted if (start := review.summary.find(text)) > 0]
    return review.summary[: min(starts, default=None)].strip()


def _why_incomplete(review: Review) -> str:
    deciding = [each for each in review.findings if each.deciding]
    explained = {path for column in review.unread for path in column.explains}
    needs = {(need.owner, need.label) for each in deciding for need in each.needs if need.path not in explained}
    other = "other " if explained else ""
    counts = (
        (len(review.unread), "column was not read", "columns were not read"),
        (len(needs), f"{other}fact is missing", f"{other}facts are missing"),
        (sum(each.outcome == "review" for each in deciding), "question is open", "questions are open"),
    )
    why = listing([counted(*each) for each in counts if each[0]]) or "a linked test is not settled"
    failing = " It already fails a standard." if any(each.outcome == "violated" for each in deciding) else ""
    return f"The {review.about.called} cannot be judged yet: {why}.{failing}"


def edition(review: Review) -> str:
    return f"{review.about.edition.rstrip('.')}. {review.edition_chosen}".strip()


def standing_of_the_text(review: Review) -> str:
    """Worded so that it cannot be taken for the test's status."""
    return f"Standing of that text: {review.about.status.rstrip('.')}." if review.about.status else ""


def policy_changes(review: Review) -> list[str]:
    """What the agency's policy changed, here or in a linked record's procedure."""
    agencies = (each.agency for each in reversed(review.family()) if each.agency)
    return list(dict.fromkeys(change for agency in agencies for change in agency.changes))


def headnotes(review: Review, *kinds: str) -> list[str]:
    return [each.text for each in review.headnotes if each.kind in kinds]


def provisional_misses(review: Review) -> list[Finding]:
    return [
        each for each in review.findings if each.provisional and each.kind == "standard" and each.outcome == "violated"
    ]


def claims_a_false_pass(review: Review) -> bool:
    return review.claim == "pass" and review.verdict in _NO_PASS


def corrections(review: Review) -> list[str]:
    """What the tester's report must change: its figures, and a claimed fail that the audit does not bear out."""
    claims = [each.explanation for each in review.mismatches if each.result == "verdict" and review.claim != "pass"]
    return [*differences(review), *claims]


def differences(review: Review, *, slight: bool = False) -> list[str]:
    """Reported figures that are not ours: those beyond the pack's tolerance, or else the `slight` ones."""
    return list(_differences(review, "minor" if slight else "mismatch"))


def _differences(review: Review, agreement: str) -> Iterator[str]:
    if review.audit is not None:
        yield from (difference(each) for each in review.audit if each.status == agreement and each.result != "verdict")
        return
    differing = [each for each in review.figures() if each.agreement == agreement and each.key in review.results]
    for each in figures(review, differing):
        yield f"{each.label}: reported as {each.reported}; we find {each.as_reported}."
