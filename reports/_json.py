"""A review as one line of JSON. The same review always gives the same bytes."""

import json
from collections.abc import Iterable
from datetime import date
from decimal import Decimal
from typing import Any

from ..engine._model import Comparison, Doubt, Finding, Place, Reason, Result, Review, Step, in_order
from ._outstanding import outstanding
from ._phrases import remedy_due

FORMAT = 1


def render(review: Review) -> str:
    return json.dumps(as_data(review), ensure_ascii=False, default=_plain) + "\n"


def as_data(review: Review) -> dict[str, Any]:
    results = [*review.results.values(), *review.provisional_results.values()]
    steps = {step: number for number, step in enumerate(in_order(each.derivation() for each in results))}
    return {
        "format": FORMAT,
        "procedure": review.procedure,
        "id": review.id,
        "verdict": review.verdict,
        "summary": review.summary,
        "edition": review.about.edition,
        "edition_chosen": review.edition_chosen,
        **({"agency": {"name": agency.name, "changes": agency.changes}} if (agency := review.agency) else {}),
        "status": review.about.status,
        **_present(edition_chosen=review.edition_chosen),
        "built_in": review.about.built_in,
        "notices": review.notices,
        **_present(
            agency=review.agency and {"name": review.agency.name, "changes": review.agency.changes},
            unread=[{**_place(each.place), "text": each.text, "cure": each.cure} for each in review.unread],
        ),
        "findings": [_finding(each) for each in review.findings],
        "results": {key: _result(each, steps) for key, each in review.results.items()},
        "provisional_results": {key: _result(each, steps) for key, each in review.provisional_results.items()},
        "withheld": {each.name: _reasons(each.reasons) for each in review.withheld},
        "voided": {each.subject: _reasons(each.reasons) for each in review.voided},
        "audit": [_comparison(each) for each in review.audit or ()],
        "steps": [_step(each, steps) for each in steps],
        "interpretations": [each._asdict() for each in review.interpretations],
        "not_checked": [{"section": each.section, "what": each.not_checked} for each in review.not_checked],
        "assumptions": [{**_place(each.place), "text": each.text} for each in review.assumptions],
        **({"outstanding": [each._asdict() for each in outstanding(review)]} if review.about.closing_list else {}),
        "linked": [as_data(each) for each in review.linked],
    }


def _plain(value: Decimal | date) -> float | str:
    return float(value) if isinstance(value, Decimal) else str(value)


def _present(**values: Any) -> dict[str, Any]:
    return {key: value for key, value in values.items() if value}


def _place(place: Place | None) -> dict[str, Any]:
    return _present(**place._asdict()) if place else {}


def _finding(finding: Finding) -> dict[str, Any]:
    limit, approval, decision = finding.limit, finding.approval, finding.decision
    return {
        "rule": finding.rule,
        "kind": finding.kind,
        "outcome": finding.outcome,
        "sections": finding.sections,
        "subject": finding.subject,
        "rationale": finding.rationale,
        "missing": finding.missing,
        "title": finding.title,
        "origin": finding.origin,
        "citation": finding.citation,
        "basis": "attested" if finding.attested else "measured",
        "deciding": finding.deciding,
        "provisional": finding.provisional,
        "sources": [{"field": each.path, "text": each.text, **_place(each.place)} for each in finding.sources],
        **_present(
            remedy=remedy_due(finding),
            effect=finding.effect,
            indicative=finding.indicative,
            interpretations=finding.interpretations,
            limit=limit and {**limit._asdict(), "unit": limit.unit.symbol},
            approval=approval and approval._asdict(),
            decision=decision and decision._asdict(),
            because=_reasons(finding.because),
            rows=finding.rows,
            follows=finding.follows,
            doubt=finding.doubt and _doubt(finding.doubt),
        ),
    }


def _doubt(doubt: Doubt) -> dict[str, Any]:
    ranges = {each.result: {"low": each.low, "high": each.high, "unit": each.unit.symbol} for each in doubt.spreads}
    return {"matters": doubt.matters, "consequence": doubt.consequence, "ranges": ranges}


def _reasons(reasons: Iterable[Reason]) -> list[dict[str, Any]]:
    return [_present(**{**each._asdict(), "because": _reasons(each.because)}) for each in reasons]


def _result(result: Result, steps: dict[Step, int]) -> dict[str, Any]:
    return {
        "value": result.value,
        "rounded": result.rounded,
        "unit": result.unit,
        "label": result.label,
        "sections": result.sections,
        "derivation": steps[result.derivation()],
        **_present(at_most=result.at_most, intermediate=result.intermediate),
    }


def _step(step: Step, steps: dict[Step, int]) -> dict[str, Any]:
    inputs = {symbol: steps[each] for symbol, each in step.inputs.items()}
    details = _present(
        formula=step.formula,
        inputs=inputs,
        citation=step.citation,
        terms=sum(each.others for each in step.like_rows),
        **_place(step.place),
    )
    return {"kind": step.kind, "label": step.label, "value": step.value, "unit": step.unit.symbol, **details}


def _comparison(comparison: Comparison) -> dict[str, Any]:
    fields = comparison._asdict()
    place = fields.pop("place")
    return {**fields, **_place(place)}
