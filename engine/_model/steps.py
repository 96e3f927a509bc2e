"""A calculation as a graph of steps, which can be printed, rerun or written as spreadsheet formulas."""

from collections.abc import Iterable
from decimal import Decimal
from typing import Literal

from .errors import Place
from .fields import Field
from .units import Unit

StepKind = Literal["reading", "constant", "equation", "arithmetic", "sum", "mean", "median", "min", "max"]
TOTALS: tuple[StepKind, ...] = ("sum", "mean", "median", "min", "max")


class Step:
    """A `value` in `unit`.

    An equation or arithmetic step has a `formula` over the symbols of its `inputs`, written with `+ - * /`, `sqrt`
    and `abs`. The five totals apply to all of their inputs. Readings and constants have none.
    """

    def __init__(self, kind: StepKind, label: str, value: Decimal, unit: Unit) -> None:
        self.kind = kind
        self.label = label
        self.value = value
        self.unit = unit
        self.formula = ""
        self.inputs: dict[str, Step] = {}
        self.name = ""  # Of the field, definition or result.
        self.result = ""  # The key of the result that this step is.
        self.equation = ""  # The equation's name, its symbol for the value, and where it is printed.
        self.symbol = ""
        self.citation = ""
        self.field: Field | None = None  # Of a reading.
        self.written_in: Unit | None = None
        self.place: Place | None = None  # Where a reading was written, relative to the record's folder.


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
