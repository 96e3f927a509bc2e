"""Verdicts and outcomes as cells, each with a sign that can be read in black and white."""

from ...engine._model import Finding, sentence
from .._blocks import PaperCell, Tone
from .._wording import as_words, provisional_mark

_TONES: dict[str, Tone] = {
    **dict.fromkeys(("accepted", "valid", "met", "match"), "good"),
    **dict.fromkeys(("precluded", "invalid", "failed", "violated", "not met", "mismatch"), "bad"),
    **dict.fromkeys(("incomplete", "unreadable", "missing", "review", "waived", "minor", "past the limit"), "open"),
}
_SIGNS = {"good": "✓", "bad": "✗", "open": "△", "quiet": "○"}


def status(name: str, *notes: str, tone: Tone = "") -> PaperCell:
    """Empty notes are left out."""
    tone = tone or _TONES.get(name, "quiet")
    title = f"{_SIGNS[tone]}\u00a0{sentence(as_words(name))}"
    return PaperCell(title=title, notes=[each for each in notes if each], tone=tone)


def finding_status(finding: Finding, *notes: str) -> PaperCell:
    """A provisional outcome decides nothing, and nor does a note, so they get neither a tick nor a cross."""
    name = "note" if finding.is_note else f"{finding.outcome}{provisional_mark(finding.provisional)}"
    return status(name, "indicative" if finding.indicative else "", *notes)


def limit_status(finding: Finding, *, is_valid_test: bool) -> PaperCell:
    """Only a valid test gets "Met". Any other is merely "Within" its limit."""
    notes = ["provisional" if finding.provisional else "", "indicative" if finding.indicative else ""]
    if finding.outcome == "violated":
        return status("past the limit" if finding.provisional else "not met", *notes)
    if finding.outcome == "met" and not is_valid_test:
        return status("within", *notes)
    if finding.outcome == "withheld":
        return status("not judged")
    return finding_status(finding)
