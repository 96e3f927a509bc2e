"""Reruns a calculation's steps as they would go under some mistakes."""

import math
from collections.abc import Callable, Iterable, Mapping
from decimal import Decimal
from operator import call
from typing import Any, NamedTuple

from .._evaluation import Evaluation
from .._language import Definition, Node, Run
from .._model import Field, Item, LikeRows, Step, Term, Unknown, in_order, with_numbers, worked_out
from .catalogue import Mistake


class MistakeVariant(NamedTuple):
    """One way of making a mistake in this record."""

    mistake: Mistake
    text: str
    voided: frozenset[Item] | None = None  # The rows that are left out, if not the usual ones.
    fields: frozenset[Field] = frozenset()  # The concentrations that are misread.
    instead: tuple[tuple[Definition, Node], ...] = ()
    passes_on: Mapping[Step, Callable[[float], float]] = {}  # What later steps are given of a step's value.


class Reruns:
    """The reruns of one run's results."""

    def __init__(self, evaluation: Evaluation, run: Run) -> None:
        self.evaluation = evaluation
        self.run = run
        self._runs = {run.voided: run}
        self._other_steps: dict[tuple[Node, Item, Run], Step | None] = {}
        self._columns: dict[Step, Any] = {}

    def _run_without(self, rows: frozenset[Item]) -> Run:
        if rows not in self._runs:
            run = self._runs[rows] = Run(self.evaluation.record, calculating=True, provisional=self.run.provisional)
            run.void(rows)
        return self._runs[rows]

    def _step(self, definition: Definition, item: Item, voided: frozenset[Item]) -> Step | None:
        run = self._run_without(voided)
        if isinstance(definition.value(item, run.env), Unknown):
            return None
        return self.evaluation.tracer(run).definition(definition, item, run.env)

    def value(self, definition: Definition, item: Item, variants: tuple[MistakeVariant, ...]) -> float | None:
        """In the result's own unit; None if the mistakes leave it without a value."""
        voided = next((variant.voided for variant in variants if variant.voided is not None), self.run.voided)
        end = self._step(definition, item, voided)
        replaced = dict(self._replacements(variants, voided))
        try:
            value = _Rerun(variants, replaced, self._columns).value(end) if end else None
        except (ArithmeticError, ValueError):
            return None
        return value if value is not None and math.isfinite(value) else None

    def _replacements(
        self, variants: tuple[MistakeVariant, ...], voided: frozenset[Item]
    ) -> Iterable[tuple[Step, Step]]:
        """Each step that a mistake calculates in another way, with the step that takes its place."""
        run = self._run_without(voided)
        instead = [pair for variant in variants for pair in variant.instead]
        for definition, node in instead:
            for item, _ in self.evaluation.occasions(self.evaluation.pack.results[definition.name], run):
                step = self._step(definition, item, voided)
                if step is None:
                    continue
                key = node, item, run
                if key not in self._other_steps:
                    scope = definition.scope(item, run.env)
                    known = isinstance(node.run(scope), Decimal)
                    self._other_steps[key] = self.evaluation.tracer(run).step(node, scope, step.unit) if known else None
                if other := self._other_steps[key]:
                    yield step, other


class _Rerun:
    """`columns` keeps the readings of long sums from one rerun to the next."""

    def __init__(
        self, variants: tuple[MistakeVariant, ...], replaced: dict[Step, Step], columns: dict[Step, Any]
    ) -> None:
        self._variants = variants
        self._replaced = replaced
        self._columns = columns
        self._values: dict[Step, float] = {}
        self._numbers = {old: new for variant in variants for old, new in variant.mistake.rewrite.items()}

    def value(self, step: Step) -> float:
        if step not in self._values:
            self._values[step] = self._work_out(self._replaced.get(step, step))
        return self._values[step]

    def _work_out(self, step: Step) -> float:
        if step.like_rows:
            return math.fsum(map(self._subtotal, step.like_rows))
        if not step.inputs:
            return float(step.value) * self._misreading_factor(step)
        inputs = {symbol: self._input(step, symbol, self.value(each), call) for symbol, each in step.inputs.items()}
        return worked_out(self._term(step), inputs.__getitem__)

    def _subtotal(self, rows: LikeRows) -> float:
        """The steps of the first row, with a column in place of each of its readings."""
        from .columns import column_of, for_each_row, total_of, worked_out_for_rows

        values: dict[Step, Any] = {}
        for step in in_order([rows.first]):
            if step.column and not step.inputs:
                if step not in self._columns:
                    self._columns[step] = column_of(step)
                values[step] = self._columns[step] * self._misreading_factor(step)
            elif not values.keys().isdisjoint(step.inputs.values()):
                given = {
                    symbol: values[each] if each in values else self.value(each) for symbol, each in step.inputs.items()
                }
                inputs = {symbol: self._input(step, symbol, each, for_each_row) for symbol, each in given.items()}
                values[step] = worked_out_for_rows(self._term(step), inputs.__getitem__)
        terms = values[rows.first] if rows.first in values else self.value(rows.first)
        for change in self._changes_to(rows.first):
            terms = for_each_row(change, terms)
        return total_of(terms, rows.others)

    def _misreading_factor(self, reading: Step) -> float:
        return math.prod(_misreading(reading, variant) for variant in self._variants)

    def _changes_to(self, step: Step) -> list[Callable[[float], float]]:
        return [variant.passes_on[step] for variant in self._variants if step in variant.passes_on]

    def _input(self, step: Step, symbol: str, value: Any, apply: Callable[..., Any]) -> Any:
        """What the step is given for this symbol. `apply` calls a function on the value, or on each row's."""
        for change in self._changes_to(step.inputs[symbol]):
            value = apply(change, value)
        for variant in self._variants:
            others = variant.mistake.inputs.get(symbol)
            if others and step.equation:
                value = apply(others.get, value, value)  # The other value if there is one, or else its own.
        return value

    def _term(self, step: Step) -> Term:
        """The step's formula as the mistakes would have it; or its value, if it has no formula."""
        others = (variant.mistake.formulas.get(step.equation) for variant in self._variants)
        term = next((each for each in (*others, step.term) if each is not None), step.value)
        if not self._numbers or step.is_total:
            return term
        return with_numbers(term, lambda number: self._numbers.get(f"{number:f}", number))


def _misreading(reading: Step, variant: MistakeVariant) -> float:
    """The factor by which a reading goes in wrong."""
    written = reading.written_in
    mistake = variant.mistake
    if reading.field in variant.fields and mistake.concentration_times:
        return mistake.concentration_times
    if mistake.water_as_mercury and written and (written.symbol, reading.unit.symbol) == ("inH2O", "inHg"):
        return float(reading.unit.factor / written.factor)  # The figure went into the equation unconverted.
    return 1
