"""Fills in an agency's Word template, or our own plain one."""

from io import BytesIO
from pathlib import Path
from typing import Any
from zipfile import ZipFile

from docx import Document
from docx.oxml.ns import qn
from docx.shared import Inches
from docxtpl import DocxTemplate
from jinja2 import StrictUndefined, TemplateSyntaxError, UndefinedError
from jinja2.exceptions import SecurityError
from jinja2.sandbox import SandboxedEnvironment

from ...engine._model import InputError, Place, refusal
from .parts import TWIP, part

_BODY = "\u2066body\u2069"  # No text of a user's has these characters, once it is made legible.
_LARGEST_MB = 50  # Unpacked.
_NOT_NEEDED = ("stylesWithEffects", "thumbnail", "customXml")  # Parts of the blank document of python-docx.


def filled_letterhead(path: Path | None, paper: dict[str, Any]) -> tuple[Any, Any]:
    """The document, and the empty paragraph in whose place the paper goes."""
    values = {
        "agency": paper["agency"],
        "address": "\n".join(paper["address"]),
        **{name: paper[name] for name in ("kind", "title", "subject")},
        **paper["placeholders"],
        "body": _BODY,
    }
    document = _filled_or_refused(path, values) if path else _filled(_plain_letterhead(paper), values)
    places = [each for each in document.element.body.iter(qn("w:t")) if _BODY in (each.text or "")]
    others = (each for each in document.part.package.iter_parts() if each is not document.part)
    if path and (len(places) > 1 or any(_BODY.encode() in each.blob for each in others)):
        cause = "This letterhead has {{ body }} more than once, or in a header or footer."
        raise refusal(Place(str(path)), cause, "Keep one, on a line of its own in the main text.")
    if not places:
        return document, document.add_paragraph()._p
    place = places[0]
    place.text = place.text.replace(_BODY, "")
    return document, next(place.iterancestors(qn("w:p")))


def _filled(content: BytesIO, values: dict[str, str]) -> Any:
    template = DocxTemplate(content)
    template.render(values, SandboxedEnvironment(undefined=StrictUndefined), autoescape=True)
    saved = BytesIO()
    template.save(saved)
    return Document(saved)


def _filled_or_refused(path: Path, values: dict[str, str]) -> Any:
    def refused(cause: str, cure: str) -> InputError:
        return refusal(Place(str(path)), cause, cure)

    content = _opened(path)
    known = f"Use only these, each in double braces: {', '.join(values)}."
    try:
        return _filled(content, values)
    except UndefinedError as error:
        raise refused(f"This letterhead has a placeholder that is not known: {error}.", known) from None
    except TemplateSyntaxError as error:
        cause = f"This letterhead has a placeholder that cannot be read: {str(error.message).rstrip('.')}."
        raise refused(cause, f"Close each {{{{ with }}}}. {known}") from None
    except SecurityError:
        raise refused("This letterhead has a placeholder that reaches into the program.", known) from None
    except Exception as error:  # A placeholder is an expression, which can fail in any way.
        raise refused(f"This letterhead cannot be filled in: {error}.", known) from None


def _opened(path: Path) -> BytesIO:
    place = Place(str(path))
    try:
        with ZipFile(path) as archive:
            size = sum(each.file_size for each in archive.infolist())
        if size <= _LARGEST_MB * 2**20:
            content = BytesIO(path.read_bytes())
            Document(content)
            return content
    except OSError as error:
        raise refusal(place, f"This letterhead cannot be read: {error.strerror}.", "Check its name.") from None
    except Exception:  # A damaged file fails in the archive, in the XML or in between.
        cause = "This letterhead is not a Word document, or is damaged or locked."
        raise refusal(place, cause, "In Word, save it as a Word Document (.docx), with no password.") from None
    raise refusal(place, f"This letterhead is larger than {_LARGEST_MB} MB.", "Compress its pictures.")


def _plain_letterhead(paper: dict[str, Any]) -> BytesIO:
    """US Letter, with the agency's name at the head, and the subject and the page at the foot."""
    document: Any = Document()
    for owner in (document.part, document.part.package):
        for key in [key for key, each in owner.rels.items() if each.reltype.endswith(_NOT_NEEDED)]:
            del owner.rels[key]
    document.styles.element[:] = part("styles", kind=paper["kind"], ids={})
    document.settings.element[:] = part("settings")
    document.part.numbering_part.element[:] = []
    page = document.sections[0]
    is_letter = paper["kind"] == "letter"
    page.page_width, page.page_height = Inches(8.5), Inches(11)
    page.left_margin = page.right_margin = Inches(1 if is_letter else 0.75)
    page.top_margin, page.bottom_margin = Inches(0.9 if is_letter else 0.65), Inches(0.8)
    page.header_distance = page.footer_distance = Inches(0.45)
    width = (page.page_width - page.left_margin - page.right_margin) // TWIP
    page.footer.is_linked_to_previous = False
    page.footer._element[:] = part("footer", width=width, footer=paper["footer"])
    if paper["agency"]:
        document.add_paragraph("{{ agency }}", "Review Agency")
        address = "{{ address }}" if is_letter else "{{ address.splitlines() | join(', ') }}"
        document.add_paragraph(address, "Review Address")
    document.add_paragraph("{{ body }}")
    content = BytesIO()
    document.save(content)
    return content
