"""The table of the tester's figures, ours and the limits."""

from collections.abc import Iterator, Sequence

from ...engine._model import Review
from .._blocks import PaperBlock, PaperCell, PaperRow, Paragraph, and_more, fitted_table, row
from .._figure_rows import FigureRow, figure_rows
from .._wording import PROVISIONAL_WARNING, as_words
from .._wording.figures import limit_text
from .._wording.verdict import is_valid_test
from .status import limit_status

_SHORT_TABLE = 12  # A longer one leaves out withheld figures that have no limit.
_MOST_MAIN = 48
_MOST_RESULTS = 400
_HEADINGS = ("Quantity", "Tester reported", "This review")


def main_figures(review: Review) -> list[PaperBlock]:
    chosen = [each for each in review.figures() if each.main or each.bounds or each.agreement in ("minor", "mismatch")]
    figures = figure_rows(review, chosen)
    if len(figures) > _SHORT_TABLE:
        figures = [each for each in figures if each.is_known or each.bounds]
    figures.sort(key=_importance, reverse=True)
    blocks = _table(review, figures[:_MOST_MAIN]) + and_more(len(figures) - _MOST_MAIN, "in the workbook")
    notes = [f"The tester reports a {review.claim}."] if review.claim else []
    if not is_valid_test(review) and any(_has_outcome(each, "met") for each in figures):
        notes.append(f"A figure within its limit does not count while the verdict is {as_words(review.verdict)}.")
    if review.provisional_results:
        notes.append(PROVISIONAL_WARNING)
    if notes:
        blocks.append(Paragraph(" ".join(notes), "note"))
    return blocks


def all_figures(review: Review) -> list[PaperBlock]:
    figures = sorted(figure_rows(review), key=lambda each: not each.main)
    blocks = _table(review, figures[:_MOST_RESULTS], with_citations=True)
    return blocks + and_more(len(figures) - _MOST_RESULTS, "in the workbook")


def _has_outcome(figure: FigureRow, outcome: str) -> bool:
    return any(each.finding.outcome == outcome for each in figure.bounds)


def _importance(figure: FigureRow) -> tuple[bool, ...]:
    return _has_outcome(figure, "violated"), figure.agreement == "mismatch", bool(figure.bounds)


def _table(review: Review, figures: Sequence[FigureRow], *, with_citations: bool = False) -> list[PaperBlock]:
    if not any(each.bounds for each in figures):
        return fitted_table(_HEADINGS, (row(*_figure_cells(each)) for each in figures))
    rows = (each for figure in figures for each in _rows_with_limits(review, figure, with_citations=with_citations))
    return fitted_table([*_HEADINGS, "Limit", "Outcome"], rows)


def _figure_cells(figure: FigureRow) -> list[PaperCell]:
    if figure.agreement == "mismatch":
        reported = PaperCell(title=f"✗\u00a0{figure.reported}", notes=["differs from ours"], tone="bad")
    else:
        reported = PaperCell(figure.reported or "—", notes=["differs slightly"] if figure.agreement == "minor" else [])
    ours = PaperCell(title=figure.ours, notes=figure.restated) if figure.is_known else PaperCell(figure.ours)
    return [PaperCell(figure.label), reported, ours]


def _rows_with_limits(review: Review, figure: FigureRow, *, with_citations: bool) -> Iterator[PaperRow]:
    """One for each limit. Only the first shows the figure."""
    cells = _figure_cells(figure)
    if not figure.bounds:
        yield row(*cells, "—", "")
    for bound in figure.bounds:
        limit = PaperCell(limit_text(bound), notes=[bound.finding.citation] if with_citations else [])
        yield row(*cells, limit, limit_status(bound.finding, is_valid_test=is_valid_test(review)))
        cells = [PaperCell() for _ in cells]
