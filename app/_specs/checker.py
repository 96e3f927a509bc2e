"""Carries out checks, reviewing each distinct record once."""

from collections.abc import Iterator
from contextlib import contextmanager
from decimal import localcontext
from functools import lru_cache
from pathlib import Path

from ...engine._model import EXACT, InputError, Review, Unreadable
from ...engine._packs import Catalog
from .givens import given
from .grammar import Line, StepFailure
from .script import Check
from .state import Reviewed, ScenarioState
from .thens import mentioning, then

REFUSED = "the record is refused"


class Checker:
    def __init__(self, catalog: Catalog, *, remembered: int | None = 32) -> None:
        self.catalog = catalog
        self.reviewed = lru_cache(remembered)(self._review)

    def _review(self, folder: Path, setup: tuple[Line, ...]) -> Reviewed:
        state = ScenarioState(self.catalog, folder)
        for line in setup:
            with _naming_the_step(f"Given {line.text}"):
                given.run(state, line)
        return state.review()

    def verify(self, check: Check) -> None:
        judge_by(check, self.reviewed(check.folder, check.setup).review)


def judge_by(check: Check, review: Review | InputError) -> None:
    """Raises `StepFailure` unless the review is as the check says."""
    with _naming_the_step(f"Then {check.claim.text}{f' when {check.trying}' if check.trying else ''}"):
        if isinstance(review, InputError):
            if check.claim.text != REFUSED:
                raise StepFailure(f"The record cannot be read: {review}")
            reason = str(review)
        elif check.claim.text == REFUSED:
            raise StepFailure(f"It was read, and is {review.verdict}.")
        else:
            reason = then.run(review, check.claim)
        if check.mention:
            mentioning(reason, check.mention[0], wanted=check.mention[1])


@contextmanager
def _naming_the_step(step: str) -> Iterator[None]:
    try:
        with localcontext(EXACT):
            yield
    except (StepFailure, InputError, Unreadable) as fault:
        why = f"{fault.cause} {fault.cure}" if isinstance(fault, Unreadable) else fault
        raise StepFailure(f"{step}\n    {why}") from None
