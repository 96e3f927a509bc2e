"""Lists the headers of a sheet of many tests, and proposes a field for each. A person must confirm them."""

import re
from collections import Counter
from pathlib import Path
from typing import NamedTuple

from .._model import Field, Place, refusal, units_spelled
from .decoding import read_text
from .dotted_keys import field_of, lists_above, plain_key, register_keys, with_positions
from .file_kinds import is_workbook
from .layout.detect import DELIMITERS
from .layout.headings import Heading, date_headings, has_unit_for, words_of
from .layout.rows import FileRow, column_of, sheet_row, split_rows
from .layout.stacked import has_only_words, is_unit, stacked_headings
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
    "unit truck trailer vehicle",
    "owner customer carrier",
)
_MEANING = {word: words.split()[0] for words in _SYNONYMS for word in words.split()}
_BEGUN = 0.9  # What a word counts for if it is only begun, as `press` begins `pressure`.
_FILLERS = {"of", "the", "a", "test", "testing"}
_NUMBERED = re.compile(r"([^\W\d_]*)[\W_]*(?<![\d.])([1-9][0-9]?)(?![\d.])")


class ColumnProposal(NamedTuple):
    header: str  # As `columns` should give it.
    keys: tuple[str, ...]  # The fields that it most likely holds; empty if none is likely.
    samples: tuple[str, ...]  # Its first values.
    has_unit: bool = False  # Whether the header gives one.


def propose_columns(path: Path, fields: Field, sheet: str | None = None) -> list[ColumnProposal]:
    """One for each column. No field is proposed twice; the column that names the tests also gets `id`."""
    with fields.units.in_use():
        return _proposals(_first_rows(path, sheet), path, fields)


def worksheets_in(path: Path) -> list[str]:
    """The visible ones; none if this is no workbook."""
    if not is_workbook(path):
        return []
    from .workbook import read_workbook

    return [each.name for each in read_workbook(path).sheets if not each.is_hidden]


def _proposals(rows: list[FileRow], path: Path, fields: Field) -> list[ColumnProposal]:
    headings, body = _header_and_body(rows, path)
    samples = {each.position: [str(cell) for cell in column_of(body, each.position) if cell] for each in headings}
    keys = dict(register_keys(fields))
    likely = _likely_pairs(headings, samples, fields)
    chosen: dict[int, tuple[str, ...]] = {}  # The keys for each column, by its position.
    for position, key in likely:
        if position not in chosen and (key,) not in chosen.values():
            chosen[position] = (key,)
    _share(chosen, likely, fields)
    dates = date_headings([each for each in headings if each.position not in chosen])
    if dates and (key := _key_of_dates(chosen, keys)):
        chosen[dates[0].position] = (key,)
    if ("id",) not in chosen.values():
        first = next((each.position for each in headings if _may_name_tests(chosen.get(each.position), keys)), None)
        if first is not None:
            chosen[first] = ("id", *chosen.get(first, ()))
    return [
        ColumnProposal(
            header=each.text,
            keys=chosen.get(each.position, ()),
            samples=tuple(samples[each.position][:_SAMPLES]),
            has_unit=each.has_unit,
        )
        for each in headings
    ]


def _header_and_body(rows: list[FileRow], path: Path) -> tuple[list[Heading], list[FileRow]]:
    """The header is the row with the most different words. It takes a second row only where one is not enough."""
    last_filled = max((at for at, row in enumerate(rows) if any(row.cells)), default=0)
    worded = [at for at, row in enumerate(rows[:last_filled]) if has_only_words(row)]
    if not worded:
        raise refusal(Place(str(path)), "No row names the columns.", "Put a header above the rows.")
    at = max(worded, key=lambda at: len(set(filter(None, rows[at].cells))))
    if at - 1 in worded and any(rows[at - 1].cells[1:]) and _lacks_names(rows[at], rows[at - 1]):
        at -= 1
    is_stacked = at + 1 in worded and (_lacks_names(rows[at], rows[at + 1]) or any(map(is_unit, rows[at + 1].cells)))
    end = at + 2 if is_stacked else at + 1
    return stacked_headings(rows[at:end]), [row for row in rows[end:] if any(row.cells)]


def _likely_pairs(headings: list[Heading], samples: dict[int, list[str]], fields: Field) -> list[tuple[int, str]]:
    """Each column's position with each key that it may hold, likeliest first. Ties stay in order."""
    scores: dict[tuple[int, str], float] = {}
    for heading, numbers in _numbered(headings):
        for key, field in register_keys(fields):
            if not _could_hold(heading, field, samples[heading.position]):
                continue
            score = _name_likeness(heading, key, field, fields)
            if score > 0 and (key_of_row := _with_numbers(key, numbers, fields)):
                scores[heading.position, key_of_row] = score
    return sorted(scores, key=scores.__getitem__, reverse=True)


def _lacks_names(row: FileRow, other: FileRow) -> bool:
    """Whether this row alone fails to tell apart the columns that either row has."""
    names = [row.cell(at) for at in range(max(len(row.cells), len(other.cells))) if row.cell(at) or other.cell(at)]
    return "" in names or len(set(names)) < len(names)


