"""A report once its words are read: what it proposes, and what a click or a drag on it takes."""

from collections.abc import Sequence
from functools import cached_property

from ....engine._model import Field
from ..matching.columns import Box, FoundCell, FoundTable
from ..matching.values import is_clock, split_label
from .labelled_values import LabelledValue, figure_at, in_block, in_boxes, in_single_lines
from .lines import Phrase, phrases_of, read_lines
from .table_proposals import TableProposer
from .tables import blocks_in, table_in, words_in
from .targets import ValueProposal, targets_of
from .value_proposals import day_for, propose_values
from .words import Page


class TesterReport:
    def __init__(self, pages: Sequence[Page]) -> None:
        self.pages = {page.number: page for page in pages}
        self._boxed, self.lines = in_boxes(read_lines(pages))
        self.blocks = [each for each in blocks_in(self.lines) if each.body]
        self._proposals: dict[Field, list[ValueProposal]] = {}

    def proposals(self, fields: Field) -> list[ValueProposal]:
        """In the report's order, and at most one for any field."""
        if fields not in self._proposals:
            self._proposals = {fields: self._propose(fields)}
        return self._proposals[fields]

    def has_proposals(self, fields: Field) -> bool:
        """Whether they can be had at once."""
        return fields in self._proposals

    def _propose(self, fields: Field) -> list[ValueProposal]:
        targets = list(targets_of(fields))
        proposer, statements = TableProposer(targets), [*self._boxed, *in_single_lines(self.lines)]
        found: list[ValueProposal] = []
        for block in self.blocks:
            found += (tables := proposer.propose(block))
            statements += () if tables else in_block(block)
        found += propose_values(_in_order(statements), [each for each in targets if each.field.type != "list"])
        taken: set[object] = set()
        kept = []
        for proposal in found:
            if values := tuple(each for each in proposal.values if each[0] not in taken):
                taken.update(path for path, _ in values)
                kept.append(proposal._replace(values=values))
        return sorted(kept, key=lambda each: _position(each.values[0][1]))

    @cached_property
    def _statements(self) -> list[LabelledValue]:
        return _in_order(
            [*self._boxed, *in_single_lines(self.lines), *(each for block in self.blocks for each in in_block(block))]
        )

    def figures(self, number: int) -> list[FoundCell]:
        """What can be clicked on a page: each short phrase whole, and the figures of longer ones."""
        page = self.pages.get(number)
        return [cell for phrase in phrases_of(page, page.words) for cell in _pieces(phrase)] if page else []

    def text_in(self, number: int, box: Box) -> list[FoundCell]:
        """A phrase for each cell or line in the box."""
        page = self.pages.get(number)
        return [each.cell for each in phrases_of(page, words_in(page, box))] if page else []

    def surroundings(self, cell: FoundCell) -> tuple[str, str]:
        """The unit and the day that the report gives a bare number or a bare time, if it gives any."""
        for position, each in enumerate(self._statements):
            if (each.value.page, each.value.box) == (cell.page, cell.box) and (each.unit or is_clock(cell.text)):
                return each.unit, day_for(self._statements, position)
        for table in (
            block.table for block in self.blocks if any(line.page.number == cell.page for line in block.body)
        ):
            for row in table.rows:
                if cell in row:
                    return split_label(table.headers[row.index(cell)])[1], ""
        return "", ""

    def table_boxes(self, number: int) -> list[Box]:
        """Around each table with headers that begins on the page."""
        page, boxes = self.pages.get(number), []
        for block in self.blocks:
            if page and block.header and block.body[0].page is page and len(block.body) > 1:
                lines = [line for line in (*block.header, *block.body) if line.page is page]
                words = tuple(word for line in lines for phrase in line.phrases for word in phrase.words)
                boxes.append(Phrase(page, words).cell.box)
        return list(filter(None, boxes))

    def table(self, number: int, box: Box, *, follow: bool) -> FoundTable:
        page = self.pages.get(number)
        return table_in(page, box, self.lines, follow=follow) if page else FoundTable([], [])


def _position(cell: FoundCell) -> tuple[int, float, float]:
    return (cell.page or 0, round(cell.box[1], 2), cell.box[0]) if cell.box else (0, 0, 0)


def _in_order(statements: list[LabelledValue]) -> list[LabelledValue]:
    """A blank cell has no place of its own, and stays after the one before it."""
    positions, last = [], (0, 0.0, 0.0)
    for each in statements:
        positions.append(last := _position(each.value) if each.value.box else last)
    return [each for _, each in sorted(zip(positions, statements, strict=True), key=lambda pair: pair[0])]


def _pieces(phrase: Phrase) -> list[FoundCell]:
    colon = next((at for at, word in enumerate(phrase.words[:-1], 1) if word.text.endswith(":")), 0)
    if len(phrase.words) - colon <= 6:
        return [phrase.part(colon).cell]
    pieces, at = [], 0
    while at < len(phrase.words):
        figure = figure_at(phrase, at)
        pieces += [figure] if figure else []
        at += len(figure.text.split()) if figure else 1
    return pieces
