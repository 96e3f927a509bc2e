"""The examples. They are invented, so reading one puts nothing in the ledger."""

from collections.abc import Iterator
from contextlib import contextmanager
from itertools import groupby, takewhile
from pathlib import Path
from typing import NamedTuple

from fastapi import APIRouter, Response

from ....engine._model import Procedure, Review
from ....engine._packs import Catalog
from ..._examples import EXAMPLES, example_files
from ..desk import CurrentDesk, Desk
from ..downloads import Format, drawn_report
from ..drafting.opening import open_record
from ..questions import checked_name
from ..refusals import not_found
from ..rendering import page
from ..shown_review import record_at, show_review
from ..submissions import files_read, review_record
from ..uploads import BoundedFormRoute
from .shared import FormText, go_to_draft, go_to_saved

router = APIRouter(prefix="/examples", route_class=BoundedFormRoute)


class Example(NamedTuple):
    address: str
    name: str
    about: str


def _records() -> list[Path]:
    """Those in deeper folders are linked from these."""
    return [path for path in example_files() if path.suffix == ".yaml" and path.parents[1] == EXAMPLES]


def _example(path: Path) -> Example:
    heading = takewhile(lambda line: line.startswith("#"), path.read_text("utf-8").splitlines())
    about = " ".join(line.lstrip("# ") for line in heading)
    return Example(f"/examples/{path.parent.name}/{path.stem}", path.stem.replace("-", " "), about)


def examples_by_procedure(desk: Desk) -> list[tuple[Procedure, list[Example]]]:
    """Each procedure's passing examples come first."""
    ordered = sorted(_records(), key=lambda path: (path.parent, not path.stem.startswith("passing"), path.stem))
    with desk.lock:
        return [
            (Catalog().pack(folder).about, list(map(_example, paths)))
            for folder, paths in groupby(ordered, lambda path: path.parent.name)
        ]


def _find(folder: str, name: str) -> Path:
    for path in _records():
        if (path.parent.name, path.stem) == (folder, name):
            return path
    raise not_found("such example")


@contextmanager
def _reviewed(desk: Desk, path: Path) -> Iterator[Review]:
    with desk.lock:
        yield review_record(Catalog(), path, path.parent, "auto")


@router.get("")
def list_examples(desk: CurrentDesk) -> Response:
    return page("examples", examples=examples_by_procedure(desk))


@router.get("/{folder}/{name}")
def show(desk: CurrentDesk, folder: str, name: str, linked: int = 0) -> Response:
    path = _find(folder, name)
    with _reviewed(desk, path) as review:
        shown = show_review(review, linked)
    example = _example(path)
    return page("example", example=example, address=example.address, shown=shown)


@router.post("/{folder}/{name}")
def save(desk: CurrentDesk, folder: str, name: str, by: FormText = "") -> Response:
    with _reviewed(desk, _find(folder, name)) as review:
        return go_to_saved(desk.save(review, checked_name(by)))


@router.post("/{folder}/{name}/draft")
def try_as_draft(desk: CurrentDesk, folder: str, name: str) -> Response:
    path = _find(folder, name)
    with _reviewed(desk, path) as review:
        names = [each.relative_to(path.parent.resolve()).as_posix() for each in files_read(review)]
        draft = open_record(desk.drafts, desk.catalog(), path.parent, path.name, files=names)
    draft.practice = True
    desk.drafts.write(draft)
    return go_to_draft(draft)


@router.get("/{folder}/{name}/report")
def download(desk: CurrentDesk, folder: str, name: str, format: Format, linked: int = 0) -> Response:
    with _reviewed(desk, _find(folder, name)) as review:
        return drawn_report(record_at(review, linked), format, "example")
