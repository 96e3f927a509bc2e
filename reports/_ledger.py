"""The ledger for the terminal."""

from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING

from ..engine._bundle import Entry
from ..engine._model import counted
from ._legible import legible
from ._text import line

if TYPE_CHECKING:
    from ..engine._ledger import Change, Listing, Prompt, Verification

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


def receipt(entry: Entry, added: bool, ledger: str, prompts: list["Prompt"]) -> str:
    saved = "Saved" if added else "Already saved"
    lines = [legible(f"{saved} as entry {entry.number} in {ledger}: {entry.test['id']}")]
    lines += (legible(f"  History: {each.text}") for each in prompts[:_MOST])
    if prompts[_MOST:]:
        lines.append(f"  And {len(prompts) - _MOST:,} more: see `vaporgate ledger history {entry.number}`.")
    return "\n".join(lines)


def listing(entries: Iterable[Entry]) -> Iterator[str]:
    rows = [["Entry", "Saved", "By", "Verdict", "Procedure", "Test", "Site"]]
    for each in entries:
        test, verdict = each.test, each.content["verdict"]
        site = test["site"].get("name", "")
        rows.append([str(each.number), each.saved_at, each.saved_by, verdict, test["procedure"], test["id"], site])
    if len(rows) == 1:
        yield "The ledger has no entries."
        return
    widths = [min(max(map(len, column)), 40) for column in zip(*rows, strict=True)]
    yield from (legible("  ".join(map(str.ljust, row, widths))).rstrip() for row in rows)


def heading(entry: Entry) -> Iterator[str]:
    content = entry.content
    yield line(f"Entry {entry.number}, saved {entry.saved_at} by {entry.saved_by}, with vaporgate {content['engine']}")
    yield f"Hash: {entry.hash}"
    yield line(", ".join(entry.inputs), 0, "Files: ")


def history(prompts: Iterable["Prompt"]) -> Iterator[str]:
    return (line(each.text, 1, "- ") for each in prompts)


def changes(found: list["Change"], verbose: bool) -> Iterator[str]:
    for topic, title in CHANGE_HEADINGS.items():
        if rows := [each for each in found if each.topic == topic]:
            yield from ("", title)
            shown = rows if verbose else rows[:_MOST]
            yield from (line(f"{each.name}: {_told(each)}", 1, "- ") for each in shown)
            if len(rows) > len(shown):
                yield line(f"And {len(rows) - len(shown):,} more; add --verbose to see them.", 1, "- ")


def _told(change: "Change") -> str:
    before, after = change.before, change.after
    if change.topic == "files":
        return "added" if before is None else "removed" if after is None else "changed"
    if before is None or after is None:
        return f"{after} (added)" if before is None else f"{before} (removed)"
    return f"{before} → {after}"


def verification(found: "Verification") -> Iterator[str]:
    if found.faults:
        yield "NOT INTACT"
        yield from (legible(f"  - {each}") for each in found.faults)
        return
    yield f"Intact: {counted(found.entries, 'entry', 'entries')}."
    if found.noted:
        yield f"The hash noted earlier is that of entry {found.noted}."
    yield f"Head: {found.head}"


def equipment(logs: list[list["Listing"]]) -> Iterator[str]:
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
