"""Turns a review into what the ledger stores."""

import json
from collections.abc import Callable
from functools import cache
from importlib.metadata import version
from io import BytesIO
from pathlib import Path

from .._evaluation import evaluation_of
from .._model import InputError, Place, Review, refusal
from .gathering import input_files, rule_files, with_linked
from .model import AGENCY, JSON, VALUES, Bundle, Content, Parts, Recipe, canonical
from .parts import joined, split
from .scratch import review_in, scratch_folder, write_files
from .traces import trace_of


@cache
def engine_version() -> str:
    return version("vaporgate")


def make_bundle(review: Review, render: Callable[[Review], dict[str, bytes]]) -> Bundle:
    """The files are copied and the copies reviewed, so an entry holds the very bytes that gave its findings.

    `render` gives the reports to store, by name. If the copies give another review, nothing is bundled.
    """
    inputs, reviews = input_files(review), with_linked(review)
    files: dict[str, str] = {}
    parts: dict[str, Parts] = {}
    for name, path in (inputs | rule_files(review)).items():
        files[name], parts[files[name]] = _read(path)
    ids = {None, *(each.id for each in reviews)}
    recipe = Recipe(
        record=next(iter(inputs)),
        files=files,
        packs={evaluation_of(each).pack.key.lower(): each.about.built_in for each in reviews},
        decisions=[each._asdict() for each in evaluation_of(review).decisions if each.record in ids],
        provisional=evaluation_of(review).provisional_asked,
        audit=review.audit is not None,
    )
    if policy := evaluation_of(review).pack.agency_files:
        recipe["agency"] = AGENCY + next(iter(policy))
    with scratch_folder() as folder:
        write_files(files, lambda name: joined(parts[files[name]], files[name]), folder)
        try:
            again = review_in(folder, recipe)
        except InputError as error:
            raise _changed(review, f"can no longer be read ({error.problems[0].cause.rstrip('.')})") from None
        reports, values = render(again), _values(again)
        if values != _values(review) or _placeless(reports[JSON]) != _placeless(render(review)[JSON]):
            raise _changed(review, "changed during the review")
        tests = [trace_of(each) for each in with_linked(again)]
    for name, data in {**reports, VALUES: canonical(values).encode()}.items():
        files[name], parts[files[name]] = split(BytesIO(data))
    return Bundle(Content(**recipe, engine=engine_version(), verdict=again.verdict, tests=tests), parts)


def _read(path: Path) -> tuple[str, Parts]:
    try:
        with path.open("rb") as file:
            return split(file)
    except OSError as error:
        cause = f"The review was not saved, because this file can no longer be read: {error.strerror}."
        raise refusal(Place(str(path)), cause, "Put it back, and review the record again.") from None


def _changed(review: Review, how: str) -> InputError:
    cause = f"The review was not saved, because its files or rules {how}."
    return refusal(
        Place(str(evaluation_of(review).record.path)), cause, "Review it again when nothing is writing to them."
    )


def _placeless(report: bytes) -> object:
    """A file reached through a symbolic link goes by another name once it is copied."""
    return json.loads(report, object_hook=lambda mapping: {**mapping, "file": None})


def _values(review: Review) -> dict[str, str]:
    """Every value as it was written, by its path; those of a linked record after its id."""
    return {
        ("" if each is review else f"{each.id}: ") + item.path_to(name): str(reading.text)
        for each in with_linked(review)
        for item in evaluation_of(each).items
        for name, reading in item.readings.items()
        if reading.text
    }
