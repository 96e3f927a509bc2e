"""A paper, which is a memo or a letter, as plain text in a few kinds of block. Each format only lays these out."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, fields, is_dataclass
from pathlib import Path
from typing import Any, Literal

from ._legible import legible

PaperKind = Literal["memo", "letter"]
Tone = Literal["", "good", "bad", "open", "quiet"]
MEMO_LINE = 104  # Characters in a line, in the widest font that a format is likely to get.
_WIDEST_COLUMN = 30  # In characters, as is the next.
_COLUMN_PADDING = 4


@dataclass
class PaperCell:
    text: str = ""
    title: str = ""  # In bold, above the text.
    notes: Sequence[str] = ()  # Smaller, below it.
    tone: Tone = ""  # The title's color. It only ever repeats what the words say.


@dataclass
class PaperRow:
    cells: Sequence[PaperCell]
    data: dict[str, str] = field(default_factory=dict)  # For a web page to filter by.


@dataclass
class PaperTable:
    headings: Sequence[str]
    widths: Sequence[float]  # Only their proportions count.
    rows: Sequence[PaperRow]
    style: Literal["plain", "numbers", "facts", "form", "files", "checklist"] = "plain"
    label_columns: Sequence[int] = ()  # Their cells head their rows.
    kind: str = "table"  # A template tells blocks apart by this.


@dataclass
class Paragraph:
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
class EntryBlock:
    entries: Sequence[ListEntry]
    numbered: bool = False  # Numbers run on through the whole paper.
    kind: str = "entries"


@dataclass
class Picture:
    svg: bytes
    caption: str
    description: str  # For a reader who cannot see it.
    kind: str = "picture"


@dataclass
class VerdictBox:
    cell: PaperCell
    kind: str = "verdict"


@dataclass
class Signatures:
    titles: Sequence[str]
    closing: str = ""  # Stands above the lines.
    kind: str = "signatures"


PaperBlock = PaperTable | Paragraph | Bullets | EntryBlock | Picture | VerdictBox | Signatures


@dataclass
class PaperSection:
    """One with no blocks is left out."""

    name: str
    title: str  # It may be empty.
    blocks: Sequence[PaperBlock]
    new_page: bool = False


@dataclass
class Paper:
    kind: PaperKind
    title: str
    subject: str
    sections: Sequence[PaperSection]
    footer: str
    agency: str
    address: Sequence[str]
    letterhead: Path | None  # The agency's, for Word.
    placeholders: dict[str, str]  # What a letterhead may show.
    has_contents: bool = False


def row(*cells: str | PaperCell) -> PaperRow:
    return PaperRow([PaperCell(each) if isinstance(each, str) else each for each in cells])


# Each of the next five returns no block if it has nothing to show.


def bullets(texts: Iterable[str]) -> list[PaperBlock]:
    items = [(0, text) for text in texts]
    return [Bullets(items)] if items else []


def entries(listed: Sequence[ListEntry], *, numbered: bool = False, most: int | None = None) -> list[PaperBlock]:
    if not listed:
        return []
    shown = listed[:most]
    return [EntryBlock(shown, numbered), *and_more(len(listed) - len(shown), "not listed")]


def table(widths_by_heading: dict[str, float], rows: Iterable[PaperRow]) -> list[PaperBlock]:
    found = list(rows)
    return [PaperTable(list(widths_by_heading), list(widths_by_heading.values()), found)] if found else []


def fitted_table(headings: Sequence[str], rows: Iterable[PaperRow], *, line: int = MEMO_LINE) -> list[PaperBlock]:
    """Each column is as wide as its texts. If they do not fit in a `line` of characters, the first is narrowed."""
    found = list(rows)

    def width(column: int) -> int:
        cells = (each.cells[column] for each in found)
        texts = (text for cell in cells for text in (cell.title, cell.text, *cell.notes))
        return _COLUMN_PADDING + max(map(len, (headings[column], *texts)))

    others = [min(width(column), _WIDEST_COLUMN) for column in range(1, len(headings))]
    first = min(width(0), max(line - sum(others), _WIDEST_COLUMN))
    return [PaperTable(headings, [first, *others], found)] if found else []


def and_more(number: int, where: str) -> list[PaperBlock]:
    return [Paragraph(f"And {number:,} more, {where}.", "note")] if number > 0 else []


def template_data(paper: Paper) -> dict[str, Any]:
    """The paper as dictionaries and lists, with every text legible. Each block of entries gains its `start` number."""
    data: dict[str, Any] = _as_data(paper)
    data["sections"] = [section for section in data["sections"] if section["blocks"]]
    blocks = (block for section in data["sections"] for block in section["blocks"])
    number = 1
    for block in blocks:
        if block["kind"] == "entries":
            block["start"] = number
            number += len(block["entries"]) if block["numbered"] else 0
    return data


def _as_data(value: Any) -> Any:
    if isinstance(value, str):
        return legible(value)
    if is_dataclass(value):
        return {each.name: _as_data(getattr(value, each.name)) for each in fields(value) if each.name != "letterhead"}
    if isinstance(value, dict):
        return {key: _as_data(each) for key, each in value.items()}
    if isinstance(value, list | tuple):
        return list(map(_as_data, value))
    return value
