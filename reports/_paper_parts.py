"""What a memo and a letter have around their content: title, agency, particulars and signers."""

from collections.abc import Iterable, Sequence
from copy import deepcopy
from dataclasses import replace

from ..engine._model import Agency, Review
from ._blocks import Paper, PaperCell, PaperKind, PaperSection, PaperTable, row
from ._provenance import program
from ._wording import as_words

RECORD = "Record"  # The label of the row that names the record, at the head of a memo.
_LONGEST_ID = 60  # In a page's footer.
_PLACEHOLDERS = {"facility": "Facility", "tester": "Tester", "test_date": "Test date"}  # Labels of particulars.


def paper_of(
    agency: Agency | None,
    kind: PaperKind,
    *,
    subject: str,
    sections: Sequence[PaperSection],
    placeholders: dict[str, str],
) -> Paper:
    return Paper(
        kind=kind,
        title="Review memo" if kind == "memo" else "Letter to the tester",
        subject=subject,
        sections=sections,
        footer=f"Prepared with {program()}." if kind == "memo" else "",
        agency=agency.name if agency else "",
        address=agency.address if agency else (),
        letterhead=agency.templates.get(kind) if agency else None,
        placeholders=placeholders,
    )


def paper_on(review: Review, kind: PaperKind, sections: Sequence[PaperSection]) -> Paper:
    name = review.id if len(review.id) <= _LONGEST_ID else f"{review.id[:_LONGEST_ID]}…"
    placeholders = placeholders_of(
        dict(review.particulars),
        record=review.id,
        procedure=review.about.short,
        verdict=as_words(review.verdict),
        entry="",
    )
    subject = f"{name}, {review.about.short}"
    paper = paper_of(review.agency, kind, subject=subject, sections=sections, placeholders=placeholders)
    return with_entry(paper, review.entry) if review.entry else paper


def with_entry(paper: Paper, entry: int) -> Paper:
    """A copy that names its entry in the ledger. The paper must be on one test, and name no entry yet."""
    first, *others = paper.sections
    if paper.kind == "memo":
        first = deepcopy(first)
        facts = next(each for each in first.blocks if isinstance(each, PaperTable))
        values = {label.text: value for label, value in (each.cells for each in facts.rows)}
        values[RECORD].text += f"; ledger entry {entry}"
    return replace(paper, sections=[first, *others], placeholders=paper.placeholders | {"entry": str(entry)})


def placeholders_of(particulars: dict[str, str], **others: str) -> dict[str, str]:
    return others | {name: particulars.get(label, "") for name, label in _PLACEHOLDERS.items()}


def name_of(review: Review) -> str:
    return f"{review.about.called} '{review.id}' ({review.about.short})"


def signers(agency: Agency | None, kind: PaperKind) -> Sequence[str]:
    """The titles under the lines for signatures."""
    if agency and agency.signers:
        return agency.signers
    return ("Reviewer", "Supervisor") if kind == "memo" else ("Reviewer",)


def facts_table(facts: Iterable[tuple[str, str | PaperCell]]) -> list[PaperTable]:
    """Labels and values, or no table if there are none. The labels take up to about a third of the width."""
    rows = [row(*each) for each in facts]
    if not rows:
        return []
    longest_label = max(len(each.cells[0].text) for each in rows)
    share = min(0.05 + 0.0115 * longest_label, 0.35)
    return [PaperTable([], [share, 1 - share], rows, style="facts", label_columns=[0])]
