"""What `check` and `audit` share: their options, and the run over one record or many."""

import os
import signal
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from collections.abc import Generator, Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

from ..engine._judge import read_decisions
from ..engine._model import InputError, Place, counted, refusal
from ..engine._packs import Catalog
from ..reports._legible import legible
from . import _saving
from ._batch.batch import Batch
from ._batch.destination import ONE_FILE_EACH, SUFFIXES, Destination, settle, settle_register
from ._batch.discovery import Found, find_records, is_register
from ._batch.inputs import Inputs
from ._batch.job import Job, Outcome, review_here
from ._batch.output import Output
from ._exits import explain_fault, is_closed_pipe, worst
from ._options import add_agency_option, add_rules_option
from ._terminal import tell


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
        help="text by default, or as --output ends; html, pdf and docx are the memo; letter follows --output too",
    )
    add("--output", "-o", metavar="PATH", help="a file; or a folder, for the memos of several records")
    add("--enclose", type=Path, metavar="FILE.xlsx", help="with a letter, write the record with its gaps marked")
    add(
        "--provisional", action="store_true", help="also calculate the results that are withheld, marked as provisional"
    )
    add("--verbose", "-v", action="store_true", help="add every finding and the calculation to the text or memo")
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
    register = len(records) == 1 and not records[0].root and is_register(records[0])
    several = register or len(records) > 1 or records[0].root is not None
    if register:
        where = settle_register(arguments.format, arguments.output, arguments.summary, verbose=arguments.verbose)
    else:
        where = settle(arguments.format, arguments.output, arguments.summary, several=several)
    _check_enclosure(arguments.enclose, where, several=several)
    brief = several and where.format == "text" and not arguments.verbose and any(each.root for each in records)
    # A paper that names its entry or its enclosure is drawn here, once the review is saved.
    late = (arguments.save or arguments.enclose) and where.format in ONE_FILE_EACH and not where.is_combined
    job = _job(arguments, None if brief or late or where.is_combined else where.format, audit=audit)
    output = Output(where, Inputs(records, others), several=several, enclosure=arguments.enclose)
    batch = Batch(arguments, output, paper=where.format if late else None, total=len(records))

    with _stopping_when_terminated(), output:
        try:
            batch.take(_outcomes(job, records, arguments))
        except BaseException as error:
            done = output.tally.verdicts.total()
            output.tally.stopped = f"Stopped after {done:,} of {counted(batch.total, 'record')}. {_why(error)}"
            with suppress(InputError, OSError):  # The first fault is the one to report.
                output.finish()
            raise
        output.finish()
    for name in output.written():
        tell(legible(f"{'' if several or name != str(where.output) else f'{batch.heading}. '}Wrote {name}."))
    return worst(batch.codes)


def _check_enclosure(path: Path | None, where: Destination, *, several: bool) -> None:
    if path and (several or not where.format.startswith("letter")):
        raise refusal(Place("--enclose"), "It goes with the letter on one test.", "Name one, with --format letter.")
    if path and (path.suffix.lower() != ".xlsx" or path == where.summary):
        raise refusal(Place(str(path)), "The enclosure is a workbook.", "Give it a name of its own that ends in .xlsx.")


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
        yield from review_here(job, records[0])
    else:
        from ._batch.workers import cores, on_cores

        yield from on_cores(job, records, arguments.jobs or cores())
