"""Time zones as people write them: by name, by abbreviation or by offset."""

import re
from datetime import UTC, timedelta, timezone, tzinfo

from .._model import Unreadable
from .tree import quoted

_OFFSET = r"(?a)(?:UTC|GMT)? ?([+-]) ?(\d\d?)(?::?([0-5]\d))?"
_AREA_AND_PLACE = r"[A-Za-z]{2,20}(/[A-Za-z][A-Za-z0-9_ +-]{0,30}){1,2}"  # Not "localtime", the computer's own zone.
_US_HOURS = {"EDT": -4, "EST": -5, "CDT": -5, "CST": -6, "MDT": -6, "MST": -7, "PDT": -7, "PST": -8}
_NAMED_HOURS = {"Z": 0, "UTC": 0, "GMT": 0, "AKDT": -8, "AKST": -9, "HST": -10, **_US_HOURS}


def find_zone(name: str) -> tzinfo:
    """An IANA zone in any case, or a fixed offset such as UTC-08:00."""
    name = plain_spacing(name)
    cure = "Use a name such as America/Los_Angeles, or a fixed offset such as UTC-08:00."
    if name.upper() in _US_HOURS:
        raise Unreadable(f"{quoted(name)} does not say whether the clock follows daylight saving time.", cure)
    if zone := fixed_zone(name) or _named_zone(name):
        return zone
    raise Unreadable(f"{quoted(name)} is not a time zone.", cure)


def _named_zone(name: str) -> tzinfo | None:
    if not re.fullmatch(_AREA_AND_PLACE, name) or name.lower().startswith(("posix", "right")):
        return None
    from zoneinfo import ZoneInfo, available_timezones

    key = name.replace(" ", "_")
    try:
        return ZoneInfo(key)
    except (KeyError, ValueError, OSError):
        return next((ZoneInfo(known) for known in available_timezones() if known.lower() == key.lower()), None)


def stated_zone(text: str) -> tzinfo | None:
    """The zone that a note in a file names, if it names one."""
    if zone := fixed_zone(text):
        return zone
    is_capitalized = "/" in text and re.match(r"[A-Z][a-z]+/[A-Z][a-z]", text)
    return _named_zone(plain_spacing(text)) if is_capitalized else None


def fixed_zone(text: str) -> tzinfo | None:
    """The zone that `Z`, `-07:00`, `GMT-7` or `PDT` stands for."""
    text = text.upper()
    offset = timedelta(hours=_NAMED_HOURS[text]) if text in _NAMED_HOURS else _written_offset(text)
    if offset is None:
        return None
    return timezone(offset) if offset else UTC


def _written_offset(text: str) -> timedelta | None:
    match = re.fullmatch(_OFFSET, text) if "+" in text or "-" in text else None
    if not match:
        return None
    sign, hours, minutes = match.groups("0")
    if int(hours) > 14:
        return None
    offset = timedelta(hours=int(hours), minutes=int(minutes))
    return -offset if sign == "-" else offset


def plain_spacing(text: str) -> str:
    """With single spaces, and hyphens for dashes."""
    tidy = " ".join(text.split())
    return tidy if tidy.isascii() else re.sub("[−–‐‑]", "-", tidy)
