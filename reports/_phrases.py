"""Wording and grouping that the formats share."""

from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import groupby

from ..engine._model import (
    Comparison,
    Finding,
    Need,
    Outcome,
    Reason,
    Result,
    Review,
    Step,
    formula_text,
    listing,
    number_text,
    sentence,
)

PROVISIONAL = " (provisional)"
PROVISIONAL_WARNING = "A provisional figure is worked from data that have not been accepted. It is not a result."
_MOST_PLACES = 12
_MOST_OWNERS = 6
_DIGITS = 7  # Enough to check a derivation by hand.


def provisional_mark(is_provisional: bool) -> str:
    return PROVISIONAL if is_provisional else ""


def words(name: str) -> str:
    """A verdict or an outcome in prose."""
    return name.replace("_", " ")


def figure(result: Result) -> str:
    shown = f"{result.rounded} {result.display_unit.shown}".rstrip()
    return f"at most {shown}" if result.at_most else shown


def closed(text: str) -> str:
    """With a full stop."""
    return text if text.endswith((".", "?", "!")) else f"{text}."


def owners_text(owners: tuple[str, ...]) -> str:
    """The parts of a record that lack the same facts. Of many rows, the first and the last are named."""
    if len(owners) > _MOST_OWNERS:
        holder = owners[0].rpartition(", ")[0] + ", "
        holder = holder if all(each.startswith(holder) for each in owners) else ""
        first, last = owners[0].removeprefix(holder), owners[-1].removeprefix(holder)
        return f"{holder}{len(owners):,} rows, the first being {first} and the last {last}"
    return "; ".join(owners) if any(", " in each for each in owners) else listing(list(filter(None, owners)))


def request(need: Need) -> str:
    return f"whether {need.label}" if need.attestation else need.label


def violations(review: Review) -> list[Finding]:
    """Those that decide the verdict come first, after any that voided a row on the way to it."""
    found = having(review, "violated")
    return sorted(found, key=lambda each: (each.provisional, bool(each.because), not each.deciding))


def having(review: Review, *outcomes: Outcome, advisory: bool = False) -> list[Finding]:
    """The findings with these outcomes: either the advisories, or all the others."""
    return [each for each in review.findings if each.outcome in outcomes and (each.kind == "advisory") is advisory]


def outcome_counts(review: Review) -> str:
    """Such as `40 met, 2 violated`."""
    counts = Counter("noted" if each.is_note else each.outcome for each in review.findings)
    return ", ".join(f"{number:,} {words(outcome)}" for outcome, number in counts.most_common())


def with_effect(finding: Finding) -> str:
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
    """Each reason with its depth, followed by those behind it."""
    for reason in reasons:
        yield depth, f"In '{reason.record}': {reason.text}" if reason.record else reason.text
        yield from chain_of(reason.because, depth + 1)


def difference(wrong: Comparison) -> str:
    if wrong.result == "verdict":  # A claimed pass, whose explanation says it all.
        return wrong.explanation
    ours = f"{wrong.recomputed}{provisional_mark(wrong.provisional)}"
    causes = "".join(f" It is {each}." for each in wrong.causes[:1])
    return f"{sentence(wrong.label)}: reported as {wrong.reported}; we find {ours}. {wrong.explanation}{causes}"


def step_title(step: Step) -> str:
    return sentence(step.label) + (f" ({step.citation})" if step.citation else "")


def step_value(step: Step) -> str:
    return f"{number_text(step.value, least_digits=_DIGITS)} {step.unit.shown}".rstrip()


def printed(step: Step, *, filled: bool) -> str:
    """The step's formula as it would be printed, with its symbols or with the numbers put in."""
    numbers = {
        symbol: number_text(each.value, least_digits=_DIGITS).replace(",", "") for symbol, each in step.inputs.items()
    }
    if step.term is None or step.is_total:
        return f"{step.kind}({', '.join(_abridged(list(numbers.values())))})"
    text = formula_text(step.term, numbers.__getitem__ if filled else str)
    return text.replace("*", "×").replace("sqrt", "√").replace(" - ", " − ")


def _abridged(numbers: list[str]) -> Iterator[str]:
    yield from numbers if len(numbers) <= 8 else (*numbers[:3], f"… {len(numbers) - 4:,} more …", numbers[-1])


def is_worth_showing(step: Step) -> bool:
    """Not a reading, a plain copy, or the total of one term."""
    return len(step.inputs) > 1 if step.is_total else bool(step.inputs) and not isinstance(step.term, str)


def places_of(finding: Finding) -> str:
    """Such as `test.yaml, lines 4 and 9–12`."""
    by_each_file = []
    for file in sorted({each.place.file for each in finding.sources}):
        places = [each.place for each in finding.sources if each.place.file == file]
        cells = list(dict.fromkeys(each.cell for each in places if each.cell))
        lines = sorted({each.line for each in places if each.line})
        pages = sorted({each.page for each in places if each.page})
        word = "page" if pages else "cell" if cells else "line"
        if len(pages or cells or lines) > 1:
            word += "s"
        named = _runs(pages) or cells or _runs(lines)
        by_each_file.append(f"{file}, {word} {listing(named, most=_MOST_PLACES)}" if named else file)
    return "; ".join(by_each_file)


def _runs(lines: list[int]) -> list[str]:
    runs = ([line for _, line in run] for _, run in groupby(enumerate(lines), lambda pair: pair[1] - pair[0]))
    return [f"{run[0]}–{run[-1]}" if run[1:] else str(run[0]) for run in runs]
