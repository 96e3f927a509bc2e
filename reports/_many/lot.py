"""The terminal's table, the memo and the letter for a lot of tests."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import astuple, replace
from typing import Literal

from ...engine._model import Review, counted, listing, sentence
from .. import _letter
from .._blocks import Block, Cell, ListEntry, Paper, Section, Signatures, Text, Verdict, entries, row, table
from .._headlines import policy_changes
from .._lines import line
from .._memo.front import comments, judged_by, notes
from .._memo.status import status
from .._outstanding import items
from .._phrases import closed, words
from .._wording import deviations, facts_table, linked_entries, paper, placeholders_of, signers
from .table import Unreadable, standings

_TALLIED = ("accepted", "valid", "failed", "invalid", "precluded", "not_applicable", "incomplete", "unreadable")


class Lot:
    def __init__(self, reviews: Iterable[Review], unreadable: Iterable[Unreadable]) -> None:
        self._reviews = list(reviews)
        self._all = standings(self._reviews, unreadable)
        self._first = self._reviews[0] if self._reviews else None
        self._procedures = list({(each.procedure, each.about.edition): each for each in self._reviews}.values())
        named = listing(list(dict.fromkeys(each.about.short for each in self._procedures)))
        self._subject = counted(len(self._all), f"{named} test".strip())

    def _headline(self, whose: str) -> str:
        disputed = sum(each.disputed for each in self._all)
        passed = counted(disputed, f"test that {whose} as passed is", f"tests that {whose} as passed are")
        counts = Counter(each.verdict for each in self._all)
        tally = listing([f"{counts[each]:,} {words(each)}" for each in _TALLIED if counts[each]], most=8)
        return (f"{passed} not accepted. " if disputed else "") + f"In all: {tally or 'no tests'}."

    def _shared(self) -> list[tuple[str, str]]:
        """The particulars that all the tests have in common, and the span of their dates."""
        first, *others = [each.particulars for each in self._reviews] or [()]
        shared = [each for each in first if all(each in other for other in others)]
        spans = (dict(each.particulars).get("Test date", "") for each in self._reviews)
        days = sorted({day for span in spans if span for day in span.split(" to ")})
        if days and "Test date" not in dict(shared):
            shared.append(("Test dates", " to ".join(dict.fromkeys((days[0], days[-1])))))
        return shared

    def _of_each(self, entries_of: Callable[[Review], Iterable[ListEntry]]) -> list[ListEntry]:
        """An entry that several tests have word for word is given once, under all their names."""
        alike: dict[str, tuple[ListEntry, list[str]]] = {}
        for review in self._reviews:
            for entry in entries_of(review):
                alike.setdefault(repr(astuple(entry)), (entry, []))[1].append(review.id)
        return [replace(entry, title=f"{self._names(ids)}: {entry.title}".strip()) for entry, ids in alike.values()]

    def _names(self, ids: list[str]) -> str:
        return "Every test" if len(ids) == len(self._all) > 1 else listing(ids, most=len(ids))

    def _table(self) -> list[Block]:
        shared = self._shared()
        rows = []
        for each in self._all:
            particulars = each.review.particulars if each.review else ()
            own = [text for label, text in particulars if (label, text) not in shared and text != each.name]
            claim = Cell(sentence(each.claim or "—"))
            if each.disputed:
                claim = Cell(title="Pass", notes=["not ours"], tone="bad")
            rows.append(row(each.name, "; ".join(own), claim, status(each.verdict), each.why))
        columns = {"Test": 1.1, "Particulars": 1.7, "Tester's result": 1.0, "Our verdict": 1.55, "Why": 4.9}
        return table(columns, rows)

    def _paper(self, kind: Literal["memo", "letter"], sections: Sequence[Section]) -> Paper:
        shared = dict(self._shared())
        shared.setdefault("Test date", shared.get("Test dates", ""))
        procedure = self._first.about.short if self._first else ""
        placeholders = placeholders_of(shared, record=self._subject, procedure=procedure, verdict="", entry="")
        agency = self._first.agency if self._first else None
        return paper(kind, agency, subject=self._subject, sections=sections, placeholders=placeholders)

    def _once(self, texts_of: Callable[[Review], Iterable[str]]) -> list[str]:
        return list(dict.fromkeys(text for each in self._procedures for text in texts_of(each)))

    def lines(self) -> Iterator[str]:
        yield line(f"{self._subject}. {self._headline('the tester reports')}")
        width = min(max((len(each.name) for each in self._all), default=0), 40) + 2
        yield f"\n  {'Test':{max(width, 6)}}{'Tester':8}{'Our verdict':16}Why"
        for each in self._all:
            claim = sentence(each.claim or "-")
            mark = (
                f"{'!' if each.disputed else ' '} {each.name + '  ':{max(width, 6)}}{claim:8}{words(each.verdict):16}"
            )
            yield line(each.why, mark=mark).rstrip()
        closing_lines = [*self._once(_letter.basis), *(f"{each.title} {each.text}" for each in self._of_each(_remarks))]
        yield from ["", *map(line, closing_lines)] if closing_lines else ()

    def memo(self) -> Paper:
        passing = sum(each.passes for each in self._all)
        tone = status("accepted" if passing == len(self._all) > 0 else "failed").tone
        verdict = Cell(self._headline("the tester reports"), f"{passing:,} of {self._subject} pass", tone=tone)
        facts = [*self._shared(), *(fact for each in self._procedures for fact in judged_by(each))]
        notices = [Text(each, "notice") for each in self._once(lambda each: each.about.notices)]
        overruled = self._of_each(_letter.overrulings)
        changes = [ListEntry(text=each) for each in self._once(policy_changes)]
        titles = signers(self._first, "Reviewer", "Supervisor")
        sections = [
            Section("head", "", [*([facts_table(facts)] if facts else []), Verdict(verdict), *notices]),
            Section("overruled", "Overruled by a reviewer", entries(overruled)),
            Section("tests", "The tests", self._table()),
            Section("notes", "Deviations and notes, which need no action", entries(self._of_each(_remarks))),
            Section("policy", "Changed by the agency's policy", entries(changes)),
            Section("comments", "Reviewer's comments", entries(self._of_each(comments))),
            Section("signatures", "", [Text(f"{verdict.title}.", "closing"), Signatures(titles)]),
        ]
        return self._paper("memo", sections)

    def letter(self) -> Paper:
        found = {id(each): items(each) for each in self._reviews}
        of_each = {id(each): _letter.requests(each, found[id(each)]) for each in self._reviews}

        def under(heading: str) -> list[ListEntry]:
            return self._of_each(lambda each: of_each[id(each)][heading])

        asked = {heading: under(heading) for heading in next(iter(of_each.values()), ())}
        asked["Rows that we could not read"] = [
            ListEntry(f"{each.name}:", closed(each.why), request="Correct the row, and send it again.")
            for each in self._all
            if not each.review
        ]
        deficient = any(asked.values())
        against = listing(self._once(lambda each: [f"{each.about.short}, {each.about.title}"]))
        opening = f"We have reviewed these tests against {against}." if against else "We have reviewed these tests."
        paragraphs = [f"{opening} {self._headline('you report')}"]
        paragraphs += ["Please attend to the numbered items below."] * deficient
        remarks = self._of_each(lambda each: _letter.remarks(each, found[id(each)]))
        basis = " ".join(self._once(_letter.basis))
        subject = f"{_letter.regarding(asked)} {self._subject}"
        sections = [
            _letter.opening(subject, self._shared(), paragraphs),
            Section("tests", "Tests that are not accepted", self._not_accepted()),
            Section("overruled", "Deviations that we have allowed", entries(self._of_each(_letter.overrulings))),
            *_letter.numbered(asked),
            Section("passing", "Tests that need nothing more", self._settled(of_each)),
            Section("remarks", _letter.REMARKS, entries(remarks)),
            Section("basis", "Basis of this review", [Text(basis)] * bool(basis)),
            _letter.closing(self._first, asked),
        ]
        return self._paper("letter", sections)

    def _not_accepted(self) -> list[Block]:
        failing = (each for each in self._all if not each.passes)
        rows = (row(each.name, sentence(words(each.verdict)), sentence(each.claim or "")) for each in failing)
        return table({"Test": 1, "Our finding": 1, "Your result": 1}, rows)

    def _settled(self, asked: dict[int, dict[str, list[ListEntry]]]) -> list[Block]:
        by_verdict: dict[str, list[str]] = {}
        for each in self._reviews:
            if not each.exit_code and not any(asked[id(each)].values()):
                by_verdict.setdefault(each.verdict, []).append(each.id)
        return [Text(f"{sentence(verdict)}: {listing(ids, most=len(ids))}.") for verdict, ids in by_verdict.items()]


def _remarks(review: Review) -> list[ListEntry]:
    found = items(review)
    return [*deviations(review, found), *linked_entries(review, found), *notes(review)]
