"""Which column holds which field, and in what unit."""

import re
from collections.abc import Iterable
from datetime import tzinfo
from typing import NamedTuple

from ..._model import DURATION, Field, find_unit, units_spelled
from ..quantities import units_for
from ..times import fixed_zone, stated_zone

# In order of preference.
_TIME_NAMES = "time timestamp datetime dateandtime datetimestamp localtime timelocal timeofday clock clocktime"
_TIME_NAMES += " readingtime sampletime logtime recordedat"
_DATE_NAMES = ("date", "day", "testdate", "sampledate")
_ELAPSED = r"elapsed.*|timeelapsed|runtime|seconds|secs?|minutes|hours|t"
MINUTES_AND_SECONDS = ("mmss", "mss", "minsec")
_BRACKETS = r"\(([^()]*)\)|\[([^\[\]]*)\]"
# Words that make a column something other than the plain reading, and notes that change what a unit means.
_OTHER_READING = r"(baro|atm|amb|abs|std|outside|outdoor|setp).*|(min|max)(imum)?|limit|range|offset|span|zero|drop"
_OTHER_READING += r"|vac(uum)?|suction"  # Often written with the opposite sign.
_RESCALED = r"(?i)[x×*/] ?10|thousand|hundred|\blel\b"


def letters_of(text: str) -> str:
    """Only its letters and digits, in lower case."""
    return "".join(filter(str.isalnum, text.lower()))


def _words(text: str) -> list[str]:
    return re.findall(r"[^\W_]+", re.sub(r"(?<=[a-z])(?=[A-Z])", " ", text).lower())


class Heading(NamedTuple):
    """A header cell: a name, and notes that stood in brackets, after a comma or in the row below."""

    position: int
    text: str
    name: str
    notes: tuple[str, ...]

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
        return next(filter(None, map(stated_zone, self.notes)), None)

    @property
    def is_elapsed(self) -> bool:
        return self.says_elapsed or any(find_unit(note, DURATION) for note in self.notes)

    @property
    def says_elapsed(self) -> bool:
        return (
            bool(re.fullmatch(_ELAPSED, letters_of(self.name)))
            or letters_of("".join(self.notes)) in MINUTES_AND_SECONDS
        )


def read_heading(position: int, text: str, below: str = "") -> Heading:
    text = " ".join(text[:300].split())
    rest = re.sub(r"\((LGR|SEN) S/N.*", "", text)  # A HOBO logger's serial numbers.
    notes = [round_ or square for round_, square in re.findall(_BRACKETS, rest)]
    name, _, after = re.sub(_BRACKETS, " ", rest).partition(",")
    name = name.strip()
    for gap in re.finditer(r" in |[ _/:-]+|(?=[%°])", name):  # As in pressure_inH2O, or Time UTC.
        last = name[gap.end() :].replace("_", " ")
        if gap.start() and (units_spelled(last) or fixed_zone(last)):
            name = name[: gap.start()]
            notes.append(last)
            break
    notes += re.findall(r"(?i)\blel\b", name)  # 'HC LEL (%)' is not in percent by volume.
    notes += [after, below.strip("()[]")]
    return Heading(position, text, name, tuple(note.strip() for note in notes if note.strip()))


def named(headings: Iterable[Heading], *names: str) -> list[Heading]:
    wanted = set(map(letters_of, names)) - {""}
    return [heading for heading in headings if wanted.intersection(heading.spellings)]


def _fits(heading: Heading, field: Field) -> bool:
    """Whether a column's unit is of the field's kind."""
    units = units_for(field) if field.unit else []
    return any(unit in units for note in heading.notes for unit in units_spelled(note))


def says_otherwise(heading: Heading, field: Field) -> bool:
    """Whether a column calls itself another reading, as `Pressure, barometric` does."""
    said = " ".join([heading.name, *(note for note in heading.notes if not units_spelled(note))])
    extra = set(_words(said)) - {*_words(field.name), *_words(field.label)}
    return any(re.fullmatch(_OTHER_READING, word) for word in extra)


def could_be(heading: Heading, field: Field) -> bool:
    return _fits(heading, field) and not says_otherwise(heading, field)


def resembles(heading: Heading, field: Field) -> bool:
    """As `Tank Press (inH2O)` does `pressure`."""
    given = _words(heading.name)
    return could_be(heading, field) and all(
        any(word == short or (len(short) > 3 and word.startswith(short)) for short in given)
        for word in _words(field.name)
    )


def date_headings(headings: list[Heading]) -> list[Heading]:
    return named(headings, *_DATE_NAMES)


def time_headings(headings: list[Heading], field: Field) -> list[Heading]:
    """The best candidates for the time of a series: a clock before a count of elapsed time."""
    clocks = [heading for heading in headings if not heading.is_elapsed]
    for name in (field.label, *_TIME_NAMES.split()):
        if found := named(clocks, name):
            return found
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
