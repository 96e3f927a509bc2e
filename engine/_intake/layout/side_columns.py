"""Columns that say something of the readings beside them: their unit, zone, status or sensor."""

import re
from collections import Counter
from collections.abc import Iterable
from datetime import tzinfo
from pathlib import Path

from ..._model import Field, InputError, Place, Problem, Unreadable, listing, units_spelled
from ..quantities import split_quantity
from ..remarks import Remarks
from ..time_zones import stated_zone
from ..tree import quoted
from .headers import Heading, letters_of, other_readings, words_of
from .rows import FileRow
from .zones import zone_or_offset

_UNIT = r"(.*?)(?:units?(?:ofmeasure(?:ment)?)?|uom)\d*"
_ZONE = r"timezone.*|tz.*|(utc|gmt)offset.*|offset(from)?(utc|gmt)"
_SENSOR = r"(sensor|channel|tag|parameter|variable|point|probe|measurement|signal|tank|statistic)(name|id|no|number)?"
_STATUS = {"status", "flag", "flags", "quality", "qc", "qa", "valid", "validity", "qualifier", "mode", "state"}
_OF_ANY_READING = {"data", "sensor", "reading", "value", "error", "code", "instrument", "logger", "sample", "is"}
_SOUND = (
    r"|ok(ay)?|good.*|valid|normal|pass.*|run.*|sampl.*|measur.*|on ?line|logging|none|no (error|fault|alarm)s?"
    r"|((high|low|hi|lo) ?)*(alarm|warning)?( (high|low|hi|lo))?"  # An alarm is about a true reading.
)
_UNSOUND = (
    r"\b(cal(ib.*)?|zero|span|maint.*|err.*|fault.*|fail.*|bad|invalid|off ?line|(over|under)[ -]?range|out of .*|purge"
    r"|suspect|questionable|uncertain|missing|void|warm[ -]?up|disconnected|not (ok|valid)|max|min|peak|hold)\b"
)


def _cells(sample: list[FileRow], position: int) -> list[str]:
    return [cell for row in sample if (cell := row.cell(position))]


def with_unit_columns(
    headings: list[Heading], sample: list[FileRow], width: int, fields: Iterable[str]
) -> list[Heading]:
    """The headings, less those of columns of units, which become the `unit_at` of the column that they serve."""
    by_position = {heading.position: heading for heading in headings}
    taken = set(map(letters_of, fields))
    for position in range(width):
        heading = by_position.get(position)
        name = letters_of(heading.text) if heading else ""
        named = re.fullmatch(_UNIT, name)
        if name in taken or (heading and not named) or not (cells := _cells(sample, position)):
            continue
        owner = _owner(by_position, position, named[1] if named else "", sample)
        known = [cell for cell in cells if units_spelled(cell)]
        if owner and (known == cells or (named and (known or (cells[0][0].isalpha() and not owner.has_unit)))):
            by_position[owner.position] = owner._replace(unit_at=position)
            by_position.pop(position, None)
    return list(by_position.values())


def _owner(headings: dict[int, Heading], position: int, stem: str, sample: list[FileRow]) -> Heading | None:
    """The column of numbers whose name starts as that of the units does; or else the one to the left, or right."""
    namesakes = [at for at, one in headings.items() if stem and letters_of(one.text).startswith(stem)]
    for at in (*sorted(namesakes, key=lambda at: (abs(at - position), at)), position - 1, position + 1):
        is_free = at != position and at in headings and headings[at].unit_at is None
        if is_free and any((parts := split_quantity(cell)) and not parts[1] for cell in _cells(sample, at)):
            return headings[at]
    return None


def zone_column(headings: list[Heading], taken: set[int], sample: list[FileRow], width: int) -> Heading | None:
    """One that is headed as such, or holds nothing but the names of zones."""
    by_position = {heading.position: heading for heading in headings}
    for position in sorted(set(range(width)) - taken):
        heading = by_position.get(position) or Heading(position, "", "", ())
        cells = _cells(sample[:20], position)
        by_content = cells and all(len(cell) > 2 and cell[0].isalpha() and stated_zone(cell) for cell in cells)
        if by_content or re.fullmatch(_ZONE, letters_of(heading.text)):
            return heading
    return None


