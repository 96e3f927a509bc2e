"""A finding as it passes through approvals, doubts and the gate, before the review is put together."""

from typing import TYPE_CHECKING, NamedTuple

from .._model import GATING, Finding, Item
from .conditions import Judgement

if TYPE_CHECKING:
    from .supposing import WhatIf


class DraftFinding(NamedTuple):
    """A finding, with what the gate needs to know of it. The engine's own findings have no judgement."""

    finding: Finding
    judgement: Judgement | None = None
    row: Item | None = None  # The row that it voids; or, if it blocks results, the row that it concerns.
    voids: bool = False
    blocks: tuple[str, ...] = ()
    waivable: bool = False
    impossible: bool = False
    approved_in_time: bool | None = None  # None where no approval names it.
    for_want_of_rows: bool = False  # Whether it would not be violated if no row were void.
    what_ifs: tuple["WhatIf", ...] = ()  # For one of the engine's own doubts. A pack's are in its rule.

    @property
    def is_doubt(self) -> bool:
        return self.finding.outcome == "review" and self.finding.kind in GATING

    @property
    def voids_its_row(self) -> bool:
        """Unless it is waived."""
        return self.voids and self.finding.outcome == "violated"

    def changed(self, **changes: object) -> "DraftFinding":
        """A copy in which these attributes of the finding differ."""
        return self._replace(finding=self.finding._replace(**changes))  # type: ignore[arg-type]

    def adding(self, text: str, **changes: object) -> "DraftFinding":
        """The same, with a sentence added to the rationale."""
        return self.changed(rationale=f"{self.finding.rationale} {text}", **changes)
