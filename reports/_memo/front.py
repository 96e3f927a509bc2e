"""The part of the memo that is signed."""

from collections.abc import Iterator

from ...engine._model import Review, counted, sentence
from .._blocks import (
    Block,
    Cell,
    ListEntry,
    Section,
    Signatures,
    Text,
    Verdict,
    entries,
    fitted_table,
    more,
    row,
    table,
)
from .._figures import figures
from .._headlines import (
    claims_a_false_pass,
    corrections,
    differences,
    edition,
    gist,
    headnotes,
    policy_changes,
    provisional_misses,
    standing_of_the_text,
)
from .._outstanding import OpenItem, items
from .._phrases import closed, words
from .._wording import (
    deviations,
    facts_table,
    finding_entries,
    item_entries,
    lack_entries,
    linked_entries,
    name_of,
    signers,
    unread_entries,
)
from .figure_table import main_figures
from .status import status

_MOST_ENTRIES = 60  # Under one heading.
_MOST_CAUSES = 3  # Beside the verdict.


def front(review: Review) -> list[Section]:
    found = items(review)

    def listed(name: str, title: str, contents: list[ListEntry], *, numbered: bool = False) -> Section:
        return Section(name, title, entries(contents, numbered=numbered, most=_MOST_ENTRIES))

    signed = f"The verdict on {name_of(review)} is: {words(review.verdict)}."
    notices = [Text(each, "notice") for each in headnotes(review, "paper", "procedure", "caution")]
    doubts = list(item_entries(found, review, "await a decision"))
    return [
        Section("head", "", [facts_table(_facts(review)), Verdict(_verdict(review, found)), *notices]),
        listed(
            "overruled", "Overruled by a reviewer", [ListEntry(text=each) for each in headnotes(review, "overruling")]
        ),
        listed("unread", "Columns that were not read", list(unread_entries(review)), numbered=True),
        Section("figures", "Figures", main_figures(review)),
        Section("tests", "Tests relied on", _linked_verdicts(review)),
        Section("fixes", review.about.closing_list or "What must be fixed", _fixes(review, found)),
        listed("doubts", "For the reviewer to decide", doubts, numbered=True),
        listed("deviations", "Deviations that do not stand against the verdict", deviations(review, found)),
        listed("from-linked", "From the linked tests", linked_entries(review, found)),
        listed("notes", "Notes, which need no action", notes(review)),
        Section("verify", "Figures to verify against the field sheets", _to_verify(review)),
        listed("policy", "Changed by the agency's policy", [ListEntry(text=each) for each in policy_changes(review)]),
        Section("comments", "Reviewer's comments", entries(comments(review))),
        Section("signatures", "", [Text(signed, "closing"), Signatures(signers(review, "Reviewer", "Supervisor"))]),
    ]


def _facts(review: Review) -> Iterator[tuple[str, str | Cell]]:
    yield from review.particulars
    if absent := [each for each in ("Permit", "Test date", "Tester") if each not in dict(review.particulars)]:
        yield "Not on record", sentence(", ".join(absent).lower())
    yield "Record", f"{review.id} ({review.file})" + (f"; ledger entry {review.entry}" if review.entry else "")
    yield from judged_by(review)


def judged_by(review: Review) -> Iterator[tuple[str, str | Cell]]:
    about = review.about
    own = [] if about.built_in else ["Judged by rules that were supplied with --rules, not by built-in ones."]
    yield "Procedure", Cell(f"{about.short}, {about.title}" + (f" ({about.agency})" if about.agency else ""), notes=own)
    yield "Edition used", f"{edition(review)} {standing_of_the_text(review)}".strip()


def _verdict(review: Review, found: list[OpenItem]) -> Cell:
    """A sound test with a wrong report must not look as if all were well."""
    causes = dict.fromkeys(closed(item.findings[0].title) for item in found if item.action != "supply")
    sentences = [gist(review), *list(causes)[:_MOST_CAUSES]]
    if len(causes) > _MOST_CAUSES:
        sentences.append(f"And {len(causes) - _MOST_CAUSES:,} more, listed below.")
    if review.withheld:
        given = any(not each.intermediate for each in review.results.values())
        sentences.append("Some results are withheld." if given else "No result is given.")
    if provisional_misses(review):
        sentences.append("On provisional figures it also misses a limit.")
    if claims_a_false_pass(review):
        sentences.append("The tester reports a pass.")
    if wrong := len(differences(review)):
        sentences.append(f"In the tester's report, {counted(wrong, 'figure differs', 'figures differ')} from ours.")
    cell = status(review.verdict, text=" ".join(sentences))
    if corrections(review) and cell.tone == "good":
        return status(f"{review.verdict}, but the report must be corrected", text=cell.text, tone="open")
    return cell


def _fixes(review: Review, found: list[OpenItem]) -> list[Block]:
    misses = finding_entries(provisional_misses(review))
    short = f"({review.about.short} §"  # The memo names the procedure above.
    lacking = (
        ListEntry(f"Missing. {each.title}", "; ".join(each.points).replace(short, "(§") + ".")
        for each in lack_entries(review)
    )
    requests = [
        *item_entries(found, review, "repeat or correct"),
        *(ListEntry(f"On provisional figures: {each.title}", each.text, each.points) for each in misses),
        *lacking,
        *item_entries(found, review, "supply"),
        *(ListEntry("Correct the report.", each) for each in corrections(review)),
    ]
    return entries(requests, numbered=True, most=_MOST_ENTRIES) or ([] if review.exit_code else [Text("Nothing.")])


def _linked_verdicts(review: Review) -> list[Block]:
    rows = []
    for each in sorted(review.family()[:-1], key=lambda each: not each.exit_code):
        limited = [figure.in_words for figure in figures(each) if figure.bounds]
        verdict = status(each.verdict)
        rows.append(row(each.id, each.about.short, verdict, ". ".join(limited[:2]) or "—"))
    return table({"Record": 2.2, "Procedure": 1.5, "Verdict": 1.5, "Figures that have a limit": 5.1}, rows)


def notes(review: Review) -> list[ListEntry]:
    noted = [each for each in review.doubts if each.is_note]
    advice = [each for each in review.findings if each.kind == "advisory" and each.outcome in ("violated", "review")]
    return [*finding_entries([*noted, *advice]), *(ListEntry(text=each) for each in headnotes(review, "unused"))]


def _to_verify(review: Review) -> list[Block]:
    slips, complete = review.to_verify()
    shown = slips[:_MOST_ENTRIES]
    rows = (row(sentence(each.label), each.source.text, each.instead, str(each.source.place)) for each in shown)
    blocks = fitted_table(["Figure", "As typed", "It fails if this is", "Where"], rows)
    if blocks:
        blocks.insert(0, Text("In each of these, one ordinary slip in copying would hide a failure.", "lead"))
    elif review.verdict == "accepted" and complete and not review.linked:
        blocks.append(Text("None. No single tenfold error or mistaken unit was found that would hide a failure."))
    if review.verdict == "accepted" and review.linked:
        blocks.append(Text("The figures of a linked test are not tried here.", "note"))
    if not complete:
        blocks.append(Text("The record is large, so not every figure was tried.", "note"))
    return blocks + more(len(slips) - len(shown), "not listed")


def comments(review: Review) -> list[ListEntry]:
    found = []
    for each in review.comments:
        first, *others = [line for line in each.text.splitlines() if line.strip()] or [""]
        author = ", ".join(filter(None, (each.author, each.date)))
        found.append(ListEntry(f"{author}:" if author else "", first, others))
    return found
