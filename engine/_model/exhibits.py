"""A pack's charts and forms, filled in for one review."""

from datetime import tzinfo
from typing import NamedTuple


class Series(NamedTuple):
    """Each point holds the mark's values in their usual order. For a log, they are time and value; NaN is a break."""

    draw: str
    label: str
    points: list[tuple[float, ...]]
    names: list[str]  # Of the rows.


class Plot(NamedTuple):
    label: str
    series: list[Series]


class Plots(NamedTuple):
    across: str
    zone: tzinfo | None  # Given if x is a time, in seconds since 1970.
    panels: list[Plot]
    provisional: bool
    withheld: bool  # Something was left out, as the gate withholds it.


class FilledChart(NamedTuple):
    title: str
    plots: Plots
    left_out: int = 0  # Further copies, which are too many to show. Only the last copy has any.


class FilledTable(NamedTuple):
    columns: list[str]
    rows: list[list[str]]
    totals: list[str]
    fold: int  # How many parts of it stand side by side.
    left_out: int


class FilledPart(NamedTuple):
    heading: str
    entries: dict[str, str]
    tables: list[FilledTable]
    left_out: int = 0


class FilledForm(NamedTuple):
    title: str
    number: tuple[int, int]  # Of the form in its pack, and of this copy.
    parts: list[FilledPart]
    left_out: int = 0


class Exhibits(NamedTuple):
    charts: tuple[FilledChart, ...] = ()
    forms: tuple[FilledForm, ...] = ()
