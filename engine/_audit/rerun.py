"""Reruns a calculation's steps as they would go under some mistakes."""

import math
from collections.abc import Callable, Iterable
from decimal import Decimal
from typing import NamedTuple

from .._evaluation import Evaluation
from .._language import Definition, Node, Run
from .._model import Field, Item, Step, Term, Unknown, with_numbers, worked_out
from .catalogue import Mistake


class Variant(NamedTuple):
    """One way of making a mistake in this record."""

    mistake: Mistake
    text: str
    voided: frozenset[Item] | None = None  # The rows that are left out, if not the usual ones.
    fields: frozenset[Field] = frozenset()  # The concentrations that are misread.
    instead: tuple[tuple[Definition, Node], ...] = ()
    passes_on: Callable[[Step, float], float] | None = None  # What later steps are given of a step's value.


class Reruns:
    """The reruns of one run's results."""

    def __init__(self, evaluation: Evaluation, run: Run) -> None:
        self.evaluation = evaluation
        self.run = run
        self._runs = {run.voided: run}

    def _without(self, rows: frozenset[Item]) -> Run:
        if rows not in self._runs:
            run = self._runs[rows] = Run(self.evaluation.record, calculating=True, provisional=self.run.provisional)
            run.void(rows)
        return self._runs[rows]

    def step(self, definition: Definition, item: Item, voided: frozenset[Item] | None = None) -> Step | None:
        run = self._without(self.run.voided if voided is None else voided)
        if isinstance(definition.value(item, run.env), Unknown):
            return None
        return self.evaluation.tracer(run).definition(definition, item, run.env)

    def value(self, definition: Definition, item: Item, variants: tuple[Variant, ...]) -> float | None:
        """In the result's own unit; None if the mistakes leave it without a value."""
        voided = next((variant.voided for variant in variants if variant.voided is not None), self.run.voided)
        end = self.step(definition, item, voided)
        replaced = dict(self._replacements(variants, voided))
        try:
            value = _Rerun(variants, replaced).value(end) if end else None
        except (ArithmeticError, ValueError):
            return None
        return value if value is not None and math.isfinite(value) else None

    def _replacements(self, variants: tuple[Variant, ...], voided: frozenset[Item]) -> Iterable[tuple[Step, Step]]:
        run = self._without(voided)
        for definition, node in (pair for variant in variants for pair in variant.instead):
            for item, _ in self.evaluation.occasions(self.evaluation.pack.results[definition.name], run):
                scope = definition.scope(item, run.env)
                if isinstance(node.run(scope), Decimal) and (step := self.step(definition, item, voided)):
                    yield step, self.evaluation.tracer(run).step(node, scope, step.unit)


class _Rerun:
    def __init__(self, variants: tuple[Variant, ...], replaced: dict[Step, Step]) -> None:
        self._variants = variants
        self._replaced = replaced
        self._values: dict[Step, float] = {}
        self._numbers = {old: new for variant in variants for old, new in variant.mistake.rewrite.items()}

    def value(self, step: Step) -> float:
        if step not in self._values:
            self._values[step] = self._work_out(self._replaced.get(step, step))
        return self._values[step]

    def _work_out(self, step: Step) -> float:
        if not step.inputs:
            return float(step.value) * math.prod(_misreading(step, variant) for variant in self._variants)
        inputs = {symbol: self._passed(each) for symbol, each in step.inputs.items()}
        for variant in self._variants if step.equation else ():
            for symbol in variant.mistake.inputs.keys() & inputs.keys():
                inputs[symbol] = variant.mistake.inputs[symbol].get(inputs[symbol], inputs[symbol])
        return worked_out(self._term(step), inputs.__getitem__)

    def _passed(self, step: Step) -> float:
        value = self.value(step)
        for variant in self._variants:
            value = variant.passes_on(step, value) if variant.passes_on else value
        return value

    def _term(self, step: Step) -> Term:
        others = (variant.mistake.formulas.get(step.equation) for variant in self._variants)
        term = next((each for each in (*others, step.term) if each is not None), step.value)
        if not self._numbers or step.is_total:
            return term
        return with_numbers(term, lambda number: self._numbers.get(f"{number:f}", number))


def _misreading(reading: Step, variant: Variant) -> float:
    """The factor by which a reading goes in wrong."""
    written, mistake = reading.written_in, variant.mistake
    if reading.field in variant.fields and mistake.concentration_times:
        return mistake.concentration_times
    if mistake.water_as_mercury and written and (written.symbol, reading.unit.symbol) == ("inH2O", "inHg"):
        return float(reading.unit.factor / written.factor)  # The figure went into the equation unconverted.
    return 1
