"""Reviews a folder of files, in which some records may be linked from others."""

from pathlib import Path
from typing import Literal

from ...engine._audit import audit, figures_of
from ...engine._evaluation import evaluation_of
from ...engine._intake import RECORD_SUFFIXES, Map, Seq, Tree, fold, is_blank
from ...engine._judge import Reviewer
from ...engine._model import InputError, Place, Problem, Review, refusal, suggest
from ...engine._packs import Catalog
from .._batch.discovery import find_records
from .refusals import NOWHERE
from .uploads import names_in

Mode = Literal["check", "provisional", "audit", "auto"]


def review_record(catalog: Catalog, path: Path, root: Path, mode: Mode) -> Review:
    """`auto` audits a record that reports figures or an outcome, and checks any other."""
    if mode == "auto":
        return _audited_if_reported(catalog, path, root)
    review = Reviewer(catalog, provisional=mode != "check", root=root).review(path)
    return audit(review) if mode == "audit" else review


def _audited_if_reported(catalog: Catalog, path: Path, root: Path) -> Review:
    """An audit needs provisional results, so the record's keys are searched first.

    They mislead if a table's file holds the reported figures. Only in such a case is the record reviewed twice.
    """
    pack, tree = catalog.open(path, root)
    expected = mentions_reported(tree)
    reviewer = Reviewer(catalog, provisional=expected, root=root)
    review = reviewer.review(path) if "register" in map(fold, tree) else reviewer.review_tree(pack, tree, path)
    is_reported = any(figures_of(review)) or "verdict" in evaluation_of(review).record.facts["reported"]
    if is_reported != expected:
        review = Reviewer(catalog, provisional=is_reported, root=root).review(path)
    return audit(review) if is_reported else review


def mentions_reported(node: Tree, *, is_within: bool = False) -> bool:
    """Whether anything is filled in under a key `reported`, however deep."""
    if isinstance(node, Map):
        return any(
            mentions_reported(inner, is_within=is_within or "reported" in fold(key).split("."))
            for key, inner in node.items()
        )
    if isinstance(node, Seq):
        return any(mentions_reported(row, is_within=is_within) for row in node)
    return is_within and not is_blank(node)


def review_all(catalog: Catalog, folder: Path, mode: Mode) -> list[Review]:
    """Each record that no other uses. If one cannot be read, none is given, so that no test goes unnoticed."""
    reviews: dict[Path, Review] = {}
    problems: dict[Path, tuple[Problem, ...]] = {}
    used: set[Path] = set()
    for path in sorted(_candidates(folder), key=lambda each: len(each.parts)):
        if path in used:
            continue
        try:
            review = reviews[path] = review_record(catalog, path, folder, mode)
        except InputError as error:
            problems[path] = error.problems
        else:
            used |= files_read(review) - {path}
    if unread := [each for path, found in problems.items() if path not in used for each in found]:
        raise InputError(unread)
    return [review for path, review in reviews.items() if path not in used]


def files_read(review: Review) -> set[Path]:
    return {file.resolve() for each in review.family() for file in evaluation_of(each).record.files}


def unread_files(folder: Path, reviews: list[Review]) -> dict[str, Path]:
    """The uploads that no review read, such as the tester's report. They are kept with the entries."""
    read = {path for review in reviews for path in files_read(review)}
    return {name: folder / name for name in names_in(folder) if folder / name not in read}


def review_chosen(catalog: Catalog, folder: Path, mode: Mode, record: str) -> Review:
    """The record of that name; without a name, the only one that no other uses."""
    if record:
        paths = {each.relative_to(folder).as_posix(): each for each in _candidates(folder)}
        if record not in paths:
            raise refusal(Place(record), "No record of this name was uploaded.", suggest(record, paths))
        return review_record(catalog, paths[record], folder, mode)
    reviews = review_all(catalog, folder, mode)
    if len(reviews) != 1:
        names = ", ".join(evaluation_of(each).record.path.relative_to(folder).as_posix() for each in reviews)
        raise refusal(NOWHERE, f"There are several records: {names}.", "Name one in the field 'record'.")
    return reviews[0]


def _candidates(folder: Path) -> list[Path]:
    try:
        return [Path(each.path) for each in find_records([folder], ())]
    except InputError:
        cure = f"Add the record itself ({', '.join(RECORD_SUFFIXES)}), or open these files as a draft."
        raise refusal(NOWHERE, "None of these files is a record.", cure) from None
