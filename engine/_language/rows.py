"""Items that are not written in the record under review."""

from collections.abc import Callable
from datetime import tzinfo
from decimal import Decimal
from typing import Any

from .._model import Field, Item, Place, Review, time_text
from .types import MINUTES, TIME, Type

MADE_BY_A_FUNCTION = Place("the rule language")


class MadeRow(Item):
    """A row that a function makes, such as a pair of readings or a period."""

    __slots__ = ("_label",)

    def __init__(self, field: Field, label: Callable[[], str], **values: Any) -> None:
        super().__init__(field)
        self._label = label
        self.update(values)

    @property
    def label(self) -> str:
        return self._label()

    own_label = path = label


def row_type(label: str, **members: Type) -> Type:
    field = Field(label, "group", label, MADE_BY_A_FUNCTION)
    for name, member in members.items():
        field.fields[name] = Field(name, "group" if member.name == "item" else "text", name, MADE_BY_A_FUNCTION)
    return Type("item", field=field, members=members)


def period_type(label: str, duration: Type = MINUTES, **more: Type) -> Type:
    return row_type(label, start=TIME, end=TIME, duration=duration, **more)


def period(field: Field, name: str, zone: tzinfo, start: Decimal, end: Decimal, **more: Any) -> MadeRow:
    def label() -> str:
        return f"{name} from {time_text(start, zone)} to {time_text(end, zone)}"

    return MadeRow(field, label, start=start, end=end, duration=end - start, **more)


class Link(Item):
    """What a record may read of another. `provisional` is its twin with the provisional results."""

    __slots__ = ("provisional", "review", "withheld")
    provisional: Item
    review: Review
    withheld: frozenset[str]

    def turns_on_verdict(self, name: str) -> bool:
        """Whether this is the verdict or a withheld result, which only that record's findings can explain."""
        return name == "verdict" or name in self.withheld
