"""The commands that read entries."""

import json
import re
import sys
from argparse import ArgumentTypeError, Namespace
from collections.abc import Iterable
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory

from ...engine._bundle import JSON, TEXT, VERBOSE, Entry, writing_in
from ...engine._ledger import (
    Change,
    Ledger,
    all_prompts,
    between_entries,
    between_reviews,
    cases_of,
    contradictions,
    equipment_log,
    prompts,
    verify,
)
from ...engine._model import Place, counted, refusal
from ...engine._packs import Catalog
from ...reports import _cases, _ledger, render
from ...reports._legible import legible
from .._batch.destination import SUFFIXES, destination_for
from .._issued import paper
from .._options import add_agency_option, add_rules_option, ledger_named
from .shared import AddCommand, add_format_option, deliver, in_ledger, print_as_asked


def configure(command: AddCommand) -> None:
    listing = command("list", "list the saved reviews", _list)
    listing.add_argument("--all", action="store_true", help="with the entries that hold reviewers' notes")
    show = command("show", "print a saved review as it was, or give its memo", _show)
    show.add_argument(
        "--format",
        type=str.lower,
        choices=SUFFIXES,
        help="text by default, or as --output ends; text, json and pdf are as saved, and the rest are drawn anew",
    )
    show.add_argument("--output", "-o", metavar="FILE", help="write it to this file")
    show.add_argument("--verbose", action="store_true", help="with every finding and the calculation")
    export = command("export", "print entries as JSON Lines, or write out their files", _export)
    export.add_argument("--output", "-o", type=Path, metavar="DIR", help="write each entry's files into DIR/N")
    diff = command("diff", "show what changed from one entry to another", _diff)
    diff.add_argument("before", type=int, metavar="A", help="the earlier entry")
    diff.add_argument("after", type=int, metavar="B", help="the later entry")
    check = command("verify", "check that nothing stored was altered or removed", _verify)
    check.add_argument("--head", type=_hash, metavar="HASH", help="a head hash noted earlier, to catch a cut-off end")
    replay = command("replay", "review an entry again from its stored files and rules", _replay)
    replay.add_argument("--current-rules", action="store_true", help="use today's rules; --rules and --agency imply it")
    add_rules_option(replay)
    add_agency_option(replay)
    history = command(
        "history", "list conflicts between entries, such as two calibration dates for one meter", _history
    )
    history.add_argument("--all", action="store_true", help="with the prompts that were dismissed")
    for kind in ("cylinder", "instrument"):
        log = command(f"{kind}s", f"list the {kind} log by serial number", in_ledger(partial(_equipment, kind)))
        log.add_argument("serial", nargs="?", metavar="SERIAL", help="by default, all of them")
        add_format_option(log)
    for each in (export, history):
        each.add_argument("numbers", nargs="*", type=int, metavar="N", help="by default, all entries")
    for each in (show, replay):
        each.add_argument("number", type=int, metavar="N", help="the entry")
    for each in (diff, replay):
        each.add_argument("--verbose", action="store_true", help="list every change")
    for each in (listing, diff, check, replay, history):
        add_format_option(each)


def _hash(text: str) -> str:
    text = text.strip().lower()
    if not re.fullmatch("[0-9a-f]{64}", text):
        raise ArgumentTypeError("give all 64 characters of the hash that `verify` printed")
    return text


def _verify(arguments: Namespace) -> int:
    """It opens the ledger itself, to report one that is too damaged to open."""
    found = verify(ledger_named(arguments), arguments.head)
    print_as_asked(arguments, _ledger.verification(found), [{"intact": not found.faults, **found._asdict()}])
    return 1 if found.faults else 0


@in_ledger
def _list(ledger: Ledger, arguments: Namespace) -> int:
    cases = cases_of(ledger).intact()
    rows = sorted([*cases.submissions(), *(cases.notes() if arguments.all else ())], key=lambda each: each.number)
    print_as_asked(arguments, _cases.entry_table(rows, cases), (_cases.entry_data(each, cases) for each in rows))
    return 0


@in_ledger
def _show(ledger: Ledger, arguments: Namespace) -> int:
    where = destination_for(arguments.format, arguments.output)
    if where.is_folder:
        raise refusal(Place(arguments.output), "This is a folder.", "Name a file.")
    entry = ledger.entry(arguments.number, notes=True)
    if where.format == "json":
        content = f"{json.dumps(entry.stated)}\n".encode() if entry.note else ledger.read(entry, JSON)
    elif where.format == "text":
        content = "".join(_as_text(ledger, entry, verbose=arguments.verbose)).encode(errors="backslashreplace")
    else:
        if not entry.memo:
            ledger.entry(entry.number)  # This refuses a reviewer's note. Of those, only a sign-off has a memo.
        content, anew = paper(ledger, entry, where.format)
        if anew:
            kept = "keeps its memo only as a PDF" if entry.memo else "was saved before the ledger kept memos"
            print(f"This is drawn anew, in today's wording, since entry {entry.number} {kept}.", file=sys.stderr)
    if where.format != "text" and not entry.note:
        for text in _cases.case_notices(cases_of(ledger).of(entry.number), entry.number):
            print(text, file=sys.stderr)
    deliver(content, where.output)
    return 0


