"""Exhibits as a pack declares them, compiled."""

from typing import NamedTuple

from .._language import Loops, Node, Type
from .._packs import Rounding


class Value(NamedTuple):
    node: Node
    type: Type  # With the unit in which it is shown.
    rounding: Rounding | None
    released_with: frozenset[str]  # The results without which it may not be calculated.


class RowChoice(NamedTuple):
    """The rows for which something is shown. Without loops, it is shown once."""

    loops: Loops | None
    when: Node | None = None


class DeclaredMark(NamedTuple):
    draw: str
    label: str
    series: RowChoice  # A line, or a set of points or bars, is drawn for each of these.
    rows: RowChoice  # Each of these gives it a point.
    values: dict[str, Value]


class Panel(NamedTuple):
    label: str
    unit: str
    marks: list[DeclaredMark]


class Chart(NamedTuple):
    title: str
    sections: tuple[str, ...]
    choice: RowChoice
    across: str
    x: Type | None  # None for bars, which stand for rows.
    panels: list[Panel]


class DeclaredTable(NamedTuple):
    rows: RowChoice
    columns: dict[str, Value]
    totals: dict[str, Value]
    fold: int  # Into how many parts, side by side.


class DeclaredPart(NamedTuple):
    heading: str
    choice: RowChoice
    entries: dict[str, Value]
    tables: list[DeclaredTable]


class DeclaredForm(NamedTuple):
    title: str
    sections: tuple[str, ...]
    choice: RowChoice
    parts: list[DeclaredPart]
