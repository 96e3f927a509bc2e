"""A review for the terminal: the verdict, then what to act on, then the results."""

from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import groupby

from ..engine._model import Comparison, Finding, Reason, Result, Review, counted, in_order, sentence
from ._headlines import (
    claims_a_false_pass,
    differences,
    edition,
    headnotes,
    policy_changes,
    provisional_misses,
    standing_of_the_text,
    stands,
    summary,
)
from ._lines import line
from ._outstanding import OpenItem, items, lacks, outstanding
from ._phrases import (
    PROVISIONAL,
    chain_of,
    figure,
    having,
    is_worth_showing,
    outcome_counts,
    owners_text,
    places_of,
    printed,
    remedy_due,
    request,
    step_title,
    step_value,
    with_effect,
    words,
)

_MOST_ROWS = 12  # Of one rule's findings, or one result's rows, unless all are asked for.


def as_text(review: Review, *, verbose: bool = False) -> str:
    about, findings = review.about, review.findings

    def lines_of(selection: Iterable[Finding]) -> Iterator[str]:
        return _findings(selection, verbose)

    found = items(review, with_linked=False)
    listed = {id(each) for item in found for each in item.findings + item.consequences}
    idle = [each for each in having(review, "violated", "review") if id(each) not in listed and not each.is_note]
    met = "Standards met" if stands(review) else f"Standards that would be met if the {about.called} stood"
    sections = {
        "Columns that were not read": (line(f"{each.text} {each.cure}", 1, "- ") for each in review.unread),
        "Violations": _items(found, "repeat or correct", verbose),
        "Limits missed on provisional figures": lines_of(provisional_misses(review)),
        "For a reviewer to decide": _items(found, "await a decision", verbose),
        "Missing: ask the tester for": () if about.closing_list else _missing(review, found),
        "Reported figures that differ from ours": _differences(review),
        "Waived by prior approval": lines_of(each for each in having(review, "waived") if not each.decision),
        "Overruled by a reviewer": lines_of(each for each in having(review, "waived") if each.decision),
        "Settled by a reviewer": lines_of(each for each in having(review, "met") if each.decision),
        "Findings that do not stand against the verdict": _findings(
            (each for each in idle if not each.provisional), verbose, with_remedy=False
        ),
        "Notes, which need no action": lines_of(each for each in review.doubts if each.is_note),
        "Advisories, which do not affect the verdict": lines_of(having(review, "violated", "review", advisory=True)),
        "Linked tests": map(_linked, review.linked),
        "Results": _results(review.results.values(), verbose),
        "Results withheld": _withheld(review, verbose),
        "Provisional results, not to be relied on": _results(review.provisional_results.values(), verbose, PROVISIONAL),
        met: lines_of(each for each in having(review, "met") if each.kind == "standard"),
        "Reported figures": (text for each in review.audit or () for text in _comparison(each)),
        "Assumed in reading the files": (line(f"{each.place}: {each.text}", 1, "- ") for each in review.assumptions),
    }
    if verbose:
        sections |= {
            "Conditions met": lines_of(each for each in findings if each.outcome == "met" and each.kind != "standard"),
            "Not judged": lines_of(
                each for each in findings if each.outcome in ("not_applicable", "withheld", "missing")
            ),
            "Figures to verify against the field sheets": _to_verify(review),
            "Calculation": _derivations(review.results.values()),
            "Provisional calculation": _derivations(review.provisional_results.values(), PROVISIONAL),
            "Interpretations": (line(each.text, 1, "- ") for each in review.interpretations),
            "Not checked": (line(f"{each.section}: {each.not_checked}", 1, "- ") for each in review.not_checked),
        }
    lines = [line(f"{words(review.verdict).upper()}: {review.id}"), line(summary(review))]
    lines += map(line, headnotes(review, "overruling"))
    lines += _warnings(review)
    own = "" if about.built_in else " Judged by a pack given with --rules."
    judged_by = f"{about.short}, {about.title}. Edition used: {edition(review)} {standing_of_the_text(review)}{own}"
    lines += ["", *([line(". ".join(": ".join(each) for each in review.particulars) + ".")] * bool(review.particulars))]
    lines += [line(judged_by), *map(line, headnotes(review, "paper", "procedure", "caution", "linked", "unused"))]
    lines += [line(f"Agency's policy: {each}") for each in policy_changes(review)]
    for heading, body in sections.items():
        if content := list(body):
            lines += ["", heading, *content]
    hint = "" if verbose else " Add --verbose for each of them and the calculation."
    lines += ["", line(f"Findings: {outcome_counts(review)}.{hint}")]
    if about.closing_list:
        lines += ["", line(about.closing_list), *(list(_outstanding(review)) or [line("Nothing.", 1)])]
    return "\n".join(lines) + "\n"


def _warnings(review: Review) -> Iterator[str]:
    if wrong := len(differences(review)):
        yield f"In the tester's report, {counted(wrong, 'figure differs', 'figures differ')} from ours."
    if claims_a_false_pass(review):
        yield "The tester reports a pass."


