"""Functions of readings in time: pairs of readings, periods, and the reductions of long logs."""

from bisect import bisect_left
from collections.abc import Callable
from datetime import tzinfo
from decimal import Decimal
from functools import partial
from itertools import accumulate, groupby, pairwise
from typing import Any, get_args

from .._model import (
    FaultKind,
    Field,
    Impossible,
    Item,
    Lacking,
    Log,
    Place,
    Reading,
    Unknown,
    Unreadable,
    quantity_text,
    suggest,
    time_text,
    unknown_among,
)
from .calls import Call, Function
from .nodes import RUN, Node, Row, strict
from .types import HOURS, MINUTES, PLAIN, TIME, Type, list_of, quantity, type_of

_BUILT_IN = Place("the rule language")
_ZONE = Node("zone", Type("text"), lambda env: env[RUN].zone)


def _row_type(label: str, **members: Type) -> tuple[Field, Type]:
    field = Field(label, "group", label, _BUILT_IN)
    for name, member in members.items():
        field.fields[name] = Field(name, "group" if member.name == "item" else "text", name, _BUILT_IN)
    return field, Type("item", field=field, members=members)


def _period(field: Field, name: str, zone: tzinfo, start: Decimal, end: Decimal, **more: Any) -> Row:
    def label() -> str:
        return f"{name} from {time_text(start, zone)} to {time_text(end, zone)}"

    return Row(field, label, start=start, end=end, duration=end - start, **more)


def _period_type(label: str, duration: Type = MINUTES, **more: Type) -> tuple[Field, Type]:
    return _row_type(label, start=TIME, end=TIME, duration=duration, **more)


def _pairs(call: Call) -> Node:
    rows, element = call.rows("item")
    field, pair = _row_type("pair of readings", earlier=element, later=element)

    def label(earlier: Item, later: Item) -> str:
        return f"step from {earlier.own_label} to {later.key}"

    def pairs(items: list[Item]) -> list[Row]:
        return [Row(field, partial(label, a, b), earlier=a, later=b) for a, b in pairwise(items)]

    return strict("pairs", list_of(pair), pairs, (rows,), "the steps between {}")


def _spans(call: Call, of: int) -> tuple[Node, Callable[[list[Item]], list[list[Decimal]] | Unknown]]:
    """Rows with a `start` and a `duration`, and a function that joins those which touch or overlap."""
    rows, element = call.rows("item", of=of)
    row = Node("row", element, lambda env: env["row"])
    start, duration = (call.scope.member(row, name) for name in ("start", "duration"))
    if (start.op, duration.op) != ("field", "field") or start.type != TIME or not duration.type.agrees_with(MINUTES):
        raise Unreadable(f"'{call.name}' needs rows with a time `start` and a `duration`.", "Declare both fields.")

    def join(items: list[Item]) -> list[list[Decimal]] | Unknown:
        spans = [(item["start"], item["start"] + item["duration"]) for item in items]
        if (unknown := unknown_among(end for _, end in spans)) is not None:
            return unknown
        joined: list[list[Decimal]] = []
        for begins, ends in sorted(spans):
            if joined and begins <= joined[-1][1]:
                joined[-1][1] = max(joined[-1][1], ends)
            else:
                joined.append([begins, ends])
        return joined

    return rows, join


def _joined(call: Call) -> Node:
    rows, join = _spans(call, of=1)
    field, period = _period_type("unbroken period")

    def periods(items: list[Item], zone: tzinfo) -> list[Row] | Unknown:
        spans = join(items)
        return spans if isinstance(spans, Unknown) else [_period(field, "period", zone, *span) for span in spans]

    return strict("joined", list_of(period), periods, (rows, _ZONE), "the unbroken periods of {}")


def _most_within(call: Call) -> Node:
    rows, join = _spans(call, of=2)

    def most(items: list[Item], window: Decimal) -> Decimal | Unknown:
        spans = join(items)
        if isinstance(spans, Unknown):
            return spans
        starts = [start for start, _ in spans]
        before = [Decimal(0), *accumulate(end - start for start, end in spans)]
        totals = [Decimal(0)]
        for first, start in enumerate(starts):  # A fullest window can always be slid to begin with a period.
            past = max(bisect_left(starts, start + window), first + 1)
            totals.append(before[past] - before[first] - max(spans[past - 1][1] - start - window, Decimal(0)))
        return max(totals)

    window = call.scope.typed(call.args[1], HOURS)
    return strict("most_within", MINUTES, most, (rows, window), "the most time in one window among {}")


