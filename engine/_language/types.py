"""The types of expressions."""

from typing import Literal, NamedTuple

from .._model import DURATION, NUMBER, PERCENT, Field, Kind, Unit, Unreadable, units_of

TypeName = Literal["truth", "text", "quantity", "date", "time", "months", "item", "list", "log"]


class Type(NamedTuple):
    name: TypeName
    unit: Unit | None = None  # How a quantity is shown; only its kind decides what it may be compared with.
    field: Field | None = None  # The declaration of an item or a choice.
    element: "Type | None" = None
    members: "dict[str, Type] | None" = None  # For a row that a function makes.

    @property
    def kind(self) -> Kind | None:
        return self.unit.kind if self.unit else None

    @property
    def row_field(self) -> Field:
        """The declaration of this item, or of the rows of this list."""
        field = (self.element or self).field
        assert field
        return field

    @property
    def words(self) -> str:
        if self.name == "quantity" and self.kind:
            return "a plain number" if self.kind == NUMBER else f"a quantity of {self.kind.words}"
        return _WORDS[self.name]

    def agrees_with(self, other: "Type") -> bool:
        if self.name != other.name:
            return False
        if self.element and other.element:
            return self.element.agrees_with(other.element)
        if self.members and other.members:  # Rows that functions make agree if they hold the same.
            return self.row_field.name == other.row_field.name and _hold_the_same(self.members, other.members)
        if self.name == "item":
            return self.field is other.field
        return self.kind == other.kind or {self.kind, other.kind} == {NUMBER, PERCENT}


def _hold_the_same(one: dict[str, Type], other: dict[str, Type]) -> bool:
    return one.keys() == other.keys() and all(member.agrees_with(other[name]) for name, member in one.items())


_WORDS = {
    "truth": "a yes or no",
    "text": "text",
    "date": "a date",
    "time": "a time",
    "months": "a number of months",
    "item": "a group of fields",
    "list": "a list",
    "log": "a log",
}
TRUTH, TEXT, DATE, TIME = Type("truth"), Type("text"), Type("date"), Type("time")


def quantity(unit: Unit) -> Type:
    return Type("quantity", unit)


def list_of(element: Type) -> Type:
    return Type("list", element=element)


PLAIN = quantity(units_of(NUMBER)[0])
YEAR_SYMBOL = "year"  # Marks a plain number that is written without a comma.
YEAR = quantity(units_of(NUMBER)[0]._replace(symbol=YEAR_SYMBOL))
HOURS, MINUTES, _, DAYS = map(quantity, units_of(DURATION)[:4])


def type_of(field: Field) -> Type:
    match field.type:
        case "quantity" | "count":
            return quantity(field.unit) if field.unit else PLAIN
        case "text" | "choice":
            return Type("text", field=field)
        case "choices":
            return list_of(Type("text", field=field))
        case "yes_no":
            return TRUTH
        case "date" | "time":
            return Type(field.type)
        case "group" | "link":
            return Type("item", field=field)
        case "list":
            return list_of(Type("item", field=field))
    measured = next(column for column in field.fields.values() if column.unit)
    return Type("log", measured.unit, field)


def mismatch(found: Type, due: Type | str) -> Unreadable:
    wanted = due if isinstance(due, str) else due.words
    return Unreadable(f"This gives {found.words} where {wanted} is due.", "Check the fields and their units.")
