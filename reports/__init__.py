"""Renders a review. `render` and `FORMATS` are public; every module here is private."""

from ..engine._model import Review

__all__ = ["FORMATS", "render"]

FORMATS = ("text", "json", "html", "pdf", "docx", "xlsx", "junit", "letter", "letter-pdf", "letter-docx")


def render(review: Review, format: str = "text", *, verbose: bool = False) -> bytes:
    """Text formats are in UTF-8. `verbose` adds every finding and the calculation to the text and to the memo."""
    # Each format is imported only when it is asked for, so that a plain check starts quickly.
    match format:
        case "text":
            from ._text import as_text

            return _encoded(as_text(review, verbose=verbose))
        case "json":
            from ._json import as_json

            return _encoded(as_json(review))
        case "junit":
            from ._junit import as_junit

            return _encoded(as_junit(review))
        case "xlsx":
            from ._xlsx import as_workbook

            return as_workbook(review)
        case "html" | "pdf" | "docx" | "letter" | "letter-pdf" | "letter-docx":
            from ._layouts import compose, lay_out

            return lay_out(compose(review, format, verbose=verbose), format)
    raise ValueError(f"'{format}' is not a format; use one of {', '.join(FORMATS)}")


def _encoded(text: str) -> bytes:
    return text.encode(errors="backslashreplace")