def _steady_runs(call: Call) -> Node:
    rows, element = call.rows("item", of=2)
    name, series = call.text(1), element.field
    if series is None or not series.is_series:
        raise Unreadable("'steady_runs' needs a list of readings in time.", "Give the list `key: time`.")
    if name not in series.fields:
        raise Unreadable(f"'{name}' is not a field of the {series.item_label}.", suggest(name, series.fields))
    field, run = _period_type("steady run", value=type_of(series.fields[name]))

    def runs(items: list[Item], zone: tzinfo) -> list[Row] | Unknown:
        if (unknown := unknown_among(item[each] for item in items for each in ("time", name))) is not None:
            return unknown
        groups = [(value, list(group)) for value, group in groupby(items, lambda item: item[name])]
        return [
            _period(field, "run of equal readings", zone, group[0]["time"], group[-1]["time"], value=value)
            for value, group in groups
            if len(group) > 1
        ]

    return strict("steady_runs", list_of(run), runs, (rows, _ZONE), "the runs of equal readings among {}")


def _log_arguments(call: Call, last: Type | None = None) -> tuple[tuple[Node, ...], Type]:
    """`log, start, end, last`, where `last` is by default of the logged kind; and the logged type."""
    log = call.first("log", of=4)
    assert log.type.unit
    logged = quantity(log.type.unit)
    rest = map(call.scope.typed, call.args[1:], (TIME, TIME, last or logged))
    return (log, *rest, _ZONE), logged


def _log_summary(call: Call) -> Node:
    log = call.first("log", of=1 if len(call.args) == 1 else 3)
    assert log.type.unit
    logged = quantity(log.type.unit)
    field, row = _row_type("log", start=TIME, end=TIME, readings=PLAIN, interval=MINUTES, lowest=logged, highest=logged)

    def summary(source: Log, *span: Decimal) -> Row | Unknown:
        found = source.summary(*span)
        if found is None:
            return Unknown(Lacking("readable readings in the log"))
        return Row(field, lambda: "log", **{**found._asdict(), "readings": Decimal(found.readings)})

    span = tuple(call.scope.typed(arg, TIME) for arg in call.args[1:])
    return strict("log_summary", row, summary, (log, *span), "the summary of {}")


def _log_bands(call: Call) -> Node:
    args, logged = _log_arguments(call)
    field, band = _row_type("range", low=logged, high=logged, duration=HOURS, effective=logged)

    def label(low: Decimal, high: Decimal) -> str:
        assert logged.unit
        return f"range from {quantity_text(low, logged.unit)} to {quantity_text(high, logged.unit)}"

    def bands(log: Log, start: Decimal, end: Decimal, width: Decimal) -> list[Row] | Unknown:
        if width <= 0:
            return Unknown(Impossible("a range of the log has no width"))
        found = log.bands(start, end, width)
        return [Row(field, partial(label, each.low, each.high), **each._asdict()) for each in found]

    return strict("log_bands", list_of(band), bands, args[:-1], "the ranges of {}")


def _log_periods_above(call: Call) -> Node:
    args, logged = _log_arguments(call)
    field, period = _period_type("period", HOURS, peak=logged)

    def periods(log: Log, start: Decimal, end: Decimal, level: Decimal, zone: tzinfo) -> list[Row]:
        found = log.periods_above(start, end, level)
        return [_period(field, "period", zone, each.start, each.end, peak=each.peak) for each in found]

    return strict("log_periods_above", list_of(period), periods, args, "the periods above the level in {}")


def _log_faults(call: Call) -> Node:
    args, _ = _log_arguments(call, HOURS)
    kinds = Field("kind", "choice", "kind", _BUILT_IN)
    kinds.choices = get_args(FaultKind)
    field, fault = _period_type("fault", HOURS, kind=type_of(kinds))
    names = {"gap": "gap", "unreadable": "unreadable stretch", "stuck": "unchanging reading"}

    def faults(log: Log, start: Decimal, end: Decimal, stuck_after: Decimal, zone: tzinfo) -> list[Row]:
        rows = []
        for each in log.faults(start, end, stuck_after):
            name = names.get(each.kind, f"{each.kind} time")
            rows.append(_period(field, name, zone, each.start, each.end, kind=each.kind))
            rows[-1].readings["kind"] = Reading(each.kind, each.place)
        return rows

    return strict("log_faults", list_of(fault), faults, args, "the faults in {}")


FUNCTIONS: dict[str, Function] = {
    "pairs": _pairs,
    "joined": _joined,
    "most_within": _most_within,
    "steady_runs": _steady_runs,
    "log_summary": _log_summary,
    "log_bands": _log_bands,
    "log_periods_above": _log_periods_above,
    "log_faults": _log_faults,
}
