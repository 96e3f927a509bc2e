"""The commands that list cases and act on them."""

from argparse import ArgumentParser, Namespace
from collections.abc import Callable
from pathlib import Path

from ...engine._bundle import Action
from ...engine._judge import read_decisions
from ...engine._ledger import Ledger, Note, Status, add_note, cases_of, dismiss, prompts
from ...engine._model import Place, refusal
from ...reports import _cases, _ledger
from .._issued import sign
from .._options import add_by_option
from .._saving import author_named, keep, receipt_for
from .shared import AddCommand, add_format_option, deliver, in_ledger, print_as_asked

_STATUSES: dict[str, Status] = {"review": "in review", "awaiting": "awaiting the tester", "signed": "signed"}


def configure(command: AddCommand) -> None:
    listing = command("cases", "list or search the cases, one for each test", _list)
    listing.add_argument("words", nargs="*", metavar="WORD", help="a name, number, date or verdict; all must match")
    listing.add_argument("--status", choices=_STATUSES, help="only those in review, awaiting the tester, or signed")
    listing.add_argument("--output", "-o", type=Path, metavar="FILE.xlsx", help="write them as a workbook")
    one = command("case", "show a case: its submissions, comments, sign-off and history", _show)
    one.add_argument("number", type=int, metavar="N", help="the case, or any of its entries")
    facilities = command("facilities", "list the cases by facility", _facilities)
    facilities.add_argument("words", nargs="*", metavar="WORD", help="as for `cases`")
    for each in (listing, one, facilities):
        add_format_option(each)

    def on_entry(
        parser: ArgumentParser, about: str = "the entry of the submission that you have read"
    ) -> ArgumentParser:
        parser.add_argument("number", type=int, metavar="N", help=about)
        parser.set_defaults(text="", other=None)
        add_by_option(parser)
        return parser

    comment = on_entry(command("comment", "add a comment, which later memos show", _note("comment")))
    comment.add_argument("text", metavar="TEXT", help="the comment")
    assign = on_entry(command("assign", "name a case's reviewer", _note("assign")), "any entry of the case")
    assign.add_argument("text", metavar="REVIEWER", help="the reviewer's name")
    decide = on_entry(command("decide", "apply decisions to a saved review, as a new entry", _decide))
    decide.add_argument("decisions", type=Path, metavar="FILE", help="as for `check --decisions`")
    waiting = on_entry(command("await", "mark a case as awaiting the tester", _note("await")))
    signing = on_entry(command("sign", "sign a case's current submission, and keep the signed memo", _sign))
    reopen = on_entry(command("reopen", "put a case back in review", _note("reopen")))
    join = on_entry(command("join", "make two cases one", _note("join")), "any entry of one case")
    join.add_argument("other", type=int, metavar="M", help="any entry of the other")
    about = "move a submission into a case of its own"
    separate = on_entry(command("separate", about, _note("separate")), "the entry to move")
    for each in (waiting, signing, reopen, join, separate):
        each.add_argument("text", nargs="?", default="", metavar="TEXT", help="a remark to keep with it")
    dismissing = command("dismiss", "set a history prompt aside", _dismiss)
    dismissing.add_argument("key", metavar="KEY", help="as `history` shows it, in brackets")
    dismissing.add_argument("reason", metavar="REASON", help="why it needs no more attention")
    add_by_option(dismissing)


@in_ledger
def _list(ledger: Ledger, arguments: Namespace) -> int:
    status = _STATUSES.get(arguments.status)
    found = cases_of(ledger).intact().find(" ".join(arguments.words), status=status)
    if arguments.output is None:
        print_as_asked(arguments, _cases.case_table(found), map(_cases.case_data, found))
    elif arguments.output.suffix.lower() != ".xlsx":
        raise refusal(Place(str(arguments.output)), "The cases are written as a workbook.", "End its name with .xlsx.")
    else:
        from ...reports._cases_workbook import cases_workbook

        deliver(cases_workbook(found), arguments.output)
    return 0


@in_ledger
def _show(ledger: Ledger, arguments: Namespace) -> int:
    cases = cases_of(ledger).intact()
    case = cases.of(arguments.number)
    found = prompts(ledger, ledger.entry(case.current.number), dismissed=True)
    lines = list(_cases.whole_case(case, cases.alike(case)))
    if found:
        lines += ["", "History", *_ledger.history(found)]
    notes = [each._asdict() for each in case.notes]
    data = {**_cases.case_data(case), "notes": notes, "prompts": [each._asdict() for each in found]}
    print_as_asked(arguments, lines, [data])
    return 0


@in_ledger
def _facilities(ledger: Ledger, arguments: Namespace) -> int:
    cases = cases_of(ledger).intact()
    wanted = {each.facility for each in cases.find(" ".join(arguments.words))}
    found = [each for each in cases.facilities() if each.key in wanted]
    data = ({**each._asdict(), "cases": list(map(_cases.case_data, each.cases))} for each in found)
    print_as_asked(arguments, _cases.facility_tables(found), data)
    return 0


def _note(action: Action) -> Callable[[Namespace], int]:
    """The command that adds a note of this kind."""

    @in_ledger
    def add(ledger: Ledger, arguments: Namespace) -> int:
        by = author_named(arguments)
        return _confirm(ledger, add_note(ledger, action, arguments.number, by, arguments.text, other=arguments.other))

    return add


@in_ledger
def _sign(ledger: Ledger, arguments: Namespace) -> int:
    note = sign(ledger, arguments.number, author_named(arguments), arguments.text)
    _confirm(ledger, note)
    print(f"For the signed memo:  vaporgate ledger show {note.number} --output memo.pdf")
    return 0


@in_ledger
def _dismiss(ledger: Ledger, arguments: Namespace) -> int:
    return _confirm(ledger, dismiss(ledger, arguments.key, author_named(arguments), arguments.reason))


def _confirm(ledger: Ledger, note: Note) -> int:
    print(_cases.note_line(note), _cases.case_line(cases_of(ledger).of(note.entry)), sep="\n")
    return 0


@in_ledger
def _decide(ledger: Ledger, arguments: Namespace) -> int:
    entry = ledger.entry(arguments.number)
    decisions = read_decisions(arguments.decisions)
    with ledger.reviewed_again(entry, decisions=decisions) as review:
        settled = {finding.decision for each in review.family() for finding in each.findings}
        if unused := [each.rule for each in decisions if each not in settled]:
            cause = f"The decision on '{unused[0]}' settles no finding of entry {entry.number}, so nothing was saved."
            raise refusal(Place(str(arguments.decisions)), cause, "Check its rule, subject and record.")
        saved, added = keep(ledger, review, author_named(arguments), follows=entry.number)
    print(receipt_for(ledger, saved, added))
    return 0
