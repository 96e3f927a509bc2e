"""What a reviewer can do, whether through the pages or the API."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from functools import lru_cache
from pathlib import Path
from threading import RLock
from typing import Annotated

from fastapi import Depends, Request

from ...engine._bundle import JSON, Entry
from ...engine._ledger import Ledger
from ...engine._model import InputError, Problem, Review
from ...engine._packs import Catalog, Pack
from ...reports import render
from .._saving import bundle
from .questions import Answer, Question, decision_on, refuse_wider_reach
from .refusals import Refused, absent, without_paths
from .register import Register
from .sheets import Sheet, sheet_of


class ReviewsDiffer(Refused):
    def __init__(self, entry: Entry) -> None:
        cause = (
            f"This version of vaporgate does not give entry {entry.number} word for word as it was saved, "
            "so it draws no memo of it and takes no decision on it."
        )
        super().__init__(409, cause, "The review is kept as text and JSON. Review it again for a new entry.")


class Superseded(Refused):
    def __init__(self, entry: Entry, by: int) -> None:
        cause = f"Entry {entry.number} has since been carried on by entry {by}, so this decision was not saved."
        super().__init__(409, cause, f"Read entry {by}, and decide there.")


class Desk:
    """Reviews are made one at a time, under `working`: loaded packs and the chart library are shared."""

    def __init__(self, ledger: Ledger, rules: Iterable[Path] = ()) -> None:
        self.ledger = ledger
        self.register = Register(ledger)
        self.working = RLock()
        self._rules = [each.resolve() for each in rules]
        self._sheets = lru_cache(maxsize=16)(self._draw_sheet)

    def catalog(self) -> Catalog:
        """New each time, so that an edit to a user's pack takes effect at once."""
        return Catalog(self._rules)

    def pack(self, procedure: str) -> Pack:
        catalog = self.catalog()
        if procedure not in catalog.procedures():
            raise absent("such procedure")
        with self.working:
            return catalog.pack(procedure)

    def told(self, error: InputError) -> list[Problem]:
        return without_paths(error.problems, self.ledger.name, self._rules)

    def entry(self, number: int) -> Entry:
        known = {each.number for each in self.register.lines()}
        if number not in known and number not in self.register.damaged:
            raise absent(f"entry {number}")
        return self.ledger.entry(number)

    def save(self, reviews: Sequence[Review], by: str) -> list[tuple[Entry, bool]]:
        """Each entry, and whether it is new. The reviews' files must still be in place."""
        with self.working:
            bundles = [bundle(each) for each in reviews]
            return [self.ledger.save(each, by) for each in bundles]

    @contextmanager
    def as_saved(self, entry: Entry) -> Iterator[Review]:
        """The ledger keeps no memo, so one is drawn from a replay, and only from one that gives the saved bytes."""
        with self.working, self.ledger.reviewed_again(entry) as review:
            if render(review, "json") != self.ledger.read(entry, JSON):
                raise ReviewsDiffer(entry)
            yield review

    def sheet(self, entry: Entry, shown: int = 0) -> Sheet:
        return self._sheets(entry.number, shown)

    def _draw_sheet(self, number: int, shown: int) -> Sheet:
        with self.as_saved(self.ledger.entry(number)) as review:
            return sheet_of(review, shown)

    def review_again(self, entry: Entry, by: str) -> tuple[Entry, bool]:
        """The stored files, rules and decisions, by this version of the engine."""
        with self.working, self.ledger.reviewed_again(entry) as review:
            return self.save([review], by)[0]

    def settle(self, entry: Entry, question: Question, answer: Answer) -> tuple[Entry, bool]:
        """Decisions form one line, so that two reviewers cannot each lose the other's."""
        decision = decision_on(question, answer)
        with self.working:
            if later := self.register.successor(entry):
                if later.decisions[len(entry.content["decisions"]) :][-1:] != [decision._asdict()]:
                    raise Superseded(entry, later.number)
                return self.entry(later.number), False
            if question.finding.decision == decision:
                return entry, False
            with self.ledger.reviewed_again(entry, decisions=[decision]) as review:
                refuse_wider_reach(decision, review)
                return self.save([review], decision.reviewer)[0]


def desk_of(request: Request) -> Desk:
    desk: Desk = request.app.state.desk
    return desk


AtDesk = Annotated[Desk, Depends(desk_of)]
