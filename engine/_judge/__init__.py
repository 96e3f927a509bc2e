"""Judges a record by its pack and assembles the review."""

from importlib import import_module
from typing import TYPE_CHECKING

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
    _ON_FIRST_USE = {
        "read_decisions": ".decision_file",
        "Equipment": ".links",
        "equipment_of": ".links",
        "ReportedFigure": ".reported",
        "reported_reading": ".reported",
    }

    def __getattr__(name):
        if name not in _ON_FIRST_USE:
            raise AttributeError(name)
        return getattr(import_module(_ON_FIRST_USE[name], __name__), name)
