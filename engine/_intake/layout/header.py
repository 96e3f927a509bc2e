"""A row of headings matched with the fields of a list or log, and the unit of each column."""

import re
from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

from ..._model import Field, Place, Problem, Unreadable, suggest, units_spelled
from ..quantities import parse_unit
from ..remarks import Remarks
from ..sources import FileRequest
from ..tree import Text, quoted
from .headings import (
    ANOTHER_SENSOR,
    Heading,
    contrary_words,
    could_hold,
    date_headings,
    letters_of,
    named,
    read_heading,
    resembles,
    time_headings,
    words_of,
)
from .rows import FileRow

if TYPE_CHECKING:
    from .statements import Statement

_MOST_LISTED = 12


def cell_fields(field: Field, prefix: str = "") -> Iterator[tuple[str, Field]]:
    """The fields that fit in a cell. One within a group is named `group.field`."""
    for name, inner in field.fields.items():
        if inner.type == "group":
            yield from cell_fields(inner, f"{prefix}{name}.")
        elif inner.type not in ("list", "log"):
            yield prefix + name, inner


class Header:
    """`statements` are those of the titles above it, and `sample` is the first rows under it."""

    def __init__(
        self,
        row: FileRow,
        headings: list[Heading],
        request: FileRequest,
        *,
        statements: "list[Statement]",
        sample: list[FileRow],
    ) -> None:
        self.row = row
        self.fields = dict(cell_fields(request.field))
        self.is_series = request.field.type == "log" or request.field.is_series
        self._has_one_channel = request.field.type == "log" and len(self.fields) == 2
        self._statements = statements
        self._sample = sample
        self.headings = self._described_by_titles(headings)
        self.columns: dict[str, Heading] = {}  # By the name of each field that was found.
        self.chosen: set[str] = set()  # The fields whose column the record names, under `columns`.
        self._chosen_units: dict[str, list[str]] = {}  # Those that the record adds there.
        self.problems: list[Problem] = []
        for name, text in request.columns.items():
            self._take_chosen(name, text)
        self._match_by_name()
        self._match_by_likeness()
        self.date = self._date_column()  # For times that have no date of their own.

    @property
    def measured(self) -> dict[str, Heading]:
        """The columns of numbers."""
        return {name: heading for name, heading in self.columns.items() if self.fields[name].unit}

    @property
    def times(self) -> list[Heading]:
        return [heading for name, heading in self.columns.items() if self.fields[name].type == "time"]

    def place(self, name: str) -> Place:
        return self.row.place_of(self.columns[name].position)

    def unmatched(self) -> list[Heading]:
        taken = {heading.position for heading in self.columns.values()}
        return [heading for heading in self.headings if heading.position not in taken]

    def absent(self) -> dict[str, Field]:
        return {name: field for name, field in self.fields.items() if name not in self.columns}

    def has_unit(self, name: str) -> bool:
        heading = self.columns[name]
        return bool(heading.has_unit or self._chosen_units.get(name) or self._stated_units(heading, self.fields[name]))

    def unit(self, name: str, notes: "Sequence[Statement]" = ()) -> str:
        """How a column's unit is spelled; empty if nothing gives one. Raises `Unreadable` if two differ.

        `notes` are further statements, from among the rows.
        """
        heading, field = self.columns[name], self.fields[name]
        in_file = [(each.value, _where(each.place)) for each in self._stated_units(heading, field, notes)]
        in_record = [(spelling, "under 'columns'") for spelling in self._chosen_units.get(name, ())]
        if heading.has_unit or not (in_file or in_record):
            in_file = [(spelling, "in the header") for spelling in heading.units] + in_file
        given = in_file + in_record
        if not given:
            return ""
        first, _ = given[0]
        if len({parse_unit(spelling, field) for spelling, _ in given}) == 1:
            return first
        listed = " and ".join(dict.fromkeys(f"{spelling} {where}" for spelling, where in given))
        if len({parse_unit(spelling, field) for spelling, _ in in_file}) == 1:
            cure = f"Take the unit out of 'columns', since the file says {first}."
        else:
            cure = "Keep the one that its numbers are in. If the unit changes, start a new file there."
        raise Unreadable(f"The column {quoted(heading.text)} is given different units: {listed}.", cure)

    def no_unit(self, name: str) -> Problem:
        from .unread import yaml_value

        heading, unit = self.columns[name], self.fields[name].unit
        assert unit
        example = f"{heading.name} ({unit.symbol})"
        cure = (
            f"Add the unit that its numbers are in to the header, such as '{example}', "
            f"or beside 'file:', such as columns: {{{name}: {yaml_value(example)}}}."
        )
        return Problem(self.place(name), f"The column {quoted(heading.text)} has no unit.", cure)

    def remarks(self, side_columns: set[int]) -> Remarks:
        """How the columns were read. `side_columns` hold no field, but were read for dates, zones or the like."""
        remarks = Remarks()
        for name in self.columns:
            if text := self._how_read(name):
                remarks.note(self.place(name), text)
        if unread := [heading for heading in self.unmatched() if heading.position not in side_columns]:
            from .unread import unread_columns

            listed = ", ".join(quoted(heading.text) for heading in unread[:_MOST_LISTED])
            if len(unread) > _MOST_LISTED:
                listed += f" and {len(unread) - _MOST_LISTED} more"
            remarks.note(self.row.place, f"Columns that were not read: {listed}.")
            remarks.unread += unread_columns(self.row, unread, self.absent())
        return remarks

    def _how_read(self, name: str) -> str:
        """Empty for a column that bears its field's name and its own unit."""
        heading, field = self.columns[name], self.fields[name]
        stated = [] if heading.has_unit else self._stated_units(heading, field)
        if name not in self.chosen and not stated and named([heading], name, field.label):
            return ""
        text = f"The column {quoted(heading.text)} was read as '{name}'"
        if heading.unit_position is not None:
            return f"{text}, in the unit that each row gives."
        if field.takes_unit and self.has_unit(name):
            text += f", in {self.unit(name)}"
        if stated:
            text += f", as the file says {_where(stated[0].place)}"
        return f"{text}."

    def _stated_units(self, heading: Heading, field: Field, notes: "Sequence[Statement]" = ()) -> "list[Statement]":
        statements = [*self._statements, *notes]
        if not statements or not field.takes_unit or heading.unit_position is not None:
            return []
        from .stated_units import stated_units

        return stated_units(statements, heading, field, self.headings)

    def _described_by_titles(self, headings: list[Heading]) -> list[Heading]:
        """A title may name a statistic. In a log of one channel, it may also name the sensor, such as a barometer."""
        words = [each.value for each in self._statements if each.topic == "statistic"]
        sensors = {each.value for each in self._statements if each.topic == "sensor"}
        if self._has_one_channel and len(sensors) == 1:
            words += [word for word in words_of(sensors.pop()) if re.fullmatch(ANOTHER_SENSOR, word)]
        if not words:
            return headings
        return [heading._replace(description=" ".join([heading.description, *words])) for heading in headings]

    def _take(self, name: str, found: list[Heading]) -> None:
        if len(found) > 1:
            first, second, *_ = found
            cause = f"The columns {quoted(first.text)} and {quoted(second.text)} could each be '{name}'."
            self.problems.append(Problem(self.row.place_of(second.position), cause, how_to_choose(name)))
        if found:
            self.columns[name] = found[0]

    def _take_chosen(self, key: str, text: str) -> None:
        """`text` is a header, perhaps with a unit added; or only a unit, for the column that has the field's name."""
        place = text.place if isinstance(text, Text) else self.row.place
        name = next((name for name in (*self.fields, "date") if letters_of(name) == letters_of(key)), None)
        if name is None:
            self.problems.append(Problem(place, f"{quoted(key)} is not a field here.", suggest(key, self.fields)))
            return
        self.chosen.add(name)
        is_only_unit = units_spelled(text) and not named(self.headings, text)
        wanted = read_heading(0, f"{name} ({text})" if is_only_unit else text)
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
        heading = self.columns[name]
        added = tuple(note for note in wanted.notes if note not in heading.notes)
        if name in self.fields and self.fields[name].takes_unit:
            self._chosen_units[name] = wanted._replace(notes=added).units
        else:
            self.columns[name] = heading._replace(notes=added + heading.notes)

    def _match_by_name(self) -> None:
        if self.is_series and "time" not in self.columns:
            of_other_fields = named(self.headings, *(name for name in self.fields if name != "time"))
            candidates = [heading for heading in self.unmatched() if heading not in of_other_fields]
            self._take("time", time_headings(candidates, self.fields["time"]))
        for by_label in (False, True):
            # Longer names first, so that 'flow min' goes to flow_min and is not taken for a flow in minutes.
            for name in sorted(self.absent(), key=len, reverse=True):
                field = self.fields[name]
                found = named(self.unmatched(), field.label if by_label else name)
                self._take(name, [heading for heading in found if not _notes_speak_against(heading, field)])

    def _match_by_likeness(self) -> None:
        """A column that resembles just one absent quantity holds it. For a log's only channel, the unit is enough."""
        absent = {name: field for name, field in self.absent().items() if field.unit}
        resembled = {
            heading.position: [
                name for name, field in absent.items() if resembles(self._with_unit(heading, field), field)
            ]
            for heading in self.unmatched()
        }
        for name, field in absent.items():
            found = [heading for heading in self.unmatched() if resembled[heading.position] == [name]]
            if not found and self._has_one_channel:
                found = [heading for heading in self.unmatched() if self._could_be_channel(heading, field)]
            self._take(name, found)

    def _could_be_channel(self, heading: Heading, field: Field) -> bool:
        if date_headings([heading]) or (heading.is_counter and not heading.has_unit):
            return False
        return could_hold(self._with_unit(heading, field), field)

    def _with_unit(self, heading: Heading, field: Field) -> Heading:
        """With the unit that a title or a column of units gives it."""
        if heading.has_unit:
            return heading
        stated = [statement.value for statement in self._stated_units(heading, field)]
        beside = [row.cell(heading.unit_position) for row in self._sample[:5]]
        return heading._replace(notes=(*heading.notes, *stated, *filter(units_spelled, beside)))

    def _date_column(self) -> Heading | None:
        if "date" in self.columns and "date" not in self.fields:  # The record chose it.
            return self.columns.pop("date")
        dates = date_headings(self.headings)
        if len(dates) != 1 or not self.times:
            return None
        holds_the_times = "time" in self.columns and dates[0].position == self.columns["time"].position
        return None if holds_the_times else dates[0]


def how_to_choose(name: str) -> str:
    return f"Rename one, or choose beside 'file:' with columns: {{{name}: HEADER}}."


def _notes_speak_against(heading: Heading, field: Field) -> bool:
    """As in `Pressure, barometric`, which has the name of a tank's pressure and is not that."""
    return bool(field.unit and contrary_words(heading._replace(name="").words, field))


def _where(place: Place) -> str:
    return f"in cell {place.cell}" if place.cell else f"on line {place.line}"
