"""One cell of a header: its name, unit and other notes, and which field it could hold."""

import re
from collections.abc import Iterable
from datetime import tzinfo
from functools import lru_cache
from typing import NamedTuple

from ..._model import DURATION, Field, find_unit, units_spelled
from ..quantities import FULL_WIDTH, units_for
from ..time_zones import fixed_zone

# The names of a column of times, in order of preference.
_TIME_NAMES = (
    *("time", "timestamp", "datetime", "dateandtime", "datetimestamp", "localtime", "timelocal", "timeofday"),
    *("clock", "clocktime", "readingtime", "sampletime", "logtime", "recordedat", "tmstamp", "localdatetime"),
    *("datetimelocal", "scantime", "timestampstart", "starttime", "intervalstart", "periodstart", "periodbeginning"),
    "hourbeginning",
)
_END_NAMES = ("timestampend", "endtime", "intervalend", "intervalending", "periodend", "periodending", "hourending")
_DATE_NAMES = ("date", "day", "testdate", "sampledate")
_ELAPSED_NAMES = ("timeelapsed", "runtime", "seconds", "sec", "secs", "minutes", "hours", "t")
_COUNTER_NAMES = ("", "n", "no", "row", "index", "id", "scan", "record", "recnbr", "ms", "line", "sample", "point")
MINUTES_AND_SECONDS = ("mmss", "mss", "minsec")
_BRACKETS = r"\(([^()]*)\)|\[([^\[\]]*)\]"
_ZONE_FIRST = r"(utc|gmt|[pmce][sd]t)[ _-]*(date.*|time.*|)"  # As in `UTC Time`.
_ZONE_LAST = r"(.*(?:date|time|stamp))(utc|gmt)"  # As in `DateTimeUTC`.

# Words that make a column something other than the plain reading.
ANOTHER_SENSOR = r"(baro|atm|amb|abs|outside|outdoor).*"
EXTREME = r"(min|max)(imum|ima)?|peaks?|high(est)?|low(est)?|hi|lo|std.*|sd|dev(iation)?|variance"
_SETTING = r"setp.*|limit|range|offset|span|zero|drop"
_OPPOSITE_SIGN = r"vac(uum)?|suction"
_CONTRARY = f"{ANOTHER_SENSOR}|{EXTREME}|{_SETTING}|{_OPPOSITE_SIGN}"
AVERAGE_WORDS = frozenset(("avg", "ave", "average", "mean"))
_RESCALED = r"(?i)[x×*/] ?10|thousand|hundred|\blel\b"  # A note that changes what a unit means.


@lru_cache(maxsize=4096)
def letters_of(text: str) -> str:
    """Only its letters and digits, in lower case."""
    return "".join(filter(str.isalnum, text.lower()))


def words_of(text: str) -> list[str]:
    """In lower case. `TankPress` and `tank_press` have two each."""
    return re.findall(r"[^\W_]+", re.sub(r"(?<=[a-z])(?=[A-Z])", " ", text).lower())


class Heading(NamedTuple):
    position: int
    text: str
    name: str  # The text without its notes.
    notes: tuple[str, ...]  # What stood in brackets, after a comma or in a row below: a unit, a zone, a format.
    description: str = ""  # What else the file calls the column, such as a word above it.
    unit_position: int | None = None  # Of a column that gives each row's unit.

    @property
    def words(self) -> list[str]:
        """All that describe the column, but for units."""
        notes = (note for note in self.notes if not units_spelled(note))
        return words_of(" ".join([self.name, self.description, *notes]))

    @property
    def spellings(self) -> tuple[str, ...]:
        """With and without its notes."""
        return letters_of(self.text), letters_of(self.name), letters_of(re.sub(_BRACKETS, "", self.text))

    @property
    def has_unit(self) -> bool:
        return any(map(units_spelled, self.notes))

    @property
    def units(self) -> list[str]:
        """The notes that are units. Where that cannot be trusted, a text that is no unit, so that it is refused."""
        units = [note for note in self.notes if units_spelled(note)]
        if any(re.search(_RESCALED, note) for note in self.notes if note not in units):
            return [" ".join(self.notes)]
        return units or list(self.notes[:1])

    @property
    def is_average(self) -> bool:
        return not AVERAGE_WORDS.isdisjoint(self.words)

    @property
    def is_counter(self) -> bool:
        """Whether it only numbers the rows."""
        return letters_of(self.text) in _COUNTER_NAMES

    @property
    def ends_interval(self) -> bool:
        return bool(named([self], *_END_NAMES)) or not {"end", "ending"}.isdisjoint(self.words)

    @property
    def zone(self) -> tzinfo | None:
        if self.text.lower() in (*_TIME_NAMES, *_DATE_NAMES) and not (self.notes or self.description):
            return None
        from .zones import zone_in

        zones = (*map(fixed_zone, self.notes), *map(zone_in, (*self.notes, self.text, self.description)))
        return next(filter(None, zones), None)

    @property
    def is_elapsed(self) -> bool:
        """Whether it holds the time since a start. `time (min)` does, though its name does not say so."""
        return self.says_elapsed or any(find_unit(note, DURATION) for note in self.notes)

    @property
    def says_elapsed(self) -> bool:
        return _is_elapsed_name(self.name) or letters_of("".join(self.notes)) in MINUTES_AND_SECONDS


