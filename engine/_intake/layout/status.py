"""Columns that flag readings as unsound, such as those taken during a calibration."""

import re
from collections import Counter
from pathlib import Path

from ..._model import Place
from ..remarks import Remarks
from ..tree import quoted
from .headings import Heading, words_of
from .rows import FileRow

_STATUS_WORDS = {"status", "flag", "flags", "quality", "qc", "qa", "valid", "validity", "qualifier", "mode", "state"}
_OF_ANY_READING = {"data", "sensor", "reading", "value", "error", "code", "instrument", "logger", "sample", "is"}
_SOUND = (
    r"|ok(ay)?|good.*|valid|normal|pass.*|run.*|sampl.*|measur.*|on ?line|logging|none|no (error|fault|alarm)s?"
    r"|((high|low|hi|lo) ?)*(alarm|warning)?( (high|low|hi|lo))?"  # An alarm is about a true reading.
)
_FAULT = (
    r"\b(cal(ib.*)?|zero|span|maint.*|err.*|fault.*|fail.*|bad|invalid|off ?line|(over|under)[ -]?range|out of .*|purge"
    r"|suspect|questionable|uncertain|missing|void|warm[ -]?up|disconnected|not (ok|valid))\b"
)
_DENIED_FAULT = r"\bno (err|fault|fail)\w*"
_HELD_VALUE = r"\b(max|min|peak|hold)\b"


class StatusColumn:
    def __init__(self, heading: Heading, fields: list[str], sample: list[FileRow]) -> None:
        self.heading = heading
        self.fields = fields  # The names of those that it flags.
        words = set(words_of(heading.text))
        self._says_if_valid = not words.isdisjoint(("valid", "validity"))
        seen = Counter(row.cell(heading.position).lower() for row in sample if any(row.cells))
        sound = (text for text, _ in seen.most_common() if not (_names_fault(text) or re.search(_HELD_VALUE, text)))
        self._usual = next(sound, "")
        # Where the usual entry is 'OK', a code or nothing, any other is a flag. That does not hold for a mode.
        has_codes = len(self._usual) < 2 or self._usual.isdigit() or bool(re.fullmatch(_SOUND, self._usual))
        self._flags_the_unusual = has_codes and words.isdisjoint(("mode", "state"))

    def is_flag(self, cell: str) -> bool:
        text = cell.strip().lower()
        if _names_fault(text):  # First, since `sample fault` starts as a sound entry does.
            return True
        if re.fullmatch(_SOUND, text):
            return False
        if re.search(_HELD_VALUE, text.replace("_", " ")):
            return True
        if self._says_if_valid:
            return text not in ("1", "y", "yes", "true")
        return self._flags_the_unusual and text != self._usual

    def report(self, remarks: Remarks, *, first: Place, flag: str, count: int) -> None:
        """Raises the doubt that flagged rows were left out. `flag` is the first of them."""
        where = f"in the column {quoted(self.heading.text)} of {Path(first.file).name}"
        if count == 1:
            found = f"One row is flagged {where}, as {quoted(flag)}, and is not counted."
            remarks.doubt("flagged", first, found, "With the flagged row counted")
        else:
            found = f"{count:,} rows are flagged {where}, the first as {quoted(flag)}, and are not counted."
            remarks.doubt("flagged", first, found, "With the flagged rows counted")


def _names_fault(text: str) -> bool:
    return bool(re.search(_FAULT, re.sub(_DENIED_FAULT, "", text.replace("_", " "))))


def status_columns(unmatched: list[Heading], measured: dict[str, Heading], sample: list[FileRow]) -> list[StatusColumn]:
    """One that is the status of something else, such as a battery, is left out."""
    headings = [heading for heading in unmatched if not _STATUS_WORDS.isdisjoint(words_of(heading.text))]
    columns = []
    for heading in headings:
        subject = set(words_of(heading.text)) - _STATUS_WORDS - _OF_ANY_READING
        follows_each_channel = [other.text for other in headings].count(heading.text) > 1
        if subject:
            names = [name for name, one in measured.items() if subject <= {*words_of(one.text), *words_of(name)}]
        elif follows_each_channel:
            before = heading.position - 1
            names = [name for name, one in measured.items() if before in (one.position, one.unit_position)]
        else:
            names = list(measured)
        if names:
            columns.append(StatusColumn(heading, names, sample))
    return columns
