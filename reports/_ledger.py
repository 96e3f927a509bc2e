"""The ledger for the terminal."""

from collections.abc import Iterable, Iterator

from ..engine._ledger import Case, Change, Entry, Listing, Prompt, Verification
from ..engine._model import counted
from ._cases import standing
from ._legible import legible
from ._lines import line

_MOST = 12  # Of prompts on saving, or of changes under one heading, unless all are asked for.
CHANGE_HEADINGS = {
    "verdict": "Verdict",
    "values": "Values in the record",
    "files": "Files",
    "decisions": "Decisions",
    "options": "Options",
    "findings": "Findings",
    "results": "Results",
    "audit": "Reported figures",
    "wording": "Wording only",
}


def receipt(entry: Entry, added: bool, ledger: str, case: Case | None, prompts: list[Prompt]) -> str:
    saved = "Saved" if added else "Already saved"
    lines = [f"{saved} as entry {entry.number} in {ledger}: {entry.test['id']}"]
    if case:
        lines += (f"  {' '.join(each.split())}" for each in standing(case, entry.number))
    lines += (f"  History: {each.text}" for each in prompts[:_MOST])
    if prompts[_MOST:]:
        lines.append(f"  And {len(prompts) - _MOST:,} more: see `vaporgate ledger history {entry.number}`.")
    return "\n".join(map(legible, lines))


def heading(entry: Entry) -> Iterator[str]:
    content = entry.content
    yield line(f"Entry {entry.number}, saved {entry.saved_at} by {entry.saved_by}, with vaporgate {content['engine']}")
    yield f"Hash: {entry.hash}"
    yield line(", ".join(entry.inputs), 0, "Files: ")
    if entry.attachments:
        yield line(", ".join(entry.attachments), 0, "Attached: ")


def history(prompts: Iterable[Prompt]) -> Iterator[str]:
    for each in prompts:
        yield line(f"{each.text} [{each.key}]", 1, "- ")
        if each.dismissed:
            yield line(f"Dismissed by {each.dismissed}", 2)


def whole_history(prompts: list[Prompt], *, hidden: int) -> Iterator[str]:
    yield from history(prompts) if prompts else ["History shows nothing to look into."]
    if not all(each.dismissed for each in prompts):
        yield 'To set one aside, give the key in its brackets:  vaporgate ledger dismiss KEY "the reason"'
    if hidden:
        yield f"Add --all to see {counted(hidden, 'dismissed prompt')}."


def changes(found: list[Change], verbose: bool) -> Iterator[str]:
    for topic, title in CHANGE_HEADINGS.items():
        if rows := [each for each in found if each.topic == topic]:
            yield from ("", title)
            shown = rows if verbose else rows[:_MOST]
            yield from (line(f"{each.label}: {_difference(each)}", 1, "- ") for each in shown)
            if len(rows) > len(shown):
                yield line(f"And {len(rows) - len(shown):,} more; add --verbose to see them.", 1, "- ")


def _difference(change: Change) -> str:
    before, after = change.shown_before, change.shown_after
    if change.topic == "files":
        return "added" if before is None else "removed" if after is None else "changed"
    if before is None or after is None:
        return f"{after} (added)" if before is None else f"{before} (removed)"
    return f"{before} → {after}"


def verification(found: Verification) -> Iterator[str]:
    if found.faults:
        yield "NOT INTACT"
        yield from (legible(f"  - {each}") for each in found.faults)
        return
    yield f"Intact: {counted(found.entries, 'entry', 'entries')}."
    if found.noted:
        yield f"The hash noted earlier is that of entry {found.noted}."
    yield f"Head: {found.head}"


def equipment(logs: list[list[Listing]]) -> Iterator[str]:
    for log in logs:
        yield line(f"{log[0].use['serial']} ({log[0].use['label']})")
        earlier = None
        for filing, use in log:
            yield line(f"In {filing}, under {filing.test['procedure']}", 1, "- ")
            if earlier and use["details"] == earlier:
                yield line("as above", 3)
            else:
                yield from (line(f"{label}: {text}", 3) for label, text in use["details"].items())
            earlier = use["details"]
