"""The reductions of long logs."""

from datetime import tzinfo
from decimal import Decimal
from functools import partial
from typing import get_args

from ..._model import FaultKind, Field, Impossible, Lacking, Log, Reading, Unknown, quantity_text
from ..calls import Call
from ..declarations import Operation
from ..nodes import Node
from ..rows import BUILT_IN, Row, period, period_type, row_type
from ..types import HOURS, MINUTES, PLAIN, TIME, Type, list_of, quantity, type_of
from .dates import ZONE

_FAULT_NAMES = {"gap": "gap", "unreadable": "unreadable stretch", "stuck": "unchanging reading"}


def _arguments(call: Call, last: Type | None = None) -> tuple[tuple[Node, ...], Type]:
    """`log, start, end, last`, where `last` is by default of the logged kind; and the logged type."""
    log = call.first("log", of=4)
    assert log.type.unit
    logged = quantity(log.type.unit)
    return (log, *map(call.scope.typed, call.args[1:], (TIME, TIME, last or logged))), logged


class LogSummary(Operation, function="log_summary"):
    words = "the summary of {0}"
    notation = None

    @classmethod
    def build(cls, call: Call) -> Node:
        log = call.first("log", of=1 if len(call.args) == 1 else 3)
        assert log.type.unit
        logged = quantity(log.type.unit)
        row = row_type("log", start=TIME, end=TIME, readings=PLAIN, interval=MINUTES, lowest=logged, highest=logged)
        return cls(row, log, *(call.scope.typed(arg, TIME) for arg in call.args[1:]))

    def value(self, log: Log, *span: Decimal) -> Row | Unknown:
        found = log.summary(*span)
        if found is None:
            return Unknown(Lacking("readable readings in the log"))
        return Row(self.type.row_field, lambda: "log", **{**found._asdict(), "readings": Decimal(found.readings)})


class LogBands(Operation, function="log_bands"):
    words = "the ranges of {0}"
    notation = None

    @classmethod
    def build(cls, call: Call) -> Node:
        args, logged = _arguments(call)
        return cls(list_of(row_type("range", low=logged, high=logged, duration=HOURS, effective=logged)), *args)

    def value(self, log: Log, start: Decimal, end: Decimal, width: Decimal) -> list[Row] | Unknown:
        if width <= 0:
            return Unknown(Impossible("a range of the log has no width"))
        field, found = self.type.row_field, log.bands(start, end, width)
        return [Row(field, partial(self._label, each.low, each.high), **each._asdict()) for each in found]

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

    def value(self, log: Log, start: Decimal, end: Decimal, level: Decimal, zone: tzinfo) -> list[Row]:
        found = log.periods_above(start, end, level)
        return [period(self.type.row_field, "period", zone, each.start, each.end, peak=each.peak) for each in found]


class LogFaults(Operation, function="log_faults"):
    words = "the faults in {0}"
    notation = None

    @classmethod
    def build(cls, call: Call) -> Node:
        args, _ = _arguments(call, HOURS)
        kinds = Field("kind", "choice", "kind", BUILT_IN)
        kinds.choices = get_args(FaultKind)
        return cls(list_of(period_type("fault", HOURS, kind=type_of(kinds))), *args, ZONE)

    def value(self, log: Log, start: Decimal, end: Decimal, stuck_after: Decimal, zone: tzinfo) -> list[Row]:
        rows = []
        for each in log.faults(start, end, stuck_after):
            name = _FAULT_NAMES.get(each.kind, f"{each.kind} time")
            rows.append(period(self.type.row_field, name, zone, each.start, each.end, kind=each.kind))
            rows[-1].readings["kind"] = Reading(each.kind, each.place)
        return rows
