"""Runs a procedure's scenarios without pytest."""

from collections.abc import Iterable, Iterator
from importlib.util import find_spec
from pathlib import Path

from ...engine._model import COMMAND_LINE, Place, refusal
from ...engine._packs import Catalog
from .checker import Checker
from .grammar import StepFailure
from .script import Check


def scenario_folder(procedure: str, features: Path) -> Path:
    """`features` may be the procedure's own folder, or the one that holds it."""
    return features if features.name == procedure else features / procedure


def checks_of(procedure: str, folder: Path) -> list[tuple[Place, Check]]:
    if not find_spec("pytest_bdd"):
        raise refusal(COMMAND_LINE, "Reading scenarios takes pytest-bdd.", "Install vaporgate with its `specs` extra.")
    from .features import checks_in

    checks = list(checks_in(folder))
    if not checks:
        cause = f"No scenarios of {procedure} are here."
        raise refusal(Place(str(folder)), cause, "Name their folder with --features.")
    return checks


def failures_of(catalog: Catalog, checks: Iterable[tuple[Place, Check]]) -> Iterator[str]:
    checker = Checker(catalog)
    for place, check in checks:
        try:
            checker.verify(check)
        except StepFailure as failure:
            yield f"{place}\n  {failure}"
