"""A review for the terminal: the verdict, then what to act on, then the results."""

from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import groupby
from textwrap import fill

from ..engine._model import Comparison, Finding, Reason, Result, Review, in_order, sentence
from ._legible import legible
from ._outstanding import outstanding
from ._phrases import (
    PROVISIONAL,
    chain_of,
    figure,
    having,
    is_worth_showing,
    needs_by_owner,
    outcome_counts,
    places_of,
    printed,
    remedy_due,
    request,
    step_title,
    step_value,
    violations,
    with_effect,
    words,
)

_WIDTH = 110
_MOST_ROWS = 12  # Of one rule's findings, or one result's rows, unless all are asked for.


def line(text: str, depth: int = 0, mark: str = "") -> str:
    """Wrapped and indented. Control characters in a user's text cannot move the cursor or start a line."""
    indent, plain = "  " * depth, legible(text)
    if len(indent + mark + plain) <= _WIDTH:
        return indent + mark + plain
    hanging = indent + " " * len(mark)
    return fill(plain, _WIDTH, initial_indent=indent + mark, subsequent_indent=hanging, break_on_hyphens=False)


def render(review: Review, *, verbose: bool = False) -> str:
    about, findings = review.about, review.findings

    def told(selection: Iterable[Finding]) -> Iterator[str]:
        return _findings(selection, verbose)

    missing = having(review, "missing")
    sections = {
        "Violations": told(violations(review)),
        "For a reviewer to decide": told(having(review, "review")),
        "Missing: ask the tester for": _missing([each for each in missing if each.deciding and not about.closing_list]),
        "Waived by prior approval": told(having(review, "waived")),
        "Settled by a reviewer": told(each for each in having(review, "met") if each.decision),
        "Advisories, which do not affect the verdict": told(having(review, "violated", "review", advisory=True)),
        "Linked tests": map(_linked, review.linked),
        "Results": _results(review.results.values(), verbose),
        "Results withheld": _withheld(review, verbose),
        "Provisional results, not to be relied on": _results(review.provisional_results.values(), verbose, PROVISIONAL),
        "Standards met": told(each for each in having(review, "met") if each.kind == "standard"),
        "Reported figures": (text for each in review.audit or () for text in _comparison(each)),
        "Assumed in reading the files": (line(f"{each.place}: {each.text}", 1, "- ") for each in review.assumptions),
    }
    if verbose:
        sections |= {
            "Conditions met": told(each for each in findings if each.outcome == "met" and each.kind != "standard"),
            "Not judged": told(each for each in findings if each.outcome in ("not_applicable", "withheld", "missing")),
            "Calculation": _derivations(review.results.values()),
            "Provisional calculation": _derivations(review.provisional_results.values()),
            "Interpretations": (line(each.text, 1, "- ") for each in review.interpretations),
            "Not checked": (line(f"{each.section}: {each.not_checked}", 1, "- ") for each in review.not_checked),
        }
    lines = [line(f"{words(review.verdict).upper()}: {review.id}"), line(review.summary)]
    own = "" if about.built_in else " Judged by a pack given with --rules."
    lines += ["", line(f"{about.short}, {about.title}. Edition: {about.edition}. Status: {about.status}.{own}")]
    lines += map(line, review.notices)
    for heading, body in sections.items():
        if content := list(body):
            lines += ["", heading, *content]
    hint = "" if verbose else " Add --verbose for each of them and the calculation."
    lines += ["", line(f"Findings: {outcome_counts(review)}.{hint}")]
    if about.closing_list:
        lines += ["", line(about.closing_list), *(list(_outstanding(review)) or [line("Nothing.", 1)])]
    return "\n".join(lines) + "\n"


def _linked(other: Review) -> str:
    unjudged = ", with no limit to judge it by" if other.verdict == "valid" else ""
    return line(f"{other.id} ({other.about.short}): {words(other.verdict)}{unjudged}", 1)


