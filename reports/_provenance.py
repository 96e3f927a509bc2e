"""What a review rests on: the program and the files."""

from importlib.metadata import version

from ..engine._model import Review


def program() -> str:
    return f"vaporgate {version('vaporgate')}"


def hashes(review: Review, *, with_rules: bool = True) -> list[tuple[str, str]]:
    """The name and SHA-256 of each input, then of each file of rules."""
    shown = (each for each in review.files() if with_rules or not each.of_rules)
    return [(each.name, each.sha256 or "The file could not be read when this was written.") for each in shown]
