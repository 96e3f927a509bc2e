"""Gathers a page's words into phrases and lines, and tells headings and running heads from the rest."""

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from itertools import pairwise
from statistics import median
from typing import NamedTuple

from ..matching.columns import FoundCell
from ..matching.values import is_clock, is_figure
from .words import Page, Word

_MARGIN = 0.09  # The share of a page's height in which running heads and feet stand.


class Phrase(NamedTuple):
    """Words with no wide gap between them: a label, a value, a table's cell, or a line of prose."""

    page: Page
    words: tuple[Word, ...]

    @property
    def text(self) -> str:
        """A subscript is a word of its own, with no space before it."""
        gaps = ("" if -1 < two.left - one.right < 0.1 * one.size else " " for one, two in pairwise(self.words))
        return "".join(gap + word.text for gap, word in zip(("", *gaps), self.words, strict=False))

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
    def cell(self) -> FoundCell:
        width, height = self.page.width, self.page.height
        shares = self.left / width, self.top / height, self.right / width, self.bottom / height
        left, top, right, bottom = (round(each, 4) for each in shares)
        return FoundCell(self.text, self.page.number, (left, top, right, bottom))

    def part(self, start: int, stop: int | None = None) -> "Phrase":
        return Phrase(self.page, self.words[start:stop])

    def overlaps(self, left: float, right: float) -> bool:
        return self.left < right and left < self.right


class PrintedLine(NamedTuple):
    phrases: list[Phrase]
    is_heading: bool = False
    headings: tuple[str, ...] = ()  # Those that it stands under.

    @property
    def page(self) -> Page:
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


def phrases_of(page: Page, words: Iterable[Word]) -> list[Phrase]:
    rows: list[list[Word]] = []
    for word in sorted(words, key=lambda each: each.top + each.bottom):
        first = rows[-1][0] if rows else None
        if first and abs(word.top + word.bottom - first.top - first.bottom) < 0.9 * max(word.size, first.size):
            rows[-1].append(word)
        else:
            rows.append([word])
    phrases: list[list[Word]] = []
    for row in rows:
        row.sort(key=lambda each: each.left)
        phrases.append([row[0]])
        for one, two in pairwise(row):
            letter = (one.right - one.left + two.right - two.left) / len(one.text + two.text)
            if two.left - one.right > max(1.4 * letter, 0.7 * one.size):
                phrases.append([])
            phrases[-1].append(two)
    return [Phrase(page, tuple(each)) for each in phrases]


def lines_of(page: Page, words: Iterable[Word]) -> list[PrintedLine]:
    """A cell whose text wraps is one phrase, in the line of its row."""
    lines: list[PrintedLine] = []
    for phrase in phrases_of(page, words):
        if lines and phrase.top < lines[-1].bottom - 0.25 * phrase.words[0].size:
            _add(lines[-1], phrase)
        else:
            lines.append(PrintedLine([phrase]))
    joined = lines[:1]
    for line in lines[1:]:
        if _runs_on(joined[-1], line):
            for phrase in line.phrases:
                _add(joined[-1], phrase)
        else:
            joined.append(line)
    return joined


def _add(line: PrintedLine, phrase: Phrase) -> None:
    for at, other in enumerate(line.phrases):
        if other.overlaps(phrase.left, phrase.right):
            line.phrases[at] = Phrase(phrase.page, other.words + phrase.words)
            return
    line.phrases.append(phrase)
    line.phrases.sort(key=lambda each: each.left)


def _runs_on(above: PrintedLine, line: PrintedLine) -> bool:
    if len(line.phrases) >= len(above.phrases) or line.top - above.bottom > 0.4 * line.size or line.size != above.size:
        return False
    within_one = all(sum(each.overlaps(own.left, own.right) for each in above.phrases) == 1 for own in line.phrases)
    return within_one and all(map(_is_remainder, (each.text for each in line.phrases)))


def _is_remainder(text: str) -> bool:
    return text in ("AM", "PM") or is_clock(text) or not (is_figure(text) or text[0].isupper())


def read_lines(pages: Sequence[Page]) -> list[PrintedLine]:
    """Of the whole report. A running head or foot is kept only on the first page that has it."""
    lines = [line for page in pages for line in lines_of(page, page.words)]
    if not lines:
        return []
    body = median(word.size for page in pages for word in page.words)
    marks = [_running_mark(line) for line in lines]
    counts = Counter(filter(None, marks))
    found: list[PrintedLine] = []
    above: list[tuple[float, str]] = []
    for line, mark in zip(lines, marks, strict=True):
        if mark and counts[mark] > 1:
            if mark not in marks[: len(found)] and line.page.number == 1 and line.top < line.page.height / 2:
                found.append(line)
            continue
        if is_heading := _is_heading(line, body):
            above = [*(each for each in above if each[0] > line.size), (line.size, line.text)]
        found.append(PrintedLine(line.phrases, is_heading, tuple(text for _, text in above[-2:])))
    return found


def _running_mark(line: PrintedLine) -> str:
    """The same for lines in a margin that differ only in a page's number."""
    height = line.page.height
    in_margin = line.bottom < _MARGIN * height or line.top > (1 - _MARGIN) * height
    return (
        f"{line.top:.0f} " + re.sub(rf"\b{line.page.number}\b(?![.,]\d)", "", line.text, count=1) if in_margin else ""
    )


def _is_heading(line: PrintedLine, body: float) -> bool:
    words, text = line.phrases[0].words, line.text
    if len(line.phrases) > 1 or len(words) > 14 or is_figure(text):
        return False
    captioned = bool(re.match(r"(Table|Appendix|Section) [\w.-]+[.:]? ", text))
    plain_capitals = text.isupper() and ":" not in text[:-1]
    return captioned or plain_capitals or line.size > 1.12 * body or line.is_bold
