"""Means of a log over blocks and rolling windows."""

from collections.abc import Callable
from datetime import tzinfo
from decimal import Decimal
from itertools import accumulate
from typing import Any

from ..._model import (
    PERCENT,
    BlockValues,
    Field,
    Impossible,
    Log,
    NoRows,
    Uncovered,
    Unknown,
    Unreadable,
    units_of,
    unknown_among,
)
from ..calls import Call
from ..declarations import Operation
from ..nodes import Node
from ..rows import MadeRow, period, period_type, row_type
from ..types import MINUTES, PLAIN, TIME, Type, list_of, quantity, type_of
from .dates import ZONE
from .logs import channels_of, one_channel

_SHARE = quantity(units_of(PERCENT)[0])
_MOST_BLOCKS = 200_000
_DIAL_KINDS = ("volume", "standard_volume", "mass", "duration", "number")  # What a meter's dial may count.
_OF_A_BLOCK = ("start", "end", "duration", "readings", "coverage")


def _no_blocks(start: Decimal, end: Decimal, length: Decimal) -> Unknown | None:
    """Why the span cannot be cut into blocks of this length, if it cannot."""
    if length < Decimal("0.001"):
        return Unknown(Impossible("a block of the log has no length"))
    if (end - start) / length > _MOST_BLOCKS:
        return Unknown(Impossible(f"the period would cut the log into over {_MOST_BLOCKS:,} blocks"))
    return None


def _has_dial(channel: Field) -> bool:
    return channel.unit is not None and channel.unit.kind.name in _DIAL_KINDS


def _members(channel: Field) -> dict[str, Type]:
    names = (*BlockValues._fields, "advance") if _has_dial(channel) else BlockValues._fields
    return {"readings": PLAIN, "coverage": _SHARE, **dict.fromkeys(names, type_of(channel))}


class LogBlocks(Operation, function="log_blocks"):
    """The rows of a log with one channel have its values. Those of several have a group of them for each."""

    words = "the blocks of {0}"
    notation = None

    @classmethod
    def build(cls, call: Call) -> Node:
        log = call.first("log", arity=4)
        channels = channels_of(log.type)
        members = _members(channels[0])
        if len(channels) > 1:
            if taken := [channel.name for channel in channels if channel.name in _OF_A_BLOCK]:
                raise Unreadable(f"Every block has a '{taken[0]}', so no channel may.", "Rename the channel.")
            groups = {channel.name: row_type(channel.label, **_members(channel)) for channel in channels}
            members = {"readings": PLAIN, "coverage": _SHARE, **groups}
        span = map(call.scope.typed, call.args[1:], (TIME, TIME, MINUTES))
        return cls(list_of(period_type("block", MINUTES, **members)), log, *span, ZONE)

    def value(self, log: Log, start: Decimal, end: Decimal, length: Decimal, zone: tzinfo) -> list[MadeRow] | Unknown:
        if (unknown := _no_blocks(start, end, length)) is not None:
            return unknown
        channels = channels_of(self.args[0].type)
        blocks = log.blocks(start, end, length)
        rows = [period(self.type.row_field, "block", zone, block.start, block.end) for block in blocks]
        if len(channels) == 1:
            columns = _channel_values(log, channels[0], rows, start=start, end=end, length=length)
            for row, values in zip(rows, columns, strict=True):
                row.update(values)
            return rows
        assert self.type.element
        assert self.type.element.members
        given = []
        for channel in channels:
            field = self.type.element.members[channel.name].row_field
            if (own := log.channel(channel.name)) is None:
                absent = Unknown(NoRows(f"readings of the {channel.label} in the log"))
                columns = [dict.fromkeys(field.fields, absent)] * len(rows)
            else:
                columns = _channel_values(own, channel, rows, start=start, end=end, length=length)
                given.append(channel.name)
            for row, values in zip(rows, columns, strict=True):
                row[channel.name] = MadeRow(field, _label_within(row, channel), **values)
        for row in rows:
            row.update((name, min(row[channel][name] for channel in given)) for name in ("readings", "coverage"))
        return rows


def _label_within(block: MadeRow, channel: Field) -> Callable[[], str]:
    return lambda: f"{channel.label} in the {block.label}"


def _channel_values(
    log: Log, channel: Field, rows: list[MadeRow], *, start: Decimal, end: Decimal, length: Decimal
) -> list[dict[str, Any]]:
    no_reading = f"the log has no reading of the {channel.label}"
    found = []
    for row, block in zip(rows, log.blocks(start, end, length), strict=True):
        values: dict[str, Any]
        if block.values:
            values = block.values._asdict()
        else:
            values = dict.fromkeys(BlockValues._fields, _gap(no_reading, row, channel))
        coverage = block.covered / (block.end - block.start)
        found.append({"readings": Decimal(block.readings), "coverage": coverage, **values})
    if _has_dial(channel):
        broken = f"the {channel.label} falls, or is not logged,"
        for row, values, advance in zip(rows, found, log.advances(start, end, length), strict=True):
            values["advance"] = _gap(broken, row, channel) if advance is None else advance
    return found


def _gap(fault: str, block: MadeRow, channel: Field) -> Unknown:
    return Unknown(Uncovered(why=f"{fault} in the {block.label}", needed=f"complete log of the {channel.label}"))


class LogRolling(Operation, function="log_rolling"):
    words = "the rolling windows of {0}"
    notation = None

    @classmethod
    def build(cls, call: Call) -> Node:
        log, logged = one_channel(call, arity=5)
        span = map(call.scope.typed, call.args[1:], (TIME, TIME, MINUTES, MINUTES))
        return cls(list_of(period_type("window", MINUTES, coverage=_SHARE, mean=logged)), log, *span, ZONE)

    def value(
        self, log: Log, start: Decimal, end: Decimal, window: Decimal, step: Decimal, zone: tzinfo
    ) -> list[MadeRow] | Unknown:
        if (unknown := _no_blocks(start, end, step)) is not None:
            return unknown
        steps = window / step
        if steps < 1 or steps != int(steps):
            return Unknown(Impossible("a rolling window of the log is not a whole number of steps"))
        field = self.type.row_field
        unread = Unknown(NoRows("readable readings in a window of the log"))
        rows = []
        for each in log.rolling(start, end, step, int(steps)):
            mean = unread if each.mean is None else each.mean
            rows.append(period(field, "window", zone, each.start, each.end, coverage=each.covered / window, mean=mean))
        return rows


class RollingMeans(Operation, function="rolling_means"):
    """The mean of each so many values in a row, for a window that counts only some of a log's blocks."""

    words = "the rolling means of {0}"
    notation = None

    @classmethod
    def build(cls, call: Call) -> Node:
        values, element = call.rows("quantity", arity=2)
        return cls(list_of(element), values, call.scope.typed(call.args[1], PLAIN))

    def value(self, values: list[Any], count: Decimal) -> list[Decimal] | Unknown:
        if count < 1 or count != int(count):
            return Unknown(Impossible("a rolling mean is not of a whole number of values"))
        if (unknown := unknown_among(values)) is not None:
            return unknown
        before = [Decimal(0), *accumulate(values)]
        return [(last - first) / count for first, last in zip(before, before[int(count) :], strict=False)]
