"""The letter to the tester. It holds nothing that is only for the reviewer or for those who keep the rules."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from ..engine._model import Review, sentence
from ._blocks import Block, ListEntry, Paper, Section, Signatures, Text, entries, fitted_table, more, row
from ._figures import figures
from ._headlines import (
    claims_a_false_pass,
    corrections,
    edition,
    gist,
    headnotes,
    policy_changes,
    provisional_misses,
    stands,
)
from ._outstanding import OpenItem, items
from ._phrases import PROVISIONAL_WARNING, words
from ._wording import (
    deviations,
    facts_table,
    finding_entries,
    item_entries,
    lack_entries,
    linked_entries,
    name_of,
    paper_on,
    signers,
    unread_entries,
)

REPEAT = "To repeat or correct"
REMARKS = "For your information; no reply is needed"
_QUESTIONS = "Open questions; send anything that bears on them"
_MOST_ITEMS = 200  # Under one heading.
_MOST_FIGURES = 40
_REFERRAL = re.compile(r" A reviewer must (settle|decide) this\.|, so a reviewer must settle this")
_ABOUT_A_COLUMN = "Tell us what it holds, and in what unit."
_MISS = "The figure is provisional. If it holds, the limit is not met even once the other items are settled."


def letter_on(review: Review) -> Paper:
    found = items(review)
    asked = requests(review, found)
    deficient = any(asked.values())
    subject = f"{regarding(asked)} {name_of(review)}"
    sections = [
        opening(subject, review.particulars, list(_finding(review, deficient))),
        Section("overruled", "Deviations that we have allowed", entries(overrulings(review))),
        *numbered(asked),
        Section("figures", "Our figures", _our_figures(review)),
        Section("remarks", REMARKS, entries(remarks(review, found), most=40)),
        Section("basis", "Basis of this review", [Text(" ".join(basis(review)))]),
        closing(review, asked),
    ]
    return paper_on(review, "letter", sections)


def regarding(asked: dict[str, list[ListEntry]]) -> str:
    headings = [heading for heading, listed in asked.items() if listed]
    return "Questions on" if headings == [_QUESTIONS] else "Deficiencies in" if headings else "Review of"


def opening(subject: str, particulars: Sequence[tuple[str, str]], paragraphs: list[str]) -> Section:
    tester = dict(particulars).get("Tester")
    facts = [(label, text) for label, text in particulars if label != "Tester"]
    blocks: list[Block] = [Text("Date: ____________________"), *([Text(f"To: {tester}")] if tester else [])]
    blocks += [Text(f"Re: {subject}", "subject"), *([facts_table(facts)] if facts else [])]
    blocks += [Text(f"Dear {tester or 'tester'}:"), *map(Text, paragraphs)]
    return Section("opening", "", blocks)


def _finding(review: Review, deficient: bool) -> Iterator[str]:
    about = review.about
    reviewed = f"We have reviewed this {about.called} against {about.short}, {about.title}."
    claimed = " Your report gives a pass, which we cannot confirm." if claims_a_false_pass(review) else ""
    yield f"{reviewed} {gist(review)}{claimed}"
    if deficient:
        yield "Please attend to the numbered items below."
    elif not review.exit_code:
        yield "We found no deficiency that affects the outcome."


def requests(review: Review, found: list[OpenItem]) -> dict[str, list[ListEntry]]:
    """By heading, all that the tester is asked for."""
    questions = item_entries(found, review, "await a decision")
    misses = finding_entries(provisional_misses(review))
    return {
        "Columns that we could not read": list(unread_entries(review, _ABOUT_A_COLUMN)),
        REPEAT: list(item_entries(found, review, "repeat or correct")),
        "Limits that the figures would miss": [ListEntry(each.title, each.text, each.points, _MISS) for each in misses],
        "To supply": [*lack_entries(review), *item_entries(found, review, "supply")],
        "Reported figures to correct": [ListEntry(text=each) for each in corrections(review)],
        _QUESTIONS: [_without_referral(each) for each in questions],
    }


def _without_referral(entry: ListEntry) -> ListEntry:
    """The reviewer writes the letter, so it does not speak of one."""
    return replace(entry, text=_REFERRAL.sub("", entry.text), points=[_REFERRAL.sub("", each) for each in entry.points])


def numbered(asked: dict[str, list[ListEntry]]) -> Iterator[Section]:
    for number, (heading, listed) in enumerate(asked.items(), 1):
        yield Section(f"asked-{number}", heading, entries(listed, numbered=True, most=_MOST_ITEMS))


def overrulings(review: Review) -> list[ListEntry]:
    return [ListEntry(text=each) for each in headnotes(review, "overruling")]


def remarks(review: Review, found: list[OpenItem]) -> list[ListEntry]:
    """A note says nothing yet of a test that has no result."""
    advice = [each for each in review.findings if each.kind == "advisory" and each.outcome == "violated"]
    notes = [each for each in review.doubts if each.is_note and stands(review)]
    raised = [*deviations(review, found), *finding_entries([*advice, *notes])]
    return [*raised, *(ListEntry(text=each) for each in headnotes(review, "caution")), *linked_entries(review, found)]


def _our_figures(review: Review) -> list[Block]:
    known = [each for each in figures(review) if (each.main or each.bounds) and each.is_known]
    shown = sorted(known, key=lambda each: not each.bounds)[:_MOST_FIGURES]
    rows = [
        [
            sentence(each.label),
            " or ".join([each.ours, *each.in_other_units]),
            "; ".join(text for text, _ in each.bounds),
        ]
        for each in shown
    ]
    headings = ["Quantity", "Our figure", "Limit"][: 3 if any(each.bounds for each in shown) else 2]
    blocks = fitted_table(headings, (row(*cells[: len(headings)]) for cells in rows), line=80)
    blocks += more(len(known) - len(shown), "not listed")
    if blocks and review.provisional_results:
        blocks.append(Text(PROVISIONAL_WARNING, "note"))
    if not stands(review) and any(each.bounds for each in shown):
        state = f"{review.about.called} is {words(review.verdict)}"
        blocks.append(Text(f"A figure within its limit does not count while the {state}.", "note"))
    return blocks


def basis(review: Review) -> list[str]:
    notices = headnotes(review, "procedure", "paper")
    return [f"Edition of {review.about.short}: {edition(review)}", *notices, *policy_changes(review)]


def closing(review: Review | None, asked: dict[str, list[ListEntry]]) -> Section:
    sentences = [
        "Please reply in writing, citing the numbers above." if any(asked.values()) else "We ask nothing more."
    ]
    if asked.get(REPEAT):
        sentences.append(
            "If an item comes from a slip in copying, send the field sheet and the corrected figure instead."
        )
    enclosure = review.enclosure if review else ""
    if enclosure:
        sentences.append(
            "The enclosed workbook holds your record. Fill in any cells marked in orange, and send it back."
        )
    blocks: list[Block] = [Text(" ".join(sentences), "closing"), Signatures(signers(review, "Reviewer"), "Sincerely,")]
    return Section("closing", "", blocks + [Text(f"Enclosure: {enclosure}")] * bool(enclosure))
