"""`vaporgate ledger`. None of these commands starts a ledger."""

import gc
from argparse import ArgumentParser, Namespace
from collections.abc import Callable

from ...engine._model import sentence
from .._ledger_commands import cases, entries
from .._options import add_ledger_option


def configure(parser: ArgumentParser) -> None:
    add_ledger_option(parser)
    commands = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)

    def command(name: str, about: str, action: Callable[[Namespace], int]) -> ArgumentParser:
        sub = commands.add_parser(name, help=about, description=f"{sentence(about)}.")
        sub.set_defaults(action=action)
        add_ledger_option(sub)
        return sub

    entries.configure(command)
    cases.configure(command)


def run(arguments: Namespace) -> int:
    gc.set_threshold(2_000_000)  # Each entry that is read is about 50 objects, and none of them is garbage.
    code: int = arguments.action(arguments)
    return code
