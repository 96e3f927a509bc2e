"""The memo's last sections: the audit, interpretations, approvals, assumptions, linked tests and hashes."""

from collections.abc import Iterator

from ...engine._model import AuditedFigure, Decision, Review, counted, sentence
from .._blocks import PaperBlock, PaperCell, PaperRow, PaperTable, Paragraph, and_more, bullets, row, table
from .._figure_rows import figure_rows
from .._provenance import hashes
from .._wording import provisional_mark, with_full_stop
from .._wording.verdict import edition_status, summary
from .status import status

_MOST_LINKED_FIGURES = 16
_MOST_AUDITED = 20
_MOST_ASSUMPTIONS = 10
_AUDIT_COLUMNS = {"Quantity": 2.1, "Reported": 1.5, "Recomputed": 1.6, "Status": 1.5, "Explanation": 3.6}


def audit(review: Review, *, in_full: bool) -> list[PaperBlock]:
    """Unless `in_full`, the figures that agree with ours are only counted."""
    if review.audit is None:
        return []
    if not review.audit:
        return [Paragraph("The record reports no figures.")]
    if in_full:
        return table(_AUDIT_COLUMNS, map(_audit_row, review.audit))
    differing = [each for each in review.audit if each.status != "match" or each.crosses_limit]
    blocks = table(_AUDIT_COLUMNS, map(_audit_row, differing[:_MOST_AUDITED]))
    blocks += and_more(len(differing) - _MOST_AUDITED, "in the full memo")
    if agreeing := len(review.audit) - len(differing):
        blocks.append(Paragraph(f"{counted(agreeing, 'reported figure agrees', 'reported figures agree')} with ours."))
    return blocks


def _audit_row(comparison: AuditedFigure) -> PaperRow:
    return row(
        sentence(comparison.label),
        PaperCell(comparison.reported, notes=[str(comparison.place)] if comparison.place else []),
        comparison.recomputed + provisional_mark(comparison.provisional) if comparison.recomputed else "—",
        status(
            comparison.status,
            "first difference" if comparison.first_difference else "",
            "crosses a limit" if comparison.crosses_limit else "",
        ),
        PaperCell(comparison.explanation, notes=list(map(sentence, comparison.causes))),
    )


def interpretations(review: Review) -> list[PaperBlock]:
    rows = (row(review.about.cite(each.sections) or "Throughout", each.text) for each in review.interpretations)
    return table({"Clause": 2.2, "How it was interpreted": 8}, rows)


def approvals(review: Review) -> list[PaperBlock]:
    blocks = table({"Finding": 3.4, "Settled by": 3.6, "Grounds": 3.2}, _approval_rows(review))
    return blocks or [Paragraph("No approval or reviewer's decision bears on a finding.")]


def _approval_rows(review: Review) -> Iterator[PaperRow]:
    for finding in review.findings:
        about = PaperCell(finding.title, notes=[", ".join(filter(None, (finding.subject_label, finding.citation)))])
        if approval := finding.approval:
            waives = finding.outcome == "waived" and finding.decision is None
            effect = "It waives the finding." if waives else "It does not waive the finding."
            granted = f"Approval by {approval.authority or 'no one named'}, dated {approval.date or 'no day'}"
            yield row(about, PaperCell(granted, notes=[effect]), approval.reference or "No reference is given.")
        if decision := finding.decision:
            yield row(about, f"{_what_was_decided(decision)} by {decision.reviewer}", decision.reason)


def _what_was_decided(decision: Decision) -> str:
    if decision.overrules:
        return "Overruled"
    return "Accepted" if decision.accepted else "Rejected"


def assumptions(review: Review) -> list[PaperBlock]:
    return bullets(f"{each.place}: {each.text}" for each in review.assumptions) or [Paragraph("Nothing.")]


def not_checked(review: Review) -> list[PaperBlock]:
    rows = (row(f"{each.section}, {each.title}", each.not_checked) for each in review.not_checked)
    blocks = table({"Clause": 3.4, "What was not checked": 6.8}, rows)
    return blocks or [Paragraph("The rules list nothing as unchecked.")]


def linked(review: Review) -> list[PaperBlock]:
    *others, _ = review.family()
    if not others:
        return []
    rows = []
    for each in others:
        record = PaperCell(each.about.short, title=each.id, notes=[f"{each.about.edition}. {edition_status(each)}"])
        figures = [figure.in_words for figure in figure_rows(each) if figure.main][:_MOST_LINKED_FIGURES]
        rows.append(row(record, status(each.verdict), PaperCell(summary(each), notes=[*figures, *each.notices])))
    note = Paragraph("Review a linked record by itself for its own memo, with all of its findings.", "note")
    return [*table({"Record": 3, "Verdict": 1.6, "Reason and figures": 5.6}, rows), note]


def files(review: Review, *, with_rules: bool) -> list[PaperBlock]:
    rows = [row(*each) for each in hashes(review, with_rules=with_rules)]
    return [PaperTable(["File", "SHA-256"], [4, 6], rows, style="files")]


def in_brief(review: Review) -> list[PaperBlock]:
    """What the short memo has in place of the sections above."""
    paragraphs = []
    if review.not_checked:
        text = "Not checked."
        for each in review.not_checked:
            sign = "§" if each.section[:1].isdigit() else ""
            text += f" {sign}{each.section}: {with_full_stop(each.not_checked)}"
        paragraphs.append(text)
    if review.assumptions:
        assumed = [f"{each.place}: {each.text}" for each in review.assumptions[:_MOST_ASSUMPTIONS]]
        if left_out := len(review.assumptions) - len(assumed):
            assumed.append(f"And {left_out:,} more.")
        paragraphs.append(f"Assumed in reading the files. {' '.join(assumed)}")
    used = counted(len(review.interpretations), "interpretation")
    paragraphs.append(f"The full memo adds the reason for every finding, the calculation, and the {used} that we used.")
    return [*(Paragraph(each, "note") for each in paragraphs), *files(review, with_rules=False)]
