"""What the readers of files have to tell, besides the readings."""

from typing import Literal, NamedTuple

from .._model import Assumption, Field, Place

# What a file leaves open. A reader that is given one of these as `other` takes the opposite of its usual course.
Question = Literal["hidden rows", "hidden columns", "struck", "flagged", "sheet"]


class FileDoubt(NamedTuple):
    """`found` is a sentence that says which course was taken, and `says` names the other."""

    question: Question
    place: Place
    found: str
    says: str


class UnreadColumn(NamedTuple):
    place: Place
    header: str
    likely: Field | None
    cure: str


class Remarks(list[Assumption]):
    """The assumptions, with the doubts among them, and the columns that may hold what a file seems to lack."""

    def __init__(self) -> None:
        self.doubts: list[FileDoubt] = []
        self.unread: list[UnreadColumn] = []

    def note(self, place: Place, text: str) -> None:
        self.append(Assumption(place, text))

    def doubt(self, question: Question, place: Place, found: str, says: str) -> None:
        self.doubts.append(FileDoubt(question, place, found, says))
        self.note(place, found)

    def add(self, other: "Remarks") -> None:
        self.extend(other)
        self.doubts += other.doubts
        self.unread += other.unread
