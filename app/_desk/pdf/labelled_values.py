"""The labelled values of a report: beside their labels, under them, in a table's columns, or in a sentence."""

import re
from collections.abc import Iterator, Sequence
from itertools import zip_longest
from typing import NamedTuple

from ..matching.columns import FoundCell
from ..matching.values import is_clock, is_date, is_figure, is_unit, split_label
from .lines import PrintedLine, PrintedPhrase
from .tables import PrintedBlock

_LONGEST_FIGURE = 7  # In words, as in `April 6, 2026 at 9:00 AM`.
_LONGEST_LABEL = 9  # The words before a figure in a sentence that are taken for its label.
_CLAUSE_END = re.compile(r".*[,;.]|and|while|but")
_BLANKS = ("", "-", "–", "—", "n/a", "na")


class LabelledValue(NamedTuple):
    label: str
    cell: FoundCell  # Without text where a table's cell is blank.
    unit: str  # From the label, the header or the next cell.
    headings: tuple[str, ...]
    column: str = ""  # The header over it, where several values share the label.


def _labelled(
    label: str, cell: FoundCell, headings: tuple[str, ...], *, unit: str = "", column: str = ""
) -> LabelledValue:
    label, own_unit = split_label(label)
    if cell.text.lower() in _BLANKS:
        cell = cell._replace(text="")
    return LabelledValue(label=label, cell=cell, unit=unit or own_unit, headings=headings, column=column)


def in_boxes(lines: Sequence[PrintedLine]) -> tuple[list[LabelledValue], list[PrintedLine]]:
    """The values of a form of boxes, each with a small caption over its value; and the other lines."""
    values: list[LabelledValue] = []
    others: list[PrintedLine] = []
    at = 0
    while at < len(lines):
        line, *below = lines[at : at + 3]
        heads_a_table = len(below) == 2 and below[1].size == below[0].size and len(below[1].phrases) > 1
        if below and line.size < 0.87 * below[0].size and _labels_the_line_below(line, below[0]) and not heads_a_table:
            values += _in_lines([line, below[0]])
            at += 2
        else:
            others.append(line)
            at += 1
    return values, others


def in_block(block: PrintedBlock) -> Iterator[LabelledValue]:
    """A table with labels down its left gives a value for each cell. Other lines are read one by one."""
    table = block.table
    if not block.header or len(table.headers) < 3 or not _has_labels_at_left(block):
        yield from _in_lines([*block.header, *block.body])
        return
    for line, (label, *cells) in zip(block.body, table.rows, strict=True):
        units = [each.text.strip("()[]") for each in cells if is_unit(each.text)]
        for at, (header, cell) in enumerate(zip(table.headers[1:], cells, strict=True), 1):
            if not all(map(is_unit, table.column(at))):
                column, unit = split_label(header)
                yield _labelled(label.text, cell, line.headings, unit=units[0] if units else unit, column=column)


def _has_labels_at_left(block: PrintedBlock) -> bool:
    """Whether labels stand in the first column and in no other. A form with two labels in a line is no table."""
    lines = block.body
    cells = [each.text for line in lines for each in line.phrases[1:]]
    figures = [text for text in cells if is_figure(text) or is_unit(text)]
    are_values = block.header[0].is_bold or len(figures) > 0.7 * len(cells)
    return are_values and not any(is_figure(line.phrases[0].text) for line in lines)


def _in_lines(lines: Sequence[PrintedLine]) -> Iterator[LabelledValue]:
    taken = None
    for line, below in zip_longest(lines, lines[1:]):
        if line is taken:
            continue
        if below and _labels_the_line_below(line, below):
            taken = below
            for value in below.phrases:
                label = min(line.phrases, key=lambda each: abs(each.left - value.left))
                yield _labelled(label.text, value.cell, line.headings)
        else:
            yield from _side_by_side(line)


