"""What the ledger's commands share."""

import json
import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Callable, Iterable
from pathlib import Path

from ...engine._ledger import Ledger
from ...engine._model import save
from .._batch.input_guard import InputGuard
from .._options import ledger_named
from .._terminal import write_to_standard_output

# Adds a command, given its name, what it does, and its function.
AddCommand = Callable[[str, str, Callable[[Namespace], int]], ArgumentParser]


def in_ledger(action: Callable[[Ledger, Namespace], int]) -> Callable[[Namespace], int]:
    """Opens the ledger that the arguments name, for the length of a command."""

    def run(arguments: Namespace) -> int:
        with Ledger(ledger_named(arguments)) as ledger:
            return action(ledger, arguments)

    return run


def add_format_option(parser: ArgumentParser) -> None:
    parser.add_argument("--format", choices=("text", "json"), default="text", help="text by default")


def print_as_asked(arguments: Namespace, lines: Iterable[str], data: Iterable[object]) -> None:
    """The lines as text, or the data as JSON Lines."""
    texts = map(json.dumps, data) if arguments.format == "json" else lines
    for text in texts:
        print(text)


def deliver(content: bytes, path: Path | None) -> None:
    """To a file that holds no record, table or ledger; or else to standard output."""
    if path is None:
        write_to_standard_output(content)
        return
    InputGuard().protect(path)
    save(path, content, overwrite=True)
    print(f"Wrote {path}.", file=sys.stderr)
