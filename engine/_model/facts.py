"""A record once it is read: typed values that remember where they came from."""

from collections.abc import Callable, Iterable, Iterator
from datetime import tzinfo
from decimal import Decimal
from pathlib import Path
from typing import Any, NamedTuple

from .errors import Place
from .fields import Field
from .units import Unit
from .unknown import Unknown


class Reading(NamedTuple):
    """How one field was written.

    A field has a reading but no value when it holds one of its `words`, or an unreadable mark such as -9999.
    """

    text: str
    place: Place
    number: Decimal | None = None  # With its digits as written, in `unit`.
    unit: Unit | None = None
    below: bool = False  # A non-detect: the true value is under `number`.
    word: str | None = None
    date_alone: bool = False  # A time of which only the date was written.
    step: Decimal | None = None  # The finest division of a length that was read from a tape, in `unit`.


class Absent(NamedTuple):
    """The record does not give this field."""

    item: "Item"
    name: str


class Item(dict[str, Any]):
    """The values of a record, a group or one row of a list. An absent field reads as `Unknown`."""

    __slots__ = ("field", "key", "parent", "readings")

    def __init__(self, field: Field, parent: "Item | None" = None, key: str | None = None) -> None:
        self.field = field
        self.parent = parent
        self.key = key  # Names a row, uniquely within its list; None for a group.
        self.readings: dict[str, Reading] = {}  # One for each field given, groups and lists too.

    def __missing__(self, name: str) -> Any:
        field = self.field.fields[name]
        if field.type == "group":  # An empty group, so that what is missing is named field by field.
            return self.setdefault(name, Item(field, self))
        return Unknown(Absent(self, name))

    __hash__ = object.__hash__  # type: ignore[assignment]
    __eq__ = object.__eq__
    __ne__ = object.__ne__

    @property
    def path(self) -> str:
        """Such as `decay_tests[before].tanks[regular]`; empty for the record itself."""
        if self.parent is None:
            return ""
        path = self.parent.path_to(self.field.name)
        return path if self.key is None else f"{path}[{self.key}]"

    def path_to(self, name: str) -> str:
        path = self.path
        return f"{path}.{name}" if path else name

    @property
    def label(self) -> str:
        """Such as `decay test 'before', tank 'regular'`; empty for the record itself."""
        if self.parent is None:
            return ""
        outer = self.parent.label
        return f"{outer}, {self.own_label}" if outer else self.own_label

    @property
    def own_label(self) -> str:
        field = self.field
        if self.key is None:
            return field.label
        key_field = field.fields.get(field.key)
        if key_field is None or field.key not in self:
            return f"{field.item_label} {self.key}"
        if key_field.type == "time":
            return f"{field.item_label} at {self.key}"
        return f"{field.item_label} '{self.key}'"

    def lineage(self) -> Iterator["Item"]:
        """This item, then each that holds it, up to the record."""
        item: Item | None = self
        while item is not None:
            yield item
            item = item.parent

    def walk(self) -> Iterator["Item"]:
        """This item and those given within it, in the pack's order. Linked records are not entered."""
        yield self
        for name, field in self.field.fields.items():
            if name in self.readings and name in self:
                if field.type == "group":
                    yield from self[name].walk()
                elif field.type == "list":
                    for row in self[name]:
                        yield from row.walk()


class Assumption(NamedTuple):
    """Something that intake had to settle, as a sentence: a column, a unit, a date order, rows skipped."""

    place: Place
    text: str


class Alternative(NamedTuple):
    """Another way to read a file, such as without its hidden rows. The judge weighs it as a doubt."""

    place: Place
    found: str  # A sentence: "Row 12 of data.xlsx is hidden, and is counted."
    says: str  # The other reading: "with the hidden row left out".
    changes: Callable[[], Iterable[tuple[Item, str, Any]]]  # Each item, a field of it, and its other value.


class SkippedColumn(NamedTuple):
    """A column that was not read, of a file that has no column for some of its list's or log's fields."""

    place: Place
    header: str
    holder: Item  # What holds the list or log.
    table: Field
    likely: Field | None  # Of the fields that the file lacks, the one that the column most likely holds.
    cure: str


class Record(NamedTuple):
    path: Path
    facts: Item
    zone: tzinfo
    files: tuple[Path, ...]  # The record and every table or log read for it; not linked records.
    assumptions: tuple[Assumption, ...]
    alternatives: tuple[Alternative, ...] = ()
    unread: tuple[SkippedColumn, ...] = ()
