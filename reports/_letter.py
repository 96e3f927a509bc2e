"""The letter to the tester. It holds nothing that is only for the reviewer or for those who keep the rules."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from ..engine._model import Agency, Review
from ._blocks import (
    ListEntry,
    Paper,
    PaperBlock,
    PaperSection,
    Paragraph,
    Signatures,
    and_more,
    entries,
    fitted_table,
    row,
)
from ._entries import (
    deviation_entries,
    finding_entries,
    item_entries,
    linked_entries,
    missing_entries,
    overruling_entries,
    text_entries,
    unread_entries,
)
from ._figure_rows import figure_rows
from ._open_items import OpenItem, open_items
from ._paper_parts import facts_table, name_of, paper_on, signers
from ._wording import PROVISIONAL_WARNING, as_words
from ._wording.figures import corrections
from ._wording.findings import advisories, provisional_misses
from ._wording.verdict import claims_a_false_pass, edition_used, headnotes, is_valid_test, policy_changes, short_summary

Requests = dict[str, list[ListEntry]]  # All that the tester is asked for, by heading. No heading is without entries.
OVERRULED = "Deviations that we have allowed"
REMARKS = "For your information; no reply is needed"
PLEASE_ATTEND = "Please attend to the numbered items below."
_UNREAD = "Columns that we could not read"
_REPEAT = "To repeat or correct"
_MISSES = "Limits that the figures would miss"
_SUPPLY = "To supply"
_CORRECT = "Reported figures to correct"
_QUESTIONS = "Open questions; send anything that bears on them"
REQUEST_HEADINGS = (_UNREAD, _REPEAT, _MISSES, _SUPPLY, _CORRECT, _QUESTIONS)
_MOST_REQUESTS = 200  # Under one heading.
_MOST_REMARKS = 40
_MOST_FIGURES = 40
_LINE = 80  # Characters.
_REFERRAL = re.compile(r" A reviewer must (settle|decide) this\.|, so a reviewer must settle this")
_ABOUT_A_MISS = "The figure is provisional. If it holds, the limit is not met even once the other items are settled."


def letter_on(review: Review) -> Paper:
    items = open_items(review)
    requests = requests_of(review, items)
    sections = [
        opening(subject_line(requests, name_of(review)), review.particulars, _conclusion(review, requests)),
        PaperSection("overruled", OVERRULED, entries(overruling_entries(review))),
        *request_sections(requests),
        PaperSection("figures", "Our figures", _our_figures(review)),
        PaperSection("remarks", REMARKS, entries(remarks(review, items), most=_MOST_REMARKS)),
        PaperSection("basis", "Basis of this review", [Paragraph(" ".join(basis(review)))]),
        closing(review.agency, requests, enclosure=review.enclosure),
    ]
    return paper_on(review, "letter", sections)


def subject_line(requests: Requests, name: str) -> str:
    if not requests:
        return f"Review of {name}"
    return f"Questions on {name}" if list(requests) == [_QUESTIONS] else f"Deficiencies in {name}"


def opening(subject: str, particulars: Sequence[tuple[str, str]], paragraphs: list[str]) -> PaperSection:
    tester = dict(particulars).get("Tester")
    blocks: list[PaperBlock] = [Paragraph("Date: ____________________")]
    if tester:
        blocks.append(Paragraph(f"To: {tester}"))
    blocks.append(Paragraph(f"Re: {subject}", "subject"))
    blocks += facts_table((label, text) for label, text in particulars if label != "Tester")
    blocks += map(Paragraph, [f"Dear {tester or 'tester'}:", *paragraphs])
    return PaperSection("opening", "", blocks)


def _conclusion(review: Review, requests: Requests) -> list[str]:
    about = review.about
    text = f"We have reviewed this {about.called} against {about.short}, {about.title}. {short_summary(review)}"
    if claims_a_false_pass(review):
        text += " Your report gives a pass, which we cannot confirm."
    if requests:
        return [text, PLEASE_ATTEND]
    return [text] if review.exit_code else [text, "We found no deficiency that affects the outcome."]


def requests_of(review: Review, items: list[OpenItem]) -> Requests:
    requests = {
        _UNREAD: unread_entries(review, request="Tell us what it holds, and in what unit."),
        _REPEAT: item_entries(review, items, "repeat or correct"),
        _MISSES: [replace(each, request=_ABOUT_A_MISS) for each in finding_entries(provisional_misses(review))],
        _SUPPLY: missing_entries(review) + item_entries(review, items, "supply"),
        _CORRECT: text_entries(corrections(review)),
        _QUESTIONS: [_without_referral(each) for each in item_entries(review, items, "await a decision")],
    }
    return {heading: listed for heading, listed in requests.items() if listed}


def _without_referral(entry: ListEntry) -> ListEntry:
    """The reviewer writes the letter, so it does not speak of one."""
    return replace(entry, text=_REFERRAL.sub("", entry.text), points=[_REFERRAL.sub("", each) for each in entry.points])


def request_sections(requests: Requests) -> Iterator[PaperSection]:
    for number, (heading, listed) in enumerate(requests.items(), 1):
        yield PaperSection(f"requests-{number}", heading, entries(listed, numbered=True, most=_MOST_REQUESTS))


def remarks(review: Review, items: list[OpenItem]) -> list[ListEntry]:
    """Notes are left out unless the test is valid, since they speak of its results."""
    notes = [each for each in review.doubts if each.is_note] if is_valid_test(review) else []
    return [
        *deviation_entries(review, items),
        *finding_entries(advisories(review, "violated") + notes),
        *text_entries(headnotes(review, "caution")),
        *linked_entries(review, items),
    ]


def _our_figures(review: Review) -> list[PaperBlock]:
    known = [each for each in figure_rows(review) if each.is_known and (each.main or each.bounds)]
    if not known:
        return []
    shown = sorted(known, key=lambda each: not each.bounds)[:_MOST_FIGURES]
    has_limits = any(each.bounds for each in shown)
    if has_limits:
        headings = ["Quantity", "Our figure", "Limit"]
        rows = [row(each.label, each.ours_in_each_unit, each.limits) for each in shown]
    else:
        headings = ["Quantity", "Our figure"]
        rows = [row(each.label, each.ours_in_each_unit) for each in shown]
    blocks = fitted_table(headings, rows, line=_LINE) + and_more(len(known) - len(shown), "not listed")
    if review.provisional_results:
        blocks.append(Paragraph(PROVISIONAL_WARNING, "note"))
    if has_limits and not is_valid_test(review):
        state = f"{review.about.called} is {as_words(review.verdict)}"
        blocks.append(Paragraph(f"A figure within its limit does not count while the {state}.", "note"))
    return blocks


def basis(review: Review) -> list[str]:
    notices = headnotes(review, "procedure", "paper")
    return [f"Edition of {review.about.short}: {edition_used(review)}", *notices, *policy_changes(review)]


def closing(agency: Agency | None, requests: Requests, *, enclosure: str = "") -> PaperSection:
    text = "Please reply in writing, citing the numbers above." if requests else "We ask nothing more."
    if _REPEAT in requests:
        text += " If an item comes from a slip in copying, send the field sheet and the corrected figure instead."
    if enclosure:
        text += " The enclosed workbook holds your record. Fill in any cells marked in orange, and send it back."
    blocks: list[PaperBlock] = [Paragraph(text, "closing"), Signatures(signers(agency, "letter"), closing="Sincerely,")]
    if enclosure:
        blocks.append(Paragraph(f"Enclosure: {enclosure}"))
    return PaperSection("closing", "", blocks)
