"""What a review rests on, apart from its findings and its calculation."""

from collections.abc import Iterator

from ...engine._model import Review, counted, sentence
from .._blocks import Block, Cell, Table, TableRow, Text, bullets, more, row, table
from .._figures import figures
from .._headlines import standing_of_the_text, summary
from .._phrases import closed, provisional_mark
from .._provenance import hashes
from .status import status

_MOST_LINKED_FIGURES = 16
_MOST_AUDITED = 20
_MOST_ASSUMPTIONS = 10


def audit(review: Review, *, with_matches: bool) -> list[Block]:
    if review.audit is None:
        return []
    shown = [each for each in review.audit if with_matches or each.status != "match" or each.crosses_limit]
    rows = (
        row(
            sentence(each.label),
            Cell(each.reported, notes=[str(each.place)] if each.place else []),
            each.recomputed + provisional_mark(each.provisional) if each.recomputed else "—",
            status(
                each.status,
                "first difference" if each.first_difference else "",
                "crosses a limit" if each.crosses_limit else "",
            ),
            Cell(each.explanation, notes=list(map(sentence, each.causes))),
        )
        for each in (shown if with_matches else shown[:_MOST_AUDITED])
    )
    columns = {"Quantity": 2.1, "Reported": 1.5, "Recomputed": 1.6, "Status": 1.5, "Explanation": 3.6}
    blocks = table(columns, rows) + more(0 if with_matches else len(shown) - _MOST_AUDITED, "in the full memo")
    if matching := len(review.audit) - len(shown):
        blocks.append(Text(f"{counted(matching, 'reported figure agrees', 'reported figures agree')} with ours."))
    return blocks or [Text("The record reports no figures.")]


def interpretations(review: Review) -> list[Block]:
    cite = review.about.cite
    rows = (row(cite(each.sections) or "Throughout", each.text) for each in review.interpretations)
    return table({"Clause": 2.2, "How it was read": 8}, rows)


def approvals(review: Review) -> list[Block]:
    columns = {"Finding": 3.4, "Settled by": 3.6, "Grounds": 3.2}
    return table(columns, _settled(review)) or [Text("No approval or reviewer's decision bears on a finding.")]


def _settled(review: Review) -> Iterator[TableRow]:
    for finding in review.findings:
        about = Cell(finding.title, notes=[", ".join(filter(None, (finding.subject_label, finding.citation)))])
        if approval := finding.approval:
            effect = "It waives the finding." if finding.outcome == "waived" else "It does not waive the finding."
            granted = f"Approval by {approval.authority or 'no one named'}, dated {approval.date or 'no day'}"
            yield row(about, Cell(granted, notes=[effect]), approval.reference or "No reference is given.")
        if decision := finding.decision:
            done = "Overruled" if decision.overrules else "Accepted" if decision.accepted else "Rejected"
            yield row(about, f"{done} by {decision.reviewer}", decision.reason)


def assumptions(review: Review) -> list[Block]:
    return bullets(f"{each.place}: {each.text}" for each in review.assumptions) or [Text("Nothing.")]


def not_checked(review: Review) -> list[Block]:
    rows = (row(f"{each.section}, {each.title}", each.not_checked) for each in review.not_checked)
    return table({"Clause": 3.4, "What was not checked": 6.8}, rows) or [Text("The rules list nothing as unchecked.")]


def linked(review: Review) -> list[Block]:
    rows = []
    for each in review.family()[:-1]:
        about = each.about
        main_figures = [figure.in_words for figure in figures(each) if figure.main][:_MOST_LINKED_FIGURES]
        record = Cell(about.short, each.id, [f"{about.edition}. {standing_of_the_text(each)}"])
        rows.append(row(record, status(each.verdict), Cell(summary(each), notes=[*main_figures, *each.notices])))
    note = Text("Review a linked record by itself for its own memo, with all of its findings.", "note")
    return [*table({"Record": 3, "Verdict": 1.6, "Reason and figures": 5.6}, rows), note] if rows else []


def files(review: Review, *, of_rules: bool) -> list[Block]:
    rows = [row(*each) for each in hashes(review, of_rules=of_rules)]
    return [Table(["File", "SHA-256"], [4, 6], rows, "files")]


def in_brief(review: Review) -> list[Block]:
    paragraphs = []
    if review.not_checked:
        clauses = (
            f"{'§' if each.section[:1].isdigit() else ''}{each.section}: {closed(each.not_checked)}"
            for each in review.not_checked
        )
        paragraphs.append(f"Not checked. {' '.join(clauses)}")
    if review.assumptions:
        assumed = [f"{each.place}: {each.text}" for each in review.assumptions[:_MOST_ASSUMPTIONS]]
        rest = len(review.assumptions) - len(assumed)
        paragraphs.append(
            f"Assumed in reading the files. {' '.join(assumed)}" + (f" And {rest:,} more." if rest else "")
        )
    used = counted(len(review.interpretations), "interpretation")
    paragraphs.append(f"The full memo adds the reason for every finding, the calculation, and the {used} that we used.")
    return [*(Text(each, "note") for each in paragraphs), *files(review, of_rules=False)]
