"""The changes that can be made to a draft's values."""

from collections.abc import Iterable, Mapping
from contextlib import suppress
from itertools import pairwise

from ....engine._forms import unit_of
from ....engine._intake import TABLE_TYPES, parse_unit, split_quantity
from ....engine._model import Field, Unreadable, refusal
from ..refusals import NOWHERE, not_found
from .addresses import field_at, filled_within, is_scalar, parts_of, unit_address
from .model import Draft, Origin

MOST_ROWS = 20_000  # Of one table.

Cell = tuple[str, Origin | None]


class DraftEditor:
    def __init__(self, draft: Draft, fields: Field) -> None:
        self.draft = draft
        self.fields = fields
        self._used_units: set[str] | None = None

    def type(self, address: str, text: str) -> None:
        """As a person types it. A row that is not yet there is added."""
        draft, path = self.draft, parts_of(self.fields, address)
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
        for step, inner in pairwise(path):
            draft.values.pop(step.address, None)  # A statement such as "none" no longer holds.
            if inner.row is not None:
                self._add_row(step.address, inner.row)
        draft.values[address] = text

    def _add_row(self, table: str, id: str) -> None:
        ids = self.draft.rows.setdefault(table, [])
        if id not in ids[-1:] and id not in ids:
            check_length(len(ids) + 1)
            ids.append(id)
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

    def put(self, address: str, text: str, origin: Origin | None = None) -> None:
        """A value with its own unit, which moves to the unit's box unless other numbers there have another."""
        field, draft = field_at(self.fields, address), self.draft
        if field.takes_unit and (parts := split_quantity(text)):
            key = unit_address(self.fields, address)
            with suppress(Unreadable):
                symbol = parse_unit(parts[1], field).symbol if parts[1] else draft.units.get(key, unit_of(field))
                if key == address or key not in self._columns_in_use():
                    draft.units[key] = symbol
                if (shown := draft.units.get(key, unit_of(field))) == symbol:
                    text = parts[0]
                elif parts[1] == "%" and shown.startswith("%"):  # Under another percent, it would be ambiguous.
                    text = f"{parts[0]} % by volume"
            if key != address:
                self._columns_in_use().add(key)
        self.type(address, text)
        draft.origins.pop(address, None)
        if origin and text.strip():
            draft.origins[address], draft.edited = origin, True

    def _columns_in_use(self) -> set[str]:
        if self._used_units is None:
            self._used_units = {unit_address(self.fields, each) for each in self.draft.values}
        return self._used_units

    def table(self, address: str) -> Field:
        step = parts_of(self.fields, address)[-1]
        if step.field.type not in TABLE_TYPES or step.row is not None:
            raise not_found("such table in this draft")
        return step.field

    def row_at(self, table: str, position: int) -> str:
        """The address of a row, counted from 0. Rows are added to reach it."""
        check_length(position + 1)
        ids = self.draft.rows.setdefault(table, [])
        if not ids:
            path = parts_of(self.fields, table)
            for step, inner in pairwise(path):
                if inner.row is not None:
                    self._add_row(step.address, inner.row)
        while len(ids) <= position:
            ids.append(next_id(ids))
        return f"{table}.{ids[position]}"

    def rows_in_use(self, table: str) -> int:
        """Up to the last that holds a value."""
        filled = {each[len(table) + 1 :].partition(".")[0] for each in filled_within(self.draft, table)}
        return max((at + 1 for at, id in enumerate(self.draft.rows.get(table, ())) if id in filled), default=0)

    def put_rows(self, table: str, rows: Iterable[Mapping[str, Cell]], first: int) -> None:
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
        draft, step, start = self.draft, parts_of(self.fields, address)[-1], f"{address}."
        for kept in (draft.values, draft.units, draft.rows, draft.origins, draft.first_rows):
            for key in [each for each in kept if each == address or each.startswith(start)]:
                del kept[key]
        if step.row in (ids := draft.rows.get(address.rpartition(".")[0], [])):
            ids.remove(step.row)
        draft.edited, self._used_units = True, None


def next_id(ids: list[str]) -> str:
    return str(int(ids[-1]) + 1) if ids else "1"


def check_length(rows: int) -> None:
    if rows > MOST_ROWS:
        raise refusal(NOWHERE, f"A table typed or pasted here has at most {MOST_ROWS:,} rows.", "Give it as a file.")
