"""A review for the terminal: the verdict, then what to act on, then the results."""

from collections import Counter
from collections.abc import Iterable, Iterator

from ..engine._model import AuditedFigure, Finding, Reason, Result, Review, counted, sentence
from ._lines import bullet, line
from ._open_items import Action, OpenItem, closing_list, ids_of_findings, missing_facts, open_items
from ._wording import PROVISIONAL, as_words, provisional_mark, with_section_sign
from ._wording.figures import differences, differences_in_brief, result_text
from ._wording.findings import (
    advisories,
    chain_of,
    need_text,
    outcome_counts,
    outcome_text,
    owners_text,
    places_of,
    provisional_misses,
    reason_with_effect,
    remedy_due,
    with_outcome,
)
from ._wording.verdict import (
    claims_a_false_pass,
    edition_status,
    edition_used,
    headnotes,
    is_valid_test,
    policy_changes,
    summary,
)

_MOST_ROWS = 12  # Of one rule's findings, or one result's rows, unless all are asked for.
_MOST_CITATIONS = 3
_WIDEST_LABEL = 70
_Sections = dict[str, Iterable[str]]  # The lines under each heading.


def as_text(review: Review, *, verbose: bool = False) -> str:
    lines = list(_head(review))
    items = open_items(review, with_linked=False)
    sections = _to_act_on(review, items, verbose) | _for_information(review, items, verbose) | _outcome(review, verbose)
    if verbose:
        sections |= _in_full(review)
    for heading, body in sections.items():
        if content := list(body):
            lines += ["", heading, *content]
    hint = "" if verbose else " Add --verbose for each of them and the calculation."
    lines += ["", line(f"Findings: {outcome_counts(review)}.{hint}")]
    if review.about.closing_list:
        tasks = list(_closing_list(review)) or [line("Nothing.", 1)]
        lines += ["", line(review.about.closing_list), *tasks]
    return "\n".join(lines) + "\n"


def _head(review: Review) -> Iterator[str]:
    about = review.about
    yield line(f"{as_words(review.verdict).upper()}: {review.id}")
    yield line(summary(review))
    yield from map(line, headnotes(review, "overruling"))
    if warning := differences_in_brief(review):
        yield warning
    if claims_a_false_pass(review):
        yield "The tester reports a pass."
    yield ""
    if review.particulars:
        yield line(" ".join(f"{label}: {text}." for label, text in review.particulars))
    own = "" if about.built_in else " Judged by a pack given with --rules."
    yield line(f"{about.short}, {about.title}. Edition used: {edition_used(review)} {edition_status(review)}{own}")
    yield from map(line, headnotes(review, "paper", "procedure", "caution", "linked", "unused"))
    yield from (line(f"Agency's policy: {each}") for each in policy_changes(review))


def _to_act_on(review: Review, items: list[OpenItem], verbose: bool) -> _Sections:
    return {
        "Columns that were not read": (bullet(f"{each.text} {each.cure}") for each in review.unread),
        "Violations": _items(items, "repeat or correct", verbose),
        "Limits missed on provisional figures": _findings(provisional_misses(review), verbose),
        "For a reviewer to decide": _items(items, "await a decision", verbose),
        "Missing: ask the tester for": () if review.about.closing_list else _missing(review, items),
        "Reported figures that differ from ours": _differences(review) if review.audit is None else (),
    }


def _for_information(review: Review, items: list[OpenItem], verbose: bool) -> _Sections:
    listed = ids_of_findings(items)
    unlisted = (each for each in with_outcome(review, "violated", "review") if id(each) not in listed)
    harmless = (each for each in unlisted if not each.is_note and not each.provisional)
    waived = with_outcome(review, "waived")
    return {
        "Waived by prior approval": _findings((each for each in waived if not each.decision), verbose),
        "Overruled by a reviewer": _findings((each for each in waived if each.decision), verbose),
        "Settled by a reviewer": _findings((each for each in with_outcome(review, "met") if each.decision), verbose),
        "Findings that do not stand against the verdict": _findings(harmless, verbose, with_remedy=False),
        "Notes, which need no action": _findings((each for each in review.doubts if each.is_note), verbose),
        "Advisories, which do not affect the verdict": _findings(advisories(review, "violated", "review"), verbose),
        "Linked tests": map(_linked, review.linked),
    }


