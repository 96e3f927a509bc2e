"""Renders a review. `render` and `FORMATS` are public; every module here is private."""

from importlib import import_module

from ..engine._model import Review
from ._formats import PAPERS, as_bytes, lay_out

__all__ = ["FORMATS", "render"]

FORMATS = ("text", "json", "html", "pdf", "docx", "xlsx", "junit", "letter", "letter-pdf", "letter-docx")


def render(review: Review, format: str = "text", *, verbose: bool = False) -> bytes:
    """Text formats are in UTF-8. `verbose` adds every finding and the calculation to the text and to the memo."""
    if format not in FORMATS:
        raise ValueError(f"'{format}' is not a format; use one of {', '.join(FORMATS)}")
    if format in PAPERS:
        kind = PAPERS[format].kind
        compose = import_module(f"._{kind}", __package__).compose
        return lay_out(compose(review, verbose=verbose) if kind == "memo" else compose(review), format)
    module = import_module(f"._{format}", __package__)
    return as_bytes(module.render(review, verbose=verbose) if format == "text" else module.render(review))
