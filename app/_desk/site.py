"""Puts the pages, the API and the guard together, and words every error."""

import sys
from importlib.metadata import version
from pathlib import Path

from fastapi import FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError
from fastapi.responses import JSONResponse
from fastapi.staticfiles import StaticFiles
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect

from ...engine._model import InputError, Place, Problem
from ...reports._html import stylesheet
from ...reports._legible import legible
from .._exits import describe_fault
from . import api
from .desk import Desk, desk_of
from .guard import Guard
from .pages import case_lists, cases, entries, examples, history, reference, report_pages, start
from .pages.drafts import deciding, files, from_ledger, pdf, screens, tables, values
from .pages.sheets import setup, table
from .refusals import NOWHERE, status_of
from .rendering import page

_GENERAL_PAGES = (start, entries, report_pages, examples, history, reference, case_lists, cases)
_DRAFT_PAGES = (screens, values, tables, files, pdf, deciding, from_ledger)
_SHEET_PAGES = (setup, table)
_CURES = {
    403: "Open the desk at its own address, and try again there.",
    404: "Check the address.",
    413: "Send less at a time. A long table can be added to a draft as a file.",
}


def create_site(desk: Desk) -> FastAPI:
    site = FastAPI(
        title="vaporgate",
        version=version("vaporgate"),
        description="Reviews source tests, and keeps the reviews in a ledger.",
        openapi_url="/api/openapi.json",
        docs_url=None,  # Both of FastAPI's own pages load scripts from the internet.
        redoc_url=None,
        exception_handlers=dict.fromkeys((HTTPException, RequestValidationError), _pass_to_guard),
    )
    site.state.desk = desk
    site.add_middleware(Guard, answer=_error_response)
    site.include_router(api.router)
    for module in (*_GENERAL_PAGES, *_DRAFT_PAGES, *_SHEET_PAGES):
        site.include_router(module.router, include_in_schema=False)
    site.add_api_route("/memo.css", lambda: Response(stylesheet(), media_type="text/css"), include_in_schema=False)
    site.mount("/static", StaticFiles(directory=Path(__file__).with_name("static")))
    return site


async def _pass_to_guard(_request: Request, error: Exception) -> Response:
    """Keeps FastAPI from wording the error in its own way."""
    raise error


def _error_response(request: Request, error: Exception) -> Response:
    code, problems = _explained(desk_of(request), error)
    if not request.scope["path"].startswith("/api/") and request.headers.get("accept") != "application/json":
        return page("refused", code, problems=problems)
    listed = [
        {**place._asdict(), "file": legible(place.file), "cause": legible(cause), "cure": legible(cure)}
        for place, cause, cure in problems
    ]
    return JSONResponse({"problems": listed}, code)


def _explained(desk: Desk, error: Exception) -> tuple[int, list[Problem]]:
    if isinstance(error, InputError):
        problems = desk.problems_of(error)
        return status_of(error, problems), problems
    if isinstance(error, HTTPException):
        cure = _CURES.get(error.status_code, "Correct the request, and send it again.")
        return error.status_code, [Problem(NOWHERE, f"{error.detail.rstrip('.')}.", cure)]
    if isinstance(error, RequestValidationError):
        faults = ((".".join(map(str, each["loc"][1:])), each["msg"]) for each in error.errors())
        return 422, [Problem(Place(name), f"{text}.", "Correct this part of the request.") for name, text in faults]
    if isinstance(error, ClientDisconnect):
        return 400, [Problem(NOWHERE, "The upload was cut off.", "Send it again.")]
    print(describe_fault(error), file=sys.stderr)
    cure = "This is a fault in vaporgate. The details to report are in the window where the desk was started."
    return 500, [Problem(NOWHERE, "The desk failed, and no verdict was reached.", cure)]
