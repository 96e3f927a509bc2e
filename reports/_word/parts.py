"""The pieces of WordprocessingML that are kept as templates."""

from typing import Any

from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls

from .._templates import templates

TWIP = 635  # Word measures in twentieths of a point. This is one of those in the unit of python-docx.


def part(name: str, /, **values: Any) -> list[Any]:
    """The elements that a template gives."""
    xml = templates().get_template(f"word/{name}.xml.j2").render(values)
    return list(parse_xml(f"<w:body {nsdecls('w', 'r', 'wp')}>{xml}</w:body>"))
