"""Lays out a paper as a PDF, set by Typst."""

import json
from functools import cache
from pathlib import Path
from typing import Any

import typst
from matplotlib import get_data_path
from matplotlib.ft2font import FT2Font

from ._blocks import Paper, laid_out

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
    return _compiled(_TEMPLATE.read_bytes(), laid_out(paper), format="pdf")


def as_png(svg: bytes) -> bytes:
    """A chart for Word, as it looks in the PDF."""
    return _compiled(_PICTURE, svg, format="png", ppi=_DOTS_PER_INCH)


def _compiled(source: bytes, content: object, **output: Any) -> bytes:
    text = json.dumps(content, ensure_ascii=False, default=bytes.decode)
    wanted = set(text) - _characters(_FONTS / "DejaVuSans.ttf")
    fonts = _fonts(system=bool(wanted))
    borrowed, lacking = _borrow(fonts, wanted)
    text = text.translate({ord(each): f"[U+{ord(each):04X}]" for each in lacking})
    inputs = {"content": text, "fonts": json.dumps(_FAMILIES + borrowed)}
    compiled = typst.Compiler(source, root=_TEMPLATE.parent, font_paths=fonts, sys_inputs=inputs).compile(**output)
    assert isinstance(compiled, bytes)
    return compiled


@cache
def _fonts(*, system: bool) -> typst.Fonts:
    """The system's fonts are used only when they must be, as they differ between machines."""
    return typst.Fonts(include_system_fonts=system, font_paths=[_FONTS])


def _borrow(fonts: typst.Fonts, wanted: set[str]) -> tuple[list[str], set[str]]:
    """Families that have the wanted characters, and the characters that none has."""
    families = []
    for family, path in sorted(
        {(each.family, Path(each.path)) for each in fonts.fonts() if each.path and not each.index}
    ):
        is_placeholder = "lastresort" in path.name.lower()  # It has a box for every character.
        if wanted and not is_placeholder and (held := wanted & _characters(path)):
            families.append(family)
            wanted = wanted - held
    return families, wanted


def _characters(path: Path) -> set[str]:
    try:
        return set(map(chr, FT2Font(str(path)).get_charmap()))
    except (OSError, RuntimeError):  # A damaged font is merely of no use.
        return set()
