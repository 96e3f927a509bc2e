"""The review memo as a PDF, set by Typst."""

import json
from functools import cache
from pathlib import Path

import typst
from matplotlib import get_data_path
from matplotlib.ft2font import FT2Font

from ..engine._model import Review
from ._memo import compose

_TEMPLATE = Path(__file__).parent / "templates" / "memo.typ"
_FONTS = Path(get_data_path(), "fonts", "ttf")
_FAMILIES = ["Libertinus Serif", "DejaVu Sans"]  # One comes with Typst, the other with Matplotlib.


def render(review: Review) -> bytes:
    memo = json.dumps(compose(review), ensure_ascii=False, default=bytes.decode)
    wanted = set(memo) - _characters(_FONTS / "DejaVuSans.ttf")
    fonts = _fonts(system=bool(wanted))
    borrowed, lacking = _borrow(fonts, wanted)
    memo = memo.translate({ord(each): f"[U+{ord(each):04X}]" for each in lacking})
    inputs = {"memo": memo, "fonts": json.dumps(_FAMILIES + borrowed)}
    compiler = typst.Compiler(_TEMPLATE, root=_TEMPLATE.parent, font_paths=fonts, sys_inputs=inputs)
    pdf = compiler.compile(format="pdf")
    assert isinstance(pdf, bytes)
    return pdf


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
