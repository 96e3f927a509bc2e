"""Charts and filled forms: those that the pack declares, and the margin to each limit."""

from collections.abc import Iterator
from itertools import chain
from math import ceil

from ...engine._model import Exhibits, FilledPart, FilledTable, Review, sentence
from .._blocks import PaperBlock, PaperCell, PaperRow, PaperSection, PaperTable, Paragraph, Picture, and_more, row
from .._wording import as_words
from .._wording.figures import judged_value, limit_text
from .._wording.findings import limits_with_a_margin
from .._wording.verdict import is_valid_test
from . import drawing

_MOST_MARGINS = 8
_NOT_SHOWN = "not shown"


def charts(review: Review, exhibits: Exhibits) -> Iterator[PaperBlock]:
    yield from _margin_chart(review)
    for chart in exhibits.charts:
        plots = chart.plots
        if not drawing.fits_a_calendar(plots):
            yield Paragraph(f"{chart.title} is not drawn, as a value in it is off any scale.")
        elif plots.panels:
            caption = f"{chart.title}."
            if plots.provisional:
                caption += " Provisional."
            if plots.withheld:
                caption += " Withheld results are not drawn."
            panels = "; ".join(panel.label for panel in plots.panels)
            yield Picture(drawing.chart(plots), caption, description=f"A chart of: {panels}.")
        yield from and_more(chart.left_out, _NOT_SHOWN)


def _margin_chart(review: Review) -> Iterator[PaperBlock]:
    """The limits of linked tests are drawn too."""
    bars = [
        drawing.MarginBar(
            label=sentence(limit.label) + ("" if member is review else f" ({member.id})"),
            figures=f"{judged_value(finding, member)}; limit: {limit_text(limit)}",
            percent=limit.share * 100,
            met=finding.outcome == "met",
            provisional=finding.provisional,
        )
        for member in review.family()
        for finding, limit in limits_with_a_margin(member)
    ]
    if not bars:
        return
    shown = sorted(bars, key=lambda each: each.percent)[:_MOST_MARGINS]
    caption = "Margin to each limit, as a share of the limit, the least first."
    if not is_valid_test(review):
        caption += f" No margin counts while the verdict is {as_words(review.verdict)}."
    description = " ".join(f"{each.label}: {each.figures}." for each in shown)
    yield Picture(drawing.margins(shown), caption, description)
    yield from and_more(len(bars) - len(shown), "with wider margins")


def forms(exhibits: Exhibits) -> Iterator[PaperSection]:
    for form in exhibits.forms:
        number, copy = form.number
        blocks = [block for part in form.parts for block in _part(part)] + and_more(form.left_out, _NOT_SHOWN)
        yield PaperSection(f"form-{number}-{copy}", form.title, blocks, new_page=True)


def _part(part: FilledPart) -> Iterator[PaperBlock]:
    if part.heading:
        yield Paragraph(sentence(part.heading), "heading")
    if entries := list(part.entries.items()):  # Two in a row.
        if len(entries) % 2:
            entries.append(("", ""))
        rows = [row(*left, *right) for left, right in zip(entries[::2], entries[1::2], strict=True)]
        yield PaperTable([], [2.2, 2.8, 2.4, 2.6], rows, style="form", label_columns=[0, 2])
    for each in part.tables:
        yield from _table(each)
    yield from and_more(part.left_out, _NOT_SHOWN)


def _table(table: FilledTable) -> Iterator[PaperBlock]:
    """It is cut into `fold` parts, which stand side by side. Blank lines fill up the last part."""
    height = ceil(len(table.rows) / table.fold)
    blank_line = [""] * len(table.columns)
    lines = table.rows + [blank_line] * (height * table.fold - len(table.rows))
    rows = [row(*chain.from_iterable(lines[index::height])) for index in range(height)]
    if table.totals:
        first, *others = table.totals
        rows.append(PaperRow([PaperCell(title=each) for each in (first or "Total", *others)]))
    headings = table.columns * table.fold
    yield PaperTable(headings, [1] * len(headings), rows, style="form")
    yield from and_more(table.left_out, _NOT_SHOWN)
