"""Time zones as people write them: by name, by abbreviation or by offset."""

import re
from datetime import UTC, timedelta, timezone, tzinfo

from .._model import Unreadable
from .tree import quoted

_OFFSET = re.compile(r"(?:UTC|GMT)? ?([+-]) ?(\d\d?)(?::?([0-5]\d))?", re.ASCII)
_US_HOURS = {"EDT": -4, "EST": -5, "CDT": -5, "CST": -6, "MDT": -6, "MST": -7, "PDT": -7, "PST": -8}
_NAMED_HOURS = {"Z": 0, "UTC": 0, "GMT": 0, "AKDT": -8, "AKST": -9, "HST": -10, **_US_HOURS}


def find_zone(name: str) -> tzinfo:
    """An IANA zone in any case, or a fixed offset such as UTC-08:00."""
    name = plain_spacing(name)
    cure = "Use a name such as America/Los_Angeles, or a fixed offset such as UTC-08:00."
    if name.upper() in _US_HOURS:
        raise Unreadable(f"{quoted(name)} does not say whether the clock follows daylight saving time.", cure)
    if (fixed := fixed_zone(name)) is not None:
        return fixed
    from zoneinfo import ZoneInfo, available_timezones

    # Only Area/Place: "localtime" would be the computer's own zone.
    if re.fullmatch(r"[A-Za-z]{2,20}(/[A-Za-z][A-Za-z0-9_ +-]{0,30}){1,2}", name):
        key = name.replace(" ", "_")
        if not key.lower().startswith(("posix", "right")):
            try:
                return ZoneInfo(key)
            except (KeyError, ValueError, OSError):
                for known in available_timezones():
                    if known.lower() == key.lower():
                        return ZoneInfo(known)
    raise Unreadable(f"{quoted(name)} is not a time zone.", cure)


def stated_zone(text: str) -> tzinfo | None:
    """The zone that a note in a file names, if it names one."""
    try:
        return fixed_zone(text) or (find_zone(text) if re.match(r"[A-Z][a-z]+/[A-Z][a-z]", text) else None)
    except Unreadable:
        return None


def fixed_zone(text: str) -> tzinfo | None:
    """The zone that `Z`, `-07:00`, `GMT-7` or `PDT` stands for."""
    text = text.upper()
    if text in _NAMED_HOURS:
        minutes = _NAMED_HOURS[text] * 60
    elif (match := _OFFSET.fullmatch(text)) and int(match[2]) <= 14:
        minutes = int(f"{match[1]}1") * (int(match[2]) * 60 + int(match[3] or 0))
    else:
        return None
    return timezone(timedelta(minutes=minutes)) if minutes else UTC


def plain_spacing(text: str) -> str:
    """With single spaces, and hyphens for dashes."""
    tidy = " ".join(text.split())
    return tidy if tidy.isascii() else re.sub("[−–‐‑]", "-", tidy)
