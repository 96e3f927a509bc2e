"""A draft letter to the tester, for the reviewer to edit and send."""

from collections.abc import Iterable, Iterator
from itertools import count
from textwrap import fill

from ..engine._model import Review, sentence
from ._figures import figures
from ._legible import legible
from ._outstanding import outstanding
from ._phrases import difference, needs_by_owner, request, with_effect, words

_WIDTH = 78
_MOST_ITEMS = 60  # Under one heading.

Item = list[str]  # Its text, then any points under it.


def render(review: Review) -> str:
    asked = {
        "To repeat or correct": _tasks(review, "repeat or correct"),
        "To supply": list(_to_supply(review)),
        "Reported figures to correct": [[difference(each), *each.causes] for each in review.mismatches],
    }
    told = {
        "Awaiting our decision; send anything that bears on it": _tasks(review, "await a decision"),
        "For your information; these do not affect the outcome": list(_remarks(review)),
        "Our figures": list(_our_figures(review)),
    }
    deficient = any(asked.values())
    paragraphs = list(_opening(review, deficient))
    numbers = count(1)
    for heading, items in (asked | told).items():
        if items:
            paragraphs.append(f"{heading}\n{'-' * len(heading)}")
            paragraphs += [_item(item, next(numbers)) for item in items[:_MOST_ITEMS]]
            if items[_MOST_ITEMS:]:
                paragraphs.append(f"And {len(items) - _MOST_ITEMS:,} more, in the enclosure.")
    closing = "Please reply by [date], citing the numbers above." if deficient else "We ask nothing more at this time."
    paragraphs.append(_wrapped(f"{closing} If you have questions, contact [name] at [telephone or email]."))
    paragraphs += ["Sincerely,", "[Reviewer's name]\n[Title]", "Enclosure: review memo"]
    return "\n\n".join(paragraphs) + "\n"


def _wrapped(text: str, mark: str = "") -> str:
    hanging = " " * len(mark)
    return fill(legible(text), _WIDTH, initial_indent=mark, subsequent_indent=hanging, break_on_hyphens=False)


def _item(item: Item, number: int) -> str:
    mark = f"{number}.".ljust(3) + " "
    return "\n".join([_wrapped(item[0], mark), *(_wrapped(each, " " * len(mark) + "- ") for each in item[1:])])


def _opening(review: Review, deficient: bool) -> Iterator[str]:
    about, facility = review.about, review.facility
    tester = dict(review.particulars).get("Tester", "[Testing firm]")
    site = ", ".join([facility.get("name", "[facility]"), *filter(None, map(facility.get, ("address", "city")))])
    yield "DRAFT: fill in the brackets, and edit before sending."
    yield "[Agency letterhead]\n[Date]"
    yield f"[Recipient]\n{_wrapped(tester)}\n[Address]"
    yield _wrapped(f"{'Deficiencies in' if deficient else 'Review of'} '{review.id}' at {site}", "Re: ")
    yield "Dear [Recipient]:"
    source = f"{about.short}, {about.title} (edition: {about.edition}; status: {about.status})"
    yield _wrapped(f"We have reviewed this {about.called} against {source}. Our finding is: {words(review.verdict)}.")
    yield from map(_wrapped, (review.summary, *review.notices))
    if deficient:
        yield "Please attend to the following."
    elif not review.exit_code:
        yield "We found no deficiency that affects the outcome."


def _in(record: str, review: Review) -> str:
    return "" if record == review.id else f"In '{record}': "


def _tasks(review: Review, action: str) -> list[Item]:
    return [[_in(task.record, review) + task.text] for task in outstanding(review) if task.action == action]


def _to_supply(review: Review) -> Iterator[Item]:
    for each in review.family():
        missing = [finding for finding in each.findings if finding.deciding and finding.needs]
        for owner, needs in needs_by_owner(missing).items():
            points = [f"{request(need)} ({_cited(each, cited)})" for need, cited in needs.items() if not need.record]
            if points:
                yield [_in(each.id, review) + sentence(f"{owner or f'the {each.about.called} as a whole'}:"), *points]


def _cited(review: Review, citations: Iterable[str]) -> str:
    """Each is a section of the procedure, or else names its own source."""
    clauses = {section for finding in review.findings for section in finding.sections}
    sections = tuple(each for each in citations if each in clauses)
    others = (each for each in citations if each not in clauses)
    return "; ".join(filter(None, (review.about.cite(sections[:3]), *others)))


def _remarks(review: Review) -> Iterator[Item]:
    listed = " ".join(task.text for task in outstanding(review))
    for each in review.findings:
        if each.outcome in ("violated", "waived") and not each.deciding and each.rationale not in listed:
            yield [with_effect(each)]


def _our_figures(review: Review) -> Iterator[Item]:
    shown = [each for each in figures(review) if each.main and (each.ours != "withheld" or each.bounds)]
    if review.results or review.provisional_results or any(each.ours != "withheld" for each in shown):
        caution = " A provisional figure is not a result, and may not be relied on." * bool(review.provisional_results)
        yield [
            f"We worked these from the data that you gave.{caution}",
            *(each.in_words for each in shown[:_MOST_ITEMS]),
        ]
