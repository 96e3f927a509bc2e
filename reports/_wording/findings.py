"""Selects findings, and words their parts: outcome, reason, remedy, sources and missing facts."""

from collections import Counter
from collections.abc import Iterable, Iterator

from ...engine._model import Finding, Limit, Need, Outcome, Place, Reason, Review, listing
from . import as_words

_MOST_PLACES = 12
_MOST_OWNERS = 6


def with_outcome(review: Review, *outcomes: Outcome) -> list[Finding]:
    """The findings with one of these outcomes, apart from advisories."""
    return [each for each in review.findings if each.outcome in outcomes and each.kind != "advisory"]


def advisories(review: Review, *outcomes: Outcome) -> list[Finding]:
    return [each for each in review.findings if each.outcome in outcomes and each.kind == "advisory"]


def provisional_misses(review: Review) -> list[Finding]:
    """The standards that a withheld result would violate."""
    return [each for each in with_outcome(review, "violated") if each.provisional and each.kind == "standard"]


def limits_with_a_margin(review: Review) -> list[tuple[Finding, Limit]]:
    """The standards that were judged, the smallest margin first. A limit of zero has no margin as a share of it."""
    standards = (each for each in review.findings if each.kind == "standard")
    judged = [(each, each.limit) for each in standards if each.limit and each.limit.limit != 0]
    return sorted(judged, key=_share)


def _share(judged: tuple[Finding, Limit]) -> float:
    _, limit = judged
    return limit.share


def outcome_text(finding: Finding) -> str:
    return "note" if finding.is_note else as_words(finding.outcome)


def outcome_counts(review: Review) -> str:
    """Such as `40 met, 2 violated`."""
    counts = Counter("noted" if each.is_note else each.outcome for each in review.findings)
    return ", ".join(f"{number:,} {as_words(outcome)}" for outcome, number in counts.most_common())


def reason_with_effect(finding: Finding) -> str:
    return f"{finding.rationale} {finding.effect}".strip()


def remedy_due(finding: Finding) -> str:
    """Empty where there is nothing to remedy."""
    return finding.remedy if finding.outcome in ("violated", "review") and not finding.is_note else ""


def basis_of(finding: Finding) -> str:
    """Empty where nothing was judged."""
    if finding.outcome in ("missing", "withheld", "not_applicable"):
        return ""
    return "attested" if finding.attested else "measured"


def chain_of(reasons: Iterable[Reason], depth: int = 0) -> Iterator[tuple[int, str]]:
    """Each reason with its depth, followed by the reasons behind it."""
    for reason in reasons:
        text = f"In '{reason.record}': {reason.text}" if reason.record else reason.text
        yield depth, text
        yield from chain_of(reason.because, depth + 1)


def need_text(need: Need) -> str:
    """What the tester is asked for."""
    return f"whether {need.label}" if need.attestation else need.label


def owners_text(owners: tuple[str, ...]) -> str:
    """Names the groups or rows that lack the same facts. Of many rows, only the first and the last are named."""
    if len(owners) > _MOST_OWNERS:
        parent = owners[0].rpartition(", ")[0] + ", "
        if not all(each.startswith(parent) for each in owners):
            parent = ""
        first, last = owners[0].removeprefix(parent), owners[-1].removeprefix(parent)
        return f"{parent}{len(owners):,} rows, the first being {first} and the last {last}"
    if any(", " in each for each in owners):
        return "; ".join(owners)
    return listing([each for each in owners if each])


def places_of(finding: Finding) -> str:
    """Such as `test.yaml, lines 4 and 9–12`."""
    return places_text([each.place for each in finding.sources])


def places_text(places: list[Place]) -> str:
    files = sorted({each.file for each in places})
    return "; ".join(_in_one_file(file, [each for each in places if each.file == file]) for file in files)


def _in_one_file(file: str, places: list[Place]) -> str:
    if pages := {each.page for each in places if each.page}:
        word, count, names = "page", len(pages), _ranges(pages)
    elif cells := list(dict.fromkeys(each.cell for each in places if each.cell)):
        word, count, names = "cell", len(cells), cells
    elif lines := {each.line for each in places if each.line}:
        word, count, names = "line", len(lines), _ranges(lines)
    else:
        return file
    plural = "s" if count > 1 else ""
    return f"{file}, {word}{plural} {listing(names, most=_MOST_PLACES)}"


def _ranges(numbers: set[int]) -> list[str]:
    """Such as `4` and `9–12`."""
    firsts = sorted(each for each in numbers if each - 1 not in numbers)
    lasts = sorted(each for each in numbers if each + 1 not in numbers)
    return [str(first) if first == last else f"{first}–{last}" for first, last in zip(firsts, lasts, strict=True)]
