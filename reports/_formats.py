"""The formats that are a memo or a letter, and the module that lays each out."""

from importlib import import_module
from typing import TYPE_CHECKING, Literal, NamedTuple

if TYPE_CHECKING:
    from ._blocks import Paper


class Format(NamedTuple):
    kind: Literal["memo", "letter"]
    layout: str


PAPERS = {
    "html": Format("memo", "_html"),
    "pdf": Format("memo", "_pdf"),
    "docx": Format("memo", "_word"),
    "letter": Format("letter", "_plain"),
    "letter-pdf": Format("letter", "_pdf"),
    "letter-docx": Format("letter", "_word"),
}


def lay_out(paper: "Paper", format: str) -> bytes:
    return as_bytes(import_module(f".{PAPERS[format].layout}", __package__).lay_out(paper))


def as_bytes(content: str | bytes) -> bytes:
    return content.encode(errors="backslashreplace") if isinstance(content, str) else content
