"""A review as one line of JSON. The same review always gives the same bytes."""

import json
from collections.abc import Iterable, Iterator
from datetime import date
from decimal import Decimal
from typing import Any

from ..engine._model import AuditedFigure, Doubt, Finding, Place, Reason, Result, Review, Step, in_order
from ._wording.findings import remedy_due

_FORMAT = 1


def as_json(review: Review) -> str:
    return json.dumps(_review(review), ensure_ascii=False, check_circular=False, default=_number_or_text) + "\n"


def _number_or_text(value: Decimal | date) -> float | str:
    return float(value) if isinstance(value, Decimal) else str(value)


def _review(review: Review) -> dict[str, Any]:
    results = [*review.results.values(), *review.provisional_results.values()]
    steps = {step: index for index, step in enumerate(in_order(each.derivation() for each in results))}
    data: dict[str, Any] = {
        "format": _FORMAT,
        "procedure": review.procedure,
        "id": review.id,
        "verdict": review.verdict,
        "summary": review.summary,
        "edition": review.about.edition,
        "edition_chosen": review.edition_chosen,
    }
    if review.agency:
        data["agency"] = {"name": review.agency.name, "changes": review.agency.changes}
    data |= {"status": review.about.status, "built_in": review.about.built_in, "notices": review.notices}
    if review.unread:
        data["unread"] = [
            _with_place({}, each.place) | {"text": each.text, "cure": each.cure} for each in review.unread
        ]
    data |= {
        "findings": [_finding(each) for each in review.findings],
        "results": {key: _result(each, steps) for key, each in review.results.items()},
        "provisional_results": {key: _result(each, steps) for key, each in review.provisional_results.items()},
        "withheld": {each.name: _reasons(each.reasons) for each in review.withheld},
        "voided": {each.subject: _reasons(each.reasons) for each in review.voided},
        "audit": [_comparison(each) for each in review.audit or ()],
        "steps": [_step(each, steps) for each in steps],
        "interpretations": [each._asdict() for each in review.interpretations],
        "not_checked": [{"section": each.section, "what": each.not_checked} for each in review.not_checked],
        "assumptions": [_with_place({}, each.place) | {"text": each.text} for each in review.assumptions],
    }
    if review.about.closing_list:
        data["outstanding"] = list(_outstanding(review))
    data["linked"] = [_review(each) for each in review.linked]
    return data


def _outstanding(review: Review) -> Iterator[dict[str, str]]:
    from ._open_items import closing_list

    for record, tasks in closing_list(review).items():
        yield from ({"record": record, "action": action, "text": text} for action, text in tasks)


def _with_place(data: dict[str, Any], place: Place | None) -> dict[str, Any]:
    """Adds to `data` those of `file`, `line`, `cell` and `page` that are known."""
    if place:
        for key, value in zip(Place._fields, place, strict=True):
            if value:
                data[key] = value
    return data


def _not_empty(data: dict[str, Any]) -> dict[str, Any]:
    return {key: value for key, value in data.items() if value}


def _finding(finding: Finding) -> dict[str, Any]:
    data: dict[str, Any] = {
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
        "sources": [_with_place({"field": each.path, "text": each.text}, each.place) for each in finding.sources],
    }
    if remedy := remedy_due(finding):
        data["remedy"] = remedy
    if finding.effect:
        data["effect"] = finding.effect
    if finding.indicative:
        data["indicative"] = True
    if finding.interpretations:
        data["interpretations"] = finding.interpretations
    if finding.limit:
        data["limit"] = finding.limit._asdict() | {"unit": finding.limit.unit.symbol}
    if finding.approval:
        data["approval"] = finding.approval._asdict()
    if finding.decision:
        data["decision"] = finding.decision._asdict()
    if finding.because:
        data["because"] = _reasons(finding.because)
    if finding.rows:
        data["rows"] = finding.rows
    if finding.follows:
        data["follows"] = True
    if finding.doubt:
        data["doubt"] = _doubt(finding.doubt)
    return data


def _doubt(doubt: Doubt) -> dict[str, Any]:
    ranges = {each.result: {"low": each.low, "high": each.high, "unit": each.unit.symbol} for each in doubt.spreads}
    return {"matters": doubt.matters, "consequence": doubt.consequence, "ranges": ranges}


def _reasons(reasons: Iterable[Reason]) -> list[dict[str, Any]]:
    return list(map(_reason, reasons))


def _reason(reason: Reason) -> dict[str, Any]:
    data = {"text": reason.text, "rule": reason.rule, "subject": reason.subject, "record": reason.record}
    return _not_empty({**data, "because": _reasons(reason.because)})


def _result(result: Result, steps: dict[Step, int]) -> dict[str, Any]:
    return {
        "value": result.value,
        "rounded": result.rounded,
        "unit": result.unit,
        "label": result.label,
        "sections": result.sections,
        "derivation": steps[result.derivation()],
        **_not_empty({"at_most": result.at_most, "intermediate": result.intermediate}),
    }


def _step(step: Step, steps: dict[Step, int]) -> dict[str, Any]:
    data: dict[str, Any] = {"kind": step.kind, "label": step.label, "value": step.value, "unit": step.unit.symbol}
    if formula := step.formula:
        data["formula"] = formula
    if step.inputs:
        data["inputs"] = {symbol: steps[each] for symbol, each in step.inputs.items()}
    if step.citation:
        data["citation"] = step.citation
    if step.like_rows:
        data["terms"] = sum(each.others for each in step.like_rows)
    return _with_place(data, step.place)


def _comparison(comparison: AuditedFigure) -> dict[str, Any]:
    data = comparison._asdict()
    del data["place"]
    return _with_place(data, comparison.place)
