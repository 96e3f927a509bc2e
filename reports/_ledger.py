"""The ledger for the terminal."""

from collections.abc import Iterable, Iterator

from ..engine._ledger import Case, Change, Entry, Listing, Prompt, Verification
from ..engine._model import counted
from ._cases import case_notices
from ._legible import legible
from ._lines import bullet, line

_MOST_LISTED = 12  # Of prompts on saving, or of changes under one heading, unless all are asked for.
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
        lines += (f"  {each}" for each in case_notices(case, entry.number))
    lines += (f"  History: {each.text}" for each in prompts[:_MOST_LISTED])
    if len(prompts) > _MOST_LISTED:
        lines.append(f"  And {len(prompts) - _MOST_LISTED:,} more: see `vaporgate ledger history {entry.number}`.")
    return "\n".join(map(legible, lines))


def heading(entry: Entry) -> Iterator[str]:
    content = entry.content
    yield line(f"Entry {entry.number}, saved {entry.saved_at} by {entry.saved_by}, with vaporgate {content['engine']}")
    yield f"Hash: {entry.hash}"
    yield line(", ".join(entry.inputs), mark="Files: ")
    if entry.attachments:
        yield line(", ".join(entry.attachments), mark="Attached: ")


def history(prompts: Iterable[Prompt]) -> Iterator[str]:
    for each in prompts:
        yield bullet(f"{each.text} [{each.key}]")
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
            shown = rows if verbose else rows[:_MOST_LISTED]
            yield from (bullet(f"{each.label}: {_difference(each)}") for each in shown)
            if len(rows) > len(shown):
                yield bullet(f"And {len(rows) - len(shown):,} more; add --verbose to see them.")


def _difference(change: Change) -> str:
    before, after = change.shown_before, change.shown_after
    if change.topic == "files":
        return _file_difference(change)
    if before is None:
        return f"{after} (added)"
    if after is None:
        return f"{before} (removed)"
    return f"{before} → {after}"


def _file_difference(change: Change) -> str:
    if change.shown_before is None:
        return "added"
    return "removed" if change.shown_after is None else "changed"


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
    """Each log holds what the tests say of one instrument or cylinder."""
    for log in logs:
        first = log[0].use
        yield line(f"{first['serial']} ({first['label']})")
        earlier = None
        for filing, use in log:
            yield bullet(f"In {filing}, under {filing.test['procedure']}")
            if earlier and use["details"] == earlier:
                yield line("as above", 3)
            else:
                yield from (line(f"{label}: {text}", 3) for label, text in use["details"].items())
            earlier = use["details"]
