"""What an exhibit may show of one review."""

from collections.abc import Iterable, Iterator
from decimal import Decimal
from typing import Any, NamedTuple

from .._evaluation import Evaluation
from .._language import RUN, Env, ReadFinder, Run, value_text
from .._model import Absent, Item, NotReleased, Result, Unknown, number_text
from .declared import RowChoice, Value


class ShownValue(NamedTuple):
    value: Any  # In the base unit; an `Unknown` if it is absent or withheld.
    provisional: bool = False
    at_most: bool = False  # It rests on a non-detect.

    @property
    def withheld(self) -> bool:
        return isinstance(self.value, Unknown) and any(isinstance(cause, NotReleased) for cause in self.value.causes)


_WITHHELD = ShownValue(Unknown(NotReleased("value")))


class ExhibitValues:
    """Readings are shown for every row, void ones too. Whatever is calculated passes the gate first."""

    def __init__(self, evaluation: Evaluation, released: Iterable[Result], provisional: Iterable[Result]) -> None:
        self._evaluation = evaluation
        self._released = {each.name for each in released}
        self._provisional = {each.name for each in provisional}
        self._is_void = evaluation.facts.is_void
        self.env = evaluation.facts.env

    def rows(self, choice: RowChoice, env: Env) -> Iterator[tuple[Env, str]]:
        """Each scope that is chosen, with the name of its row."""
        keys = choice.loops.keys if choice.loops else ()
        for scope in choice.loops.chosen(env) if choice.loops else [env]:
            if choice.when is None or choice.when.run(scope) is True:
                rows = [scope[key] for key in keys if isinstance(scope[key], Item)]
                label = ", ".join(row.own_label for row in rows)
                yield scope, f"{label} (void)" if any(map(self._is_void, rows)) else label

    def value(self, value: Value, env: Env) -> ShownValue:
        evaluation = self._evaluation
        if not (value.released_with or value.node.results):
            return self._in_run(evaluation.facts, value, env)
        if any(self._is_void(row) for row in env.values() if isinstance(row, Item)):
            return _WITHHELD
        shown = self._in_run(evaluation.released, value, env) if value.released_with <= self._released else _WITHHELD
        if shown.withheld and evaluation.provisional and value.released_with <= self._released | self._provisional:
            provisional = self._in_run(evaluation.provisional, value, env)
            return shown if isinstance(provisional.value, Unknown) else provisional
        return shown

    def text(self, value: Value, env: Env) -> str:
        shown = self.value(value, env)
        found = shown.value
        of = value.type
        if isinstance(found, Unknown):
            return "withheld" if shown.withheld else _lacking(value, found)
        if isinstance(found, Decimal) and of.unit:
            number = of.unit.from_base(found)
            text = f"{value.rounding.apply(number):,f}" if value.rounding else number_text(number)
            text = f"{text} {of.unit.shown}".rstrip()
        elif isinstance(found, str):
            text = found.replace("_", " ") if of.field and of.field.choices else found
        else:
            text = value_text(found, of, self._evaluation.record.zone)
        if shown.at_most:
            text = f"at most {text}"
        return f"{text} (provisional)" if shown.provisional else text

    def _in_run(self, run: Run, value: Value, env: Env) -> ShownValue:
        env = {**env, RUN: run}
        found = value.node.run(env)
        reads = () if isinstance(found, Unknown) else ReadFinder(calculated=True).reads(value.node, env)
        return ShownValue(found, run.provisional, self._evaluation.rests_on_non_detect(reads))


def _lacking(value: Value, unknown: Unknown) -> str:
    """A field that holds a statement such as `not measured` shows it."""
    if value.node.field is None:
        return "not known"
    readings = (cause.item.readings.get(cause.name) for cause in unknown.causes if isinstance(cause, Absent))
    return next((each.word for each in readings if each and each.word), "not given")
