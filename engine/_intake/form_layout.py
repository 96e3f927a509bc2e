"""Where a pack's fields go in a workbook. The form's writer and its reader both follow this.

The first sheet has a row for each field, groups flattened. Each list or log has a sheet with a column for each field.
"""

from collections.abc import Iterator
from typing import NamedTuple

from .._model import Field

TABLE_TYPES = ("list", "log")
TABLE_MARK = "Table key:"  # Says which table a sheet holds, whatever the sheet is called.
LISTS_MARK = "Choices for the drop-down lists"  # Heads a sheet that holds no facts.
VALUE, UNIT, KEY = "Value", "Unit", "Key"  # Headings on the first sheet.


class Slot(NamedTuple):
    """A field, and the names that lead to it through groups."""

    path: tuple[str, ...]
    field: Field

    @property
    def key(self) -> str:
        return ".".join(self.path)


class FormTable(NamedTuple):
    """A list or log, and the table whose rows hold it."""

    slot: Slot
    parent: "FormTable | None"

    @property
    def field(self) -> Field:
        return self.slot.field

    @property
    def key(self) -> str:
        return f"{self.parent.key}.{self.slot.key}" if self.parent else self.slot.key

    @property
    def parents(self) -> list["FormTable"]:
        """Outermost first."""
        return [*self.parent.parents, self.parent] if self.parent else []

    @property
    def pointer(self) -> str:
        """The key of the column by which a row of an inner table names its row of this one."""
        return f"in {self.key}"


def slots(group: Field, path: tuple[str, ...] = ()) -> Iterator[Slot]:
    for name, field in group.fields.items():
        yield Slot((*path, name), field)
        if field.type == "group":
            yield from slots(field, (*path, name))


def form_tables(group: Field, parent: FormTable | None = None) -> Iterator[FormTable]:
    """In the pack's order, each before those within it."""
    for slot in slots(group):
        if slot.field.type in TABLE_TYPES:
            yield (table := FormTable(slot, parent))
            yield from form_tables(slot.field, table)
