"""Exhibits as a pack declares them, compiled."""

from typing import NamedTuple

from .._language import Loops, Node, Type
from .._packs import Rounding


class Value(NamedTuple):
    node: Node
    type: Type  # With the unit in which it is shown.
    rounding: Rounding | None
    released_with: frozenset[str]  # The results without which it may not be calculated.


class Choice(NamedTuple):
    """The rows for which something is shown. Without loops, it is shown once."""

    loops: Loops | None
    when: Node | None = None


class Mark(NamedTuple):
    draw: str
    label: str
    series: Choice
    rows: Choice
    values: dict[str, Value]


class Panel(NamedTuple):
    label: str
    unit: str
    marks: list[Mark]


class Chart(NamedTuple):
    title: str
    sections: tuple[str, ...]
    choice: Choice
    across: str
    x: Type | None  # None for bars, which stand for rows.
    panels: list[Panel]


class DeclaredTable(NamedTuple):
    rows: Choice
    columns: dict[str, Value]
    totals: dict[str, Value]
    fold: int


class Part(NamedTuple):
    heading: str
    choice: Choice
    entries: dict[str, Value]
    tables: list[DeclaredTable]


class Form(NamedTuple):
    title: str
    sections: tuple[str, ...]
    choice: Choice
    parts: list[Part]
