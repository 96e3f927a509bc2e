"""A memo or a letter as plain text in a few kinds of block. Each format lays these out, and adds nothing."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, fields, is_dataclass
from pathlib import Path
from typing import Any, Literal

from ._legible import legible

Tone = Literal["", "good", "bad", "open", "quiet"]
_WIDEST_COLUMN = 30  # In characters.


@dataclass
class Cell:
    text: str = ""
    title: str = ""  # In bold, above the text.
    notes: Sequence[str] = ()  # Smaller, below it.
    tone: Tone = ""  # Only ever repeats what the words say.


@dataclass
class TableRow:
    cells: Sequence[Cell]
    data: dict[str, str] = field(default_factory=dict)  # For a page to filter by.


@dataclass
class Table:
    """`widths` are shares of the page. A `form` has ruled boxes. The `labels` columns head their rows."""

    headings: Sequence[str]
    widths: Sequence[float]
    rows: Sequence[TableRow]
    style: Literal["plain", "numbers", "facts", "form", "files", "checklist"] = "plain"
    labels: Sequence[int] = ()
    kind: str = "table"


@dataclass
class Text:
    text: str
    style: Literal["plain", "note", "lead", "notice", "heading", "step", "formula", "subject", "closing"] = "plain"
    kind: str = "text"


@dataclass
class Bullets:
    items: Sequence[tuple[int, str]]  # The depth of each, and its text.
    kind: str = "bullets"


@dataclass
class ListEntry:
    title: str = ""  # In bold, running on into the text.
    text: str = ""
    points: Sequence[str] = ()
    request: str = ""  # What is to be done about it.


@dataclass
class Entries:
    """Numbers run on through the whole paper."""

    entries: Sequence[ListEntry]
    numbered: bool = False
    start: int = 1
    kind: str = "entries"


@dataclass
class Picture:
    svg: bytes
    caption: str
    description: str  # For a reader who cannot see it.
    kind: str = "picture"


@dataclass
class Verdict:
    cell: Cell
    kind: str = "verdict"


@dataclass
class Signatures:
    titles: Sequence[str]
    closing: str = ""  # Stands above the lines.
    kind: str = "signatures"


Block = Table | Text | Bullets | Entries | Picture | Verdict | Signatures


@dataclass
class Section:
    name: str
    title: str  # It may have none.
    blocks: Sequence[Block]
    new_page: bool = False


@dataclass
class Paper:
    kind: Literal["memo", "letter"]
    title: str
    subject: str
    sections: Sequence[Section]
    footer: str
    agency: str = ""
    address: Sequence[str] = ()
    template: Path | None = None  # The agency's letterhead, for Word.
    placeholders: dict[str, str] = field(default_factory=dict)  # What a letterhead may show.
    contents: bool = False


def row(*cells: str | Cell) -> TableRow:
    return TableRow([Cell(each) if isinstance(each, str) else each for each in cells])


def bullets(texts: Iterable[str]) -> list[Block]:
    items = [(0, text) for text in texts]
    return [Bullets(items)] if items else []


def entries(found: Iterable[ListEntry], *, numbered: bool = False, most: int | None = None) -> list[Block]:
    listed = list(found)
    shown = listed[:most]
    return [Entries(shown, numbered), *more(len(listed) - len(shown), "not listed")] if listed else []


def table(columns: dict[str, float], rows: Iterable[TableRow]) -> list[Block]:
    """Nothing, if there are no rows."""
    found = list(rows)
    return [Table(list(columns), list(columns.values()), found)] if found else []


def fitted_table(headings: Sequence[str], rows: Iterable[TableRow], *, line: int = 104) -> list[Block]:
    """Each column is as wide as its texts. Where a `line` has too few characters, the first column gives way."""
    found = list(rows)

    def width(column: int) -> int:
        cells = (each.cells[column] for each in found)
        texts = (text for cell in cells for text in (cell.title, cell.text, *cell.notes))
        return 4 + max(map(len, (headings[column], *texts)))

    others = [min(width(column), _WIDEST_COLUMN) for column in range(1, len(headings))]
    first = min(width(0), max(line - sum(others), _WIDEST_COLUMN))
    return [Table(headings, [first, *others], found)] if found else []


def more(number: int, where: str) -> list[Block]:
    return [Text(f"And {number:,} more, {where}.", "note")] if number > 0 else []


def laid_out(paper: Paper) -> dict[str, Any]:
    """Dictionaries and lists for a layout: with no empty section, the entries numbered, and every text legible."""
    data: dict[str, Any] = _as_data(paper)
    data["sections"] = [section for section in data["sections"] if section["blocks"]]
    number = 1
    for block in (block for section in data["sections"] for block in section["blocks"]):
        if block["kind"] == "entries" and block["numbered"]:
            block["start"] = number
            number += len(block["entries"])
    return data


def _as_data(value: Any) -> Any:
    if isinstance(value, str):
        return legible(value)
    if is_dataclass(value):
        return {each.name: _as_data(getattr(value, each.name)) for each in fields(value) if each.name != "template"}
    if isinstance(value, dict):
        return {key: _as_data(each) for key, each in value.items()}
    return list(map(_as_data, value)) if isinstance(value, list | tuple) else value
