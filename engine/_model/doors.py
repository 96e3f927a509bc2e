"""Lets a stage's door offer names whose modules most reviews never need."""

from collections.abc import Callable
from importlib import import_module
from typing import Any


def on_first_use(door: str, names_by_module: dict[str, tuple[str, ...]]) -> Callable[[str], Any]:
    """Gives the door's `__getattr__`. The door also imports the same names under `TYPE_CHECKING`, for mypy."""

    def find(name: str) -> Any:
        for module, names in names_by_module.items():
            if name in names:
                return getattr(import_module(f"{door}.{module}"), name)
        raise AttributeError(f"module {door!r} has no attribute {name!r}")

    return find
