"""Reads a ledger's entries in order, and sorts them into cases."""

import json
import re

from .._bundle import INPUTS, JSON, SIGNS_OF_DAMAGE, VALUES, CaseSummary, Content, Entry, fingerprint
from .._model import Comment
from .case import Note, Submission
from .names import Identity, conflicting, identity_of
from .store import Head, Ledger

_NO_NAME = re.compile(r"yes|no|true|false|[-+<]?[\d.,]+ \S+|\d{4}-\d\d-\d\d.*", re.IGNORECASE)
_IN_TOP_GROUP = re.compile(r"(?!(?:facility|reported|limits)\.)(?P<group>\w+)\.(?P<field>\w+)")


class CaseSorter:
    """All that has been read, up to `head`. The submissions of one case share one list in `groups`."""

    def __init__(self) -> None:
        self.head = Head()
        self.submissions: dict[int, Submission] = {}
        self.notes: list[Note] = []
        self.damaged: list[int] = []
        self.groups: dict[int, list[int]] = {}
        self._last_with_inputs: dict[str, int] = {}
        self._by_identity: dict[Identity, list[int]] = {}

    def read_new(self, ledger: Ledger) -> None:
        for row in ledger.rows(after=self.head.number):
            if row.number > self.head.number + 1:  # Entries were removed.
                self.damaged.append(row.number - 1)
            try:
                self._add(ledger, ledger.checked(row))
            except SIGNS_OF_DAMAGE:
                self.damaged.append(row.number)
            self.head = Head(row.number, row.hash)

    def _add(self, ledger: Ledger, entry: Entry) -> None:
        if entry.note:
            self._add_note(Note(number=entry.number, by=entry.saved_by, at=entry.saved_at, **entry.note))
            return
        submission = _submission(ledger, entry)
        if not entry.content["audit"] and (same := self._last_with_inputs.get(submission.inputs)):
            # Checking a record again without an audit does not clear what an audit of it found.
            mismatches = self.submissions[same].outline["mismatches"]
            submission = submission._replace(outline=submission.outline | {"mismatches": mismatches})
        earlier = entry.follows if entry.follows in self.groups else self._same_test(submission)
        group = self.groups[earlier] if earlier else []
        group.append(entry.number)
        self.groups[entry.number] = group
        self.submissions[entry.number] = submission
        self._last_with_inputs[submission.inputs] = entry.number
        self._by_identity.setdefault(submission.identity, []).append(entry.number)

    def _same_test(self, new: Submission) -> int | None:
        """An earlier entry that is plainly of this test. Where two cases could be meant, neither is."""
        if same_files := self._last_with_inputs.get(new.inputs):
            return same_files
        if not _is_identified(new):
            return None
        last_of_case = {self.groups[each][0]: each for each in self._by_identity.get(new.identity, ())}
        fitting = [each for each in last_of_case.values() if _agree(new, self.submissions[each])]
        return fitting[0] if len(fitting) == 1 else None

    def _add_note(self, note: Note) -> None:
        group = self.groups[note.entry]
        if note.action == "join":
            self._regroup(sorted({*group, *self.groups[note.other or note.entry]}))
        elif note.action == "separate":
            inputs = self.submissions[note.entry].inputs
            self._regroup([each for each in group if self.submissions[each].inputs == inputs])
            self._regroup([each for each in group if self.submissions[each].inputs != inputs])
        self.notes.append(note)

    def _regroup(self, group: list[int]) -> None:
        self.groups.update(dict.fromkeys(group, group))


def _is_identified(submission: Submission) -> bool:
    """Whether it says enough of itself to be told from other tests."""
    test = submission.tests[0]
    if test["first_day"]:
        return test["named"] or bool(test["start"])
    return test["named"] and bool(submission.site)


def _agree(one: Submission, other: Submission) -> bool:
    """On where the test was run, and on what was tested."""
    return not conflicting(one.site, other.site) and not conflicting(one.outline["subject"], other.outline["subject"])


def inputs_key(content: Content) -> str:
    """Equal for the same test with the same files. The tests of one sheet share their files, so the id counts too."""
    files = sorted(digest for name, digest in content["files"].items() if name.startswith(INPUTS))
    test = content["tests"][0]
    return fingerprint([files, test["id"] if test["named"] else False])


def _submission(ledger: Ledger, entry: Entry) -> Submission:
    content = entry.content
    return Submission(
        number=entry.number,
        hash=entry.hash,
        saved_at=entry.saved_at,
        saved_by=entry.saved_by,
        verdict=content["verdict"],
        tests=content["tests"],
        decisions=content["decisions"],
        outline=content.get("outline") or _outline_from_files(ledger, entry),
        comments=tuple(Comment(*each) for each in content.get("comments", ())),
        inputs=inputs_key(content),
        identity=identity_of(entry.test),
        own_part=content.get("own_part", ""),
    )


def _outline_from_files(ledger: Ledger, entry: Entry) -> CaseSummary:
    """For an entry of format 1, which has none. Its values are not typed, so names are known by their look."""
    values: dict[str, str] = json.loads(ledger.read(entry, VALUES))
    names = {path: text for path, text in values.items() if ": " not in path and not _NO_NAME.fullmatch(text)}
    names = {path: text for path, text in names.items() if "[" not in path or path.endswith(".serial")}
    subject = {}
    for path, text in names.items():
        match = _IN_TOP_GROUP.fullmatch(path)
        if match is None or f"{match['group']}.serial" in values:  # A group with a serial number is equipment.
            continue
        if "number" in match["field"] or any(map(str.isalpha, text)):
            subject[path] = text
    audit = json.loads(ledger.read(entry, JSON))["audit"] if entry.content["audit"] else []
    return CaseSummary(
        particulars=[],
        names=list(dict.fromkeys(names.values())),
        subject=subject,
        mismatches=[each["result"] for each in audit if each["status"] == "mismatch"],
    )
