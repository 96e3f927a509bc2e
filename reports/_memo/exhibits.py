"""Charts and filled forms: those that the pack declares, and the margin to each limit."""

from collections.abc import Iterator
from math import ceil

from ...engine._model import Exhibits, FilledPart, FilledTable, Review, sentence
from .._blocks import Block, Cell, Picture, Section, Table, TableRow, Text, more, row
from .._figures import judged_value, limit_text
from .._headlines import stands
from .._phrases import words
from . import drawing

_MOST_MARGINS = 8
_NOT_SHOWN = "not shown"


def charts(review: Review, exhibits: Exhibits) -> Iterator[Block]:
    yield from _margins(review)
    for title, plots, left_out in exhibits.charts:
        if not drawing.has_scale(plots):
            yield Text(f"{title} is not drawn, as a value in it is off any scale.")
        elif plots.panels:
            caption = f"{title}. Provisional." if plots.provisional else f"{title}."
            caption += " Withheld results are not drawn." if plots.withheld else ""
            shows = "; ".join(panel.label for panel in plots.panels)
            yield Picture(drawing.chart(plots), caption, f"A chart of: {shows}.")
        yield from more(left_out, _NOT_SHOWN)


def forms(exhibits: Exhibits) -> Iterator[Section]:
    for title, (number, copy), parts, left_out in exhibits.forms:
        blocks = [block for part in parts for block in _part(part)] + more(left_out, _NOT_SHOWN)
        yield Section(f"form-{number}-{copy}", title, blocks, new_page=True)


def _part(part: FilledPart) -> Iterator[Block]:
    if part.heading:
        yield Text(sentence(part.heading), "heading")
    if cells := [text for entry in part.entries.items() for text in entry]:
        cells += [""] * (len(cells) % 4)
        rows = [row(*cells[index : index + 4]) for index in range(0, len(cells), 4)]
        yield Table([], [2.2, 2.8, 2.4, 2.6], rows, "form", [0, 2])
    for each in part.tables:
        yield from _table(each)
    yield from more(part.left_out, _NOT_SHOWN)


def _table(table: FilledTable) -> Iterator[Block]:
    height = ceil(len(table.rows) / table.fold)
    lines = table.rows + [[""] * len(table.columns)] * (height * table.fold - len(table.rows))
    rows = [row(*(cell for line in lines[index::height] for cell in line)) for index in range(height)]
    if table.totals:
        rows.append(TableRow([Cell(title=each) for each in (table.totals[0] or "Total", *table.totals[1:])]))
    yield Table(table.columns * table.fold, [1] * len(table.columns) * table.fold, rows, "form")
    yield from more(table.left_out, _NOT_SHOWN)


def _margins(review: Review) -> Iterator[Block]:
    """A limit of zero has no share to draw. Those of linked tests are drawn too."""
    margins = [
        drawing.MarginBar(
            sentence(limit.label) + ("" if each is review else f" ({each.id})"),
            f"{judged_value(finding, each)}; limit: {limit_text(limit)}",
            limit.share * 100,
            finding.outcome == "met",
            finding.provisional,
        )
        for each in review.family()
        for finding in each.findings
        if finding.kind == "standard" and (limit := finding.limit) and limit.limit
    ]
    if margins:
        shown = sorted(margins, key=lambda each: each.percent)[:_MOST_MARGINS]
        caption = "Margin to each limit, as a share of the limit, the least first."
        caption += "" if stands(review) else f" No margin counts while the verdict is {words(review.verdict)}."
        description = " ".join(f"{each.label}: {each.figures}." for each in shown)
        yield Picture(drawing.margins(shown), caption, description)
        yield from more(len(margins) - len(shown), "with wider margins")
