"""Fills in a pack's charts and forms for one review."""

from collections.abc import Iterator
from decimal import localcontext
from threading import Lock

from .._evaluation import Evaluation
from .._language import Env
from .._model import EXACT, Exhibits, FilledChart, FilledForm, FilledPart, FilledTable, Result
from .charts import plots_of
from .declared import Chart, DeclaredForm, DeclaredPart, DeclaredTable, RowChoice
from .loader import load_exhibits
from .values import ExhibitValues

_MOST_COPIES = 12  # Of a chart, form or part that is shown for each row.
_MOST_ROWS = 240
_ONE_AT_A_TIME = Lock()  # A built-in pack's compiler belongs to the process.


def fill_exhibits(evaluation: Evaluation, released: dict[str, Result], provisional: dict[str, Result]) -> Exhibits:
    with _ONE_AT_A_TIME, localcontext(EXACT):
        declared = load_exhibits(evaluation.pack)
        filler = _Filler(evaluation, ExhibitValues(evaluation, released.values(), provisional.values()))
        charts = [each for each in declared if isinstance(each, Chart)]
        forms = [each for each in declared if isinstance(each, DeclaredForm)]
        return Exhibits(
            tuple(copy for chart in charts for copy in filler.charts(chart)),
            tuple(copy for number, form in enumerate(forms, 1) for copy in filler.forms(form, number)),
        )


class _Filler:
    def __init__(self, evaluation: Evaluation, values: ExhibitValues) -> None:
        self._evaluation = evaluation
        self._values = values

    def _copies(self, choice: RowChoice, env: Env) -> Iterator[tuple[Env, str, int]]:
        """The scope and name of each copy; with the last, how many more there would have been."""
        found = list(self._values.rows(choice, env))
        for number, (scope, name) in enumerate(found[:_MOST_COPIES], 1):
            yield scope, name, len(found) - number if number == _MOST_COPIES else 0

    def _title(self, exhibit: Chart | DeclaredForm, name: str) -> str:
        citation = self._evaluation.pack.cite(exhibit.sections)
        return _named(exhibit.title, name) + (f" ({citation})" if citation else "")

    def charts(self, chart: Chart) -> Iterator[FilledChart]:
        for env, name, left_out in self._copies(chart.choice, self._values.env):
            plots = plots_of(chart, self._values, env, self._evaluation.record.zone)
            yield FilledChart(self._title(chart, name), plots, left_out)

    def forms(self, form: DeclaredForm, number: int) -> Iterator[FilledForm]:
        for copy, (env, name, left_out) in enumerate(self._copies(form.choice, self._values.env), 1):
            parts = [filled for part in form.parts for filled in self._parts(part, env)]
            yield FilledForm(self._title(form, name), (number, copy), parts, left_out)

    def _parts(self, part: DeclaredPart, outer: Env) -> Iterator[FilledPart]:
        for env, name, left_out in self._copies(part.choice, outer):
            entries = {label: self._values.text(value, env) for label, value in part.entries.items()}
            tables = [filled for each in part.tables if (filled := self._table(each, env))]
            yield FilledPart(_named(part.heading, name), entries, tables, left_out)

    def _table(self, table: DeclaredTable, env: Env) -> FilledTable | None:
        text = self._values.text
        scopes = [scope for scope, _ in self._values.rows(table.rows, env)]
        if not scopes:
            return None
        rows = [[text(value, scope) for value in table.columns.values()] for scope in scopes[:_MOST_ROWS]]
        totals = [text(table.totals[name], env) if name in table.totals else "" for name in table.columns]
        totals = totals if table.totals else []
        return FilledTable(list(table.columns), rows, totals=totals, fold=table.fold, left_out=len(scopes) - len(rows))


def _named(title: str, name: str) -> str:
    return ": ".join(filter(None, (title, name)))
