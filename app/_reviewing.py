"""What `check` and `audit` share: their options, and the run over one record or many."""

import os
import sys
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from collections.abc import Iterator
from contextlib import ExitStack, closing
from pathlib import Path

from ..engine._intake import WORKBOOK_SUFFIXES
from ..engine._judge import read_decisions
from ..engine._model import counted, progress
from ..engine._packs import Catalog
from ..reports import FORMATS
from ..reports._digest import Tally
from . import _saving
from ._batch.destination import settle, would_be_lost
from ._batch.discovery import Found, find_records, no_record_in
from ._batch.job import Job, Outcome, review_one
from ._batch.output import Folder, Stream
from ._exits import UNREADABLE, worst
from ._options import add_rules_option
from ._terminal import clear_of_progress


def configure(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("records", nargs="+", type=Path, metavar="RECORD", help="a YAML, JSON or .xlsx record, or a folder of them")
    add(
        "--format",
        type=str.lower,
        choices=FORMATS,
        help="text by default, or as --output ends; html and pdf are the memo",
    )
    add("--output", "-o", metavar="PATH", help="a file; or a folder, for the memos of several records")
    add("--provisional", action="store_true", help="also calculate behind a closed gate, marked as provisional")
    add("--verbose", "-v", action="store_true", help="show every acceptance and the calculation")
    add("--decisions", type=Path, metavar="FILE", help="a reviewer's answers to findings that are left to one")
    add_rules_option(parser)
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
    own = [*filter(None, (written, arguments.summary, arguments.decisions)), *arguments.rules]
    records = find_records(arguments.records, own)
    several = len(records) > 1 or records[0].root is not None
    format, output, summary, to_folder = settle(arguments.format, arguments.output, arguments.summary, several=several)
    brief = several and format == "text" and not arguments.verbose and any(each.root for each in records)
    job = _job(arguments, None if brief else format, audit=audit)

    codes, tally = set(), Tally()
    with ExitStack() as stack:
        stream = stack.enter_context(
            closing(Stream(None, "text", several=True) if to_folder else Stream(output, format, several=several))
        )
        folder = Folder(output, format) if to_folder and output else None
        workbook = None
        if summary:
            from ..reports._summary_workbook import SummaryWorkbook

            workbook = stack.enter_context(closing(SummaryWorkbook(summary, tally)))
        saver = stack.enter_context(_saving.Saver(arguments)) if arguments.save else None
        bar = stack.enter_context(ExitStack())  # Closed before the summary is printed.
        reached = bar.enter_context(progress("Reviewing", len(records), " records"))
        for done, outcome in enumerate(_of_records(_outcomes(job, records, arguments)), 1):
            if output and str(output.resolve()) in outcome.files:
                raise would_be_lost(output)
            # Saved first, so that a reader who stops early (`| head`) does not lose the entry.
            receipt = saver.save(outcome.bundle) if saver and outcome.bundle else None
            codes.add(outcome.code)
            tally.add(outcome.digest)
            if folder:
                folder.add(outcome)
            if outcome.digest.procedure is None:
                _tell(outcome.digest.summary)
            with clear_of_progress():
                stream.add(outcome._replace(content=b"") if folder else outcome)
            if workbook:
                workbook.add(outcome.digest)
            if receipt:
                _tell(receipt)
            reached(done)
        bar.close()
        if not codes:
            raise no_record_in(arguments.records[0])
        if several and (format == "text" or to_folder):
            stream.write(tally.as_text().encode(errors="backslashreplace"))
        elif several:
            print(tally.as_text(), end="", file=sys.stderr)
    if folder:
        print(f"Wrote {counted(folder.written, 'file')} in {output}.", file=sys.stderr)
    elif output and stream.started:
        print(f"{'' if several else f'{outcome.digest.heading}. '}Wrote {output}.", file=sys.stderr)
    if summary:
        print(f"Wrote {summary}.", file=sys.stderr)
    return worst(codes)


def _tell(text: str) -> None:
    with clear_of_progress():
        print(text, file=sys.stderr)


def _job(arguments: Namespace, format: str | None, *, audit: bool) -> Job:
    Catalog(arguments.rules)  # A wrong folder is refused once, not for each record.
    decisions = read_decisions(arguments.decisions) if arguments.decisions else ()
    provisional = audit or arguments.provisional
    run = os.urandom(8).hex()
    return Job(
        Path.cwd(),
        tuple(arguments.rules),
        decisions,
        provisional,
        audit,
        format,
        arguments.verbose,
        arguments.save,
        run,
    )


def _outcomes(job: Job, records: list[Found], arguments: Namespace) -> Iterator[Outcome]:
    if arguments.scheduler:
        from ._batch.cluster import on_cluster

        return on_cluster(job, records, arguments.scheduler)
    if len(records) == 1:
        return iter([review_one(job, records[0])])
    from ._batch.workers import cores, on_cores

    return on_cores(job, records, arguments.jobs or cores())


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
            _tell(f"{outcome.found.path}: Skipped, as it is {other}.")
        elif _is_workbook(outcome.found.path):
            doubtful.append(outcome)
        else:
            yield outcome
    yield from (each for each in doubtful if str(Path(each.found.path).resolve()) not in used)


def _is_workbook(name: str) -> bool:
    return name.lower().endswith(WORKBOOK_SUFFIXES)
