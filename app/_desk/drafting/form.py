"""The form of a draft, as nested parts. A part that cannot matter as things stand is folded away."""

from collections.abc import Iterator
from dataclasses import dataclass
from dataclasses import field as default
from itertools import groupby
from typing import Literal

from ....engine._forms import CLOSING, asking, in_order, unit_of
from ....engine._intake import TABLE_TYPES, slots
from ....engine._model import Field, sentence
from .addresses import FILE, AddressPart, file_options, is_grid, is_scalar, row_title, within
from .editing import next_id
from .judging import JudgedDraft

ROWS_SHOWN = 200  # Of a grid, at a time.
CARDS_SHOWN = 40
_ALWAYS = ("facility", "reported")

Kind = Literal["value", "group", "grid", "cards", "row", "file"]


@dataclass
class FormPart:
    """The parts of a grid are its columns, and those of `cards` are its rows."""

    kind: Kind
    address: str
    field: Field
    title: str
    parts: list["FormPart"] = default(default_factory=list)
    value: str = ""  # For a group or a table, a statement such as `none`.
    unit: str = ""
    wanted: bool = False  # Filled in, or asked for. Whatever holds it is then shown too.
    folded: bool = False
    filled: bool = False
    rows: list[str] = default(default_factory=list)  # The ids of those that are shown.
    first: int = 0
    length: int = 0

    @property
    def fold(self) -> str:
        """What it is folded by. A grid's columns of reported figures come and go together."""
        holder, reported, _ = self.address.partition(".*.reported.")
        return f"{holder}.*.reported" if reported else self.address

    def walk(self) -> Iterator["FormPart"]:
        yield self
        for part in self.parts:
            yield from part.walk()


def sections_of(judged: JudgedDraft) -> list[FormPart]:
    """Each group and table of the record is a section, and so is each run of single fields between them."""
    builder, fields = _FormBuilder(judged), in_order(judged.pack)
    parts = [builder.part(name, field, blank=False) for name, field in fields.fields.items() if name != "procedure"]
    parts = [each for each in parts if each.field.choices or each.field.type != "choices"]
    sections: list[FormPart] = []
    runs = groupby(parts, lambda each: (each.kind == "value", each.address in CLOSING and each.address))
    for (single, closing), run in runs:
        found = list(run)
        if single:
            title = found[0].title if closing else "General" if sections else "The test"
            section = FormPart("group", f"-{found[0].address}", fields, title, found)
            section.wanted = not sections or any(each.wanted for each in found)
            builder.fold(section)
            found = [section]
        sections += found
    for section in sections:
        section.folded = not section.wanted and section.address not in _ALWAYS
    return sections


class _FormBuilder:
    def __init__(self, judged: JudgedDraft) -> None:
        self.draft, self.asking = judged.draft, asking(judged.pack)
        self.is_judged = judged.review is not None
        findings = judged.review.findings if judged.review else ()
        self.asked = {judged.addresses.get(need.path) for each in findings for need in each.needs}
        self.filled = {address[:at] for address in self.draft.values for at in _ends(address)}
        switches = {condition.switch for condition in self.asking.conditions.values()}
        self.unanswered = {each for path, each in slots(judged.pack.fields) if ".".join(path) not in self.filled}
        self.unanswered &= switches
        self.workings = {name for name, spec in judged.pack.results.items() if spec.intermediate}

    def is_asked(self, address: str, field: Field, blank: bool) -> bool:
        """A row with nothing in it is not judged, so it is asked what any such row would be."""
        if (condition := self.asking.conditions.get(field)) and condition.switch in self.unanswered:
            return False
        return field in self.asking.fields if blank or not self.is_judged else address in self.asked

    def part(self, address: str, field: Field, blank: bool) -> FormPart:
        part = FormPart("value", address, field, sentence(field.label), value=self.draft.values.get(address, ""))
        part.filled = address in self.filled
        if field.type == "group":
            part.kind = "group"
            part.parts = [self.part(within(address, name), each, blank) for name, each in field.fields.items()]
            self.fold(part)
        elif field.type in TABLE_TYPES:
            self.table(part)
        else:
            part.unit = self.draft.units.get(address, unit_of(field))
        within_it = part.kind == "group" and any(each.wanted for each in part.parts)
        part.wanted = part.filled or within_it or self.is_asked(address, field, blank)
        return part

    def fold(self, holder: FormPart) -> None:
        """A holder that nothing is wanted of shows all its fields, should a person unfold it."""
        idle = not any(each.wanted for each in holder.parts)
        for part in holder.parts:
            if "reported" in part.address.split("."):
                is_offered = holder.field.name == "reported" and (
                    holder.address != "reported" or not self._is_working(part)
                )
            else:
                is_offered = (idle and not holder.value) or (
                    part.kind == "value" and part.field not in self.asking.read
                )
            part.folded = not (part.wanted or is_offered)

    def _is_working(self, part: FormPart) -> bool:
        return part.field.name in self.workings

    def table(self, part: FormPart) -> None:
        address, table, draft = part.address, part.field, self.draft
        if f"{address}.{FILE}" in draft.values:
            part.kind = "file"
            part.parts = [self.part(f"{address}.{name}", each, False) for name, each in file_options(table).items()]
            return
        part.kind = "grid" if is_grid(table) else "cards"
        ids = list(draft.rows.get(address, ()))
        part.length, most = len(ids), ROWS_SHOWN if part.kind == "grid" else CARDS_SHOWN
        if not ids or (part.kind == "grid" and f"{address}.{ids[-1]}" in self.filled):
            ids.append(next_id(ids))  # To type in.
        part.first = min(draft.first_rows.get(address, 0), len(ids) - 1) // most * most
        part.rows = [] if part.value else ids[part.first : part.first + most]
        if part.kind == "grid":
            part.parts = list(self.columns(part, ids))
            self.fold(part)
            shown = {each.fold for each in part.parts if not each.folded}
            for column in part.parts:
                column.folded = column.fold not in shown
            return
        for id in part.rows:
            step = AddressPart(f"{address}.{id}", table, id)
            row = FormPart(
                "row", step.address, table, sentence(row_title(draft, step)), filled=step.address in self.filled
            )
            row.parts = [
                self.part(f"{row.address}.{name}", each, not row.filled) for name, each in table.fields.items()
            ]
            self.fold(row)
            part.parts.append(row)

    def columns(self, grid: FormPart, ids: list[str]) -> Iterator[FormPart]:
        for slot in slots(grid.field):
            if is_scalar(field := slot.field):
                outer = grid.field.fields[slot.path[0]]
                title = field.label if outer is field else f"{outer.label}: {field.label}"
                column = FormPart("value", f"{grid.address}.*.{slot.key}", field, sentence(title))
                column.unit = self.draft.units.get(column.address, unit_of(field))
                cells = [f"{grid.address}.{id}.{slot.key}" for id in ids]
                column.wanted = field in self.asking.fields or any(
                    at in self.filled or at in self.asked for at in cells
                )
                yield column


def _ends(address: str) -> Iterator[int]:
    yield from (at for at, letter in enumerate(address) if letter == ".")
    yield len(address)
