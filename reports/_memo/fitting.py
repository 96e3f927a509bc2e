"""Keeps the signed part of a memo within two pages. What does not fit is continued after the signatures.

Heights are estimates, in lines of text, and hold for every format.
"""

from collections.abc import Sequence
from dataclasses import replace
from math import ceil

from .._blocks import (
    MEMO_LINE,
    EntryBlock,
    ListEntry,
    PaperBlock,
    PaperCell,
    PaperRow,
    PaperSection,
    PaperTable,
    Paragraph,
    Signatures,
    VerdictBox,
)

_TWO_PAGES = 124.0  # Less the title, and what a page break may waste.
_HEADING = 2.0  # Of a section or a table.
_CONTINUED_NOTE = 1.4
_SHORT_ENTRY = 16.0
_NEVER_CUT = ("head", "signatures")
# The sections that call for action count as shorter than they are, so they are cut later.
_WEIGHTS = {"overruled": 0.3, "unread": 0.3, "fixes": 0.4, "doubts": 0.4, "comments": 0.5, "figures": 0.8}


class _FittedSection:
    """A section, and how many rows or entries of its first list stay on the signed pages."""

    def __init__(self, section: PaperSection) -> None:
        self.section = section
        lists = (each for each in section.blocks if isinstance(each, PaperTable | EntryBlock))
        self._list = None if section.name in _NEVER_CUT else next(lists, None)
        self._heights = _heights(self._list) if self._list else []
        self.kept = len(self._heights)
        title = _HEADING if section.title else 0
        self._height_without_list = title + sum(map(_height, section.blocks)) - sum(self._heights)

    @property
    def height(self) -> float:
        note = _CONTINUED_NOTE if self.kept < len(self._heights) else 0
        return self._height_without_list + sum(self._heights[: self.kept]) + note

    @property
    def has_more_than_one_short_entry(self) -> bool:
        return self.kept > 1 or (self.kept == 1 and self._heights[0] > _SHORT_ENTRY)

    def split(self) -> tuple[PaperSection, PaperSection | None]:
        """What stays, and what is continued."""
        section, moved = self.section, len(self._heights) - self.kept
        if self._list is None or not moved:
            return section, None
        blocks: list[PaperBlock] = []
        for block in section.blocks:
            if block is not self._list:
                blocks.append(block)
                continue
            if self.kept:
                blocks.append(_sliced(self._list, slice(self.kept)))
            blocks.append(Paragraph(f"Continued after the signatures, with {moved:,} more.", "note"))
        rest = [_sliced(self._list, slice(self.kept, None))]
        continued = PaperSection(f"{section.name}-continued", f"{section.title}, continued", rest)
        return replace(section, blocks=blocks), continued


def fit_two_pages(sections: Sequence[PaperSection]) -> tuple[list[PaperSection], list[PaperSection]]:
    """The signed sections, and their continuations."""
    fitted = [_FittedSection(each) for each in sections if each.blocks]
    while sum(each.height for each in fitted) > _TWO_PAGES and (section := _next_to_cut(fitted)):
        section.kept -= 1
    parts = [each.split() for each in fitted]
    return [signed for signed, _ in parts], [continued for _, continued in parts if continued]


def _next_to_cut(sections: list[_FittedSection]) -> _FittedSection | None:
    """The longest. Each keeps one short entry if it can, and always does if it calls for action."""
    candidates = [each for each in sections if each.has_more_than_one_short_entry]
    candidates = candidates or [each for each in sections if each.kept and each.section.name not in _WEIGHTS]
    return max(candidates, key=lambda each: each.height * _WEIGHTS.get(each.section.name, 1), default=None)


def _sliced(block: PaperTable | EntryBlock, part: slice) -> PaperBlock:
    if isinstance(block, PaperTable):
        return replace(block, rows=block.rows[part])
    return replace(block, entries=block.entries[part])


def _lines(text: str, width: float = MEMO_LINE) -> int:
    return ceil(len(text) / max(width, 1))


def _cell_height(cell: PaperCell, width: float) -> float:
    return sum(_lines(text, width) for text in (cell.title, cell.text, *cell.notes))


def _row_height(row: PaperRow, table: PaperTable) -> float:
    widths = (MEMO_LINE * width / sum(table.widths) - 2 for width in table.widths)
    padding = 0.2 if table.style == "facts" else 0.5
    return max(map(_cell_height, row.cells, widths)) + padding


def _entry_height(entry: ListEntry) -> float:
    texts = (f"{entry.title} {entry.text}", *entry.points, entry.request)
    return 0.4 + sum(_lines(text, MEMO_LINE - 8) + 0.15 for text in texts if text)


def _heights(block: PaperTable | EntryBlock) -> list[float]:
    if isinstance(block, PaperTable):
        return [_row_height(each, block) for each in block.rows]
    return [_entry_height(each) for each in block.entries]


def _height(block: PaperBlock) -> float:
    match block:
        case PaperTable():
            return sum(_heights(block)) + (_HEADING if block.headings else 0)
        case EntryBlock():
            return sum(_heights(block))
        case VerdictBox():
            return 4 + _lines(block.cell.text, MEMO_LINE - 6)
        case Signatures():
            return 4.0 * len(block.titles)
        case Paragraph():
            return _lines(block.text) + 0.5
    raise TypeError(f"the signed pages cannot hold {block.kind}")
