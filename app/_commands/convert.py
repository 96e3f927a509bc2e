"""`vaporgate convert`."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from ...engine._forms import convert
from ...engine._model import COMMAND_LINE, refusal
from ...engine._packs import Catalog
from .._options import add_agency_option, add_rules_option


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("record", type=Path, metavar="IN", help="a record, as YAML, JSON or a workbook")
    parser.add_argument("out", type=Path, metavar="OUT", nargs="?", help="the .yaml, .json or .xlsx file to write")
    parser.add_argument("--output", "-o", type=Path, metavar="OUT", help="the same, as an option")
    parser.add_argument("--force", action="store_true", help="replace OUT if it exists")
    add_rules_option(parser)
    add_agency_option(parser)


def run(arguments: Namespace) -> int:
    if bool(arguments.out) == bool(arguments.output):
        raise refusal(COMMAND_LINE, "One file to write is needed.", "Use 'vaporgate convert IN OUT'.")
    target = arguments.out or arguments.output
    done = convert(arguments.record, target, Catalog(arguments.rules, arguments.agency), overwrite=arguments.force)
    print(f"Wrote {target}.")
    for path in done.copied:
        print(f"Copied {path}, which the record needs.")
    for note in done.left_out:
        print(f"{note.place}: {note.text}")
    return 0
