"""What a scenario's Given steps build, and its review."""

from functools import cache
from itertools import product
from pathlib import Path
from typing import NamedTuple

from ...engine._evaluation import evaluation_of
from ...engine._intake import RECORD_SUFFIXES, Map
from ...engine._judge import Reviewer
from ...engine._model import Decision, Field, InputError, Record, Review
from ...engine._packs import Catalog, Pack
from .._examples import EXAMPLES
from .grammar import StepFailure, nearest
from .record import ScenarioRecord


class ScenarioReview(NamedTuple):
    """A review with what it takes to repeat it, or else why the record was refused."""

    review: Review | InputError
    decisions: tuple[Decision, ...]
    provisional: bool


class ScenarioState:
    """`folder` holds the feature file, and is named after its procedure."""

    def __init__(self, catalog: Catalog, folder: Path) -> None:
        self.catalog = catalog
        self.folder = folder
        self.records: dict[Path, ScenarioRecord] = {}  # The record, then the linked ones that were changed.
        self.current: ScenarioRecord | None = None
        self.decisions: list[Decision] = []
        self.provisional = False

    @property
    def record(self) -> ScenarioRecord:
        if self.current is None:
            raise StepFailure("There is no record yet. Begin with 'Given the passing example'.")
        return self.current

    def begin(self, record: ScenarioRecord) -> None:
        self.records = {record.path: record}
        self.current = record

    def example(self, name: str, procedure: str | None) -> Path:
        """Looked for beside the feature file, then in its project's examples, then in the built-in ones."""
        own = [] if procedure else [self.folder]
        procedure = procedure or self.folder.name
        folders = [*own, self.folder.parent.parent / "examples" / procedure, EXAMPLES / procedure]
        for folder, suffix in product(folders, RECORD_SUFFIXES):
            path = folder / f"{name}{suffix}"
            if path.is_file():
                return path.resolve()
        known = (path.stem for folder in folders for path in folder.glob("*.yaml"))
        raise StepFailure(f"{procedure} has no example '{name}'. {nearest(name, known)}")

    def open(self, path: Path) -> ScenarioRecord:
        pack, tree = _document(self.catalog, path)
        return ScenarioRecord(pack, tree, path)

    def review(self) -> ScenarioReview:
        record = self.record
        decisions = tuple(self.decisions)
        reviewer = _ScenarioReviewer(self.catalog, self.records, decisions=decisions, provisional=self.provisional)
        try:
            review = reviewer.review_tree(record.pack, record.tree, record.path)
        except InputError as error:
            return ScenarioReview(error, decisions, self.provisional)
        return ScenarioReview(review, decisions, self.provisional)


@cache
def _document(catalog: Catalog, path: Path) -> tuple[Pack, Map]:
    return catalog.open(path)


@cache
def _review_of_unchanged(catalog: Catalog, path: Path, decisions: tuple[Decision, ...], provisional: bool) -> Review:
    return Reviewer(catalog, decisions=decisions, provisional=provisional, root=Path(path.anchor)).review(path)


class _ScenarioReviewer(Reviewer):
    """Takes a linked record as the scenario changed it. One that no step touched is reviewed only once."""

    def __init__(
        self,
        catalog: Catalog,
        records: dict[Path, ScenarioRecord],
        *,
        decisions: tuple[Decision, ...],
        provisional: bool,
    ) -> None:
        super().__init__(catalog, decisions=decisions, provisional=provisional, root=Path(next(iter(records)).anchor))
        self._records = records

    def open(self, path: Path, root: Path, already_read: dict[Field, Record]) -> tuple[Pack, Map]:
        record = self._records.get(path)
        return (record.pack, record.tree) if record else super().open(path, root, already_read)

    def known_review(self, path: Path) -> Review | None:
        if path in self._records:
            return None
        review = _review_of_unchanged(self.catalog, path, self.decisions, self.provisional)
        return None if self._reaches_a_changed_record(review) else review

    def _reaches_a_changed_record(self, review: Review) -> bool:
        return evaluation_of(review).record.path in self._records or any(
            map(self._reaches_a_changed_record, review.linked)
        )
