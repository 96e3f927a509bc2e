"""What the ledger's commands share."""

import json
import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Callable, Iterable
from pathlib import Path

from ...engine._ledger import Ledger
from ...engine._model import save
from .._batch.input_guard import InputGuard
from .._terminal import write_to_standard_output

# Adds a command, given its name, what it does, and its function.
AddCommand = Callable[[str, str, Callable[[Ledger, Namespace], int] | None], ArgumentParser]


def add_format_option(parser: ArgumentParser) -> None:
    parser.add_argument("--format", choices=("text", "json"), default="text", help="text by default")


def print_as_asked(arguments: Namespace, lines: Iterable[str], data: Iterable[object]) -> None:
    for text in map(json.dumps, data) if arguments.format == "json" else lines:
        print(text)


def deliver(content: bytes, path: Path | None) -> None:
    """To a file that holds no record, table or ledger; or else to standard output."""
    if path is None:
        write_to_standard_output(content)
        return
    InputGuard().protect(path)
    save(path, content, overwrite=True)
    print(f"Wrote {path}.", file=sys.stderr)
