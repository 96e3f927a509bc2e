"""The form of a draft, as nested parts. A part that is not needed, given what is entered, is folded away."""

import dataclasses
from collections.abc import Iterator
from itertools import groupby
from typing import Literal

from ....engine._forms import CLOSING, asking, in_order, unit_of
from ....engine._intake import TABLE_TYPES, Slot, slots
from ....engine._model import Field, sentence
from .addresses import FILE, AddressPart, columns_of, file_options, holder_of, is_grid, row_title, within
from .editing import next_id
from .judging import JudgedDraft

ROWS_SHOWN = 200  # Of a grid, at a time.
CARDS_SHOWN = 40
_NEVER_FOLDED = ("facility", "reported")

Kind = Literal["value", "group", "grid", "cards", "row", "file"]


@dataclasses.dataclass
class FormPart:
    """The parts of a grid are its columns, and those of `cards` are its rows."""

    kind: Kind
    address: str
    field: Field
    title: str
    parts: list["FormPart"] = dataclasses.field(default_factory=list)
    value: str = ""  # For a group or a table, a statement such as `none`.
    unit: str = ""
    wanted: bool = False  # Filled in, or asked for. Whatever holds it is then shown too.
    folded: bool = False
    filled: bool = False
    rows: list[str] = dataclasses.field(default_factory=list)  # The ids of those that are shown.
    first: int = 0  # The position of the first row that is shown.
    length: int = 0  # Of the whole table.

    @property
    def fold_key(self) -> str:
        """Parts with one key are folded together, as a grid's columns of reported figures are."""
        holder, reported, _ = self.address.partition(".*.reported.")
        return f"{holder}.*.reported" if reported else self.address

    @property
    def has_later_rows(self) -> bool:
        """A grid ends with a blank row, which a full page leaves to the next."""
        is_full_grid = self.kind == "grid" and len(self.rows) >= ROWS_SHOWN
        rows_so_far = self.first + len(self.rows)
        return rows_so_far <= self.length if is_full_grid else rows_so_far < self.length

    def walk(self) -> Iterator["FormPart"]:
        yield self
        for part in self.parts:
            yield from part.walk()


def all_parts(sections: list[FormPart]) -> list[FormPart]:
    return [part for section in sections for part in section.walk()]


def rows_per_page(table: Field) -> int:
    return ROWS_SHOWN if is_grid(table) else CARDS_SHOWN


def sections_of(judged: JudgedDraft) -> list[FormPart]:
    """Each group and table of the record is a section, and so is each run of single fields between them."""
    builder = _FormBuilder(judged)
    fields = in_order(judged.pack)
    parts = [builder.part(name, field) for name, field in fields.fields.items() if name != "procedure"]
    parts = [each for each in parts if each.field.choices or each.field.type != "choices"]
    sections: list[FormPart] = []
    for run in _runs(parts):
        first = run[0]
        if first.kind != "value":
            sections.append(first)
            continue
        title = "General" if sections else "The test"
        if first.address in CLOSING:
            title = first.title
        section = FormPart("group", f"-{first.address}", fields, title, parts=run)
        section.wanted = not sections or any(each.wanted for each in run)
        builder.fold_within(section)
        sections.append(section)
    for section in sections:
        section.folded = not section.wanted and section.address not in _NEVER_FOLDED
    return sections


def _runs(parts: list[FormPart]) -> Iterator[list[FormPart]]:
    """Single fields that follow one another are gathered. A group, a table or a closing field stands alone."""
    for gathers, run in groupby(parts, lambda each: each.kind == "value" and each.address not in CLOSING):
        if gathers:
            yield list(run)
        else:
            yield from ([each] for each in run)


