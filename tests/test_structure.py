"""Each stage is entered by its door, and each class has a name of its own. import-linter holds the layers."""

import ast
from collections import Counter
from importlib import import_module
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]


def imports_of_the_engine(folder):
    """Each file's package, with the dotted parts of an engine module that it imports."""
    for path in (ROOT / folder).rglob("*.py"):
        package = path.relative_to(ROOT).parts[:-1]
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            if isinstance(node, ast.ImportFrom) and node.level:
                target = (*package[: len(package) - node.level + 1], *filter(None, (node.module or "").split(".")))
                if target[:1] == ("engine",):
                    yield package, target


@pytest.mark.parametrize("folder", ["app", "reports", "engine"])
def test_no_import_reaches_past_a_door(folder):
    past = {(own, target) for own, target in imports_of_the_engine(folder) if target[2:] and own[:2] != target[:2]}
    assert past == set()


@pytest.mark.parametrize(("folder", "most"), [("reports", 6), ("app", 15)])
def test_few_engine_modules_are_imported(folder, most):
    modules = {target for _, target in imports_of_the_engine(folder)}
    assert 0 < len(modules) <= most, sorted(modules)


def test_no_two_classes_share_a_name():
    paths = [path for folder in ("app", "calc", "engine", "reports") for path in (ROOT / folder).rglob("*.py")]
    nodes = [node for path in paths for node in ast.parse(path.read_text("utf-8")).body]
    names = Counter(node.name.lstrip("_") for node in nodes if isinstance(node, ast.ClassDef))
    assert names["Review"] == 1
    assert [name for name, count in names.items() if count > 1] == []


@pytest.mark.parametrize("stage", ["_intake", "_judge"])
def test_a_door_gives_the_late_names_that_it_shows_to_mypy(stage):
    door = import_module(f"vaporgate.engine.{stage}")
    (late,) = (node for node in ast.parse(Path(door.__file__).read_text("utf-8")).body if isinstance(node, ast.If))
    names = [alias.name for statement in late.body for alias in statement.names]
    assert names
    assert [name for name in names if not hasattr(door, name)] == []
