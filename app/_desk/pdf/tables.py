"""Finds tables among lines, and follows them across pages."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ..matching.columns import Box, FoundCell, FoundTable, join_header
from ..matching.values import is_figure, is_unit
from .lines import PrintedLine, lines_of
from .words import Page, Word

_Span = tuple[float, float]
_WIDEST_GAP = 2.2  # Between two rows of one table, in heights of their type.
_MOST_HEADER_LINES = 3


class TableLines(NamedTuple):
    """Lines of several phrases each, one after another."""

    header: list[PrintedLine]
    body: list[PrintedLine]

    @property
    def table(self) -> FoundTable:
        spans = _spans(self.body, self.header)
        parts = [_header_cells(line, spans) for line in self.header]
        headers = [join_header([each[at] for each in parts]) for at in range(len(spans))]
        return FoundTable(headers, [_cells(line, spans) for line in self.body])


def _has_figure(line: PrintedLine) -> bool:
    return any(is_figure(each.text) for each in line.phrases)


def block_of(lines: Sequence[PrintedLine]) -> TableLines:
    """Leading lines in bold, or else without figures, are its header. A later page may repeat it."""
    first = next((at for at, line in enumerate(lines) if _has_figure(line)), 0)
    if first > _MOST_HEADER_LINES or any(":" in line.text for line in lines[:first]):
        first = 0
    if lines[0].is_bold and not all(line.is_bold for line in lines):
        bold = next(at for at, line in enumerate(lines) if not line.is_bold)
        first = min(bold + all(is_unit(each.text) for each in lines[bold].phrases), _MOST_HEADER_LINES)
    header, repeated = list(lines[:first]), {line.text for line in lines[:first]}
    return TableLines(header, [line for line in lines[first:] if line.text not in repeated])


def blocks_in(lines: Sequence[PrintedLine]) -> Iterator[TableLines]:
    run: list[PrintedLine] = []
    for line in lines:
        if run and line.page is not run[-1].page and "continued" in line.text.lower():
            continue
        if run and not (len(line.phrases) > 1 and _goes_on(run, line)):
            yield block_of(run)
            run = []
        if len(line.phrases) > 1:
            run.append(line)
    if run:
        yield block_of(run)


def _goes_on(run: list[PrintedLine], line: PrintedLine) -> bool:
    last = run[-1]
    if line.page is last.page:
        begins_another = line.text == run[0].text and _has_figure(last)
        return line.top - last.bottom < _WIDEST_GAP * line.size and not begins_another
    if line.page.number != last.page.number + 1:
        return False
    fits = all(any(each.overlaps(other.left, other.right) for other in last.phrases) for each in line.phrases)
    return line.text == run[0].text or (fits and (_has_figure(line) or not _has_figure(last)))


def _spans(body: Sequence[PrintedLine], header: Sequence[PrintedLine]) -> list[_Span]:
    """Each column's left and right edge. Lines with few phrases, such as a total, are not asked."""
    most = max((len(line.phrases) for line in body), default=0)
    lines = [line for line in body if len(line.phrases) == most]
    spans: list[_Span] = []
    for left, right in sorted((each.left, each.right) for line in lines for each in line.phrases):
        if spans and left < spans[-1][1]:
            spans[-1] = spans[-1][0], max(right, spans[-1][1])
        else:
            spans.append((left, right))
    if header and len(header[-1].phrases) > len(spans):  # A column is empty, or no row fills them all.
        return [(each.left, each.right) for each in header[-1].phrases]
    return spans


def _nearest(left: float, right: float, spans: list[_Span]) -> int:
    return max(range(len(spans)), key=lambda at: min(right, spans[at][1]) - max(left, spans[at][0]))


def _cells(line: PrintedLine, spans: list[_Span]) -> list[FoundCell]:
    if len(line.phrases) == len(spans):
        return [each.cell for each in line.phrases]
    cells = [FoundCell("")] * len(spans)
    for phrase in line.phrases:
        at = _nearest(phrase.left, phrase.right, spans)
        cells[at] = cells[at]._replace(text=f"{cells[at].text} {phrase.text}") if cells[at].text else phrase.cell
    return cells


def _header_cells(line: PrintedLine, spans: list[_Span]) -> list[str]:
    """A header that is centred over several columns heads each of them."""
    texts = [each.text for each in _cells(line, spans)]
    if len(line.phrases) == len(spans):
        return texts
    middles = [(left + right) / 2 for left, right in spans]
    for phrase in line.phrases:
        middle, own = (phrase.left + phrase.right) / 2, _nearest(phrase.left, phrase.right, spans)
        if is_unit(phrase.text):  # A unit belongs to one column.
            continue
        free = [at for at, text in enumerate(texts) if not text or at == own]
        around = [
            (first, last)
            for first in free
            for last in free
            if first <= own <= last and first < last and all(at in free for at in range(first, last))
            if abs((middles[first] + middles[last]) / 2 - middle) < 0.25 * (middles[first + 1] - middles[first])
        ]
        others = [(each.left + each.right) / 2 for each in line.phrases if each is not phrase]
        for first, last in around:
            for at in range(first, last + 1):
                if all(abs(middles[at] - middle) <= abs(middles[at] - other) for other in others):
                    texts[at] = phrase.text
    return texts


def words_in(page: Page, box: Box) -> list[Word]:
    left, top, right, bottom = box
    return [
        each
        for each in page.words
        if left <= (each.left + each.right) / 2 / page.width <= right
        and top <= (each.top + each.bottom) / 2 / page.height <= bottom
    ]


def table_in(page: Page, box: Box, lines: Sequence[PrintedLine], *, follow: bool) -> FoundTable:
    """What a person dragged over. With `follow`, a table that reaches the box's foot is taken on to its end."""
    chosen = lines_of(page, words_in(page, box))
    if not chosen:
        return FoundTable([], [])
    left, right = box[0] * page.width, box[2] * page.width

    def cut(more: Sequence[PrintedLine]) -> list[PrintedLine]:
        kept = (PrintedLine([each for each in line.phrases if each.overlaps(left, right)]) for line in more)
        return [line for line in kept if line.phrases]

    dragged = block_of(chosen)
    for block in blocks_in(lines):
        here = [line for line in block.body if line.page is page]
        if any(line.top <= chosen[-1].top < line.bottom for line in here):
            later = [line for line in block.body if line.page.number > page.number]
            to_the_foot = follow and here[-1].top <= chosen[-1].bottom
            return TableLines(
                dragged.header or cut(block.header), dragged.body + (cut(later) if to_the_foot else [])
            ).table
    return dragged.table
