"""Functions that choose among readings in time. Each makes one quick pass, however long the table."""

from decimal import Decimal

from ..._model import Field, Item, Unknown, Unreadable, suggest, unknown_among
from ..calls import Call
from ..declarations import Operation
from ..nodes import Node
from ..types import HOURS, TIME


def series_argument(call: Call, arity: int) -> Node:
    """The first argument, which must be a list of readings in time."""
    rows, element = call.rows("item", arity=arity)
    if element.field is None or not element.field.is_series:
        raise Unreadable(f"'{call.name}' needs a list of readings in time.", "Give the list `key: time`.")
    return rows


def column_named(name: str, rows: Node) -> Field:
    series = rows.type.row_field
    if name not in series.fields:
        raise Unreadable(f"'{name}' is not a field of the {series.item_label}.", suggest(name, series.fields))
    return series.fields[name]


def _times(items: list[Item]) -> list[Decimal] | Unknown:
    times = [item["time"] for item in items]
    unknown = unknown_among(times) if Unknown in map(type, times) else None
    return times if unknown is None else unknown


class Covering(Operation, function="covering"):
    """From the last reading at or before a start to the first at or after an end, or as near as there are any."""

    words = "{0} from {1} to {2}"
    notation = None

    @classmethod
    def build(cls, call: Call) -> Node:
        rows = series_argument(call, arity=3)
        return cls(rows.type, rows, *(call.scope.typed(arg, TIME) for arg in call.args[1:]))

    def value(self, items: list[Item], start: Decimal, end: Decimal) -> list[Item] | Unknown:
        times = _times(items)
        if isinstance(times, Unknown):
            return times
        # Searching from each end keeps a mistyped time inside, where a rule on their order will see it.
        after_start = next((at for at, time in enumerate(times) if time > start), len(times))
        before_end = next((at for at in reversed(range(len(times))) if times[at] < end), -1)
        first = max(after_start - 1, 0)
        last = max(before_end + 1, first)
        return items[first : last + 1]


class Spaced(Operation, function="spaced"):
    """The first and last readings, and as many between as are at least this far from their neighbors."""

    words = "{0} at least {1} apart"
    notation = None

    @classmethod
    def build(cls, call: Call) -> Node:
        rows = series_argument(call, arity=2)
        return cls(rows.type, rows, call.scope.typed(call.args[1], HOURS))

    def value(self, items: list[Item], apart: Decimal) -> list[Item] | Unknown:
        times = _times(items)
        if isinstance(times, Unknown):
            return times
        if not items or times[-1] <= times[0]:
            return items[:1]
        kept = items[:1]
        due = times[0] + apart
        latest = times[-1] - apart
        for item, time in zip(items[1:-1], times[1:-1], strict=True):
            if due <= time <= latest:
                kept.append(item)
                due = time + apart
        return [*kept, items[-1]]


class Complete(Operation, function="complete"):
    """The readings that give every one of the named fields."""

    words = "the complete ones of {0}"
    notation = None

    @classmethod
    def build(cls, call: Call) -> Node:
        rows = series_argument(call, arity=max(len(call.args), 2))
        for position in range(1, len(call.args)):
            column_named(call.text(position), rows)
        return cls(rows.type, rows, *map(call.scope.compile, call.args[1:]))

    def value(self, items: list[Item], *names: str) -> list[Item]:
        wanted = set(names)
        return [item for item in items if item.keys() >= wanted]
