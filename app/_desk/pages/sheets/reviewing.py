"""Reviews the tests of a sheet, and saves them."""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple
from weakref import WeakKeyDictionary

from .....engine._audit import audit
from .....engine._bundle import fingerprint
from .....engine._forms import needed_paths
from .....engine._intake import Map, fold, open_document
from .....engine._judge import Reviewer
from .....engine._ledger import Case
from .....engine._model import Decision, InputError, Review
from .....engine._packs import Catalog
from .....reports._many import Unreadable
from ...desk import Desk
from ...sheets.model import UploadedSheet
from ...sheets.opening import NO_FIELDS
from ...sheets.record import record_of
from ...submissions import unread_files

_MOST_UNASKED = 5  # Tests that are tried, to learn what the sheet leaves out.


class ReviewedSheet(NamedTuple):
    reviews: list[Review]
    unreadable: list[Unreadable]
    cases: dict[str, Case]  # Of the tests that are saved, by their ids.


_LAST: WeakKeyDictionary[Desk, tuple[str, Catalog, list[Review], list[Unreadable]]] = WeakKeyDictionary()


def reviewed(desk: Desk, sheet: UploadedSheet) -> ReviewedSheet:
    """Call it under `desk.lock`. A saved test has the decisions and comments of its case."""
    cases, held = _cases(desk, sheet)
    decisions = [
        Decision(**each)._replace(record=each["record"] or id) for id in held for each in cases[id].current.decisions
    ]
    catalog, key = desk.catalog(), fingerprint([sheet.id, sheet.revision, decisions])
    if _LAST.get(desk, ())[:2] != (key, catalog):
        outcomes = list(_outcomes(desk, sheet, decisions))
        unreadable = [(id, _why(desk, each)) for id, each in outcomes if isinstance(each, InputError)]
        _LAST[desk] = key, catalog, [each for _, each in outcomes if isinstance(each, Review)], unreadable
    _, _, reviews, unreadable = _LAST[desk]
    noted = [each._replace(comments=cases[each.id].comments) if each.id in held else each for each in reviews]
    return ReviewedSheet(noted, unreadable, cases)


def _cases(desk: Desk, sheet: UploadedSheet) -> tuple[dict[str, Case], list[str]]:
    """Those of its saved tests; and the tests whose current submission is still of the files that were saved."""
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
    path = folder / sheet.record if sheet.record else record_of(sheet, desk.pack(sheet.setup.procedure), folder)
    is_audited = _reports(open_document(path).tree(NO_FIELDS))
    for id, each in Reviewer(desk.catalog(), decisions=decisions, provisional=is_audited, root=folder).review_each(
        path
    ):
        yield id, audit(each) if is_audited and isinstance(each, Review) else each


def _reports(tree: Map) -> bool:
    """Whether any key, however deep, is of something reported."""
    return any(
        "reported" in fold(key).split(".") or (isinstance(node, Map) and _reports(node)) for key, node in tree.items()
    )


def first_tests(desk: Desk, sheet: UploadedSheet) -> list[Review]:
    """Raises for a fault of the whole sheet."""
    tried = zip(range(_MOST_UNASKED), _outcomes(desk, sheet, []), strict=False)
    return [each for _, (_, each) in tried if isinstance(each, Review)]


def lacked_by_all(reviews: list[Review]) -> set[str]:
    """The keys, without rows, of what every one of these tests lacks."""
    lacks = [{re.sub(r"\[.*?\](?=\.|$)", "", path) for path in needed_paths(each)} for each in reviews]
    return set.intersection(*lacks) if lacks else set()


def save_all(desk: Desk, sheet: UploadedSheet, by: str) -> int:
    """Gives the number of new entries. If it stops partway, the sheet knows which tests were saved."""
    found, added = reviewed(desk, sheet), 0
    attachments = other_files(desk, sheet, found.reviews)
    try:
        for review in found.reviews:
            if review.id not in found.cases:
                entry, is_new = desk.save(review, by, attachments=attachments)
                sheet.saved[review.id] = entry.number, entry.hash
                added += is_new
    finally:
        desk.sheets.write(sheet)
    return added


def other_files(desk: Desk, sheet: UploadedSheet, reviews: list[Review]) -> dict[str, Path]:
    return unread_files(desk.sheets.files(sheet), reviews) if reviews else {}
