"""What heads a review: who and what was tested, and what a reader must know before anything else."""

from collections.abc import Iterable, Iterator
from datetime import date

from .._evaluation import Evaluation
from .._language import without_quotes
from .._model import Finding, Review, UnreadColumn


def particulars(evaluation: Evaluation) -> Iterator[tuple[str, str]]:
    """Only those that the record gives."""
    facts, env = evaluation.record.facts, evaluation.facts.env
    facility = facts["facility"]
    days = map(evaluation.defined, ("first_day", "last_day"))
    dates = [day.isoformat() for day in days if isinstance(day, date)]
    rows = (
        ("Facility", ", ".join(facility[name] for name in ("name", "address", "city") if name in facility)),
        ("Owner", facility.get("owner")),
        *((label, without_quotes(node, env)) for label, node in evaluation.pack.particulars),
        ("Permit", facility.get("permit")),
        ("Test date", " to ".join(dict.fromkeys(dates))),
        ("Tester", facts.get("tester")),
    )
    return ((label, text) for label, text in rows if text and isinstance(text, str))


def overrulings(findings: Iterable[Finding]) -> Iterator[str]:
    for each in findings:
        if each.outcome == "waived" and each.decision:
            about = f" ({each.subject_label})" if each.subject_label else ""
            yield f"Overruled by {each.decision.reviewer}: {each.title}{about}. Reason: {each.decision.reason}"


def all_linked(linked: Iterable[Review]) -> list[Review]:
    """These reviews and those that they link to, each once."""
    return list({id(each): each for review in linked for each in review.family()}.values())


def notices_from_links(linked: Iterable[Review]) -> Iterator[str]:
    """The doubts, cautions, voids and waivers of linked records, at any depth."""
    for other in all_linked(linked):
        opening = f"In the linked {other.about.short} {other.about.called} '{other.id}'"
        for each in other.findings:
            if each.outcome == "waived":
                yield f"{opening}, a deviation was allowed. {each.rationale}"
            elif each.decision:
                yield f"{opening}, a reviewer settled a doubt. {each.rationale}"
            elif each.outcome == "review" and each.rule != "voided-rows":
                yield f"{opening}, there is a {'caution' if each.kind == 'advisory' else 'doubt'}. {each.rationale}"
        for row in other.voided:
            yield f"{opening}, {row.label} is void. {row.reasons[0].text}"


def unread_columns(evaluation: Evaluation, findings: Iterable[Finding]) -> Iterator[UnreadColumn]:
    """Only those of a table that lacks a fact which holds up the verdict."""
    if not evaluation.record.unread:
        return
    missing = {path for each in findings if each.deciding for path in each.missing}
    for column in evaluation.record.unread:
        table = column.holder.path_to(column.table.name)
        ending = f".{column.likely.name}" if column.likely else ""
        explains = frozenset(path for path in missing if path.startswith(f"{table}[") and path.endswith(ending))
        if explains:
            place = evaluation.locate(column.place)
            likely = f", and it may hold the {column.likely.label}" if column.likely else ""
            text = f"The column '{column.header}' of {place.file} was not read{likely}."
            yield UnreadColumn(place, text, column.cure, explains)
