"""Makes drafts: of uploaded files, and of a saved entry."""

import re
from contextlib import suppress
from os.path import normpath
from pathlib import Path

from ....engine._bundle import Entry
from ....engine._intake import RECORD_SUFFIXES
from ....engine._ledger import Ledger
from ....engine._model import Decision, InputError, read_each
from ....engine._packs import Catalog
from ..pdf.document import is_report, opening_text, page_sizes
from ..storage import EntryLink, files_of_entry
from ..uploads import names_in
from .addresses import names_files
from .loading import load_record
from .model import Draft, DraftDecision, UploadNote
from .store import DraftStore


def open_upload(drafts: DraftStore, catalog: Catalog, folder: Path) -> list[Draft]:
    """One for each record that no other links to. Each keeps its own files, and those that no record names."""
    names = names_in(folder)
    opened: dict[str, Draft] = {}
    unreadable: dict[str, str] = {}
    for name in names:
        if Path(name).suffix.lower() in RECORD_SUFFIXES:
            try:
                opened[name] = open_record(drafts, catalog, folder, name, files=[])
            except InputError as error:
                place, cause, _ = error.problems[0]
                unreadable[name] = f"{place._replace(file=name)}: {cause} It is kept as a file, and is not judged."
    named_by = {name: _files_named(draft, catalog, folder) & set(names) for name, draft in opened.items()}
    used = {each for name, others in named_by.items() for each in others - {name}}
    main_records = [name for name in opened if name not in used] or list(opened)[:1]
    spare = [name for name in names if name not in used and name not in main_records]
    made = [opened[name] for name in main_records] or [_without_a_record(drafts, catalog, folder)]
    for draft in made:
        draft.loose_ends += [UploadNote(text=unreadable[name]) for name in spare if name in unreadable]
        for name in _reached_from(draft.record, named_by).union(spare):
            drafts.add_file(draft, name, folder / name)
        drafts.write(draft)
    return made


def _files_named(draft: Draft, catalog: Catalog, folder: Path) -> set[str]:
    """Its tables' files and its linked records, by their names in the upload."""
    fields = catalog.pack(draft.pack_name).fields
    beside = (folder / draft.record).parent
    texts = [text for address, text in draft.values.items() if names_files(fields, address)]
    paths = [Path(normpath(beside / name.replace("\\", "/"))) for text in texts for name in text.split("\n")]
    return {path.relative_to(folder).as_posix() for path in paths if path.is_relative_to(folder)}


def _reached_from(record: str, named_by: dict[str, set[str]]) -> set[str]:
    """The record, the files that it names, the files that those name, and so on."""
    reached: set[str] = set()
    waiting = [record] if record else []
    while waiting:
        name = waiting.pop()
        if name not in reached:
            reached.add(name)
            waiting += named_by.get(name, ())
    return reached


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
    """The one that a report names first. Empty if it names none, or names another more often."""
    mentions: dict[str, list[int]] = {}
    for name in catalog.procedures():
        with suppress(InputError):
            pattern = "[ .-]*".join(re.findall(r"[A-Za-z]+|[0-9]+", catalog.pack(name).about.short))
            if starts := [each.start() for each in re.finditer(rf"(?i)\b{pattern}(?!\w|\.\d)", text)]:
                mentions[name] = starts
    if not mentions:
        return ""
    first = min(mentions, key=lambda name: min(mentions[name]))
    return first if len(mentions[first]) == max(map(len, mentions.values())) else ""


def open_record(drafts: DraftStore, catalog: Catalog, folder: Path, record: str, *, files: list[str]) -> Draft:
    """The draft gets copies of `files`. It is yet to be written."""
    draft = drafts.new()
    load_record(draft, catalog, folder, record)
    for name in files:
        drafts.add_file(draft, name, folder / name)
    return draft


def open_entry(drafts: DraftStore, catalog: Catalog, ledger: Ledger, entry: Entry) -> Draft:
    """With its files, attachments and decisions. It is judged by today's rules."""
    with files_of_entry(ledger, entry) as (folder, record):
        draft = open_record(drafts, catalog, folder, record, files=names_in(folder))
    draft.follows = EntryLink(entry.number, entry.hash)
    for each in entry.content["decisions"]:
        decision = Decision(**each)
        if decision.record == entry.test["id"]:
            decision = decision._replace(record=None)
        draft.rulings.append(DraftDecision(decision=decision))
    return draft
