"""Functions of rows in time: pairs of readings, and periods."""

from bisect import bisect_left
from datetime import tzinfo
from decimal import Decimal
from itertools import accumulate, groupby, pairwise

from ..._model import Field, Item, Reading, Unknown, Unreadable, suggest, unknown_among
from ..calls import Call
from ..declarations import Operation
from ..nodes import Node
from ..rows import Row, period, period_type, row_type
from ..types import HOURS, MINUTES, TIME, list_of, type_of
from .dates import ZONE
from .names import Variable

_NO_READINGS: dict[str, Reading] = {}


class _Pair(Row):
    """It holds as little as it can, since a long table makes very many."""

    __slots__ = ()

    def __init__(self, field: Field, earlier: Item, later: Item) -> None:
        self.field, self.parent, self.key, self.readings = field, None, None, _NO_READINGS
        self["earlier"], self["later"] = earlier, later

    @property
    def label(self) -> str:
        return f"step from {self['earlier'].own_label} to {self['later'].key}"

    own_label = path = label


class Pairs(Operation, function="pairs"):
    words = "the steps between {0}"
    notation = None

    @classmethod
    def build(cls, call: Call) -> Node:
        rows, element = call.rows("item")
        return cls(list_of(row_type("pair of readings", earlier=element, later=element)), rows)

    def value(self, items: list[Item]) -> list[Row]:
        field = self.type.row_field
        return [_Pair(field, earlier, later) for earlier, later in pairwise(items)]


def _rows_with_spans(call: Call, arity: int) -> Node:
    rows, element = call.rows("item", arity=arity)
    start, duration = (call.scope.member(Variable(element, "row", "row"), name) for name in ("start", "duration"))
    if not (start.field and duration.field) or start.type != TIME or not duration.type.agrees_with(MINUTES):
        raise Unreadable(f"'{call.name}' needs rows with a time `start` and a `duration`.", "Declare both fields.")
    return rows


def _join(items: list[Item]) -> list[list[Decimal]] | Unknown:
    """The spans of the rows, joined where they touch or overlap."""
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


class Joined(Operation, function="joined"):
    words = "the unbroken periods of {0}"
    notation = None

    @classmethod
    def build(cls, call: Call) -> Node:
        return cls(list_of(period_type("unbroken period")), _rows_with_spans(call, arity=1), ZONE)

    def value(self, items: list[Item], zone: tzinfo) -> list[Row] | Unknown:
        spans, field = _join(items), self.type.row_field
        return spans if isinstance(spans, Unknown) else [period(field, "period", zone, *span) for span in spans]


class MostWithin(Operation, function="most_within"):
    words = "the most time that {0} cover in any {1}"
    notation = None

    @classmethod
    def build(cls, call: Call) -> Node:
        return cls(MINUTES, _rows_with_spans(call, arity=2), call.scope.typed(call.args[1], HOURS))

    def value(self, items: list[Item], window: Decimal) -> Decimal | Unknown:
        spans = _join(items)
        if isinstance(spans, Unknown):
            return spans
        starts = [start for start, _ in spans]
        before = [Decimal(0), *accumulate(end - start for start, end in spans)]
        totals = [Decimal(0)]
        for first, start in enumerate(starts):  # A fullest window can always be slid to begin with a period.
            past = max(bisect_left(starts, start + window), first + 1)
            totals.append(before[past] - before[first] - max(spans[past - 1][1] - start - window, Decimal(0)))
        return max(totals)


class SteadyRuns(Operation, function="steady_runs"):
    words = "the runs of equal readings among {0}"
    notation = None

    @classmethod
    def build(cls, call: Call) -> Node:
        rows, element = call.rows("item", arity=2)
        name, series = call.text(1), element.field
        if series is None or not series.is_series:
            raise Unreadable("'steady_runs' needs a list of readings in time.", "Give the list `key: time`.")
        if name not in series.fields:
            raise Unreadable(f"'{name}' is not a field of the {series.item_label}.", suggest(name, series.fields))
        run = period_type("steady run", value=type_of(series.fields[name]))
        return cls(list_of(run), rows, call.scope.compile(call.args[1]), ZONE)

    def value(self, items: list[Item], name: str, zone: tzinfo) -> list[Row] | Unknown:
        if (unknown := unknown_among(item[each] for item in items for each in ("time", name))) is not None:
            return unknown
        groups = [(value, list(group)) for value, group in groupby(items, lambda item: item[name])]
        return [
            period(self.type.row_field, "run of equal readings", zone, group[0]["time"], group[-1]["time"], value=value)
            for value, group in groups
            if len(group) > 1
        ]
