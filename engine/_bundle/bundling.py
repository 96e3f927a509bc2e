"""Turns a review into what the ledger stores."""

import json
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from functools import cache
from importlib.metadata import version
from io import BytesIO
from os.path import realpath
from pathlib import Path

from .._evaluation import evaluation_of
from .._model import InputError, Place, Review, refusal
from .gathering import input_files, rule_files, with_linked
from .model import (
    AGENCY,
    ATTACHMENTS,
    INPUTS,
    JSON,
    VALUES,
    Bundle,
    Content,
    Parts,
    ReviewInputs,
    canonical,
    fingerprint,
)
from .parts import joined, split
from .scratch import are_stored_copies, review_in, scratch_folder, sources_in, write_files
from .summaries import summary_of_case, summary_of_test

Renderers = Mapping[str, Callable[[Review], bytes]]  # The reports to store, by name.
_SECOND = 10**9
_LAG = _SECOND // 20  # How far a file's time may lag a write, on most disks.
_COARSE_LAG = 2 * _SECOND  # On those that keep whole seconds.


@cache
def engine_version() -> str:
    return version("vaporgate")


def make_bundle(
    review: Review,
    renderers: Renderers,
    *,
    attachments: Mapping[str, Path],
    began: int | None = None,
    private: Path | None = None,
) -> Bundle:
    """An entry must hold the very bytes that gave its findings.

    That is so if no file has changed since `began`, the `time_ns` before the review read its rules and files. Files
    in `private` count as unchanged: it is a folder that only the caller writes in, and has left alone. It is also so
    if the review was made from an entry's stored copies. Otherwise the copies are reviewed, and if they give another
    review, nothing is bundled.
    """
    inputs = input_files(review)
    sources = inputs | rule_files(review)
    read = {realpath(path) for path in inputs.values()}
    attached = {ATTACHMENTS + name: path for name, path in attachments.items() if realpath(path) not in read}
    files: dict[str, str] = {}
    parts: dict[str, Parts] = {}
    for name, path in (sources | attached).items():
        file_hash, file_parts = _read(path)
        files[name] = file_hash
        parts[file_hash] = file_parts
    made_from = _review_inputs(review, record=next(iter(inputs)), files=files)

    def completed(source: Review) -> Bundle:
        source = source._replace(entry=None, comments=review.comments)
        for name, render in {**renderers, VALUES: _values}.items():
            file_hash, file_parts = split(BytesIO(render(source)))
            files[name] = file_hash
            parts[file_hash] = file_parts
        content = Content(
            **made_from,
            engine=engine_version(),
            verdict=source.verdict,
            tests=[summary_of_test(each) for each in with_linked(source)],
            outline=summary_of_case(source),
            comments=[list(each) for each in review.comments],
            own_part=_own_part(review, made_from, inputs) if "test" in made_from else "",
        )
        if not content["own_part"]:
            del content["own_part"]
        return Bundle(content, parts)

    if are_stored_copies(sources):
        return completed(review)
    if began is not None and _laid_out_alike(review, inputs) and _unchanged(sources.values(), began, private):
        return completed(review)
    with reviewed_from(made_from, parts) as again:
        as_json = renderers[JSON]
        again = again._replace(entry=review.entry, comments=review.comments)
        same_report = _without_file_names(as_json(again)) == _without_file_names(as_json(review))
        if not same_report or _values(again) != _values(review):
            raise _not_saved(str(evaluation_of(review).record.path), "changed during the review")
        return completed(again)


def _review_inputs(review: Review, *, record: str, files: dict[str, str]) -> ReviewInputs:
    evaluation = evaluation_of(review)
    reviews = with_linked(review)
    ids = {None, *(each.id for each in reviews)}
    made_from = ReviewInputs(
        record=record,
        files=files,
        packs={evaluation_of(each).pack.key.lower(): each.about.built_in for each in reviews},
        decisions=[each._asdict() for each in evaluation.decisions if each.record in ids],
        provisional=evaluation.provisional_asked,
        audit=review.audit is not None,
    )
    if evaluation.registered is not None:
        made_from["test"] = evaluation.registered
    if evaluation.pack.agency_files:
        made_from["agency"] = AGENCY + next(iter(evaluation.pack.agency_files))
    return made_from


def _own_part(review: Review, made_from: ReviewInputs, inputs: Mapping[str, Path]) -> str:
    """A hash of what belongs to one test of a sheet: its values, its own files, its outcome and its decisions."""
    record = evaluation_of(review).record
    files = made_from["files"]
    sheet = record.files[-1]
    shared = {realpath(record.path), realpath(sheet)}
    others = sorted(files[name] for name, path in inputs.items() if realpath(path) not in shared)
    deciding = sorted((each.rule, each.subject or "", each.outcome) for each in review.findings if each.deciding)
    return fingerprint([review.procedure, files[VALUES], others, review.verdict, deciding, made_from["decisions"]])


@contextmanager
def reviewed_from(made_from: ReviewInputs, parts: Mapping[str, Parts]) -> Iterator[Review]:
    """The review of a bundle's copies, which last as long as the block."""
    files = made_from["files"]
    with scratch_folder() as folder:
        write_files(sources_in(made_from), lambda name: joined(parts[files[name]], files[name]), folder)
        try:
            review = review_in(folder, made_from)
        except InputError as error:
            how = f"can no longer be read ({error.problems[0].cause.rstrip('.')})"
            raise _not_saved(Path(made_from["record"]).name, how) from None
        yield review


def _laid_out_alike(review: Review, inputs: Mapping[str, Path]) -> bool:
    """Whether every file that was read is stored, under its own name and in its place beside the record."""
    stored = {realpath(path) for path in inputs.values()}
    read = {realpath(path) for each in with_linked(review) for path in evaluation_of(each).record.files}
    # Taking a file's stored name off its real path must leave one and the same folder.
    folders = {Path(realpath(path)).as_posix().removesuffix(name.removeprefix(INPUTS)) for name, path in inputs.items()}
    return read <= stored and len(folders) == 1 and folders.pop().endswith("/")


def _unchanged(paths: Iterable[Path], since: int, private: Path | None) -> bool:
    for path in paths:
        if private and Path(realpath(path)).is_relative_to(realpath(private)):
            continue
        try:
            status = path.stat()
        except OSError:
            return False
        changed = max(status.st_mtime_ns, status.st_ctime_ns)
        in_whole_seconds = changed % _SECOND == 0
        if changed + (_COARSE_LAG if in_whole_seconds else _LAG) >= since:
            return False
    return True


def _read(path: Path) -> tuple[str, Parts]:
    try:
        with path.open("rb") as file:
            return split(file)
    except OSError as error:
        cause = f"The review was not saved, because this file can no longer be read: {error.strerror}."
        raise refusal(Place(str(path)), cause, "Put it back, and review the record again.") from None


def _not_saved(record: str, how: str) -> InputError:
    cause = f"The review was not saved, because its files or rules {how}."
    return refusal(Place(record), cause, "Review it again when nothing is writing to them.")


def _without_file_names(report: bytes) -> object:
    """A file reached through a symbolic link goes by another name once it is copied."""
    return json.loads(report, object_hook=lambda mapping: {**mapping, "file": None})


def _values(review: Review) -> bytes:
    """Every value as it was written, by its path; those of a linked record after its id."""
    values = {}
    for each in with_linked(review):
        record = "" if each is review else f"{each.id}: "
        for item in evaluation_of(each).items:
            prefix = record + item.path_to("")
            for name, reading in item.readings.items():
                if reading.text:
                    values[prefix + name] = reading.text
    return canonical(values).encode()
