"""The words of each page, with their places. pdfplumber finds them in a process of its own, which can be stopped."""

import json
import re
import subprocess
import sys
from pathlib import Path
from typing import Any, NamedTuple

_MOST_SECONDS = 120
_MOST_CHARACTERS = 30_000  # A page with more is taken for a drawing, and is not read.
_LEADER = re.compile(r"(?:[._·…] ?){3,}")  # The dots that lead from a label to its value.


class PdfWord(NamedTuple):
    """In points from the page's top left corner."""

    text: str
    left: float
    top: float
    right: float
    bottom: float
    size: float
    bold: bool

    @property
    def middle(self) -> float:
        return (self.top + self.bottom) / 2


class PdfPage(NamedTuple):
    """A scanned page has no words."""

    number: int
    width: float
    height: float
    words: list[PdfWord]


def read_pages(path: Path) -> list[PdfPage]:
    """As many as can be read in the time allowed. The others are treated as scans."""
    command = [sys.executable, "-P", __file__, str(path)]
    try:
        output = subprocess.run(command, capture_output=True, timeout=_MOST_SECONDS, check=False).stdout
    except subprocess.TimeoutExpired as stopped:
        output = stopped.stdout or b""
    whole_lines = output.split(b"\n")[:-1]
    pages = map(json.loads, whole_lines)
    return [
        PdfPage(number, width, height, [PdfWord(*each) for each in words]) for number, width, height, words in pages
    ]


def _page_of(page: Any) -> PdfPage:
    from pdfplumber.utils.text import extract_words

    left, top, right, bottom = page.cropbox
    characters = [each for each in page.chars if each["upright"]] if len(page.chars) <= _MOST_CHARACTERS else []
    letters = "".join(each["text"][:1] or " " for each in characters)
    leaders = {at for run in _LEADER.finditer(letters) for at in range(*run.span())}
    kept = [each for at, each in enumerate(characters) if at not in leaders]
    words = [
        PdfWord(
            text=each["text"],
            left=round(each["x0"] - left, 1),
            top=round(each["top"] - top, 1),
            right=round(each["x1"] - left, 1),
            bottom=round(each["bottom"] - top, 1),
            size=round(each["chars"][0]["size"], 1),
            bold="bold" in str(each["chars"][0]["fontname"]).lower(),
        )
        for each in extract_words(kept, x_tolerance_ratio=0.15, return_chars=True)
        if each["text"].strip() and left <= each["x0"] < right and top <= each["top"] < bottom
    ]
    return PdfPage(page.page_number, right - left, bottom - top, words)


if __name__ == "__main__":
    import pdfplumber

    with pdfplumber.open(sys.argv[1]) as document:
        for each_page in document.pages:
            print(json.dumps(_page_of(each_page)), flush=True)
            each_page.close()
