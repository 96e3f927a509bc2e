"""A calculation as a graph of steps, which can be printed, rerun or written as spreadsheet formulas."""

from collections.abc import Callable, Iterable
from decimal import Decimal
from typing import NamedTuple

from .errors import Place
from .fields import Field
from .formulas import Term, formula_text
from .units import Unit


class Step:
    """A `value` in `unit`.

    Its `kind` is `reading`, `constant`, `subtotal`, `equation`, `arithmetic`, or the name of a total such as `sum`.
    All but the first three have a `term` over the symbols of their `inputs`.
    """

    def __init__(self, kind: str, label: str, value: Decimal, unit: Unit) -> None:
        self.kind = kind
        self.label = label
        self.value = value
        self.unit = unit
        self.term: Term | None = None
        self.inputs: dict[str, Step] = {}
        self.name = ""  # Of the field, definition or result.
        self.result = ""  # The key of the result that this step is.
        self.equation = ""  # The equation's name, its symbol for the value, and where it is printed.
        self.symbol = ""
        self.citation = ""
        self.field: Field | None = None  # Of a reading.
        self.written_in: Unit | None = None
        self.place: Place | None = None  # Where a reading was written, relative to the record's folder.
        self.like_rows: tuple[LikeRows, ...] = ()  # The terms that a subtotal stands for.
        self.column: Callable[[], list[float]] | None = None  # For a step of their first row, its values in the others.

    @property
    def is_total(self) -> bool:
        return self.kind not in ("reading", "constant", "subtotal", "equation", "arithmetic")

    @property
    def formula(self) -> str:
        """Empty for a total, which applies to all of its inputs."""
        return "" if self.term is None or self.is_total else formula_text(self.term)


class LikeRows(NamedTuple):
    """The `first` term of a long sum, and the `others` that are worked in the same way, with their values and names."""

    first: Step
    others: int
    values: Callable[[], list[float]]
    names: Callable[[], list[str]]


def in_order(ends: Iterable[Step]) -> list[Step]:
    """Every step once, each after its inputs."""
    ordered: dict[Step, None] = {}

    def visit(step: Step) -> None:
        if step not in ordered:
            for each in step.inputs.values():
                visit(each)
            ordered[step] = None

    for end in ends:
        visit(end)
    return list(ordered)
