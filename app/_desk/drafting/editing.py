"""The changes that can be made to a draft's values."""

from collections.abc import Iterable, Mapping
from itertools import pairwise
from typing import NamedTuple

from ....engine._forms import unit_of
from ....engine._intake import TABLE_TYPES, parse_unit, split_quantity
from ....engine._model import Field, Unreadable, refusal
from ..refusals import NOWHERE, not_found
from .addresses import AddressPart, field_at, filled_within, holder_of, is_scalar, parts_of, unit_address
from .model import Draft, Origin

MOST_ROWS = 20_000  # Of one table.


class NewValue(NamedTuple):
    text: str
    origin: Origin | None = None


class DraftEditor:
    def __init__(self, draft: Draft, fields: Field) -> None:
        self.draft = draft
        self.fields = fields
        self._filled_columns: set[str] | None = None

    def type_in(self, address: str, text: str) -> None:
        """As a person types it. A row that is not yet there is added."""
        draft = self.draft
        path = parts_of(self.fields, address)
        if path[-1].row is not None:
            raise not_found("such field in this draft")
        if draft.values.get(address, "") == text:
            return
        draft.edited = True
        if address in draft.origins and not draft.origins[address].typed:
            del draft.origins[address]
        if not text.strip():
            draft.values.pop(address, None)
            return
        if not is_scalar(path[-1].field) and any(filled_within(draft, address)):
            raise refusal(NOWHERE, f"Values are given for the {path[-1].field.label}.", "Remove them first.")
        for holder in path[:-1]:
            draft.values.pop(holder.address, None)  # A statement such as "none" no longer holds.
        self._add_rows_on(path)
        draft.values[address] = text

    def _add_rows_on(self, path: list[AddressPart]) -> None:
        for table, part in pairwise(path):
            if part.row is None:
                continue
            ids = self.draft.rows.setdefault(table.address, [])
            if part.row not in reversed(ids):  # It is most often the last.
                check_length(len(ids) + 1)
                ids.append(part.row)
                ids.sort(key=int)

    def choose_unit(self, address: str, symbol: str) -> None:
        """For the bare numbers of a field or a column. They are not converted."""
        address = address.replace(".*.", ".0.")
        field = field_at(self.fields, address)
        if not field.takes_unit:
            raise not_found("unit for this field")
        try:
            self.draft.units[unit_address(self.fields, address)] = parse_unit(symbol, field).symbol
        except Unreadable as fault:
            raise refusal(NOWHERE, fault.cause, fault.cure) from None
        self.draft.edited = True

    def unit_at(self, address: str) -> str:
        """The unit that a bare number takes there."""
        return self.draft.units.get(unit_address(self.fields, address), unit_of(field_at(self.fields, address)))

    def put(self, address: str, text: str, origin: Origin | None = None) -> None:
        """For a value that was not typed. It may bring its own unit, and say where it was taken from."""
        field = field_at(self.fields, address)
        if field.takes_unit:
            text = self._move_unit_to_box(address, field, text)
        self.type_in(address, text)
        self.draft.origins.pop(address, None)
        if origin and text.strip():
            self.draft.origins[address] = origin
            self.draft.edited = True

    def _move_unit_to_box(self, address: str, field: Field, text: str) -> str:
        """Gives the text to keep. The unit stays in it if the other numbers of its column have another."""
        if not (quantity := split_quantity(text)):
            return text
        number, written_unit = quantity
        box = unit_address(self.fields, address)
        is_column = box != address
        is_box_free = not is_column or box not in self._columns_in_use()
        if is_column:
            self._columns_in_use().add(box)
        shown = self.draft.units.get(box, unit_of(field))
        try:
            symbol = parse_unit(written_unit, field).symbol if written_unit else shown
        except Unreadable:
            return text
        if is_box_free:
            self.draft.units[box] = shown = symbol
        if shown == symbol:
            return number
        if written_unit == "%" and shown.startswith("%"):  # Under another percent, it would be ambiguous.
            return f"{number} % by volume"
        return text

    def _columns_in_use(self) -> set[str]:
        if self._filled_columns is None:
            self._filled_columns = {unit_address(self.fields, each) for each in self.draft.values}
        return self._filled_columns

    def table(self, address: str) -> Field:
        """An address of anything else is refused."""
        part = parts_of(self.fields, address)[-1]
        if part.field.type not in TABLE_TYPES or part.row is not None:
            raise not_found("such table in this draft")
        return part.field

    def row_at(self, table: str, position: int) -> str:
        """The address of a row, counted from 0. Rows are added to reach it."""
        check_length(position + 1)
        ids = self.draft.rows.setdefault(table, [])
        if not ids:
            self._add_rows_on(parts_of(self.fields, table))
        while len(ids) <= position:
            ids.append(next_id(ids))
        return f"{table}.{ids[position]}"

    def rows_in_use(self, table: str) -> int:
        """The number of rows, up to the last one that holds a value."""
        filled = {each[len(table) + 1 :].partition(".")[0] for each in filled_within(self.draft, table)}
        return max((at + 1 for at, id in enumerate(self.draft.rows.get(table, ())) if id in filled), default=0)

    def put_rows(self, table: str, rows: Iterable[Mapping[str, NewValue]], *, first: int) -> None:
        """Each row gives its cells by their columns' keys. They replace a file that the table was read from."""
        self.table(table)
        for option in [each for each in filled_within(self.draft, table) if each.startswith(f"{table}.@")]:
            del self.draft.values[option]
        for position, cells in enumerate(rows, first):
            row = self.row_at(table, position)
            for key, (text, origin) in cells.items():
                self.put(f"{row}.{key}", text, origin)

    def remove(self, address: str) -> None:
        """A row, or all that a table or a group holds."""
        draft = self.draft
        row_id = parts_of(self.fields, address)[-1].row
        for kept in (draft.values, draft.units, draft.rows, draft.origins, draft.first_rows):
            for key in [each for each in kept if each == address or each.startswith(f"{address}.")]:
                del kept[key]
        ids = draft.rows.get(holder_of(address), [])
        if row_id in ids:
            ids.remove(row_id)
        draft.edited = True
        self._filled_columns = None


def next_id(ids: list[str]) -> str:
    return str(int(ids[-1]) + 1) if ids else "1"


def check_length(rows: int) -> None:
    if rows > MOST_ROWS:
        raise refusal(NOWHERE, f"A table typed or pasted here has at most {MOST_ROWS:,} rows.", "Give it as a file.")