def _is_elapsed_name(name: str) -> bool:
    letters = letters_of(name)
    return letters.startswith("elapsed") or letters in _ELAPSED_NAMES


def read_heading(position: int, text: str, *below: str) -> Heading:
    """`below` are the cells under it that are notes."""
    text = " ".join(text[:300].translate(FULL_WIDTH).split())
    # A HOBO logger adds its serial numbers, and the label that its user gave the sensor.
    own_text = re.sub(r"\((LGR|SEN) S/N.*", "", text) if "S/N" in text else text
    description = "".join(re.findall(r"LBL: ([^)]*)", text)) if "LBL" in text else ""
    notes = [in_round or in_square for in_round, in_square in re.findall(_BRACKETS, own_text)]
    name, _, after_comma = re.sub(_BRACKETS, " ", own_text).partition(",")
    name, zone = _split_off_zone(name.strip())
    name, last_words = _split_off_unit(name, notes)
    lel = re.findall(r"(?i)\blel\b", name)  # 'HC LEL (%)' is not in percent by volume.
    notes += [zone, last_words, *lel, after_comma, *(cell.strip("()[]") for cell in below)]
    notes = [note.strip() for note in notes if note.strip()]
    without_min = [note for note in notes if note.lower() != "min"]
    if without_min != notes and _has_unit_but_of_time(without_min):  # Then `min` is the minimum, and not minutes.
        notes = without_min
        description += " min"
    return Heading(position, text, name, notes=tuple(notes), description=description)


def _split_off_zone(name: str) -> tuple[str, str]:
    if not any(end in name.lower() for end in ("utc", "gmt", "st", "dt")):
        return name, ""
    if match := re.fullmatch(_ZONE_FIRST, name, re.IGNORECASE):
        zone, rest = match.groups()
        return rest or "time", zone
    if match := re.fullmatch(_ZONE_LAST, name, re.IGNORECASE):
        rest, zone = match.groups()
        return rest, zone
    return name, ""


def _split_off_unit(name: str, notes: list[str]) -> tuple[str, str]:
    """The name, and a unit or zone that ends it, as in `pressure_inH2O` or `Time UTC`."""
    for gap in re.finditer(r" in |[ _/:-]+|(?=[%°])", name):
        end = name[gap.end() :].replace("_", " ")
        if gap.start() and (_is_its_unit(end, notes) or fixed_zone(end)):
            return name[: gap.start()], end
    return name, ""


def _is_its_unit(word: str, notes: list[str]) -> bool:
    """In `Gas meter (L)`, `meter` is not the unit, since the brackets give one of another kind."""
    kinds = {unit.kind for note in notes for unit in units_spelled(note)}
    return any(unit.kind in kinds or not kinds for unit in units_spelled(word))


def _has_unit_but_of_time(notes: Iterable[str]) -> bool:
    return any(units_spelled(note) and not find_unit(note, DURATION) for note in notes)


def named(headings: Iterable[Heading], *names: str) -> list[Heading]:
    """Those that have one of these names, in any case or spacing."""
    wanted = set(map(letters_of, names)) - {""}
    return [heading for heading in headings if not wanted.isdisjoint(heading.spellings)]


def is_unit_for(spelling: str, field: Field) -> bool:
    spelled = units_spelled(spelling)
    return bool(field.unit and spelled) and not set(spelled).isdisjoint(units_for(field))


def has_unit_for(heading: Heading, field: Field) -> bool:
    return any(is_unit_for(note, field) for note in heading.notes)


def contrary_words(words: Iterable[str], field: Field) -> list[str]:
    """Those that make a column something other than the field, as `barometric` or `max` does a tank's pressure."""
    own = {*words_of(field.name), *words_of(field.label)}
    return [word for word in words if word not in own and re.fullmatch(_CONTRARY, word)]


def could_hold(heading: Heading, field: Field) -> bool:
    """Whether its unit is of the right kind, and none of its words speaks against it."""
    return has_unit_for(heading, field) and not contrary_words(heading.words, field)


def resembles(heading: Heading, field: Field) -> bool:
    """As `Tank Press (inH2O)` does `pressure`. Each word of the field's name is there, whole or shortened."""
    given = words_of(heading.name)
    shortened = tuple(word for word in given if len(word) > 3)
    has_name = all(word in given or word.startswith(shortened) for word in words_of(field.name))
    return has_name and could_hold(heading, field)


def date_headings(headings: list[Heading]) -> list[Heading]:
    return named(headings, *_DATE_NAMES)


def time_headings(headings: list[Heading], field: Field) -> list[Heading]:
    """The best candidates for the time of a series: a clock, or else elapsed time, or else a date."""
    clocks = [heading for heading in headings if not heading.is_elapsed]
    for name in (field.label, *_TIME_NAMES, *_END_NAMES):
        if found := named(clocks, name):
            return [heading for heading in found if heading.zone][:1] or found
    return list(filter(_counts_elapsed_time, headings)) or date_headings(headings)


def _counts_elapsed_time(heading: Heading) -> bool:
    """`T (s)` does. A bare `T`, or `T (°F)`, may be a temperature."""
    has_name = letters_of(heading.name) == "time" or _is_elapsed_name(heading.name)
    if not (heading.is_elapsed and has_name):
        return False
    return letters_of(heading.text) != "t" and not _has_unit_but_of_time(heading.notes)
