"""What a record may hold, as its pack declares it."""

from collections.abc import Iterator
from decimal import Decimal
from typing import Literal

from .errors import Place
from .units import NUMBER, Unit, current_units

FieldType = Literal["quantity", "count", "text", "choice", "choices", "yes_no", "date", "time"]
Container = Literal["group", "list", "log", "link"]


class Field:
    """One field. A record as a whole is a `group`.

    | type | value in an `Item` |
    | --- | --- |
    | quantity | `Decimal` in the base unit of `unit.kind`; a plain number has the unit `number` |
    | count | a whole `Decimal` |
    | text, choice | `str`; a choice is spelled as in `choices` |
    | choices | `list[str]` |
    | yes_no | `bool` |
    | date | `datetime.date` |
    | time | `Decimal` seconds since 1970 UTC |
    | group | `Item` with `fields` |
    | list | `list[Item]`, each with `fields` |
    | log | `Log`; `fields` are `time` and one or more quantities |
    | link | the `Path` of another record, until the judge puts an `Item` with `fields` in its place |
    """

    def __init__(self, name: str, type: FieldType | Container, label: str, place: Place) -> None:
        self.name = name
        self.type = type
        self.label = label
        self.place = place
        self.help = ""
        self.sections: tuple[str, ...] = ()
        self.unit: Unit | None = None
        self.units = current_units()  # Those that its pack knows.
        self.choices: tuple[str, ...] = ()
        self.abbreviations: frozenset[str] = frozenset()  # Words that its pack writes in capitals, such as FID.
        self.fields: dict[str, Field] = {}
        self.item_label = label  # What one row of a list is called.
        self.key = "name"  # The field that names a row; without it, rows are numbered from 1.
        self.prefill: dict[str, tuple[str, ...]] = {}  # By column, what a blank form writes in the rows of a list.
        self.words: tuple[str, ...] = ()  # Statements that may stand for the value, such as "not measured".
        self.date_alone = False  # Whether a time may be given by its date, which stands for that day's midnight.
        self.non_detect = False  # Whether "<5 ppb" is accepted.
        self.accepts: tuple[Unit, Decimal] | None = None  # Another kind, and its base value for 1 of our base.
        self.least: Decimal | None = None  # Bounds of the physically possible, in the base unit.
        self.most: Decimal | None = None
        self.positive = False
        self.equipment = ""  # "instrument" or "cylinder", for items whose history is followed by serial number.
        self.tests_per_calibration: int | None = None  # How many tests one calibration of the equipment covers.
        self.procedures: tuple[str, ...] = ()  # What a link may point to; empty for any.

    @property
    def is_series(self) -> bool:
        """Whether this is a list of readings in time."""
        return self.type == "list" and self.key == "time"

    @property
    def takes_unit(self) -> bool:
        """Whether this is a quantity other than a plain number."""
        return self.type == "quantity" and self.unit is not None and self.unit.kind != NUMBER

    def descendants(self) -> Iterator["Field"]:
        """The fields within this one, at any depth."""
        for field in self.fields.values():
            yield field
            yield from field.descendants()

    def __repr__(self) -> str:
        return f"<Field {self.name}: {self.type}>"
