"""Finds tables among lines, and follows them across pages."""

from collections.abc import Iterator, Sequence
from itertools import combinations
from typing import NamedTuple

from ..matching.columns import Box, FoundCell, FoundTable, join_header
from ..matching.values import is_figure, is_unit
from .lines import PrintedLine, PrintedPhrase, lines_of
from .words import PdfPage, PdfWord

_WIDEST_GAP = 2.2  # Between two rows of one table, in heights of their type.
_MOST_HEADER_LINES = 3


class _ColumnEdges(NamedTuple):
    left: float
    right: float


class PrintedBlock(NamedTuple):
    """Lines of several phrases each, one after another. They may be a table, or a form."""

    header: list[PrintedLine]
    body: list[PrintedLine]

    @property
    def table(self) -> FoundTable:
        edges = _edges_of(self.body, self.header)
        parts = [_header_cells(line, edges) for line in self.header]
        headers = [join_header([each[at] for each in parts]) for at in range(len(edges))]
        return FoundTable(headers, [_cells(line, edges) for line in self.body])


def _has_figure(line: PrintedLine) -> bool:
    return any(is_figure(each.text) for each in line.phrases)


def block_of(lines: Sequence[PrintedLine]) -> PrintedBlock:
    """Leading lines in bold, or else without figures, are its header. A later page may repeat it."""
    first = next((at for at, line in enumerate(lines) if _has_figure(line)), 0)
    if first > _MOST_HEADER_LINES or any(":" in line.text for line in lines[:first]):
        first = 0
    if lines[0].is_bold and not all(line.is_bold for line in lines):
        bold = next(at for at, line in enumerate(lines) if not line.is_bold)
        has_line_of_units = all(is_unit(each.text) for each in lines[bold].phrases)
        first = min(bold + 1 if has_line_of_units else bold, _MOST_HEADER_LINES)
    header = list(lines[:first])
    repeated = {line.text for line in header}
    return PrintedBlock(header, [line for line in lines[first:] if line.text not in repeated])


def blocks_in(lines: Sequence[PrintedLine]) -> Iterator[PrintedBlock]:
    run: list[PrintedLine] = []
    for line in lines:
        if run and line.page is not run[-1].page and "continued" in line.text.lower():
            continue
        if run and not (len(line.phrases) > 1 and _continues(run, line)):
            yield block_of(run)
            run = []
        if len(line.phrases) > 1:
            run.append(line)
    if run:
        yield block_of(run)


def _continues(run: list[PrintedLine], line: PrintedLine) -> bool:
    """Whether the line belongs to the block. On the next page, it must repeat the header or fit the columns."""
    last = run[-1]
    if line.page is last.page:
        begins_another = line.text == run[0].text and _has_figure(last)
        return line.top - last.bottom < _WIDEST_GAP * line.size and not begins_another
    if line.page.number != last.page.number + 1:
        return False
    fits = all(any(each.overlaps(other.left, other.right) for other in last.phrases) for each in line.phrases)
    return line.text == run[0].text or (fits and (_has_figure(line) or not _has_figure(last)))


def _edges_of(body: Sequence[PrintedLine], header: Sequence[PrintedLine]) -> list[_ColumnEdges]:
    """They are found from the fullest lines, since a line such as a total may lack some cells."""
    most = max((len(line.phrases) for line in body), default=0)
    lines = [line for line in body if len(line.phrases) == most]
    edges: list[_ColumnEdges] = []
    for left, right in sorted((each.left, each.right) for line in lines for each in line.phrases):
        if edges and left < edges[-1].right:
            edges[-1] = _ColumnEdges(edges[-1].left, max(right, edges[-1].right))
        else:
            edges.append(_ColumnEdges(left, right))
    if header and len(header[-1].phrases) > len(edges):  # A column is empty, or no row fills them all.
        return [_ColumnEdges(each.left, each.right) for each in header[-1].phrases]
    return edges


def _column_of(phrase: PrintedPhrase, edges: list[_ColumnEdges]) -> int:
    """The one that it overlaps most, or else the nearest."""
    overlaps = [min(phrase.right, each.right) - max(phrase.left, each.left) for each in edges]
    return overlaps.index(max(overlaps))


def _cells(line: PrintedLine, edges: list[_ColumnEdges]) -> list[FoundCell]:
    if len(line.phrases) == len(edges):
        return [each.cell for each in line.phrases]
    cells = [FoundCell("")] * len(edges)
    for phrase in line.phrases:
        at = _column_of(phrase, edges)
        cells[at] = cells[at]._replace(text=f"{cells[at].text} {phrase.text}") if cells[at].text else phrase.cell
    return cells


def _header_cells(line: PrintedLine, edges: list[_ColumnEdges]) -> list[str]:
    """A header that is centred over several columns heads each of them."""
    texts = [each.text for each in _cells(line, edges)]
    if len(line.phrases) == len(edges):
        return texts
    centres = [(left + right) / 2 for left, right in edges]
    for phrase in line.phrases:
        if is_unit(phrase.text):  # A unit belongs to one column.
            continue
        own = _column_of(phrase, edges)
        free = {at for at, text in enumerate(texts) if not text} | {own}
        others = [each.centre for each in line.phrases if each is not phrase]
        for at in _columns_centred_on(phrase.centre, own, free, centres):
            if all(abs(centres[at] - phrase.centre) <= abs(centres[at] - other) for other in others):
                texts[at] = phrase.text
    return texts


def _columns_centred_on(centre: float, own: int, free: set[int], centres: list[float]) -> set[int]:
    """Those of every stretch of free columns that includes `own` and has about that centre."""
    found: set[int] = set()
    for first, last in combinations(sorted(free), 2):
        stretch = range(first, last + 1)
        offset = abs((centres[first] + centres[last]) / 2 - centre)
        if own in stretch and free.issuperset(stretch) and offset < 0.25 * (centres[first + 1] - centres[first]):
            found.update(stretch)
    return found


def words_in(page: PdfPage, box: Box) -> list[PdfWord]:
    left, top, right, bottom = box
    return [
        each
        for each in page.words
        if left <= (each.left + each.right) / 2 / page.width <= right and top <= each.middle / page.height <= bottom
    ]


def table_in(page: PdfPage, box: Box, lines: Sequence[PrintedLine], *, follow: bool) -> FoundTable:
    """What a person dragged over. With `follow`, a table that reaches the box's foot is taken on to its end."""
    chosen = lines_of(page, words_in(page, box))
    if not chosen:
        return FoundTable([], [])
    left, _, right, _ = (share * page.width for share in box)

    def within_box(more: Sequence[PrintedLine]) -> list[PrintedLine]:
        kept = (PrintedLine([each for each in line.phrases if each.overlaps(left, right)]) for line in more)
        return [line for line in kept if line.phrases]

    dragged = block_of(chosen)
    for block in blocks_in(lines):
        here = [line for line in block.body if line.page is page]
        if any(line.top <= chosen[-1].top < line.bottom for line in here):
            body = dragged.body
            if follow and here[-1].top <= chosen[-1].bottom:
                body = body + within_box([line for line in block.body if line.page.number > page.number])
            return PrintedBlock(dragged.header or within_box(block.header), body).table
    return dragged.table
