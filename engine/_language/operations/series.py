"""Functions of rows in time: pairs of readings, and periods."""

from bisect import bisect_left
from datetime import tzinfo
from decimal import Decimal
from itertools import accumulate, groupby, pairwise

from ..._model import Field, Item, Reading, Unknown, Unreadable, unknown_among
from ..calls import Call
from ..declarations import Operation
from ..nodes import Node
from ..rows import MadeRow, period, period_type, row_type
from ..types import HOURS, MINUTES, TIME, list_of, type_of
from .dates import ZONE
from .names import Variable
from .readings import column_named, series_argument

_NO_READINGS: dict[str, Reading] = {}


class _Pair(MadeRow):
    """It holds as little as it can, since a long table makes very many."""

    __slots__ = ()

    def __init__(self, field: Field, earlier: Item, later: Item) -> None:
        self.field = field
        self.parent = self.key = None
        self.readings = _NO_READINGS
        self["earlier"] = earlier
        self["later"] = later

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

    def value(self, items: list[Item]) -> list[MadeRow]:
        field = self.type.row_field
        return [_Pair(field, earlier, later) for earlier, later in pairwise(items)]


def _rows_with_spans(call: Call, arity: int) -> Node:
    rows, element = call.rows("item", arity=arity)
    start, duration = (call.scope.member(Variable(element, "row", "row"), name) for name in ("start", "duration"))
    if not (start.field and duration.field) or start.type != TIME or not duration.type.agrees_with(MINUTES):
        raise Unreadable(f"'{call.name}' needs rows with a time `start` and a `duration`.", "Declare both fields.")
    return rows


def _join(items: list[Item]) -> list[tuple[Decimal, Decimal]] | Unknown:
    """The spans of the rows, joined where they touch or overlap."""
    spans = [(item["start"], item["start"] + item["duration"]) for item in items]
    if (unknown := unknown_among(end for _, end in spans)) is not None:
        return unknown
    spans.sort()
    joined = spans[:1]
    for start, end in spans[1:]:
        last_start, last_end = joined[-1]
        if start <= last_end:
            joined[-1] = last_start, max(last_end, end)
        else:
            joined.append((start, end))
    return joined


class Joined(Operation, function="joined"):
    words = "the unbroken periods of {0}"
    notation = None

    @classmethod
    def build(cls, call: Call) -> Node:
        return cls(list_of(period_type("unbroken period")), _rows_with_spans(call, arity=1), ZONE)

    def value(self, items: list[Item], zone: tzinfo) -> list[MadeRow] | Unknown:
        spans = _join(items)
        if isinstance(spans, Unknown):
            return spans
        return [period(self.type.row_field, "period", zone, start, end) for start, end in spans]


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
            _, last_end = spans[past - 1]
            overhang = max(last_end - start - window, Decimal(0))
            totals.append(before[past] - before[first] - overhang)
        return max(totals)


class SteadyRuns(Operation, function="steady_runs"):
    words = "the runs of equal readings among {0}"
    notation = None

    @classmethod
    def build(cls, call: Call) -> Node:
        rows = series_argument(call, arity=2)
        run = period_type("steady run", value=type_of(column_named(call.text(1), rows)))
        return cls(list_of(run), rows, call.scope.compile(call.args[1]), ZONE)

    def value(self, items: list[Item], name: str, zone: tzinfo) -> list[MadeRow] | Unknown:
        if (unknown := unknown_among(item[each] for item in items for each in ("time", name))) is not None:
            return unknown
        groups = [(value, list(group)) for value, group in groupby(items, lambda item: item[name])]
        return [
            period(self.type.row_field, "run of equal readings", zone, group[0]["time"], group[-1]["time"], value=value)
            for value, group in groups
            if len(group) > 1
        ]
