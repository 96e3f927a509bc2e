"""The figures that a pack supplies: tables by key or band, and parameters, which are tables of one row."""

from collections.abc import Iterator
from datetime import date
from typing import NamedTuple

from .._model import Place
from .nodes import Definition

BOUNDS = {"at_least": ">=", "over": ">", "at_most": "<=", "under": "<"}


class LookupCell:
    """One figure, key or date, as written. It is compiled where the table is used, so `mutate` can change `source`."""

    def __init__(self, source: str, place: Place) -> None:
        self.source = source
        self.place = place


class RowMatch(NamedTuple):
    """What a row asks of one argument: any of the `keys`, or a band. With neither, it takes any value."""

    keys: tuple[LookupCell, ...] = ()
    bounds: tuple[tuple[str, LookupCell], ...] = ()  # Each with its key in `BOUNDS`.

    @property
    def text(self) -> str:
        bounds = (f"{name.replace('_', ' ')} {cell.source}" for name, cell in self.bounds)
        return " or ".join(cell.source for cell in self.keys) or " and ".join(bounds) or "any"


class LookupRow(NamedTuple):
    matches: tuple[RowMatch, ...]  # One for each name that the table takes.
    value: LookupCell
    reference: str  # Its own, or else that of its version or its table.


class TableVersion(NamedTuple):
    """Without `until`, it is in force until the next one is."""

    since: LookupCell | None
    until: LookupCell | None
    rows: tuple[LookupRow, ...]
    place: Place

    @property
    def dates(self) -> list[tuple[str, LookupCell]]:
        """Those that are written, each with its key."""
        return [(key, cell) for key, cell in (("from", self.since), ("until", self.until)) if cell]


class LookupTable(Definition):
    """Its `source` is the expression for the date that chooses among its versions."""

    versions: tuple[TableVersion, ...] = ()
    interpolated: str = ""  # The argument between whose rows a straight line is drawn.
    has_source = False  # Whether it cites another text than the procedure.

    @property
    def is_dated(self) -> bool:
        return any(each.since or each.until for each in self.versions)

    def summary(self) -> str:
        """Every row on one line, as written."""
        parts = []
        for version in self.versions:
            period = "".join(f" {key} {cell.source}" for key, cell in version.dates)
            for matches, value, reference in version.rows:
                chosen = f" for {', '.join(match.text for match in matches)}" if matches else ""
                parts.append(f"{value.source}{chosen}{period} ({reference})")
        return "; ".join(parts)

    def cells(self) -> Iterator[tuple[str, LookupCell]]:
        """Each with words that say which it is."""
        for version in self.versions:
            dated = f"from {version.since.source}, " if version.since else ""
            yield from version.dates
            for row in version.rows:
                for name, match in zip(self.takes, row.matches, strict=True):
                    yield from ((f"{dated}{name}", cell) for cell in match.keys)
                    yield from ((f"{dated}{name} {bound.replace('_', ' ')}", cell) for bound, cell in match.bounds)
                chosen = "".join(f"{match.text}, " for match in row.matches)
                yield f"{dated}{chosen}is", row.value


def period_words(since: date | None, until: date | None) -> str:
    if since and until:
        return f"in force from {since} to {until}"
    if since:
        return f"in force since {since}"
    return f"in force until {until}" if until else ""
