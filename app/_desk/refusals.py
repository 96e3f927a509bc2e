"""What the desk refuses, in words that name no path of the server."""

import os
import re
from collections.abc import Iterable
from pathlib import Path
from tempfile import gettempdir

from ...engine._bundle import SCRATCH_PREFIX
from ...engine._ledger import Conflict
from ...engine._model import InputError, Place, Problem
from ...engine._packs import BUILT_IN
from .cures import for_the_desk

NOWHERE = Place("")
_LEDGER = "the ledger"


class Refused(InputError):
    """An error that carries the HTTP status to answer with."""

    def __init__(self, status: int, cause: str, cure: str) -> None:
        super().__init__([Problem(NOWHERE, cause, cure)])
        self.status = status


def not_found(what: str) -> Refused:
    return Refused(404, f"There is no {what}.", "Check the address.")


def without_paths(problems: Iterable[Problem], ledger: str, rules: Iterable[Path], drafts: Path) -> list[Problem]:
    """An uploaded file goes by its uploaded name, and a rule file by its place in its folder of rules."""
    scratch = re.escape(str(Path(gettempdir()).resolve() / SCRATCH_PREFIX)) + r"\w+"
    in_draft = re.escape(f"{drafts}{os.sep}") + r"\w+" + re.escape(f"{os.sep}files")
    parents = sorted({str(each.parent) for each in (*rules, BUILT_IN) if each.parent.name}, key=len, reverse=True)
    any_folder = "|".join([scratch, in_draft, *map(re.escape, parents)])
    folders = re.compile(rf"(?<!\w)(?:{any_folder})(?:{re.escape(os.sep)}|$)")
    shown = []
    for place, cause, cure in problems:
        file = _LEDGER if place.file == ledger else folders.sub("", place.file)
        shown.append(Problem(place._replace(file=file), folders.sub("", cause), for_the_desk(folders.sub("", cure))))
    return shown


def status_of(error: InputError, shown: list[Problem]) -> int:
    """The HTTP status. `shown` are the error's problems without their paths."""
    if isinstance(error, Refused):
        return error.status
    if isinstance(error, Conflict):
        return 409
    return 503 if shown[0].place.file == _LEDGER else 422
