"""The public Python API, described in docs/api.md. Every module with a leading underscore is private."""

from collections.abc import Iterable
from os import PathLike
from pathlib import Path

from ._model import Finding, InputError, Result, Review

__all__ = ["Finding", "InputError", "Result", "Review", "audit", "check"]


def check(
    record: str | PathLike[str],
    *,
    rules: Iterable[str | PathLike[str]] = (),
    decisions: str | PathLike[str] | None = None,
    provisional: bool = False,
    agency: str | PathLike[str] | None = None,
) -> Review:
    """Reviews one record file, as `vaporgate check` does. Raises `InputError` if an input cannot be read."""
    from . import _judge
    from ._packs import Catalog

    catalog = Catalog([rules] if isinstance(rules, str | PathLike) else rules, agency)
    settled = _judge.read_decisions(Path(decisions)) if decisions else ()
    return _judge.Reviewer(catalog, decisions=settled, provisional=provisional).review(Path(record))


def audit(
    record: str | PathLike[str],
    *,
    rules: Iterable[str | PathLike[str]] = (),
    decisions: str | PathLike[str] | None = None,
    agency: str | PathLike[str] | None = None,
) -> Review:
    """Reviews one record file and compares its reported figures with ours, as `vaporgate audit` does."""
    from . import _audit

    return _audit.audit(check(record, rules=rules, decisions=decisions, provisional=True, agency=agency))
