"""Which column holds which field, and in what unit."""

import re
from collections.abc import Iterable
from datetime import tzinfo
from typing import NamedTuple

from ..._model import DURATION, Field, find_unit, units_spelled
from ..quantities import FULL_WIDTH, units_for
from ..time_zones import fixed_zone
from .zones import zone_in

# In order of preference.
_TIME_NAMES = "time timestamp datetime dateandtime datetimestamp localtime timelocal timeofday clock clocktime"
_TIME_NAMES += " readingtime sampletime logtime recordedat tmstamp localdatetime datetimelocal scantime"
_TIME_NAMES += " timestampstart starttime intervalstart periodstart periodbeginning hourbeginning"
_END_NAMES = "timestampend endtime intervalend intervalending periodend periodending hourending"
_DATE_NAMES = ("date", "day", "testdate", "sampledate")
_ELAPSED = r"elapsed.*|timeelapsed|runtime|seconds|secs?|minutes|hours|t"
MINUTES_AND_SECONDS = ("mmss", "mss", "minsec")
_BRACKETS = r"\(([^()]*)\)|\[([^\[\]]*)\]"
# Words that make a column something other than the plain reading, and notes that change what a unit means.
ANOTHER_SENSOR = r"(baro|atm|amb|abs|outside|outdoor).*"
EXTREME = r"(min|max)(imum|ima)?|peaks?|high(est)?|low(est)?|hi|lo|std.*|sd|dev(iation)?|variance"
AVERAGE = r"avg|ave|average|mean"
_OTHER_READING = rf"{ANOTHER_SENSOR}|{EXTREME}|setp.*|limit|range|offset|span|zero|drop"
_OTHER_READING += r"|vac(uum)?|suction"  # Often written with the opposite sign.
_RESCALED = r"(?i)[x×*/] ?10|thousand|hundred|\blel\b"


def letters_of(text: str) -> str:
    """Only its letters and digits, in lower case."""
    return "".join(filter(str.isalnum, text.lower()))


def words_of(text: str) -> list[str]:
    return re.findall(r"[^\W_]+", re.sub(r"(?<=[a-z])(?=[A-Z])", " ", text).lower())


class Heading(NamedTuple):
    """A header cell: a name, and notes that stood in brackets, after a comma or in the row below.

    `said` is what else the file calls the column, such as a word above it. `unit_at` is a column that gives its unit.
    """

    position: int
    text: str
    name: str
    notes: tuple[str, ...]
    said: str = ""
    unit_at: int | None = None

    @property
    def words(self) -> list[str]:
        """All that describe the column, but for units."""
        return words_of(" ".join([self.name, self.said, *(note for note in self.notes if not units_spelled(note))]))

    @property
    def has_unit(self) -> bool:
        return any(map(units_spelled, self.notes))

    @property
    def is_average(self) -> bool:
        return any(re.fullmatch(AVERAGE, word) for word in self.words)

    @property
    def ends_interval(self) -> bool:
        return bool(named([self], *_END_NAMES.split())) or bool({"end", "ending"}.intersection(self.words))

    @property
    def spellings(self) -> tuple[str, ...]:
        """With and without its notes."""
        return letters_of(self.text), letters_of(self.name), letters_of(re.sub(_BRACKETS, "", self.text))

    @property
    def units(self) -> list[str]:
        """The notes that are units; failing that, the first note, which should have been one."""
        if any(re.search(_RESCALED, note) and not units_spelled(note) for note in self.notes):
            return [" ".join(self.notes)]
        return [note for note in self.notes if units_spelled(note)] or list(self.notes[:1])

    @property
    def zone(self) -> tzinfo | None:
        return next(
            filter(None, (*map(fixed_zone, self.notes), *map(zone_in, (*self.notes, self.text, self.said)))), None
        )

    @property
    def is_elapsed(self) -> bool:
        return self.says_elapsed or any(find_unit(note, DURATION) for note in self.notes)

    @property
    def says_elapsed(self) -> bool:
        return (
            bool(re.fullmatch(_ELAPSED, letters_of(self.name)))
            or letters_of("".join(self.notes)) in MINUTES_AND_SECONDS
        )


