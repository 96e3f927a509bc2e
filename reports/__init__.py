"""Renders a review. `render` and `FORMATS` are public; every module here is private."""

from importlib import import_module

from ..engine._model import Review

__all__ = ["FORMATS", "render"]

FORMATS = ("text", "json", "html", "pdf", "xlsx", "junit", "letter")


def render(review: Review, format: str = "text", *, verbose: bool = False) -> bytes:
    """Text formats are in UTF-8. `verbose` adds every acceptance and derivation to the `text` format."""
    if format not in FORMATS:
        raise ValueError(f"'{format}' is not a format; use one of {', '.join(FORMATS)}")
    module = import_module(f"._{format}", __package__)
    content: str | bytes = module.render(review, verbose=verbose) if format == "text" else module.render(review)
    return content.encode(errors="backslashreplace") if isinstance(content, str) else content
