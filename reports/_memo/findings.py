"""Every finding, and why anything was voided or withheld."""

from collections import Counter

from ...engine._model import Finding, Reason, Review, sentence
from .._blocks import Block, Bullets, Cell, TableRow, Text, more, table
from .._phrases import basis_of, chain_of, having, outcome_counts, places_of, remedy_due, violations, with_effect, words
from .status import outcome

_MOST_OF_A_RULE = 40  # With one outcome. A series can give a rule thousands of rows.
_MOST_VOIDED = 100
_COLUMNS = {"Outcome": 1.45, "Condition and reason": 6.5, "Clause and source": 2.35}


def findings(review: Review) -> list[Block]:
    undecided = having(review, "review")
    groups = {
        "Violated": violations(review),
        "For a reviewer to decide": [each for each in undecided if not each.is_note],
        "Notes, which need no action": [each for each in undecided if each.is_note],
        "Missing from the record": having(review, "missing"),
        "Waived or overruled": having(review, "waived") + having(review, "waived", advisory=True),
        "Advisories, which do not affect the verdict": having(review, "violated", "review", "missing", advisory=True),
        "Not judged, as the result is withheld": having(review, "withheld") + having(review, "withheld", advisory=True),
        "Met": [each for each in review.findings if each.outcome == "met"],
        "Not applicable": [each for each in review.findings if each.outcome == "not_applicable"],
    }
    key = "An attested finding rests on the tester's word alone; a measured one, on values in the record."
    blocks: list[Block] = [Text(f"Findings: {outcome_counts(review)}. {key}", "lead")]
    for heading, group in groups.items():
        seen: Counter[tuple[str, str]] = Counter()
        rows = []
        for each in group:
            seen[each.rule, each.outcome] += 1
            if seen[each.rule, each.outcome] <= _MOST_OF_A_RULE:
                rows.append(_row(each))
        if rows:
            blocks += [Text(heading, "heading"), *table(_COLUMNS, rows)]
        for (rule, name), number in seen.items():
            blocks += more(number - _MOST_OF_A_RULE, f"{words(name)} under {rule}, in the workbook and the JSON")
    return blocks


def _kind(finding: Finding) -> str:
    return {"cross_check": "our cross-check", "agency": f"agency's {finding.kind}"}.get(finding.origin, finding.kind)


def _row(finding: Finding) -> TableRow:
    notes = [f"Because: {text}" for _, text in chain_of(finding.because)]
    if (remedy := remedy_due(finding)) and not finding.follows:
        notes.append(f"Remedy: {remedy}")
    cells = [
        outcome(finding, ", ".join(filter(None, (_kind(finding), basis_of(finding))))),
        Cell(with_effect(finding), finding.title, notes),
        Cell(finding.citation, notes=list(filter(None, (places_of(finding), f"Rule {finding.rule}")))),
    ]
    return TableRow(cells, {"outcome": finding.outcome, "kind": finding.kind, "rule": finding.rule})


def gate(review: Review) -> list[Block]:
    items: list[tuple[int, str]] = []
    for voided in review.voided[:_MOST_VOIDED]:
        items += [(0, f"Void: {voided.label}."), *chain_of(voided.reasons, 1)]
    groups: dict[tuple[Reason, ...], list[str]] = {}
    for each in review.withheld:
        groups.setdefault(each.reasons, []).append(each.label)
    for reasons, labels in groups.items():
        items += [(0, f"Withheld: {', '.join(labels)}."), *chain_of(reasons, 1)]
    rest = more(len(review.voided) - _MOST_VOIDED, "void, in the JSON")
    return [Bullets([(depth, sentence(text)) for depth, text in items]), *rest] if items else []
