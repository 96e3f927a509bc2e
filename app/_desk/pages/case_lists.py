"""The list of cases, its export, and the facilities."""

import re
from collections import Counter
from typing import Literal

from fastapi import APIRouter, Response

from ....engine._ledger import STATUSES, Case, Cases, Status, words_in
from ....reports._cases import subject_of
from ....reports._cases_workbook import cases_workbook
from ..desk import CurrentDesk
from ..downloads import attachment
from ..refusals import not_found
from ..rendering import page

_PAGE = 50
_NUMBER = re.compile(r"(?i)\s*(?:(case|entry)\s*)?#?([0-9]{1,9})\s*")

router = APIRouter()


def _found(cases: Cases, find: str, facility: str = "") -> list[Case]:
    """A number alone also finds the case that has that entry; after `case` or `entry`, only that."""
    asked = _NUMBER.fullmatch(find)
    numbered = [cases.of(int(asked[2]))] if asked and int(asked[2]) in cases else []
    named = [] if asked and asked[1] else cases.find(find)
    return [
        each for each in {each.number: each for each in numbered + named}.values() if facility in ("", each.facility)
    ]


def _listed(found: list[Case], start: int, **query: str) -> dict[str, object]:
    start = max(start, 0)
    return {
        "shown": found[start : start + _PAGE],
        "found": len(found),
        "start": start,
        "size": _PAGE,
        "query": {name: text for name, text in query.items() if text},
        "subject_of": subject_of,
    }


@router.get("/cases")
def list_cases(desk: CurrentDesk, find: str = "", status: Status | Literal[""] = "", start: int = 0) -> Response:
    cases = desk.cases()
    found = _found(cases, find)
    counts = Counter(each.status for each in found)
    return page(
        "cases/list",
        **_listed([each for each in found if status in ("", each.status)], start, find=find, status=status),
        counts={"": len(found), **{each: counts[each] for each in STATUSES}},
        find=find,
        chosen=status,
        damaged=cases.damaged,
    )


@router.get("/cases.xlsx")
def export(desk: CurrentDesk, find: str = "", status: Status | Literal[""] = "", facility: str = "") -> Response:
    found = _found(desk.cases().intact(), find, facility)
    return attachment(cases_workbook([each for each in found if status in ("", each.status)]), "cases", ".xlsx")


@router.get("/facilities")
def list_facilities(desk: CurrentDesk, find: str = "", start: int = 0) -> Response:
    cases, start = desk.cases(), max(start, 0)
    keys = {each.facility for each in cases.find(find)} if words_in(find) else None
    found = [each for each in cases.facilities() if keys is None or each.key in keys]
    shown = found[start : start + _PAGE]
    query = {"find": find} if find else {}
    return page(
        "cases/facilities",
        shown=shown,
        found=len(found),
        start=start,
        size=_PAGE,
        find=find,
        query=query,
        damaged=cases.damaged,
    )


@router.get("/facilities/{key}")
def show_facility(desk: CurrentDesk, key: str, start: int = 0) -> Response:
    cases = desk.cases()
    facility = next((each for each in cases.facilities() if each.key == key), None)
    if facility is None:
        raise not_found("such facility")
    by_day = sorted(facility.cases, key=lambda each: each.current.first_day or "", reverse=True)
    latest = {each.current.procedure: each for each in reversed(by_day)}
    return page("cases/facility", **_listed(by_day, start), facility=facility, latest=latest, damaged=cases.damaged)