def _labels_the_line_below(line: PrintedLine, below: PrintedLine) -> bool:
    """As in a form of boxes, whose captions are smaller or bolder than what is filled in."""
    if any(is_figure(each.text) for each in line.phrases) or below.page is not line.page or below.is_heading:
        return False
    caption, value = line.phrases[0].words[0], below.phrases[0].words[0]
    set_apart = caption.size < value.size or (caption.bold and not value.bold and is_figure(below.phrases[0].text))
    under = all(any(each.overlaps(label.left, label.right) for label in line.phrases) for each in below.phrases)
    return set_apart and under and below.top - line.bottom < 1.5 * value.size


def _side_by_side(line: PrintedLine) -> Iterator[LabelledValue]:
    """Each label is followed by its value. A unit may stand before or after the value, and a time after a date."""
    pieces = [piece for phrase in line.phrases for piece in _split_after_label(phrase)]
    while len(pieces) > 1:
        label = pieces.pop(0)
        if is_figure(label.text) or pieces[0].text.endswith(":"):
            continue
        unit = ""
        if len(pieces) > 1 and is_unit(pieces[0].text) and is_figure(pieces[1].text):
            unit = pieces.pop(0).text
        cell = pieces.pop(0).cell
        if pieces and is_figure(cell.text) and is_unit(pieces[0].text):
            unit = pieces.pop(0).text
        elif pieces and is_date(cell.text) and is_clock(pieces[0].text):
            cell = cell._replace(text=f"{cell.text} {pieces.pop(0).text}")
        yield _labelled(label.text, cell, line.headings, unit=unit.strip("()[]"))


def _split_after_label(phrase: PrintedPhrase) -> list[PrintedPhrase]:
    ends = [at for at, word in enumerate(phrase.words[:-1], 1) if word.text[-1] in ":=?"]
    return [phrase.part(0, ends[0]), phrase.part(ends[0])] if ends else [phrase]


def figure_at(phrase: PrintedPhrase, start: int) -> FoundCell | None:
    """The longest figure that begins at this word, without the punctuation that follows it."""
    for stop in range(min(start + _LONGEST_FIGURE, len(phrase.words)), start, -1):
        cell = phrase.part(start, stop).cell
        text = cell.text.lstrip("(").rstrip(".,;)")
        is_preposition = phrase.words[stop - 1].text == "in" and stop < len(phrase.words)  # And not inches.
        if any(map(str.isdigit, text)) and is_figure(text) and not is_preposition:
            return cell._replace(text=text)
    return None


def _in_prose(lines: Sequence[PrintedLine]) -> Iterator[LabelledValue]:
    """The lines of one paragraph. A figure's label is what its clause says before it. Bare numbers are skipped."""
    whole = PrintedPhrase(lines[0].page, tuple(word for line in lines for word in line.phrases[0].words))
    label: list[str] = []
    at = 0
    while at < len(whole.words):
        word = whole.words[at].text
        figure = figure_at(whole, at) if label else None
        if figure and not figure.text.replace(".", "").isdigit():
            yield _labelled(" ".join(label[-_LONGEST_LABEL:]), figure, lines[0].headings)
            at += len(figure.text.split())
            label = []
        else:
            at += 1
            label = [] if _CLAUSE_END.fullmatch(word) else [*label, word]


def in_single_lines(lines: Sequence[PrintedLine]) -> Iterator[LabelledValue]:
    """Of the lines that have one phrase each."""
    paragraph: list[PrintedLine] = []
    for line, below in zip_longest(lines, lines[1:]):
        if len(line.phrases) > 1 or line.is_heading:
            continue
        pieces = _split_after_label(line.phrases[0])
        if len(pieces) == 2 and len(pieces[1].words) <= _LONGEST_FIGURE and not paragraph:
            yield from _side_by_side(line)
        else:
            paragraph.append(line)
            if below is None or not _continues_paragraph(line, below):
                yield from _in_prose(paragraph)
                paragraph = []


def _continues_paragraph(line: PrintedLine, below: PrintedLine) -> bool:
    is_near = below.page is line.page and below.top - line.bottom < 0.7 * line.size
    return is_near and len(below.phrases) == 1 and not below.is_heading
