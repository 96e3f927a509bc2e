"""A pytest plugin that runs a rule pack's scenarios: `pytest -p vaporgate.app.steps --rules DIR FEATURES`.

docs/specifications.md lists the steps. Only the module's name is public.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from types import ModuleType

import pytest
import pytest_bdd
from pytest_bdd.parser import Feature, Scenario, Step

from ..engine._model import InputError
from ..engine._packs import Catalog
from ._specs.checker import Checker
from ._specs.features import NO_THEN_STEP, read_feature, text_of
from ._specs.grammar import StepFailure, StepText
from ._specs.script import Script

__all__: list[str] = []

_CHECKER = pytest.StashKey[Checker]()
_SCRIPT = pytest.StashKey[Script]()
_STEP = pytest.StashKey[StepText]()
_WHERE = pytest.StashKey[str]()
_ANY = pytest_bdd.parsers.re(".+")


def pytest_addoption(parser: pytest.Parser) -> None:
    about = "a vaporgate rule pack of your own, or a folder of them; may be repeated"
    parser.addoption("--rules", action="append", default=[], metavar="DIR", help=about)


def pytest_configure(config: pytest.Config) -> None:
    try:
        config.stash[_CHECKER] = Checker(Catalog(config.getoption("rules")))
    except InputError as error:
        raise pytest.UsageError(str(error)) from None


def pytest_collect_file(file_path: Path, parent: pytest.Collector) -> pytest.Collector | None:
    return _FeatureFile.from_parent(parent, path=file_path) if file_path.suffix == ".feature" else None


class _FeatureFile(pytest.Module):
    """Stands for the Python module that would otherwise have to bind the file's scenarios."""

    def _getobj(self) -> ModuleType:
        module = ModuleType(self.path.stem)
        module.__file__ = str(self.path)
        try:
            names = read_feature(self.path).scenarios
        except InputError as error:
            raise self.CollectError(str(error)) from None
        for name in names:
            setattr(module, f"test: {name}", pytest_bdd.scenario(str(self.path), name)(lambda: None))
        return module


@contextmanager
def _without_traceback(where: str) -> Iterator[None]:
    """An author is shown the step and what is wrong, not a traceback."""
    try:
        yield
    except (StepFailure, InputError) as fault:
        raise pytest.fail.Exception(f"{where}\n  {fault}", pytrace=False) from None


def pytest_bdd_before_step(request: pytest.FixtureRequest, feature: Feature, scenario: Scenario, step: Step) -> None:
    stash = request.node.stash
    stash[_STEP] = text_of(step)
    stash[_WHERE] = f"{feature.filename}, line {step.line_number}"
    with _without_traceback(stash[_WHERE]):
        if _SCRIPT not in stash:
            stash[_SCRIPT] = Script(Path(feature.filename).resolve().parent)
        if step is scenario.steps[-1] and step.type != "then":
            raise StepFailure(NO_THEN_STEP)


@pytest_bdd.given(_ANY)
@pytest_bdd.when(_ANY)
def _given(request: pytest.FixtureRequest) -> None:
    stash = request.node.stash
    with _without_traceback(stash[_WHERE]):
        stash[_SCRIPT].given(stash[_STEP])


@pytest_bdd.then(_ANY)
def _then(request: pytest.FixtureRequest) -> None:
    stash = request.node.stash
    with _without_traceback(stash[_WHERE]):
        for check in stash[_SCRIPT].then(stash[_STEP]):
            request.config.stash[_CHECKER].verify(check)
