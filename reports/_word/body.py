"""Puts a paper's blocks into a document, with the styles and the lists that they need."""

from io import BytesIO
from typing import Any

from docx.opc.constants import CONTENT_TYPE, RELATIONSHIP_TYPE
from docx.opc.packuri import PackURI
from docx.oxml import OxmlElement
from docx.oxml.ns import qn
from docx.parts.numbering import NumberingPart
from docx.shared import Inches
from markupsafe import Markup

from .parts import TWIP, part

_FIRST_PICTURE = 9000  # An id that a letterhead's own pictures do not reach.


def add_body(document: Any, place: Any, paper: dict[str, Any]) -> None:
    """`place` is a paragraph, which the body follows. If it is empty, it is taken out."""
    page = document.sections[-1]
    sides = (page.left_margin or 0) + (page.right_margin or 0)
    width = (page.page_width or Inches(8.5)) - sides
    blocks = [block for section in paper["sections"] for block in section["blocks"]]
    pictures = (each for each in blocks if each["kind"] == "picture")
    for number, block in enumerate(pictures, _FIRST_PICTURE):
        block["xml"] = _picture(document, block, width=width, number=number)
    ids = _add_styles(document, paper["kind"])
    lists = _add_lists(document)
    for element in reversed(part("body", paper=paper, width=width // TWIP, ids=ids, lists=lists)):
        place.addnext(element)
    if not place.xpath(".//w:t[normalize-space()] | .//w:drawing | .//w:pict | .//w:sectPr"):
        place.getparent().remove(place)


def _picture(document: Any, block: dict[str, Any], *, width: int, number: int) -> Markup:
    from .._pdf import as_png

    inline = document.part.new_pic_inline(BytesIO(as_png(block["svg"])), min(width, Inches(7)))
    inline.docPr.attrib.update({"id": str(number), "name": f"Chart {number}", "descr": block["description"]})
    return Markup(inline.xml)


def _add_styles(document: Any, kind: str) -> dict[str, str]:
    """Adds those of ours that the letterhead lacks. Returns the id that each of our ids has there."""

    def name_of(style: Any) -> str:
        return str(style.name_val).lower()

    styles = document.styles.element
    theirs = {name_of(each): each.styleId for each in styles.findall(qn("w:style"))}
    ours = [each for each in part("styles", kind=kind, ids={}) if each.tag == qn("w:style")]
    ids = {each.styleId: theirs.get(name_of(each), each.styleId) for each in ours}
    for each in part("styles", kind=kind, ids=ids):
        if each.tag == qn("w:style") and name_of(each) not in theirs:
            styles.append(each)
    return ids


def _add_lists(document: Any) -> dict[str, int]:
    """Returns the ids of a bulleted list and of a numbered one."""
    try:
        numbering = document.part.part_related_by(RELATIONSHIP_TYPE.NUMBERING).element
    except KeyError:
        numbering = OxmlElement("w:numbering")
        added = NumberingPart(
            PackURI("/word/numbering.xml"), CONTENT_TYPE.WML_NUMBERING, numbering, document.part.package
        )
        document.part.relate_to(added, RELATIONSHIP_TYPE.NUMBERING)
    first = 1 + max(map(int, numbering.xpath("./w:abstractNum/@w:abstractNumId | ./w:num/@w:numId")), default=0)
    lists = {"bulleted": first, "numbered": first + 1}
    for each in part("numbering", lists=lists):
        if each.tag == qn("w:abstractNum"):  # Word demands that these come before every `w:num`.
            numbering.insert_element_before(each, "w:num", "w:numIdMacAtCleanup")
        else:
            numbering.insert_element_before(each, "w:numIdMacAtCleanup")
    return lists
