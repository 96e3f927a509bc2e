"""A header with what stands round it, and the rows under it that are no readings."""

import re
from functools import cached_property

from ..._model import Field, InputError, Place, Problem, Unreadable, refusal
from ..quantities import is_dial, split_quantity
from ..remarks import Remarks
from ..times import is_day, split_stamp
from ..tree import quoted
from .columns import Header, leaves
from .headers import Heading, fits, letters_of, named, other_readings, words_of
from .rows import SPACES, FileRow
from .side_columns import Status, check_sensors, sensor_columns, status_columns, with_unit_columns, zone_column
from .stacked import has_no_readings, is_unit, qualifies, stacked_headings
from .statements import Statement, statements

_SAMPLE = 200
_HEADER_ROWS = 4
_MOST_NOTES = 1000
_EVENTS = r"coupler(at|de)tached|hostconnect(ed)?|started|stopped|endoffile|eof|button\d?(down|up)|(bad|good)battery"
_EVENTS += r"|powerwarn|safeshutdown|newinterval|events?|eventtype"


class Layout:
    """`delimiter` is empty for a worksheet. The readings start at `rows[body]`."""

    def __init__(self, rows: list[FileRow], at: int, delimiter: str, field: Field, columns: dict[str, str]) -> None:
        self.delimiter = delimiter
        self.titles = [row for row in rows[:at] if row.label]
        self.statements = statements(self.titles)
        self._rows, self._at, self._field, self._columns = rows, at, field, columns
        self._maker = self.titles[0].label if self.titles else ""
        depth, self.header = self._deepest_header()
        self.body = min(at + depth, len(rows))
        self.heading_rows = rows[at : self.body]
        self.width = max(len(row.cells) for row in self.heading_rows)
        self.sample = rows[self.body : self.body + _SAMPLE]
        self.events = [one.position for one in self.header.free() if re.fullmatch(_EVENTS, letters_of(one.name))]
        self.remarks = Remarks()
        self.notes: list[Statement] = []  # Of the rows that were skipped as notes.
        self._skipped: dict[str, tuple[Place, int]] = {}
        self._after_blank = False
        for row in self.titles:
            self.skip(row.place, "above the header")

    @property
    def place(self) -> Place:
        return self.header.row.place

    @property
    def is_labview(self) -> bool:
        return self._maker.startswith("LabVIEW Measurement")

    @cached_property
    def zones(self) -> Heading | None:
        has_times = any(self.header.fields[name].type == "time" for name in self.header.columns)
        taken = {heading.position for heading in self.header.columns.values()}
        return zone_column(self.header.headings, taken, self.sample, self.width) if has_times else None

    @cached_property
    def statuses(self) -> list[tuple[Status, list[str]]]:
        """Each column of flags, with the fields that it flags. Outside a series, a status is a fact like any other."""
        return status_columns(self.header.free(), self.header.measured, self.sample) if self.header.is_series else []

    @cached_property
    def sensors(self) -> list[Heading]:
        return sensor_columns(self.header.free(), self.header.measured.values()) if self.header.is_series else []

    @cached_property
    def end_stamped(self) -> list[str]:
        """The fields whose readings are averages over the interval that ends at their row's time."""
        header = self.header
        if not header.is_series:
            return []
        said = header.columns["time"].ends_interval or any(one.topic == "end stamps" for one in self.statements)
        # Campbell's and Onset's loggers stamp an average when they store it.
        stamps_at_end = self._maker in ("TOA5", "TOACI1") or bool(named(header.headings, "RECORD", "RECNBR"))
        stamps_at_end = stamps_at_end or any("LGR S/N" in one.text for one in header.headings)
        return [
            name
            for name, heading in header.measured.items()
            if (heading.is_average and stamps_at_end) or (said and not _is_momentary(heading, header.fields[name]))
        ]

    def skip(self, place: Place, why: str, rows: int = 1) -> None:
        first, count = self._skipped.get(why, (place, 0))
        self._skipped[why] = first, count + rows

    def skips(self, row: FileRow) -> bool:
        """Whether a row is no reading. If it is not blank, it is noted among the assumptions."""
        if not any(row.cells):
            self._after_blank = True
            return True
        if why := self._why_no_reading(row):
            self.skip(row.place, why)
            if why == "a note" and len(self.notes) < _MOST_NOTES:
                self._heed(row)
        else:
            self._after_blank = False
        return bool(why)

    def misaligned(self, row: FileRow) -> Problem | None:
        """The fault of a row whose cells may stand under the wrong headers."""
        if self.delimiter in SPACES and len(row.cells) != self.width:
            cause = f"Spaces part this row into {len(row.cells)} cells, but the header into {self.width}."
            return Problem(row.place, cause, "Export the file with commas or tabs between its columns.")
        if self.delimiter and len(row.cells) > self.width and any(row.cells[self.width :]):
            cause = f"This row has {len(row.cells)} cells, but the header has {self.width}."
            cure = f"Give each column a header, and put quotes round any value that has {quoted(self.delimiter)} in it."
            return Problem(row.place, cause, cure)
        return None

    def check_sensors(self, heading: Heading, names: dict[str, Place]) -> None:
        header = self.header
        check_sensors(heading, names, [header.fields[name] for name in header.measured if name not in header.chosen])

    def finish(self) -> Remarks:
        """All that there is to tell, once the rows are read. Raises if a note among them gives another unit."""
        for name in self.header.measured if self.notes else ():
            try:
                if self.header.has_unit(name):
                    self.header.unit(name, self.notes)
            except Unreadable as error:
                raise InputError([error.at(self.header.place(name))]) from None
        remarks = Remarks()
        used = (self.header.date, self.zones, *(status.heading for status, _ in self.statuses), *self.sensors)
        self.header.add_remarks(remarks, {heading.position for heading in used if heading})
        for why, (place, count) in self._skipped.items():
            rows = "This row was" if count == 1 else f"{count:,} rows, starting with this one, were"
            remarks.note(place, f"{rows} skipped: {why}.")
        remarks.add(self.remarks)
        return remarks

    def _header(self, depth: int) -> Header:
        rows, at = self._rows, self._at
        above = rows[at - 1] if at and self._maker not in ("TOA5", "TOACI1") else None
        headings = stacked_headings(rows[at : at + depth], above, as_notes=self._maker == "TOA5")
        if self.is_labview and headings and headings[0].text == "X_Value":
            headings[0] = headings[0]._replace(name="elapsed", notes=("s",))
        sample = rows[at + depth : at + depth + 20]
        names = [text for name, field in leaves(self._field) for text in (name, field.label)]
        headings = with_unit_columns(headings, sample, len(rows[at].cells), names)
        return Header(rows[at], headings, self._field, self._columns, self.statements, sample)

    def _deepest_header(self) -> tuple[int, Header]:
        """A row of words under the header is part of it if it names more fields, or says more of one."""
        if self._at == 1 and self._maker == "TOA5":
            return 3, self._header(3)
        depth, header = 1, self._header(1)
        top = self._rows[self._at]
        for deeper, row in enumerate(self._rows[self._at + 1 : self._at + _HEADER_ROWS], 2):
            if not has_no_readings(row) or row.cells == top.cells or (any(row.cells[1:]) and not any(top.cells[1:])):
                break
            trial = self._header(deeper)
            if len(trial.columns) > len(header.columns) or _says_more(row, header) or _says_more(row, trial):
                depth, header = deeper, trial
        return depth, header

    def _why_no_reading(self, row: FileRow) -> str:
        header = self.header
        time = row.cell(header.columns["time"].position) if header.is_series else ""
        if time[:1].isdigit() and not self.events and not time[-1].isalpha() and all(row.cells[:2]) and len(time) < 20:
            return ""  # The usual row of a series, recognized quickly.
        if any(row.cells == other.cells for other in (*self.heading_rows, *self.titles)):
            return "the header again"
        if not header.is_series:
            if row.is_total:
                return "a total or average"
            return "a note" if row.is_note(self._after_blank and bool(header.measured)) else ""
        values = [row.cell(column.position) for name, column in header.columns.items() if name != "time"]
        if not any(values) and any(map(row.cell, self.events)):
            return "a logger's event"
        day, clock = split_stamp(time)
        if (
            (row.is_prose or row.is_numbered)
            and time in ("", row.label)
            and not any(_is_number(value) for value in values)
        ):
            return "a total or average" if row.is_statistic else "a note"
        if time[:1].isdigit() or (clock and (any(values) or is_day(day))):
            return ""
        if row.is_statistic:
            return "a total or average"
        if row.label != time and row.is_note(after_blank=False):
            return "a note"
        return "" if any(map(split_quantity, (row.label, time, *values))) else "a note"

    def _heed(self, row: FileRow) -> None:
        """Keeps what a note says. A new header is refused, since the columns may no longer be what they were."""
        header = self.header
        if header.is_series and letters_of(row.cell(at := header.columns["time"].position)):
            is_header = letters_of(row.cell(at)) == letters_of(header.row.cell(at))
            if is_header and any(row.cell(one.position) != header.row.cell(one.position) for one in header.headings):
                cure = "Put this row and those under it in a file of their own, and name both files."
                raise refusal(row.place, "This row is a header, but not the same as the first.", cure)
        self.notes += statements([row])
        for name, heading in header.measured.items():
            if fits(unit := row.cell(heading.position).strip("()[]"), header.fields[name]):
                self.notes.append(Statement("unit", unit, position=heading.position, place=row.place))


def _is_number(cell: str) -> bool:
    parts = split_quantity(cell)
    return parts is not None and not parts[1]


def _is_momentary(heading: Heading, field: Field) -> bool:
    """Whether a column is a sample, or the dial of a meter."""
    return not heading.is_average and (
        is_dial(field) or bool({"smp", "sample", "instantaneous"}.intersection(heading.words))
    )


def _says_more(row: FileRow, header: Header) -> bool:
    for name, heading in header.columns.items():
        cell, field = row.cell(heading.position), header.fields[name]
        if field.unit and (qualifies(cell) or (header.is_series and other_readings(words_of(cell), field))):
            return True
        if name == "time" and cell and (is_unit(cell) or (heading.zone and len(cell) < 30)):
            return True
    return False