def _outcome(review: Review, verbose: bool) -> _Sections:
    met = (
        "Standards met" if is_valid_test(review) else f"Standards that would be met if the {review.about.called} stood"
    )
    return {
        "Results": _results(review.results.values(), verbose),
        "Results withheld": _withheld(review, verbose),
        "Provisional results, not to be relied on": _results(review.provisional_results.values(), verbose, PROVISIONAL),
        met: _findings((each for each in with_outcome(review, "met") if each.kind == "standard"), verbose),
        "Reported figures": (text for each in review.audit or () for text in _comparison(each)),
        "Assumed in reading the files": (bullet(f"{each.place}: {each.text}") for each in review.assumptions),
    }


def _in_full(review: Review) -> _Sections:
    met = (each for each in review.findings if each.outcome == "met" and each.kind != "standard")
    not_judged = (each for each in review.findings if each.outcome in ("not_applicable", "withheld", "missing"))
    return {
        "Conditions met": _findings(met, verbose=True),
        "Not judged": _findings(not_judged, verbose=True),
        "Figures to verify against the field sheets": _to_verify(review),
        "Calculation": _calculation(review.results.values()),
        "Provisional calculation": _calculation(review.provisional_results.values(), PROVISIONAL),
        "Interpretations": (bullet(each.text) for each in review.interpretations),
        "Not checked": (bullet(f"{each.section}: {each.not_checked}") for each in review.not_checked),
    }


def _items(items: list[OpenItem], action: Action, verbose: bool) -> Iterator[str]:
    for item in (each for each in items if each.action == action):
        yield from _findings(item.findings, verbose, with_remedy=False)
        shown = item.consequences if verbose else item.consequences[:_MOST_ROWS]
        for each in shown:
            yield line(f"{each.title} [{each.rule}: {as_words(each.outcome)}]", 2, "As a result: ")
            if verbose:
                yield line(reason_with_effect(each), 3)
        if left_out := len(item.consequences) - len(shown):
            yield line(f"{counted(left_out, 'more finding')}.", 2, "As a result: ")
        if item.remedy:
            yield line(item.remedy, 2, "Remedy: ")


def _findings(findings: Iterable[Finding], verbose: bool, *, with_remedy: bool = True) -> Iterator[str]:
    seen: Counter[str] = Counter()
    for finding in findings:
        seen[finding.rule] += 1
        if seen[finding.rule] > _MOST_ROWS and not verbose:
            continue
        basis = ", attested" if finding.attested and finding.outcome == "met" else ""
        yield bullet(f"{finding.title} [{finding.rule}: {outcome_text(finding)}{basis}]")
        yield line(reason_with_effect(finding), 2)
        if finding.outcome in ("violated", "review", "waived") or verbose:
            if places := places_of(finding):
                yield line(places, 2, "Source: ")
            yield from _reasons(finding.because)
        if with_remedy and (remedy := remedy_due(finding)):
            yield line(remedy, 2, "Advice: " if finding.kind == "advisory" else "Remedy: ")
    for rule, number in seen.items():
        if number > _MOST_ROWS and not verbose:
            yield bullet(f"And {number - _MOST_ROWS:,} more under {rule}.")


def _reasons(reasons: Iterable[Reason]) -> Iterator[str]:
    return (line(text, depth, "< ") for depth, text in chain_of(reasons, depth=2))


def _missing(review: Review, items: list[OpenItem]) -> Iterator[str]:
    for owners, needs in missing_facts(review, with_linked=True).items():
        yield line(f"{sentence(owners_text(owners)) or 'The test as a whole'}:", 1)
        for need, findings in needs.items():
            key = need.path.rpartition(".")[2]
            key_if_any = "" if " " in key else f" [{key}]"
            yield bullet(f"{need_text(need)}{key_if_any}{_first_citations(findings)}", 2)
    for item in (each for each in items if each.action == "supply"):
        yield from (bullet(each.rationale) for each in item.findings)