def read_heading(position: int, text: str, *below: str) -> Heading:
    text = " ".join(text[:300].translate(FULL_WIDTH).split())
    rest = re.sub(r"\((LGR|SEN) S/N.*", "", text)  # A HOBO logger's serial numbers.
    notes = [round_ or square for round_, square in re.findall(_BRACKETS, rest)]
    name, _, after = re.sub(_BRACKETS, " ", rest).partition(",")
    name = name.strip()
    if zoned := re.fullmatch(r"(?i)(utc|gmt|[pmce][sd]t)[ _-]*(date.*|time.*|)|(.*(?:date|time|stamp))(utc|gmt)", name):
        name = zoned[2] or zoned[3] or "time"
        notes.append(zoned[1] or zoned[4])
    for gap in re.finditer(r" in |[ _/:-]+|(?=[%°])", name):  # As in pressure_inH2O, or Time UTC.
        last = name[gap.end() :].replace("_", " ")
        if gap.start() and (_is_its_unit(last, notes) or fixed_zone(last)):
            name = name[: gap.start()]
            notes.append(last)
            break
    notes += re.findall(r"(?i)\blel\b", name)  # 'HC LEL (%)' is not in percent by volume.
    notes += [after, *(cell.strip("()[]") for cell in below)]
    label = "".join(re.findall(r"LBL: ([^)]*)", text))  # The name that a HOBO logger's user gave the sensor.
    notes = [note.strip() for note in notes if note.strip()]
    others = [note for note in notes if note.lower() != "min"]
    if others != notes and any(units_spelled(note) and not find_unit(note, DURATION) for note in others):
        notes, label = others, f"{label} min"  # Beside a unit of another kind, it is the minimum.
    return Heading(position, text, name, tuple(notes), label)


def _is_its_unit(word: str, notes: list[str]) -> bool:
    """The last word of `Gas meter (L)` is not, as the brackets give a unit of another kind."""
    kinds = {unit.kind for note in notes for unit in units_spelled(note)}
    return any(unit.kind in kinds or not kinds for unit in units_spelled(word))


def named(headings: Iterable[Heading], *names: str) -> list[Heading]:
    wanted = set(map(letters_of, names)) - {""}
    return [heading for heading in headings if wanted.intersection(heading.spellings)]


def fits(spelling: str, field: Field) -> bool:
    """Whether this is a unit of the field's kind."""
    return bool(field.unit and (spelled := units_spelled(spelling)) and set(spelled).intersection(units_for(field)))


def other_readings(words: Iterable[str], field: Field) -> list[str]:
    """Those words that make a column something other than the field."""
    own = {*words_of(field.name), *words_of(field.label)}
    return [word for word in words if word not in own and re.fullmatch(_OTHER_READING, word)]


def says_otherwise(heading: Heading, field: Field) -> bool:
    """Whether a column calls itself another reading, as `Pressure, barometric` does."""
    return bool(other_readings(heading.words, field))


def could_be(heading: Heading, field: Field) -> bool:
    return any(fits(note, field) for note in heading.notes) and not says_otherwise(heading, field)


def resembles(heading: Heading, field: Field) -> bool:
    """As `Tank Press (inH2O)` does `pressure`."""
    given = words_of(heading.name)
    return could_be(heading, field) and all(
        any(word == short or (len(short) > 3 and word.startswith(short)) for short in given)
        for word in words_of(field.name)
    )


def date_headings(headings: list[Heading]) -> list[Heading]:
    return named(headings, *_DATE_NAMES)


def time_headings(headings: list[Heading], field: Field) -> list[Heading]:
    """The best candidates for the time of a series: a clock before a count of elapsed time."""
    clocks = [heading for heading in headings if not heading.is_elapsed]
    for name in (field.label, *_TIME_NAMES.split(), *_END_NAMES.split()):
        if found := named(clocks, name):
            return [heading for heading in found if heading.zone][:1] or found
    counts = [
        heading
        for heading in headings
        if heading.is_elapsed
        and re.fullmatch(f"time|{_ELAPSED}", letters_of(heading.name))
        and letters_of(heading.text) != "t"
    ]
    return [heading for heading in counts if not _has_other_unit(heading)] or date_headings(headings)


def _has_other_unit(heading: Heading) -> bool:
    return any(units_spelled(note) and not find_unit(note, DURATION) for note in heading.notes)
