"""The part of the memo that is signed: the verdict, the figures, what must be done, and the signatures."""

from collections.abc import Iterator
from dataclasses import replace

from ...engine._model import Review, sentence
from .._blocks import (
    ListEntry,
    PaperBlock,
    PaperCell,
    PaperSection,
    Paragraph,
    Signatures,
    VerdictBox,
    and_more,
    entries,
    fitted_table,
    row,
    table,
)
from .._entries import (
    comment_entries,
    deviation_entries,
    finding_entries,
    item_entries,
    linked_entries,
    missing_entries,
    note_entries,
    overruling_entries,
    text_entries,
    unread_entries,
)
from .._figure_rows import figure_rows
from .._open_items import OpenItem, open_items
from .._paper_parts import RECORD, facts_table, name_of, signers
from .._wording import as_words, with_full_stop
from .._wording.figures import corrections, differences_in_brief
from .._wording.findings import provisional_misses
from .._wording.verdict import (
    claims_a_false_pass,
    edition_status,
    edition_used,
    headnotes,
    policy_changes,
    short_summary,
)
from .figure_table import main_figures
from .status import status

_MOST_ENTRIES = 60  # Under one heading.
_MOST_CAUSES = 3  # Beside the verdict.
_MOST_LINKED_FIGURES = 2


def signed_sections(review: Review) -> list[PaperSection]:
    items = open_items(review)
    notices = [Paragraph(each, "notice") for each in headnotes(review, "paper", "procedure", "caution")]
    conclusion = Paragraph(f"The verdict on {name_of(review)} is: {as_words(review.verdict)}.", "closing")
    return [
        PaperSection("head", "", [*facts_table(_facts(review)), VerdictBox(_verdict(review, items)), *notices]),
        _list("overruled", "Overruled by a reviewer", overruling_entries(review)),
        _list("unread", "Columns that were not read", unread_entries(review), numbered=True),
        PaperSection("figures", "Figures", main_figures(review)),
        PaperSection("tests", "Tests relied on", _linked_verdicts(review)),
        PaperSection("fixes", review.about.closing_list or "What must be fixed", _fixes(review, items)),
        _list("doubts", "For the reviewer to decide", item_entries(review, items, "await a decision"), numbered=True),
        _list("deviations", "Deviations that do not stand against the verdict", deviation_entries(review, items)),
        _list("from-linked", "From the linked tests", linked_entries(review, items)),
        _list("notes", "Notes, which need no action", note_entries(review)),
        PaperSection("verify", "Figures to verify against the field sheets", _to_verify(review)),
        _list("policy", "Changed by the agency's policy", text_entries(policy_changes(review))),
        PaperSection("comments", "Reviewer's comments", entries(comment_entries(review))),
        PaperSection("signatures", "", [conclusion, Signatures(signers(review.agency, "memo"))]),
    ]


def _list(name: str, title: str, listed: list[ListEntry], *, numbered: bool = False) -> PaperSection:
    return PaperSection(name, title, entries(listed, numbered=numbered, most=_MOST_ENTRIES))


def _facts(review: Review) -> Iterator[tuple[str, str | PaperCell]]:
    yield from review.particulars
    if absent := [each for each in ("Permit", "Test date", "Tester") if each not in dict(review.particulars)]:
        yield "Not on record", sentence(", ".join(absent).lower())
    yield RECORD, f"{review.id} ({review.file})"
    yield from procedure_facts(review)


def procedure_facts(review: Review) -> Iterator[tuple[str, str | PaperCell]]:
    about = review.about
    agency = f" ({about.agency})" if about.agency else ""
    notes = [] if about.built_in else ["Judged by rules that were supplied with --rules, not by built-in ones."]
    yield "Procedure", PaperCell(f"{about.short}, {about.title}{agency}", notes=notes)
    yield "Edition used", f"{edition_used(review)} {edition_status(review)}".strip()


def _verdict(review: Review, items: list[OpenItem]) -> PaperCell:
    causes = list(dict.fromkeys(with_full_stop(item.findings[0].title) for item in items if item.action != "supply"))
    sentences = [short_summary(review), *causes[:_MOST_CAUSES]]
    if len(causes) > _MOST_CAUSES:
        sentences.append(f"And {len(causes) - _MOST_CAUSES:,} more, listed below.")
    if review.withheld:
        some_are_given = any(not each.intermediate for each in review.results.values())
        sentences.append("Some results are withheld." if some_are_given else "No result is given.")
    if provisional_misses(review):
        sentences.append("On provisional figures it also misses a limit.")
    if claims_a_false_pass(review):
        sentences.append("The tester reports a pass.")
    if warning := differences_in_brief(review):
        sentences.append(warning)
    cell = status(review.verdict)
    if cell.tone == "good" and corrections(review):  # A sound test with a wrong report must not look as if all is well.
        cell = status(f"{review.verdict}, but the report must be corrected", tone="open")
    return replace(cell, text=" ".join(sentences))


def _fixes(review: Review, items: list[OpenItem]) -> list[PaperBlock]:
    misses = finding_entries(provisional_misses(review))
    requests = [
        *item_entries(review, items, "repeat or correct"),
        *(replace(each, title=f"On provisional figures: {each.title}") for each in misses),
        *(_in_one_paragraph(each, review) for each in missing_entries(review)),
        *item_entries(review, items, "supply"),
        *(ListEntry("Correct the report.", each) for each in corrections(review)),
    ]
    if not requests and not review.exit_code:
        return [Paragraph("Nothing.")]
    return entries(requests, numbered=True, most=_MOST_ENTRIES)


def _in_one_paragraph(missing: ListEntry, review: Review) -> ListEntry:
    """To save room, its citations also drop the procedure's name, which heads the memo."""
    facts = "; ".join(missing.points).replace(f"({review.about.short} §", "(§")
    return ListEntry(f"Missing. {missing.title}", f"{facts}.")


def _linked_verdicts(review: Review) -> list[PaperBlock]:
    *linked, _ = review.family()
    rows = []
    for each in sorted(linked, key=lambda each: each.exit_code == 0):
        limited = [figure.in_words for figure in figure_rows(each) if figure.bounds][:_MOST_LINKED_FIGURES]
        rows.append(row(each.id, each.about.short, status(each.verdict), ". ".join(limited) or "—"))
    return table({"Record": 2.2, "Procedure": 1.5, "Verdict": 1.5, "Figures that have a limit": 5.1}, rows)


def _to_verify(review: Review) -> list[PaperBlock]:
    slips, complete = review.to_verify()
    shown = slips[:_MOST_ENTRIES]
    blocks: list[PaperBlock] = []
    if shown:
        rows = (row(sentence(each.label), each.source.text, each.instead, str(each.source.place)) for each in shown)
        blocks.append(Paragraph("In each of these, one ordinary slip in copying would hide a failure.", "lead"))
        blocks += fitted_table(["Figure", "As typed", "It fails if this is", "Where"], rows)
    elif review.verdict == "accepted" and complete and not review.linked:
        blocks.append(Paragraph("None. No single tenfold error or mistaken unit was found that would hide a failure."))
    if review.verdict == "accepted" and review.linked:
        blocks.append(Paragraph("The figures of a linked test are not tried here.", "note"))
    if not complete:
        blocks.append(Paragraph("The record is large, so not every figure was tried.", "note"))
    return blocks + and_more(len(slips) - len(shown), "not listed")
