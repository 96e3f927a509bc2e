"""What `check` and `audit` share: their options, and the run over one record or many."""

import os
import signal
import sys
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from collections.abc import Generator, Iterator
from contextlib import ExitStack, closing, contextmanager, suppress
from pathlib import Path

from ..engine._intake import WORKBOOK_SUFFIXES
from ..engine._judge import read_decisions
from ..engine._model import InputError, counted, progress
from ..engine._packs import Catalog
from ..reports._legible import legible
from . import _saving
from ._batch.destination import ONE_FILE_EACH, SUFFIXES, settle
from ._batch.discovery import Found, find_records, no_record_in
from ._batch.inputs import Inputs
from ._batch.job import Job, Outcome, failure, review_here
from ._batch.output import Output
from ._exits import UNREADABLE, explain_fault, is_closed_pipe, worst
from ._options import add_agency_option, add_rules_option
from ._terminal import clear_of_progress


def configure(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add(
        "records",
        nargs="+",
        type=Path,
        metavar="RECORD",
        help="a record in YAML, JSON or a workbook, or a folder of them",
    )
    add(
        "--format",
        type=str.lower,
        choices=SUFFIXES,
        help="text by default, or as --output ends; html, pdf and docx are the memo; a letter to a .docx or .pdf is of that kind",
    )
    add("--output", "-o", metavar="PATH", help="a file; or a folder, for the memos of several records")
    add("--provisional", action="store_true", help="also calculate behind a closed gate, marked as provisional")
    add("--verbose", "-v", action="store_true", help="show every acceptance and the calculation")
    add("--decisions", type=Path, metavar="FILE", help="a reviewer's answers to findings that are left to one")
    add_rules_option(parser)
    add_agency_option(parser)
    batch = parser.add_argument_group("several records").add_argument
    batch("--summary", type=Path, metavar="FILE.xlsx", help="also write the summary as a workbook")
    batch("--jobs", type=_positive, metavar="N", help="how many processes to use (default: one for each core)")
    batch("--scheduler", metavar="ADDRESS", help="run on this Dask cluster")
    _saving.add_options(parser)


def _positive(text: str) -> int:
    if not text.isdecimal() or int(text) < 1:
        raise ArgumentTypeError("give a whole number from 1")
    return int(text)


def run(arguments: Namespace, *, audit: bool) -> int:
    _saving.check_options(arguments)
    written = Path(arguments.output) if arguments.output else None
    others = [*filter(None, (arguments.decisions, arguments.agency)), *arguments.rules, *arguments.attach]
    records = find_records(arguments.records, [*filter(None, (written, arguments.summary)), *others])
    several = len(records) > 1 or records[0].root is not None
    where = settle(arguments.format, arguments.output, arguments.summary, several=several)
    brief = several and where.format == "text" and not arguments.verbose and any(each.root for each in records)
    paper = where.format if arguments.save and where.format in ONE_FILE_EACH else None  # It names its entry.
    job = _job(arguments, None if brief or paper else where.format, audit=audit)

    with _stopping_when_terminated(), Output(where, Inputs(records, others), several=several) as output:
        try:
            code, last = _review_all(job, records, arguments, output, paper)
        except BaseException as error:
            done = output.tally.verdicts.total()
            output.tally.stopped = f"Stopped after {done:,} of {counted(len(records), 'record')}. {_why(error)}"
            with suppress(InputError, OSError):  # The first fault is the one to report.
                output.finish()
            raise
        output.finish()
    for name in output.written():
        _tell(legible(f"{'' if several or name != str(where.output) else f'{last.digest.heading}. '}Wrote {name}."))
    return code


def _review_all(
    job: Job, records: list[Found], arguments: Namespace, output: Output, paper: str | None
) -> tuple[int, Outcome]:
    """The exit code, and the last outcome."""
    codes = set()
    with ExitStack() as stack:
        saver = stack.enter_context(_saving.Saver(arguments)) if arguments.save else None
        reached = stack.enter_context(progress("Reviewing", len(records), " records"))
        outcomes = stack.enter_context(closing(_outcomes(job, records, arguments)))
        for done, outcome in enumerate(_of_records(outcomes), 1):
            receipt = ""
            if saver and outcome.bundle:  # First, so that a reader who stops early (`| head`) does not lose the entry.
                outcome, receipt = _saved(saver, outcome, paper)
            codes.add(outcome.code)
            if outcome.digest.procedure is None:
                _tell(outcome.digest.summary)
            try:
                output.add(outcome)
            finally:
                if receipt:
                    _tell(receipt)
            reached(done)
    if not codes:
        raise no_record_in(arguments.records[0])
    return worst(codes), outcome


def _saved(saver: _saving.Saver, outcome: Outcome, paper: str | None) -> tuple[Outcome, str]:
    """A decision on a superseded submission costs only its own record; a fault of the ledger stops the run."""
    from ..engine._ledger import Conflict

    try:
        receipt, content = saver.save(outcome.bundle, outcome.review, paper)
    except Conflict as conflict:
        message = f"{legible(outcome.found.path)}: {conflict}"
        refused = failure(outcome.found, UNREADABLE, message)
        return refused._replace(digest=refused.digest._replace(verdict="not saved"), files=outcome.files), ""
    return outcome._replace(content=content or outcome.content), receipt


def _why(error: BaseException) -> str:
    if isinstance(error, KeyboardInterrupt):
        return "The run was interrupted."
    if is_closed_pipe(error):
        return "The output was closed."
    return str(error) if isinstance(error, InputError) else explain_fault(error)[1]


@contextmanager
def _stopping_when_terminated() -> Iterator[None]:
    """A pipeline that cancels a job sends SIGTERM. That ends the run as Ctrl-C does."""
    with ExitStack() as stack:
        with suppress(ValueError):  # Only the main thread may handle signals.
            earlier = signal.signal(signal.SIGTERM, signal.default_int_handler)
            stack.callback(signal.signal, signal.SIGTERM, earlier)
        yield


def _tell(text: str) -> None:
    with clear_of_progress():
        print(text, file=sys.stderr)


def _job(arguments: Namespace, format: str | None, *, audit: bool) -> Job:
    Catalog(arguments.rules, arguments.agency)  # A wrong folder or policy is refused once, not for each record.
    return Job(
        folder=Path.cwd(),
        rules=tuple(arguments.rules),
        agency=arguments.agency,
        decisions=read_decisions(arguments.decisions) if arguments.decisions else (),
        provisional=audit or arguments.provisional,
        audit=audit,
        format=format,
        verbose=arguments.verbose,
        save=arguments.save,
        attachments=_saving.attachments_named(arguments.attach),
        run=os.urandom(8).hex(),
    )


def _outcomes(job: Job, records: list[Found], arguments: Namespace) -> Generator[Outcome, None, None]:
    if arguments.scheduler:
        from ._batch.cluster import on_cluster

        yield from on_cluster(job, records, arguments.scheduler)
    elif len(records) == 1:
        yield review_here(job, records[0])
    else:
        from ._batch.workers import cores, on_cores

        yield from on_cores(job, records, arguments.jobs or cores())


def _of_records(outcomes: Iterator[Outcome]) -> Iterator[Outcome]:
    """Leaves out a folder's other files. Its unreadable workbooks come last, but for those read as tables or logs."""
    used: set[str] = set()
    doubtful = []
    for outcome in outcomes:
        used.update(name for name in outcome.files if _is_workbook(name))
        if outcome.code != UNREADABLE or not outcome.found.root:
            yield outcome
            continue
        from ._batch.other_files import what_else

        if other := what_else(Path(outcome.found.path)):
            _tell(f"{legible(outcome.found.path)}: Skipped, as it is {other}.")
        elif _is_workbook(outcome.found.path):
            doubtful.append(outcome)
        else:
            yield outcome
    yield from (each for each in doubtful if str(Path(each.found.path).resolve()) not in used)


def _is_workbook(name: str) -> bool:
    return name.lower().endswith(WORKBOOK_SUFFIXES)
