"""The list of entries, the changes between two, and the equipment logs."""

from typing import Annotated

from fastapi import APIRouter, Query, Response

from ....engine._ledger import between_entries, equipment_log
from ....reports._ledger import CHANGE_HEADINGS
from ..desk import CurrentDesk, Desk
from ..rendering import page

_PAGE = 50

router = APIRouter()


@router.get("/entries")
def list_entries(
    desk: CurrentDesk, find: str = "", below: int | None = None, only: Annotated[list[int] | None, Query()] = None
) -> Response:
    """`only` names the entries of one upload."""
    entry_list = desk.entry_list
    everything = entry_list.lines()
    lines = [each for each in everything if each.number in only] if only else entry_list.found(find)
    rest = [each for each in lines if below is None or each.number < below]
    shown = rest if only else rest[:_PAGE]
    return page(
        "entries",
        lines=shown,
        older=len(rest) > len(shown),
        found=len(lines),
        total=len(everything),
        find=find,
        upload=bool(only),
        damaged=entry_list.damaged,
    )


@router.get("/diff")
def diff(desk: CurrentDesk, before: int, after: int) -> Response:
    entries = desk.entry(before), desk.entry(after)
    changes = between_entries(desk.ledger, *entries)
    groups = [
        (topic, title, [each for each in changes if each.topic == topic]) for topic, title in CHANGE_HEADINGS.items()
    ]
    return page("diff", lines=list(map(desk.entry_list.line, entries)), groups=groups, count=len(changes))


def _log(kind: str, desk: Desk, serial: str) -> Response:
    return page("equipment", kind=kind, serial=serial, logs=equipment_log(desk.ledger, kind, serial.strip() or None))


@router.get("/cylinders")
def cylinders(desk: CurrentDesk, serial: str = "") -> Response:
    return _log("cylinder", desk, serial)


@router.get("/instruments")
def instruments(desk: CurrentDesk, serial: str = "") -> Response:
    return _log("instrument", desk, serial)
