"""The parts of a review that are worked out only if a report asks for them. Their modules are imported then."""

from collections.abc import Iterator
from pathlib import Path

from .._evaluation import Evaluation, evaluation_of
from .._model import Exhibits, HashedFile, Item, Place, Result, Review, RowName, ToVerify


def exhibits(evaluation: Evaluation, released: dict[str, Result], provisional: dict[str, Result]) -> Exhibits:
    from .._exhibits import fill_exhibits

    return fill_exhibits(evaluation, released, provisional)


def to_verify(evaluation: Evaluation) -> ToVerify:
    from .slips import figures_to_verify

    return figures_to_verify(evaluation)


def outer_rows(evaluation: Evaluation) -> dict[str, RowName]:
    """By path, the rows that lie in no other row."""

    def rows_in(item: Item) -> Iterator[Item]:
        for name, field in item.field.fields.items():
            if name in item.readings and name in item:
                if field.type == "list":
                    yield from item[name]
                elif field.type == "group":
                    yield from rows_in(item[name])

    return {row.path: RowName(row.field.label, row.key or "") for row in rows_in(evaluation.record.facts)}


def hashed_files(evaluation: Evaluation, linked: tuple[Review, ...]) -> tuple[HashedFile, ...]:
    """The inputs of a record and of those that it links, then the files of their rules."""
    family = [evaluation, *(evaluation_of(each) for other in linked for each in other.family())]
    paths = [path for each in family for path in each.record.files]
    inputs = {evaluation.locate(Place(str(path))).file: path for path in paths}
    rules: dict[str, Path] = {}
    for pack in (each.pack for each in family):
        rules.update((f"rules/{pack.key}/{name}", path) for name, path in pack.named_files.items())
        rules.update((f"agency/{name}", path) for name, path in pack.agency_files.items())
    return (
        *(HashedFile(name, _sha256(path), of_rules=False) for name, path in inputs.items()),
        *(HashedFile(name, _sha256(path), of_rules=True) for name, path in sorted(rules.items())),
    )


def _sha256(path: Path) -> str | None:
    from hashlib import file_digest

    try:
        with path.open("rb") as file:
            return file_digest(file, "sha256").hexdigest()
    except OSError:
        return None
