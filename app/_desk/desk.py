"""What a reviewer can do, whether through the pages or the API."""

from collections.abc import Iterable, Iterator, Mapping
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from threading import RLock
from time import time_ns
from typing import Annotated

from fastapi import Depends, Request

from ...engine._bundle import Entry
from ...engine._ledger import Cases, Conflict, Ledger, cases_of
from ...engine._model import Decision, InputError, Problem, Review
from ...engine._packs import Catalog, Pack
from .._issued import as_saved
from .._saving import keep
from .drafting.store import DraftStore
from .entry_list import EntryList
from .pdf.cache import ReportCache
from .questions import Answer, ReviewerQuestion, decision_on, require_one_finding
from .refusals import Refused, not_found, without_paths
from .rule_folders import RuleFolders
from .sheets.store import SheetStore
from .shown_review import ShownReview, show_review

_MOST_SHOWN_KEPT = 16


class ReviewsDiffer(Refused):
    def __init__(self, entry: Entry) -> None:
        cause = (
            f"This version of vaporgate does not reach the findings and results that entry {entry.number} holds, "
            "so it draws no new memo of it and takes no decision on it."
        )
        super().__init__(409, cause, "The review is kept as it was saved. Review it again for a new entry.")


class Superseded(Refused):
    def __init__(self, entry: Entry, by: int) -> None:
        cause = f"Entry {entry.number} has since been carried on by entry {by}, so this decision was not saved."
        super().__init__(409, cause, f"Read entry {by}, and decide there.")


def drafts_beside(ledger: Ledger) -> Path:
    """It is hidden, so that a review of its parent skips it. For a ledger on a server, it is in the current folder."""
    path = Path(ledger.name)
    return path.with_name(f".{path.name}.drafts") if path.is_file() else Path(".vaporgate.drafts")


class Desk:
    """Reviews are made one at a time, under `lock`: loaded packs and the chart library are shared."""

    def __init__(
        self, ledger: Ledger, rules: Iterable[Path] = (), *, agency: Path | None = None, drafts: Path | None = None
    ) -> None:
        self._started = time_ns()
        self.ledger = ledger
        self.drafts = DraftStore(drafts or drafts_beside(ledger))
        self.sheets = SheetStore(self.drafts.folder)
        self.pdf_reports = ReportCache()
        self.lock = RLock()
        self._rules = RuleFolders(rules, agency)
        self._entry_list: EntryList | None = None
        self._shown: dict[tuple[object, ...], ShownReview] = {}

    def catalog(self) -> Catalog:
        return self._rules.catalog()

    def pack(self, procedure: str) -> Pack:
        catalog = self.catalog()
        if procedure.partition("@")[0] not in catalog.procedures():
            raise not_found("such procedure")
        with self.lock:
            return catalog.pack(procedure)

    def readable_packs(self) -> dict[str, Pack]:
        """By procedure. The page Rules and forms says what is wrong with any other."""
        packs = {}
        for name in self.catalog().procedures():
            with suppress(InputError):
                packs[name] = self.pack(name)
        return packs

    def problems_of(self, error: InputError) -> list[Problem]:
        """As the desk shows them, with no path of this computer and no command to type."""
        return without_paths(error.problems, self.ledger.name, self._rules.paths, self.drafts.folder)

    def cases(self) -> Cases:
        return cases_of(self.ledger)

    @property
    def entry_list(self) -> EntryList:
        """As the ledger now stands."""
        cases = self.cases()
        entry_list = self._entry_list
        if entry_list is None or entry_list.cases is not cases:
            entry_list = self._entry_list = EntryList(cases)
        return entry_list

    def entry(self, number: int) -> Entry:
        """An entry that holds a review. A note, such as a comment, is not found."""
        entry_list = self.entry_list
        if number not in entry_list and number not in entry_list.damaged:
            raise not_found(f"entry {number}")
        return self.ledger.entry(number)

    def save(
        self,
        review: Review,
        by: str,
        *,
        folder: Path | None = None,
        attachments: Mapping[str, Path] | None = None,
        follows: int | None = None,
    ) -> tuple[Entry, bool]:
        """The entry, and whether it is new. The review's files must still be in place.

        `folder` is the desk's own folder that holds them, left alone since the review. If any other file, such as one
        of rules, has changed since the desk started, the review is made again from the copies that are stored.
        """
        with self.lock:
            review = self.with_earlier_comments(review, follows)
            return keep(
                self.ledger, review, by, attachments=attachments, follows=follows, began=self._started, private=folder
            )

    def with_earlier_comments(self, review: Review, follows: int | None) -> Review:
        earlier = self.cases().of(follows).comments if follows else ()
        return review._replace(comments=(*earlier, *review.comments))

    @contextmanager
    def replayed(self, entry: Entry) -> Iterator[Review]:
        """A replay, and only one that gives the saved findings and results."""
        with self.lock, ExitStack() as stack:
            try:
                review = stack.enter_context(as_saved(self.ledger, entry))
            except Conflict:
                raise ReviewsDiffer(entry) from None
            yield review

    def shown_review(self, entry: Entry, position: int = 0) -> ShownReview:
        """The last few are kept by their hashes, since a number may be another entry's once a backup is restored."""
        key = entry.hash, position, self.cases().of(entry.number).notes
        if (shown := self._shown.get(key)) is None:
            with self.replayed(entry) as review:
                shown = self._shown[key] = show_review(review, position)
                if len(self._shown) > _MOST_SHOWN_KEPT:
                    del self._shown[next(iter(self._shown))]
        return shown

    def review_again(self, entry: Entry, by: str) -> tuple[Entry, bool]:
        """The stored files, rules and decisions, by this version of the engine."""
        with self.lock, self.ledger.reviewed_again(entry) as review:
            return self.save(review, by, follows=entry.number)

    def question(self, entry: Entry, position: int) -> ReviewerQuestion:
        questions = self.shown_review(entry).questions
        if not 0 <= position < len(questions):
            raise not_found("such finding")
        return questions[position]

    def settle(self, entry: Entry, question: ReviewerQuestion, answer: Answer) -> tuple[Entry, bool]:
        """Only a case's current entry takes a decision, so that no reviewer's decision hides another's."""
        decision = decision_on(question, answer)
        with self.lock:
            if later := self.entry_list.successor(entry):
                since = later.decisions[len(entry.content["decisions"]) :]
                is_sent_twice = bool(since) and Decision(**since[-1]) == decision
                if not is_sent_twice:
                    raise Superseded(entry, later.number)
                return self.entry(later.number), False
            if question.finding.decision == decision:
                return entry, False
            with self.ledger.reviewed_again(entry, decisions=[decision]) as review:
                require_one_finding(decision, review)
                return self.save(review, decision.reviewer, follows=entry.number)


def desk_of(request: Request) -> Desk:
    desk: Desk = request.app.state.desk
    return desk


CurrentDesk = Annotated[Desk, Depends(desk_of)]
