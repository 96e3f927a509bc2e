"""The part of a list that follows one of its rows."""

from ..._model import Item, Unknown, unknown_among
from ..agreement import check_same_rows
from ..calls import Call
from ..declarations import Operation
from ..nodes import Node
from ..types import mismatch


class RowsAfter(Operation, function="rows_after"):
    """There are none after a row that is not in the list."""

    words = "those of {0} after {1}"
    notation = None

    @classmethod
    def build(cls, call: Call) -> Node:
        rows, element = call.rows("item", arity=2)
        row = call.scope.compile(call.args[1])
        if not row.type.agrees_with(element):
            raise mismatch(row.type, "a row of that list")
        check_same_rows(row.type, element)
        return cls(rows.type, rows, row)

    def value(self, rows: list[Item], row: Item) -> list[Item] | Unknown:
        if (unknown := unknown_among(rows)) is not None:
            return unknown
        for position, each in enumerate(rows):
            if each is row:
                return rows[position + 1 :]
        return []
