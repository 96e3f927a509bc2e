"""The tests of a register, and what its table, memo and letter all say of them."""

from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace

from ...engine._model import Review, counted, listing
from .._blocks import ListEntry, Paper, PaperKind, PaperSection
from .._entries import deviation_entries, linked_entries, note_entries
from .._open_items import open_items
from .._paper_parts import paper_of, placeholders_of
from .._wording import as_words
from .verdicts import UnreadableTest, verdict_lines

_VERDICTS = ("accepted", "valid", "failed", "invalid", "precluded", "not_applicable", "incomplete", "unreadable")


class RegisterTests:
    def __init__(self, reviews: Iterable[Review], unreadable: Iterable[UnreadableTest]) -> None:
        self.reviews = list(reviews)
        self.lines = verdict_lines(self.reviews, unreadable)  # These include the unreadable tests.
        self.agency = self.reviews[0].agency if self.reviews else None
        self.one_of_each_edition = list({(each.procedure, each.about.edition): each for each in self.reviews}.values())
        self._procedures = listing(self.once(lambda each: [each.about.short]))
        self.subject = counted(len(self.lines), "test") + (f" by {self._procedures}" if self._procedures else "")

    def headline(self, who_reports: str) -> str:
        """`who_reports` is such as "you report"."""
        counts = Counter(each.verdict for each in self.lines)
        parts = [f"{counts[each]:,} {as_words(each)}" for each in _VERDICTS if counts[each]]
        in_all = f"In all: {listing(parts, most=len(parts)) or 'no tests'}."
        disputed = [each for each in self.lines if each.disputed]
        if not disputed:
            return in_all
        tests = counted(
            len(disputed), f"test that {who_reports} as passed is", f"tests that {who_reports} as passed are"
        )
        return f"{tests} not accepted. {in_all}"

    def shared_particulars(self) -> list[tuple[str, str]]:
        """Those that all the tests have in common, and the span of their dates."""
        if not self.reviews:
            return []
        first, *others = [each.particulars for each in self.reviews]
        shared = [each for each in first if all(each in other for other in others)]
        spans = (dict(each.particulars).get("Test date") for each in self.reviews)
        days = {day for span in spans if span for day in span.split(" to ")}
        if days and "Test date" not in dict(shared):
            shared.append(("Test dates", f"{min(days)} to {max(days)}" if len(days) > 1 else min(days)))
        return shared

    def once(self, texts_of: Callable[[Review], Iterable[str]]) -> list[str]:
        """Texts that belong to the procedure and not to a test, each given once."""
        return list(dict.fromkeys(text for each in self.one_of_each_edition for text in texts_of(each)))

    def merged(self, entries_of: Callable[[Review], Iterable[ListEntry]]) -> list[ListEntry]:
        """The entries of all tests. One that several have word for word is given once, under all their names."""
        alike: dict[str, tuple[ListEntry, list[str]]] = {}
        for review in self.reviews:
            for entry in entries_of(review):
                _, ids = alike.setdefault(repr(entry), (entry, []))
                if review.id not in ids[-1:]:
                    ids.append(review.id)
        return [replace(entry, title=f"{self._names(ids)}: {entry.title}".strip()) for entry, ids in alike.values()]

    def _names(self, ids: list[str]) -> str:
        if len(ids) > 1 and len(ids) == len(self.lines):
            return "Every test"
        return listing(ids, most=len(ids))

    def deviations_and_notes(self) -> list[ListEntry]:
        def of_one(review: Review) -> list[ListEntry]:
            items = open_items(review)
            return deviation_entries(review, items) + linked_entries(review, items) + note_entries(review)

        return self.merged(of_one)

    def paper(self, kind: PaperKind, sections: Sequence[PaperSection]) -> Paper:
        shared = dict(self.shared_particulars())
        shared.setdefault("Test date", shared.get("Test dates", ""))
        placeholders = placeholders_of(shared, record=self.subject, procedure=self._procedures, verdict="", entry="")
        return paper_of(self.agency, kind, subject=self.subject, sections=sections, placeholders=placeholders)
