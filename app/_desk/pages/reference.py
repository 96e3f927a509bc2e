"""The rules, the blank forms, and the description of the API."""

from collections.abc import Iterator
from typing import Any, Literal

from fastapi import APIRouter, Request, Response

from ....engine._authoring import coverage
from ....engine._forms import blank_form
from ....engine._model import InputError, Problem
from ....reports._reference import WRITTEN, rule_facts
from ..desk import CurrentDesk
from ..downloads import attachment
from ..rendering import page

Json = dict[str, Any]

router = APIRouter()


@router.get("/rules")
def list_procedures(desk: CurrentDesk) -> Response:
    packs = {}
    problems: list[Problem] = []
    for name in desk.catalog().procedures():
        try:
            packs[name] = desk.pack(name)
        except InputError as error:
            problems += desk.problems_of(error)
    return page("procedures", packs=packs, problems=problems)


@router.get("/rules/{procedure}")
def show_rules(desk: CurrentDesk, procedure: str) -> Response:
    pack = desk.pack(procedure)
    clauses = list(coverage(pack))
    return page("rules", name=procedure, pack=pack, facts=rule_facts, written=WRITTEN.values(), clauses=clauses)


@router.get("/rules/{procedure}/form")
def form(desk: CurrentDesk, procedure: str, format: Literal["xlsx", "yaml"]) -> Response:
    return attachment(blank_form(desk.pack(procedure), format), procedure, f".{format}")


@router.get("/api")
def describe_api(request: Request) -> Response:
    document = request.app.openapi()
    operations = [
        (method.upper(), path, operation["description"], list(_fields(operation, document)))
        for path, methods in document["paths"].items()
        for method, operation in methods.items()
    ]
    return page("api", operations=operations, origin=str(request.base_url))


def _fields(operation: Json, document: Json) -> Iterator[tuple[str, str, bool, str]]:
    """The name of each, where it goes, whether it is required, and what it means."""
    for each in operation.get("parameters", ()):
        if each["in"] == "query":
            yield each["name"], "query", each["required"], each["description"]
    for media_type, content in operation.get("requestBody", {}).get("content", {}).items():
        shape = document["components"]["schemas"][content["schema"]["$ref"].rpartition("/")[2]]
        for name, each in shape["properties"].items():
            yield name, "JSON" if "json" in media_type else "form", name in shape["required"], each["description"]
