"""The declarations of the operators and functions. Every module here is loaded, so a new one needs no listing."""

from importlib import import_module
from pathlib import Path

for _module in sorted(Path(__file__).parent.glob("[a-z]*.py")):
    import_module(f"{__name__}.{_module.stem}")
