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
# `Pressure units: kPa`
_UNIT_LABEL = r"(?i)(.*?)(?:\b|_)(?:units?(?:[ _]of[ _]measure(?:ment)?|_label)?|uom)\b" + _IS + r"*[\s:=]+(.+)"
# `Pressures are in kPa`, `Pressure (kPa)`
_IN_UNIT = r"(?i)([a-z ]{3,40}?)(?:" + _IS + r"+ | ?[:=(\[] ?)(.+?)[)\]]?\.?"
# `Time zone: Pacific`, `UTC offset (h): -8`
_ZONE_LABEL = r"(?i)(?:time[ _]?zone|\btz\b|(?:utc|gmt)[ _]?offset|offset from (?:utc|gmt))(?: ?\(\w+\))?[\s:=]+(.+)"
# `All times are UTC`
_TIMES_IN = r"(?i)(?:\btimes|\btime ?stamps?|\bclock|\btime(?= (?:is|in|base)\b| ?[:(]))\b(?: base)?[\s:=(]+(\D.*)"
_NO_ZONE = r"(?i)local( time)?|none|n/?a|-+"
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
    line_before: str = ""  # If that has only one cell. It may name the channel that this line is about.


def statements_in(rows: Iterable[FileRow]) -> list[Statement]:
    found = []
    line_before = ""
    for row in rows:
        cells = tuple(str(cell[:_LONGEST]) for cell in row.cells[:50])
        found += [each._replace(place=row.place, line_before=line_before) for each in _of_row(cells)]
        line_before = "" if any(cells[1:]) else row.first_filled
    return found


@lru_cache(maxsize=1024)
def _of_row(cells: tuple[str, ...]) -> tuple[Statement, ...]:
    line = " ".join(" ".join(cells).split())[:_LONGEST].lstrip("#*/ ")
    units = [(position, cell) for position, cell in enumerate(cells) if units_spelled(cell)]
    if len(units) > 1 and re.fullmatch(_UNIT_LABEL, line):
        return tuple(Statement("unit", cell, position=position) for position, cell in units)
    found: list[Statement] = []
    for sentence in re.split(r"; |\. (?=[A-Z][a-z])", line):
        found += _of_sentence(sentence)
    for cell in cells:
        is_setting = re.search(r"[:=] ?\S", cell)  # As in `Logger 7, units=Pa, rate=60`.
        if is_setting and (unit := _unit_in(_without_note_word(cell))) and unit not in found:
            found.append(unit)
    if len(cells) - cells.count("") > 2:  # Such a row names the sensor of each column, and not that of the file.
        return tuple(each for each in found if each.topic != "sensor")
    return tuple(found)


def _without_note_word(text: str) -> str:
    return re.sub(r"(?i)^notes?: ", "", text)


def _of_sentence(text: str) -> Iterator[Statement]:
    text = _without_note_word(text)
    if unit := _unit_in(text):
        yield unit
    if zone := _zone_named_in(text):
        yield Statement("zone", zone)
    for topic, pattern in _PATTERNS.items():
        if match := re.search(pattern, text):
            yield Statement(topic, match[1])


def _unit_in(text: str) -> Statement | None:
    if labelled := re.fullmatch(_UNIT_LABEL, text):
        subject, rest = labelled.groups()
        words = rest.split()
        # The unit is the longest start of the rest that spells one. If none does, all of the rest is an unknown unit.
        starts = (" ".join(words[:count]).strip("()[],") for count in range(min(len(words), 4), 0, -1))
        return Statement("unit", next(filter(units_spelled, starts), rest), subject=subject)
    if plain := re.fullmatch(_IN_UNIT, text):
        subject, unit = plain.groups()
        if units_spelled(unit):
            return Statement("unit", unit, subject=subject)
    return None


def _zone_named_in(text: str) -> str:
    if labelled := re.search(_ZONE_LABEL, text):
        return "" if re.fullmatch(_NO_ZONE, labelled[1]) else labelled[1]
    times_in = re.search(_TIMES_IN, text)
    if times_in and (zone_in(times_in[1]) or re.search(ABBREVIATION, times_in[1])):
        return times_in[1]
    bare = re.search(_BARE_ZONE, text)
    if bare and not re.search(_OF_ONE_TIME, text[: bare.start()]):
        return bare[0]
    return ""
