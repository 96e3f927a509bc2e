"""Fills in a page's template."""

from functools import cache
from typing import Any

from fastapi import Response
from fastapi.responses import HTMLResponse, RedirectResponse
from jinja2 import Environment, PackageLoader
from markupsafe import Markup

from ...engine._forms import clauses, in_words
from ...engine._intake import units_for
from ...engine._model import counted, sentence
from ...reports import _html
from ...reports._legible import legible
from ...reports._memo.status import status
from . import navigation, uploads
from .cures import for_the_desk
from .downloads import DOWNLOADS, MAIN_FORMATS
from .questions import LONGEST_COMMENTS, LONGEST_NAME, LONGEST_REASON


def _legible_text(value: object) -> object:
    """Applied to all that a template prints. Users' text keeps its line breaks, but no other control character."""
    is_text = isinstance(value, str) and not isinstance(value, Markup)
    return "\n".join(map(legible, str(value).split("\n"))) if is_text else value


def _moment(stamp: str) -> str:
    return f"{stamp[:10]} {stamp[11:16]} UTC"


_FILTERS: dict[str, Any] = {
    "sentence": sentence,
    "moment": _moment,
    "clauses": clauses,
    "in_words": in_words,
    "for_the_desk": for_the_desk,
}
_GLOBALS: dict[str, Any] = {
    "counted": counted,
    "status": status,
    "units_for": units_for,
    "uploads": uploads,
    "longest": {"name": LONGEST_NAME, "reason": LONGEST_REASON, "comments": LONGEST_COMMENTS},
    "navigation": navigation,
    "formats": DOWNLOADS,
    "main_formats": MAIN_FORMATS,
}


@cache
def _environment() -> Environment:
    assert __package__
    environment = _html.templates().overlay(loader=PackageLoader(__package__), finalize=_legible_text)
    # An overlay shares these two tables with the memo's environment, so they are replaced, not changed.
    environment.filters = {**environment.filters, **_FILTERS}
    environment.globals = {**environment.globals, **_GLOBALS}
    return environment


def fragment(name: str, /, **values: Any) -> str:
    return _environment().get_template(f"{name}.html.j2").render(values).encode(errors="replace").decode()


def page(name: str, code: int = 200, /, **values: Any) -> Response:
    return HTMLResponse(fragment(name, **values), code)


def go_to(address: str) -> Response:
    """After a form, so that reloading the page sends nothing again."""
    return RedirectResponse(address, 303)
