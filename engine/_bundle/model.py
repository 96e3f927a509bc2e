"""What an entry holds. These shapes are the stored format: keys may be added, but none changed or removed."""

import json
from hashlib import sha256
from typing import Any, NamedTuple, NotRequired, TypedDict

from .._model import InputError

INPUTS, RULES = "inputs/", "rules/"
AGENCY = RULES + "_agency/"
JSON, TEXT, VERBOSE, VALUES = (f"review/{name}" for name in ("review.json", "review.txt", "full.txt", "values.json"))
NO_HASH = "0" * 64  # What the first entry follows.

Parts = tuple[bytes, ...]  # A file's content, compressed piece by piece.


class Damaged(InputError):
    """Something stored is not as it was saved."""


class Use(TypedDict):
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


class Series(TypedDict):
    key: str  # Equal for equal readings, whatever their times.
    label: str
    readings: int
    day: str | None


class Trace(TypedDict):
    """What history compares of one test."""

    procedure: str
    id: str
    named: bool  # Whether the id is the record's own, not its file's name.
    site: dict[str, str]
    start: str | None  # In UTC.
    first_day: str | None
    last_day: str | None
    equipment: list[Use]
    series: list[Series]


class Recipe(TypedDict):
    """What it takes to make a review again."""

    record: str
    files: dict[str, str]  # The SHA-256 of each file, by name.
    packs: dict[str, bool]  # Whether each procedure's pack was built in.
    decisions: list[dict[str, Any]]
    provisional: bool
    audit: bool
    agency: NotRequired[str]  # The name of its policy file.


class Content(Recipe):
    engine: str
    verdict: str
    tests: list[Trace]  # The record's own, then those of linked records.


class Bundle(NamedTuple):
    content: Content
    parts: dict[str, Parts]  # By SHA-256.


class Entry(NamedTuple):
    """`hash` is the SHA-256 of `body`."""

    hash: str
    number: int
    previous: str
    saved_by: str
    saved_at: str
    content: Content

    @property
    def test(self) -> Trace:
        return self.content["tests"][0]

    @property
    def inputs(self) -> list[str]:
        """The names of the record and of its files."""
        return [name.removeprefix(INPUTS) for name in self.content["files"] if name.startswith(INPUTS)]

    @property
    def body(self) -> str:
        """The text that is stored and hashed."""
        return canonical({name: value for name, value in self._asdict().items() if name != "hash"})


def canonical(data: object) -> str:
    """In ASCII, so that every database keeps any text, NUL included."""
    return json.dumps(data, sort_keys=True, separators=(",", ":"))


def fingerprint(data: object) -> str:
    return sha256(canonical(data).encode()).hexdigest()


def keys_of(content: Content) -> set[str]:
    """The equipment and the series by which history finds an entry."""
    tests = content["tests"]
    equipment = {use["key"] for test in tests for use in test["equipment"]}
    return equipment | {series["key"] for test in tests for series in test["series"]}
