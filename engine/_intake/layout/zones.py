"""The time zone that some words in a file name."""

import re
from datetime import UTC, tzinfo
from functools import lru_cache

from ..._model import Unreadable
from ..time_zones import find_zone, fixed_zone, stated_zone
from ..tree import quoted
from ..wall_times import SECOND

_REGIONS = {
    "P": "America/Los_Angeles",
    "M": "America/Denver",
    "C": "America/Chicago",
    "E": "America/New_York",
}
_AREA = r"\b[A-Z][A-Za-z]+/[A-Z][\w/+-]+"
_BOTH_SEASONS = r"\b([PMCE])(?:T|ST[/\d]\1DT|DT/\1ST)\b"  # Such as PT, PST8PDT or PST/PDT.
_REGION = r"(?i)\b(pacific|mountain|central(?! euro)|eastern(?! euro))\b(?: (standard|daylight))?"
_FIXED = r"(?i)\b(?:(?:UTC|GMT)(?: ?[+-] ?\d\d?(?::?\d\d)?(?![\d.]))?(?! ?[+-] ?\d)|[PMCE][SD]T|AK[SD]T|HST)\b"
_UNIVERSAL = r"(?i)\b(zulu|universal time|greenwich mean)\b"
# Such as CEST or BST. LST, local standard time, is one too: it does not say which zone's.
ABBREVIATION = r"\b(?!TEST|LAST|DST|UST)(?:[A-Z]{1,2}[SD]T|[CEW]ET)\b|(?i:\bstandard time\b)"


def zone_in(text: str) -> tzinfo | None:
    if (area := re.search(_AREA, text)) and (zone := stated_zone(area[0])):
        return zone
    text = text.replace("_", " ").replace("−", "-")
    if both := re.search(_BOTH_SEASONS, text):
        return find_zone(_REGIONS[both[1]])
    if region := re.search(_REGION, text):
        name, season = region.groups()
        initial = name[0].upper()
        return fixed_zone(f"{initial}{season[0]}T") if season else find_zone(_REGIONS[initial])
    if fixed := re.search(_FIXED, text):
        return fixed_zone(fixed[0])
    return UTC if re.search(_UNIVERSAL, text) else None


def zone_or_offset(text: str) -> tzinfo | None:
    """For text that is known to give a zone, so that `-8` is one too."""
    bare = re.sub(r"(?i)(\.0+)? ?(h|hrs?|hours)?$", "", text.strip(), count=1)
    if re.fullmatch(r"0+(:00)?", bare):
        return UTC
    return fixed_zone(bare) or zone_in(text)


@lru_cache(maxsize=64)
def offset_in_cell(cell: str, usual: tzinfo) -> int | None:
    """The offset from UTC, in microseconds, that a cell of a column of zones gives. None stands for `usual`."""
    if cell.strip().lower() in ("", "local"):
        return None
    zone = zone_or_offset(cell)
    if zone == usual:
        return None
    offset = zone.utcoffset(None) if zone else None
    if offset is None:
        cause = f"{quoted(cell)} is not a fixed time zone, nor that of the file's first row."
        raise Unreadable(cause, "Write each row's zone as its offset from UTC, such as -08:00.")
    return round(offset.total_seconds()) * SECOND
