"""The command line. Only the command that is asked for is imported."""

import argparse
import atexit
import gc
import sys
from collections.abc import Sequence
from functools import partial
from importlib import import_module
from typing import NoReturn

from ..engine._model import InputError, sentence, suggest
from ._exits import INTERRUPTED, READER_GONE, UNREADABLE, explain_fault, is_closed_pipe
from ._terminal import discard, standard_streams, terminal_width

_COMMANDS = {
    "check": "review records, or folders of them",
    "audit": "review records, and set each reported figure beside the recomputed one",
    "new": "write a blank record, as YAML or a workbook",
    "examples": "copy the example records into a folder",
    "convert": "turn a record into YAML, JSON or a workbook",
    "plan": "print the field checklist, and what will have lapsed by the day of the test",
    "rules": "list, show and check rule packs",
    "mutate": "find changes to a pack's rules that no scenario catches",
    "ledger": "list, search, sign, verify and replay saved reviews and their cases",
    "serve": "start the review desk, and print its address for your browser",
}
_WITH_SUBCOMMANDS = ("rules", "ledger")
_EPILOG = """\
To begin:  vaporgate examples my-examples,  then  vaporgate check my-examples

Exit codes: 0 accepted or valid; 3 incomplete; 1 any other verdict, or an audit mismatch;
2 unreadable input, wrong usage, or a full disk or the like; 70 a fault in vaporgate."""


class _ShowVersion(argparse.Action):
    def __call__(self, parser: argparse.ArgumentParser, *_: object, **__: object) -> None:
        from importlib.metadata import version

        print(f"vaporgate {version('vaporgate')}")
        parser.exit()


def _parse(words: list[str]) -> argparse.Namespace:
    # All our messages are in English. argparse would import `locale`, and search the disk to translate each of its own.
    vars(argparse)["_"] = lambda message: message
    if len(words) > 1 and words[0] == "help":
        words = [*words[1:], "--help"]
    if not words or words[0] not in _COMMANDS:
        _exit_without_command(words)
    name, *rest = words
    parser = argparse.ArgumentParser(
        prog=f"vaporgate {name}",
        description=f"{sentence(_COMMANDS[name])}.",
        formatter_class=partial(argparse.HelpFormatter, width=terminal_width() - 2),
    )
    command = import_module(f"._commands.{name}", __package__)
    command.configure(parser)
    parser.set_defaults(run=command.run)
    if name in _WITH_SUBCOMMANDS:
        return parser.parse_args(rest)
    return parser.parse_intermixed_args(rest)  # Options may stand between files.


def _exit_without_command(words: list[str]) -> NoReturn:
    """Prints the help, the version, or what is wrong."""
    parser = argparse.ArgumentParser(
        prog="vaporgate",
        description="Reviews gasoline vapor recovery source tests against their procedures.",
        epilog=_EPILOG,
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    parser.add_argument("--version", action=_ShowVersion, nargs=0, help="show the version and exit")
    commands = parser.add_subparsers(title="commands", metavar="COMMAND")
    for name, about in _COMMANDS.items():
        commands.add_parser(name, help=about)
    first = words[0] if words else ""
    if first and first != "help" and not first.startswith("-"):
        parser.error(f"there is no command {first!r}. {suggest(first, _COMMANDS)}")
    parser.parse_args(["--help"] if first == "help" else words)
    parser.print_help(sys.stderr)
    raise SystemExit(UNREADABLE)


def main(argv: Sequence[str] | None = None) -> int:
    words = list(sys.argv[1:] if argv is None else argv)
    gc.set_threshold(200_000)  # More objects than loading the largest pack makes, of which few are garbage.
    atexit.register(gc.freeze)  # Collecting them all at exit would take an eighth of a small review's time.
    with standard_streams():
        try:
            arguments = _parse(words)
            code: int = arguments.run(arguments)
            sys.stdout.flush()
        except InputError as error:
            print(error, file=sys.stderr)
            return UNREADABLE
        except KeyboardInterrupt:
            return INTERRUPTED
        except Exception as fault:
            return _report_fault(fault)
    return code


def _report_fault(fault: Exception) -> int:
    try:
        sys.stdout.flush()
    except OSError:
        discard(sys.stdout)
    if is_closed_pipe(fault):  # The reader has gone, as with `| head`; what was not seen is no pass.
        return READER_GONE
    code, cause = explain_fault(fault)
    print(cause, file=sys.stderr)
    return code
