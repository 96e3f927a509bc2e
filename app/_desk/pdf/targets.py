"""The fields and tables of a pack for which a report may propose values."""

from collections.abc import Iterator
from typing import NamedTuple

from ....engine._model import Field
from ..matching.columns import FoundCell
from ..matching.wording import Meaning, meaning_of

FieldPath = tuple[str | int, ...]  # Names, and the positions of rows from 0.

_NEVER = ("procedure", "time_zone", "approvals", "limits", "standards", "notes")  # These are the reviewer's to give.


class Target(NamedTuple):
    holders: tuple[Field, ...]
    field: Field
    meaning: Meaning

    @property
    def lists(self) -> list[Field]:
        return [each for each in self.holders if each.type == "list"]

    def path(self, row: int) -> FieldPath:
        """In that row of the outermost list that holds it, and in the first row of any other."""
        rows = iter([row, *[0] * len(self.holders)])
        parts = ((each.name, next(rows)) if each.type == "list" else (each.name,) for each in self.holders)
        return (*(name for part in parts for name in part), self.field.name)


class ValueProposal(NamedTuple):
    """One value, or the rows of a table. Each value is as its field would be given it."""

    path: FieldPath  # Of the field, or of the table.
    label: str  # The report's words for it.
    values: tuple[tuple[FieldPath, FoundCell], ...]

    @property
    def page(self) -> int:
        return self.values[0][1].page or 1


def targets_of(group: Field, holders: tuple[Field, ...] = ()) -> Iterator[Target]:
    for name, field in group.fields.items():
        if field.type in ("link", "log") or (not holders and name in _NEVER):
            continue
        if field.type != "group":
            yield Target(holders, field, meaning_of(field, holders))
        yield from targets_of(field, (*holders, field))
