"""Charts and filled forms: those that the pack declares, and the margin to each limit."""

from collections.abc import Iterator
from math import ceil

from ...engine._evaluation import evaluation_of
from ...engine._exhibits import Chart, Choice, DeclaredTable, Form, Part, Showing, load_exhibits, plots_of
from ...engine._language import Env
from ...engine._model import Review, sentence
from .._figures import judged_value, limit_text
from . import drawing
from .blocks import Block, Cell, Picture, Row, Section, Table, Text, more, row

_MOST_COPIES = 12  # Of a chart, form or part that is shown for each row.
_MOST_MARGINS = 20
_MOST_ROWS = 240
_NOT_SHOWN = "not shown"


class Exhibits:
    def __init__(self, review: Review) -> None:
        self._review = review
        self._declared = load_exhibits(evaluation_of(review).pack)
        self._showing = Showing(review)

    def _copies(self, choice: Choice, env: Env) -> tuple[list[tuple[Env, str]], list[Block]]:
        found = list(self._showing.rows(choice, env))
        return found[:_MOST_COPIES], more(len(found) - _MOST_COPIES, _NOT_SHOWN)

    def _title(self, exhibit: Chart | Form, name: str) -> str:
        citation = evaluation_of(self._review).pack.cite(exhibit.sections)
        return ": ".join(filter(None, (exhibit.title, name))) + f" ({citation})" * bool(citation)

    def charts(self) -> Iterator[Block]:
        yield from _margins(self._review)
        for chart in (each for each in self._declared if isinstance(each, Chart)):
            copies, rest = self._copies(chart.choice, self._showing.env)
            for env, name in copies:
                plots = plots_of(chart, self._showing, env, evaluation_of(self._review).record.zone)
                if not drawing.has_scale(plots):
                    yield Text(f"{self._title(chart, name)} is not drawn, as a value in it is off any scale.")
                elif plots.panels:
                    caption = self._title(chart, name) + "." + " Provisional." * plots.provisional
                    caption += " What the gate withholds is not drawn." * plots.withheld
                    shows = "; ".join(panel.label for panel in plots.panels)
                    yield Picture(drawing.chart(plots), caption, f"A chart of: {shows}.")
            yield from rest

    def forms(self) -> Iterator[Section]:
        forms = (each for each in self._declared if isinstance(each, Form))
        for number, form in enumerate(forms, 1):
            copies, rest = self._copies(form.choice, self._showing.env)
            for copy, (env, name) in enumerate(copies, 1):
                blocks = [block for part in form.parts for block in self._part(part, env)]
                if copy == len(copies):
                    blocks += rest
                yield Section(f"form-{number}-{copy}", self._title(form, name), blocks, new_page=True)

    def _part(self, part: Part, outer: Env) -> Iterator[Block]:
        copies, rest = self._copies(part.choice, outer)
        for env, name in copies:
            if heading := ": ".join(filter(None, (part.heading, name))):
                yield Text(sentence(heading), "heading")
            cells = [text for label, value in part.entries.items() for text in (label, self._showing.text(value, env))]
            if cells:
                cells += [""] * (len(cells) % 4)
                rows = [row(*cells[index : index + 4]) for index in range(0, len(cells), 4)]
                yield Table([], [2.2, 2.8, 2.4, 2.6], rows, "form", [0, 2])
            for each in part.tables:
                yield from self._table(each, env)
        yield from rest

    def _table(self, table: DeclaredTable, env: Env) -> Iterator[Block]:
        text, columns = self._showing.text, table.columns
        scopes = [scope for scope, _ in self._showing.rows(table.rows, env)]
        lines = [[text(value, scope) for value in columns.values()] for scope in scopes[:_MOST_ROWS]]
        if not lines:
            return
        height = ceil(len(lines) / table.fold)
        lines += [[""] * len(columns)] * (height * table.fold - len(lines))
        rows = [row(*(cell for line in lines[index::height] for cell in line)) for index in range(height)]
        if table.totals:
            totals = [text(table.totals[name], env) if name in table.totals else "" for name in columns]
            rows.append(Row([Cell(title=each) for each in (totals[0] or "Total", *totals[1:])]))
        yield Table(list(columns) * table.fold, [1] * len(columns) * table.fold, rows, "form")
        yield from more(len(scopes) - _MOST_ROWS, _NOT_SHOWN)


def _margins(review: Review) -> Iterator[Block]:
    """A limit of zero has no share to draw. Those of linked tests are drawn too."""
    margins = [
        drawing.Margin(
            sentence(limit.label) + ("" if each is review else f" ({each.id})"),
            f"{judged_value(finding)}; limit: {limit_text(limit)}",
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
        told = " ".join(f"{each.label}: {each.figures}." for each in shown)
        yield Picture(drawing.margins(shown), caption, told)
        yield from more(len(margins) - len(shown), "with wider margins")
