"""What `check` and `audit` share: their options, and the run over one record or many."""

import os
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from collections.abc import Generator
from contextlib import ExitStack, closing, suppress
from pathlib import Path

from ..engine._model import Decision, InputError, Place, refusal
from ..engine._packs import Catalog
from ..reports._legible import legible
from ._batch.batch import Batch
from ._batch.destination import SUFFIXES, Destination, destination_for, destination_for_register, with_enclosure
from ._batch.discovery import RecordPath, find_records, is_register, no_record_in
from ._batch.job import Job, RecordOutcome, review_here
from ._batch.output import Output
from ._exits import worst
from ._options import add_agency_option, add_by_option, add_ledger_option, add_rules_option, ledger_named
from ._terminal import print_message


def configure(parser: ArgumentParser) -> None:
    parser.usage = "%(prog)s [options] RECORD [RECORD ...]"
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
        help="the kind of report: by default text, or what --output's ending names. html, pdf and docx give the memo",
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
    several = parser.add_argument_group("several records").add_argument
    several("--summary", type=Path, metavar="FILE.xlsx", help="also write the summary as a workbook")
    several("--jobs", type=_positive, metavar="N", help="how many processes to use (default: one for each core)")
    several("--scheduler", metavar="ADDRESS", help="run on this Dask cluster")
    add("--save", action="store_true", help="keep each review, with its memo, files and rules, in the ledger")
    add_ledger_option(parser)
    add_by_option(parser)
    add(
        "--attach",
        action="append",
        default=[],
        type=Path,
        metavar="FILE",
        help="also keep this file, such as the tester's report, with each entry; may be repeated",
    )


def _positive(text: str) -> int:
    if not text.isdecimal() or int(text) < 1:
        raise ArgumentTypeError("give a whole number from 1")
    return int(text)


def run(arguments: Namespace, *, audit: bool) -> int:
    for option in ("ledger", "by", "attach"):
        if getattr(arguments, option, None) and not arguments.save:
            raise refusal(Place(f"--{option}"), "Nothing is saved without --save.", "Add it.")
    other_inputs = [*filter(None, (arguments.decisions, arguments.agency)), *arguments.rules, *arguments.attach]
    outputs = [Path(each) for each in (arguments.output, arguments.summary) if each]
    records = find_records(arguments.records, outputs + other_inputs)
    where = _destination(arguments, records)
    job = _job(arguments, where, records, audit=audit)

    with ExitStack() as stack:
        if where.needs_finishing or arguments.save:
            _stop_when_terminated(stack)
        output = Output(where, stack, records=records, other_inputs=other_inputs)
        batch = Batch(output, files=len(records))
        try:
            _review_all(batch, job, records, arguments)
        except BaseException as error:
            with suppress(InputError, OSError):  # The first fault is the one to report.
                output.finish(stopped=batch.stopped_by(error))
            raise
        output.finish()
    for name in output.written():
        message = f"Wrote {name}."
        if batch.last and not where.several and name == str(where.output):
            message = f"{batch.last.digest().heading}. {message}"
        print_message(legible(message))
    return worst(batch.codes)


def _destination(arguments: Namespace, records: list[RecordPath]) -> Destination:
    several = len(records) > 1 or records[0].root is not None
    if not several and is_register(Path(records[0].path)):
        where = destination_for_register(
            arguments.format, arguments.output, summary=arguments.summary, verbose=arguments.verbose
        )
    else:
        where = destination_for(arguments.format, arguments.output, summary=arguments.summary, several=several)
    return with_enclosure(where, arguments.enclose) if arguments.enclose else where


def _job(arguments: Namespace, where: Destination, records: list[RecordPath], *, audit: bool) -> Job:
    if arguments.rules or arguments.agency:
        Catalog(arguments.rules, arguments.agency)  # A wrong folder or policy is refused once, not for each record.
    decisions: tuple[Decision, ...] = ()
    if arguments.decisions:
        from ..engine._judge import read_decisions

        decisions = read_decisions(arguments.decisions)
    save = None
    if arguments.save:
        from ._saving import SaveOptions, attachments_named

        save = SaveOptions(attachments_named(arguments.attach))
    listed_in_brief = where.format == "text" and not arguments.verbose and any(each.root for each in records)
    return Job(
        folder=Path.cwd(),
        rules=tuple(arguments.rules),
        agency=arguments.agency,
        decisions=decisions,
        provisional=audit or arguments.provisional,
        audit=audit,
        format=None if listed_in_brief or where.is_combined else where.format,
        verbose=arguments.verbose,
        enclosure=where.enclosure.name if where.enclosure else "",
        save=save,
        run=os.urandom(8),
    )


def _stop_when_terminated(stack: ExitStack) -> None:
    """A pipeline that cancels a job sends SIGTERM. Until the stack closes, that ends the run as Ctrl-C does."""
    import signal

    with suppress(ValueError):  # Only the main thread may handle signals.
        earlier = signal.signal(signal.SIGTERM, signal.default_int_handler)
        stack.callback(signal.signal, signal.SIGTERM, earlier)


def _review_all(batch: Batch, job: Job, records: list[RecordPath], arguments: Namespace) -> None:
    with ExitStack() as stack:
        saver = None
        if job.save:
            from ._saving import Saver, author_named

            saver = stack.enter_context(closing(Saver(ledger_named(arguments), by=author_named(arguments))))
            job = job._replace(save=job.save._replace(already_saved=saver.already_saved()))
        batch.take(stack.enter_context(closing(_outcomes(job, records, arguments))), saver)
    if not batch.codes:
        raise no_record_in(arguments.records[0])


def _outcomes(job: Job, records: list[RecordPath], arguments: Namespace) -> Generator[RecordOutcome, None, None]:
    if arguments.scheduler:
        from ._batch.cluster import on_cluster

        yield from on_cluster(job, records, arguments.scheduler)
    elif len(records) == 1:
        yield from review_here(job, records[0])
    else:
        from ._batch.workers import cores, on_cores

        yield from on_cores(job, records, arguments.jobs or cores())
