"""Judges a record by its pack and assembles the review."""

from .assessment import assess
from .conditions import judge
from .cross_checks import CHECKS
from .links import Equipment, equipment_of
from .reported import ReportedFigure, reported_reading
from .reviewer import ManyTests, Reviewer
from .settlements import read_decisions
