"""Lays out a paper as a PDF, set by Typst."""

import json
from functools import cache
from pathlib import Path
from typing import Any

import typst
from matplotlib import get_data_path
from matplotlib.ft2font import FT2Font

from ._blocks import Paper, template_data

_TEMPLATE = Path(__file__).parent / "templates" / "paper.typ"
_FONTS = Path(get_data_path(), "fonts", "ttf")
_FAMILIES = ["Libertinus Serif", "DejaVu Sans"]  # One comes with Typst, the other with Matplotlib.
_PICTURE = b"""
#set page(width: auto, height: auto, margin: 0pt)
#set text(font: json(bytes(sys.inputs.fonts)), fallback: false)
#image(bytes(json(bytes(sys.inputs.content))), format: "svg")
"""
_DOTS_PER_INCH = 200


def lay_out(paper: Paper) -> bytes:
    return _compiled(_TEMPLATE.read_bytes(), template_data(paper), format="pdf")


def as_png(svg: bytes) -> bytes:
    """A chart for Word, as it looks in the PDF."""
    return _compiled(_PICTURE, svg, format="png", ppi=_DOTS_PER_INCH)


def _compiled(source: bytes, content: object, **output: Any) -> bytes:
    """A character that no font has is printed as its code, so that it is not lost."""
    text = json.dumps(content, ensure_ascii=False, default=bytes.decode)
    unusual = set(text) - _characters(_FONTS / "DejaVuSans.ttf")
    fonts = _fonts(system=bool(unusual))
    more_families, unprintable = _families_with(unusual, fonts)
    text = text.translate({ord(each): f"[U+{ord(each):04X}]" for each in unprintable})
    inputs = {"content": text, "fonts": json.dumps(_FAMILIES + more_families)}
    compiled = typst.Compiler(source, root=_TEMPLATE.parent, font_paths=fonts, sys_inputs=inputs).compile(**output)
    assert isinstance(compiled, bytes)
    return compiled


@cache
def _fonts(*, system: bool) -> typst.Fonts:
    """The system's fonts are used only when they must be, as they differ between machines."""
    return typst.Fonts(include_system_fonts=system, font_paths=[_FONTS])


def _families_with(characters: set[str], fonts: typst.Fonts) -> tuple[list[str], set[str]]:
    """Families that have these characters, and the characters that none has."""
    first_in_their_files = {(each.family, Path(each.path)) for each in fonts.fonts() if each.path and each.index == 0}
    families, lacking = [], set(characters)
    for family, path in sorted(first_in_their_files):
        if not lacking:
            break
        is_placeholder = "lastresort" in path.name.lower()  # It has a box for every character.
        if not is_placeholder and (found := lacking & _characters(path)):
            families.append(family)
            lacking -= found
    return families, lacking


def _characters(path: Path) -> set[str]:
    try:
        return set(map(chr, FT2Font(str(path)).get_charmap()))
    except (OSError, RuntimeError):  # A damaged font is merely of no use.
        return set()
