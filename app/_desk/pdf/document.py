"""Opens a PDF, or refuses it; and draws its pages."""

import io
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from threading import Lock
from typing import Any

from ....engine._model import Place, refusal

MOST_BYTES = 100_000_000
MOST_PAGES = 500
_LONGEST_SIDE = 1800  # Pixels.
_OPENING_PAGES = 10
_PDFIUM = Lock()  # The library is not safe under threads.
_PASSWORD_ERRORS = (4, 5)  # PDFium's codes for a wrong password, and for encryption that it does not know.
_ASK_AGAIN = "Ask the tester for another copy, or open it in a PDF reader and print it to a new PDF."


def is_report(name: str) -> bool:
    return name.lower().endswith(".pdf")


@contextmanager
def _opened(source: Path | bytes, name: str) -> Iterator[Any]:
    import pypdfium2

    place = Place(name)
    size = len(source) if isinstance(source, bytes) else source.stat().st_size
    if size > MOST_BYTES:
        raise refusal(place, f"This PDF is larger than {MOST_BYTES / 1e6:g} MB.", "Split it, and give the parts.")
    try:
        with _PDFIUM, closing(pypdfium2.PdfDocument(source)) as document:
            if len(document) > MOST_PAGES:
                cause = f"This PDF has {len(document):,} pages, and the desk shows at most {MOST_PAGES}."
                raise refusal(place, cause, "Split it, and give the parts.")
            yield document
    except pypdfium2.PdfiumError as error:
        if getattr(error, "err_code", None) in _PASSWORD_ERRORS:
            raise refusal(place, "This PDF is locked with a password.", "Ask for a copy without one.") from None
        raise refusal(place, "This file is damaged, or is not a PDF.", _ASK_AGAIN) from None


def page_sizes(source: Path | bytes, name: str) -> list[tuple[float, float]]:
    """Each page's width and height. Raises if the file cannot be shown."""
    with _opened(source, name) as document:
        return [document.get_page_size(index) for index in range(len(document))]


def opening_text(source: Path, name: str) -> str:
    """Of the first few pages, where a report names its procedure."""
    with _opened(source, name) as document:
        return " ".join(
            document[index].get_textpage().get_text_range() for index in range(min(len(document), _OPENING_PAGES))
        )


def page_image(source: Path | bytes, name: str, number: int) -> bytes:
    """As a PNG. Pages are numbered from 1."""
    with _opened(source, name) as document:
        if not 1 <= number <= len(document):
            raise refusal(Place(name), f"There is no page {number}.", "Check the address.")
        page = document[number - 1]
        image = page.render(scale=_LONGEST_SIDE / max(*page.get_size(), 1)).to_pil().copy()
    output = io.BytesIO()
    image.save(output, "PNG", compress_level=1)
    return output.getvalue()
