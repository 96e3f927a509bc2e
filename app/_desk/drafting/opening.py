"""Makes drafts: of uploaded files, and of a saved entry."""

import re
from contextlib import suppress
from os.path import normpath
from pathlib import Path

from ....engine._bundle import ATTACHMENTS, INPUTS, Entry, scratch_folder, write_files
from ....engine._intake import RECORD_SUFFIXES
from ....engine._ledger import Ledger
from ....engine._model import Decision, InputError, read_each
from ....engine._packs import Catalog
from ..pdf.document import is_report, opening_text, page_sizes
from ..uploads import names_in
from .addresses import FILE, field_at
from .loading import load_record
from .model import Draft, DraftDecision, UploadNote
from .store import DraftStore


def open_upload(drafts: DraftStore, catalog: Catalog, folder: Path) -> list[Draft]:
    """One for each record that no other links to. Each keeps its own files, and those that no record names."""
    names = names_in(folder)
    opened: dict[str, Draft] = {}
    unread: dict[str, str] = {}
    for name in names:
        if Path(name).suffix.lower() in RECORD_SUFFIXES:
            try:
                load_record(draft := drafts.new(), catalog, folder, name)
                opened[name] = draft
            except InputError as error:
                place, cause, _ = error.problems[0]
                unread[name] = f"{place._replace(file=name)}: {cause} It is kept as a file, and is not judged."
    named = {name: _named_by(draft, catalog, folder) for name, draft in opened.items()}
    used = {each for name, others in named.items() for each in others if each != name}
    tops = [name for name in opened if name not in used] or list(opened)[:1]
    spare = [name for name in names if name not in used and name not in tops]
    made = [opened[name] for name in tops] or [_without_a_record(drafts, catalog, folder)]
    for draft in made:
        draft.loose_ends += [UploadNote(text=unread[name]) for name in spare if name in unread]
        own = [draft.record] if draft.record else []
        for name in own:
            own += [each for each in named.get(name, ()) if each in names and each not in own]
        for name in dict.fromkeys(own + spare):
            drafts.add_file(draft, name, folder / name)
        drafts.write(draft)
    return made


def _named_by(draft: Draft, catalog: Catalog, folder: Path) -> list[str]:
    fields, beside = catalog.pack(draft.pack).fields, (folder / draft.record).parent
    texts = [text for at, text in draft.values.items() if at.endswith(FILE) or field_at(fields, at).type == "link"]
    paths = [Path(normpath(beside / name.replace("\\", "/"))) for text in texts for name in text.split("\n")]
    return [path.relative_to(folder).as_posix() for path in paths if path.is_relative_to(folder)]


def _without_a_record(drafts: DraftStore, catalog: Catalog, folder: Path) -> Draft:
    """A report that cannot be shown is refused, since there is then nothing to work from."""
    reports = [name for name in names_in(folder) if is_report(name)]
    read_each(lambda name: page_sizes(folder / name, name), reports)
    draft = drafts.new()
    if reports:
        text = " ".join(opening_text(folder / name, name) for name in reports[:3])
        draft.procedure = _procedure_named(text, catalog)
    return draft


def _procedure_named(text: str, catalog: Catalog) -> str:
    """The one that a report names first, if it names none more often."""
    found = {}
    for name in catalog.procedures():
        with suppress(InputError):
            parts = re.findall(r"[A-Za-z]+|[0-9]+", catalog.pack(name).about.short)
            if places := [each.start() for each in re.finditer(rf"(?i)\b{'[ .-]*'.join(parts)}(?!\w|\.\d)", text)]:
                found[name] = places
    first = min(found, key=lambda name: found[name][0], default="")
    return first if first and len(found[first]) == max(map(len, found.values())) else ""


def open_record(drafts: DraftStore, catalog: Catalog, folder: Path, record: str, names: list[str]) -> Draft:
    """With the files of these names. The draft is yet to be written."""
    load_record(draft := drafts.new(), catalog, folder, record)
    for name in names:
        drafts.add_file(draft, name, folder / name)
    return draft


def open_entry(drafts: DraftStore, catalog: Catalog, ledger: Ledger, entry: Entry) -> Draft:
    """With its files, attachments and decisions. It is judged by today's rules."""
    stored = {name: ATTACHMENTS + name for name in entry.attachments} | {name: INPUTS + name for name in entry.inputs}
    with scratch_folder() as folder:
        write_files(stored, lambda name: ledger.blocks(entry, stored[name]), folder)
        draft = open_record(drafts, catalog, folder, entry.content["record"].removeprefix(INPUTS), list(stored))
    draft.follows = entry.number, entry.hash
    for each in entry.content["decisions"]:
        decision = Decision(**each)
        own = decision.record in (None, entry.test["id"])
        draft.rulings.append(DraftDecision(decision=decision._replace(record=None) if own else decision))
    return draft
