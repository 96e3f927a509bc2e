"""What a draft holds. This is also its stored format: keys may be added, but none changed or removed."""

from pathlib import PurePosixPath

from pydantic import BaseModel

from ....engine._model import Decision, Place
from ..matching.columns import Box
from ..storage import EntryLink


class Origin(BaseModel):
    """Where a value was taken from: a place in a report, a table's file, or an entry of the ledger."""

    file: str
    page: int | None = None
    box: Box | None = None
    typed: bool = False  # The value is typed from a scan, so an edit does not remove its origin.

    def __str__(self) -> str:
        return str(Place(self.file, page=self.page))


class DraftDecision(BaseModel):
    """A decision, which holds only while its findings read as they did. Its `record` is None for the draft's own."""

    decision: Decision
    basis: str = ""  # A fingerprint of those findings; empty until they are first seen.

    def for_record(self, own_id: str) -> Decision:
        """With its record named. `own_id` is the draft's identifier, which an edit may change."""
        return self.decision._replace(record=self.decision.record or own_id)


class UploadNote(BaseModel):
    """What the form could not take from an upload, or had to assume. There is no verdict until a person has seen it."""

    text: str
    seen: bool = False


class Draft(BaseModel):
    """Values go by their addresses, which `addresses.py` explains."""

    format: int = 1
    id: str
    procedure: str = ""  # Empty until one is chosen.
    edition: str = ""  # The key of the pack that last judged it.
    record: str = ""  # The file that the values were read from, if any.
    edited: bool = False  # Whether they now differ from that file's.
    values: dict[str, str] = {}
    set_aside: dict[str, str] = {}  # Values whose fields that pack does not have.
    units: dict[str, str] = {}  # Of bare numbers, where it is not the field's usual unit.
    rows: dict[str, list[str]] = {}  # The ids of each list's rows, in order.
    origins: dict[str, Origin] = {}
    first_rows: dict[str, int] = {}  # Of the part of a long table that is shown.
    loose_ends: list[UploadNote] = []
    rulings: list[DraftDecision] = []
    declined: list[str] = []  # The keys of proposals.
    reviewer: str = ""
    comments: str = ""
    practice: bool = False  # Made from an example. It cannot be saved.
    follows: EntryLink | None = None  # The entry that it corrects.
    verdict: str = ""  # As last judged, for the list of drafts.
    revision: int = 0
    changed_at: str = ""

    @property
    def pack_name(self) -> str:
        return self.edition or self.procedure

    @property
    def title(self) -> str:
        return self.values.get("id", "").strip() or "Unnamed test"

    @property
    def written_as(self) -> str:
        """The name of the record that its values are saved as. An uploaded record is kept beside it."""
        if not self.record:
            return "entered-record.yaml"
        path = PurePosixPath(self.record)
        if self.follows and path.name.endswith(("entered-record.yaml", ".corrected.yaml")):
            return self.record  # The earlier entry keeps what it was.
        return str(path.with_suffix(".corrected.yaml"))
