"""What a scenario's Given steps build, and its review."""

from functools import cache
from pathlib import Path
from typing import NamedTuple

from ...engine._evaluation import evaluation_of
from ...engine._intake import RECORD_SUFFIXES, Map
from ...engine._judge import Reviewer
from ...engine._model import Decision, InputError, Review
from ...engine._packs import Catalog, Pack
from .._examples import EXAMPLES
from .draft import Draft
from .grammar import StepFailure, nearest


class Reviewed(NamedTuple):
    """A review with what it takes to repeat it, or else why the record was refused."""

    review: Review | InputError
    decisions: tuple[Decision, ...]
    provisional: bool


class ScenarioState:
    """`folder` holds the feature file, and is named after its procedure."""

    def __init__(self, catalog: Catalog, folder: Path) -> None:
        self.catalog = catalog
        self.folder = folder
        self.drafts: dict[Path, Draft] = {}  # The record, then the linked ones that were changed.
        self.current: Draft | None = None
        self.decisions: list[Decision] = []
        self.provisional = False

    @property
    def draft(self) -> Draft:
        if self.current is None:
            raise StepFailure("There is no record yet. Begin with 'Given the passing example'.")
        return self.current

    def begin(self, draft: Draft) -> None:
        self.drafts, self.current = {draft.path: draft}, draft

    def example(self, name: str, procedure: str | None) -> Path:
        own = [] if procedure else [self.folder]
        procedure = procedure or self.folder.name
        folders = [*own, self.folder.parent.parent / "examples" / procedure, EXAMPLES / procedure]
        for path in (folder / f"{name}{suffix}" for folder in folders for suffix in RECORD_SUFFIXES):
            if path.is_file():
                return path.resolve()
        known = (path.stem for folder in folders for path in folder.glob("*.yaml"))
        raise StepFailure(f"{procedure} has no example '{name}'. {nearest(name, known)}")

    def open(self, path: Path) -> Draft:
        return Draft(*_document(self.catalog, path), path)

    def review(self) -> Reviewed:
        draft, decisions = self.draft, tuple(self.decisions)
        reviewer = _DraftReviewer(self.catalog, decisions, self.provisional, self.drafts)
        try:
            review = reviewer.review_tree(draft.pack, draft.tree, draft.path)
        except InputError as error:
            return Reviewed(error, decisions, self.provisional)
        return Reviewed(review, decisions, self.provisional)


@cache
def _document(catalog: Catalog, path: Path) -> tuple[Pack, Map]:
    return catalog.open(path)


@cache
def _unchanged(catalog: Catalog, path: Path, decisions: tuple[Decision, ...], provisional: bool) -> Review:
    return Reviewer(catalog, decisions=decisions, provisional=provisional, root=Path(path.anchor)).review(path)


class _DraftReviewer(Reviewer):
    """Takes linked records from their drafts, and reviews those that no step touched only once."""

    def __init__(
        self, catalog: Catalog, decisions: tuple[Decision, ...], provisional: bool, drafts: dict[Path, Draft]
    ) -> None:
        super().__init__(catalog, decisions=decisions, provisional=provisional, root=Path(next(iter(drafts)).anchor))
        self._drafts = drafts

    def _file(self, path: Path, root: Path, chain: tuple[Path, ...], done: dict[Path, Review]) -> Review:
        if draft := self._drafts.get(path):
            return self._tree(draft.pack, draft.tree, path, root, chain, done)
        review = _unchanged(self.catalog, path, self.decisions, self.provisional)
        return super()._file(path, root, chain, done) if self._reaches_a_draft(review) else review

    def _reaches_a_draft(self, review: Review) -> bool:
        return evaluation_of(review).record.path in self._drafts or any(map(self._reaches_a_draft, review.linked))
