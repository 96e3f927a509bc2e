"""Chooses the module that lays out a memo or a letter."""

from importlib import import_module

from ._blocks import Paper

MEMO_LAYOUTS = {"html": "_html", "pdf": "_pdf", "docx": "_word"}
LETTER_LAYOUTS = {"letter": "_plain", "letter-pdf": "_pdf", "letter-docx": "_word"}


def lay_out(paper: Paper, format: str) -> bytes:
    module = (MEMO_LAYOUTS | LETTER_LAYOUTS)[format]
    content: str | bytes = import_module(f".{module}", __package__).lay_out(paper)
    return content.encode() if isinstance(content, str) else content
