"""Every finding, and why anything was voided or withheld."""

from collections import Counter

from ...engine._model import Finding, Outcome, Reason, Review, sentence
from .._blocks import Bullets, PaperBlock, PaperCell, PaperRow, Paragraph, and_more, table
from .._wording import as_words
from .._wording.findings import (
    advisories,
    basis_of,
    chain_of,
    outcome_counts,
    places_of,
    reason_with_effect,
    remedy_due,
    with_outcome,
)
from .status import finding_status

_MOST_OF_A_RULE = 40  # With one outcome. A series can give a rule thousands of rows.
_MOST_VOIDED = 100
_COLUMNS = {"Outcome": 1.45, "Condition and reason": 6.5, "Clause and source": 2.35}


def all_findings(review: Review) -> list[PaperBlock]:
    key = "An attested finding rests on the tester's word alone; a measured one, on values in the record."
    blocks: list[PaperBlock] = [Paragraph(f"Findings: {outcome_counts(review)}. {key}", "lead")]
    for heading, findings in _by_heading(review).items():
        seen: Counter[tuple[str, str]] = Counter()
        rows = []
        for each in findings:
            seen[each.rule, each.outcome] += 1
            if seen[each.rule, each.outcome] <= _MOST_OF_A_RULE:
                rows.append(_row(each))
        if rows:
            blocks += [Paragraph(heading, "heading"), *table(_COLUMNS, rows)]
        for (rule, outcome), number in seen.items():
            where = f"{as_words(outcome)} under {rule}, in the workbook and the JSON"
            blocks += and_more(number - _MOST_OF_A_RULE, where)
    return blocks


def _by_heading(review: Review) -> dict[str, list[Finding]]:
    def of_any_kind(outcome: Outcome) -> list[Finding]:
        return [each for each in review.findings if each.outcome == outcome]

    undecided = with_outcome(review, "review")
    return {
        "Violated": sorted(with_outcome(review, "violated"), key=_order_of_violations),
        "For a reviewer to decide": [each for each in undecided if not each.is_note],
        "Notes, which need no action": [each for each in undecided if each.is_note],
        "Missing from the record": with_outcome(review, "missing"),
        "Waived or overruled": of_any_kind("waived"),
        "Advisories, which do not affect the verdict": advisories(review, "violated", "review", "missing"),
        "Not judged, as the result is withheld": of_any_kind("withheld"),
        "Met": of_any_kind("met"),
        "Not applicable": of_any_kind("not_applicable"),
    }


def _order_of_violations(finding: Finding) -> tuple[bool, ...]:
    """Causes come before what follows from them, and provisional ones last. Of equals, those that decide come first."""
    return finding.provisional, bool(finding.because), not finding.deciding


def _kind(finding: Finding) -> str:
    return {"cross_check": "our cross-check", "agency": f"agency's {finding.kind}"}.get(finding.origin, finding.kind)


def _row(finding: Finding) -> PaperRow:
    notes = [f"Because: {text}" for _, text in chain_of(finding.because)]
    if (remedy := remedy_due(finding)) and not finding.follows:
        notes.append(f"Remedy: {remedy}")
    cells = [
        finding_status(finding, ", ".join(filter(None, (_kind(finding), basis_of(finding))))),
        PaperCell(reason_with_effect(finding), title=finding.title, notes=notes),
        PaperCell(finding.citation, notes=list(filter(None, (places_of(finding), f"Rule {finding.rule}")))),
    ]
    return PaperRow(cells, data={"outcome": finding.outcome, "kind": finding.kind, "rule": finding.rule})


def voided_and_withheld(review: Review) -> list[PaperBlock]:
    lines: list[tuple[int, str]] = []
    for voided in review.voided[:_MOST_VOIDED]:
        lines += [(0, f"Void: {voided.label}."), *chain_of(voided.reasons, depth=1)]
    labels_by_reasons: dict[tuple[Reason, ...], list[str]] = {}
    for each in review.withheld:
        labels_by_reasons.setdefault(each.reasons, []).append(each.label)
    for reasons, labels in labels_by_reasons.items():
        lines += [(0, f"Withheld: {', '.join(labels)}."), *chain_of(reasons, depth=1)]
    if not lines:
        return []
    rest = and_more(len(review.voided) - _MOST_VOIDED, "void, in the JSON")
    return [Bullets([(depth, sentence(text)) for depth, text in lines]), *rest]
