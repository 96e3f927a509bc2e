"""The time zone that some words in a file name."""

import re
from datetime import UTC, tzinfo

from ..time_zones import find_zone, fixed_zone, stated_zone

_REGIONS = {
    "P": "America/Los_Angeles",
    "M": "America/Denver",
    "C": "America/Chicago",
    "E": "America/New_York",
}
_AREA = r"\b[A-Z][A-Za-z]+/[A-Z][\w/+-]+"
_BOTH_SEASONS = r"\b([PMCE])(?:T|ST[/\d]\1DT|DT/\1ST)\b"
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
        letter = region[1][0].upper()
        return fixed_zone(f"{letter}{region[2][0]}T") if region[2] else find_zone(_REGIONS[letter])
    if fixed := re.search(_FIXED, text):
        return fixed_zone(fixed[0])
    return UTC if re.search(_UNIVERSAL, text) else None


def zone_or_offset(text: str) -> tzinfo | None:
    """For text that is known to give a zone, so that `-8` is one too."""
    bare = re.sub(r"(?i)(\.0+)? ?(h|hrs?|hours)?$", "", text.strip(), count=1)
    return UTC if re.fullmatch(r"0+(:00)?", bare) else fixed_zone(bare) or zone_in(text)
