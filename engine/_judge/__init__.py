"""Judges a record by its pack and assembles the review."""

from typing import TYPE_CHECKING

from .._model import on_first_use
from .assessment import assess
from .conditions import judge
from .cross_checks import CHECKS
from .reviewer import ManyTests, Reviewer

# The verdict on a plain record needs none of these, so they are imported on first use.
if TYPE_CHECKING:
    from .decision_file import read_decisions
    from .links import Equipment, equipment_of
    from .reported import ReportedFigure, reported_reading
else:
    __getattr__ = on_first_use(
        __name__,
        {
            "decision_file": ("read_decisions",),
            "links": ("Equipment", "equipment_of"),
            "reported": ("ReportedFigure", "reported_reading"),
        },
    )
