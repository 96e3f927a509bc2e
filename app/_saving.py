"""`--save`: what commands need to put reviews in a ledger. The ledger's code is imported only when it is used."""

import os
from argparse import SUPPRESS, ArgumentParser, Namespace
from typing import TYPE_CHECKING, Self

from ..engine._model import COMMAND_LINE, Place, refusal

if TYPE_CHECKING:
    from ..engine._bundle import Bundle
    from ..engine._model import Review

DEFAULT_LEDGER = "vaporgate-ledger.sqlite"


def add_ledger_option(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--ledger",
        default=SUPPRESS,
        metavar="PATH_OR_URL",
        help=f"a SQLite file or a postgresql:// URL; by default $VAPORGATE_LEDGER, or else {DEFAULT_LEDGER}",
    )


def ledger_named(arguments: Namespace) -> str:
    named: str = getattr(arguments, "ledger", os.environ.get("VAPORGATE_LEDGER") or DEFAULT_LEDGER)
    return named


def add_options(parser: ArgumentParser) -> None:
    parser.add_argument("--save", action="store_true", help="keep each review, with its files and rules, in the ledger")
    add_ledger_option(parser)
    parser.add_argument("--by", metavar="NAME", help="who saves it; by default your login name")


def check_options(arguments: Namespace) -> None:
    for option in ("ledger", "by"):
        if getattr(arguments, option, None) and not arguments.save:
            raise refusal(Place(f"--{option}"), "Nothing is saved without --save.", "Add it.")


def stored_reports(review: "Review") -> dict[str, bytes]:
    """The forms in which a ledger keeps a review."""
    from ..engine._bundle import JSON, TEXT, VERBOSE
    from ..reports import render

    return {JSON: render(review, "json"), TEXT: render(review), VERBOSE: render(review, verbose=True)}


def bundle(review: "Review") -> "Bundle":
    """Everything that an entry holds, ready to pass between processes. The review's files must still be in place."""
    from ..engine._bundle import make_bundle

    return make_bundle(review, stored_reports)


def login_name() -> str:
    from getpass import getuser

    try:
        return getuser()
    except (ImportError, KeyError, OSError):
        raise refusal(COMMAND_LINE, "Your login name is not known.", "Pass --by NAME.") from None


class Saver:
    """Opens the ledger on entering, creating it if need be, so that a fault shows before any record is reviewed."""

    def __init__(self, arguments: Namespace) -> None:
        self._where = ledger_named(arguments)
        self._by: str = (arguments.by or "").strip() or login_name()

    def __enter__(self) -> Self:
        from ..engine._ledger import Ledger

        self._ledger = Ledger(self._where, create=True)
        return self

    def __exit__(self, *_: object) -> None:
        self._ledger.close()

    def save(self, bundle: "Bundle") -> str:
        """Returns once the entry is committed, with the lines for standard error."""
        from ..engine._ledger import prompts
        from ..reports._ledger import receipt

        entry, added = self._ledger.save(bundle, self._by)
        return receipt(entry, added, self._ledger.name, prompts(self._ledger, entry))
