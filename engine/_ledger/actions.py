"""What adds to a ledger. Each action is checked under the writers' lock, so no reviewer acts on a stale case."""

from typing import cast

from .._bundle import ATTACHMENTS, Action, Bundle, Content, Entry, NoteContent
from .._model import InputError, Place, Problem, refusal
from .case import Case, Note
from .cases import cases_of
from .history import all_prompts
from .sorting import inputs_key
from .store import DrawMemo, Ledger, NewEntry

LONGEST_NAME, LONGEST_TEXT = 200, 10_000


class Conflict(InputError):
    """The case is not as the reviewer last saw it, or not in a state that allows this. Nothing was saved."""


def _conflict(ledger: Ledger, cause: str, cure: str) -> Conflict:
    return Conflict([Problem(ledger.database.place, cause, cure)])


def save(
    ledger: Ledger, bundle: Bundle, by: str, *, draw: DrawMemo | None = None, follows: int | None = None
) -> tuple[Entry, bool]:
    """The committed entry, and whether it is new.

    `follows` is the entry that the review was made from, as by a decision. It must be its case's current
    submission, and not signed. Its attachments are carried on.
    """
    content = bundle.content
    if follows is not None:
        carried = {name: each for name, each in ledger.entry(follows).files.items() if name.startswith(ATTACHMENTS)}
        content = content.copy()
        content["files"] = carried | content["files"]

    def propose() -> NewEntry | Entry:
        same = ledger.entry_with(content)
        if follows is not None:
            case = _case_of(ledger, follows)
            if same and same.number == case.current.number:  # It was sent twice.
                return same
            _require_open(ledger, case, follows, "this review")
            if same:
                cause = f"This very review is already entry {same.number}, so it was not saved again."
                raise _conflict(ledger, cause, "Add a comment that says why it should stand, and save it again.")
        elif unchanged := _unchanged_in_its_sheet(ledger, content, is_saved=same is not None):
            return unchanged
        elif content["decisions"] and not same:
            _require_current_files(ledger, content)
        return same or NewEntry(by, content, bundle.parts, follows=follows)

    if follows is not None or content["decisions"] or "own_part" in content:
        cases_of(ledger)  # A long ledger is read before the lock is taken.
    return ledger.append(propose, draw)


def _unchanged_in_its_sheet(ledger: Ledger, content: Content, *, is_saved: bool) -> Entry | None:
    """The case's current entry, if this test of a sheet is as it was in an earlier version of the sheet.

    Nothing is then saved, so its decisions and sign-off stand. `is_saved` says that an entry has this very review.
    """
    if "own_part" not in content or content["comments"]:
        return None
    cases = cases_of(ledger)
    inputs = inputs_key(content)
    for each in reversed(cases.submissions()):
        if each.own_part == content["own_part"] and (is_saved or each.inputs != inputs):
            current = cases.of(each.number).current
            new_mismatches = set(content["outline"]["mismatches"]) - set(each.outline["mismatches"])
            if current.inputs == each.inputs and not new_mismatches:
                return ledger.entry(current.number)
    return None


def _require_current_files(ledger: Ledger, content: Content) -> None:
    """Decisions that come with a record's files must not displace a later submission, or a sign-off."""
    cases = cases_of(ledger)
    inputs = inputs_key(content)
    if earlier := [each.number for each in cases.submissions() if each.inputs == inputs]:
        _require_open(ledger, cases.of(earlier[-1]), earlier[-1], "this decision")


def _case_of(ledger: Ledger, number: int) -> Case:
    """Refused if a later entry is damaged, since that one may supersede this."""
    cases = cases_of(ledger)
    if later := [each for each in cases.damaged if each >= number]:
        raise ledger.database.damaged(f"Entry {later[0]} was altered or removed, so nothing was saved.")
    return cases.of(number)


def _require_current(ledger: Ledger, case: Case, number: int, what: str) -> None:
    current = case.current
    if current.number != number:
        cause = (
            f"Entry {number} was superseded by entry {current.number}, which {current.saved_by} saved, "
            f"so {what} was not saved."
        )
        raise _conflict(ledger, cause, f"Read entry {current.number}, and carry on there.")


def _require_open(ledger: Ledger, case: Case, number: int, what: str) -> None:
    _require_current(ledger, case, number, what)
    if signed := case.sign_off:
        cause = f"{signed.by} signed entry {number} on {signed.at[:10]}, so {what} was not saved."
        raise _conflict(ledger, cause, "Reopen the case first.")


