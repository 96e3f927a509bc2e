"""Lists the headers of a sheet of many tests, and proposes a field for each. A person must confirm them."""

from pathlib import Path
from typing import NamedTuple

from .._model import Field, Place, refusal
from .decoding import read_text
from .file_kinds import is_workbook
from .layout.headers import Heading, fits, words_of
from .layout.rows import Row, sheet_row, split_rows
from .layout.stacked import has_no_readings, stacked_headings
from .register import register_keys
from .tables import LARGEST_TABLE

_HEAD = 50  # The header lies within this many rows.
_SAMPLES = 3
# Words that a sheet and a pack may use for one thing.
_SYNONYMS = (
    "start began begin beginning started initial first",
    "end ended ending finish finished final last",
    "duration time elapsed minutes",
    "verdict result outcome pass fail",
    "count number no num",
)
_MEANING = {word: words.split()[0] for words in _SYNONYMS for word in words.split()}
_FILLERS = {"of", "the", "a", "test", "testing"}


class Proposal(NamedTuple):
    header: str  # As `columns` should give it.
    keys: tuple[str, ...]  # The fields that it most likely holds; empty if none is likely.
    samples: tuple[str, ...]  # Its first values.


def propose_columns(path: Path, fields: Field, sheet: str | None = None) -> list[Proposal]:
    """One for each column. No field is proposed twice; the column that names the tests also gets `id`."""
    with fields.units.in_use():
        return _proposals(_first_rows(path, sheet), path, fields)


def _proposals(rows: list[Row], path: Path, fields: Field) -> list[Proposal]:
    worded = [at for at, row in enumerate(rows) if has_no_readings(row) and any(row.label for row in rows[at + 1 :])]
    if not worded:
        raise refusal(Place(str(path)), "No row names the columns.", "Put a header above the rows.")
    at = max(worded, key=lambda at: len(set(filter(None, rows[at].cells))))
    depth = 2 if at + 1 in worded else 1
    headings = stacked_headings(rows[at : at + depth], None, as_notes=False)
    body = [row for row in rows[at + depth :] if row.label]
    samples = {each.position: [cell for row in body if (cell := row.cell(each.position))] for each in headings}
    keys = dict(register_keys(fields))
    scores = [
        (_likeness(each, key, field, fields, samples[each.position]), -each.position, -rank, key)
        for each in headings
        for rank, (key, field) in enumerate(keys.items())
    ]
    chosen: dict[int, tuple[str, ...]] = {}
    for score, position, _, key in sorted(scores, reverse=True):
        if score > 0 and -position not in chosen and (key,) not in chosen.values():
            chosen[-position] = (key,)
    if ("id",) not in chosen.values():
        first = next((each.position for each in headings if _may_name_tests(chosen.get(each.position), keys)), None)
        if first is not None:
            chosen[first] = ("id", *chosen.get(first, ()))
    return [
        Proposal(each.text, chosen.get(each.position, ()), tuple(map(str, samples[each.position][:_SAMPLES])))
        for each in headings
    ]


def _may_name_tests(chosen: tuple[str, ...] | None, keys: dict[str, Field]) -> bool:
    return chosen is None or keys[chosen[0]].type == "text"


def _first_rows(path: Path, wanted: str | None) -> list[Row]:
    if not is_workbook(path):
        lines = read_text(path, LARGEST_TABLE).split("\n")[:_HEAD]
        return list(split_rows(lines, max(",;\t|", key="".join(lines).count), str(path)))
    from .workbook import read_workbook

    sheets = [each for each in read_workbook(path).sheets if not each.is_hidden and wanted in (None, each.name)]
    largest = max(sheets, key=lambda each: sum(bool(cell) for row in each.grid for cell in row), default=None)
    return [sheet_row(cells) for cells in largest.seen()[:_HEAD]] if largest else []


def _meanings(text: str) -> set[str]:
    return {_MEANING.get(word, word) for word in words_of(text)} - _FILLERS


def _likeness(heading: Heading, key: str, field: Field, record: Field, samples: list[str]) -> float:
    """Above 0 if every word of the header is in the field's key or label, and its unit and values could be its."""
    has_times = any(":" in each for each in samples)
    if field.takes_unit and heading.has_unit != any(fits(note, field) for note in heading.notes):
        return 0
    if (heading.has_unit and not field.takes_unit) or (field.type == "time") != has_times or field.type == "yes_no":
        return 0
    if field.type in ("count", "quantity") and not any(each[:1].isdigit() or each[:1] in "<-." for each in samples):
        return 0
    *path, _ = key.split(".")
    holder = record
    for name in path:
        holder = holder.fields[name]
    own, around = _meanings(field.name), _meanings(" ".join([*path, field.label]))
    if holder.type == "list" and field.name == holder.key:  # A column that names the rows is called after them.
        own, around = _meanings(holder.item_label), own
    given = _meanings(heading.name)

    def matches(words: set[str]) -> float:
        """A word that is only begun counts for less."""
        return sum(1 if each in words else 0.9 * any(_begins(each, word) for word in words) for each in given)

    if not given or not matches(own) or matches(own | around) < 0.9 * len(given):
        return 0
    return matches(own) + matches(around) / 2 - len(own) / 20 - len(path) / 100


def _begins(short: str, word: str) -> bool:
    return len(short) > 2 and (word.startswith(short) or short == f"{word}s")
