"""Columns that hold no field, but give the unit, the zone or the sensor of the readings beside them."""

import re
from collections.abc import Iterable

from ..._model import Field, Place, listing, refusal, units_spelled
from ..quantities import is_bare_number
from ..time_zones import stated_zone
from ..tree import quoted
from .headings import Heading, contrary_words, letters_of, words_of
from .rows import FileRow

_UNIT = r"(.*?)(?:units?(?:ofmeasure(?:ment)?)?|uom)\d*"  # It may start with the name of the column that it serves.
_ZONE = r"timezone.*|tz.*|(utc|gmt)offset.*|offset(from)?(utc|gmt)"
_SENSOR = r"(sensor|channel|tag|parameter|variable|point|probe|measurement|signal|tank|statistic)(name|id|no|number)?"


def _filled_cells(sample: list[FileRow], position: int) -> list[str]:
    return [cell for row in sample if (cell := row.cell(position))]


def with_unit_columns(
    headings: list[Heading], sample: list[FileRow], *, width: int, field_names: Iterable[str]
) -> list[Heading]:
    """The headings, less those of columns of units. Each of these becomes the `unit_position` of the one it serves."""
    by_position = {heading.position: heading for heading in headings}
    of_fields = set(map(letters_of, field_names))
    for position in range(width):
        heading = by_position.get(position)
        name = letters_of(heading.text) if heading else ""
        headed_as_unit = re.fullmatch(_UNIT, name)
        if name in of_fields or (heading and not headed_as_unit):
            continue
        cells = _filled_cells(sample, position)
        stem = headed_as_unit[1] if headed_as_unit else ""
        served = _served_column(by_position, position, stem, sample)
        if not cells or served is None:
            continue
        known = [cell for cell in cells if units_spelled(cell)]
        # An unknown unit under such a heading must be refused later, unless the numbers have a unit already.
        may_be_unknown_unit = cells[0][0].isalpha() and not served.has_unit
        if known == cells or (headed_as_unit and (known or may_be_unknown_unit)):
            by_position[served.position] = served._replace(unit_position=position)
            by_position.pop(position, None)
    return list(by_position.values())


def _served_column(headings: dict[int, Heading], position: int, stem: str, sample: list[FileRow]) -> Heading | None:
    """The nearest column of numbers whose name starts with `stem`; or else the one to the left, or to the right."""
    namesakes = [at for at, heading in headings.items() if stem and letters_of(heading.text).startswith(stem)]
    namesakes.sort(key=lambda at: (abs(at - position), at))
    for at in (*namesakes, position - 1, position + 1):
        is_free = at != position and at in headings and headings[at].unit_position is None
        if is_free and any(map(is_bare_number, _filled_cells(sample, at))):
            return headings[at]
    return None


def zone_column(headings: list[Heading], positions: Iterable[int], sample: list[FileRow]) -> Heading | None:
    """The first at these positions that is headed as one of zones, or holds nothing but their names."""
    by_position = {heading.position: heading for heading in headings}
    for position in positions:
        heading = by_position.get(position) or Heading(position, text="", name="", notes=())
        cells = _filled_cells(sample[:20], position)
        holds_zones = cells and all(len(cell) > 2 and cell[0].isalpha() and stated_zone(cell) for cell in cells)
        if holds_zones or re.fullmatch(_ZONE, letters_of(heading.text)):
            return heading
    return None


def sensor_columns(unmatched: list[Heading], measured: Iterable[Heading]) -> list[Heading]:
    """Those that name each row's sensor. Beside a column that is only called `Value`, a `Name` does so too."""
    is_unnamed = any(letters_of(heading.name) in ("value", "reading", "result") for heading in measured)
    pattern = f"{_SENSOR}|name|description|label|type|source|device|location" if is_unnamed else _SENSOR
    return [heading for heading in unmatched if re.fullmatch(pattern, letters_of(heading.text))]


def check_sensors(heading: Heading, names: dict[str, Place], fields: list[Field]) -> None:
    """Refuses the rows of several sensors, or of one that is none of `fields`. `names` has the first row of each."""
    if len(names) > 1:
        _, second, *_ = names.values()
        cause = f"The column {quoted(heading.text)} shows that the rows are of {listing(list(map(quoted, names)))}."
        raise refusal(second, cause, "Export the one that the test needs by itself, or give each a column of its own.")
    for name, place in names.items():
        if fields and all(contrary_words(words_of(name), field) for field in fields):
            cause = f"The column {quoted(heading.text)} says that these readings are {quoted(name)}."
            raise refusal(place, cause, f"Export the readings of the {fields[0].label} instead.")
