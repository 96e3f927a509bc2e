"""Carries out checks, reviewing each distinct record once."""

from collections.abc import Iterator
from contextlib import contextmanager
from decimal import localcontext
from functools import lru_cache
from pathlib import Path

from ...engine._model import EXACT, InputError, Review, Unreadable
from ...engine._packs import Catalog
from .givens import given
from .grammar import StepFailure, StepText
from .script import Check
from .state import ScenarioReview, ScenarioState
from .thens import require_mention, then

_REFUSED = "the record is refused"


class Checker:
    """`remembered` is how many reviews are kept for later checks; None keeps all."""

    def __init__(self, catalog: Catalog, *, remembered: int | None = 32) -> None:
        self.catalog = catalog
        self.reviewed = lru_cache(remembered)(self._review)

    def _review(self, folder: Path, setup: tuple[StepText, ...]) -> ScenarioReview:
        state = ScenarioState(self.catalog, folder)
        for step in setup:
            with _naming_the_step(f"Given {step.text}"):
                given.run(state, step)
        return state.review()

    def verify(self, check: Check) -> None:
        judge_by(check, self.reviewed(check.folder, check.setup).review)


def judge_by(check: Check, review: Review | InputError) -> None:
    """Raises `StepFailure` unless the review is as the check says."""
    step = f"Then {check.claim.text} when {check.change}" if check.change else f"Then {check.claim.text}"
    expects_refusal = check.claim.text.lower() == _REFUSED
    with _naming_the_step(step):
        if isinstance(review, InputError):
            if not expects_refusal:
                raise StepFailure(f"The record cannot be read: {review}")
            reason = str(review)
        elif expects_refusal:
            raise StepFailure(f"It was read, and is {review.verdict}.")
        else:
            reason = then.run(review, check.claim)
        if check.mention:
            require_mention(reason, check.mention.words, wanted=check.mention.wanted)


@contextmanager
def _naming_the_step(step: str) -> Iterator[None]:
    try:
        with localcontext(EXACT):
            yield
    except Unreadable as fault:
        raise StepFailure(f"{step}\n    {fault.cause} {fault.cure}") from None
    except (StepFailure, InputError) as fault:
        raise StepFailure(f"{step}\n    {fault}") from None
    except OverflowError:
        raise StepFailure(f"{step}\n    This gives a time that no calendar has.") from None
