"""Finds the files behind a review, and gives each a name that does not depend on where it was kept."""

import re
from collections.abc import Iterator
from os.path import commonpath, normpath, realpath
from pathlib import Path, PurePosixPath

from .._evaluation import evaluation_of
from .._intake import Map, Seq, Text, Tree, fold, open_document
from .._model import Review
from .model import AGENCY, INPUTS, RULES


def with_linked(review: Review) -> list[Review]:
    """The review, then each that it links to, nearest first. Entries are stored in this order, not in `family`'s."""
    found = [review]
    for each in found:
        found += [other for other in each.linked if not any(other is known for known in found)]
    return found


def input_files(review: Review) -> dict[str, Path]:
    """The record first. Files go by the names that records call them, so a symbolic link becomes a copy."""
    path = evaluation_of(review).record.path
    called: dict[Path, Path] = {}
    folders: list[Path] = []
    _follow(review, Path(realpath(path.parent), path.name), called, folders)
    base = commonpath(folders)
    return {INPUTS + name.relative_to(base).as_posix(): source for name, source in called.items()}


def _follow(review: Review, at: Path, called: dict[Path, Path], folders: list[Path]) -> None:
    """Adds to `called` the record, which goes by the path `at`, and each file that it names, by that name.

    `folders` gains every folder that a name passes through, since `../site/log.csv` needs the one above.
    """
    record = evaluation_of(review).record
    called[at] = record.path
    folders.append(at.parent)
    linked = {evaluation_of(other).record.path: other for other in review.linked}
    for written in _names_in(review):
        name = PurePosixPath(written.strip().replace("\\", "/"))
        source = Path(realpath(record.path.parent / name))
        target = Path(normpath(at.parent / name))
        if source not in linked and source not in record.files:
            continue
        folders += [Path(normpath(at.parent / step)) for step in name.parents]
        if source in linked and target not in called:
            _follow(linked[source], target, called, folders)
        called.setdefault(target, source)


def _names_in(review: Review) -> Iterator[str]:
    """Of linked records, tables and logs, as the record writes them."""
    evaluation = evaluation_of(review)
    for item in evaluation.items:
        yield from (each.text for name, each in item.readings.items() if item.field.fields[name].type == "link")
    if len(evaluation.record.files) > 1:
        yield from _table_names(open_document(evaluation.record.path).tree(evaluation.pack.fields))


def _table_names(tree: Tree, *, is_name: bool = False) -> Iterator[str]:
    if isinstance(tree, Map):
        for key, node in tree.items():
            yield from _table_names(node, is_name=fold(key) == "file")
    elif isinstance(tree, Seq):
        for node in tree:
            yield from _table_names(node, is_name=is_name)
    elif is_name and isinstance(tree, Text):
        yield tree


def pack_folder(procedure: str) -> str:
    return RULES + re.sub(r"^\.|[^a-z0-9.-]", "_", procedure.strip().lower())


def rule_files(review: Review) -> dict[str, Path]:
    """Each pack gets its own copy of the shared files, since two packs may have read different ones of one name."""
    files: dict[str, Path] = {}
    for pack in (evaluation_of(each).pack for each in with_linked(review)):
        files.update((f"{pack_folder(pack.key)}/{name}", path) for name, path in pack.named_files.items())
        files.update((AGENCY + name, path) for name, path in pack.agency_files.items())
    return files