def _numbered(headings: list[Heading]) -> list[tuple[Heading, list[tuple[str, int]]]]:
    """Headers that differ only in a number are of rows side by side. Each number comes with the word before it."""
    names = [" ".join([each.name, *(note for note in each.notes if not units_spelled(note))]) for each in headings]
    bare = [_NUMBERED.sub(r"\1 ", name).casefold() for name in names]
    alike = Counter(bare)
    found = []
    for heading, name, without in zip(headings, names, bare, strict=True):
        numbers = [(word.casefold(), int(number)) for word, number in _NUMBERED.findall(name) if alike[without] > 1]
        found.append((heading._replace(name=without) if numbers else heading, numbers))
    return found


def _with_numbers(key: str, numbers: list[tuple[str, int]], fields: Field) -> str:
    """The key with a header's numbers as its positions. Empty if it has too few lists for them.

    A number is of the list that the word before it names, or else of the innermost.
    """
    lists = lists_above(key, fields)
    positions: dict[str, int] = {}
    for word, number in numbers:
        free = [each for each in lists if each not in positions]
        if not free:
            return ""
        labels = {each: words_of(field_of(each, fields).item_label) for each in free}
        named = [each for each, words in labels.items() if any(_begins(word, own) for own in words)]
        positions[(named or free)[-1]] = number
    return with_positions(key, positions)


def _share(chosen: dict[int, tuple[str, ...]], likely: list[tuple[int, str]], fields: Field) -> None:
    """A column such as `Time` serves each list that has other columns, and none for that field."""
    for position, key in likely:
        taken = [each for keys in chosen.values() for each in keys]
        others = [plain_key(each) for at, keys in chosen.items() if at != position for each in keys]
        holder, _, name = plain_key(key).rpartition(".")
        is_same_field = position in chosen and chosen[position][0].endswith(f".{name}")
        has_columns = any(each.rpartition(".")[0] == holder for each in others)
        is_free = key not in taken and key not in others
        if is_same_field and has_columns and is_free and lists_above(key, fields):
            chosen[position] += (key,)


def _key_of_dates(chosen: dict[int, tuple[str, ...]], keys: dict[str, Field]) -> str:
    """A column of dates goes with the columns of times; with none, it is when the tests began."""
    if any(keys[plain_key(key)].type == "time" for each in chosen.values() for key in each):
        return "date"
    return "start" if "start" in keys else ""


def _may_name_tests(chosen: tuple[str, ...] | None, keys: dict[str, Field]) -> bool:
    return chosen is None or (chosen[0] in keys and keys[chosen[0]].type == "text")


def _first_rows(path: Path, wanted: str | None) -> list[FileRow]:
    if not is_workbook(path):
        lines = read_text(path, LARGEST_TABLE).split("\n")[:_HEAD]
        return list(split_rows(lines, max(DELIMITERS, key="".join(lines).count), str(path)))
    from .workbook import read_workbook

    sheets = [each for each in read_workbook(path).sheets if not each.is_hidden and wanted in (None, each.name)]
    largest = max(sheets, key=lambda each: sum(1 for row in each.grid for cell in row if cell), default=None)
    return [sheet_row(cells) for cells in largest.visible_cells()[:_HEAD]] if largest else []


def _meanings(text: str) -> set[str]:
    return {_MEANING.get(word, word) for word in words_of(text)} - _FILLERS


def _could_hold(heading: Heading, field: Field, samples: list[str]) -> bool:
    """Whether the column's unit and values could be the field's."""
    if field.type == "yes_no" or (heading.has_unit and not (field.takes_unit and has_unit_for(heading, field))):
        return False
    if (field.type == "time") != any(":" in each for each in samples):
        return False
    has_numbers = any(each[:1].isdigit() or each[:1] in "<-." for each in samples)
    return has_numbers or field.type not in ("count", "quantity")


def _name_likeness(heading: Heading, key: str, field: Field, record: Field) -> float:
    """Above 0 if every word of the header is in the field's key or label, and one is in its own name."""
    *path, _ = key.split(".")
    holder = field_of(".".join(path), record) if path else record
    own = _meanings(field.name)
    around = _meanings(" ".join([*path, field.label]))
    if holder.type == "list" and field.name == holder.key:  # A column that names the rows is called after them.
        own, around = _meanings(holder.item_label), own
    given = _meanings(heading.name)
    if path == ["approvals"] and not any(_begins(each, "approvals") for each in given):
        return 0
    if not _matches(given, own) or _matches(given, own | around) < _BEGUN * len(given):
        return 0
    # Of fields that match as well, one with a short name and a short path wins, and the facility's loses.
    tie_breaker = len(own) / 20 + len(path) / 100 + (0.02 if path == ["facility"] else 0)
    return _matches(given, own) + _matches(given, around) / 2 - tie_breaker


def _matches(given: set[str], words: set[str]) -> float:
    """How many of the given words are among these, whole or begun."""
    begun = [each for each in given - words if any(_begins(each, word) for word in words)]
    return len(given & words) + _BEGUN * len(begun)


def _begins(short: str, word: str) -> bool:
    return len(short) > 2 and (word.startswith(short) or short == f"{word}s")
