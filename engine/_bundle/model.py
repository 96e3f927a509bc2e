"""What an entry holds. These shapes are the stored format: keys may be added, but none changed or removed."""

import json
from hashlib import sha256
from typing import Any, Literal, NamedTuple, NotRequired, TypedDict

from .._model import InputError

# The folders and files of an entry.
INPUTS = "inputs/"
RULES = "rules/"
ATTACHMENTS = "attachments/"
REVIEW = "review/"
AGENCY = RULES + "_agency/"
JSON = REVIEW + "review.json"
TEXT = REVIEW + "review.txt"
VERBOSE = REVIEW + "full.txt"
VALUES = REVIEW + "values.json"
MEMO = REVIEW + "memo.pdf"
NO_HASH = "0" * 64  # What the first entry follows.

Action = Literal["comment", "assign", "await", "sign", "reopen", "join", "separate", "dismiss"]
Parts = tuple[bytes, ...]  # A file's content, compressed piece by piece.


class Damaged(InputError):
    """Something stored is not as it was saved."""


# What reading an altered entry may raise. Its hash may have been made to fit, while it has no entry's shape.
SIGNS_OF_DAMAGE = (Damaged, AttributeError, LookupError, TypeError, ValueError)


class EquipmentUse(TypedDict):
    """An instrument or cylinder, as one test lists it. Dates are ISO text throughout."""

    key: str
    kind: str
    serial: str
    label: str
    calibrated: str | None
    in_service: str | None
    out_of_service: str | None
    tests_allowed: int | None
    tests_stated: int | None
    details: dict[str, str]


class SeriesSummary(TypedDict):
    key: str  # Equal for equal readings, whatever their times.
    label: str
    readings: int
    day: str | None


class TestSummary(TypedDict):
    """What history compares of one test."""

    procedure: str
    id: str
    named: bool  # Whether the id is the record's own, not its file's name.
    site: dict[str, str]
    start: str | None  # In UTC.
    first_day: str | None
    last_day: str | None
    equipment: list[EquipmentUse]
    series: list[SeriesSummary]


class ReviewInputs(TypedDict):
    """What it takes to make a review again."""

    record: str
    files: dict[str, str]  # The SHA-256 of each file, by name.
    packs: dict[str, bool]  # Whether each procedure's pack was built in.
    decisions: list[dict[str, Any]]
    provisional: bool
    audit: bool
    test: NotRequired[str]  # Its id, if the record stands for many tests.
    agency: NotRequired[str]  # The name of its policy file.


class CaseSummary(TypedDict):
    """What the list of cases shows and searches."""

    particulars: list[list[str]]  # Labels and values.
    names: list[str]  # The names and numbers in the record.
    subject: dict[str, str]  # Those that say what was tested, by path.
    mismatches: list[str]  # The keys of the results that an audit disagrees with; `verdict` for a claimed outcome.


class Content(ReviewInputs):
    """All that makes two saved reviews the same."""

    engine: str
    verdict: str
    tests: list[TestSummary]  # The record's own, then those of linked records.
    outline: NotRequired[CaseSummary]  # This and the next are not in ledgers of format 1.
    comments: NotRequired[list[list[str]]]  # Each an author, a text and a date.
    own_part: NotRequired[str]  # Of one test of a sheet: equal while its own values and outcome are.


class NoteContent(TypedDict):
    """What a reviewer did about the case of the review in `entry`."""

    action: Action
    entry: int
    text: str
    other: int | None  # The entry that it is joined with.
    prompt: str | None  # The key of the prompt that is dismissed.


class Bundle(NamedTuple):
    content: Content
    parts: dict[str, Parts]  # By SHA-256.


class Entry(NamedTuple):
    """A review, or else a note, whose `content` is empty. `hash` is the SHA-256 of `body`."""

    hash: str
    number: int
    previous: str
    saved_by: str
    saved_at: str
    content: Content
    memo: str | None = None  # Its SHA-256. It names the entry, so it is no part of what makes two reviews the same.
    follows: int | None = None  # The entry that this one was made from.
    note: NoteContent | None = None

    @property
    def files(self) -> dict[str, str]:
        """The SHA-256 of every stored file, by name."""
        files = {} if self.note else dict(self.content["files"])
        if self.memo:
            files[MEMO] = self.memo
        return files

    @property
    def content_hash(self) -> str:
        """Equal for the same review, whoever saved it and when. No two notes are the same."""
        return fingerprint([self.number, self.note] if self.note else self.content)

    @property
    def test(self) -> TestSummary:
        return self.content["tests"][0]

    @property
    def inputs(self) -> list[str]:
        """The names of the record and of its files."""
        return [name.removeprefix(INPUTS) for name in self.files if name.startswith(INPUTS)]

    @property
    def attachments(self) -> list[str]:
        """The names of the other files that came with the record."""
        return [name.removeprefix(ATTACHMENTS) for name in self.files if name.startswith(ATTACHMENTS)]

    @property
    def stated(self) -> dict[str, Any]:
        """The fields that have a value."""
        return {name: value for name, value in self._asdict().items() if value is not None}

    @property
    def body(self) -> str:
        """The text that is stored and hashed."""
        return canonical({name: value for name, value in self.stated.items() if name != "hash"})


def canonical(data: object) -> str:
    """In ASCII, so that every database keeps any text, NUL included."""
    return json.dumps(data, sort_keys=True, separators=(",", ":"))


def fingerprint(data: object) -> str:
    return sha256(canonical(data).encode()).hexdigest()


def keys_of(entry: Entry) -> set[str]:
    """The equipment and the series by which history finds an entry."""
    tests = [] if entry.note else entry.content["tests"]
    equipment = {use["key"] for test in tests for use in test["equipment"]}
    return equipment | {series["key"] for test in tests for series in test["series"]}