def _outstanding(review: Review) -> Iterator[str]:
    for record, tasks in groupby(outstanding(review), key=lambda task: task.record):
        yield line(f"In '{record}':", 1)
        yield from (line(f"{sentence(task.action)}: {task.text}", 2, "- ") for task in tasks)


def _findings(findings: Iterable[Finding], verbose: bool) -> Iterator[str]:
    seen: Counter[str] = Counter()
    for finding in findings:
        seen[finding.rule] += 1
        if seen[finding.rule] > _MOST_ROWS and not verbose:
            continue
        basis = ", attested" if finding.attested and finding.outcome == "met" else ""
        yield line(f"{finding.title} [{finding.rule}: {words(finding.outcome)}{basis}]", 1, "- ")
        yield line(with_effect(finding), 2)
        if finding.outcome in ("violated", "review", "waived") or verbose:
            if places := places_of(finding):
                yield line(places, 2, "Source: ")
            yield from _reasons(finding.because)
        if remedy := remedy_due(finding):
            yield line(remedy, 2, "Remedy: ")
    for rule, number in seen.items() if not verbose else ():
        if number > _MOST_ROWS:
            yield line(f"And {number - _MOST_ROWS:,} more under {rule}.", 1, "- ")


def _reasons(reasons: Iterable[Reason]) -> Iterator[str]:
    return (line(text, depth, "< ") for depth, text in chain_of(reasons, 2))


def _missing(findings: list[Finding]) -> Iterator[str]:
    for owner, needs in needs_by_owner(findings).items():
        yield line(f"{sentence(owner) or 'The test as a whole'}:", 1)
        for need, citations in needs.items():
            name = "" if " " in (last := need.path.rpartition(".")[2]) else f" [{last}]"
            cited = ", ".join(f"§{each}" if each[:1].isdigit() else each for each in citations[:3])
            yield line(f"{request(need)}{name} ({cited})", 2, "- ")
    yield from (line(each.rationale, 1, "- ") for each in findings if not each.needs)


def _results(results: Iterable[Result], verbose: bool, mark: str = "") -> Iterator[str]:
    seen: Counter[str] = Counter()
    shown = []
    for result in sorted(results, key=lambda each: each.intermediate):
        seen[result.name] += 1
        if verbose or seen[result.name] <= _MOST_ROWS:
            shown.append(result)
    width = min(max((len(each.label) for each in shown), default=0), 70)
    return (line(f"{sentence(each.label):{width}}  {figure(each)}{mark}", 1) for each in shown)


def _withheld(review: Review, verbose: bool) -> Iterator[str]:
    groups: dict[tuple[Reason, ...], list[str]] = {}
    for each in review.withheld:
        if verbose or not each.intermediate:
            groups.setdefault(each.reasons if verbose else each.reasons[:1], []).append(each.label)
    for reasons, labels in groups.items():
        if verbose:
            yield line(f"{sentence(', '.join(labels))}.", 1, "- ")
            yield from _reasons(reasons)
        else:
            yield line(f"{sentence(', '.join(labels))}. {''.join(each.text for each in reasons)}", 1, "- ")


def _comparison(comparison: Comparison) -> Iterator[str]:
    ours = f", recomputed {comparison.recomputed}" if comparison.recomputed else ""
    mark = PROVISIONAL if comparison.provisional else ""
    yield line(
        f"{sentence(comparison.label)}: reported {comparison.reported}{ours}{mark}: {comparison.status}", 1, "- "
    )
    if comparison.status != "match" or comparison.crosses_limit:
        yield line(comparison.explanation, 2)
        yield from (line(sentence(cause), 2, "? ") for cause in comparison.causes)


def _derivations(results: Iterable[Result]) -> Iterator[str]:
    for step in filter(is_worth_showing, in_order(each.derivation() for each in results)):
        yield line(step_title(step), 1, "- ")
        if step.symbol:
            yield line(f"{step.symbol} = {printed(step, filled=False)}", 2)
        yield line(f"{printed(step, filled=True)} = {step_value(step)}", 2, "= " * bool(step.symbol))