def _as_text(ledger: Ledger, entry: Entry, *, verbose: bool) -> Iterable[str]:
    case = cases_of(ledger).of(entry.number)
    if entry.note:
        yield from (f"{_cases.note_line(each)}\n" for each in case.notes if each.number == entry.number)
        yield f"Hash: {entry.hash}\n"
        return
    yield from (f"{each}\n" for each in (*_ledger.heading(entry), *_cases.case_notices(case, entry.number), ""))
    yield ledger.read(entry, VERBOSE if verbose else TEXT).decode()
    if found := prompts(ledger, entry):
        yield from (f"{each}\n" for each in ("", "History, for a reviewer to look into", *_ledger.history(found)))


@in_ledger
def _export(ledger: Ledger, arguments: Namespace) -> int:
    chosen = [ledger.entry(each, notes=True) for each in dict.fromkeys(arguments.numbers)]
    for entry in chosen or ledger.entries(notes=True):
        if arguments.output is None:
            review = None if entry.note else json.loads(ledger.read(entry, JSON))
            print(json.dumps({**entry.stated, "review": review}))
            continue
        folder = arguments.output / str(entry.number)
        if folder.exists():
            raise refusal(Place(str(folder)), "This already exists.", "Choose another folder with --output.")
        with writing_in(folder):
            arguments.output.mkdir(parents=True, exist_ok=True)
            with TemporaryDirectory(prefix=".vaporgate-", dir=arguments.output) as hidden:
                whole = Path(hidden, "entry")  # It takes its place only once it is complete.
                whole.mkdir()
                ledger.restore(entry, whole)
                (whole / "entry.json").write_bytes(entry.body.encode())
                whole.rename(folder)
        print(legible(str(folder)))
    return 0


@in_ledger
def _diff(ledger: Ledger, arguments: Namespace) -> int:
    before, after = ledger.entry(arguments.before), ledger.entry(arguments.after)
    found = between_entries(ledger, before, after)
    lines = [f"From entry {before.number} to entry {after.number}: {counted(len(found), 'change')}."]
    lines += _ledger.changes(found, arguments.verbose)
    print_as_asked(arguments, lines, [{"changes": [each._asdict() for each in found]}])
    return 0


@in_ledger
def _replay(ledger: Ledger, arguments: Namespace) -> int:
    entry = ledger.entry(arguments.number)
    stored = json.loads(ledger.read(entry, JSON))
    catalog = None
    if arguments.current_rules or arguments.rules or arguments.agency:
        catalog = Catalog(arguments.rules, arguments.agency)
        if "agency" in entry.content and not arguments.agency:
            print("The entry was saved under an office's policy. To apply today's, add --agency.", file=sys.stderr)
    with ledger.reviewed_again(entry, catalog=catalog) as review:
        found: list[Change] = between_reviews(stored, json.loads(render(review, "json")))
    faults = list(contradictions(entry, stored))
    same = not faults and all(each.topic == "wording" for each in found)
    rules = "today's rules" if catalog else "its stored rules"
    lines = [f"{'SAME' if same else 'DIFFERENT'}: entry {entry.number}, replayed by {rules}, is {review.verdict}."]
    lines += [*map(legible, faults), *_ledger.changes(found, arguments.verbose)]
    changes = [each._asdict() for each in found]
    print_as_asked(arguments, lines, [{"same": same, "verdict": review.verdict, "changes": changes, "faults": faults}])
    return 0 if same else 1


@in_ledger
def _history(ledger: Ledger, arguments: Namespace) -> int:
    if arguments.numbers:
        entries = map(ledger.entry, arguments.numbers)
        by_key = {each.key: each for entry in entries for each in prompts(ledger, entry, dismissed=True)}
        found = list(by_key.values())
    else:
        found = all_prompts(ledger, dismissed=True)
    shown = [each for each in found if arguments.all or not each.dismissed]
    lines = _ledger.whole_history(shown, hidden=len(found) - len(shown))
    print_as_asked(arguments, lines, (each._asdict() for each in shown))
    return 0


def _equipment(kind: str, ledger: Ledger, arguments: Namespace) -> int:
    logs = equipment_log(ledger, kind, arguments.serial)
    which = "this" if arguments.serial else "any"
    lines = _ledger.equipment(logs) if logs else [f"No entry lists {which} {kind}."]
    data = (
        {"entry": filing.number, "id": filing.test["id"], "first_day": filing.test["first_day"], **use}
        for log in logs
        for filing, use in log
    )
    print_as_asked(arguments, lines, data)
    return 0
