"""What the readers of files report besides the readings: assumptions, doubts and unread columns."""

from typing import Literal, NamedTuple

from .._model import Assumption, Field, Place

# What a file leaves open. A reader that is given one of these as `other` decides it the opposite way.
FileQuestion = Literal["hidden rows", "hidden columns", "struck", "flagged", "sheet"]


class FileDoubt(NamedTuple):
    question: FileQuestion
    place: Place
    found: str  # A sentence that says how the file was read.
    other_reading: str  # Such as "With the hidden row left out".


class UnmatchedColumn(NamedTuple):
    """A column that was not read, in a file that lacks some of its fields."""

    place: Place
    header: str
    likely: Field | None  # The missing field that it most likely holds.
    cure: str


class Remarks(list[Assumption]):
    """The assumptions, with the doubts among them, and the columns that may hold what a file seems to lack."""

    def __init__(self) -> None:
        self.doubts: list[FileDoubt] = []
        self.unread: list[UnmatchedColumn] = []

    def note(self, place: Place, text: str) -> None:
        self.append(Assumption(place, text))

    def doubt(self, question: FileQuestion, place: Place, found: str, other_reading: str) -> None:
        self.doubts.append(FileDoubt(question, place, found, other_reading))
        self.note(place, found)

    def note_overlap(self, first: Place, rows: int) -> None:
        self.note(first, f"Rows that repeat an earlier file were counted once: {rows:,}, starting with this one.")

    def add(self, other: "Remarks") -> None:
        self.extend(other)
        self.doubts += other.doubts
        self.unread += other.unread