def _first_citations(findings: list[Finding]) -> str:
    firsts = (each.sections[0] if each.sections else each.citation for each in findings)
    citations = list(dict.fromkeys(with_section_sign(each) for each in firsts if each))
    return f" ({', '.join(citations[:_MOST_CITATIONS])})" if citations else ""


def _differences(review: Review) -> Iterator[str]:
    slight = (f"{each} The difference is slight." for each in differences(review, "minor"))
    found = [*differences(review), *slight]
    yield from map(bullet, found[:_MOST_ROWS])
    if len(found) > _MOST_ROWS:
        yield bullet(f"And {len(found) - _MOST_ROWS:,} more; `vaporgate audit` lists them.")


def _linked(other: Review) -> str:
    unjudged = ", with no limit to judge it by" if other.verdict == "valid" else ""
    return line(f"{other.id} ({other.about.short}): {as_words(other.verdict)}{unjudged}", 1)


def _results(results: Iterable[Result], verbose: bool, mark: str = "") -> Iterator[str]:
    seen: Counter[str] = Counter()
    shown = []
    for result in sorted(results, key=lambda each: each.intermediate):
        seen[result.name] += 1
        if verbose or seen[result.name] <= _MOST_ROWS:
            shown.append(result)
    width = min(max((len(each.label) for each in shown), default=0), _WIDEST_LABEL)
    yield from (line(f"{sentence(each.label):{width}}  {result_text(each)}{mark}", 1) for each in shown)
    if left_out := seen.total() - len(shown):
        yield line(f"And {left_out:,} more; add --verbose to see them.", 1)


def _withheld(review: Review, verbose: bool) -> Iterator[str]:
    labels_by_reasons: dict[tuple[Reason, ...], list[str]] = {}
    for each in review.withheld:
        if verbose:
            labels_by_reasons.setdefault(each.reasons, []).append(each.label)
        elif not each.intermediate:
            labels_by_reasons.setdefault(each.reasons[:1], []).append(each.label)
    for reasons, labels in labels_by_reasons.items():
        names = f"{sentence(', '.join(labels))}."
        if verbose:
            yield bullet(names)
            yield from _reasons(reasons)
        else:
            yield bullet(" ".join([names, *map(_why_withheld, reasons)]))


def _why_withheld(reason: Reason) -> str:
    """A reason that is a finding has been shown already."""
    return "See the findings above." if reason.rule or reason.only_lists_findings else reason.text


def _comparison(comparison: AuditedFigure) -> Iterator[str]:
    ours = f", recomputed {comparison.recomputed}" if comparison.recomputed else ""
    ours += provisional_mark(comparison.provisional)
    yield bullet(f"{sentence(comparison.label)}: reported {comparison.reported}{ours}: {comparison.status}")
    if comparison.status != "match" or comparison.crosses_limit:
        yield line(comparison.explanation, 2)
        yield from (line(sentence(cause), 2, "? ") for cause in comparison.causes)


def _to_verify(review: Review) -> Iterator[str]:
    slips, complete = review.to_verify()
    for label, source, instead in slips:
        yield bullet(f"{sentence(label)}: {source.text} ({source.place}). It fails if this is {instead}.")
    if not complete:
        yield line("The record is large, so not every figure was tried.", 1)


def _calculation(results: Iterable[Result], mark: str = "") -> Iterator[str]:
    from ._wording.steps import formula_in_numbers, formula_in_symbols, step_title, step_value, steps_to_show

    for step in steps_to_show(results):
        yield bullet(step_title(step))
        if step.symbol:
            yield line(f"{step.symbol} = {formula_in_symbols(step)}", 2)
        yield line(f"{formula_in_numbers(step)} = {step_value(step)}{mark}", 2, "= " if step.symbol else "")


def _closing_list(review: Review) -> Iterator[str]:
    for record, tasks in closing_list(review).items():
        yield line(f"In '{record}':", 1)
        yield from (bullet(f"{sentence(action)}: {text}", 2) for action, text in tasks)