class _FormBuilder:
    def __init__(self, judged: JudgedDraft) -> None:
        self.draft = judged.draft
        self.asking = asking(judged.pack)
        self.is_judged = judged.review is not None
        findings = judged.review.findings if judged.review else ()
        self.asked = {judged.addresses.get(need.path) for each in findings for need in each.needs}
        self.filled = {each for address in self.draft.values for each in _with_holders(address)}
        switches = {condition.switch for condition in self.asking.conditions.values()}
        empty = {slot.field for slot in slots(judged.pack.fields) if slot.key not in self.filled}
        self.unanswered_switches = switches & empty
        self.intermediate_results = {name for name, spec in judged.pack.results.items() if spec.intermediate}

    def part(self, address: str, field: Field, *, in_blank_row: bool = False) -> FormPart:
        part = FormPart("value", address, field, sentence(field.label), value=self.draft.values.get(address, ""))
        part.filled = address in self.filled
        if field.type == "group":
            part.kind = "group"
            self._add_fields(part, in_blank_row=in_blank_row)
        elif field.type in TABLE_TYPES:
            self._fill_table(part)
        else:
            part.unit = self.draft.units.get(address, unit_of(field))
        holds_wanted = part.kind == "group" and any(each.wanted for each in part.parts)
        part.wanted = part.filled or holds_wanted or self._is_asked(part, in_blank_row=in_blank_row)
        return part

    def fold_within(self, holder: FormPart) -> None:
        """If none of its parts is wanted, none is folded: the holder itself is, and shows them all when opened."""
        shows_all = not holder.value and not any(each.wanted for each in holder.parts)
        for part in holder.parts:
            if "reported" in part.address.split("."):
                is_intermediate = holder.address == "reported" and part.field.name in self.intermediate_results
                is_offered = holder.field.name == "reported" and not is_intermediate
            else:
                only_describes = part.kind == "value" and part.field not in self.asking.read
                is_offered = shows_all or only_describes
            part.folded = not (part.wanted or is_offered)

    def _is_asked(self, part: FormPart, *, in_blank_row: bool) -> bool:
        """A row with nothing in it is not judged, so it is asked what any such row would be."""
        condition = self.asking.conditions.get(part.field)
        if condition and condition.switch in self.unanswered_switches:
            return False
        if in_blank_row or not self.is_judged:
            return part.field in self.asking.fields
        return part.address in self.asked

    def _add_fields(self, holder: FormPart, *, in_blank_row: bool) -> None:
        for name, field in holder.field.fields.items():
            holder.parts.append(self.part(within(holder.address, name), field, in_blank_row=in_blank_row))
        self.fold_within(holder)

    def _fill_table(self, table: FormPart) -> None:
        address = table.address
        if f"{address}.{FILE}" in self.draft.values:
            table.kind = "file"
            table.parts = [self.part(f"{address}.{name}", each) for name, each in file_options(table.field).items()]
            return
        table.kind = "grid" if is_grid(table.field) else "cards"
        ids = list(self.draft.rows.get(address, ()))
        table.length = len(ids)
        if not ids or (table.kind == "grid" and f"{address}.{ids[-1]}" in self.filled):
            ids.append(next_id(ids))  # A blank row to type in.
        page_size = rows_per_page(table.field)
        position = min(self.draft.first_rows.get(address, 0), len(ids) - 1)
        table.first = position - position % page_size
        table.rows = [] if table.value else ids[table.first : table.first + page_size]
        if table.kind == "cards":
            table.parts = [self._card(table, id) for id in table.rows]
            return
        table.parts = [self._column(table, slot, ids) for slot in columns_of(table.field)]
        self.fold_within(table)
        shown = {each.fold_key for each in table.parts if not each.folded}
        for column in table.parts:
            column.folded = column.fold_key not in shown

    def _card(self, table: FormPart, id: str) -> FormPart:
        address = f"{table.address}.{id}"
        title = row_title(self.draft, AddressPart(address, table.field, row=id))
        row = FormPart("row", address, table.field, sentence(title), filled=address in self.filled)
        self._add_fields(row, in_blank_row=not row.filled)
        return row

    def _column(self, grid: FormPart, slot: Slot, ids: list[str]) -> FormPart:
        field = slot.field
        outer = grid.field.fields[slot.path[0]]
        title = field.label if outer is field else f"{outer.label}: {field.label}"
        column = FormPart("value", f"{grid.address}.*.{slot.key}", field, sentence(title))
        column.unit = self.draft.units.get(column.address, unit_of(field))
        cells = (f"{grid.address}.{id}.{slot.key}" for id in ids)
        column.wanted = field in self.asking.fields or any(each in self.filled or each in self.asked for each in cells)
        return column


def _with_holders(address: str) -> Iterator[str]:
    while address:
        yield address
        address = holder_of(address)
