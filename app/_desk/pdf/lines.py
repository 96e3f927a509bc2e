"""Gathers a page's words into phrases and lines, and tells headings and running heads from the rest."""

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from itertools import pairwise
from statistics import median
from typing import NamedTuple

from ..matching.columns import Box, FoundCell
from ..matching.values import is_clock, is_figure
from .words import PdfPage, PdfWord

_MARGIN = 0.09  # The share of a page's height in which running heads and feet stand.
_LONGEST_HEADING = 14  # In words.


class PrintedPhrase(NamedTuple):
    """Words with no wide gap between them: a label, a value, a table's cell, or a line of prose."""

    page: PdfPage
    words: tuple[PdfWord, ...]

    @property
    def text(self) -> str:
        text = self.words[0].text
        for before, word in pairwise(self.words):
            touches = -1 < word.left - before.right < 0.1 * before.size  # As a subscript does.
            text += word.text if touches else f" {word.text}"
        return text

    @property
    def left(self) -> float:
        return min(each.left for each in self.words)

    @property
    def right(self) -> float:
        return max(each.right for each in self.words)

    @property
    def top(self) -> float:
        return min(each.top for each in self.words)

    @property
    def bottom(self) -> float:
        return max(each.bottom for each in self.words)

    @property
    def centre(self) -> float:
        return (self.left + self.right) / 2

    @property
    def box(self) -> Box:
        width, height = self.page.width, self.page.height
        shares = self.left / width, self.top / height, self.right / width, self.bottom / height
        left, top, right, bottom = (round(each, 4) for each in shares)
        return left, top, right, bottom

    @property
    def cell(self) -> FoundCell:
        return FoundCell(self.text, self.page.number, self.box)

    def part(self, start: int, stop: int | None = None) -> "PrintedPhrase":
        return PrintedPhrase(self.page, self.words[start:stop])

    def overlaps(self, left: float, right: float) -> bool:
        return self.left < right and left < self.right


class PrintedLine(NamedTuple):
    phrases: list[PrintedPhrase]
    is_heading: bool = False
    headings: tuple[str, ...] = ()  # Those that it stands under.

    @property
    def page(self) -> PdfPage:
        return self.phrases[0].page

    @property
    def top(self) -> float:
        return min(each.top for each in self.phrases)

    @property
    def bottom(self) -> float:
        return max(each.bottom for each in self.phrases)

    @property
    def is_bold(self) -> bool:
        return all(word.bold for each in self.phrases for word in each.words)

    @property
    def size(self) -> float:
        return self.phrases[0].words[0].size

    @property
    def text(self) -> str:
        return " ".join(each.text for each in self.phrases)


def phrases_of(page: PdfPage, words: Iterable[PdfWord]) -> list[PrintedPhrase]:
    """In reading order."""
    phrases: list[list[PdfWord]] = []
    for row in _rows_of(words):
        phrases.append([row[0]])
        for before, word in pairwise(row):
            if _is_wide_gap(before, word):
                phrases.append([])
            phrases[-1].append(word)
    return [PrintedPhrase(page, tuple(each)) for each in phrases]


def _rows_of(words: Iterable[PdfWord]) -> list[list[PdfWord]]:
    """Words that stand at about one height, from left to right."""
    rows: list[list[PdfWord]] = []
    for word in sorted(words, key=lambda each: each.middle):
        first = rows[-1][0] if rows else None
        if first and word.middle - first.middle < 0.45 * max(word.size, first.size):
            rows[-1].append(word)
        else:
            rows.append([word])
    return [sorted(row, key=lambda each: each.left) for row in rows]


def _is_wide_gap(before: PdfWord, word: PdfWord) -> bool:
    letter_width = (before.right - before.left + word.right - word.left) / len(before.text + word.text)
    return word.left - before.right > max(1.4 * letter_width, 0.7 * before.size)


def lines_of(page: PdfPage, words: Iterable[PdfWord]) -> list[PrintedLine]:
    """A cell whose text wraps is one phrase, in the line of its row."""
    lines: list[PrintedLine] = []
    for phrase in phrases_of(page, words):
        if lines and phrase.top < lines[-1].bottom - 0.25 * phrase.words[0].size:
            _add(lines[-1], phrase)
        else:
            lines.append(PrintedLine([phrase]))
    joined = lines[:1]
    for line in lines[1:]:
        if _holds_wrapped_text(joined[-1], line):
            for phrase in line.phrases:
                _add(joined[-1], phrase)
        else:
            joined.append(line)
    return joined


def _add(line: PrintedLine, phrase: PrintedPhrase) -> None:
    """To the phrase that stands over it, or else as a phrase of its own."""
    for at, other in enumerate(line.phrases):
        if other.overlaps(phrase.left, phrase.right):
            line.phrases[at] = PrintedPhrase(phrase.page, other.words + phrase.words)
            return
    line.phrases.append(phrase)
    line.phrases.sort(key=lambda each: each.left)


def _holds_wrapped_text(above: PrintedLine, line: PrintedLine) -> bool:
    """Whether the line only continues some cells of the line above."""
    if len(line.phrases) >= len(above.phrases) or line.top - above.bottom > 0.4 * line.size or line.size != above.size:
        return False
    within_one = all(sum(each.overlaps(own.left, own.right) for each in above.phrases) == 1 for own in line.phrases)
    return within_one and all(_may_continue_a_cell(each.text) for each in line.phrases)


def _may_continue_a_cell(text: str) -> bool:
    return text in ("AM", "PM") or is_clock(text) or not (is_figure(text) or text[0].isupper())


def read_lines(pages: Sequence[PdfPage]) -> list[PrintedLine]:
    """Of the whole report. Running heads and feet are left out, but for the head of page 1."""
    lines = [line for page in pages for line in lines_of(page, page.words)]
    if not lines:
        return []
    body_size = median(word.size for page in pages for word in page.words)
    margin_keys = [_margin_key(line) for line in lines]
    counts = Counter(filter(None, margin_keys))
    found: list[PrintedLine] = []
    headings: list[PrintedLine] = []  # Those in force, the largest first.
    for line, key in zip(lines, margin_keys, strict=True):
        if key and counts[key] > 1:
            if line.page.number == 1 and line.top < line.page.height / 2:
                found.append(line)
            continue
        is_heading = _is_heading(line, body_size)
        if is_heading:
            headings = [*(each for each in headings if each.size > line.size), line]
        found.append(PrintedLine(line.phrases, is_heading, tuple(each.text for each in headings[-2:])))
    return found


def _margin_key(line: PrintedLine) -> str:
    """The same for lines in a margin that differ only in their page's number. Empty for any other line."""
    height = line.page.height
    if line.bottom >= _MARGIN * height and line.top <= (1 - _MARGIN) * height:
        return ""
    unnumbered = re.sub(rf"\b{line.page.number}\b(?![.,]\d)", "", line.text, count=1)
    return f"{line.top:.0f} {unnumbered}"


def _is_heading(line: PrintedLine, body_size: float) -> bool:
    text = line.text
    if len(line.phrases) > 1 or len(line.phrases[0].words) > _LONGEST_HEADING or is_figure(text):
        return False
    captioned = bool(re.match(r"(Table|Appendix|Section) [\w.-]+[.:]? ", text))
    plain_capitals = text.isupper() and ":" not in text[:-1]
    return captioned or plain_capitals or line.size > 1.12 * body_size or line.is_bold