def offset_of(cell: str, zone: tzinfo) -> int | None:
    """The offset from UTC in microseconds that a cell of a column of zones gives. None stands for `zone`."""
    if cell.strip().lower() in ("", "local") or (named := zone_or_offset(cell)) == zone:
        return None
    if named is None or (offset := named.utcoffset(None)) is None:
        cause = f"{quoted(cell)} is not a fixed time zone, nor that of the file's first row."
        raise Unreadable(cause, "Write each row's zone as its offset from UTC, such as -08:00.")
    return round(offset.total_seconds()) * 1_000_000


class Status:
    """A column that flags readings as unsound."""

    def __init__(self, heading: Heading, sample: list[FileRow]) -> None:
        self.heading = heading
        words = set(words_of(heading.text))
        self._asks_if_valid = bool(words & {"valid", "validity"})
        self._is_mode = bool(words & {"mode", "state"})
        seen = Counter(row.cell(heading.position).lower() for row in sample if row.label)
        self._usual = next((text for text, _ in seen.most_common() if not re.search(_UNSOUND, text)), "")

    def flags(self, cell: str) -> bool:
        """A word for a fault does. So does an unknown code, where the usual entry is 'OK', a code or nothing."""
        text = cell.strip().lower()
        if re.fullmatch(_SOUND, text):
            return False
        if re.search(_UNSOUND, text.replace("_", " ")):
            return True
        if self._asks_if_valid:
            return text not in ("1", "y", "yes", "true")
        has_codes = len(self._usual) < 2 or self._usual.isdigit() or bool(re.fullmatch(_SOUND, self._usual))
        return has_codes and not self._is_mode and text != self._usual


def status_columns(
    free: list[Heading], measured: dict[str, Heading], sample: list[FileRow]
) -> list[tuple[Status, list[str]]]:
    """Each with the fields that it flags. One that names something else, such as a battery, flags none."""
    found = [heading for heading in free if _STATUS.intersection(words_of(heading.text))]
    columns = []
    for heading in found:
        if subject := set(words_of(heading.text)) - _STATUS - _OF_ANY_READING:
            names = [name for name, one in measured.items() if subject <= {*words_of(one.text), *words_of(name)}]
        elif sum(one.text == heading.text for one in found) > 1:  # One follows each channel.
            names = [name for name, one in measured.items() if heading.position - 1 in (one.position, one.unit_at)]
        else:
            names = list(measured)
        if names:
            columns.append((Status(heading, sample), names))
    return columns


def flagged_readings(remarks: Remarks, status: Status, first: Place, flag: str, count: int) -> None:
    rows, verb = ("One row is", "is") if count == 1 else (f"{count:,} rows are", "are")
    found = (
        f"{rows} flagged in the column {quoted(status.heading.text)} of {Path(first.file).name}, "
        f"{'as' if count == 1 else 'the first as'} {quoted(flag)}, and {verb} not counted."
    )
    remarks.doubt("flagged", first, found, f"With the flagged {'row' if count == 1 else 'rows'} counted")


def sensor_columns(free: list[Heading], measured: Iterable[Heading]) -> list[Heading]:
    """Beside a column that is only called `Value`, a `Name` says what it is of."""
    is_unnamed = any(letters_of(heading.name) in ("value", "reading", "result") for heading in measured)
    pattern = f"{_SENSOR}|name|description|label|type|source|device|location" if is_unnamed else _SENSOR
    return [heading for heading in free if re.fullmatch(pattern, letters_of(heading.text))]


def check_sensors(heading: Heading, names: dict[str, Place], fields: list[Field]) -> None:
    """Refuses the rows of several sensors, or of one that is none of `fields`. `names` has the first row of each."""
    if len(names) > 1:
        cause = f"The column {quoted(heading.text)} shows that the rows are of {listing(list(map(quoted, names)))}."
        cure = "Export the one that the test needs by itself, or give each a column of its own."
        raise InputError([Problem(list(names.values())[1], cause, cure)])
    for name, place in names.items():
        if fields and all(other_readings(words_of(name), field) for field in fields):
            cause = f"The column {quoted(heading.text)} says that these readings are {quoted(name)}."
            raise InputError([Problem(place, cause, f"Export the readings of the {fields[0].label} instead.")])
