"""The fields and tables of a pack for which a report may propose values."""

from collections.abc import Iterator
from typing import NamedTuple

from ....engine._model import Field
from ..matching.columns import Box, FoundCell
from ..matching.wording import FieldWords, meaning_of

FieldPath = tuple[str | int, ...]  # Names, and the positions of rows from 0.

_NEVER_PROPOSED = (
    "procedure",
    "time_zone",
    "approvals",
    "limits",
    "standards",
    "notes",
)  # These are the reviewer's to give.


class TargetField(NamedTuple):
    holders: tuple[Field, ...]
    field: Field
    meaning: FieldWords

    @property
    def lists(self) -> list[Field]:
        """Those that hold the field."""
        return [each for each in self.holders if each.type == "list"]

    def path(self, row: int) -> FieldPath:
        """In that row of the outermost list that holds it, and in the first row of any other."""
        path: list[str | int] = []
        for holder in self.holders:
            path.append(holder.name)
            if holder.type == "list":
                path.append(row)
                row = 0
        return (*path, self.field.name)


class ProposedValue(NamedTuple):
    path: FieldPath
    cell: FoundCell  # Its text is as the field would be given it.


class ValueProposal(NamedTuple):
    """One value, or the rows of a table."""

    path: FieldPath  # Of the field, or of the table.
    label: str  # The report's words for it.
    values: tuple[ProposedValue, ...]

    @property
    def first_cell(self) -> FoundCell:
        return self.values[0].cell

    @property
    def page(self) -> int:
        return self.first_cell.page or 1

    @property
    def places(self) -> list[tuple[int | None, Box | None]]:
        """The page and box of each value."""
        return [(each.cell.page, each.cell.box) for each in self.values]

    @property
    def row_count(self) -> int:
        """0 for a single value."""
        depth = len(self.path)
        return len({each.path[depth] for each in self.values if len(each.path) > depth})


def targets_of(group: Field, holders: tuple[Field, ...] = ()) -> Iterator[TargetField]:
    for name, field in group.fields.items():
        if field.type in ("link", "log") or (not holders and name in _NEVER_PROPOSED):
            continue
        if field.type != "group":
            yield TargetField(holders, field, meaning_of(field, holders))
        yield from targets_of(field, (*holders, field))
