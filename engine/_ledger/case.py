"""A case: one test, with each of its submissions and what reviewers did about them."""

from typing import Any, Literal, NamedTuple, get_args

from .._bundle import Action, CaseSummary, TestSummary
from .._model import Comment, counted
from .names import Identity

Status = Literal["in review", "awaiting the tester", "signed"]
STATUSES: tuple[Status, ...] = get_args(Status)
_STATUS_AFTER: dict[Action, Status] = {"await": "awaiting the tester", "sign": "signed", "reopen": "in review"}


class Submission(NamedTuple):
    """An entry that holds a review, in brief."""

    number: int
    hash: str
    saved_at: str
    saved_by: str
    verdict: str
    tests: list[TestSummary]
    decisions: list[dict[str, Any]]
    outline: CaseSummary
    comments: tuple[Comment, ...]  # Those that were saved with the review.
    inputs: str  # Equal where the test and its files are, whatever the rules and the decisions.
    identity: Identity  # What the submissions of one test share.
    own_part: str = ""  # Of one test of a sheet: equal while its own values and outcome are.

    @property
    def procedure(self) -> str:
        return self.tests[0]["procedure"]

    @property
    def id(self) -> str:
        return self.tests[0]["id"]

    @property
    def site(self) -> dict[str, str]:
        return self.tests[0]["site"]

    @property
    def first_day(self) -> str | None:
        return self.tests[0]["first_day"]

    @property
    def particulars(self) -> list[tuple[str, str]]:
        return [(label, value) for label, value in self.outline["particulars"]]

    @property
    def mismatches(self) -> int:
        return len(self.outline["mismatches"])

    @property
    def mismatch_text(self) -> str:
        """What the audit disagrees with, such as `2 figures and the claimed outcome`; empty if nothing."""
        figures = [each for each in self.outline["mismatches"] if each != "verdict"]
        parts = [counted(len(figures), "figure")] if figures else []
        if "verdict" in self.outline["mismatches"]:
            parts.append("the claimed outcome")
        return " and ".join(parts)


class Note(NamedTuple):
    """An entry that records what a reviewer did about the submission in `entry`."""

    number: int
    by: str
    at: str
    action: Action
    entry: int
    text: str
    other: int | None = None
    prompt: str | None = None


class Case(NamedTuple):
    submissions: tuple[Submission, ...]  # Oldest first, as are the notes.
    notes: tuple[Note, ...]
    facility: str  # The key of its facility; empty if it names none.

    @property
    def number(self) -> int:
        """That of its first entry."""
        return self.submissions[0].number

    @property
    def current(self) -> Submission:
        return self.submissions[-1]

    @property
    def status(self) -> Status:
        """It belongs to the current submission, so a new one puts the case back in review."""
        note = self._status_note
        return _STATUS_AFTER[note.action] if note else "in review"

    @property
    def sign_off(self) -> Note | None:
        return self._status_note if self.status == "signed" else None

    @property
    def _status_note(self) -> Note | None:
        ours = (each for each in reversed(self.notes) if each.entry == self.current.number)
        return next((each for each in ours if each.action in _STATUS_AFTER), None)

    @property
    def reviewer(self) -> str:
        """Whoever was last assigned or last signed; until then, whoever saved the first submission."""
        for note in reversed(self.notes):
            if note.action in ("assign", "sign"):
                return note.text if note.action == "assign" else note.by
        return self.submissions[0].saved_by

    @property
    def comments(self) -> tuple[Comment, ...]:
        return self.comments_until(self.current.number)

    def comments_until(self, submission: int) -> tuple[Comment, ...]:
        """Those made on this submission and on earlier ones, oldest first."""
        by_entry: dict[int, tuple[Comment, ...]] = {}
        for each in self.submissions:
            if each.number <= submission:
                by_entry[each.number] = each.comments
        for note in self.notes:
            if note.action == "comment" and note.entry <= submission:
                by_entry[note.number] = (Comment(note.by, note.text, note.at[:10]),)
        # A submission may be saved with the comments made before it, so each is given once.
        return tuple(dict.fromkeys(comment for number in sorted(by_entry) for comment in by_entry[number]))

    @property
    def changed_at(self) -> str:
        return max([self.current.saved_at, *(each.at for each in self.notes)])

    @property
    def last_entry(self) -> int:
        return max([self.current.number, *(each.number for each in self.notes)])


class Facility(NamedTuple):
    key: str
    name: str
    address: str
    city: str
    cases: tuple[Case, ...]  # Newest first.
