"""The table of the tester's figures, ours and the limits."""

from collections.abc import Iterator, Sequence

from ...engine._model import Review
from .._blocks import Block, Cell, TableRow, Text, fitted_table, more, row
from .._figures import WordedFigure, figures
from .._headlines import stands
from .._phrases import PROVISIONAL_WARNING, words
from .status import against_its_limit, status

_FEW = 12  # A longer table leaves out withheld figures that have no limit.
_MOST_MAIN = 48
_MOST_RESULTS = 400


def main_figures(review: Review) -> list[Block]:
    def urgency(figure: WordedFigure) -> tuple[bool, ...]:
        broken = any(each.finding.outcome == "violated" for each in figure.bounds)
        return not broken, figure.agreement != "mismatch", not figure.bounds

    chosen = [each for each in review.figures() if each.main or each.bounds or each.agreement in ("minor", "mismatch")]
    main = figures(review, chosen)
    if len(main) > _FEW:
        main = [each for each in main if each.is_known or each.bounds]
    main.sort(key=urgency)
    blocks = _side_by_side(review, main[:_MOST_MAIN]) + more(len(main) - _MOST_MAIN, "in the workbook")
    notes = [f"The tester reports a {review.claim}."] if review.claim else []
    if not stands(review) and any(each.finding.outcome == "met" for figure in main for each in figure.bounds):
        notes.append(f"A figure within its limit does not count while the verdict is {words(review.verdict)}.")
    if review.provisional_results:
        notes.append(PROVISIONAL_WARNING)
    return blocks + [Text(" ".join(notes), "note")] * bool(notes)


def all_figures(review: Review, found: list[WordedFigure]) -> list[Block]:
    ordered = sorted(found, key=lambda each: not each.main)
    shown = _side_by_side(review, ordered[:_MOST_RESULTS], cited=True)
    return shown + more(len(ordered) - _MOST_RESULTS, "in the workbook")


def _side_by_side(review: Review, found: Sequence[WordedFigure], *, cited: bool = False) -> list[Block]:
    headings = ["Quantity", "Tester reported", "This review", "Limit", "Outcome"]
    shown = 5 if any(each.bounds for each in found) else 3
    rows = (each for figure in found for each in _rows(figure, stands(review), cited))
    return fitted_table(headings[:shown], (TableRow(each.cells[:shown]) for each in rows))


def _reported(figure: WordedFigure) -> Cell:
    if figure.agreement == "mismatch":
        return Cell(title=f"✗\u00a0{figure.reported}", notes=["differs from ours"], tone=status("mismatch").tone)
    return Cell(figure.reported or "—", notes=["differs slightly"] if figure.agreement == "minor" else [])


def _rows(figure: WordedFigure, counts: bool, cited: bool) -> Iterator[TableRow]:
    ours = Cell(title=figure.ours, notes=figure.in_other_units) if figure.is_known else Cell(figure.ours)
    cells = [Cell(figure.label), _reported(figure), ours]
    for text, finding in figure.bounds:
        yield row(*cells, Cell(text, notes=[finding.citation] * cited), against_its_limit(finding, counts=counts))
        cells = [Cell()] * 3
    if not figure.bounds:
        yield row(*cells, "—", "")
