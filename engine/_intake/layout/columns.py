"""One row tried as the header of a table."""

from collections.abc import Iterator

from ..._model import Assumption, Field, Place, Problem, Unreadable, suggest, units_spelled
from ..quantities import parse_unit
from ..tree import Text, quoted
from .headers import (
    Heading,
    could_be,
    date_headings,
    letters_of,
    named,
    read_heading,
    resembles,
    says_otherwise,
    time_headings,
)
from .rows import Row


def leaves(field: Field, prefix: str = "") -> Iterator[tuple[str, Field]]:
    """The fields that fit in a cell. One within a group is named `group.field`."""
    for name, inner in field.fields.items():
        if inner.type == "group":
            yield from leaves(inner, f"{prefix}{name}.")
        elif inner.type not in ("list", "log"):
            yield prefix + name, inner


class Header:
    """`columns` has the heading of each field found, and `date` that of a column of dates for the times."""

    def __init__(self, row: Row, units: Row | None, field: Field, chosen: dict[str, str]) -> None:
        self.row = row
        self.fields = dict(leaves(field))
        self.is_series = field.type == "log" or field.is_series
        self.headings = [
            read_heading(position, text, units.cell(position) if units else "")
            for position, text in enumerate(row.cells)
            if text
        ]
        self.columns: dict[str, Heading] = {}
        self.problems: list[Problem] = []
        self._chosen = chosen
        for name, text in chosen.items():
            self._take_chosen(name, text)
        self._match_names()
        self._match_likenesses(by_unit_alone=field.type == "log")
        dates = date_headings(self.headings)
        self.date = self.columns.pop("date", None) if "date" not in self.fields else None
        if self.date is None and len(dates) == 1 and any(self.fields[name].type == "time" for name in self.columns):
            self.date = dates[0] if dates[0] != self.columns.get("time") else None

    def place(self, name: str) -> Place:
        return self.row.place_of(self.columns[name].position)

    def unit(self, name: str) -> str:
        """How a column's unit is spelled; empty if the header gives none. Raises `Unreadable`."""
        heading = self.columns[name]
        if len({parse_unit(spelling, self.fields[name]) for spelling in heading.units}) > 1:
            cause = f"The column {quoted(heading.text)} is given different units: {' and '.join(heading.units)}."
            raise Unreadable(cause, "Keep the one that its numbers are in.")
        return heading.units[0] if heading.units else ""

    def has_unit(self, name: str) -> bool:
        return any(map(units_spelled, self.columns[name].notes))

    def no_unit(self, name: str) -> Problem:
        heading, unit = self.columns[name], self.fields[name].unit
        assert unit
        example = f"{heading.name} ({unit.symbol})"
        cure = (
            f"Add its unit to the header, such as '{example}', or beside 'file:' write columns: {{{name}: {example}}}."
        )
        return Problem(self.place(name), f"The column {quoted(heading.text)} has no unit.", cure)

    def assumptions(self) -> Iterator[Assumption]:
        for name, heading in self.columns.items():
            if name in self._chosen or not named([heading], name, self.fields[name].label):
                unit = f", in {heading.units[0]}" if heading.units and self.fields[name].unit else ""
                yield Assumption(self.place(name), f"The column {quoted(heading.text)} was read as '{name}'{unit}.")
        if unused := [quoted(heading.text) for heading in self._free() if heading != self.date]:
            listed = ", ".join(unused[:12]) + (f" and {len(unused) - 12} more" if len(unused) > 12 else "")
            yield Assumption(self.row.place, f"Columns that were not read: {listed}.")

    def _free(self) -> list[Heading]:
        taken = {heading.position for heading in self.columns.values()}
        return [heading for heading in self.headings if heading.position not in taken]

    def _absent(self) -> dict[str, Field]:
        return {name: field for name, field in self.fields.items() if name not in self.columns}

    def _take(self, name: str, found: list[Heading]) -> None:
        if len(found) > 1:
            cause = f"The columns {quoted(found[0].text)} and {quoted(found[1].text)} could each be '{name}'."
            cure = f"Rename one, or choose beside 'file:' with columns: {{{name}: HEADER}}."
            self.problems.append(Problem(self.row.place_of(found[1].position), cause, cure))
        if found:
            self.columns[name] = found[0]

    def _take_chosen(self, key: str, text: str) -> None:
        place = text.place if isinstance(text, Text) else self.row.place
        name = next((name for name in (*self.fields, "date") if letters_of(name) == letters_of(key)), None)
        if name is None:
            self.problems.append(Problem(place, f"{quoted(key)} is not a field here.", suggest(key, self.fields)))
            return
        wanted = read_heading(0, f"{name} ({text})" if units_spelled(text) and not named(self.headings, text) else text)
        found = (
            [heading for heading in self.headings if heading.text.lower() == wanted.text.lower()]
            or named(self.headings, wanted.text)
            or named(self.headings, wanted.name)
        )
        if not found:
            cure = f"Its columns are {', '.join(quoted(heading.text) for heading in self.headings[:20])}."
            self.problems.append(Problem(place, f"{self.row.place.file} has no column {quoted(text)}.", cure))
        self._take(name, [one._replace(notes=tuple(dict.fromkeys(wanted.notes + one.notes))) for one in found])

    def _match_names(self) -> None:
        if self.is_series and "time" not in self.columns:
            others = named(self.headings, *(name for name in self.fields if name != "time"))
            self._take("time", time_headings([one for one in self._free() if one not in others], self.fields["time"]))
        # Longer names first, so that 'flow min' goes to flow_min and is not taken for a flow in minutes.
        for by_label in (False, True):
            for name, field in sorted(self._absent().items(), key=lambda pair: -len(pair[0])):
                found = named(self._free(), field.label if by_label else name)
                self._take(
                    name, [one for one in found if not (field.unit and says_otherwise(one._replace(name=""), field))]
                )

    def _match_likenesses(self, by_unit_alone: bool) -> None:
        absent = self._absent()
        likes = {each.position: [name for name in absent if resembles(each, absent[name])] for each in self._free()}
        for name, field in absent.items():
            found = [heading for heading in self._free() if likes[heading.position] == [name]]
            if by_unit_alone and not found:
                found = [heading for heading in self._free() if could_be(heading, field)]
            self._take(name, found)
