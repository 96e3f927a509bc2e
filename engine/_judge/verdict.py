"""The verdict, and its reason in a sentence."""

from collections.abc import Sequence

from .._model import Finding, RuleKind, Verdict, counted, listing
from .drafts import DraftFinding


def verdict_of(drafts: Sequence[DraftFinding], called: str) -> tuple[Verdict, str]:
    """The first verdict that holds. `called` is the pack's word for a test."""
    deciding = [draft for draft in drafts if draft.finding.deciding]
    violated = [draft for draft in deciding if draft.finding.outcome == "violated"]
    of_whole_test = [draft for draft in violated if not draft.blocks]
    if found := _of_kind(violated, "applicability"):
        return "not_applicable", _because(f"The procedure does not apply to this {called}.", found)
    if found := _of_kind(of_whole_test, "preclusion"):
        return "precluded", _because(f"The procedure may not be used for this {called}.", found)
    if found := _of_kind(of_whole_test, "validity"):
        return "invalid", _because(f"The {called} is not valid.", found)
    if found := _of_kind(violated, "validity", "preclusion") or [draft for draft in violated if draft.impossible]:
        return "invalid", _because(f"Part of the {called} is not valid.", found)
    if unsettled := [draft.finding for draft in deciding if draft.finding.outcome != "violated"]:
        return "incomplete", f"The {called} cannot be judged yet: {_what_is_open(unsettled, fails=bool(violated))}"
    if violated:  # Only standards are left.
        return "failed", _because(f"The {called} is valid, and it fails a standard.", violated)
    return _passing(drafts, called)


def _of_kind(drafts: Sequence[DraftFinding], *kinds: RuleKind) -> list[DraftFinding]:
    return [draft for draft in drafts if draft.finding.kind in kinds]


def _passing(drafts: Sequence[DraftFinding], called: str) -> tuple[Verdict, str]:
    """A cross-check can only confirm a standard. It is not one that a test can be accepted by."""
    standards = [draft.finding for draft in _of_kind(drafts, "standard")]
    met = [each for each in standards if each.outcome == "met"]
    if any(each.origin != "cross_check" for each in met):
        noun = "standards" if len({each.rule for each in met}) > 1 else "standard"
        caveat = " The comparison is only indicative." if all(each.indicative for each in met) else ""
        return "accepted", f"The {called} is valid, and it meets its {noun}.{caveat}"
    if any(draft.judgement and draft.judgement.rule.limit_set for draft in drafts):
        return "valid", f"The {called} is valid. The limits named for it do not apply."
    return "valid", f"The {called} is valid. No limit is given to judge its results by."


def _because(opening: str, violations: list[DraftFinding]) -> str:
    """Gives the first violation that follows from no other. One that follows from a void row gives that row's fault."""
    first = next((each for each in violations if not each.finding.because), violations[0])
    if first.judgement and first.judgement.rule.summary:
        opening = first.judgement.rule.summary
    if first.for_want_of_rows and first.finding.because:
        reason = first.finding.because[0]
        is_a_void_row = reason.rule is None and reason.record is None
        if is_a_void_row:
            return f"{opening} {reason.because[0].text} That voids it, and too few valid ones remain."
    more = f" There are {len(violations):,} such violations in all." if len(violations) > 1 else ""
    return f"{opening} {first.finding.rationale}{more}"


def _what_is_open(findings: list[Finding], *, fails: bool) -> str:
    needs = {(need.owner, need.label) for finding in findings for need in finding.needs}
    reviews = [finding for finding in findings if finding.outcome == "review"]
    parts = []
    if needs:
        parts.append(f"{counted(len(needs), 'fact is', 'facts are')} missing")
    if reviews:
        parts.append(f"{counted(len(reviews), 'finding is', 'findings are')} left to a reviewer")
    text = f"{listing(parts) or 'a linked test is not settled'}."
    if fails:
        text += " It already fails a standard."
    largest = max(findings, key=lambda finding: finding.doubt.weight if finding.doubt else -1)
    if largest.doubt and not needs:
        text += f" {largest.title}. {largest.doubt.consequence}"
    return text
