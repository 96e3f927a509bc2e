"""Says why a record is judged by its edition, and doubts a choice that does not fit."""

from collections.abc import Iterator
from datetime import date

from .._evaluation import Evaluation
from .._model import Unknown
from .cross_checks import engine_doubt
from .drafts import DraftFinding
from .unknowns import needs_of


def _is_named(evaluation: Evaluation) -> bool:
    pack = evaluation.pack
    return (pack.format > 1 or pack.edition.stands_beside) and "edition" in evaluation.record.facts


def why_this_edition(evaluation: Evaluation) -> str:
    """It rests on this edition alone, so that it reads the same when the stored rules are replayed."""
    pack = evaluation.pack
    day = evaluation.defined("first_day")
    if _is_named(evaluation):
        why = "The record names this edition."
    elif not pack.edition.is_dated:
        why = "No other edition is at hand for the test's date."
    elif isinstance(day, date) and pack.edition.covers(day):
        why = f"This edition was in force on {day}, the test's first day."
    else:
        why = "The test's date points to no edition, so the newest is used."
    return f"{why} {pack.agency.name} has confirmed it." if pack.agency and pack.edition.confirmed else why


def doubts_on_the_edition(evaluation: Evaluation) -> Iterator[DraftFinding]:
    pack, edition = evaluation.pack, evaluation.pack.edition
    day = evaluation.defined("first_day") if edition.is_dated else None
    if isinstance(day, Unknown) and not _is_named(evaluation):
        draft = engine_doubt("edition", "the record does not show when the test began, which decides the edition")
        yield draft.changed(outcome="missing", title=draft.finding.condition, needs=needs_of(day.causes))
    elif isinstance(day, date) and not edition.covers(day):
        period = f" from {edition.since}" if edition.since else ""
        period += f" until {edition.until}" if edition.until else ""
        yield engine_doubt("edition", f"the test began on {day}, but the edition '{edition.id}' is in force{period}")
    elif pack.agency and edition.confirmed is False:
        yield engine_doubt("edition", f"the edition '{edition.id}' is not one that {pack.agency.name} has confirmed")
