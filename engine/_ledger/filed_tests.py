"""The tests and the equipment that entries hold, as history compares them."""

from typing import Literal, NamedTuple

from .._bundle import SITE, EquipmentUse, TestSummary, fingerprint
from .names import Identity

Kind = Literal["conflicting_dates", "used_after_service", "tests_since_calibration", "repeated_readings"]
MOST_OTHER_TESTS = 3  # Named against one test for one fault. Without a bound, prompts grow as the square.


class Prompt(NamedTuple):
    kind: Kind
    entries: tuple[int, ...]
    text: str
    key: str  # It stays the same when a test is saved again with the same facts.
    dismissed: str | None = None  # By whom, when and why.


class FiledTest(NamedTuple):
    """One test as one entry holds it, whether as its record or as a linked one."""

    number: int
    test: TestSummary
    identity: Identity
    case: int | Identity  # Equal for the submissions of one test. One that is only ever linked has no number.

    def __str__(self) -> str:
        test = self.test
        site = ", ".join(test["site"][part] for part in SITE if part in test["site"])
        about = filter(None, (f"'{test['id']}'", site, test["first_day"]))
        return f"entry {self.number} ({'; '.join(about)})"


class Listing(NamedTuple):
    """An instrument or cylinder, with the test that lists it."""

    filing: FiledTest
    use: EquipmentUse

    @property
    def name(self) -> str:
        return f"the {self.use['label']} {self.use['serial']}"

    @property
    def calibration(self) -> str:
        return "assay" if self.use["kind"] == "cylinder" else "calibration"


def prompt(kind: Kind, filings: list[FiledTest], text: str, facts: object) -> Prompt:
    """`facts` are what a reviewer who dismisses it has looked into."""
    entries = tuple(sorted({each.number for each in filings}))
    return Prompt(kind, entries, text, key=fingerprint([kind, facts])[:10])


def before(earlier: str | None, later: str | None) -> bool:
    """False unless both days are known."""
    return bool(earlier and later and earlier < later)
