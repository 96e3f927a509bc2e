"""`vaporgate ledger`. None of these commands adds to a ledger, or starts one."""

import json
import re
import sys
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from collections.abc import Callable, Iterable
from functools import partial
from pathlib import Path

from ...engine._bundle import JSON, TEXT, VERBOSE, Entry, writing_in
from ...engine._ledger import Ledger, between_entries, equipment_log, in_substance, in_wording, prompts, verify
from ...engine._model import Place, counted, refusal, sentence
from ...engine._packs import Catalog
from ...reports import _ledger as told
from ...reports import render
from .._options import add_rules_option
from .._saving import add_ledger_option, ledger_named


def configure(parser: ArgumentParser) -> None:
    add_ledger_option(parser)
    commands = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)

    def command(name: str, about: str, action: Callable[..., int] | None, *, formats: bool = True) -> ArgumentParser:
        sub = commands.add_parser(name, help=about, description=f"{sentence(about)}.")
        sub.set_defaults(action=action)
        add_ledger_option(sub)
        if formats:
            sub.add_argument("--format", choices=("text", "json"), default="text")
        return sub

    command("list", "list the entries", _list)
    show = command("show", "print a saved review as it was, with what history shows", _show)
    show.add_argument("--verbose", action="store_true", help="with every finding and the calculation")
    export = command("export", "print entries as JSON Lines, or write out their files", _export, formats=False)
    export.add_argument("numbers", nargs="*", type=int, metavar="N", help="by default, all entries")
    export.add_argument("--output", "-o", type=Path, metavar="DIR", help="write each entry's files into DIR/N")
    diff = command("diff", "show what changed from one entry to another", _diff)
    diff.add_argument("before", type=int, metavar="A")
    diff.add_argument("after", type=int, metavar="B")
    check = command("verify", "check that nothing stored was altered or removed", None)
    check.add_argument("--head", type=_hash, metavar="HASH", help="a head hash noted earlier, to catch a cut-off end")
    replay = command("replay", "review an entry again from its stored files and rules", _replay)
    replay.add_argument("--current-rules", action="store_true", help="use today's rules; --rules implies it")
    add_rules_option(replay)
    history = command("history", "show what only the other entries reveal", _history)
    history.add_argument("numbers", nargs="*", type=int, metavar="N", help="by default, all entries")
    for kind in ("cylinder", "instrument"):
        log = command(f"{kind}s", f"list the {kind} log by serial number", partial(_equipment, kind))
        log.add_argument("serial", nargs="?", metavar="SERIAL", help="by default, all of them")
    for each in (show, replay):
        each.add_argument("number", type=int, metavar="N")
    for each in (diff, replay):
        each.add_argument("--verbose", action="store_true", help="list every change")


def run(arguments: Namespace) -> int:
    if arguments.action is None:  # It opens the ledger itself, to report one that is too damaged to open.
        found = verify(ledger_named(arguments), arguments.head)
        _print(arguments, told.verification(found), [{"intact": not found.faults, **found._asdict()}])
        return 1 if found.faults else 0
    with Ledger(ledger_named(arguments)) as ledger:
        code: int = arguments.action(ledger, arguments)
    return code


def _hash(text: str) -> str:
    if not re.fullmatch("[0-9a-f]{64}", text := text.strip().lower()):
        raise ArgumentTypeError("give all 64 characters of the hash that `verify` printed")
    return text


def _print(arguments: Namespace, lines: Iterable[str], data: Iterable[object]) -> None:
    for text in map(json.dumps, data) if arguments.format == "json" else lines:
        print(text)


def _chosen(ledger: Ledger, arguments: Namespace) -> Iterable[Entry]:
    return [ledger.entry(each) for each in dict.fromkeys(arguments.numbers)] or ledger.entries()


def _list(ledger: Ledger, arguments: Namespace) -> int:
    def summary(entry: Entry) -> dict[str, object]:
        saved = {name: getattr(entry, name) for name in ("number", "hash", "saved_at", "saved_by")}
        test = {name: entry.test.get(name) for name in ("procedure", "id", "site", "first_day")}
        return {**saved, **test, "verdict": entry.content["verdict"]}

    _print(arguments, told.listing(ledger.entries()), map(summary, ledger.entries()))
    return 0


def _show(ledger: Ledger, arguments: Namespace) -> int:
    entry = ledger.entry(arguments.number)
    if arguments.format == "json":
        sys.stdout.write(ledger.read(entry, JSON).decode())
        return 0
    review = ledger.read(entry, VERBOSE if arguments.verbose else TEXT).decode()
    print(*told.heading(entry), "", review, sep="\n", end="")
    if found := prompts(ledger, entry):
        print("", "History, for a reviewer to look into", *told.history(found), sep="\n")
    return 0


def _export(ledger: Ledger, arguments: Namespace) -> int:
    for entry in _chosen(ledger, arguments):
        if arguments.output is None:
            print(json.dumps({**entry._asdict(), "review": json.loads(ledger.read(entry, JSON))}))
            continue
        folder = arguments.output / str(entry.number)
        if folder.exists():
            raise refusal(Place(str(folder)), "This already exists.", "Choose another folder with --output.")
        ledger.restore(entry, folder)
        with writing_in(folder):
            (folder / "entry.json").write_bytes(entry.body.encode())
        print(folder)
    return 0


def _diff(ledger: Ledger, arguments: Namespace) -> int:
    before, after = ledger.entry(arguments.before), ledger.entry(arguments.after)
    found = between_entries(ledger, before, after)
    count = counted(len(found), "change")
    lines = [f"From entry {before.number} to entry {after.number}: {count}.", *told.changes(found, arguments.verbose)]
    _print(arguments, lines, [{"changes": [each._asdict() for each in found]}])
    return 0


def _replay(ledger: Ledger, arguments: Namespace) -> int:
    entry = ledger.entry(arguments.number)
    catalog = Catalog(arguments.rules) if arguments.current_rules or arguments.rules else None
    with ledger.reviewed_again(entry, catalog=catalog) as review:
        reviews = json.loads(ledger.read(entry, JSON)), json.loads(render(review, "json"))
    substance, wording = in_substance(*reviews), in_wording(*reviews)
    rules = "today's rules" if catalog else "its stored rules"
    outcome = "DIFFERENT" if substance else "SAME"
    lines = [f"{outcome}: entry {entry.number}, replayed by {rules}, is {review.verdict}."]
    lines += told.changes(substance + wording, arguments.verbose)
    changes = [each._asdict() for each in substance + wording]
    _print(arguments, lines, [{"same": not substance, "verdict": review.verdict, "changes": changes}])
    return 1 if substance else 0


def _history(ledger: Ledger, arguments: Namespace) -> int:
    found = dict.fromkeys(each for entry in _chosen(ledger, arguments) for each in prompts(ledger, entry))
    lines = told.history(found) if found else ["History shows nothing to look into."]
    _print(arguments, lines, (each._asdict() for each in found))
    return 0


def _equipment(kind: str, ledger: Ledger, arguments: Namespace) -> int:
    logs = equipment_log(ledger, kind, arguments.serial)
    lines = told.equipment(logs) if logs else [f"No entry lists {'this' if arguments.serial else 'any'} {kind}."]
    data = (
        {"entry": filing.number, "id": filing.test["id"], "first_day": filing.test["first_day"], **use}
        for log in logs
        for filing, use in log
    )
    _print(arguments, lines, data)
    return 0
