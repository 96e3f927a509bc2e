"""Keeps the signed part of a memo within two pages. What does not fit is continued after the signatures."""

from collections.abc import Sequence
from dataclasses import replace
from math import ceil

from .._blocks import Block, Cell, Entries, ListEntry, Section, Signatures, Table, TableRow, Text, Verdict

_ROOM = 124.0  # Lines on two pages, less the title and what a page break may waste.
_LINE = 104  # Characters, in the widest font that a format is likely to get.
_SHORT = 16.0  # Lines. A first entry that is no longer than this always stays.
_WEIGHTS = {"overruled": 0.3, "unread": 0.3, "fixes": 0.4, "doubts": 0.4, "comments": 0.5, "figures": 0.8}
_FIXED = ("head", "signatures")


class _Cut:
    """A section, and how many of its rows or entries stay."""

    def __init__(self, section: Section) -> None:
        self.section = section
        lists = (each for each in section.blocks if isinstance(each, Table | Entries))
        self.list = None if section.name in _FIXED else next(lists, None)
        self.heights = _heights(self.list) if self.list else []
        self.kept = len(self.heights)
        self._rest = 2.0 * bool(section.title) + sum(map(_height, section.blocks)) - sum(self.heights)

    @property
    def height(self) -> float:
        return self._rest + sum(self.heights[: self.kept]) + 1.4 * (self.kept < len(self.heights))

    @property
    def can_shrink(self) -> bool:
        return self.kept > 1 or (self.kept == 1 and self.heights[0] > _SHORT)

    def parts(self) -> tuple[Section, Section | None]:
        section, left = self.section, len(self.heights) - self.kept
        if not (self.list and left):
            return section, None
        note = Text(f"Continued after the signatures, with {left:,} more.", "note")
        at = next(number for number, each in enumerate(section.blocks) if each is self.list)
        stays = [_sliced(self.list, slice(self.kept))] if self.kept else []
        before, after = section.blocks[:at], section.blocks[at + 1 :]
        moved = _sliced(self.list, slice(self.kept, None))
        continued = Section(f"{section.name}-continued", f"{section.title}, continued", [moved])
        return replace(section, blocks=[*before, *stays, note, *after]), continued


def fitted(sections: Sequence[Section]) -> tuple[list[Section], list[Section]]:
    """The longest lists are cut first; those that call for action count as shorter than they are."""
    cuts = [_Cut(each) for each in sections if each.blocks]
    while sum(each.height for each in cuts) > _ROOM:
        longest = sorted(cuts, key=lambda each: -each.height * _WEIGHTS.get(each.section.name, 1))
        cut = next((each for each in longest if each.can_shrink), None) or next(
            (each for each in longest if each.kept and each.section.name not in _WEIGHTS), None
        )
        if cut is None:
            break
        cut.kept -= 1
    parts = [each.parts() for each in cuts]
    return [first for first, _ in parts], [rest for _, rest in parts if rest]


def _sliced(block: Table | Entries, part: slice) -> Block:
    if isinstance(block, Table):
        return replace(block, rows=block.rows[part])
    return replace(block, entries=block.entries[part])


def _lines(text: str, width: float = _LINE) -> int:
    return ceil(len(text) / max(width, 1))


def _cell_height(cell: Cell, width: float) -> float:
    return sum(_lines(text, width) for text in (cell.title, cell.text, *cell.notes))


def _row_height(row: TableRow, table: Table) -> float:
    widths = (_LINE * width / sum(table.widths) - 2 for width in table.widths)
    return max(map(_cell_height, row.cells, widths)) + (0.2 if table.style == "facts" else 0.5)


def _entry_height(entry: ListEntry) -> float:
    texts = (f"{entry.title} {entry.text}", *entry.points, entry.request)
    return 0.4 + sum(_lines(text, _LINE - 8) + 0.15 for text in texts if text)


def _heights(block: Table | Entries) -> list[float]:
    if isinstance(block, Table):
        return [_row_height(each, block) for each in block.rows]
    return [_entry_height(each) for each in block.entries]


def _height(block: Block) -> float:
    if isinstance(block, Table | Entries):
        return sum(_heights(block)) + (2 if isinstance(block, Table) and block.headings else 0)
    if isinstance(block, Verdict):
        return 4 + _lines(block.cell.text, _LINE - 6)
    if isinstance(block, Signatures):
        return 4.0 * len(block.titles)
    return _lines(block.text) + 0.5 if isinstance(block, Text) else 0
