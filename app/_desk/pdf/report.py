"""A report once its words are read: what it proposes, and what a click or a drag on it takes."""

from collections.abc import Iterator, Sequence
from functools import cached_property

from ....engine._model import Field
from ..matching.columns import Box, FoundCell, FoundTable
from ..matching.values import is_clock, split_label
from .labelled_values import LabelledValue, figure_at, in_block, in_boxes, in_single_lines
from .lines import PrintedPhrase, phrases_of, read_lines
from .table_proposals import TableProposer
from .tables import PrintedBlock, blocks_in, table_in, words_in
from .targets import FieldPath, ValueProposal, targets_of
from .value_proposals import day_for, propose_values
from .words import PdfPage

_LONGEST_CLICKED = 6  # The words of a phrase that one click takes whole.


class PdfReport:
    def __init__(self, pages: Sequence[PdfPage]) -> None:
        self.pages = {page.number: page for page in pages}
        self._boxed, self.lines = in_boxes(read_lines(pages))
        self.blocks = [each for each in blocks_in(self.lines) if each.body]
        self._proposals: dict[Field, list[ValueProposal]] = {}

    def proposals(self, fields: Field) -> list[ValueProposal]:
        """In the report's order, and at most one for any field."""
        if (proposals := self._proposals.get(fields)) is None:
            proposals = self._propose(fields)
            self._proposals = {fields: proposals}  # Only those for the latest pack are kept.
        return proposals

    def has_proposals(self, fields: Field) -> bool:
        """Whether they can be had at once."""
        return fields in self._proposals

    def _propose(self, fields: Field) -> list[ValueProposal]:
        """A block of lines that is proposed as a table is not searched for single values."""
        targets = list(targets_of(fields))
        proposer = TableProposer(targets)
        found: list[ValueProposal] = []
        other_blocks = []
        for block in self.blocks:
            if tables := proposer.propose(block):
                found += tables
            else:
                other_blocks.append(block)
        single_fields = [each for each in targets if each.field.type != "list"]
        found += propose_values(self._labelled_values(other_blocks), single_fields)
        return sorted(_one_for_each_field(found), key=lambda each: _position(each.first_cell))

    def _labelled_values(self, blocks: list[PrintedBlock]) -> list[LabelledValue]:
        """Of those blocks, and of all that stands outside any block."""
        in_blocks = (each for block in blocks for each in in_block(block))
        return _in_order([*self._boxed, *in_single_lines(self.lines), *in_blocks])

    @cached_property
    def _all_labelled(self) -> list[LabelledValue]:
        return self._labelled_values(self.blocks)

    def figures(self, number: int) -> list[FoundCell]:
        """What can be clicked on a page: each short phrase whole, and the figures of longer ones."""
        page = self.pages.get(number)
        return [cell for phrase in phrases_of(page, page.words) for cell in _clickable(phrase)] if page else []

    def text_in(self, number: int, box: Box) -> list[FoundCell]:
        """A phrase for each cell or line in the box."""
        page = self.pages.get(number)
        return [each.cell for each in phrases_of(page, words_in(page, box))] if page else []

    def unit_and_day(self, cell: FoundCell) -> tuple[str, str]:
        """The unit that the report gives a bare number, and the day that it gives a bare time. Either may be empty."""
        for position, each in enumerate(self._all_labelled):
            if (each.cell.page, each.cell.box) == (cell.page, cell.box) and (each.unit or is_clock(cell.text)):
                return each.unit, day_for(self._all_labelled, position)
        for block in self.blocks:
            if any(line.page.number == cell.page for line in block.body):
                table = block.table
                if row := next((each for each in table.rows if cell in each), None):
                    _, unit = split_label(table.headers[row.index(cell)])
                    return unit, ""
        return "", ""

    def table_boxes(self, number: int) -> list[Box]:
        """Around each table with headers that begins on the page."""
        boxes = []
        for block in self.blocks:
            page = block.body[0].page
            if page.number == number and block.header and len(block.body) > 1:
                phrases = [each for line in (*block.header, *block.body) if line.page is page for each in line.phrases]
                boxes.append(PrintedPhrase(page, tuple(word for each in phrases for word in each.words)).box)
        return boxes

    def table(self, number: int, box: Box, *, follow: bool) -> FoundTable:
        page = self.pages.get(number)
        return table_in(page, box, self.lines, follow=follow) if page else FoundTable([], [])


def _one_for_each_field(proposals: list[ValueProposal]) -> Iterator[ValueProposal]:
    """The first value for a field is kept."""
    taken: set[FieldPath] = set()
    for proposal in proposals:
        if values := tuple(each for each in proposal.values if each.path not in taken):
            taken.update(each.path for each in values)
            yield proposal._replace(values=values)


def _position(cell: FoundCell) -> tuple[int, float, float]:
    """For sorting in reading order."""
    left, top, _, _ = cell.box or (0, 0, 0, 0)
    return cell.page or 0, round(top, 2), left


def _in_order(values: list[LabelledValue]) -> list[LabelledValue]:
    """A blank cell has no place of its own, and stays after the one before it."""
    positions = []
    position = (0, 0.0, 0.0)
    for each in values:
        if each.cell.box:
            position = _position(each.cell)
        positions.append(position)
    return [values[at] for at in sorted(range(len(values)), key=lambda at: positions[at])]


def _clickable(phrase: PrintedPhrase) -> list[FoundCell]:
    label_length = next((at for at, word in enumerate(phrase.words[:-1], 1) if word.text.endswith(":")), 0)
    if len(phrase.words) - label_length <= _LONGEST_CLICKED:
        return [phrase.part(label_length).cell]
    figures = []
    at = 0
    while at < len(phrase.words):
        if figure := figure_at(phrase, at):
            figures.append(figure)
            at += len(figure.text.split())
        else:
            at += 1
    return figures
