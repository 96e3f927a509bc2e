"""The zone and the start that a file states for itself."""

import re
from datetime import date, tzinfo

from ..._model import Place, Unreadable, refusal
from ..times import is_day, midnight, only_offset, read_clock, read_day, split_stamp
from ..tree import quoted
from .layout import Layout
from .statements import Statement
from .zones import ABBREVIATION, zone_in, zone_or_offset

_GIVE_ZONE = (
    "Beside 'file:', give that zone as 'time_zone:', by a name such as Europe/Berlin or an offset like UTC-08:00."
)


def zone_of(layout: Layout, zone_is_given: bool) -> tzinfo | None:
    """A zone in the header of a column of times; or else in a column of zones, or in a title."""
    header = layout.header
    headings = [heading for name, heading in header.columns.items() if header.fields[name].type == "time"]
    if not headings:
        return None
    headings += [header.date] if header.date else []
    zones = {zone for heading in headings if (zone := heading.zone)}
    if len(zones) > 1:
        raise refusal(layout.place, "The columns of times name different zones.", "Write them all in one zone.")
    if zones:
        return zones.pop()
    if layout.zones:
        cells = (row.cell(layout.zones.position) for row in layout.sample)
        if zone := zone_or_offset(next(filter(None, cells), "")):
            return zone
    notes = (note for heading in headings for note in heading.notes if re.search(ABBREVIATION, note))
    said = [Statement("zone", note, place=layout.place) for note in notes] or layout.statements
    stated = _zones(said, zone_is_given)
    if len(stated) > 1:
        cause = f"The titles name different time zones: {' and '.join(map(str, stated))}."
        raise refusal(list(stated.values())[1], cause, "Put the zone of the times in their header, as in 'time (UTC)'.")
    return next(iter(stated), None)


def check_noted_zones(layout: Layout, used: tzinfo, zone_is_given: bool) -> None:
    for zone, place in _zones(layout.notes, zone_is_given).items():
        if zone != used:
            cure = (
                f"If that holds for all the rows, write time_zone: {zone} beside 'file:'. "
                "If it holds from here on, start a new file with this line."
            )
            raise refusal(place, f"This note says that the times are in {zone}, and not in {used}.", cure)


def _zones(statements: list[Statement], zone_is_given: bool) -> dict[tzinfo, Place]:
    zones: dict[tzinfo, Place] = {}
    for statement in statements:
        if statement.topic == "zone":
            if zone := zone_or_offset(statement.value):
                zones.setdefault(zone, statement.place)
            elif not zone_is_given:
                cause = f"The file gives its time zone as {quoted(statement.value)}, which is not known."
                raise refusal(statement.place, cause, _GIVE_ZONE)
    return zones


def stated_start(layout: Layout, zone: tzinfo, near: int | None) -> tuple[int, Place] | None:
    """The instant at which the titles say that the readings began. `near` settles the order of day and month."""
    days: list[date] = []
    clock, place = "", layout.place
    for statement in layout.statements:
        if statement.topic in ("start", "date") or (statement.topic == "time" and layout.is_labview):
            day, own_clock = split_stamp(statement.value)
            days = _orders(day) or days
            if own_clock and statement.topic != "date":
                clock, place = own_clock, statement.place
    if not (days and clock):
        return None
    try:
        if len(days) > 1 and near is None:
            raise Unreadable(f"The file's start could be on {days[0]} or {days[1]}.", "")
        since, offset = read_clock(clock)
        wall = min((midnight(day) + since for day in days), key=lambda wall: abs(wall - (near or 0)))
        return wall - (only_offset(wall, zone_in(clock) or zone) if offset is None else offset), place
    except Unreadable as error:
        raise refusal(place, error.cause, "Beside 'file:', write it as 'start:', like 2026-04-14 13:05.") from None


def check_day(layout: Layout, began: date, cure: str) -> None:
    """Refuses to put readings with no date on one day when the titles name only others."""
    dated = [(one, _orders(split_stamp(one.value)[0])) for one in layout.statements if one.topic in ("start", "date")]
    if (dated := [(one, days) for one, days in dated if days]) and not any(began in days for _, days in dated):
        cause = (
            f"The file is dated {quoted(dated[0][0].value)}, but the record would have its readings begin on {began}."
        )
        raise refusal(dated[0][0].place, cause, f"Check that it is the right file. {cure}")


def _orders(day: str) -> list[date]:
    return list(dict.fromkeys(filter(None, read_day(day)))) if is_day(day) else []
