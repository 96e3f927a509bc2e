"""Some headings tried as the header of a table."""

import re
from collections.abc import Iterator

from ..._model import Field, Place, Problem, Unreadable, suggest, units_spelled
from ..quantities import parse_unit
from ..remarks import Remarks, UnmatchedColumn
from ..tree import Text, quoted
from .headers import (
    ANOTHER_SENSOR,
    Heading,
    could_be,
    date_headings,
    letters_of,
    named,
    read_heading,
    resembles,
    says_otherwise,
    time_headings,
    words_of,
)
from .rows import FileRow
from .stated_units import stated_units
from .statements import Statement
from .unread import as_yaml, how_to_read, is_counter, likely_fields


def leaves(field: Field, prefix: str = "") -> Iterator[tuple[str, Field]]:
    """The fields that fit in a cell. One within a group is named `group.field`."""
    for name, inner in field.fields.items():
        if inner.type == "group":
            yield from leaves(inner, f"{prefix}{name}.")
        elif inner.type not in ("list", "log"):
            yield prefix + name, inner


class Header:
    """`columns` has the heading of each field found, and `date` that of a column of dates for the times.

    `statements` are those of the titles, and `sample` is the first rows of readings.
    """

    def __init__(
        self,
        row: FileRow,
        headings: list[Heading],
        field: Field,
        chosen: dict[str, str],
        statements: list[Statement],
        sample: list[FileRow],
    ) -> None:
        self.row = row
        self.fields = dict(leaves(field))
        self.is_series = field.type == "log" or field.is_series
        has_one_channel = field.type == "log" and len(self.fields) == 2
        said = _said_of_every_column(statements, has_one_channel)
        self.headings = [one._replace(said=f"{one.said} {said}") for one in headings] if said else headings
        self.statements = statements
        self.columns: dict[str, Heading] = {}
        self.problems: list[Problem] = []
        self.chosen: set[str] = set()
        self._sample = sample
        self._given_units: dict[str, tuple[str, ...]] = {}  # Those that only the record gives.
        for name, text in chosen.items():
            self._take_chosen(name, text)
        self._match_names()
        self._match_likenesses(by_unit_alone=has_one_channel)
        dates = date_headings(self.headings)
        self.date = self.columns.pop("date", None) if "date" not in self.fields else None
        if self.date is None and len(dates) == 1 and any(self.fields[name].type == "time" for name in self.columns):
            is_time = "time" in self.columns and dates[0].position == self.columns["time"].position
            self.date = None if is_time else dates[0]

    @property
    def measured(self) -> dict[str, Heading]:
        return {name: heading for name, heading in self.columns.items() if self.fields[name].unit}

    def place(self, name: str) -> Place:
        return self.row.place_of(self.columns[name].position)

    def unit(self, name: str, notes: list[Statement] | None = None) -> str:
        """How a column's unit is spelled; empty if nothing gives one. Raises `Unreadable`.

        `notes` are further statements, from among the rows.
        """
        heading, field = self.columns[name], self.fields[name]
        stated = self._stated(heading, field, notes)
        given = [(unit, "under 'columns'") for unit in self._given_units.get(name, ())]
        own = heading.units if heading.has_unit or not (stated or given) else []
        units = [
            *((unit, "in the header") for unit in own),
            *((one.value, _where(one.place)) for one in stated),
            *given,
        ]
        if len({parse_unit(spelling, field) for spelling, _ in units}) > 1:
            listed = " and ".join(dict.fromkeys(f"{spelling} {where}" for spelling, where in units))
            cure = "Keep the one that its numbers are in. If the unit changes, start a new file there."
            if given and len({parse_unit(spelling, field) for spelling, _ in units[: -len(given)]}) == 1:
                cure = f"Take the unit out of 'columns', since the file says {units[0][0]}."
            raise Unreadable(f"The column {quoted(heading.text)} is given different units: {listed}.", cure)
        return units[0][0] if units else ""

    def has_unit(self, name: str) -> bool:
        heading = self.columns[name]
        return heading.has_unit or bool(self._given_units.get(name) or self._stated(heading, self.fields[name]))

    def no_unit(self, name: str) -> Problem:
        heading, unit = self.columns[name], self.fields[name].unit
        assert unit
        example = f"{heading.name} ({unit.symbol})"
        cure = (
            f"Add the unit that its numbers are in to the header, such as '{example}', "
            f"or beside 'file:', such as columns: {{{name}: {as_yaml(example)}}}."
        )
        return Problem(self.place(name), f"The column {quoted(heading.text)} has no unit.", cure)

    def free(self) -> list[Heading]:
        taken = {heading.position for heading in self.columns.values()}
        return [heading for heading in self.headings if heading.position not in taken]

    def absent(self) -> dict[str, Field]:
        return {name: field for name, field in self.fields.items() if name not in self.columns}

    def unread(self, used: set[int]) -> Iterator[UnmatchedColumn]:
        """The columns that may hold a field for which none was found. `used` are read for another purpose."""
        absent = self.absent()
        headings = [one for one in self.free() if one.position not in used and not is_counter(one)] if absent else []
        likely = likely_fields(headings, absent)
        for heading in headings:
            place = self.row.place_of(heading.position)
            if name := likely.get(heading.position):
                yield UnmatchedColumn(place, heading.text, absent[name], how_to_read(heading, name, absent[name]))
            else:
                cure = f"If it holds one of these, head it with that name: {', '.join(list(absent)[:12])}."
                yield UnmatchedColumn(place, heading.text, None, cure)

    def add_remarks(self, remarks: Remarks, used: set[int]) -> None:
        for name, heading in self.columns.items():
            field = self.fields[name]
            stated = self._stated(heading, field) if field.takes_unit and not heading.has_unit else []
            if name in self.chosen or stated or not named([heading], name, field.label):
                unit = f", in {self.unit(name)}" if field.takes_unit and self.has_unit(name) else ""
                source = f", as the file says {_where(stated[0].place)}" if stated else ""
                if heading.unit_at is not None:
                    unit, source = ", in the unit that each row gives", ""
                remarks.note(self.place(name), f"The column {quoted(heading.text)} was read as '{name}'{unit}{source}.")
        if unused := [quoted(heading.text) for heading in self.free() if heading.position not in used]:
            listed = ", ".join(unused[:12]) + (f" and {len(unused) - 12} more" if len(unused) > 12 else "")
            remarks.note(self.row.place, f"Columns that were not read: {listed}.")
        remarks.unread += self.unread(used)

    def _stated(self, heading: Heading, field: Field, notes: list[Statement] | None = None) -> list[Statement]:
        if not field.takes_unit or heading.unit_at is not None:
            return []
        return stated_units([*self.statements, *(notes or ())], heading, field, self.headings)

    def _take(self, name: str, found: list[Heading]) -> None:
        if len(found) > 1:
            cause = f"The columns {quoted(found[0].text)} and {quoted(found[1].text)} could each be '{name}'."
            cure = f"Rename one, or choose beside 'file:' with columns: {{{name}: HEADER}}."
            self.problems.append(Problem(self.row.place_of(found[1].position), cause, cure))
        if found:
            self.columns[name] = self.headings[[one.position for one in self.headings].index(found[0].position)]

    def _take_chosen(self, key: str, text: str) -> None:
        place = text.place if isinstance(text, Text) else self.row.place
        name = next((name for name in (*self.fields, "date") if letters_of(name) == letters_of(key)), None)
        if name is None:
            self.problems.append(Problem(place, f"{quoted(key)} is not a field here.", suggest(key, self.fields)))
            return
        self.chosen.add(name)
        wanted = read_heading(0, f"{name} ({text})" if units_spelled(text) and not named(self.headings, text) else text)
        found = (
            [heading for heading in self.headings if heading.text.lower() == wanted.text.lower()]
            or named(self.headings, wanted.text)
            or named(self.headings, wanted.name)
        )
        if not found:
            cure = f"Its columns are {', '.join(quoted(heading.text) for heading in self.headings[:20])}."
            self.problems.append(Problem(place, f"{self.row.place.file} has no column {quoted(text)}.", cure))
            return
        self._take(name, found)
        added = wanted._replace(notes=tuple(note for note in wanted.notes if note not in found[0].notes))
        if name in self.fields and self.fields[name].takes_unit:
            self._given_units[name] = tuple(added.units)
        else:
            self.columns[name] = found[0]._replace(notes=added.notes + found[0].notes)

    def _match_names(self) -> None:
        if self.is_series and "time" not in self.columns:
            others = named(self.headings, *(name for name in self.fields if name != "time"))
            self._take("time", time_headings([one for one in self.free() if one not in others], self.fields["time"]))
        # Longer names first, so that 'flow min' goes to flow_min and is not taken for a flow in minutes.
        for by_label in (False, True):
            for name, field in sorted(self.absent().items(), key=lambda pair: -len(pair[0])):
                found = named(self.free(), field.label if by_label else name)
                self._take(
                    name, [one for one in found if not (field.unit and says_otherwise(one._replace(name=""), field))]
                )

    def _match_likenesses(self, by_unit_alone: bool) -> None:
        absent = {name: field for name, field in self.absent().items() if field.unit}
        likes = {
            each.position: [name for name, field in absent.items() if resembles(self._with_unit(each, field), field)]
            for each in self.free()
        }
        for name, field in absent.items():
            found = [heading for heading in self.free() if likes[heading.position] == [name]]
            if by_unit_alone and not found:
                dates = date_headings(self.headings)
                others = (one for one in self.free() if one not in dates and (one.has_unit or not is_counter(one)))
                found = [heading for heading in others if could_be(self._with_unit(heading, field), field)]
            self._take(name, found)

    def _with_unit(self, heading: Heading, field: Field) -> Heading:
        """With the unit that a title or a column of units gives it."""
        if heading.has_unit:
            return heading
        units = [statement.value for statement in self._stated(heading, field)]
        units += [cell for row in self._sample[:5] if units_spelled(cell := row.cell(heading.unit_at))]
        return heading._replace(notes=(*heading.notes, *units))


def _where(place: Place) -> str:
    return f"in cell {place.cell}" if place.cell else f"on line {place.line}"


def _said_of_every_column(statements: list[Statement], has_one_channel: bool) -> str:
    """A statistic that the titles name; and in a log, the name of their only sensor if it is of another reading."""
    said = [statement.value for statement in statements if statement.topic == "statistic"]
    sensors = {statement.value for statement in statements if statement.topic == "sensor"}
    if has_one_channel and len(sensors) == 1:
        said += [word for word in words_of(*sensors) if re.fullmatch(ANOTHER_SENSOR, word)]
    return " ".join(said)
