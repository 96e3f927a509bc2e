"""One way to lay a file out: a row taken as its header, with the titles above it and the side columns beside it."""

from functools import cached_property
from typing import TYPE_CHECKING

from ..._model import Field, InputError, Place, Problem, Unreadable
from ..quantities import is_dial
from ..remarks import Remarks
from ..sources import FileRequest
from ..tree import quoted
from .header import Header, cell_fields
from .headings import Heading, contrary_words, named, words_of
from .rows import SPACES, FileRow
from .side_columns import check_sensors, sensor_columns, with_unit_columns, zone_column
from .skipping import SkippedRows
from .stacked import has_only_words, is_unit, is_unit_or_statistic, stacked_headings

if TYPE_CHECKING:
    from .statements import Statement
    from .status import StatusColumn

_SAMPLE_ROWS = 200
_MOST_HEADER_ROWS = 4
_CAMPBELL_FORMATS = ("TOA5", "TOACI1")  # The first cell of a Campbell logger's file.


class Layout:
    """Takes `rows[header_at]` as the header. `delimiter` is empty for a worksheet."""

    def __init__(self, rows: list[FileRow], request: FileRequest, *, header_at: int, delimiter: str) -> None:
        self.delimiter = delimiter
        self.header_at = header_at
        self._rows = rows
        self._request = request
        self._titles = [row for row in rows[:header_at] if any(row.cells)]
        self._first_title = self._titles[0].first_filled if self._titles else ""
        self.statements = _statements_in(self._titles)
        depth, self.header = self._deepest_header()
        self.body_at = min(header_at + depth, len(rows))  # Where the readings start.
        self._header_rows = rows[header_at : self.body_at]
        self.width = max(len(row.cells) for row in self._header_rows)
        self.sample = rows[self.body_at : self.body_at + _SAMPLE_ROWS]
        self.remarks = Remarks()  # Those that the readers of the rows add.

    @property
    def place(self) -> Place:
        return self.header.row.place

    @property
    def is_labview(self) -> bool:
        return self._first_title.startswith("LabVIEW Measurement")

    @cached_property
    def skipped(self) -> SkippedRows:
        return SkippedRows(self.header, titles=self._titles, header_rows=self._header_rows)

    @cached_property
    def zone_column(self) -> Heading | None:
        if not self.header.times:
            return None
        taken = {heading.position for heading in self.header.columns.values()}
        others = [position for position in range(self.width) if position not in taken]
        return zone_column(self.header.headings, others, self.sample)

    @cached_property
    def status_columns(self) -> "list[StatusColumn]":
        """Only a series has them. In another list, a status is a fact like any other."""
        unmatched = self.header.unmatched()
        if not (self.header.is_series and unmatched):
            return []
        from .status import status_columns

        return status_columns(unmatched, self.header.measured, self.sample)

    @cached_property
    def sensor_columns(self) -> list[Heading]:
        return sensor_columns(self.header.unmatched(), self.header.measured.values()) if self.header.is_series else []

    @cached_property
    def end_stamped(self) -> list[str]:
        """The fields whose readings are averages over the interval that ends at their row's time."""
        header = self.header
        if not header.is_series:
            return []
        file_says_so = header.columns["time"].ends_interval or any(
            statement.topic == "end stamps" for statement in self.statements
        )
        # Campbell's and Onset's (HOBO) loggers stamp an average when they store it.
        is_campbell = self._first_title in _CAMPBELL_FORMATS or named(header.headings, "RECORD", "RECNBR")
        is_hobo = any("LGR S/N" in heading.text for heading in header.headings)
        if file_says_so:
            return [name for name, one in header.measured.items() if not _is_momentary(one, header.fields[name])]
        if is_campbell or is_hobo:
            return [name for name, heading in header.measured.items() if heading.is_average]
        return []

    def misaligned(self, row: FileRow) -> Problem | None:
        """The fault of a row whose cells may stand under the wrong headers."""
        if self.delimiter in SPACES and len(row.cells) != self.width:
            cause = f"Spaces part this row into {len(row.cells)} cells, but the header into {self.width}."
            return Problem(row.place, cause, "Export the file with commas or tabs between its columns.")
        if self.delimiter and any(row.cells[self.width :]):
            cause = f"This row has {len(row.cells)} cells, but the header has {self.width}."
            cure = f"Give each column a header, and put quotes round any value that has {quoted(self.delimiter)} in it."
            return Problem(row.place, cause, cure)
        return None

    def check_sensors(self, heading: Heading, names: dict[str, Place]) -> None:
        """For a column that the record chose, its word is taken that the sensor is the right one."""
        header = self.header
        check_sensors(heading, names, [header.fields[name] for name in header.measured if name not in header.chosen])

    def final_remarks(self) -> Remarks:
        """All the remarks, once the rows are read. Raises if a note among the rows gives another unit."""
        if self.skipped.statements:
            self._check_noted_units()
        statuses = (column.heading for column in self.status_columns)
        side_columns = (self.header.date, self.zone_column, *statuses, *self.sensor_columns)
        remarks = self.header.remarks({heading.position for heading in side_columns if heading})
        self.skipped.report(remarks)
        remarks.add(self.remarks)
        return remarks

    def _check_noted_units(self) -> None:
        for name in filter(self.header.has_unit, self.header.measured):
            try:
                self.header.unit(name, self.skipped.statements)
            except Unreadable as error:
                raise InputError([error.at(self.header.place(name))]) from None

    def _deepest_header(self) -> tuple[int, Header]:
        """The header, and how many rows it takes.

        A row of words under the first is part of it if it names more fields, or gives a unit or a statistic.
        """
        if self.header_at == 1 and self._first_title == "TOA5":
            return 3, self._header(depth=3)
        depth, header = 1, self._header(depth=1)
        top, *lower = self._rows[self.header_at : self.header_at + _MOST_HEADER_ROWS]
        for deeper, row in enumerate(lower, 2):
            top_is_a_title = any(row.cells[1:]) and not any(top.cells[1:])
            if not has_only_words(row) or row.cells == top.cells or top_is_a_title:
                break
            trial = self._header(depth=deeper)
            if len(trial.columns) > len(header.columns) or _describes(row, header) or _describes(row, trial):
                depth, header = deeper, trial
        return depth, header

    def _header(self, *, depth: int) -> Header:
        rows, at = self._rows, self.header_at
        above = rows[at - 1] if at and self._first_title not in _CAMPBELL_FORMATS else None
        headings = stacked_headings(rows[at : at + depth], above=above, only_notes=self._first_title == "TOA5")
        if self.is_labview and headings and headings[0].text == "X_Value":
            headings[0] = headings[0]._replace(name="elapsed", notes=("s",))
        sample = rows[at + depth : at + depth + 20]
        fields = dict(cell_fields(self._request.field))
        names = [*fields, *(field.label for field in fields.values())]
        headings = with_unit_columns(headings, sample, width=len(rows[at].cells), field_names=names)
        return Header(rows[at], headings, self._request, statements=self.statements, sample=sample)


def _statements_in(titles: list[FileRow]) -> "list[Statement]":
    if not titles:
        return []
    from .statements import statements_in

    return statements_in(titles)


def _is_momentary(heading: Heading, field: Field) -> bool:
    """Whether a column is a sample, or the dial of a meter."""
    if heading.is_average:
        return False
    return is_dial(field) or not {"smp", "sample", "instantaneous"}.isdisjoint(heading.words)


def _describes(row: FileRow, header: Header) -> bool:
    """Whether a row gives the unit, statistic, sensor or zone of one of the header's columns."""
    for name, heading in header.columns.items():
        cell, field = row.cell(heading.position), header.fields[name]
        if field.unit and (is_unit_or_statistic(cell) or (header.is_series and contrary_words(words_of(cell), field))):
            return True
        if name == "time" and cell and (is_unit(cell) or (heading.zone and len(cell) < 30)):
            return True
    return False
