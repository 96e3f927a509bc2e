"""What a title or a note says of the file: a unit, a zone, a start, a statistic or a sensor's name."""

import re
from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import Literal, NamedTuple

from ..._model import Place, units_spelled
from .rows import FileRow
from .zones import ABBREVIATION, zone_in

Topic = Literal["unit", "zone", "start", "date", "time", "statistic", "sensor", "end stamps"]

_LONGEST = 300
_IS = r"(?: (?:are|is|were|shown|given|recorded|logged|measured|reported|expressed|in))"
_UNIT_LABEL = r"(?i)(.*?)(?:\b|_)(?:units?(?:[ _]of[ _]measure(?:ment)?|_label)?|uom)\b" + _IS + r"*[\s:=]+(.+)"
_IN_UNIT = r"(?i)([a-z ]{3,40}?)(?:" + _IS + r"+ | ?[:=(\[] ?)(.+?)[)\]]?\.?"
_ZONE_LABEL = r"(?i)(?:time[ _]?zone|\btz\b|(?:utc|gmt)[ _]?offset|offset from (?:utc|gmt))(?: ?\(\w+\))?[\s:=]+(.+)"
_TIMES_IN = r"(?i)(?:\btimes|\btime ?stamps?|\bclock|\btime(?= (?:is|in|base)\b| ?[:(]))\b(?: base)?[\s:=(]+(\D.*)"
_BARE_ZONE = r"\b(?:UTC|GMT)\b(?: ?[+-] ?[\d:]+)?|(?<= in )[PMCE][SD]T\b"
_OF_ONE_TIME = r"(?i)\d:\d\d|export|print|creat|generat|download|saved"  # Such a zone need not be that of the rows.
_PATTERNS: dict[Topic, str] = {
    "start": r"(?i)^(?:\w+ )?start(?:ed)?(?:[ _/]?(?:date|time|at|on))*[\s:=]+(\d.*|[a-z]{3,9}\.? \d.*)",
    "date": r"(?i)^(?:test |log )?date[\s:=]+(\d.*|[a-z]{3,9}\.? \d.*)",
    "time": r"(?i)^time[\s:=]+(\d.*)",
    "statistic": r"(?i)(?:statistic|aggregat\w+|processing|mode|type|hourly|daily|minute|(?:values|readings) are)"
    r"[\s:=]+(?:\w+ )?(max(?:im(?:um|a))?|minim(?:um|a)|peaks?)\b(?![\s:=]*[-+.\d])",
    "sensor": r"(?i)^(?:sensor|channel|parameter|measurement|probe)(?: ?\d+)?(?: (?:name|type|label))?[\s:=]+(.+)",
    "end stamps": r"(?i)(end of (?:the |each |its )?(?:\S+ )?(?:interval|period|hour)"
    r"|(?:interval|period|hour)[ -]ending)",
}


class Statement(NamedTuple):
    topic: Topic
    value: str
    subject: str = ""  # What a unit is of, where the line says.
    position: int | None = None  # The column that a unit is of, where a row gives several.
    place: Place = Place("")
    heading: str = ""  # The line before, where that is a lone word or two.


def statements(rows: Iterable[FileRow]) -> list[Statement]:
    found, before = [], ""
    for row in rows:
        cells = tuple(str(cell[:_LONGEST]) for cell in row.cells[:50])
        found += [each._replace(place=row.place, heading=before) for each in _of_row(cells)]
        before = "" if any(cells[1:]) else row.label
    return found


@lru_cache(maxsize=1024)
def _of_row(cells: tuple[str, ...]) -> tuple[Statement, ...]:
    line = " ".join(" ".join(cells).split())[:_LONGEST].lstrip("#*/ ")
    units = [(position, cell) for position, cell in enumerate(cells) if units_spelled(cell)]
    if len(units) > 1 and re.fullmatch(_UNIT_LABEL, line):
        return tuple(Statement("unit", cell, position=position) for position, cell in units)
    found = [each for part in re.split(r"; |\. (?=[A-Z][a-z])", line) for each in _of_sentence(part)]
    settings = [cell for cell in cells if re.search(r"[:=] ?\S", cell)]  # As in `Logger 7, units=Pa, rate=60`.
    found += [each for cell in settings for each in _of_sentence(cell) if each.topic == "unit" and each not in found]
    has_several = sum(map(bool, cells)) > 2  # Such a row names the sensor of each column.
    return tuple(each for each in found if not (has_several and each.topic == "sensor"))


def _of_sentence(text: str) -> Iterator[Statement]:
    text = re.sub(r"(?i)^notes?: ", "", text)
    if labelled := re.fullmatch(_UNIT_LABEL, text):
        words = labelled[2].split()
        starts = (" ".join(words[:count]).strip("()[],") for count in range(min(len(words), 4), 0, -1))
        yield Statement("unit", next(filter(units_spelled, starts), labelled[2]), labelled[1])
    elif (plain := re.fullmatch(_IN_UNIT, text)) and units_spelled(plain[2]):
        yield Statement("unit", plain[2], plain[1])
    if zone := re.search(_ZONE_LABEL, text):
        if not re.fullmatch(r"(?i)local( time)?|none|n/?a|-+", zone[1]):
            yield Statement("zone", zone[1])
    elif (zone := re.search(_TIMES_IN, text)) and (zone_in(zone[1]) or re.search(ABBREVIATION, zone[1])):
        yield Statement("zone", zone[1])
    elif (zone := re.search(_BARE_ZONE, text)) and not re.search(_OF_ONE_TIME, text[: zone.start()]):
        yield Statement("zone", zone[0])
    for topic, pattern in _PATTERNS.items():
        if said := re.search(pattern, text):
            yield Statement(topic, said[1])
