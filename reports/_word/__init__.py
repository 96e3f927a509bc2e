"""Lays out a paper as a Word document: docxtpl fills the letterhead, and the paper's blocks go into it."""

from io import BytesIO
from typing import Any
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

from .._blocks import Paper, template_data
from .body import add_body
from .letterhead import filled_letterhead

_LONGEST_PROPERTY = 255


def lay_out(paper: Paper) -> bytes:
    data = template_data(paper)
    document, place = filled_letterhead(paper.letterhead, data)
    add_body(document, place, data)
    _describe(document.core_properties, data)
    file = BytesIO()
    document.save(file)
    return _undated(file)


def _describe(properties: Any, data: dict[str, Any]) -> None:
    properties._element.clear()  # A letterhead's author and dates are not the paper's.
    properties.title = f"{data['title']}: {data['subject']}"[:_LONGEST_PROPERTY]
    properties.author = data["agency"][:_LONGEST_PROPERTY]


def _undated(file: BytesIO) -> bytes:
    """So that the same review gives the same bytes."""
    packed = BytesIO()
    with ZipFile(file) as source, ZipFile(packed, "w") as target:
        for name in source.namelist():
            member = ZipInfo(name)
            member.create_system = 0
            target.writestr(member, source.read(name), ZIP_DEFLATED)
    return packed.getvalue()
