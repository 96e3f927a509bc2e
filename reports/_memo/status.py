"""Verdicts and outcomes, each with a sign that survives a copier."""

from ...engine._model import Finding, sentence
from .._blocks import Cell, Tone
from .._phrases import provisional_mark, words

_TONES: dict[str, Tone] = {
    **dict.fromkeys(("accepted", "valid", "met", "match"), "good"),
    **dict.fromkeys(("precluded", "invalid", "failed", "violated", "not met", "mismatch"), "bad"),
    **dict.fromkeys(("incomplete", "unreadable", "missing", "review", "waived", "minor", "past the limit"), "open"),
}
_SIGNS = {"good": "✓", "bad": "✗", "open": "△", "quiet": "○"}


def status(name: str, *notes: str, text: str = "", tone: Tone = "") -> Cell:
    tone = tone or _TONES.get(name, "quiet")
    return Cell(text, f"{_SIGNS[tone]}\u00a0{sentence(words(name))}", list(filter(None, notes)), tone)


def outcome(finding: Finding, *notes: str) -> Cell:
    """A provisional outcome decides nothing, and nor does a note, so they get neither a tick nor a cross."""
    name = "note" if finding.is_note else f"{finding.outcome}{provisional_mark(finding.provisional)}"
    return status(name, "indicative" if finding.indicative else "", *notes)


def against_its_limit(finding: Finding, *, counts: bool) -> Cell:
    """Only a test that stands can meet a limit."""
    notes = ("provisional" if finding.provisional else ""), ("indicative" if finding.indicative else "")
    if finding.outcome == "violated":
        return status("past the limit" if finding.provisional else "not met", *notes)
    if finding.outcome == "met" and not counts:
        return status("within", *notes)
    return status("not judged") if finding.outcome == "withheld" else outcome(finding)
