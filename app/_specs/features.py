"""Reads feature files, with pytest-bdd's own parser."""

from collections import Counter
from collections.abc import Iterator
from pathlib import Path

from pytest_bdd.exceptions import GherkinParseError
from pytest_bdd.parser import Feature, FeatureParser, Step

from ...engine._model import Place, refusal
from .grammar import StepFailure, StepText
from .script import Check, Script

NO_THEN_STEP = "The scenario does not end with a Then step, so it checks nothing."


def read_feature(path: Path) -> Feature:
    """Refuses what pytest-bdd would drop without a word: all but the last of the scenarios that share a name."""
    try:
        feature = FeatureParser(str(path.parent), path.name).parse()
    except (GherkinParseError, UnicodeError, KeyError) as fault:
        cause = f"This is not Gherkin: {getattr(fault, 'message', fault)}"
        raise refusal(Place(str(path), getattr(fault, "line", None)), cause, "Mend the file, in UTF-8.") from None
    keywords = tuple({f"{each.keyword}:" for each in feature.scenarios.values()} | {"Scenario:", "Scenario Outline:"})
    lines = (line.strip() for line in path.read_text("utf-8").splitlines())
    names = Counter(line.partition(":")[2].strip() for line in lines if line.startswith(keywords))
    for name, each in feature.scenarios.items():
        if names[name] > 1:
            raise refusal(Place(str(path), each.line_number), f"Two scenarios are named '{name}'.", "Rename one.")
    return feature


def text_of(step: Step) -> StepText:
    rows = step.datatable.raw() if step.datatable else ()
    return StepText(" ".join(step.name.split()), tuple(tuple(map(str, row)) for row in rows))


def checks_in(folder: Path) -> Iterator[tuple[Place, Check]]:
    """Every check that the folder's scenarios make, with the line of its step."""
    for path in sorted(folder.glob("*.feature")):
        for template in read_feature(path).scenarios.values():
            rows = [row for examples in template.examples for row in examples.as_contexts()]
            for row in rows or [{}]:  # A scenario that is no outline runs once.
                yield from _checks(template.render(row).steps, path, template.line_number)


def _checks(steps: list[Step], path: Path, line: int) -> Iterator[tuple[Place, Check]]:
    script = Script(path.parent.resolve())
    place = Place(str(path), line)
    try:
        for step in steps:
            place = Place(str(path), step.line_number)
            if step.type == "then":
                yield from ((place, check) for check in script.then(text_of(step)))
            else:
                script.given(text_of(step))
        if script.ends_unchecked:
            raise StepFailure(NO_THEN_STEP)
    except StepFailure as failure:
        raise refusal(place, str(failure), "Mend the scenario.") from None
