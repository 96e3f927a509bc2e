"""Reruns a calculation's steps as they would go under some mistakes."""

import math
import re
import statistics
from collections.abc import Callable, Iterable
from decimal import Decimal
from typing import NamedTuple

from .._evaluation import Evaluation
from .._language import Definition, Node, Run
from .._model import Field, Item, Step, Unknown
from .catalogue import Mistake
from .formulas import compiled

_TOTALS: dict[str, Callable[[list[float]], float]] = {
    "sum": math.fsum,
    "mean": statistics.fmean,
    "median": statistics.median,
    "min": min,
    "max": max,
}
_NUMBER = re.compile(r"(?<![\w.])[0-9.]+(?![\w.])")


class Trial(NamedTuple):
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

    def value(self, definition: Definition, item: Item, trials: tuple[Trial, ...]) -> float | None:
        """In the result's own unit; None if the mistakes leave it without a value."""
        voided = next((trial.voided for trial in trials if trial.voided is not None), self.run.voided)
        end = self.step(definition, item, voided)
        replaced = dict(self._replacements(trials, voided))
        try:
            value = _Rerun(trials, replaced).value(end) if end else None
        except (ArithmeticError, ValueError):
            return None
        return value if value is not None and math.isfinite(value) else None

    def _replacements(self, trials: tuple[Trial, ...], voided: frozenset[Item]) -> Iterable[tuple[Step, Step]]:
        run = self._without(voided)
        for definition, node in (pair for trial in trials for pair in trial.instead):
            for item, _ in self.evaluation.occasions(self.evaluation.pack.results[definition.name], run):
                scope = definition.scope(item, run.env)
                if isinstance(node.run(scope), Decimal) and (step := self.step(definition, item, voided)):
                    yield step, self.evaluation.tracer(run).step(node, scope, step.unit)


class _Rerun:
    def __init__(self, trials: tuple[Trial, ...], replaced: dict[Step, Step]) -> None:
        self._trials = trials
        self._replaced = replaced
        self._values: dict[Step, float] = {}
        self._formulas: dict[tuple[str, str], str] = {}

    def value(self, step: Step) -> float:
        if step not in self._values:
            self._values[step] = self._work_out(self._replaced.get(step, step))
        return self._values[step]

    def _work_out(self, step: Step) -> float:
        if not step.inputs:
            return float(step.value) * math.prod(_misreading(step, trial) for trial in self._trials)
        inputs = {symbol: self._passed(each) for symbol, each in step.inputs.items()}
        if not step.formula:
            return _TOTALS[step.kind](list(inputs.values()))
        for trial in self._trials if step.equation else ():
            for symbol in trial.mistake.inputs.keys() & inputs.keys():
                inputs[symbol] = trial.mistake.inputs[symbol].get(inputs[symbol], inputs[symbol])
        return compiled(self._formula(step))(inputs)

    def _passed(self, step: Step) -> float:
        value = self.value(step)
        for trial in self._trials:
            value = trial.passes_on(step, value) if trial.passes_on else value
        return value

    def _formula(self, step: Step) -> str:
        if (key := (step.equation, step.formula)) not in self._formulas:
            mistakes = [trial.mistake for trial in self._trials]
            formula = next((each.formulas[step.equation] for each in mistakes if step.equation in each.formulas), None)
            changes = {old: new for each in mistakes for old, new in each.rewrite.items()}
            self._formulas[key] = _NUMBER.sub(lambda number: changes.get(number[0], number[0]), formula or step.formula)
        return self._formulas[key]


def _misreading(reading: Step, trial: Trial) -> float:
    """The factor by which a reading goes in wrong."""
    written, mistake = reading.written_in, trial.mistake
    if reading.field in trial.fields and mistake.concentration_times:
        return mistake.concentration_times
    if mistake.water_as_mercury and written and (written.symbol, reading.unit.symbol) == ("inH2O", "inHg"):
        return float(reading.unit.factor / written.factor)  # The figure went into the equation unconverted.
    return 1
