"""The reductions of long logs."""

from collections.abc import Callable
from copy import copy
from datetime import tzinfo
from decimal import Decimal
from functools import partial
from typing import get_args

from ..._model import (
    TEMPERATURE,
    TEMPERATURE_DIFFERENCE,
    FaultKind,
    Field,
    Impossible,
    Item,
    Level,
    Log,
    NoRows,
    Reading,
    Unknown,
    Unreadable,
    quantity_text,
    suggest,
    units_of,
)
from ..calls import Call
from ..declarations import Operation
from ..nodes import Env, Node
from ..rows import MADE_BY_A_FUNCTION, MadeRow, period, period_type, row_type
from ..types import HOURS, MINUTES, PLAIN, TIME, Type, list_of, quantity, type_of
from .dates import ZONE

_FAULT_NAMES = {"gap": "gap", "unreadable": "unreadable stretch", "stuck": "unchanging reading"}


def channels_of(log: Type) -> list[Field]:
    return [field for field in log.row_field.fields.values() if field.unit]


def one_channel(call: Call, arity: int) -> tuple[Node, Type]:
    """The first argument, which is a log of one quantity; and the logged type."""
    log = call.first("log", arity=arity)
    channels = channels_of(log.type)
    if len(channels) > 1:
        example = f"{log.type.row_field.name}.{channels[0].name}"
        raise Unreadable(f"'{call.name}' is of one channel, but this log has several.", f"Name one, as in {example}.")
    assert log.type.unit
    return log, quantity(log.type.unit)


def _arguments(call: Call, last: Type | None = None) -> tuple[tuple[Node, ...], Type]:
    """`log, start, end, last`, where `last` is by default of the logged kind; and the logged type."""
    log, logged = one_channel(call, arity=4)
    return (log, *map(call.scope.typed, call.args[1:], (TIME, TIME, last or logged))), logged


class LogChannel(Operation):
    """`log.name`: one quantity of a log, as a log by itself."""

    is_named = True
    notation = None

    def __init__(self, log: Node, name: str) -> None:
        channels = {channel.name: channel for channel in channels_of(log.type)}
        if name not in channels:
            raise Unreadable(f"'{name}' is not a channel of the {log.type.row_field.label}.", suggest(name, channels))
        self._channel = channels[name]
        alone = copy(log.type.row_field)
        alone.fields = {"time": alone.fields["time"], name: channels[name]}
        super().__init__(type_of(alone), log)

    def value(self, log: Log) -> Log | Unknown:
        channel = self._channel
        return log.channel(channel.name) or Unknown(NoRows(f"readings of the {channel.label} in the log"))

    def noun(self, env: Env | None = None, subject: Item | None = None) -> str:
        return f"the {self._channel.label} in {self.args[0].noun(env, subject)}"


class LogSummary(Operation, function="log_summary"):
    words = "the summary of {0}"
    notation = None

    @classmethod
    def build(cls, call: Call) -> Node:
        log, logged = one_channel(call, arity=1 if len(call.args) == 1 else 3)
        row = row_type("log", start=TIME, end=TIME, readings=PLAIN, interval=MINUTES, lowest=logged, highest=logged)
        return cls(row, log, *(call.scope.typed(arg, TIME) for arg in call.args[1:]))

    def value(self, log: Log, *span: Decimal) -> MadeRow | Unknown:
        found = log.summary(*span)
        if found is None:
            return Unknown(NoRows("readable readings in the log"))
        return MadeRow(self.type.row_field, lambda: "log", **{**found._asdict(), "readings": Decimal(found.readings)})


