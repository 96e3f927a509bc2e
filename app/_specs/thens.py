"""The Then steps. Each checks one statement about a review, and returns the reason that the review gives for it."""

import re
from collections.abc import Iterable, Iterator
from decimal import Decimal
from functools import partial
from typing import get_args

from ...engine._evaluation import evaluation_of
from ...engine._intake import split_quantity
from ...engine._language import result_key
from ...engine._model import Finding, Item, Outcome, Reason, Result, Review, Verdict
from ...engine._packs import Rounding
from .grammar import IS, RULE, Grammar, StepFailure, first_understood, plain, splits, unquoted
from .labels import EVERY, HOLDER, Route, results_labelled, route_to, route_to_holder, rule_named, titles_of

then: Grammar[str] = Grammar("Then")
OUTCOMES: dict[str, Outcome] = {  # The gravest first.
    "violated": "violated",
    "left to a reviewer": "review",
    "missing": "missing",
    "waived": "waived",
    "withheld": "withheld",
    "met": "met",
    "not applicable": "not_applicable",
}
_LONGEST_QUOTE = 1500  # Characters of a reason, in a failure's message.
RULE_OUTCOME = rf"{RULE} is (provisionally )?({'|'.join(OUTCOMES)})(?: for (.+))?"


@then(RULE_OUTCOME)
def _outcome(review: Review, rule: str, provisionally: str | None, outcome: str, row: str | None) -> str:
    findings = _findings(review, rule)
    if row:
        findings = _findings_on_row(review, row, findings)
    if not findings:
        raise StepFailure("The review has no such finding.")
    found = {each.outcome for each in findings}
    gravest = next(word for word, each in OUTCOMES.items() if each in found)
    findings = [each for each in findings if each.outcome == OUTCOMES[gravest]]
    reason = " ".join(f"{each.rationale} {each.effect} {_text_of_reasons(each.because)}".strip() for each in findings)
    actual = f"provisionally {gravest}" if findings[0].provisional else gravest
    if actual != f"{provisionally or ''}{outcome}".lower():
        raise StepFailure(f"It is {actual}. {reason[:_LONGEST_QUOTE]}")
    return reason


@then(f"{RULE} is (a note|a doubt that matters)")
def _doubt(review: Review, rule: str, sort: str) -> str:
    findings = _findings(review, rule)
    doubts = [each for each in findings if each.outcome == "review"]
    reason = " ".join(each.rationale for each in doubts or findings)
    if not doubts:
        actual = "not a doubt"
    elif any(each.deciding for each in doubts):
        actual = "a doubt that matters"
    else:
        actual = "a note"
    if actual != sort.lower():
        raise StepFailure(f"It is {actual}. {reason[:_LONGEST_QUOTE]}")
    return reason


@then("(.+) is (not )?a figure to verify")
def _to_verify(review: Review, name: str, negated: str | None) -> str:
    path = _path_of_field(review, name)
    slips = review.to_verify().slips
    found = [each.instead for each in slips if each.source.path == path]
    if bool(found) == bool(negated):
        raise StepFailure(f"The figures to verify are: {'; '.join(each.label for each in slips) or 'none'}.")
    return " ".join(found)


@then(f"{RULE} is not in force")
def _not_in_force(review: Review, rule: str) -> str:
    if findings := _findings(review, rule):
        raise StepFailure(f"It was judged. {findings[0].rationale}")
    return ""


@then("the verdict is (.+)")
def _verdict(review: Review, verdict: str) -> str:
    verdict = verdict.lower()
    if verdict.replace(" ", "_") not in get_args(Verdict):
        raise StepFailure(f"The verdicts are: {', '.join(get_args(Verdict)).replace('_', ' ')}.")
    if review.verdict != verdict.replace(" ", "_"):
        deciding = [finding.rationale for finding in review.findings if finding.deciding]
        raise StepFailure(f"It is {review.verdict}. {' '.join(deciding[:4]) or review.summary}")
    return review.summary


@then("nothing is void")
def _nothing_void(review: Review) -> str:
    if review.voided:
        raise StepFailure(f"The {review.voided[0].label} is void. {_text_of_reasons(review.voided[0].reasons)}")
    return ""


@then("(.+) is (not )?void")
def _void(review: Review, row: str, negated: str | None) -> str:
    path = _item(review, route_to_holder(row, evaluation_of(review).pack.fields)).path
    reason = " ".join(_text_of_reasons(each.reasons) for each in review.voided if each.subject == path)
    if bool(reason) == bool(negated):
        raise StepFailure(f"It is void. {reason}" if reason else "It is not void.")
    return reason


@then("the tester is (not )?asked (?:for|whether) (.+)")
def _asked(review: Review, negated: str | None, name: str) -> str:
    needs = [(need, finding) for finding in review.findings if finding.deciding for need in finding.needs]
    expected = not negated
    if name.lower() == "nothing":
        found = needs
        expected = not expected
    elif unquoted(name) != name:
        found = [(need, finding) for need, finding in needs if plain(unquoted(name)) in plain(need.label)]
    else:
        path = _path_of_field(review, name)
        found = [(need, finding) for need, finding in needs if need.path == path]
    if bool(found) != expected:
        asked = dict.fromkeys(f"{need.label} ({need.owner or 'the record'})" for need, _ in needs)
        raise StepFailure(f"The tester is asked for: {'; '.join(list(asked)[:12]) or 'nothing'}.")
    return " ".join(finding.rationale for _, finding in found)


