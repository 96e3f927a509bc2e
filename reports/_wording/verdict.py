"""Words what every report opens with: the verdict in brief, and the edition and policy that it was judged by."""

from ...engine._model import Review, counted, listing

_MOST_COLUMNS = 3  # Of the unread columns that a summary names.


def is_pass(verdict: str) -> bool:
    return verdict in ("accepted", "valid")


def is_valid_test(review: Review) -> bool:
    """Only a valid test can meet a limit, or fail one."""
    return is_pass(review.verdict) or review.verdict == "failed"


def claims_a_false_pass(review: Review) -> bool:
    """An incomplete test may still turn out to pass."""
    return review.claim == "pass" and not is_pass(review.verdict) and review.verdict != "incomplete"


def summary(review: Review) -> str:
    """The review's own summary, unless facts are missing because columns were not read. Those then come first."""
    if review.unread and review.verdict == "incomplete":
        return " ".join([*(each.text for each in review.unread[:_MOST_COLUMNS]), short_summary(review)])
    return review.summary


def short_summary(review: Review) -> str:
    """The summary up to the finding that it quotes."""
    if review.verdict == "incomplete":
        return _why_incomplete(review)
    positions = (review.summary.find(each.rationale) for each in review.findings if each.outcome == "violated")
    end = min((each for each in positions if each > 0), default=len(review.summary))
    return review.summary[:end].strip()


def paths_in_unread_columns(review: Review) -> set[str]:
    """The missing facts that a column which was not read may hold."""
    return {path for column in review.unread for path in column.explains}


def _why_incomplete(review: Review) -> str:
    deciding = [each for each in review.findings if each.deciding]
    unread = paths_in_unread_columns(review)
    facts = {(need.owner, need.label) for each in deciding for need in each.needs if need.path not in unread}
    questions = [each for each in deciding if each.outcome == "review"]
    causes = []
    if review.unread:
        causes.append(counted(len(review.unread), "column was not read", "columns were not read"))
    if facts:
        other = "other " if unread else ""
        causes.append(counted(len(facts), f"{other}fact is missing", f"{other}facts are missing"))
    if questions:
        causes.append(counted(len(questions), "question is open", "questions are open"))
    text = f"The {review.about.called} cannot be judged yet: {listing(causes) or 'a linked test is not settled'}."
    if any(each.outcome == "violated" for each in deciding):
        text += " It already fails a standard."
    return text


def edition_used(review: Review) -> str:
    """The edition, and why it was chosen."""
    return f"{review.about.edition.rstrip('.')}. {review.edition_chosen}".strip()


def edition_status(review: Review) -> str:
    """Such as that it was repealed. The word "status" is avoided, since readers take it for the test's."""
    return f"Standing of that text: {review.about.status.rstrip('.')}." if review.about.status else ""


def policy_changes(review: Review) -> list[str]:
    """What the agency's policy changed, here or in a linked record's procedure."""
    agencies = (each.agency for each in reversed(review.family()) if each.agency)
    return list(dict.fromkeys(change for agency in agencies for change in agency.changes))


def headnotes(review: Review, *kinds: str) -> list[str]:
    return [each.text for each in review.headnotes if each.kind in kinds]
