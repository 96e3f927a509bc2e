"""Puts reviews in a ledger. A worker prepares them without the ledger's code, which is slow to import."""

import os
from argparse import Namespace
from collections.abc import Mapping
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from ..engine._bundle import JSON, MEMO, TEXT, VERBOSE, Bundle, Entry, clear_abandoned, fingerprint, make_bundle
from ..engine._model import COMMAND_LINE, InputError, Place, Review, refusal
from ..reports import render
from ..reports._layouts import LETTER_LAYOUTS, MEMO_LAYOUTS, compose, lay_out, with_entry

if TYPE_CHECKING:
    from ..engine._ledger import Ledger
    from ..reports._blocks import Paper

_RENDERERS = {JSON: partial(render, format="json"), TEXT: partial(render), VERBOSE: partial(render, verbose=True)}


def author_named(arguments: Namespace) -> str:
    return (arguments.by or "").strip() or login_name()


def login_name() -> str:
    from getpass import getuser

    try:
        return getuser()
    except (ImportError, KeyError, OSError):
        raise refusal(COMMAND_LINE, "Your login name is not known.", "Pass --by NAME.") from None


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


def bundle(
    review: Review,
    attachments: Mapping[str, Path] | None = None,
    *,
    began: int | None = None,
    private: Path | None = None,
) -> Bundle:
    """All that an entry holds but its memo. The files must still be in place. See `make_bundle` for the options."""
    return make_bundle(review, _RENDERERS, attachments=attachments or {}, began=began, private=private)


def keep(
    ledger: "Ledger",
    review: Review,
    by: str,
    *,
    attachments: Mapping[str, Path] | None = None,
    follows: int | None = None,
    began: int | None = None,
    private: Path | None = None,
) -> tuple[Entry, bool]:
    """The entry, with its memo and the review's comments, and whether it is new. See `save` for `follows`."""
    from ..engine._ledger import save

    pending = PendingEntry(review, bundle(review, attachments, began=began, private=private))
    return save(ledger, pending.bundle, by, draw=pending.draw_memo, follows=follows)


def receipt_for(ledger: "Ledger", entry: Entry, added: bool) -> str:
    """The entry is committed, so damage elsewhere in the ledger must not keep its number from the user."""
    from ..engine._ledger import cases_of, prompts
    from ..reports._ledger import receipt

    try:
        return receipt(entry, added, ledger.name, cases_of(ledger).of(entry.number), prompts(ledger, entry))
    except InputError as error:
        return f"{receipt(entry, added, ledger.name, None, [])}\n  Its history could not be read. {error}"


class PendingEntry:
    """A review that is ready to be saved. Its papers name its entry, so they are laid out once that has a number.

    `paper_format` is the memo or letter that the user asked for, if any, besides the memo that the entry keeps.
    """

    def __init__(
        self,
        review: Review,
        bundle: Bundle,
        *,
        paper_format: str | None = None,
        verbose: bool = False,
        needs_memo: bool = True,
    ) -> None:
        self.bundle = bundle
        self.paper_format = paper_format
        self.verbose = verbose
        self._needs_memo = needs_memo
        self._review: Review | None = review
        self._composed: dict[tuple[str, bool], Paper] = {}

    def draw_memo(self, number: int) -> bytes:
        return lay_out(with_entry(self._paper("pdf", verbose=False), number), "pdf")

    def draw_paper(self, format: str, number: int) -> bytes:
        return lay_out(with_entry(self._paper(format, verbose=self.verbose), number), format)

    def detach(self) -> None:
        """Composes the papers and lets go of the review, so that this can pass to the process that saves."""
        if self._needs_memo:
            self._paper("pdf", verbose=False)
        if self.paper_format:
            self._paper(self.paper_format, verbose=self.verbose)
        self._review = None

    def _paper(self, format: str, *, verbose: bool) -> "Paper":
        if (format, verbose) not in self._composed:
            if self._review is None:
                cause = "The ledger held this review when the run began, and no longer does."
                raise refusal(Place(Path(self.bundle.content["record"]).name), cause, "Run the command again.")
            self._composed[format, verbose] = compose(self._review, format, verbose=verbose)
        return self._composed[format, verbose]


class SaveOptions(NamedTuple):
    """What `--save` adds to a job."""

    attachments: dict[str, Path]
    # The entries' content hashes, joined. A set would be slow to send to a worker with each record.
    already_saved: bytes = b""

    def prepare(self, review: Review, *, began: int, format: str | None, verbose: bool) -> PendingEntry:
        bundled = bundle(review, self.attachments, began=began)
        return PendingEntry(
            review,
            bundled,
            paper_format=format if format in MEMO_LAYOUTS or format in LETTER_LAYOUTS else None,
            verbose=verbose,
            needs_memo=bytes.fromhex(fingerprint(bundled.content)) not in self.already_saved,
        )


class SavedEntry(NamedTuple):
    number: int
    receipt: str  # For standard error.
    paper: bytes  # The memo or letter that was asked for, if one was.


class Saver:
    """Opens the ledger at once, creating it if need be, so that a fault shows before any record is reviewed."""

    def __init__(self, where: str, *, by: str) -> None:
        from ..engine._ledger import Ledger

        clear_abandoned()
        self._ledger = Ledger(where, create=True)
        self._by = by

    def close(self) -> None:
        self._ledger.close()

    def already_saved(self) -> bytes:
        return b"".join(self._ledger.content_hashes())

    def save(self, pending: PendingEntry) -> SavedEntry:
        from ..engine._ledger import save

        entry, added = save(self._ledger, pending.bundle, self._by, draw=pending.draw_memo)
        paper = b""
        if pending.paper_format == "pdf" and not pending.verbose and entry.memo:
            paper = self._ledger.read(entry, MEMO)
        elif pending.paper_format:
            paper = pending.draw_paper(pending.paper_format, entry.number)
        return SavedEntry(entry.number, receipt_for(self._ledger, entry, added), paper)
