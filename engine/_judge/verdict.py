"""The verdict, and its reason in a sentence."""

from collections.abc import Sequence

from .._model import Finding, Verdict, counted, listing
from .drafts import DraftFinding


def verdict_of(drafts: Sequence[DraftFinding], called: str) -> tuple[Verdict, str]:
    """The first verdict that holds."""
    deciding = [draft for draft in drafts if draft.finding.deciding]
    violated = [draft for draft in deciding if draft.finding.outcome == "violated"]

    def of_kind(*kinds: str, whole_test: bool = False) -> list[DraftFinding]:
        """With `whole_test`, those that only block some results are left out."""
        return [draft for draft in violated if draft.finding.kind in kinds and not (whole_test and draft.blocks)]

    if found := of_kind("applicability"):
        return "not_applicable", _because(f"The procedure does not apply to this {called}.", found)
    if found := of_kind("preclusion", whole_test=True):
        return "precluded", _because(f"The procedure may not be used for this {called}.", found)
    if found := of_kind("validity", "preclusion") or [draft for draft in violated if draft.impossible]:
        whole = of_kind("validity", whole_test=True)
        return "invalid", _because(
            f"The {called} is not valid." if whole else f"Part of the {called} is not valid.", whole or found
        )
    if unsettled := [draft.finding for draft in deciding if draft.finding.outcome != "violated"]:
        return "incomplete", f"The {called} cannot be judged yet: {_incomplete(unsettled, len(violated))}"
    if found := of_kind("standard"):
        return "failed", _because(f"The {called} is valid, and it fails a standard.", found)
    standards = [draft.finding for draft in drafts if draft.finding.kind == "standard"]
    if met := {finding.rule: finding.indicative for finding in standards if finding.outcome == "met"}:
        only = " The comparison is only indicative." if all(met.values()) else ""
        return "accepted", f"The {called} is valid, and it meets its standard{'s' * (len(met) > 1)}.{only}"
    if any(draft.judgement and draft.judgement.rule.limit_set for draft in drafts):
        return "valid", f"The {called} is valid. The limits named for it do not apply."
    return "valid", f"The {called} is valid. No limit is given to judge its results by."


def _because(opening: str, drafts: list[DraftFinding]) -> str:
    """Tells the first violation. One that follows from a voided row is told by its cause."""
    first = min(drafts, key=lambda draft: bool(draft.finding.because))
    because = first.finding.because
    opening = (first.judgement.rule.summary if first.judgement else "") or opening
    if first.for_want_of_rows and because and because[0].rule is None and because[0].record is None:
        return f"{opening} {because[0].because[0].text} That voids it, and too few valid ones remain."
    more = f" There are {len(drafts):,} such violations in all." if drafts[1:] else ""
    return f"{opening} {first.finding.rationale}{more}"


def _incomplete(findings: list[Finding], failures: int) -> str:
    needs = len({(need.owner, need.label) for finding in findings for need in finding.needs})
    reviews = sum(finding.outcome == "review" for finding in findings)
    parts = []
    if needs:
        parts.append(f"{counted(needs, 'fact is', 'facts are')} missing")
    if reviews:
        parts.append(f"{counted(reviews, 'finding is', 'findings are')} left to a reviewer")
    failing = " It already fails a standard." if failures else ""
    weighed = [(each.doubt, each.title) for each in findings if each.doubt]
    doubt, title = max(weighed, key=lambda pair: pair[0].weight) if weighed and not needs else (None, "")
    hanging = f" {title}. {doubt.consequence}" if doubt else ""
    return f"{listing(parts) or 'a linked test is not settled'}.{failing}{hanging}"
