"""Fills in a page's template."""

from functools import cache
from typing import Any

from fastapi import Response
from fastapi.responses import HTMLResponse, RedirectResponse
from jinja2 import Environment, PackageLoader
from markupsafe import Markup

from ...engine._model import counted, sentence
from ...reports import _html
from ...reports._legible import legible
from ...reports._memo.status import status
from . import questions, uploads


def _shown(value: object) -> object:
    return legible(value) if isinstance(value, str) and not isinstance(value, Markup) else value


def _moment(stamp: str) -> str:
    return f"{stamp[:10]} {stamp[11:16]} UTC"


@cache
def _environment() -> Environment:
    assert __package__
    environment = _html.templates().overlay(loader=PackageLoader(__package__), finalize=_shown)
    # An overlay shares these two tables with the memo's environment, so they are replaced, not changed.
    environment.filters = {**environment.filters, "sentence": sentence, "moment": _moment}
    added = {"counted": counted, "status": status, "uploads": uploads, "limits": questions}
    environment.globals = {**environment.globals, **added}
    return environment


def page(name: str, code: int = 200, /, **values: Any) -> Response:
    html = _environment().get_template(f"{name}.html.j2").render(values)
    return HTMLResponse(html.encode(errors="replace"), code)


def go_to(address: str) -> Response:
    """After a form, so that reloading the page sends nothing again."""
    return RedirectResponse(address, 303)