def _differences(review: Review) -> Iterator[str]:
    """An audit has its own section."""
    if review.audit is None:
        slight = (f"{each} The difference is slight." for each in differences(review, slight=True))
        found = [*differences(review), *slight]
        yield from (line(each, 1, "- ") for each in found[:_MOST_ROWS])
        if found[_MOST_ROWS:]:
            yield line(f"And {len(found) - _MOST_ROWS:,} more; `vaporgate audit` lists them.", 1, "- ")


def _to_verify(review: Review) -> Iterator[str]:
    for label, source, instead in review.to_verify().slips:
        yield line(f"{sentence(label)}: {source.text} ({source.place}). It fails if this is {instead}.", 1, "- ")


def _items(found: list[OpenItem], action: str, verbose: bool) -> Iterator[str]:
    for item in (each for each in found if each.action == action):
        yield from _findings(item.findings, verbose, with_remedy=False)
        for each in item.consequences[: None if verbose else _MOST_ROWS]:
            yield line(f"{each.title} [{each.rule}: {words(each.outcome)}]", 2, "As a result: ")
            if verbose:
                yield line(with_effect(each), 3)
        if item.remedy:
            yield line(item.remedy, 2, "Remedy: ")


def _linked(other: Review) -> str:
    unjudged = ", with no limit to judge it by" if other.verdict == "valid" else ""
    return line(f"{other.id} ({other.about.short}): {words(other.verdict)}{unjudged}", 1)


def _outstanding(review: Review) -> Iterator[str]:
    for record, tasks in groupby(outstanding(review), key=lambda task: task.record):
        yield line(f"In '{record}':", 1)
        yield from (line(f"{sentence(task.action)}: {task.text}", 2, "- ") for task in tasks)


def _findings(findings: Iterable[Finding], verbose: bool, *, with_remedy: bool = True) -> Iterator[str]:
    seen: Counter[str] = Counter()
    for finding in findings:
        seen[finding.rule] += 1
        if seen[finding.rule] > _MOST_ROWS and not verbose:
            continue
        state = "note" if finding.is_note else words(finding.outcome)
        basis = ", attested" if finding.attested and finding.outcome == "met" else ""
        yield line(f"{finding.title} [{finding.rule}: {state}{basis}]", 1, "- ")
        yield line(with_effect(finding), 2)
        if finding.outcome in ("violated", "review", "waived") or verbose:
            if places := places_of(finding):
                yield line(places, 2, "Source: ")
            yield from _reasons(finding.because)
        if with_remedy and (remedy := remedy_due(finding)):
            yield line(remedy, 2, "Advice: " if finding.kind == "advisory" else "Remedy: ")
    for rule, number in seen.items() if not verbose else ():
        if number > _MOST_ROWS:
            yield line(f"And {number - _MOST_ROWS:,} more under {rule}.", 1, "- ")


def _reasons(reasons: Iterable[Reason]) -> Iterator[str]:
    return (line(text, depth, "< ") for depth, text in chain_of(reasons, 2))


def _missing(review: Review, found: list[OpenItem]) -> Iterator[str]:
    for owners, needs in lacks(review, with_linked=True):
        yield line(f"{sentence(owners_text(owners)) or 'The test as a whole'}:", 1)
        for need, asking in needs.items():
            name = "" if " " in (last := need.path.rpartition(".")[2]) else f" [{last}]"
            firsts = (each.sections[0] if each.sections else each.citation for each in asking)
            citations = dict.fromkeys(each if " " in each or not each else f"§{each}" for each in firsts)
            cited = ", ".join(list(filter(None, citations))[:3])
            yield line(f"{request(need)}{name}" + (f" ({cited})" if cited else ""), 2, "- ")
    yield from (line(each.rationale, 1, "- ") for item in found if item.action == "supply" for each in item.findings)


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
            yield line(f"{sentence(', '.join(labels))}. {''.join(map(_why_withheld, reasons))}", 1, "- ")


def _why_withheld(reason: Reason) -> str:
    """A finding has been shown already."""
    return "See the findings above." if reason.rule or reason.text.startswith("These findings") else reason.text


def _comparison(comparison: Comparison) -> Iterator[str]:
    ours = f", recomputed {comparison.recomputed}" if comparison.recomputed else ""
    mark = PROVISIONAL if comparison.provisional else ""
    yield line(
        f"{sentence(comparison.label)}: reported {comparison.reported}{ours}{mark}: {comparison.status}", 1, "- "
    )
    if comparison.status != "match" or comparison.crosses_limit:
        yield line(comparison.explanation, 2)
        yield from (line(sentence(cause), 2, "? ") for cause in comparison.causes)


def _derivations(results: Iterable[Result], mark: str = "") -> Iterator[str]:
    for step in filter(is_worth_showing, in_order(each.derivation() for each in results)):
        yield line(step_title(step), 1, "- ")
        if step.symbol:
            yield line(f"{step.symbol} = {printed(step, filled=False)}", 2)
        yield line(f"{printed(step, filled=True)} = {step_value(step)}{mark}", 2, "= " if step.symbol else "")
