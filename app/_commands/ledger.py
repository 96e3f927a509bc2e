"""`vaporgate ledger`. None of these commands starts a ledger."""

from argparse import ArgumentParser, Namespace
from collections.abc import Callable
from functools import partial

from ...engine._ledger import Ledger
from ...engine._model import sentence
from .._ledger_commands import cases, entries
from .._options import add_ledger_option, ledger_named


def configure(parser: ArgumentParser) -> None:
    add_ledger_option(parser)
    commands = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)

    def command(name: str, about: str, action: Callable[[Ledger, Namespace], int] | None) -> ArgumentParser:
        sub = commands.add_parser(name, help=about, description=f"{sentence(about)}.")
        sub.set_defaults(action=entries.check_all if action is None else partial(_in_ledger, action))
        add_ledger_option(sub)
        return sub

    entries.configure(command)
    cases.configure(command)


def _in_ledger(action: Callable[[Ledger, Namespace], int], arguments: Namespace) -> int:
    with Ledger(ledger_named(arguments)) as ledger:
        return action(ledger, arguments)


def run(arguments: Namespace) -> int:
    code: int = arguments.action(arguments)
    return code
