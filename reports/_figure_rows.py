"""Rows for a table of figures: the tester's, ours and the limits."""

from collections.abc import Iterable
from typing import NamedTuple

from ..engine._model import AuditedFigure, Bound, Figure, Review, sentence
from ._wording.figures import judged_value, limit_text, marked_result, reported_text, result_in


class FigureRow(NamedTuple):
    label: str
    reported: str
    ours: str
    restated: list[str]  # Ours again, in the units of the tester and of the limits, or with more digits.
    bounds: tuple[Bound, ...]
    comparison: AuditedFigure | None  # From an audit.
    agreement: str | None
    main: bool
    is_known: bool  # Otherwise `ours` says why not.

    @property
    def limits(self) -> str:
        return "; ".join(map(limit_text, self.bounds))

    @property
    def ours_in_each_unit(self) -> str:
        return " or ".join([self.ours, *self.restated])

    @property
    def in_words(self) -> str:
        limits = "".join(f"; limit: {limit_text(each)}" for each in self.bounds)
        return f"{self.label}: {self.ours_in_each_unit}{limits}"


def figure_rows(review: Review, chosen: Iterable[Figure] | None = None) -> list[FigureRow]:
    """For all of the review's figures, unless some are `chosen`."""
    comparisons = {each.result: each for each in review.audit or ()}
    figures = review.figures() if chosen is None else chosen
    return [_row(each, review, comparisons.get(each.key)) for each in figures]


def _row(figure: Figure, review: Review, comparison: AuditedFigure | None) -> FigureRow:
    label = figure.label
    if figure.result:
        ours = marked_result(figure.result, review)
    elif figure.key:
        ours = "withheld" if figure.withheld else "not calculated"
    else:  # A value of the record's own that has a limit.
        finding = figure.bounds[0].finding
        ours = judged_value(finding, review)
        if finding.subject_label not in label:
            label += f", {finding.subject_label}"

    agreement: str | None = None
    if comparison:
        agreement = comparison.status
    elif figure.key in review.results:
        agreement = figure.agreement

    # If the tester is right, the reported figure would give away the withheld number.
    hides_reported = figure.reported and figure.withheld and not figure.result and review.audit is None
    return FigureRow(
        label=sentence(label),
        reported="not shown" if hides_reported else reported_text(figure),
        ours=ours,
        restated=[each for each in _restatements(figure, review) if each != ours],
        bounds=figure.bounds,
        comparison=comparison,
        agreement=agreement,
        main=figure.main,
        is_known=figure.result is not None or not figure.key,
    )


def _restatements(figure: Figure, review: Review) -> list[str]:
    if figure.result is None:
        return []
    units = [each.unit for each in figure.bounds]
    if figure.reported and figure.reported.unit:
        units.insert(0, figure.reported.unit)
    comparable = (each for each in units if each.kind == figure.result.display_unit.kind)
    return list(dict.fromkeys(marked_result(result_in(unit, figure), review) for unit in comparable))