@then('a notice mentions "(.+)"')
def _notice(review: Review, words: str) -> str:
    return require_mention(" ".join(review.notices), words, wanted=True)


@then(f"(.+) {IS} (withheld|released|left out)")
def _release(review: Review, name: str, state: str) -> str:
    result, key = _result(review, name)
    held = [each for each in review.withheld if each.name == result]
    reason = " ".join(_text_of_reasons(each.reasons) for each in held)
    if held:
        actual = "withheld"
    elif _figures(review.results, result, key):
        actual = "released"
    else:
        actual = "left out"
    if actual != state.lower():
        raise StepFailure(f"It is {actual}. {reason[:_LONGEST_QUOTE]}")
    return reason


@then(rf"(the provisional )?(.+) {IS} (at most )?([-−]?[0-9.].*)")
def _figure(review: Review, provisional: str | None, name: str, at_most: str | None, written: str) -> str:
    result, key = _result(review, name)
    found = _figures(review.provisional_results if provisional else review.results, result, key)
    if len(found) > 1:
        raise StepFailure(f"Say which: {'; '.join(each.label for each in found[:6])}.")
    if not found:
        held = " ".join(_text_of_reasons(each.reasons) for each in review.withheld if each.name == result)
        what = "provisional figure" if provisional else "figure"
        raise StepFailure(f"The review has no such {what}. {held[:_LONGEST_QUOTE]}")
    ours = found[0]
    number, spelling = split_quantity(written) or ("", "")
    unit = evaluation_of(review).pack.names.units.find(spelling or "number", ours.display_unit.kind)
    if not re.fullmatch(r"[-+\d.,eE]+", number) or unit is None:
        raise StepFailure(f"'{written}' is not a figure in a unit such as {ours.unit or 'none'}.")
    expected = Decimal(number.replace(",", "").replace("−", "-"))
    value = ours.value if unit == ours.display_unit else unit.from_base(ours.display_unit.to_base(ours.value))
    rounded = Rounding(-int(expected.as_tuple().exponent), significant=False).apply(value)
    if rounded != expected or ours.at_most != bool(at_most):
        bound = "at most " if ours.at_most else ""
        raise StepFailure(f"It is {bound}{value:.8g} {spelling}.")
    return ""


def require_mention(reason: str, words: str, *, wanted: bool) -> str:
    if (plain(words) in plain(reason)) != wanted:
        raise StepFailure(f"It reads: {reason[:_LONGEST_QUOTE] or 'nothing.'}")
    return reason


def _text_of_reasons(reasons: Iterable[Reason]) -> str:
    return " ".join(f"{reason.text} {_text_of_reasons(reason.because)}".strip() for reason in reasons)


def _findings(review: Review, name: str) -> list[Finding]:
    titles = titles_of(evaluation_of(review).pack) | {finding.rule: finding.condition for finding in review.findings}
    rule = rule_named(name, titles)
    return [finding for finding in review.findings if finding.rule == rule]


def _findings_on_row(review: Review, row: str, findings: list[Finding]) -> list[Finding]:
    """Those on the row or on rows within it. Words in quotes are looked for in the subject's label."""
    if unquoted(row) != row:
        return [each for each in findings if plain(unquoted(row)) in plain(each.subject_label)]
    path = _item(review, route_to_holder(row, evaluation_of(review).pack.fields)).path
    return [each for each in findings if any(f"{on}.".startswith(f"{path}.") for on in (each.subject, *each.rows))]


def _path_of_field(review: Review, name: str) -> str:
    route = route_to(name, evaluation_of(review).pack.fields)
    return _item(review, route[:-1]).path_to(route[-1].field.name)


def _item(review: Review, route: Route) -> Item:
    item = evaluation_of(review).record.facts
    for segment in route:
        if segment.field.type == "group":
            item = item[segment.field.name]
            continue
        rows: list[Item] = item.get(segment.field.name, [])
        if segment.row == EVERY:
            raise StepFailure("A Then step names one row. To speak of all, name none.")
        positions = segment.pick([row.key or "" for row in rows])
        item = rows[positions[0]]
    return item


def _result(review: Review, text: str) -> tuple[str, str | None]:
    """A result's name, and its key if the text names a row."""
    pack = evaluation_of(review).pack

    def interpreted(label: str, row: str | None = None) -> tuple[str, str | None]:
        names = results_labelled(label, pack)
        item = _item(review, route_to_holder(row, pack.fields) if row else ())
        owned = [name for name in names if pack.results[name].owner is item.field]
        if owned or row:
            names = owned
        if len(names) != 1:
            raise StepFailure(f"{len(names)} results are labelled '{text}'.")
        return names[0], result_key(pack.results[names[0]].definition, item) if row else None

    def attempts() -> Iterator[partial[tuple[str, str | None]]]:
        for label, row in reversed(list(splits(text, HOLDER))):
            if '"' not in label[1:-1]:  # A quoted word within it would be part of the row's name.
                yield partial(interpreted, label, row)
        yield partial(interpreted, text)

    return first_understood(attempts(), "")


def _figures(results: dict[str, Result], name: str, key: str | None) -> list[Result]:
    return [each for each in results.values() if each.name == name and key in (None, each.key)]