def add_note(
    ledger: Ledger,
    action: Action,
    number: int,
    by: str,
    text: str = "",
    *,
    other: int | None = None,
    seen: int | None = None,
) -> Note:
    """On the submission in entry `number`. To `assign`, `text` is the reviewer; to `join`, `other` is an entry.

    `seen` is the case's last entry as the reviewer saw it. If the case has changed since, nothing is added.
    """
    if action in ("comment", "assign"):
        _require_text("comment" if action == "comment" else "reviewer", text)
    if action == "dismiss" or (action == "join") != (other is not None):
        raise ValueError("only a join takes another entry, and prompts are dismissed with `dismiss`")
    note = NoteContent(action=action, entry=number, text=text.strip(), other=other, prompt=None)
    return _append_note(ledger, note, by, seen=seen)


def sign_off(
    ledger: Ledger, number: int, by: str, text: str = "", *, draw: DrawMemo | None = None, seen: int | None = None
) -> Note:
    """`draw` gives the signed memo, which the sign-off's entry keeps."""
    note = NoteContent(action="sign", entry=number, text=text.strip(), other=None, prompt=None)
    return _append_note(ledger, note, by, draw=draw, seen=seen)


def dismiss(ledger: Ledger, key: str, by: str, reason: str) -> Note:
    """Sets a history prompt aside, for every entry that gives it."""
    _require_text("reason", reason)
    prompt = next((each for each in all_prompts(ledger, dismissed=True) if each.key == key.strip().lower()), None)
    if prompt is None:
        raise refusal(ledger.database.place, f"History gives no prompt '{key}'.", "Take its key from the history.")
    note = NoteContent(action="dismiss", entry=prompt.entries[-1], text=reason.strip(), other=None, prompt=prompt.key)
    return _append_note(ledger, note, by)


def _require_text(what: str, text: str) -> None:
    if not text.strip():
        raise refusal(Place(what), f"No {what} is given.", "The ledger keeps it, so fill it in.")


def _require_short(what: str, text: str, *, longest: int) -> None:
    if len(text) > longest:
        raise refusal(Place(what), f"The {what} is longer than {longest:,} characters.", "Shorten it.")


def _append_note(
    ledger: Ledger, note: NoteContent, by: str, *, draw: DrawMemo | None = None, seen: int | None = None
) -> Note:
    _require_text("name", by)
    _require_short("name", by, longest=LONGEST_NAME)
    _require_short("text", note["text"], longest=LONGEST_TEXT)
    ledger.entry(note["entry"])  # It must be a review.

    def propose() -> NewEntry:
        _require_allowed(ledger, note)
        if seen is not None:
            _require_seen(ledger, _case_of(ledger, note["entry"]), seen)
        return NewEntry(by.strip(), content=cast(Content, {}), parts={}, note=note)

    cases_of(ledger)  # A long ledger is read before the lock is taken.
    entry, _ = ledger.append(propose, draw)
    return Note(number=entry.number, by=entry.saved_by, at=entry.saved_at, **note)


def _require_seen(ledger: Ledger, case: Case, seen: int) -> None:
    if case.last_entry != seen:
        by = next((each.by for each in case.notes if each.number == case.last_entry), case.current.saved_by)
        cause = f"The case has changed since you opened it. Its last entry is now {case.last_entry}, by {by}."
        raise _conflict(ledger, cause, "Read what is new in its history, and then send yours again.")


def _require_allowed(ledger: Ledger, note: NoteContent) -> None:
    action, number = note["action"], note["entry"]
    case = _case_of(ledger, number)
    if action in ("sign", "await"):
        _require_open(ledger, case, number, "the sign-off" if action == "sign" else "the status")
    elif action == "reopen":
        _require_current(ledger, case, number, "the status")
        if case.status == "in review":
            raise _conflict(ledger, f"Case {case.number} is already in review.", "Nothing needs to be done.")
    elif note["other"] is not None:
        other = _case_of(ledger, ledger.entry(note["other"]).number)
        if other.number == case.number:
            cause = f"Entries {number} and {note['other']} are already both in case {case.number}."
            raise _conflict(ledger, cause, "Nothing needs to be done.")
    elif action == "separate" and len({each.inputs for each in case.submissions}) == 1:
        cause = f"Every entry of case {case.number} holds the same record, so there is nothing to separate."
        raise _conflict(ledger, cause, "Name an entry of a case that has been resubmitted or joined.")
