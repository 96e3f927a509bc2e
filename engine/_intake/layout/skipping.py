"""The rows under a header that are no readings: blanks, totals, notes, a logger's events and the header again."""

import re
from typing import TYPE_CHECKING

from ..._model import Place, refusal
from ..quantities import is_bare_number, split_quantity
from ..remarks import Remarks
from ..times import is_day, split_stamp
from .header import Header
from .headings import is_unit_for, letters_of
from .rows import FileRow

if TYPE_CHECKING:
    from .statements import Statement

_MOST_NOTES = 1000
_EVENTS = (
    r"coupler(at|de)tached|hostconnect(ed)?|started|stopped|endoffile|eof|button\d?(down|up)|(bad|good)battery"
    r"|powerwarn|safeshutdown|newinterval|events?|eventtype"
)
# Why a row is skipped, as the review says it.
_TITLE = "above the header"
_HEADER_AGAIN = "the header again"
_TOTAL = "a total or average"
_NOTE = "a note"
_DASHES = "only dashes"
_EVENT = "a logger's event"


class SkippedRows:
    """Is asked about each row in turn, and keeps count of those that it skips."""

    def __init__(self, header: Header, *, titles: list[FileRow], header_rows: list[FileRow]) -> None:
        self._header = header
        self._rows_above = [*header_rows, *titles]
        self.event_columns = [
            heading.position for heading in header.unmatched() if re.fullmatch(_EVENTS, letters_of(heading.name))
        ]
        self.statements: list[Statement] = []  # What the notes say.
        self._firsts: dict[str, Place] = {}  # By why they were skipped.
        self._counts: dict[str, int] = {}
        self._after_blank = False
        for row in titles:
            self._count(row, _TITLE)

    def skips(self, row: FileRow) -> bool:
        if not any(row.cells):
            self._after_blank = True
            return True
        why = self._why_in_series(row) if self._header.is_series else self._why_in_list(row)
        if not why:
            self._after_blank = False
            return False
        self._count(row, why)
        if why == _NOTE and len(self.statements) < _MOST_NOTES:
            self._refuse_another_header(row)
            self._keep_statements(row)
        return True

    def report(self, remarks: Remarks) -> None:
        for why, count in self._counts.items():
            rows = "This row was" if count == 1 else f"{count:,} rows, starting with this one, were"
            remarks.note(self._firsts[why], f"{rows} skipped: {why}.")

    def _count(self, row: FileRow, why: str) -> None:
        self._firsts.setdefault(why, row.place)
        self._counts[why] = self._counts.get(why, 0) + 1

    def _repeats_row_above(self, row: FileRow) -> bool:
        return any(row.cells == above.cells for above in self._rows_above)

    def _why_in_list(self, row: FileRow) -> str:
        if self._repeats_row_above(row):
            return _HEADER_AGAIN
        if row.is_dashes:
            return _DASHES
        if row.is_total:
            return _TOTAL
        # In a list of texts alone, a sentence after a blank row may well be a row.
        return _NOTE if row.is_note(after_blank=self._after_blank and bool(self._header.measured)) else ""

    def _why_in_series(self, row: FileRow) -> str:
        """A row that may be a damaged reading is not skipped, so that it is reported."""
        columns = self._header.columns
        time = row.cell(columns["time"].position)
        has_plain_time = time[:1].isdigit() and not time[-1].isalpha() and len(time) < 20
        if has_plain_time and not self.event_columns and all(row.cells[:2]):  # Nearly every row is such.
            return ""
        if self._repeats_row_above(row):
            return _HEADER_AGAIN
        if row.is_dashes:
            return _DASHES
        values = [row.cell(heading.position) for name, heading in columns.items() if name != "time"]
        if not any(values) and any(map(row.cell, self.event_columns)):
            return _EVENT
        has_words_for_time = time in ("", row.first_filled) and (row.is_prose or row.is_numbered)
        if has_words_for_time and not any(map(is_bare_number, values)):
            return _TOTAL if row.is_statistic else _NOTE
        day, clock = split_stamp(time)
        if time[:1].isdigit() or (clock and (any(values) or is_day(day))):
            return ""
        if row.is_statistic:
            return _TOTAL
        if row.first_filled != time and row.is_note(after_blank=False):
            return _NOTE
        has_number = any(map(split_quantity, (row.first_filled, time, *values)))
        return "" if has_number else _NOTE

    def _refuse_another_header(self, row: FileRow) -> None:
        """Under a header that differs from the first, the columns may no longer be what they were."""
        header = self._header
        if not header.is_series:
            return
        position = header.columns["time"].position
        name = letters_of(row.cell(position))
        is_header = name and name == letters_of(header.row.cell(position))
        if is_header and any(row.cell(each.position) != header.row.cell(each.position) for each in header.headings):
            cure = "Put this row and those under it in a file of their own, and name both files."
            raise refusal(row.place, "This row is a header, but not the same as the first.", cure)

    def _keep_statements(self, row: FileRow) -> None:
        from .statements import Statement, statements_in

        self.statements += statements_in([row])
        for name, heading in self._header.measured.items():
            cell = row.cell(heading.position).strip("()[]")
            if is_unit_for(cell, self._header.fields[name]):
                self.statements.append(Statement("unit", cell, position=heading.position, place=row.place))
