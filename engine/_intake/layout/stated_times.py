"""The zone and the start that a file states for itself."""

import re
from datetime import date, tzinfo

from ..._model import Place, Unreadable, refusal
from ..times import is_day, read_clock, read_day, split_stamp
from ..tree import quoted
from ..wall_times import midnight, only_offset
from .layout import Layout
from .zones import ABBREVIATION, zone_in, zone_or_offset

_GIVE_ZONE = (
    "Beside 'file:', give that zone as 'time_zone:', by a name such as Europe/Berlin or an offset like UTC-08:00."
)


def zone_of(layout: Layout, *, zone_is_given: bool) -> tzinfo | None:
    """A zone in the header of a column of times; or else in a column of zones, or in a title."""
    header = layout.header
    if not header.times:
        return None
    headings = [*header.times, header.date] if header.date else header.times
    zones = {zone for heading in headings if (zone := heading.zone)}
    if len(zones) > 1:
        raise refusal(layout.place, "The columns of times name different zones.", "Write them all in one zone.")
    if zones:
        return zones.pop()
    if layout.zone_column:
        cells = (row.cell(layout.zone_column.position) for row in layout.sample)
        if zone := zone_or_offset(next(filter(None, cells), "")):
            return zone
    notes = [note for heading in headings for note in heading.notes]
    in_header = [(note, layout.place) for note in notes if re.search(ABBREVIATION, note)]
    in_titles = [(each.value, each.place) for each in layout.statements if each.topic == "zone"]
    stated = _known_zones(in_header or in_titles, zone_is_given=zone_is_given)
    if len(stated) > 1:
        _, second, *_ = stated.values()
        cause = f"The titles name different time zones: {' and '.join(map(str, stated))}."
        raise refusal(second, cause, "Put the zone of the times in their header, as in 'time (UTC)'.")
    return next(iter(stated), None)


def check_noted_zones(layout: Layout, used: tzinfo, *, zone_is_given: bool) -> None:
    """Refuses a note among the rows that names another zone than the one used."""
    in_notes = [(each.value, each.place) for each in layout.skipped.statements if each.topic == "zone"]
    for zone, place in _known_zones(in_notes, zone_is_given=zone_is_given).items():
        if zone != used:
            cure = (
                f"If that holds for all the rows, write time_zone: {zone} beside 'file:'. "
                "If it holds from here on, start a new file with this line."
            )
            raise refusal(place, f"This note says that the times are in {zone}, and not in {used}.", cure)


def _known_zones(names: list[tuple[str, Place]], *, zone_is_given: bool) -> dict[tzinfo, Place]:
    """Each with its first place. An unknown one is refused, unless the record gives the file's zone."""
    zones: dict[tzinfo, Place] = {}
    for name, place in names:
        if zone := zone_or_offset(name):
            zones.setdefault(zone, place)
        elif not zone_is_given:
            raise refusal(place, f"The file gives its time zone as {quoted(name)}, which is not known.", _GIVE_ZONE)
    return zones


def stated_start(layout: Layout, zone: tzinfo, *, near: int | None) -> tuple[int, Place] | None:
    """The instant at which the titles say that the readings began. `near` settles the order of day and month."""
    topics = ("start", "date", "time") if layout.is_labview else ("start", "date")
    days: list[date] = []
    clock, place = "", layout.place
    for statement in layout.statements:
        if statement.topic in topics:
            days = _possible_dates(statement.value) or days
            _, own_clock = split_stamp(statement.value)
            if own_clock and statement.topic != "date":
                clock, place = own_clock, statement.place
    if not (days and clock):
        return None
    cure = "Beside 'file:', write it as 'start:', like 2026-04-14 13:05."
    if len(days) > 1 and near is None:
        raise refusal(place, f"The file's start could be on {days[0]} or {days[1]}.", cure)
    try:
        since_midnight, offset = read_clock(clock)
        wall = min((midnight(day) + since_midnight for day in days), key=lambda wall: abs(wall - (near or 0)))
        if offset is None:
            offset = only_offset(wall, zone_in(clock) or zone)
    except Unreadable as error:
        raise refusal(place, error.cause, cure) from None
    return wall - offset, place


def check_stated_day(layout: Layout, began: date, cure: str) -> None:
    """Refuses to put readings with no date on one day when the titles name only other days."""
    dated = [each for each in layout.statements if each.topic in ("start", "date") and _possible_dates(each.value)]
    if dated and not any(began in _possible_dates(each.value) for each in dated):
        cause = f"The file is dated {quoted(dated[0].value)}, but the record would have its readings begin on {began}."
        raise refusal(dated[0].place, cause, f"Check that it is the right file. {cure}")


def _possible_dates(text: str) -> list[date]:
    """Two if the order of day and month is open, and none if the text has no date."""
    day, _ = split_stamp(text)
    return list(dict.fromkeys(filter(None, read_day(day)))) if is_day(day) else []