class LogBands(Operation, function="log_bands"):
    words = "the ranges of {0}"
    notation = None

    @classmethod
    def build(cls, call: Call) -> Node:
        args, logged = _arguments(call)
        return cls(list_of(row_type("range", low=logged, high=logged, duration=HOURS, effective=logged)), *args)

    def value(self, log: Log, start: Decimal, end: Decimal, width: Decimal) -> list[MadeRow] | Unknown:
        if width <= 0:
            return Unknown(Impossible("a range of the log has no width"))
        field, found = self.type.row_field, log.bands(start, end, width)
        return [MadeRow(field, partial(self._label, each.low, each.high), **each._asdict()) for each in found]

    def _label(self, low: Decimal, high: Decimal) -> str:
        unit = self.args[0].type.unit
        assert unit
        return f"range from {quantity_text(low, unit)} to {quantity_text(high, unit)}"


class LogPeriodsAbove(Operation, function="log_periods_above"):
    words = "the periods above {3} in {0}"
    notation = None

    @classmethod
    def build(cls, call: Call) -> Node:
        args, logged = _arguments(call)
        return cls(list_of(period_type("period", HOURS, peak=logged)), *args, ZONE)

    def value(self, log: Log, start: Decimal, end: Decimal, level: Decimal, zone: tzinfo) -> list[MadeRow]:
        found = log.periods_above(start, end, level)
        return [period(self.type.row_field, "period", zone, each.start, each.end, peak=each.peak) for each in found]


class LogLevels(Operation, function="log_levels"):
    words = "the level stretches of {0}"
    notation = None

    @classmethod
    def build(cls, call: Call) -> Node:
        log, logged = one_channel(call, arity=5)
        step = quantity(units_of(TEMPERATURE_DIFFERENCE)[0]) if logged.kind == TEMPERATURE else logged
        rest = map(call.scope.typed, call.args[1:], (TIME, TIME, HOURS, step))
        return cls(list_of(period_type("level stretch", HOURS, value=logged, jump=step)), log, *rest, ZONE)

    def finder(self, log: Log) -> Callable[[Decimal, Decimal, Decimal, Decimal], list[Level]]:
        return log.levels

    def value(
        self, log: Log, start: Decimal, end: Decimal, at_least: Decimal, band: Decimal, zone: tzinfo
    ) -> list[MadeRow]:
        return [
            period(self.type.row_field, "level stretch", zone, each.start, each.end, value=each.value, jump=each.jump)
            for each in self.finder(log)(start, end, at_least, band)
        ]


class LogStalls(LogLevels, function="log_stalls"):
    words = "the stalls of {0}"

    def finder(self, log: Log) -> Callable[[Decimal, Decimal, Decimal, Decimal], list[Level]]:
        return log.stalls


class LogCopies(Operation, function="log_copies"):
    words = "the copied stretches of {0}"
    notation = None

    @classmethod
    def build(cls, call: Call) -> Node:
        log, _ = one_channel(call, arity=3)
        span = (call.scope.typed(arg, TIME) for arg in call.args[1:])
        return cls(list_of(period_type("copied stretch", HOURS, original=TIME)), log, *span, ZONE)

    def value(self, log: Log, start: Decimal, end: Decimal, zone: tzinfo) -> list[MadeRow]:
        return [
            period(self.type.row_field, "copied stretch", zone, began, ended, original=original)
            for began, ended, original in log.copies(start, end)
        ]


class LogFaults(Operation, function="log_faults"):
    words = "the faults in {0}"
    notation = None

    @classmethod
    def build(cls, call: Call) -> Node:
        args, _ = _arguments(call, HOURS)
        kinds = Field("kind", "choice", "kind", MADE_BY_A_FUNCTION)
        kinds.choices = get_args(FaultKind)
        return cls(list_of(period_type("fault", HOURS, kind=type_of(kinds))), *args, ZONE)

    def value(self, log: Log, start: Decimal, end: Decimal, stuck_after: Decimal, zone: tzinfo) -> list[MadeRow]:
        rows = []
        for each in log.faults(start, end, stuck_after):
            name = _FAULT_NAMES.get(each.kind, f"{each.kind} time")
            rows.append(period(self.type.row_field, name, zone, each.start, each.end, kind=each.kind))
            rows[-1].readings["kind"] = Reading(each.kind, each.place)
        return rows
