"""Verdicts and outcomes, each with a sign that survives a copier."""

from ...engine._model import Finding, sentence
from .._phrases import PROVISIONAL, words
from .blocks import Cell, Tone

_TONES: dict[str, Tone] = {
    **dict.fromkeys(("accepted", "valid", "met", "match"), "good"),
    **dict.fromkeys(("precluded", "invalid", "failed", "violated", "mismatch"), "bad"),
    **dict.fromkeys(("incomplete", "missing", "review", "waived", "minor"), "open"),
}
_SIGNS = {"good": "✓", "bad": "✗", "open": "△", "quiet": "○"}


def status(name: str, *notes: str, text: str = "") -> Cell:
    tone = _TONES.get(name, "quiet")
    return Cell(text, f"{_SIGNS[tone]}\u00a0{sentence(words(name))}", list(filter(None, notes)), tone)


def outcome(finding: Finding, *notes: str) -> Cell:
    """A provisional outcome decides nothing, and so gets neither a tick nor a cross."""
    name = f"{finding.outcome}{PROVISIONAL * finding.provisional}"
    return status(name, "indicative" * finding.indicative, *notes)
