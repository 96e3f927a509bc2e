"""What a review rests on: the program and the files."""

from collections.abc import Iterator
from hashlib import file_digest
from importlib.metadata import version
from pathlib import Path

from ..engine._bundle import rule_files
from ..engine._evaluation import evaluation_of
from ..engine._model import Place, Review


def program() -> str:
    return f"vaporgate {version('vaporgate')}"


def hashes(review: Review) -> Iterator[tuple[str, str]]:
    """The name and SHA-256 of each input, then of each file of rules."""
    paths = (path for each in (review, *review.family()) for path in evaluation_of(each).record.files)
    inputs = {evaluation_of(review).locate(Place(str(path))).file: path for path in paths}
    for name, path in (*inputs.items(), *sorted(rule_files(review).items())):
        yield name, _sha256(path)


def _sha256(path: Path) -> str:
    try:
        with path.open("rb") as file:
            return file_digest(file, "sha256").hexdigest()
    except OSError:
        return "The file could not be read when this was written."
