"""The list of cases, its export, and the facilities."""

import re
from collections import Counter
from collections.abc import Sequence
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
_NUMBER = re.compile(r"(?i)\s*(?:(?P<word>case|entry)\s*)?#?(?P<number>[0-9]{1,9})\s*")

router = APIRouter()


def _found(cases: Cases, find: str) -> list[Case]:
    """A number alone also finds the case that has that entry. After `case` or `entry`, it finds only that."""
    asked = _NUMBER.fullmatch(find)
    found = [] if asked and asked["word"] else cases.find(find)
    if asked and int(asked["number"]) in cases:
        numbered = cases.of(int(asked["number"]))
        return [numbered, *(each for each in found if each.number != numbered.number)]
    return found


def _paged(found: Sequence[object], start: int, **query: str) -> dict[str, object]:
    """What a template needs to show one page of a list, with links to the others."""
    start = max(start, 0)
    return {
        "shown": found[start : start + _PAGE],
        "found": len(found),
        "start": start,
        "size": _PAGE,
        "query": {name: text for name, text in query.items() if text},
    }


@router.get("/cases")
def list_cases(desk: CurrentDesk, find: str = "", status: Status | Literal[""] = "", start: int = 0) -> Response:
    cases = desk.cases()
    found = _found(cases, find)
    counts = Counter(each.status for each in found)
    return page(
        "cases/list",
        **_paged([each for each in found if status in ("", each.status)], start, find=find, status=status),
        counts={"": len(found), **{each: counts[each] for each in STATUSES}},
        find=find,
        chosen=status,
        subject_of=subject_of,
        damaged=cases.damaged,
    )


@router.get("/cases.xlsx")
def export(desk: CurrentDesk, find: str = "", status: Status | Literal[""] = "", facility: str = "") -> Response:
    found = _found(desk.cases().intact(), find)
    chosen = [each for each in found if status in ("", each.status) and facility in ("", each.facility)]
    return attachment(cases_workbook(chosen), "cases", ".xlsx")


@router.get("/facilities")
def list_facilities(desk: CurrentDesk, find: str = "", start: int = 0) -> Response:
    cases = desk.cases()
    found = cases.facilities()
    if words_in(find):
        keys = {each.facility for each in cases.find(find)}
        found = [each for each in found if each.key in keys]
    return page("cases/facilities", **_paged(found, start, find=find), find=find, damaged=cases.damaged)


@router.get("/facilities/{key}")
def show_facility(desk: CurrentDesk, key: str, start: int = 0) -> Response:
    cases = desk.cases()
    facility = next((each for each in cases.facilities() if each.key == key), None)
    if facility is None:
        raise not_found("such facility")
    by_day = sorted(facility.cases, key=lambda each: each.current.first_day or "", reverse=True)
    latest = {each.current.procedure: each for each in reversed(by_day)}
    return page("cases/facility", **_paged(by_day, start), facility=facility, latest=latest, damaged=cases.damaged)
