"""Reviews the tests of a sheet, and saves them."""

import re
from collections.abc import Iterator
from itertools import islice
from pathlib import Path
from typing import NamedTuple
from weakref import WeakKeyDictionary

from .....engine._audit import audit
from .....engine._forms import needed_paths
from .....engine._intake import open_document
from .....engine._judge import Reviewer
from .....engine._ledger import Case
from .....engine._model import Decision, InputError, Review
from .....reports._register import UnreadableTest
from ...desk import Desk
from ...sheets.model import UploadedSheet
from ...sheets.opening import NO_FIELDS
from ...sheets.record import write_record
from ...storage import EntryLink
from ...submissions import mentions_reported, unread_files

_TESTS_TRIED = 5  # To learn what the sheet leaves out.


class ReviewedSheet(NamedTuple):
    reviews: list[Review]
    unreadable: list[UnreadableTest]
    cases: dict[str, Case]  # Of the tests that are saved, by their ids.


# Each desk keeps its last sheet's reviews, with all that they depend on.
_LAST: WeakKeyDictionary[Desk, tuple[object, ReviewedSheet]] = WeakKeyDictionary()


def review_sheet(desk: Desk, sheet: UploadedSheet) -> ReviewedSheet:
    """Call it under `desk.lock`. A saved test has the decisions and comments of its case."""
    cases, unchanged = _saved_cases(desk, sheet)
    decisions = [
        Decision(**each)._replace(record=each["record"] or id)
        for id in unchanged
        for each in cases[id].current.decisions
    ]
    last_basis, found = _LAST.get(desk, (None, None))
    if found is None or last_basis != _basis(desk, sheet, decisions):
        found = ReviewedSheet(reviews=[], unreadable=[], cases={})
        for id, outcome in _outcomes(desk, sheet, decisions):
            if isinstance(outcome, InputError):
                found.unreadable.append((id, _why(desk, outcome)))
            else:
                found.reviews.append(outcome)
        _LAST[desk] = _basis(desk, sheet, decisions), found
    reviews = [
        each._replace(comments=cases[each.id].comments) if each.id in unchanged else each for each in found.reviews
    ]
    return ReviewedSheet(reviews, found.unreadable, cases)


def _basis(desk: Desk, sheet: UploadedSheet, decisions: list[Decision]) -> object:
    """Kept reviews are saved as they are, so any write to the sheet's files must outdate them."""
    stats = [(desk.sheets.files(sheet) / name).stat() for name in desk.sheets.names(sheet)]
    return sheet.id, sheet.revision, decisions, desk.catalog(), [(each.st_mtime_ns, each.st_size) for each in stats]


def _saved_cases(desk: Desk, sheet: UploadedSheet) -> tuple[dict[str, Case], list[str]]:
    """By the ids of its saved tests. Also gives the ids of those whose cases have had no other files since."""
    cases = desk.cases()
    submissions = {(each.number, each.hash): each for each in cases.submissions()} if sheet.saved else {}
    saved = {id: submissions[entry] for id, entry in sheet.saved.items() if entry in submissions}
    found = {id: cases.of(each.number) for id, each in saved.items()}
    return found, [id for id, case in found.items() if case.current.inputs == saved[id].inputs]


def _why(desk: Desk, error: InputError) -> str:
    return " ".join(f"{place}: {cause} {cure}".strip() for place, cause, cure in desk.problems_of(error)[:3])


def _outcomes(desk: Desk, sheet: UploadedSheet, decisions: list[Decision]) -> Iterator[tuple[str, Review | InputError]]:
    """As with any upload, the tests are audited if figures or an outcome are reported."""
    folder = desk.sheets.files(sheet)
    path = folder / sheet.record if sheet.record else write_record(sheet, desk.pack(sheet.setup.procedure), folder)
    is_audited = mentions_reported(open_document(path).tree(NO_FIELDS))
    reviewer = Reviewer(desk.catalog(), decisions=decisions, provisional=is_audited, root=folder)
    for id, each in reviewer.review_each(path):
        yield id, audit(each) if is_audited and isinstance(each, Review) else each


def first_tests(desk: Desk, sheet: UploadedSheet) -> list[Review]:
    """Raises for a fault of the whole sheet."""
    tried = islice(_outcomes(desk, sheet, decisions=[]), _TESTS_TRIED)
    return [each for _, each in tried if isinstance(each, Review)]


def lacked_by_all(reviews: list[Review]) -> set[str]:
    """The keys, without rows, of what every one of these tests lacks."""
    lacks = [{re.sub(r"\[.*?\](?=\.|$)", "", path) for path in needed_paths(each)} for each in reviews]
    return set.intersection(*lacks) if lacks else set()


def save_all(desk: Desk, sheet: UploadedSheet, by: str) -> int:
    """Gives the number of new entries. If it stops partway, the sheet knows which tests were saved."""
    found = review_sheet(desk, sheet)
    added = 0
    attachments = other_files(desk, sheet, found.reviews)
    try:
        for review in found.reviews:
            if review.id not in found.cases:
                entry, is_new = desk.save(review, by, folder=desk.sheets.files(sheet), attachments=attachments)
                sheet.saved[review.id] = EntryLink(entry.number, entry.hash)
                if is_new:
                    added += 1
    finally:
        desk.sheets.write(sheet)
    return added


def other_files(desk: Desk, sheet: UploadedSheet, reviews: list[Review]) -> dict[str, Path]:
    return unread_files(desk.sheets.files(sheet), reviews) if reviews else {}
