"""`--save`: what commands need to put reviews in a ledger. The ledger's code is imported only when it is used."""

import os
from argparse import SUPPRESS, ArgumentParser, Namespace
from collections.abc import Callable, Iterator, Mapping
from contextlib import ExitStack, contextmanager
from functools import cache, partial
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple, Self

from ..engine._model import COMMAND_LINE, InputError, Place, Review, refusal
from ..reports import render

if TYPE_CHECKING:
    from ..engine._bundle import Bundle, Entry
    from ..engine._ledger import Ledger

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


def add_by_option(parser: ArgumentParser) -> None:
    parser.add_argument("--by", metavar="NAME", help="your name, for the ledger; by default your login name")


def author_named(arguments: Namespace) -> str:
    return (arguments.by or "").strip() or login_name()


def add_options(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("--save", action="store_true", help="keep each review, with its memo, files and rules, in the ledger")
    add_ledger_option(parser)
    add_by_option(parser)
    add(
        "--attach",
        action="append",
        default=[],
        type=Path,
        metavar="FILE",
        help="also keep this file, such as the tester's report, with each entry; may be repeated",
    )


def check_options(arguments: Namespace) -> None:
    for option in ("ledger", "by", "attach"):
        if getattr(arguments, option, None) and not arguments.save:
            raise refusal(Place(f"--{option}"), "Nothing is saved without --save.", "Add it.")


def attachments_named(paths: list[Path]) -> dict[str, Path]:
    """By the names under which an entry keeps them."""
    named: dict[str, Path] = {}
    for path in dict.fromkeys(paths):
        if not (path.is_file() and os.access(path, os.R_OK)):
            raise refusal(Place(str(path)), "There is no file here that can be read.", "Give --attach a file.")
        if path.name.casefold() in map(str.casefold, named):
            raise refusal(Place(str(path)), "Two attachments have this name.", "Rename one of them.")
        named[path.name] = path.absolute()
    return named


def bundle(review: Review, attachments: Mapping[str, Path] | None = None, *, began: int | None = None) -> "Bundle":
    """All that an entry holds but its memo, ready to pass between processes. The files must still be in place."""
    from ..engine._bundle import JSON, TEXT, VERBOSE, make_bundle

    renderers = {JSON: partial(render, format="json"), TEXT: partial(render), VERBOSE: partial(render, verbose=True)}
    return make_bundle(review, renderers, attachments=attachments or {}, began=began)


def keep(
    ledger: "Ledger",
    review: Review,
    by: str,
    *,
    attachments: Mapping[str, Path] | None = None,
    follows: int | None = None,
) -> tuple["Entry", bool]:
    """The entry, with its memo and the review's comments, and whether it is new. See `save` for `follows`."""
    from ..engine._ledger import save

    return save(ledger, bundle(review, attachments), by, draw=partial(_memo, review), follows=follows)


def _memo(review: Review, number: int) -> bytes:
    return render(review._replace(entry=number), "pdf")


def receipt_for(ledger: "Ledger", entry: "Entry", added: bool) -> str:
    """The entry is committed, so damage elsewhere in the ledger must not keep its number from the user."""
    from ..engine._ledger import cases_of, prompts
    from ..reports._ledger import receipt

    try:
        return receipt(entry, added, ledger.name, cases_of(ledger).of(entry.number), prompts(ledger, entry))
    except InputError as error:
        return f"{receipt(entry, added, ledger.name, None, [])}\n  Its history could not be read. {error}"


def login_name() -> str:
    from getpass import getuser

    try:
        return getuser()
    except (ImportError, KeyError, OSError):
        raise refusal(COMMAND_LINE, "Your login name is not known.", "Pass --by NAME.") from None


class Saved(NamedTuple):
    entry: "Entry"
    receipt: str  # For standard error.
    review: Callable[[], Review]  # It names the entry.
    memo: Callable[[], bytes]


class Saver:
    """Opens the ledger on entering, creating it if need be, so that a fault shows before any record is reviewed."""

    def __init__(self, arguments: Namespace) -> None:
        self._where = ledger_named(arguments)
        self._by = author_named(arguments)

    def __enter__(self) -> Self:
        from ..engine._bundle import clear_abandoned
        from ..engine._ledger import Ledger

        clear_abandoned()
        self._ledger = Ledger(self._where, create=True)
        return self

    def __exit__(self, *_: object) -> None:
        self._ledger.close()

    @contextmanager
    def saved(self, bundle: "Bundle", review: Review | None) -> Iterator[Saved]:
        """Enters once the entry is committed.

        A review cannot pass between processes, so one that a worker made is made again from the bundle's copies.
        """
        from ..engine._bundle import MEMO, reviewed_from
        from ..engine._ledger import save

        with ExitStack() as stack:
            source = cache(lambda: review or stack.enter_context(reviewed_from(*bundle)))
            entry, added = save(self._ledger, bundle, self._by, draw=lambda number: _memo(source(), number))
            yield Saved(
                entry=entry,
                receipt=receipt_for(self._ledger, entry, added),
                review=lambda: source()._replace(entry=entry.number),
                memo=partial(self._ledger.read, entry, MEMO),
            )
