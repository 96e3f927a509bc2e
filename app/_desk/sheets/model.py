"""What is kept of a sheet. This is also its stored format: keys may be added, but none changed or removed."""

from pathlib import PurePosixPath

from pydantic import BaseModel

from ..storage import EntryLink


class SheetSetup(BaseModel):
    """What a reviewer says of a sheet. It is remembered for the next sheet with the same headers."""

    procedure: str = ""
    columns: dict[str, str] = {}  # The header of each field's column, by the register's keys.
    column_units: dict[str, str] = {}  # By header, where the sheet gives none.
    facts: dict[str, str] = {}  # By dotted key, as typed.
    fact_units: dict[str, str] = {}
    remembered_from: str = ""  # The earlier sheet that gave these facts, until they are confirmed for this one.


class UploadedSheet(BaseModel):
    format: int = 1
    id: str
    file: str = ""
    worksheet: str = ""  # Empty unless one was chosen.
    record: str = ""  # An uploaded record with `register:`, which is then used instead of the setup.
    setup: SheetSetup = SheetSetup()
    columns_confirmed: bool = False
    facts_confirmed: bool = False
    saved: dict[str, EntryLink] = {}  # The entry of each test, by its id, as the sheet now stands.
    revision: int = 0
    changed_at: str = ""

    @property
    def title(self) -> str:
        return self.file or self.record

    @property
    def address(self) -> str:
        return f"/sheets/{self.id}"

    @property
    def next_step(self) -> str:
        """The page that must be answered before the tests can be reviewed, if any."""
        if self.record:
            return ""
        if not self.setup.procedure:
            return "procedure"
        if not self.columns_confirmed:
            return "columns"
        return "" if self.facts_confirmed else "facts"

    @property
    def written_as(self) -> str:
        """The name of the record that its setup is saved as."""
        return str(PurePosixPath(self.file).with_suffix(".shared-facts.yaml"))
