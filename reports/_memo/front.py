"""Page one, and the full table of figures that it abridges."""

from collections.abc import Iterator, Sequence
from itertools import accumulate
from textwrap import shorten

from ...engine._model import Review, counted, sentence
from .._figures import WordedFigure, figures
from .._outstanding import outstanding
from .._phrases import PROVISIONAL_WARNING, difference, having
from .blocks import Block, Cell, Row, Table, Text, bullets, more, row, table
from .status import outcome, status

_MOST_FIGURES = 8
_FEWEST_FIGURES = 4  # Where linked tests need room too.
_ROOM = 30  # Lines of page one between the facts and the contents.
_LINE = 112  # Characters.
_MOST_RESULTS = 400


def verdict(review: Review) -> Cell:
    """A sound test with a wrong report must not look as if all were well."""
    wrong = len(review.mismatches)
    audited = f" The audit finds {counted(wrong, 'mismatch', 'mismatches')} in the tester's report." if wrong else ""
    return status(review.verdict, text=review.summary + audited)


def facts(review: Review) -> Table:
    about = review.about
    place = [review.facility[name] for name in ("address", "city") if name in review.facility]
    own = [] if about.built_in else ["Judged by rules that were supplied with --rules, not by built-in ones."]
    tester = dict(review.particulars).get("Tester")
    rows = [
        row("Facility", ", ".join([review.facility.get("name", "Not named in the record"), *place])),
        row("Record", f"{review.id} ({review.file})" + (f", tested by {tester}" if tester else "")),
        row("Procedure", Cell(f"{about.short}, {about.title}" + f" ({about.agency})" * bool(about.agency), notes=own)),
        row("Edition", about.edition),
        row("Status", about.status),
    ]
    return Table([], [1, 7], rows, "facts", [0])


def main_figures(review: Review, found: list[WordedFigure]) -> list[Block]:
    """Those with a limit or a reported figure are the last to be left out, and a broken limit the last of all."""

    def is_wrong(figure: WordedFigure) -> bool:
        return figure.comparison is not None and figure.comparison.status == "mismatch"

    def urgency(figure: WordedFigure) -> tuple[bool, ...]:
        broken = any(each.finding.outcome == "violated" for each in figure.bounds)
        return not broken, not is_wrong(figure), not figure.bounds, not figure.reported

    main = [each for each in found if each.main or each.bounds or is_wrong(each)]
    most = _FEWEST_FIGURES if review.linked else _MOST_FIGURES
    kept = sorted(sorted(range(len(main)), key=lambda index: urgency(main[index]))[:most])
    blocks = _side_by_side([main[index] for index in kept]) + more(len(main) - len(kept), "under Results")
    if claim := review.claim:
        blocks.append(Text(f"The tester reports a {claim}.", "note"))
    if review.provisional_results:
        blocks.append(Text(PROVISIONAL_WARNING, "note"))
    return blocks


def all_figures(found: list[WordedFigure]) -> list[Block]:
    ordered = sorted(found, key=lambda each: not each.main)
    return _side_by_side(ordered[:_MOST_RESULTS], cited=True) + more(len(ordered) - _MOST_RESULTS, "in the workbook")


def _side_by_side(found: Sequence[WordedFigure], *, cited: bool = False) -> list[Block]:
    columns = {"Quantity": 3, "Tester reported": 1.55, "This review": 2.45, "Limit": 1.9, "Outcome": 1.4}
    return table(columns, (each for figure in found for each in _rows(figure, cited)))


def _rows(figure: WordedFigure, cited: bool) -> Iterator[Row]:
    audited = [f"audit: {figure.comparison.status}"] if figure.comparison else []
    ours = Cell(title=figure.ours, notes=figure.in_other_units)
    cells = [Cell(figure.label), Cell(figure.reported or "—", notes=audited), ours]
    for bound in figure.bounds:
        yield row(*cells, Cell(bound.text, notes=[bound.finding.citation] * cited), outcome(bound.finding))
        cells = [Cell()] * 3
    if not figure.bounds:
        yield row(*cells, "—", "")


def linked_verdicts(review: Review) -> list[Block]:
    others, rows = review.family()[:-1], []
    for each in sorted(others, key=lambda each: not each.exit_code)[:_MOST_FIGURES]:
        limited = [figure.in_words for figure in figures(each) if figure.bounds]
        rows.append(row(each.id, each.about.short, status(each.verdict), ". ".join(limited[:2]) or "—"))
    columns = {"Record": 2.2, "Procedure": 1.5, "Verdict": 1.5, "Figures that have a limit": 5.1}
    return table(columns, rows) + more(len(others) - len(rows), "under Linked tests")


def tasks(review: Review) -> list[str]:
    found = [
        ("" if task.record == review.id else f"In '{task.record}'. ") + f"{sentence(task.action)}: {task.text}"
        for task in outstanding(review)
    ]
    return found + [f"Correct the report. {difference(each)}" for each in review.mismatches]


def _height(table: Table) -> float:
    """About how many lines it takes, with its heading."""
    lines = 3.0
    for each in table.rows:
        fits = (_LINE * width / sum(table.widths) for width in table.widths)
        cells = zip(each.cells, fits, strict=True)
        lines += 1.4 + max(len(cell.title + cell.text) // fit + len(cell.notes) for cell, fit in cells)
    return lines


def fitting(review: Review, found: list[str], above: Sequence[Block]) -> list[str]:
    """The tasks for which page one has room. The first is always given, if need be in part."""
    head = sum(len(each) // _LINE + 1.3 for each in (review.summary, *review.notices))
    room = max(3.0, _ROOM - head - sum(_height(each) if isinstance(each, Table) else 1.3 for each in above))
    lines = accumulate(len(each) // _LINE + 1.3 for each in found)
    kept = [text for text, used in zip(found, lines, strict=True) if used <= room]
    return kept or [shorten(text, int(room * _LINE), placeholder=" …") for text in found[:1]]


def main_tasks(review: Review, shown: list[str], found: list[str]) -> list[Block]:
    blocks = bullets(shown) or [Text("See the findings." if review.exit_code else "Nothing.")]
    if shown != found:
        blocks.append(Text(f"The whole list, of {len(found):,}, follows this page.", "note"))
    advisories = len(having(review, "violated", "review", advisory=True))
    others = {
        "Items voided": len(review.voided),
        "Deviations waived by prior approval": sum(each.outcome == "waived" for each in review.findings),
        "Findings settled by a reviewer": sum(each.decision is not None for each in review.findings),
        "Advisories, which do not affect the verdict": advisories,
    }
    if told := " ".join(f"{what}: {number:,}." for what, number in others.items() if number):
        blocks.append(Text(told, "note"))
    return blocks
