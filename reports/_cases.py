"""Cases and their entries, for the terminal and as data."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from ..engine._ledger import Case, Cases, Facility, Note, Submission
from ..engine._model import counted, listing
from ._legible import legible
from ._lines import line

_WIDEST_COLUMN = 40
_ACTIONS_IN_WORDS = {
    "comment": "commented on entry {entry}",
    "assign": "assigned the case of entry {entry} to",
    "await": "marked entry {entry} as awaiting the tester",
    "sign": "signed entry {entry}",
    "reopen": "put entry {entry} back in review",
    "join": "joined the cases of entries {entry} and {other}",
    "separate": "moved entry {entry} into a case of its own",
    "dismiss": "dismissed the prompt {prompt} on entry {entry}",
}


def _table(rows: list[list[str]]) -> Iterator[str]:
    widths = [min(max(map(len, column)), _WIDEST_COLUMN) for column in zip(*rows, strict=True)]
    return (legible("  ".join(map(str.ljust, row, widths))).rstrip() for row in rows)


def _verdict(submission: Submission) -> str:
    return submission.verdict + (", audit MISMATCH" if submission.mismatches else "")


def note_text(note: Note) -> str:
    done = _ACTIONS_IN_WORDS[note.action].format(entry=note.entry, other=note.other, prompt=note.prompt)
    if not note.text:
        return done
    return f"{done} {note.text}" if note.action == "assign" else f"{done}: {note.text}"


def note_line(note: Note) -> str:
    return line(f"Entry {note.number}, {note.at[:10]}: {note.by} {note_text(note)}")


def case_line(case: Case) -> str:
    return line(_status(case))


def _status(case: Case) -> str:
    signed = f" by {case.sign_off.by} in entry {case.sign_off.number}" if case.sign_off else ""
    current = f"entry {case.current.number} ({_verdict(case.current)})"
    return f"Case {case.number} is {case.status}{signed}. Its current submission is {current}."


def case_notices(case: Case, entry: int) -> Iterator[str]:
    """What a reader of one entry must know of its case. A case of one entry that is in review needs no notice."""
    if case.current.number != entry:
        yield f"Entry {entry} is superseded."
    if len(case.submissions) > 1 or case.status != "in review":
        yield legible(_status(case))


def entry_table(entries: Sequence[Submission | Note], cases: Cases) -> Iterator[str]:
    rows = [["Entry", "Saved", "By", "Verdict", "Procedure", "Test", "Site", "Case"]]
    for each in entries:
        if isinstance(each, Note):
            cells = [each.at, each.by, f"({each.action})", "", "", ""]
        else:
            cells = [each.saved_at, each.saved_by, _verdict(each), each.procedure, each.id, each.site.get("name", "")]
        rows.append([str(each.number), *cells, str(cases.of(each.number).number)])
    yield from _table(rows) if entries else ["The ledger has no entries."]


def entry_data(entry: Submission | Note, cases: Cases) -> dict[str, Any]:
    keys = ("number", "hash", "saved_at", "saved_by", "procedure", "id", "site", "first_day", "verdict", "mismatches")
    data = entry._asdict() if isinstance(entry, Note) else {key: getattr(entry, key) for key in keys}
    return {**data, "case": cases.of(entry.number).number}


def subject_of(submission: Submission) -> str:
    """The facility. If there is none, what was tested, such as a truck and its owner."""
    facility = [submission.site[part] for part in ("name", "city") if part in submission.site]
    return ", ".join(facility or submission.outline["subject"].values())


def case_table(cases: Sequence[Case]) -> Iterator[str]:
    rows = [["Case", "Entry", "Status", "Verdict", "Tested", "Procedure", "Test", "Of", "Reviewer"]]
    for each in cases:
        current = each.current
        state = [str(each.number), str(current.number), each.status, _verdict(current)]
        test = [current.first_day or "", current.procedure, current.id, subject_of(current)]
        rows.append([*state, *test, each.reviewer])
    yield from _table(rows) if cases else ["No case is found."]


def case_data(case: Case) -> dict[str, Any]:
    current = case.current
    return {
        "case": case.number,
        "current": current.number,
        "submissions": [each.number for each in case.submissions],
        "status": case.status,
        "reviewer": case.reviewer,
        **{key: getattr(current, key) for key in ("verdict", "mismatches", "procedure", "id", "site", "first_day")},
        "particulars": dict(current.particulars),
        "comments": [each._asdict() for each in case.comments],
        "sign_off": case.sign_off._asdict() if case.sign_off else None,
    }


def whole_case(case: Case, alike: Sequence[Case]) -> Iterator[str]:
    current = case.current
    yield case_line(case)
    facts = [("Test", f"{current.id} ({current.procedure})"), *(current.particulars or [("Of", subject_of(current))])]
    facts += [("Reviewer", case.reviewer), ("The audit disagrees with", current.mismatch_text)]
    yield from (line(f"{label}: {text}", 1) for label, text in facts if text)
    yield ""
    events: list[Submission | Note] = [*case.submissions, *case.notes]
    for each in sorted(events, key=lambda each: each.number):
        if isinstance(each, Note):
            yield note_line(each)
            continue
        decisions = f", with {counted(len(each.decisions), 'decision')}" if each.decisions else ""
        saved = f"{each.saved_by} saved '{each.id}'{decisions}: {_verdict(each)}"
        yield line(f"Entry {each.number}, {each.saved_at[:10]}: {saved}")
        yield from (line(f"{comment.author}: {comment.text}", 1) for comment in each.comments)
    if alike:
        numbers = listing([str(each.number) for each in alike], "or")
        yield from ("", line(f"Case {numbers} may be the same test. If so, use `vaporgate ledger join`."))


def facility_tables(facilities: Iterable[Facility]) -> list[str]:
    lines = []
    for each in facilities:
        name = ", ".join(filter(None, (each.name, each.address, each.city)))
        lines.append(line(f"{name}: {counted(len(each.cases), 'case')}"))
        lines += [*(f"  {row}" for row in case_table(each.cases)), ""]
    return lines or ["No facility is found."]
